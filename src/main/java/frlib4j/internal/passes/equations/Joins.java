package frlib4j.internal.passes.equations;

import frlib4j.internal.cost.CostModel;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Elimination;
import frlib4j.internal.presolve.Context;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.problem.Sdp;

/** Prices a face of the dual that only joins split free variables. */
public final class Joins {
  private static final double LEAST_PART = 0.05;

  private Joins() {}

  /** Whether the solver gains by it, once the joined variables are eliminated. */
  public static boolean pay(Presolved sofar, Context context) {
    Sdp before = sofar.cleaned();
    Sdp after = sofar.problem;
    // A swap needs the join, and the result of either form is checked for its gain in the end.
    if (context.options.dualize() && context.costs.favoursSwap(after)) {
      return true;
    }
    // Each joined pair can take one equation with it, and a few of many cannot gain much.
    if (after.layout.cone.free() < LEAST_PART * after.equations()) {
      return false;
    }
    if (context.options.eliminateEquations()) {
      Deadline deadline =
          context.finishing.allowing(context.allowance(before, CostModel.Share.SEARCH));
      try {
        Elimination equations =
            FreeColumns.eliminate(FreeColumns.of(after), sofar.tolerance(), deadline);
        after = Substitution.of(sofar, equations, deadline).after;
      } catch (Deadline.Overspent fills) {
        return false;
      }
    }
    return CostModel.paysClearly(context.costs.of(before), context.costs.of(after));
  }
}
