package frlib4j.internal.workflow;

import frlib4j.internal.cost.CostModel;
import frlib4j.internal.face.Chain;
import frlib4j.internal.linalg.Work;
import frlib4j.internal.names.PassList;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.registry.Schedule;
import frlib4j.model.Approximation;
import frlib4j.model.Options;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Whether the side that was not reduced has an interior, by a short search that runs at most once.
 * The search may show neither.
 */
final class OtherSide {
  /** The predicted seconds for a look beyond dd, which only small problems fit. */
  private static final double BUDGET = 0.02;

  private static final double SECONDS = 1;

  /** With fewer nonzeros the search is not worth a thread. */
  private static final int LARGE = 10_000;

  private final Presolved presolved;
  private @Nullable Supplier<Chain> answer;

  OtherSide(Presolved presolved) {
    this.presolved = presolved;
  }

  /** Starts the search, so that it runs beside a solver. */
  synchronized OtherSide started() {
    if (presolved.otherSide == null
        && !presolved.isInfeasible()
        && presolved.original.data.values.nonzeros() > LARGE) {
      answer = Work.start(this::search);
    }
    return this;
  }

  boolean lacksInterior() {
    return chain().deniesInterior();
  }

  boolean hasInterior() {
    return chain().provesInterior();
  }

  private synchronized Chain chain() {
    if (answer == null) {
      Chain found = presolved.otherSide != null ? presolved.otherSide : search();
      answer = () -> found;
    }
    return answer.get();
  }

  private Chain search() {
    return Schedule.chain(
        presolved.original,
        Options.of(presolved.side.other(), Approximation.AUTO)
            .withPasses(PassList.ALL)
            .withMaxIterations(0)
            .withBudget(BUDGET)
            .withTimeLimit(SECONDS),
        new CostModel(presolved.costs.profile, true));
  }
}
