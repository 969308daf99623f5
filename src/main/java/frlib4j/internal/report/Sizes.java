package frlib4j.internal.report;

import frlib4j.internal.ipm.Svec;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Elimination;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Sdp;
import frlib4j.model.Side;

/** The paper's measures of a problem's size. */
public final class Sizes {

  private Sizes() {}

  /** The paper's r: the dimension of a side's affine set. NaN where the deadline passes. */
  public static double dimension(Sdp sdp, Side side, Deadline deadline) {
    Matrices data = sdp.data;
    Layout layout = sdp.layout;
    try {

      int rank = rank(data, sdp.equations(), deadline);
      if (side == Side.DUAL) {
        return rank - rank(data.select(e -> layout.isFree(data.row[e])), sdp.equations(), deadline);
      }
      double variables = layout.scalars;
      for (int order : layout.cone.blocks()) {
        variables += Svec.size(order);
      }
      return variables - rank;
    } catch (Deadline.Expired expired) {
      return Double.NaN;
    }
  }

  /** The dimension of the reduced side's affine set, without the padding. */
  public static double dimension(Presolved presolved, Deadline deadline) {
    Sdp unpadded = presolved.original;
    for (Transform transform : presolved.transforms) {
      unpadded = transform.onlyLaysOut() ? unpadded : transform.after;
    }
    return presolved.keepsSolutions()
        ? dimension(unpadded, presolved.reducedSide(), deadline)
        : Double.NaN;
  }

  private static int rank(Matrices data, int equations, Deadline deadline) {
    return Elimination.homogeneous(
            data.values.transpose().selectColumns(Indices.range(equations)),
            Tolerance.TIGHT,
            deadline)
        .rank();
  }

  public static String text(double dimension) {
    return Double.isNaN(dimension) ? "-" : Long.toString((long) dimension);
  }
}
