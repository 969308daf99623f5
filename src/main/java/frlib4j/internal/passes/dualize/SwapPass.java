package frlib4j.internal.passes.dualize;

import frlib4j.internal.presolve.Context;
import frlib4j.internal.presolve.Pass;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.problem.Sdp;
import org.jspecify.annotations.Nullable;

/** Swaps the sides where that can leave fewer equations, once the free variables are eliminated. */
public final class SwapPass implements Pass {
  @Override
  public @Nullable Transform find(Presolved sofar, Context context) {
    Sdp sdp = sofar.problem;
    if (sofar.isInfeasible() || !sofar.keepsSolutions() || !context.costs.favoursSwap(sdp)) {
      return null;
    }
    // A solver overlooks a faint constraint in one form, and would enforce it in the other.
    return sofar.cleaned().accuracy().faint.isOnEitherSide() ? null : Swap.of(sdp);
  }
}
