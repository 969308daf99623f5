package frlib4j.internal.passes.facial;

import frlib4j.internal.cost.CostModel;
import frlib4j.internal.face.Restriction;
import frlib4j.internal.face.Stop;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Elimination;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.passes.facial.step.Subproblem;
import frlib4j.internal.presolve.Context;
import frlib4j.internal.presolve.Declined;
import frlib4j.internal.presolve.Pass;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.presolve.Unclear;
import org.jspecify.annotations.Nullable;

/**
 * Takes back a face whose equations owe part of their rank to sums of the data that nearly cancel.
 * A certificate that holds to e fixes its face only to the square root of e, so such a sum may be a
 * zero. A later test of the rank cannot see that, as elimination takes the sums as given.
 */
public final class ResidueCheck implements Pass {
  @Override
  public @Nullable Transform find(Presolved sofar, Context context) {
    Restriction last = sofar.lastFace();
    if (last == null
        || !last.face.sumsData()
        || !sofar.cleaned().accuracy().leavesResidue(last.face.tolerance)) {
      return null;
    }
    SparseMatrix all = equations(Subproblem.on(last.sdp, last.side, last.face));
    SparseMatrix clear =
        equations(Subproblem.on(last.sdp, last.side, last.face, Tolerance.SIX_DIGITS.cancellation));
    if (clear.nonzeros() == all.nonzeros()) {
      return null;
    }
    Deadline deadline =
        context.finishing.allowing(context.allowance(sofar.cleaned(), CostModel.Share.FINISH));
    try {
      if (rank(clear, deadline) < rank(all, deadline)) {
        throw new Unclear(
            "An equation on the face may be nothing but rounding error, so a step was taken back.");
      }
      return null;
    } catch (Deadline.Overspent costly) {
      context.note(
          "Testing the equations on a face would take about as long as solving, so it was left"
              + " out.");
      throw new Declined(Stop.BUDGET);
    }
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
