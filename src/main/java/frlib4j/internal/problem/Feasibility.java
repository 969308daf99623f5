package frlib4j.internal.problem;

import frlib4j.internal.linalg.Definite;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseDefinite;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import frlib4j.model.Side;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** How far points are from satisfying a problem. */
public final class Feasibility {
  /** Up to this order, and from this density, a dense factorisation is as quick as a sparse one. */
  private static final int SMALL = 200;

  private static final double DENSE = 0.05;

  private Feasibility() {}

  /** Whether |A x - b| <= tolerance in each equation, and x is within it of the cone. */
  public static boolean primal(Sdp sdp, Matrices x, double tolerance) {
    return Vectors.maxAbs(sdp.residual(x)) <= tolerance
        && inCone(sdp.layout, x, Side.PRIMAL, tolerance);
  }

  /** Whether c - A'y is within the tolerance of the dual cone. */
  public static boolean dual(Sdp sdp, double[] y, double tolerance) {
    return Vectors.isFinite(y) && inCone(sdp.layout, sdp.slack(y), Side.DUAL, tolerance);
  }

  /** Whether no eigenvalue is below -tolerance; in the dual cone, free entries must be zero. */
  public static boolean inCone(Layout layout, Matrices point, Side cone, double tolerance) {
    if (!Vectors.isFinite(point.values.value)
        || Vectors.maxAbs(scalarViolations(layout, point, cone)) > tolerance) {
      return false;
    }
    for (int[] part : point.components()) {
      if (part[0] >= layout.scalars) {
        SparseDefinite sparse = sparse(point, part);
        if (!(sparse != null
            ? sparse.holds(tolerance)
            : Definite.holds(point.toDense(part), tolerance))) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Whether a point is further inside the cone than noise in numbers of these sizes could reach.
   */
  public static boolean isInterior(Layout layout, Matrices point, double[] sizeOfIndex) {
    int[] leader = layout.leaders();
    int firstRotated = layout.firstRotated();
    MatricesBuilder identity = new MatricesBuilder(layout.order, 1);
    for (int i = 0; i < layout.order; i++) {
      // A rotated cone has two heads.
      if (leader[i] == i || (leader[i] == i - 1 && i > firstRotated)) {
        identity.add(0, i, i, sizeOfIndex[i]);
      }
    }
    return inCone(layout, point.plus(-Tolerance.NOISE, identity.build(), 0), Side.PRIMAL, 0);
  }

  /**
   * The largest negative eigenvalue, as a positive number, or 0; in the dual cone, any free entry.
   */
  static double violation(
      Layout layout, Matrices point, Side cone, ToDoubleFunction<DMatrixRMaj> deficit) {
    return Vectors.maxAbs(violations(layout, point, cone, deficit));
  }

  /** The same for each index, of the part that it lies in. A second-order cone's is at its head. */
  static double[] violations(
      Layout layout, Matrices point, Side cone, ToDoubleFunction<DMatrixRMaj> deficit) {
    double[] violations = Arrays.copyOf(scalarViolations(layout, point, cone), layout.order);
    for (int[] part : point.components()) {
      if (part[0] >= layout.scalars) {
        SparseDefinite sparse = sparse(point, part);
        double own = sparse != null ? sparse.deficit() : deficit.applyAsDouble(point.toDense(part));
        Arrays.stream(part).forEach(i -> violations[i] = own);
      }
    }
    return violations;
  }

  /** A connected part of a matrix, where it is large and has a sparse factor; else null. */
  private static @Nullable SparseDefinite sparse(Matrices point, int[] part) {
    if (part.length <= SMALL || point.entries() > DENSE * part.length * part.length) {
      return null;
    }
    Matrices own = point.moved(part.length, Indices.positions(part, point.order));
    SparseDefinite sparse = new SparseDefinite(own.upper());
    return sparse.isCheaper() ? sparse : null;
  }

  private static double[] scalarViolations(Layout layout, Matrices point, Side cone) {
    double[] v = new double[layout.scalars];
    for (int e = 0; e < point.entries() && point.column[e] < layout.scalars; e++) {
      v[point.row[e]] = point.value(e);
    }
    double[] violations = new double[layout.scalars];
    int at = 0;
    for (; at < layout.cone.free() + layout.cone.nonneg(); at++) {
      violations[at] =
          Math.max(0, !layout.isFree(at) ? -v[at] : cone == Side.DUAL ? Math.abs(v[at]) : 0);
    }
    for (int size : layout.cone.secondOrder()) {
      violations[at] = Math.max(0, Vectors.norm(Arrays.copyOfRange(v, at + 1, at + size)) - v[at]);
      at += size;
    }
    for (int size : layout.cone.rotated()) {
      double tail =
          Math.hypot(
              (v[at] - v[at + 1]) / Math.sqrt(2),
              Vectors.norm(Arrays.copyOfRange(v, at + 2, at + size)));
      violations[at] = Math.max(0, tail - (v[at] + v[at + 1]) / Math.sqrt(2));
      at += size;
    }
    return violations;
  }
}
