package frlib4j.internal.ipm;

import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Rows;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Solves A dx = eta primal, A'dy + ds = eta dual and dx + H ds = r, by the normal equations.
 *
 * <p>Near the end of the path those are too ill-conditioned for their factor to be accurate. So it
 * serves as the preconditioner of a generalised conjugate residual method on the system itself. Its
 * first round is the plain solve, and mostly the only one. The systems of one iteration share their
 * rounds, as the factor misses the same few eigenvalues in each.
 */
final class NewtonSystem {
  /** Each round keeps a direction. Between these bounds, they may take the factor's memory. */
  private static final int FEWEST_ROUNDS = 12;

  private static final int MOST_ROUNDS = 100;

  /** The memory that they may take beside a small factor. */
  private static final double SPARE_BYTES = 1 << 23;

  private static final int PRECISE_ROUNDS = 40;
  private static final double PRECISE_PROGRESS = 0.9;

  /** A round that leaves more than this part of the error is slow. */
  private static final double PROGRESS = 0.8;

  /**
   * So many slow rounds in a row have met rounding. But the method also pauses at each eigenvalue
   * that the regularised factor misses, so an error that would undo the step gets more.
   */
  private static final int SLOW_ROUNDS = 2;

  private static final int SLOW_ROUNDS_IF_HARMFUL = 8;

  /** Whether to go on to rounding error, and not only to what the step needs. */
  boolean precise;

  /**
   * Whether an error that would undo the step gets every round, slow or not. Without an interior
   * the factor misses an eigenvalue for each direction in which the other side recedes, and the
   * method gains nothing until it has found them all.
   */
  boolean persistent;

  /** Once that has been in vain, the later and worse systems are spared it. */
  private boolean hopeless;

  private final Equations a;
  private final int rows;
  private final ConeProduct cones;
  private final NormalEquations normal;
  private final Deadline deadline;

  /** The iterate's x and residuals, which its owner keeps up to date. */
  private final double[] x;

  private final double[] primal;
  private final double[] dual;

  /** H times the dual residual, which all systems of one iteration share. */
  private final double[] ofDual;

  // An image is A dx, and then A'dy at the free variables. Only these equations can be missed.
  private final double[] target;
  private final double[] left;
  private final double[] solution;

  /** The largest entry of what is left. */
  private double error;

  /** The work space of the rounds, as far as any solve has needed it. */
  private final List<Direction> changes = new ArrayList<>();

  private final List<double[]> images = new ArrayList<>();
  private final double[] imageSquares = new double[MOST_ROUNDS];

  /** The most rounds of a solve, and the most that are kept. */
  private final int rounds;

  /** So many of the changes belong to this factor. Their images are orthogonal. */
  private int kept;

  NewtonSystem(
      Equations a,
      ConeProduct cones,
      NormalEquations normal,
      double[] x,
      double[] primal,
      double[] dual,
      Deadline deadline) {
    this.a = a;
    this.cones = cones;
    this.normal = normal;
    this.x = x;
    this.primal = primal;
    this.dual = dual;
    this.deadline = deadline;
    rows = primal.length;
    ofDual = new double[cones.size];
    target = new double[rows + cones.free];
    left = new double[target.length];
    solution = new double[target.length];
    double fitting =
        Math.max(SPARE_BYTES, normal.factorBytes()) / (2.0 * Double.BYTES * cones.size);
    rounds = (int) Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, fitting));
  }

  /** Prepares the systems of an iteration, once the cones are linearised. */
  void factor(double balance) {
    normal.factor(balance);
    kept = 0;
    cones.each(cone -> cone.apply(dual, ofDual));
  }

  /**
   * Solves for an r that is a multiple of x, and any centring.
   *
   * @param enough the error that the step can bear
   * @return the error that is left
   */
  double solve(
      Direction d, double eta, double multiple, double @Nullable [] centring, double enough) {
    // This start meets the last two equations, but at the free variables. Each correction keeps so.
    d.clear();
    d.multiple = multiple;
    d.centred = centring != null;
    Rows.addOne(d.s, cones.free, cones.size, eta, dual);
    Rows.addOne(d.x, cones.free, cones.size, multiple, x);
    Vectors.add(d.x, -eta, ofDual);
    if (centring != null) {
      Vectors.add(d.x, 1, centring);
    }
    Rows.scale(target, rows, eta, primal);
    for (int j = 0; j < cones.free; j++) {
      target[rows + j] = eta * dual[j];
    }
    measure(d);
    d.add(1, correction());
    measure(d);
    if (precise) {
      polish(d);
    } else if (error > enough) {
      refine(d, enough);
    }
    return error;
  }

  /**
   * Plain iterative refinement, down to rounding error. There a conjugate method would go on to fit
   * that error, along whatever direction nearly dependent equations leave loose.
   */
  private void polish(Direction d) {
    double previous = Double.POSITIVE_INFINITY;
    for (int round = 0; round < PRECISE_ROUNDS && error < PRECISE_PROGRESS * previous; round++) {
      previous = error;
      d.add(1, correction());
      measure(d);
    }
  }

  private void refine(Direction d, double enough) {
    if (kept > 0) {
      for (int k = 0; k < kept; k++) {
        d.add(removeOverlap(left, k), changes.get(k));
      }
      measure(d);
    }
    // More than this would undo the step's gain in the primal residual.
    double harmless = Vectors.maxAbs(primal) / 2;
    int slowIfHarmful = persistent && !hopeless ? rounds : SLOW_ROUNDS_IF_HARMFUL;
    for (int round = 0, slow = 0; error > enough; round++) {
      boolean harmful = error > harmless;
      if (round >= rounds || slow >= (harmful ? slowIfHarmful : SLOW_ROUNDS)) {
        hopeless |= persistent && harmful;
        return;
      }
      double before = Vectors.norm(left);
      if (!takeRound(d)) {
        return;
      }
      slow = Vectors.norm(left) > PROGRESS * before ? slow + 1 : 0;
    }
  }

  /** Moves along one more direction; false, and no move, where none is left. */
  private boolean takeRound(Direction d) {
    kept %= rounds;
    Direction change = correction();
    double[] image = images.get(kept);
    image(change, image);
    double whole = Vectors.norm(image);
    // With images that are orthogonal, no round undoes what an earlier one has gained.
    for (int k = 0; k < kept; k++) {
      change.add(-removeOverlap(image, k), changes.get(k));
    }
    imageSquares[kept] = Vectors.dot(image, image);
    double length = Vectors.dot(left, image) / imageSquares[kept];
    // An image that has all but cancelled is rounding error, and no longer that of its direction.
    if (!Double.isFinite(length) || Vectors.norm(image) < Tolerance.TIGHT.margin * whole) {
      return false;
    }
    kept++;
    d.add(length, change);
    measure(d);
    return true;
  }

  /** Makes a vector orthogonal to a kept image, and returns the multiple that it held. */
  private double removeOverlap(double[] vector, int k) {
    double[] image = images.get(k);
    double overlap = Vectors.dot(vector, image) / imageSquares[k];
    Vectors.add(vector, -overlap, image);
    return overlap;
  }

  private void image(Direction d, double[] image) {
    a.times(d.x, image);
    for (int j = 0; j < cones.free; j++) {
      image[rows + j] = a.byColumns.dot(j, d.y);
    }
  }

  /** Finds what a direction leaves of the target. */
  private void measure(Direction d) {
    image(d, left);
    for (int i = 0; i < left.length; i++) {
      left[i] = target[i] - left[i];
    }
    error = Vectors.maxAbs(left);
  }

  /** The direction whose image the normal equations take to be what is left. */
  private Direction correction() {
    deadline.check();
    if (changes.size() == kept) {
      changes.add(new Direction(rows, cones.size));
      images.add(new double[target.length]);
    }
    Direction d = changes.get(kept);
    normal.solve(left, solution);
    System.arraycopy(solution, 0, d.y, 0, rows);
    a.transposeTimes(d.y, d.s);
    Arrays.fill(d.s, 0, cones.free, 0);
    cones.each(cone -> cone.apply(d.s, d.x));
    Rows.scale(d.s, cones.size, -1, d.s);
    System.arraycopy(solution, rows, d.x, 0, cones.free);
    return d;
  }
}
