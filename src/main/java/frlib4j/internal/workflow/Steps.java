package frlib4j.internal.workflow;

import frlib4j.internal.cost.Profile;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.solver.Backend;
import frlib4j.internal.solver.Rescaled;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The attempts that may follow the first: each solver on each form, in its own order. */
final class Steps {
  /** Refinement is dense. It may take this long, or so many times as long as the first solve. */
  private static final double SECONDS_FOR_REFINING = 5;

  private static final double SOLVES_FOR_REFINING = 10;

  /** The form that is not reduced. */
  private final Presolved original;

  private final Presolved presolved;
  private final Roster roster;

  Steps(Presolved presolved, Roster roster) {
    this.presolved = presolved;
    this.roster = roster;
    original = presolved.isReduced() || presolved.isInfeasible() ? presolved.upTo(0) : presolved;
  }

  /**
   * All that can be tried after an unsure first attempt, in the order of their predicted times.
   *
   * @param further other reductions, which count if they take a face
   */
  List<Step> after(Backend first, List<Presolved> further) {
    List<Presolved> forms = new ArrayList<>();
    if (!presolved.isInfeasible()) {
      forms.add(presolved);
    }
    further.stream().filter(form -> form.takesAFace() && !form.isInfeasible()).forEach(forms::add);
    if (original != presolved) {
      forms.add(original);
    }
    List<Step> steps = new ArrayList<>();
    double bound =
        Math.max(SECONDS_FOR_REFINING, SOLVES_FOR_REFINING * new Step(presolved, first).seconds);
    for (Presolved form : forms) {
      for (Backend solver : roster.all(first, presolved.problem)) {
        // The built-in solver scales a problem by itself, so to it those two forms are one.
        boolean same =
            form != presolved
                && form == original
                && presolved.isOnlyScaled()
                && solver.profile() == Profile.BUILTIN;
        if (!same && (form != presolved || solver != first)) {
          steps.add(new Step(form, solver));
        }
      }
      Step refinement = refinement(form);
      if (refinement != null && refinement.form == form && refinement.seconds <= bound) {
        steps.add(refinement);
      }
    }
    // Only on its own face does the other side have a value that can be trusted. And where the
    // presolve has answered so far, the first solver's turn is still to come.
    steps.sort(
        Comparator.comparing((Step step) -> step.form.side == presolved.side)
            .thenComparing(step -> presolved.isInfeasible() && step.solver != first)
            .thenComparingDouble(step -> step.seconds));
    return steps;
  }

  /** A solver's next turn on the reduced problem, in the scales that its claim suggests. */
  Step rescaled(Backend solver, Claim said) {
    return new Step(presolved, new Rescaled(solver, said));
  }

  /**
   * The refinement that serves a form; null where the roster has none. A reduction may round, so it
   * is that of the original, unless the form has a face or is far cheaper.
   */
  @Nullable Step refinement(Presolved form) {
    Backend refining = roster.refining;
    if (refining == null) {
      return null;
    }
    Step own = new Step(form, refining);
    Step whole = new Step(original, refining);
    return form.takesAFace() || whole.seconds > 2 * own.seconds + Policy.SECONDS_UNNOTICED
        ? own
        : whole;
  }

  /** A solver on a form, with its predicted time. */
  final class Step {
    final Presolved form;
    final Backend solver;
    final double seconds;

    Step(Presolved form, Backend solver) {
      this.form = form;
      this.solver = solver;
      seconds = roster.seconds(solver, form.problem);
    }
  }
}
