package frlib4j.internal.passes.basis;

import frlib4j.internal.cost.CostModel;
import frlib4j.internal.face.Restriction;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.presolve.Context;
import frlib4j.internal.presolve.Pass;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.problem.Sdp;
import frlib4j.model.Side;
import org.jspecify.annotations.Nullable;

/**
 * Follows a face of the primal whose basis has filled the data. In echelon form, a row that is gone
 * is a combination of many kept ones, and each entry in that row spreads over all of them.
 */
public final class RebasePass implements Pass {
  /** The part of the nonzeros that may be left. For less, the simpler basis is the better one. */
  private static final double MOST_LEFT = 0.8;

  @Override
  public @Nullable Transform find(Presolved sofar, Context context) {
    Restriction face = sofar.lastFace();
    if (!context.bounded
        || face == null
        || face.sdp != sofar.transforms.get(sofar.transforms.size() - 1).before
        || face.side == Side.DUAL
        || sofar.isInfeasible()
        || !face.mixesRows()
        || face.face.tolerance != Tolerance.TIGHT) {
      return null;
    }
    Sdp sdp = sofar.problem;
    Deadline deadline =
        context.finishing.allowing(context.allowance(sdp, CostModel.Share.REFORMULATION));
    Rebase rebase = Rebase.of(sdp, new SparseBasis(face.sdp.data, face.face).improve(deadline));
    return rebase.after.nonzeros() < MOST_LEFT * sdp.nonzeros()
            && context.proves(rebase, context.finishing)
        ? rebase
        : null;
  }
}
