package frlib4j.internal.passes.facial;

import frlib4j.internal.cost.CostModel;
import frlib4j.internal.face.Restriction;
import frlib4j.internal.face.Stop;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.presolve.Context;
import frlib4j.internal.presolve.Pass;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Transform;
import frlib4j.model.Approximation;
import frlib4j.model.Options;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A cheap search once other passes have changed the problem. A block form above all can turn a
 * dense certificate, which the first search missed, into a diagonal one.
 */
public final class LateFacialPass implements Pass {
  /** The ends of the first search after which a face may be left, and is wanted. */
  private static final Set<Stop> OPEN =
      EnumSet.of(Stop.EXHAUSTED, Stop.BUDGET, Stop.DENSITY, Stop.ROUNDED, Stop.DEFERRED);

  @Override
  public @Nullable Transform find(Presolved sofar, Context context) {
    Options given = context.options;
    Restriction first = sofar.restriction();
    if (!OPEN.contains(first.chain.stop)
        || sofar.provesEitherSideInfeasible()
        || given.approximation().matrixCount() > 0) {
      return null;
    }
    // Without a budget, auto runs only the linear searches, and that for single equations.
    boolean linear =
        Arrays.asList(Approximation.D, Approximation.DD).contains(given.approximation());
    Options options =
        Options.of(sofar.reducedSide(), linear ? given.approximation() : Approximation.AUTO)
            .withBudget(0)
            .withSide(given.sideChoice())
            .withMaxIterations(given.maxIterations() - first.steps())
            .withEliminateEquations(given.eliminateEquations())
            .withGuaranteeRecovery(given.guaranteeRecovery());
    Facial found = new FacialPass().find(sofar, context.with(options, context.costs));
    // A proof of infeasibility this late would rest on rounded data. The solver's ray will do.
    return found.helpsSolvers()
            && found.chain.farkas == null
            && found.face.tolerance == Tolerance.TIGHT
            && !CostModel.slows(context.costs.of(found.before), context.costs.of(found.after))
        ? found.asLate(true)
        : null;
  }
}
