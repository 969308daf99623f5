package frlib4j.internal.workflow;

import frlib4j.internal.cost.Profile;
import frlib4j.internal.face.Stop;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Complementarity;
import frlib4j.internal.problem.Errors;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.problem.Settings;
import frlib4j.internal.solver.Backend;
import frlib4j.internal.solver.Rescaled;
import frlib4j.internal.workflow.Steps.Step;
import frlib4j.model.FrlibException;
import frlib4j.model.Options;
import frlib4j.model.Side;
import frlib4j.model.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one solve policy, for every front end: which solver gets which form of the problem, and when
 * to stop.
 *
 * <p>The first attempt gives the reduced problem to the {@link Roster}'s first solver. While the
 * best answer is unsure, the other {@link Steps} follow. Each is judged on the original by {@link
 * Judge}, and weighed against the earlier ones by {@link Findings}. A sure answer is refined only
 * on suspicion, or for its last digits.
 */
final class Policy {
  /** An answer that is solved already is given its last digit only if that takes no longer. */
  static final double SECONDS_UNNOTICED = 0.05;

  /** One that has passed, and may yet be false, is tested for this long. */
  private static final double SECONDS_FOR_SUSPICION = 0.5;

  /** One that is of use already is improved for this long, or for as long as it took. */
  private static final double SECONDS_FOR_POLISH = 1;

  /** A face that was declined may take this many times as long. */
  private static final double SOLVES_FOR_A_FACE = 10;

  private final Presolved presolved;
  private final SolveOptions options;
  private final Solves solves;
  private final Steps steps;
  private final OtherSide otherSide;
  private final Findings findings;

  /** A sentence on each attempt, in turn. */
  private final List<String> history = new ArrayList<>();

  /** No step is taken twice. */
  private final List<Step> taken = new ArrayList<>();

  private @Nullable FrlibException firstFailure;

  /** The predicted seconds that are left for polish. */
  private double polish;

  Policy(Presolved presolved, SolveOptions options, Solves solves) {
    this.presolved = presolved;
    this.options = options;
    this.solves = solves;
    options.roster.reuse(presolved.costs);
    steps = new Steps(presolved, options.roster);
    otherSide = new OtherSide(presolved).started();
    findings = new Findings(presolved.original, options.need, options.settings);
  }

  /** The first attempt alone, where its answer needs no other; else null. */
  @Nullable Attempt once() {
    attempt(presolved, first());
    return isSure(findings.best()) && secondOpinion() == null ? result() : null;
  }

  /**
   * The best attempt. Where none has ended, it throws the first failure.
   *
   * @param reduce presolves the original anew
   */
  Attempt run(Function<Options, Presolved> reduce) {
    Backend first = first();
    Claim said = attempt(presolved, first);
    goOn(presolved, first, said);
    List<Presolved> further = new ArrayList<>();
    Presolved spared = isSure(findings.best()) ? null : sparedFace(reduce);
    if (spared != null) {
      // A lack of interior is the likeliest cause, and nothing else cures it.
      Step onFace = steps.new Step(spared, first);
      polish += Math.min(onFace.seconds, SOLVES_FOR_A_FACE * polish);
      goOn(spared, first, takeIfUnsure(onFace));
      further.add(spared);
    }
    // The built-in solver's accuracy hardly depends on diagonal scales, and it has refinement.
    if (said != null && first.profile() != Profile.BUILTIN && !presolved.isInfeasible()) {
      Claim again = takeIfUnsure(steps.rescaled(first, said));
      if (again != null && Rescaled.suggestsScales(again, presolved.problem)) {
        takeIfUnsure(steps.rescaled(first, again));
      }
    }
    if (!isSure(findings.best())) {
      if (mayNeedOtherFace() && (spared == null || spared.side == presolved.side)) {
        further.add(reduce.apply(options.presolve.withSide(presolved.side.other())));
      }
      for (Step step : steps.after(first, further)) {
        goOn(step.form, step.solver, takeIfUnsure(step));
      }
    }
    Step second = secondOpinion();
    if (second != null) {
      take(second);
    }
    return result();
  }

  /** The face that the presolve has declined as too dense, or missed in its haste; or null. */
  private @Nullable Presolved sparedFace(Function<Options, Presolved> reduce) {
    boolean spared =
        Stream.of(presolved.restriction().chain, presolved.otherSide)
            .filter(Objects::nonNull)
            .map(chain -> chain.stop)
            .anyMatch(
                stop -> stop == Stop.DENSITY || (stop == Stop.BUDGET && presolved.costs.hasty));
    if (!spared || presolved.isInfeasible() || options.presolve.allowDense()) {
      return null;
    }
    Presolved thorough = reduce.apply(options.presolve.withAllowDense(true));
    int known = thorough.side == presolved.side ? presolved.restriction().steps() : 0;
    // A face that is known only to a solver's accuracy would not make the answer sure.
    return thorough.tolerance() == Tolerance.TIGHT
            && (thorough.isInfeasible() || thorough.restriction().steps() > known)
        ? thorough
        : null;
  }

  private Backend first() {
    Backend first = options.roster.first(presolved.problem, options.progress);
    polish = Math.max(SECONDS_FOR_POLISH, options.roster.seconds(first, presolved.problem));
    return first;
  }

  /** A solver that was content with an unsure answer has stopped too soon. */
  private void goOn(Presolved form, Backend solver, @Nullable Claim said) {
    Backend further = solver.tightened();
    if (further != null && said != null && said.status == Solution.Status.SOLVED) {
      takeIfUnsure(steps.new Step(form, further));
    }
  }

  /** Returns the solver's claim, or null where the step is left out or the solver gives up. */
  private @Nullable Claim takeIfUnsure(Step step) {
    Attempt best = findings.best();
    boolean settled = step.form.takesAFace() && findings.isSolvedOn(step.form.side);
    if (isSure(best) || settled || isTaken(step) || (isOfUse(best) && step.seconds > polish)) {
      return null;
    }
    polish -= isOfUse(best) ? step.seconds : 0;
    return take(step);
  }

  /** The refinement of a sure answer, where there is a ground for it and it is quick; else null. */
  private @Nullable Step secondOpinion() {
    Attempt best = findings.best();
    if (best == null || !isSure(best) || best.form.isInfeasible() || options.settings.isLoose()) {
      return null;
    }
    Step step =
        steps.refinement(
            presolved.takesAFace() || presolved.isInfeasible() ? best.form : presolved);
    if (step == null || isTaken(step)) {
      return null;
    }
    boolean rough = best.answer.isSolved() && !best.answer.isPolished(options.settings);
    if (rough && step.seconds <= (options.settings.isTight() ? polish : SECONDS_UNNOTICED)) {
      return step;
    }
    return step.seconds <= SECONDS_FOR_SUSPICION
            && (findings.disagreeWith(best)
                || best.isSuspect()
                || Complementarity.isUndecided(best.form.problem, best.claim))
        ? step
        : null;
  }

  private @Nullable Claim take(Step step) {
    Roster roster = options.roster;
    if (options.deadline.remaining() <= 0
        || !roster.admits(step.solver, step.form.problem, options.progress)) {
      return null;
    }
    taken.add(step);
    return attempt(step.form, step.solver);
  }

  private boolean isTaken(Step step) {
    return taken.stream().anyMatch(old -> old.form == step.form && old.solver == step.solver);
  }

  private boolean isSure(@Nullable Attempt attempt) {
    if (attempt == null) {
      return false;
    }
    Answer answer = attempt.answer;
    return answer.isInfeasible()
        ? answer.ray.length > 0
        : answer.isSolved() && !lacksANeededSide(answer);
  }

  /** A side that only the heap keeps away is not sought further, as no attempt can help that. */
  private boolean lacksANeededSide(Answer answer) {
    Side other = answer.side().other();
    return options.need.has(other)
        && answer.point(other).isLost()
        && answer.point(other).start.length > 0;
  }

  /** Whether the caller would rather have this answer than wait long for a better one. */
  private boolean isOfUse(@Nullable Attempt best) {
    if (best == null) {
      return false;
    }
    Side infeasible = best.answer.infeasibleSide();
    if (infeasible != null) {
      // The ray is a vector of the other side.
      return !options.need.has(infeasible.other());
    }
    // A caller who lowers the iteration limit wants the solve to end there.
    int limit = options.settings.maxiter;
    return best.answer.status != Solution.Status.FAILED
        || (limit < Settings.DEFAULT.maxiter && best.claim.iterations >= limit);
  }

  /** Whether the caller may be after the other side, and that has no interior either. */
  private boolean mayNeedOtherFace() {
    Side other = presolved.side.other();
    boolean wanted =
        presolved.isInfeasible()
            ? !options.need.asksAbout(presolved.side, presolved.original)
            : presolved.takesAFace() && options.need.asksAbout(other, presolved.original);
    return wanted && otherSide.lacksInterior();
  }

  /** Returns what the solver said, or null where it gave up. */
  private @Nullable Claim attempt(Presolved form, Backend solver) {
    OtherSide beside = form.side == presolved.side ? otherSide : new OtherSide(form);
    String what = Attempt.describe(solver.manner(), form);
    try {
      Claim claim =
          form.isInfeasible()
              ? new Claim(new double[0], new double[0], Solution.Status.FAILED)
              : solves.of(form, solver);
      Judge judge = new Judge(form, beside, claim, options.settings);
      Answer answer = judge.answer();
      String name = form.isInfeasible() ? Attempt.NO_SOLVER : solver.name();
      Attempt attempt = new Attempt(form, name, solver == options.roster.refining, claim, answer);
      Answer weighed =
          form.takesAFace() && answer.hasPoint(form.side)
              ? addOnFace(attempt, new LostSide(attempt, judge, beside, options.settings))
              : findings.add(attempt);
      if (!form.isInfeasible()) {
        history.add(what + " gave '" + weighed.status + "'");
      }
      return claim;
    } catch (FrlibException failure) {
      firstFailure = firstFailure == null ? failure : firstFailure;
      history.add(what + " gave up (" + failure.getMessage() + ")");
      return null;
    }
  }

  /** On a face one side can be solved, and the other still be lost or inaccurate. */
  private Answer addOnFace(Attempt attempt, LostSide lost) {
    if (isSure(attempt)) {
      return findings.addOnFace(attempt, Solution.Status.SOLVED, 0);
    }
    Errors reduced = Errors.of(attempt.form.problem, attempt.claim.x, attempt.claim.y);
    double error =
        reduced.hasBothSides()
            ? Math.max(
                Math.max(reduced.worst(), attempt.answer.estimate.worst()),
                attempt.answer.errors.relativeMiss(attempt.form.side))
            : Double.NaN;
    Solution.Status status = Answer.worse(options.settings.status(error), attempt.claim.status);
    Answer pair =
        status == Solution.Status.SOLVED
            ? lost.pair(this::interiorPoint)
            : lacksANeededSide(attempt.answer) ? lost.asItIs() : attempt.answer;
    return findings.addOnFace(attempt.with(pair), status, error);
  }

  private @Nullable Claim interiorPoint(Sdp withoutObjective) {
    Roster roster = options.roster;
    try {
      return roster.admits(roster.builtIn, withoutObjective, options.progress)
          ? Solves.inHeap(
              options.progress, () -> roster.builtIn.solve(withoutObjective, options.deadline))
          : null;
    } catch (FrlibException refusal) {
      return null;
    }
  }

  private Attempt result() {
    Attempt best = findings.best();
    if (best == null) {
      throw Objects.requireNonNull(firstFailure);
    }
    Side barely = findings.refinements.infeasible;
    if (barely != null && !best.answer.isSolved() && !best.answer.isInfeasible()) {
      best = best.withBarelyInfeasible(barely);
    }
    Answer answer = best.answer;
    if (!best.isPresolved() && best.form != presolved) {
      answer = answer.of(presolved);
      if (presolved.takesAFace() && !presolved.isInfeasible() && !answer.isInfeasible()) {
        answer = answer.withWarning(Answer.withoutInterior(presolved.side));
      }
    }
    if (!isSure(best) && !answer.isInfeasible()) {
      answer = answer.withWarnings(Diagnosis.of(presolved.original, answer));
    }
    if (history.size() > 1) {
      answer = answer.withWarning("It took several attempts: " + String.join("; ", history) + ".");
    }
    return best.with(answer);
  }
}
