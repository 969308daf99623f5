package frlib4j.internal.ipm;

import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Rows;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The iterates of Mehrotra's predictor-corrector method on the self-dual embedding
 *
 * <pre>
 *   A x = b tau,   A'y + s = c tau,   b'y - c'x = kappa,   x, s in K,   tau, kappa >= 0.
 * </pre>
 *
 * <p>They start at the identity, and tend to a solution that is complementary and of the largest
 * rank. The caller decides when to stop, and must not modify the fields.
 */
public final class InteriorPoint {
  private static final double TO_BOUNDARY = 0.98;
  private static final double TO_LINEAR_BOUNDARY = 0.999;

  /** A step that leaves the cone after all is shortened by this factor, at most so many times. */
  private static final double BACKTRACKING = 0.8;

  private static final int TRIALS = 8;

  /** A shorter step makes no progress. */
  private static final double SHORTEST_STEP = 1e-8;

  /** A Newton system is solved to this part of mu, or of its residuals. */
  private static final double NEWTON_RESIDUAL = 1e-3;

  /** One that misses by this part no longer keeps the residuals falling. */
  private static final double INEXACT = 1e-2;

  public final double[] x;
  public final double[] y;
  public final double[] s;
  public double tau = 1;
  double kappa = 1;

  /** The residual b tau - A x. */
  final double[] primalResidual;

  /** The residual c tau - A'y - s. */
  public final double[] dualResidual;

  final NormalEquations normal;

  /** How often a step may correct its corrector. */
  int furtherCorrectors;

  private final Equations a;
  private final double[] b;
  private final double[] c;
  private final ConeProduct cones;
  private final NewtonSystem newton;
  private final double stepSeconds;
  private final Deadline deadline;
  private final boolean homogeneous;
  private final double degree;
  private double mu = 1;
  private double offCentre = Double.POSITIVE_INFINITY;

  /** The most that the last step's Newton systems missed by, over what it could bear. */
  private double inexactness;

  /** Whether the cones hold the factors of this iterate. */
  private boolean admitted;

  /** The response to a change of tau by itself, less the iterate. */
  private final Direction perTau;

  private Direction d;

  /** Where a further corrector is tried. */
  private @Nullable Direction spare;

  private final double[] centring;

  public InteriorPoint(
      SparseMatrix matrix, double[] b, double[] c, ConeProduct cones, Deadline deadline) {
    this.b = b;
    this.c = c;
    this.cones = cones;
    this.deadline = deadline;
    a = new Equations(matrix);
    homogeneous = Vectors.maxAbs(b) == 0 && Vectors.maxAbs(c) == 0;
    x = cones.identity();
    s = x.clone();
    y = new double[matrix.rows];
    degree = Vectors.dot(x, x) + 1;
    primalResidual = new double[y.length];
    dualResidual = new double[x.length];
    normal = new NormalEquations(matrix, cones, deadline);
    newton = new NewtonSystem(a, cones, normal, x, primalResidual, dualResidual, deadline);
    stepSeconds =
        StepCost.assemblySeconds(matrix, cones) + StepCost.linearSeconds(matrix) + factorSeconds();
    perTau = new Direction(y.length, x.length);
    d = new Direction(y.length, x.length);
    centring = new double[x.length];
    measure();
  }

  /** The method for the pair of cones {x in K : A x = 0} and {s in K : s = -A'y}. */
  public static InteriorPoint homogeneous(SparseMatrix a, ConeProduct cones, Deadline deadline) {
    return new InteriorPoint(a, new double[a.rows], new double[a.columns], cones, deadline);
  }

  /** The predicted seconds of one step's factorisation. */
  public double factorSeconds() {
    return normal.factorOperations() / StepCost.FACTOR_SPEED;
  }

  /** The mean product of complementary eigenvalues; 1 at the start. */
  public double mu() {
    return mu;
  }

  private void measure() {
    mu = (Rows.dot(x, s, x.length) + tau * kappa) / degree;
    a.times(x, primalResidual);
    for (int i = 0; i < y.length; i++) {
      primalResidual[i] = tau * b[i] - primalResidual[i];
    }
    a.transposeTimes(y, dualResidual);
    for (int j = 0; j < x.length; j++) {
      dualResidual[j] = tau * c[j] - dualResidual[j] - s[j];
    }
  }

  /** Moves towards a solution; false, and no move, where rounding allows none. */
  public boolean step() {
    return stepTo(0);
  }

  /** As {@link #step}, but not below the given mu. */
  public boolean stepTo(double leastMu) {
    if (!linearise()) {
      return false;
    }
    // Mehrotra's rule: the further the predictor gets, the less centring is needed.
    predict();
    return correct(Math.max(Math.pow(1 - Math.min(1, limit()), 3), Math.min(1, leastMu / mu)));
  }

  /** Moves towards the central path, and keeps mu. */
  public boolean centre() {
    if (!linearise()) {
      return false;
    }
    offCentre = cones.largest(cone -> cone.offCentre(x, s, mu));
    d.clear();
    return correct(1);
  }

  /** How far from the central path the last call of {@link #centre} started; below 1 is near. */
  public double offCentre() {
    return offCentre;
  }

  /**
   * Where the tangent of the central path meets mu = 0, as x, y and s. From a point on the path of
   * a strictly complementary problem, this misses the path's limit by only about mu squared.
   */
  public double[][] extrapolate() {
    double[][] limit = {x.clone(), y.clone(), s.clone()};
    if (linearise()) {
      predict();
      advance(x, 1, d.x, limit[0]);
      advance(y, 1, d.y, limit[1]);
      advance(s, 1, d.s, limit[2]);
    }
    return limit;
  }

  /** Refines each linear solve to rounding error from now on, which costs more. */
  public void bePrecise() {
    newton.precise = true;
  }

  /** Whether to spend many rounds on a linear solve, where the step would else be lost. */
  void bePersistent(boolean persistent) {
    newton.persistent = persistent;
  }

  /** Whether the last step's Newton systems were beyond the factor. */
  boolean wasInexact() {
    return inexactness > INEXACT / NEWTON_RESIDUAL;
  }

  private boolean linearise() {
    deadline.spend(stepSeconds);
    admitted = admitted || cones.all(cone -> cone.admits(x, s));
    if (!admitted || !cones.all(cone -> cone.linearise(x, s))) {
      return false;
    }
    newton.factor(homogeneous ? 1 : balance());
    inexactness = 0;
    if (!homogeneous) {
      // The iterate itself nearly solves the system for (b, c), with x + H s = 2 x. So only the
      // rest is sought, as H would blow up the rounding errors of a ds that is as large as s.
      solve(perTau, 1, -2, null, mu);
    }
    return true;
  }

  /** How many times larger x is than s, in the cones. */
  private double balance() {
    double primal = Double.MIN_NORMAL;
    double dual = Double.MIN_NORMAL;
    for (int j = cones.free; j < x.length; j++) {
      primal += Math.abs(x[j]);
      dual += Math.abs(s[j]);
    }
    return primal / dual;
  }

  private void solve(
      Direction into, double eta, double multiple, double @Nullable [] centred, double size) {
    double enough = Math.max(Tolerance.ROUNDING, NEWTON_RESIDUAL * size);
    inexactness =
        Math.max(inexactness, newton.solve(into, eta, multiple, centred, enough) / enough);
  }

  private void predict() {
    direction(1, -1, null, -tau * kappa);
  }

  /** Finds the Newton direction that removes the fraction eta of the residuals. */
  private void direction(
      double eta, double multiple, double @Nullable [] centred, double kappaTarget) {
    double residuals = eta * (Vectors.maxAbs(primalResidual) + Vectors.maxAbs(dualResidual));
    solve(d, eta, multiple, centred, Math.min(mu, residuals));
    // The last equation of the embedding decides how tau changes.
    double gap = kappa - gain(x, y);
    double perRate = 2 * kappa - gap + gain(perTau.x, perTau.y);
    d.tauRate = (eta * gap - gain(d.x, d.y) + kappaTarget / tau) / (homogeneous ? kappa : perRate);
    d.kappaRate = kappaTarget / (tau * kappa) - d.tauRate;
    if (!homogeneous) {
      d.add(d.tauRate, perTau);
      d.shift = d.tauRate;
    }
    cones.each(cone -> cone.complete(d));
  }

  private double gain(double[] primal, double[] dual) {
    return homogeneous ? 0 : Rows.dot(b, dual, b.length) - Rows.dot(c, primal, c.length);
  }

  /** The longest step that stays in the cone. */
  private double limit() {
    deadline.check();
    double rate = cones.largest(cone -> cone.shrinking(x, s, d)) - d.shift;
    return 1 / Math.max(0, Math.max(rate, Math.max(-d.tauRate, -d.kappaRate)));
  }

  /** Steps towards the fraction sigma of mu, with the predictor that d holds. */
  private boolean correct(double sigma) {
    double limit = aim(sigma, d);
    // A corrector knows the second-order term better than its predictor did, and so can predict in
    // its turn. That pays only while the solves are easy.
    for (int k = 0; k < furtherCorrectors && limit < 1 && inexactness <= 1; k++) {
      Direction last = d;
      d = spare == null ? new Direction(y.length, x.length) : spare;
      double longer = aim(sigma, last);
      if (!(longer > limit)) {
        spare = d;
        d = last;
        break;
      }
      spare = last;
      limit = longer;
    }
    // Short steps mean poor centring: then stay further from the boundary.
    double fraction = cones.parts.size() == 1 ? TO_LINEAR_BOUNDARY : TO_BOUNDARY;
    double length = Math.min(1, limit * (0.85 + (fraction - 0.85) * Math.min(1, limit)));
    for (int trial = 0; trial < TRIALS && length > SHORTEST_STEP; trial++) {
      if (move(length)) {
        return true;
      }
      length *= BACKTRACKING;
    }
    return false;
  }

  /** Finds the corrector d for a predictor, which may be d itself, and returns its limit. */
  private double aim(double sigma, Direction predictor) {
    double target = sigma * mu;
    cones.each(cone -> cone.centring(s, target, predictor, centring));
    // The cones see the predictor without its shift. That adds a multiple of x s to the term of
    // second order. What it adds with a predictor's own centring is of third order, and left out.
    double multiple = -1 - predictor.shift * (predictor.multiple + predictor.shift);
    double products = 1 + predictor.tauRate * predictor.kappaRate;
    direction(1 - sigma, multiple, centring, target - tau * kappa * products);
    return limit();
  }

  private boolean move(double length) {
    // The response to tau has served, and its vectors hold the new point until that is admitted.
    Direction next = perTau;
    advance(x, length, d.x, next.x);
    advance(y, length, d.y, next.y);
    advance(s, length, d.s, next.s);
    admitted =
        Double.isFinite(Rows.dot(next.x, next.s, x.length) + Vectors.maxAbs(next.y))
            && cones.all(cone -> cone.admits(next.x, next.s));
    if (admitted) {
      System.arraycopy(next.x, 0, x, 0, x.length);
      System.arraycopy(next.y, 0, y, 0, y.length);
      System.arraycopy(next.s, 0, s, 0, s.length);
      tau *= 1 + length * d.tauRate;
      kappa *= 1 + length * d.kappaRate;
      measure();
    }
    return admitted;
  }

  private void advance(double[] point, double length, double[] change, double[] out) {
    double kept = 1 + length * d.shift;
    for (int i = 0; i < out.length; i++) {
      out[i] = kept * point[i] + length * change[i];
    }
  }
}
