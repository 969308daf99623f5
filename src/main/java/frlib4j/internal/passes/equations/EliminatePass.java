package frlib4j.internal.passes.equations;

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
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Eliminates free variables, each with one equation, as far as the solver gains by it. To the dual,
 * that is solving its equations for some entries of y.
 */
public final class EliminatePass implements Pass {
  @Override
  public @Nullable Transform find(Presolved sofar, Context context) {
    if (sofar.problem.layout.cone.free() == 0 || sofar.isInfeasible() || !sofar.keepsSolutions()) {
      return null;
    }
    Restriction face = sofar.lastFace();
    boolean keptOnRequest =
        !context.options.eliminateEquations() && face != null && face.side == Side.DUAL;
    // A faint constraint is never solved for, nor mixed into others.
    if (keptOnRequest || sofar.cleaned().accuracy().faint.isOnEitherSide()) {
      return null;
    }
    Substitution all = allAtOnce(sofar, context);
    return all != null ? all : best(sofar, stages(sofar, allowance(sofar, context)), context);
  }

  /**
   * With more free variables than equations, as a moment relaxation has from its equalities, few
   * equations may be left. Then the fill does not matter, and rounds that avoid it only take long.
   */
  private static @Nullable Substitution allAtOnce(Presolved sofar, Context context) {
    Sdp sdp = sofar.problem;
    if (sdp.layout.cone.free() <= sdp.equations()
        || sofar.tolerance() != Tolerance.TIGHT
        || sdp.accuracy().hasBelow(Tolerance.LARGEST_NOISE)) {
      return null;
    }
    Deadline deadline =
        context.finishing.allowing(context.costs.allowance(sdp, CostModel.Share.FINISH));
    try {
      FreePivots.Stage last = DenseNullSpace.of(sdp, deadline);
      Substitution found = last == null ? null : built(sofar, last, deadline);
      return found != null
              && CostModel.savesTime(context.costs.of(sdp), context.costs.of(found.after))
              && isSound(found, context, deadline)
          ? found
          : null;
    } catch (Deadline.Overspent fills) {
      return null;
    }
  }

  private static Deadline allowance(Presolved sofar, Context context) {
    return context.finishing.allowing(
        context.costs.allowance(sofar.cleaned(), CostModel.Share.REFORMULATION));
  }

  /** The elimination after 1, 2, 4, ... rounds and where it ends, the last first. */
  private static Deque<FreePivots.Stage> stages(Presolved sofar, Deadline deadline) {
    FreePivots pivots = new FreePivots(sofar.problem, sofar.tolerance());
    Deque<FreePivots.Stage> stages = new ArrayDeque<>();
    int rounds = 0;
    while (advances(pivots, deadline)) {
      if (Integer.bitCount(++rounds) == 1) {
        stages.push(pivots.stage());
      }
    }
    if (Integer.bitCount(rounds) > 1) {
      stages.push(pivots.stage());
    }
    return stages;
  }

  private static boolean advances(FreePivots pivots, Deadline deadline) {
    try {
      return pivots.advance(deadline);
    } catch (Deadline.Overspent fills) {
      return false;
    }
  }

  /** Goes back from the last stage, for as long as that makes the problem cheaper. */
  private static @Nullable Substitution best(
      Presolved sofar, Deque<FreePivots.Stage> stages, Context context) {
    Deadline deadline = allowance(sofar, context);
    Substitution best = null;
    for (FreePivots.Stage stage : stages) {
      Substitution found = built(sofar, stage, deadline);
      if (found != null
          && CostModel.pays(
              context.costs.of(best == null ? sofar.problem : best.after),
              context.costs.of(found.after))) {
        best = isSound(found, context, deadline) ? found : best;
      } else if (best != null) {
        break;
      }
    }
    return best;
  }

  private static @Nullable Substitution built(
      Presolved sofar, FreePivots.Stage stage, Deadline deadline) {
    try {
      Substitution.spendOnProduct(stage.directions, sofar.problem.data.values, deadline);
      return Substitution.partial(sofar, stage.directions, stage.y0, stage.gone);
    } catch (Deadline.Overspent fills) {
      return null;
    }
  }

  private static boolean isSound(Substitution found, Context context, Deadline deadline) {
    try {
      return !found.inflates() && !found.cancels() && context.proves(found, deadline);
    } catch (Deadline.Overspent costly) {
      return false;
    }
  }
}
