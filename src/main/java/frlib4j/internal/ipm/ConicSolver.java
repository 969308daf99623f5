package frlib4j.internal.ipm;

import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Limits;
import frlib4j.internal.problem.Settings;
import frlib4j.model.FrlibException;
import frlib4j.model.Side;
import frlib4j.model.Solution;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Solves min c'x, A x = b, x in K and its dual, and keeps the best iterate that it meets. */
public final class ConicSolver {
  /** Near a solution, a step that leaves this part of mu has stalled. */
  private static final double STALLED = 0.8;

  /** The two digits that a value has to spare at the usual accuracy. */
  private static final double SPARE = 100;

  /** Some fifteen vectors and eight matrices. */
  private static final double BYTES_PER_COORDINATE = 250;

  /** The error to which the built-in solver follows a ray. */
  private static final double EXACT_RAY = 1e-9;

  /** Below this ratio of tau to kappa, an iterate may be a ray. */
  private static final double RAY = 1e-3;

  private final double[] b;
  private final double[] c;
  private final ScaledMatrix scales;
  private final double bScale;
  private final double cScale;
  private final double[] scaledB;
  private final double[] scaledC;
  private final InteriorPoint method;
  private final Directions directions;
  private int iterations;

  /**
   * Prepares a solve, or refuses one that the heap cannot hold.
   *
   * @param units the likely size of each variable, a power of two; scaling by them must keep the
   *     cone
   */
  public ConicSolver(
      SparseMatrix a,
      double[] b,
      double[] c,
      ConeProduct cones,
      double[] units,
      Deadline deadline) {
    this.b = b;
    this.c = c;
    scales = new ScaledMatrix(a, cones, units);
    bScale = Vectors.powerOfTwo(Vectors.maxAbs(Vectors.product(b, scales.row)));
    cScale = Vectors.powerOfTwo(Vectors.maxAbs(Vectors.product(c, scales.column)));
    scaledB = Vectors.scaled(1 / bScale, Vectors.product(b, scales.row));
    scaledC = Vectors.scaled(1 / cScale, Vectors.product(c, scales.column));
    method = new InteriorPoint(scales.scaled, scaledB, scaledC, cones, deadline);
    requireHeap(a.rows, cones, method.normal.factorBytes());
    directions = new Directions(scales.scaled, scaledC, cones, method.normal);
    method.furtherCorrectors = directions.furtherCorrectors;
  }

  /** Refuses a problem whose cones, with so many bytes more, would not fit the heap. */
  public static void requireHeap(int equations, ConeProduct cones, double more) {
    double bytes = more + BYTES_PER_COORDINATE * cones.size;
    if (!Limits.fitsHeap(bytes)) {
      throw new FrlibException(
          FrlibException.Kind.TOO_LARGE,
          String.format(
              Locale.ROOT,
              "too large for the built-in solver: %d equations in %d variables need a Java heap of"
                  + " over %.0f MB; raise it, or use an outside solver",
              equations,
              cones.size,
              bytes / (1 << 20)));
    }
  }

  /**
   * Returns x and y, whose status holds both in the solver's scale and in the caller's; or for an
   * infeasible problem, a ray that the caller has accepted.
   */
  public Solution solve(Settings settings, Consumer<String> log, Predicate<Solution> isRay) {
    Patience patience = new Patience(settings);
    Solution best = point(Solution.Status.FAILED, 1);
    Solution nearRay = null;
    log.accept(" it            c'x            b'y     error        mu");
    for (; ; iterations++) {
      double error = optimalityError();
      double gap = method.mu() / method.tau / method.tau;
      log.accept(line(error));
      if (patience.note(iterations, error, method.mu(), gap, method.wasInexact())) {
        best = point(settings.status(error), 1 / method.tau);
      }
      boolean far = patience.isFar();
      for (Side side : Side.values()) {
        double miss =
            patience.bestError > Tolerance.NEAR_RAY ? rayError(side) : Double.POSITIVE_INFINITY;
        Solution ray = miss <= (far ? Tolerance.NEAR_RAY : EXACT_RAY) ? ray(side) : null;
        if (ray != null && isRay.test(ray)) {
          if (miss <= EXACT_RAY) {
            return ray;
          }
          // Rounding may keep a ray from the target, and spoil it in the steps that follow.
          nearRay = ray;
        }
      }
      if (patience.endsAt(iterations, method.mu(), gap, smallness()) || !step(patience)) {
        return nearRay != null && best.status() == Solution.Status.FAILED ? nearRay : best;
      }
    }
  }

  /** Errors are absolute beside a small value. One that is clearly not zero needs smaller ones. */
  private double smallness() {
    double value = Vectors.dot(scaledB, method.y);
    boolean clear =
        Math.abs(value) > SPARE * Math.abs(Vectors.dot(scaledC, method.x) - value)
            && Math.abs(value) * method.tau > SPARE * Vectors.dot(method.x, method.s);
    return clear ? Math.min(1, SPARE * Math.abs(value) * bScale * cScale / method.tau) : 1;
  }

  /** One iteration. The cheap direction gives way where rounding errors begin to hold it up. */
  private boolean step(Patience patience) {
    double before = method.mu();
    // Until it has an answer, a lost step is a lost solve.
    method.bePersistent(!patience.isSolved());
    if (!method.step()) {
      return directions.becomeAccurate() && method.step();
    }
    if (method.wasInexact() || (!patience.isFar() && method.mu() > STALLED * before)) {
      directions.becomeAccurate();
    }
    return true;
  }

  /** The steps that {@link #solve} took. */
  public int iterations() {
    return iterations;
  }

  private String line(double error) {
    double scale = bScale * cScale / method.tau;
    return String.format(
        Locale.ROOT,
        "%3d %14.6e %14.6e %9.1e %9.1e",
        iterations,
        scale * Vectors.dot(scaledC, method.x),
        scale * Vectors.dot(scaledB, method.y),
        error,
        method.mu());
  }

  /** The largest of the relative residuals and the relative gap, in either scale. */
  private double optimalityError() {
    return Math.max(callersError(), ownError());
  }

  /** Here b and c have entries near 1, so a cost that is tiny for the caller still counts. */
  private double ownError() {
    double tau = method.tau;
    double primalValue = Vectors.dot(scaledC, method.x) / tau;
    double dualValue = Vectors.dot(scaledB, method.y) / tau;
    return Math.max(
        Math.abs(primalValue - dualValue) / (1 + Math.abs(primalValue) + Math.abs(dualValue)),
        Math.max(Vectors.maxAbs(method.primalResidual), Vectors.maxAbs(method.dualResidual)) / tau);
  }

  private double callersError() {
    double tau = method.tau;
    double primal =
        unscaled(method.primalResidual, scaledB, tau, scales.row)
            * bScale
            / tau
            / (1 + Vectors.maxAbs(b));
    double dual =
        unscaled(method.dualResidual, method.s, 1, scales.column)
            * cScale
            / tau
            / (1 + Vectors.maxAbs(c));
    double primalValue = Vectors.dot(scaledC, method.x) * bScale * cScale / tau;
    double dualValue = Vectors.dot(scaledB, method.y) * bScale * cScale / tau;
    double products = Vectors.dot(method.x, method.s) * bScale * cScale / tau / tau;
    double gap =
        Math.max(products, Math.abs(primalValue - dualValue))
            / (1 + Math.abs(primalValue) + Math.abs(dualValue));
    return Math.max(gap, Math.max(primal, dual));
  }

  /** A residual's norm, less the rounding of a term in it, which a tiny scale would blow up. */
  private static double unscaled(double[] residual, double[] term, double factor, double[] scale) {
    double sum = 0;
    for (int i = 0; i < residual.length; i++) {
      double beyond = Math.abs(residual[i]) - Tolerance.ROUNDING * factor * Math.abs(term[i]);
      if (!(beyond <= 0)) {
        sum += (beyond / scale[i]) * (beyond / scale[i]);
      }
    }
    return Math.sqrt(sum);
  }

  /** How far the iterate is from a proof that a side is infeasible, beside its objective. */
  private double rayError(Side infeasible) {
    // With tau near 0, the embedding leaves A'y + s = 0, A x = 0 and b'y - c'x = kappa > 0.
    if (!(method.tau <= RAY * method.kappa && rayObjective(infeasible) > 0)) {
      return Double.POSITIVE_INFINITY;
    }
    if (infeasible == Side.DUAL) {
      return Vectors.norm(scales.scaled.times(method.x)) / rayObjective(infeasible);
    }
    double[] slack = scales.scaled.transposeTimes(method.y);
    Vectors.add(slack, 1, method.s);
    return Vectors.norm(slack) / rayObjective(infeasible);
  }

  private double rayObjective(Side infeasible) {
    return infeasible == Side.PRIMAL
        ? Vectors.dot(scaledB, method.y)
        : -Vectors.dot(scaledC, method.x);
  }

  private Solution ray(Side infeasible) {
    return point(Claim.infeasible(infeasible), 1 / (rayObjective(infeasible) * bScale * cScale));
  }

  private Solution point(Solution.Status status, double factor) {
    return new Solution(
        Vectors.scaled(
            status == Solution.Status.PRIMAL_INFEASIBLE ? 0 : factor * bScale,
            Vectors.product(method.x, scales.column)),
        Vectors.scaled(
            status == Solution.Status.DUAL_INFEASIBLE ? 0 : factor * cScale,
            Vectors.product(method.y, scales.row)),
        status);
  }
}
