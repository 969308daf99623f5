package frlib4j.internal.problem;

import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Definite;
import frlib4j.internal.linalg.Elimination;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import frlib4j.model.Side;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A vector that is to show one side infeasible. For the primal it is a y with b'y > 0 and -A'y in
 * the dual cone. For the dual it is an x in the cone with c'x < 0 and A x = 0.
 *
 * <p>A computed ray misses these conditions by some v, and then shows only that no feasible point
 * is smaller than its gain, b'y or -c'x, divided by v. And the gain may be the data's own error. So
 * a ray holds only with a clear margin on both counts.
 */
public final class Ray {

  /** In data that may have been rounded to six digits, its gain is this part of its terms. */
  private static final double SIXTH_DIGIT = 1e-5;

  /** A ray must exclude all points up to this many times the size that its own terms suggest. */
  private static final double FAR = 1e5;

  /** The same for the size that the whole problem suggests, which one big M can set. */
  private static final double ROOM = 10;

  private final Sdp sdp;
  private final Side infeasible;
  private final double[] vector;

  /** What must lie in the cone: -A'y, or x. */
  private final Matrices conic;

  /** What must vanish: A x; nothing for y. */
  private final double[] image;

  private final double[] rows;
  private final double gain;

  /** The size of the gain's terms. */
  private final double terms;

  /** Their b or c, and what the ray multiplies each by. */
  private final double[] constants;

  private final double[] weights;

  /** The size that the data suggests for the infeasible side's x, or for its slack. */
  private final double unit;

  /** The ray's own size, in equations of one scale. */
  private final double length;

  /** Measures a finite vector of the right length, less what it takes from faint constraints. */
  public Ray(Sdp sdp, Side infeasible, double[] given) {
    this.sdp = sdp;
    this.infeasible = infeasible;
    vector = sdp.accuracy().faint.isOn(infeasible) ? withoutFaint(sdp, infeasible, given) : given;
    int m = sdp.equations();
    rows = sdp.data.values.rowMaxima();
    if (infeasible == Side.PRIMAL) {
      conic = sdp.data.combine(Arrays.copyOf(Vectors.scaled(-1, vector), m + 1), 0);
      image = new double[0];
      constants = sdp.b;
      weights = vector;
      unit = Accuracy.scale(Accuracy.unit(sdp.b, rows));
      // An empty equation, 0 = b, has no scale of its own.
      length =
          Vectors.maxAbs(
              Vectors.product(vector, Arrays.stream(rows).map(row -> row > 0 ? row : 1).toArray()));
    } else {
      conic = sdp.layout.toMatrix(vector);
      image = Arrays.copyOf(sdp.data.inner(conic), m);
      Matrices c = sdp.c();
      constants = c.valuesAt(c);
      weights = Vectors.scaled(-1, conic.weightedAt(c));
      unit = Accuracy.scale(rows[m]);
      length = Vectors.maxAbs(vector);
    }
    double[] parts = Vectors.product(constants, weights);
    gain = Arrays.stream(parts).sum();
    terms = Arrays.stream(parts).map(Math::abs).sum();
  }

  private static double[] withoutFaint(Sdp sdp, Side infeasible, double[] given) {
    Accuracy accuracy = sdp.accuracy();
    if (infeasible == Side.PRIMAL) {
      return IntStream.range(0, given.length)
          .mapToDouble(k -> accuracy.faint.hasEquation(k) ? 0 : given[k])
          .toArray();
    }
    Matrices x = sdp.layout.toMatrix(given);
    return sdp.layout.toVector(x.select(e -> !accuracy.faint.hasIndex(x.row[e])));
  }

  /** The ray that a side's linear equations give, where they contradict each other. */
  public static Ray ofEquations(Sdp sdp, Side side, Deadline deadline) {
    int m = sdp.equations();
    if (side == Side.DUAL) {
      double[] residuals = Vectors.scatter(new double[] {1}, new int[] {m}, m + 1);
      Matrices free = sdp.data.select(e -> sdp.layout.isFree(sdp.data.row[e]));
      return new Ray(
          sdp, side, sdp.layout.toVector(free.cancelling(residuals, Tolerance.TIGHT, deadline)));
    }
    // In equations of one scale, the pivot of b'y = 1 is the largest contradiction.
    double[] scales = scales(sdp);
    SparseMatrix system =
        sdp.data.values.selectRows(Indices.range(m)).beside(SparseMatrix.column(sdp.b));
    system = system.scaled(scales, Vectors.filled(system.columns, 1));
    double[] rhs =
        Vectors.scatter(new double[] {1}, new int[] {system.columns - 1}, system.columns);
    double[] y = Elimination.of(system, rhs, Tolerance.TIGHT, deadline).solution();
    return new Ray(sdp, side, Vectors.product(y, scales));
  }

  /** The vector with the gain 1, where its gain is positive. */
  public double[] normalised() {
    return gain > 0 ? Vectors.scaled(1 / gain, vector) : vector;
  }

  /** By what part of the problem's whole scale b or c must change to undo the gain. */
  public double margin() {
    return gain / (unit * length);
  }

  /** Whether its gain has any term: a certificate without one does not depend on b or c. */
  public boolean usesConstants() {
    return terms > 0;
  }

  /** Its own size, in equations of one scale. */
  public double length() {
    return length;
  }

  /**
   * Whether it shows the side infeasible. Data in awkward units has its margin in balanced ones.
   */
  public boolean holds(Deadline deadline) {
    if (holdsOn(UnaryOperator.identity(), deadline)) {
      return true;
    }
    // Other units would raise a constant that is only a small error, too.
    double ofSmall =
        IntStream.range(0, constants.length)
            .filter(k -> Math.abs(constants[k]) < Tolerance.LARGEST_NOISE)
            .mapToDouble(k -> Math.abs(constants[k] * weights[k]))
            .sum();
    Balance balance = sdp.balance();
    if (2 * ofSmall >= gain || !balance.isInUnits()) {
      return false;
    }
    double[] scaled = balance.scaling.apply(sdp.layout, infeasible.other(), vector);
    return new Ray(balance.scaling.apply(sdp), infeasible, scaled)
        .holdsOn(UnaryOperator.identity(), deadline);
  }

  /** Whether it shows that no point on a face is feasible, given the restriction to that face. */
  public boolean holdsOn(UnaryOperator<Matrices> restrict, Deadline deadline) {
    Matrices onFace = restrict.apply(conic);
    // Nearly dependent equations hide a larger point than they suggest, as large as b or c itself.
    double largest = infeasible == Side.PRIMAL ? Vectors.maxAbs(sdp.b) : withoutIdleBounds();
    return isClear()
        && excludes(onFace, FAR, Tolerance.BEYOND * largest)
        && holdsInFittedScales(onFace)
        && holdsOnItsEquations(restrict, deadline);
  }

  /**
   * Where a ray's equations are nearly dependent, a small residual is no small error: their huge
   * multipliers, y or the free x, make any gain of it. On the equations it bounds the conic part
   * alone, whatever these are.
   */
  private boolean holdsOnItsEquations(UnaryOperator<Matrices> restrict, Deadline deadline) {
    Ray moved = polished(deadline);
    return moved == this || moved.excludes(restrict.apply(moved.conic), Tolerance.BEYOND, 0);
  }

  /** A variable with only small coefficients hides a large point too, which these scales show. */
  private boolean holdsInFittedScales(Matrices onFace) {
    Scaling scaling = sdp.accuracy().scaling();
    if (!scaling.movesIndices()) {
      return true;
    }
    double[] factors = scaling.atEntries(onFace);
    factors =
        infeasible == Side.PRIMAL
            ? Vectors.scaled(scaling.equation[sdp.equations()], factors)
            : Vectors.reciprocals(factors);
    double[] scaled = scaling.apply(sdp.layout, infeasible.other(), vector);
    return new Ray(scaling.apply(sdp), infeasible, scaled)
        .excludes(
            onFace.with(Vectors.product(onFace.valuesAt(onFace), factors)), Tolerance.BEYOND, 0);
  }

  /** Whether the gain is more than the data's error, and than what solvers tolerate. */
  private boolean isClear() {
    Accuracy accuracy = sdp.accuracy();
    // A violation that is ordinary in itself is meant, whatever big M stands elsewhere.
    boolean ordinary =
        accuracy.isExact
            ? gain > Tolerance.THINNEST_RAY * length
            : gain > Tolerance.RECOVERY * Math.min(length, Vectors.maxAbs(vector))
                && margin() > Tolerance.GAP;
    double error =
        accuracy.isRounded ? SIXTH_DIGIT * independentTerms() : FAR * Tolerance.ROUNDING * terms;
    return (ordinary || gain > Tolerance.THINNEST_RAY * withoutIdleBounds() * length)
        && gain > error;
  }

  /**
   * The problem's scale, without the inequalities that the ray makes no use of. A bound of 1e7 that
   * a user adds to be safe says nothing of how accurate the other numbers are.
   */
  private double withoutIdleBounds() {
    Matrices data = sdp.data;
    Matrices c = sdp.c();
    boolean[] bound = new boolean[constants.length];
    for (int e = 0; e < data.entries() && infeasible == Side.PRIMAL; e++) {
      int k = data.values.index[data.values.start[e]];
      if (sdp.isSlack(e) && k < bound.length) {
        bound[k] = true;
      }
    }
    double largest = Math.min(1, unit);
    for (int k = 0; k < constants.length; k++) {
      boolean isBound = infeasible == Side.PRIMAL ? bound[k] : sdp.layout.isNonnegative(c.row[k]);
      double row = infeasible == Side.PRIMAL && rows[k] > 0 ? rows[k] : 1;
      if (!isBound || Tolerance.BEYOND * Math.abs(weights[k]) * row > length) {
        largest = Math.max(largest, Math.abs(constants[k]) / row);
      }
    }
    return Math.min(unit, largest);
  }

  /**
   * What rounding b or c by a part moves the gain by, over that part. Equal numbers are rounded
   * alike, so their terms add up. Different ones are not, so theirs add in squares.
   */
  private double independentTerms() {
    Map<Double, Double> byNumber = new HashMap<>();
    for (int k = 0; k < constants.length; k++) {
      byNumber.merge(Math.abs(constants[k]), Math.abs(constants[k] * weights[k]), Double::sum);
    }
    return Vectors.norm(byNumber.values().stream().mapToDouble(sum -> sum).toArray());
  }

  /**
   * Whether no point is feasible up to a radius. That is a multiple of the size which the ray's own
   * terms suggest, and well above that of the whole problem, and at least the given one.
   */
  private boolean excludes(Matrices onFace, double multiple, double least) {
    double radius = Math.max(multiple * terms / length, ROOM * unit);
    double rounding = sdp.accuracy().isExact ? 0 : Tolerance.ROUNDING;
    return reach(onFace, rounding, row -> Math.max(radius / row, least)) > 1;
  }

  /** The size up to which it shows that no x, or no y or slack, on a face is feasible. */
  public double radiusOn(UnaryOperator<Matrices> restrict) {
    return reach(restrict.apply(conic), Tolerance.ROUNDING, row -> 1);
  }

  /** The gain, over what a point can make of the misses, given its size for an equation's scale. */
  private double reach(Matrices onFace, double rounding, DoubleUnaryOperator size) {
    // What rounding may hide of a violation counts as one.
    double unseen = rounding * length;
    double violation =
        Feasibility.violation(sdp.layout, onFace, infeasible.other(), Definite::deficit);
    double most = (violation + unseen) * size.applyAsDouble(1);
    for (int k = 0; k < image.length; k++) {
      if (rows[k] > 0) {
        most =
            Math.max(most, (Math.abs(image[k]) + unseen * rows[k]) * size.applyAsDouble(rows[k]));
      }
    }
    return gain / most;
  }

  /**
   * The ray moved on to its equations: A x = 0, which a solver that stops early leaves at about b,
   * or A'y = 0 at the free variables.
   */
  public Ray polished(Deadline deadline) {
    Matrices atFree = conic.select(e -> sdp.layout.isFree(conic.row[e]));
    if (Vectors.maxAbs(infeasible == Side.DUAL ? image : atFree.values.value) == 0) {
      return this;
    }
    // Noise would be a pivot between equations that are the same without it.
    int[] noise = sdp.accuracy().noise();
    Matrices data =
        (noise.length == 0 ? sdp : sdp.without(p -> Arrays.binarySearch(noise, p) >= 0)).data;
    if (infeasible == Side.DUAL) {
      Matrices move = data.cancelling(image, Tolerance.TIGHT, deadline);
      return new Ray(sdp, infeasible, sdp.layout.toVector(conic.plus(1, move, 0)));
    }
    Matrices free = data.select(e -> sdp.layout.isFree(data.row[e]));
    double[] misses = conic.valuesAt(free);
    double[] scales = scales(sdp);
    SparseMatrix system =
        free.values
            .selectRows(Indices.range(sdp.equations()))
            .scaled(scales, Vectors.filled(misses.length, 1));
    double[] y =
        Vectors.product(
            Elimination.of(system, misses, Tolerance.TIGHT, deadline).solution(), scales);
    Vectors.add(y, 1, vector);
    return new Ray(sdp, infeasible, y);
  }

  /** The factors that bring the equations to one scale. */
  private static double[] scales(Sdp sdp) {
    return Arrays.stream(sdp.data.values.rowMaxima(), 0, sdp.equations())
        .map(row -> 1 / Vectors.powerOfTwo(row))
        .toArray();
  }

  /** The part of the whole scale by which the vector's products change in a nearby problem. */
  public double changeIn(Sdp nearby) {
    if (nearby == sdp) {
      return 0;
    }
    Ray other = new Ray(nearby, infeasible, vector);
    double change =
        Math.max(
            Math.abs(gain - other.gain) / unit,
            Vectors.maxAbs(conic.plus(-1, other.conic, 0).values.value));
    for (int k = 0; k < image.length; k++) {
      change =
          rows[k] > 0 ? Math.max(change, Math.abs(image[k] - other.image[k]) / rows[k]) : change;
    }
    return change / length;
  }
}
