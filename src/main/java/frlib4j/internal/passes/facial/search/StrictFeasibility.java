package frlib4j.internal.passes.facial.search;

import frlib4j.internal.ipm.Coordinates;
import frlib4j.internal.ipm.InteriorPoint;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Elimination;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.BlockPattern;
import frlib4j.internal.problem.Feasibility;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.MatricesBuilder;
import frlib4j.internal.problem.Scaling;
import frlib4j.internal.problem.Sdp;
import frlib4j.model.Side;

/**
 * Looks for a strictly feasible point, which is the only proof that a face is minimal.
 *
 * <p>Without an objective, the central path runs into the middle of the feasible set. Each iterate
 * is corrected until it meets its equations to rounding error, and must then lie well inside the
 * cone. A certificate S = A'y would have S.x = y'(A x - b), so none can hide behind such a point.
 */
public final class StrictFeasibility {
  private static final int MAX_ITERATIONS = 25;
  private static final int TYPICAL_ITERATIONS = 4;
  private static final double OPERATIONS_PER_SECOND = 5e9;

  /** How far inside its cone, beside its size, a point must be to count as strictly feasible. */
  private static final double INTERIOR = 1e-6;

  private StrictFeasibility() {}

  /** Whether a point was found and checked, where that is predicted to fit some seconds. */
  public static boolean holds(Sdp given, Side side, double seconds, Deadline deadline) {
    if (given.layout.order == 0) {
      return side == Side.DUAL || Vectors.maxAbs(given.b) == 0;
    }
    // The path stays block-diagonal by itself, so the equations outside the blocks need not guide
    // it.
    boolean[] live = BlockPattern.of(given).live;
    int[] counts = given.data.values.rowCounts();
    int[] used = Indices.where(given.equations(), k -> live[k] && counts[k] > 0);
    // Dependent equations are not known yet, so this first look is lenient.
    if (TYPICAL_ITERATIONS * stepSeconds(Math.min(used.length, given.data.entries()) / 2, given)
        > seconds) {
      return false;
    }
    Scaling scaling = given.accuracy().scaling();
    int m = given.equations();
    double[] b = side == Side.PRIMAL ? Vectors.product(given.b, scaling.equation) : new double[m];
    Sdp sdp =
        given.with(
            scaling.apply(given.data),
            Vectors.scaled(1 / Vectors.powerOfTwo(Vectors.maxAbs(b)), b));
    Coordinates coordinates = new Coordinates(sdp);
    SparseMatrix rows = coordinates.rows();
    double[] c =
        rows.selectRows(new int[] {m}).transposeTimes(new double[] {side == Side.DUAL ? 1 : 0});
    Elimination equations =
        Elimination.homogeneous(
            sdp.data.values.selectRows(used).transpose(), Tolerance.TIGHT, deadline);
    // Nearly dependent equations allow a y so large that rounding error in A x - b matters.
    if (equations.weakestEquation() < Tolerance.COARSE.rank
        || TYPICAL_ITERATIONS * stepSeconds(equations.rank(), given) > seconds) {
      return false;
    }
    int[] kept = Indices.gather(used, Indices.where(used.length, equations::isIndependent));
    InteriorPoint path =
        new InteriorPoint(
            rows.selectRows(kept), Vectors.gather(sdp.b, kept), c, coordinates.cones, deadline);
    for (int k = 0;
        k < MAX_ITERATIONS && path.mu() > Tolerance.FINAL_MU && path.tau > INTERIOR && path.step();
        k++) {
      if (side == Side.PRIMAL
          ? isInterior(
              sdp,
              sdp.layout.toMatrix(coordinates.toVector(Vectors.scaled(1 / path.tau, path.x))),
              deadline)
          : isInterior(
              sdp, Vectors.scatter(Vectors.scaled(1 / path.tau, path.y), kept, m), deadline)) {
        return true;
      }
    }
    return false;
  }

  /** A bound on one step with m equations, whose complement may be dense. It takes no analysis. */
  private static double stepSeconds(int equations, Sdp sdp) {
    double m = equations;
    double cubes = 0;
    double largest = 0;
    for (int order : sdp.layout.cone.blocks()) {
      cubes += Math.pow(order, 3);
      largest = Math.max(largest, order);
    }
    return (m * m * m / 3 + 20 * cubes + 4.0 * sdp.data.values.nonzeros() * (m + largest))
        / OPERATIONS_PER_SECOND;
  }

  private static boolean isInterior(Sdp sdp, Matrices estimate, Deadline deadline) {
    Matrices x =
        estimate.plus(1, sdp.data.cancelling(sdp.residual(estimate), Tolerance.TIGHT, deadline), 0);
    double size = Math.max(1, Vectors.maxAbs(x.values.value));
    return Vectors.maxAbs(sdp.residual(x)) <= Tolerance.TIGHT.cancellation * size
        && isInside(sdp.layout, x, size);
  }

  private static boolean isInterior(Sdp sdp, double[] estimate, Deadline deadline) {
    int m = sdp.equations();
    Matrices free = sdp.data.select(e -> sdp.layout.isFree(sdp.data.row[e]));
    double[] y =
        Elimination.of(
                free.values.selectRows(Indices.range(m)),
                sdp.slack(estimate).valuesAt(free),
                Tolerance.TIGHT,
                deadline)
            .solution();
    Vectors.add(y, 1, estimate);
    Matrices slack = sdp.slack(y);
    double size = Math.max(1, Vectors.maxAbs(y));
    return Vectors.maxAbs(slack.valuesAt(free)) <= Tolerance.TIGHT.cancellation * size
        && isInside(sdp.layout, slack, size);
  }

  private static boolean isInside(Layout layout, Matrices point, double size) {
    MatricesBuilder identity = new MatricesBuilder(layout.order, 1);
    for (int i = layout.cone.free(); i < layout.order; i++) {
      identity.add(0, i, i, 1);
    }
    return Feasibility.inCone(
        layout, point.plus(-INTERIOR * size, identity.build(), 0), Side.PRIMAL, 0);
  }
}
