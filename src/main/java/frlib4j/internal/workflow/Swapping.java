package frlib4j.internal.workflow;

import frlib4j.internal.cost.CostModel;
import frlib4j.internal.cost.Profile;
import frlib4j.internal.cost.Workload;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.names.PassList;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Progress;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.problem.Settings;
import frlib4j.internal.solver.BuiltIn;
import frlib4j.model.FrlibException;
import frlib4j.model.Options;
import frlib4j.model.Solution;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a caller can bear of a swap, after which a solver's status names the other side. */
public enum Swapping {
  /** It is made where the options allow it. Else a note tells what it would gain. */
  AS_ASKED,
  /**
   * The caller takes the solver's status for the original's. So a swap is made only where both
   * sides are seen to be feasible, by a quick solve of the swapped problem.
   */
  IF_SOLVABLE,
  /** The caller would misread the reduced problem's value too. */
  NEVER;

  /** A smaller gain is worth neither a note nor a trial. */
  private static final double LEAST_GAIN = 1.5;

  /** Nor is a swap that saves fewer seconds worth a note. */
  private static final double SECONDS_WORTH_TELLING = 0.5;

  boolean isTried(Options options) {
    return this != NEVER
        && (options.dualize() || (this == IF_SOLVABLE && options.passes().contains(PassList.ALL)));
  }

  /** Whether the caller may be given a swapped problem in place of another. */
  boolean allows(Presolved swapped, Presolved otherwise, Deadline deadline, Progress progress) {
    if (this != IF_SOLVABLE) {
      return true;
    }
    // The problem is then solved twice, and that must still be a gain.
    Sdp problem = swapped.problem;
    double twice =
        Workload.of(problem, Profile.BUILTIN).seconds() + swapped.costs.of(problem).seconds();
    Supplier<Claim> trial =
        () ->
            Workflow.solveAlone(problem, new BuiltIn(), Settings.DEFAULT, deadline, Progress.NONE);
    try {
      return LEAST_GAIN * twice < swapped.costs.of(otherwise.problem).seconds()
          && Solves.inHeap(progress, trial).status == Solution.Status.SOLVED;
    } catch (FrlibException refusal) {
      return false;
    }
  }

  /** A result, with a note where a swap that the options forbid would gain much. */
  Presolved withAdvice(Presolved kept, Options options, Supplier<@Nullable Presolved> swap) {
    if (this != AS_ASKED || isTried(options) || !options.passes().contains(PassList.ALL)) {
      return kept;
    }
    CostModel costs = kept.costs;
    double seconds = costs.of(kept.problem).seconds();
    Presolved swapped = kept.isInfeasible() || seconds < SECONDS_WORTH_TELLING ? null : swap.get();
    double gain = swapped == null ? 1 : costs.gain(kept.problem, swapped.problem);
    if (gain < LEAST_GAIN || seconds - seconds / gain < SECONDS_WORTH_TELLING) {
      return kept;
    }
    List<String> notes = new ArrayList<>(kept.notes);
    notes.add(
        "With the primal and the dual swapped, "
            + costs.profile.title
            + " is predicted to be "
            + new BigDecimal(gain).round(new MathContext(2)).toPlainString()
            + " times as fast. The option dualize allows that.");
    return kept.withNotes(notes);
  }
}
