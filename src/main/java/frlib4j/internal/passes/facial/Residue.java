package frlib4j.internal.passes.facial;

import frlib4j.internal.face.Face;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Elimination;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.passes.facial.step.Subproblem;
import frlib4j.internal.problem.Accuracy;

/**
 * Sums of the data that nearly cancel on a face. A certificate that holds to e fixes its face only
 * to the square root of e, so such a sum may be a zero. A later test of the rank cannot see that,
 * as elimination takes the sums as given.
 */
final class Residue {
  private Residue() {}

  /** Whether a face's equations owe part of their rank to such sums. */
  static boolean addsRank(Facial found, Accuracy accuracy, Deadline deadline) {
    Face face = found.face;
    if (!face.sumsData() || !accuracy.leavesResidue(face.tolerance)) {
      return false;
    }
    Subproblem coarse =
        Subproblem.on(found.before, found.side, face, Tolerance.SIX_DIGITS.cancellation);
    if (found.cross != Facial.Cross.IMPLIED
        && coarse.data.values.nonzeros() == found.after.data.values.nonzeros()) {
      return false;
    }
    SparseMatrix all = equations(Subproblem.on(found.before, found.side, face));
    SparseMatrix clear = equations(coarse);
    return clear.nonzeros() < all.nonzeros() && rank(clear, deadline) < rank(all, deadline);
  }

  /** A column for each of the side's equations. */
  private static SparseMatrix equations(Subproblem on) {
    int[] withoutC = Indices.range(on.sdp.equations());
    return on.isPrimal()
        ? on.data.values.selectRows(withoutC).transpose()
        : on.data.select(e -> on.isEquation(on.data, e)).values.selectRows(withoutC);
  }

  private static int rank(SparseMatrix equations, Deadline deadline) {
    return Elimination.homogeneous(equations, Tolerance.SIX_DIGITS, deadline).rank();
  }
}
