package frlib4j.internal.workflow;

import frlib4j.internal.cost.CostModel;
import frlib4j.internal.cost.Profile;
import frlib4j.internal.face.Chain;
import frlib4j.internal.face.ExtendedRecovery;
import frlib4j.internal.face.Restriction;
import frlib4j.internal.io.Goal;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.presolve.Point;
import frlib4j.internal.presolve.Postsolved;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Progress;
import frlib4j.internal.presolve.Recovery;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.problem.Settings;
import frlib4j.internal.registry.Schedule;
import frlib4j.internal.solver.Backend;
import frlib4j.model.ExtendedDual;
import frlib4j.model.FrlibException;
import frlib4j.model.Options;
import frlib4j.model.Side;
import frlib4j.model.SideChoice;
import org.jspecify.annotations.Nullable;

/** Reduces, solves, recovers and judges. The front ends only translate arguments and results. */
public final class Workflow {
  private Workflow() {}

  public static Presolved presolve(Sdp sdp, Options options) {
    return presolve(sdp, options, Swapping.AS_ASKED);
  }

  public static Presolved presolve(Sdp sdp, Options options, Swapping swapping) {
    return presolve(sdp, options, swapping, Progress.NONE);
  }

  public static Presolved presolve(Sdp sdp, Options options, Swapping swapping, Progress progress) {
    Planner planner = planner(sdp, options, swapping, progress);
    return options.sideChoice() == SideChoice.GIVEN
        ? planner.on(options.side())
        : planner.onEitherSide();
  }

  /**
   * Reduces, and tells the listener in a few words what is going on. Where the goal states a side
   * and the options leave the choice, that side keeps its value.
   */
  public static Presolved presolve(Sdp sdp, Options options, Goal goal, Progress progress) {
    return goal.isStated() && options.sideChoice() != SideChoice.GIVEN
        ? planner(sdp, options, Swapping.AS_ASKED, progress).keepingValueOf(goal.side)
        : presolve(sdp, options, Swapping.AS_ASKED, progress);
  }

  private static Planner planner(Sdp sdp, Options options, Swapping swapping, Progress progress) {
    Choices.requireKnownPasses(options);
    return new Planner(asMeant(sdp, options), options, swapping, progress);
  }

  /** From here on, the option exact travels with the problem. */
  private static Sdp asMeant(Sdp sdp, Options options) {
    return options.exact() ? sdp.takenLiterally() : sdp;
  }

  /** Solves a presolved problem by the {@link Policy}, and returns the best attempt. */
  public static Attempt solve(Presolved presolved, SolveOptions options) {
    options.roster.requirePresent();
    boolean farOut =
        presolved.takesAFace()
            && centralSide(presolved.original, options) == presolved.side.other();
    return solve(
        farOut ? presolve(presolved.original, options.presolve, options) : presolved,
        options,
        new Solves(options));
  }

  private static Attempt solve(Presolved presolved, SolveOptions options, Solves solves) {
    return new Policy(presolved, options, solves)
        .run(chosen -> presolve(presolved.original, chosen, options));
  }

  private static Presolved presolve(Sdp sdp, Options chosen, SolveOptions options) {
    Options priced = chosen.withSolver(options.roster.profile().toString());
    Side central = chosen.sideChoice() == SideChoice.GIVEN ? null : centralSide(sdp, options);
    return central == null
        ? presolve(sdp, priced, Swapping.AS_ASKED, options.progress)
        : planner(sdp, priced, Swapping.AS_ASKED, options.progress).on(central);
  }

  /**
   * The side that is a feasibility problem, where the caller needs it. The other is then
   * homogeneous, and its face would solve this one by a certificate far out in the cone. Users want
   * a central point.
   */
  private static @Nullable Side centralSide(Sdp sdp, SolveOptions options) {
    Side side = sdp.hasObjective(Side.PRIMAL) ? Side.DUAL : Side.PRIMAL;
    return !sdp.hasObjective(side) && sdp.hasObjective(side.other()) && options.need.has(side)
        ? side
        : null;
  }

  /**
   * Presolves and solves one of many problems, without the searches that its like had no use for.
   */
  public static Attempt solve(Sdp sdp, SolveOptions options, Patterns memory) {
    options.roster.requirePresent();
    Solves solves = new Solves(options);
    long key = Patterns.key(sdp, options.presolve.withSolver(options.roster.profile().toString()));
    Presolved recalled =
        memory.recall(key, options.presolve, chosen -> presolve(sdp, chosen, options));
    Attempt quick = recalled == null ? null : new Policy(recalled, options, solves).once();
    if (quick != null && quick.answer.isBeyondDoubt(options.settings)) {
      return quick;
    }
    Presolved presolved = presolve(sdp, options.presolve, options);
    Attempt whole = solve(presolved, options, solves);
    // Where the first attempt does not do, the memory would only have it judged twice.
    if (whole.form == presolved && whole.answer.isBeyondDoubt(options.settings)) {
      memory.learn(key, options.presolve, presolved);
    } else {
      memory.forget(key);
    }
    return whole;
  }

  /**
   * Solves a problem as it is. The status is no better than the errors allow, and a ray has the
   * gain 1.
   */
  public static Claim solveAlone(
      Sdp sdp, Backend backend, Settings settings, Deadline deadline, Progress progress) {
    Claim claim = backend.solve(sdp, settings, deadline, progress::log);
    Answer answer = recover(Presolved.of(sdp, Side.PRIMAL, ""), claim, settings);
    Side infeasible = answer.infeasibleSide();
    Claim pair =
        infeasible == null
            ? claim
            : Claim.of(infeasible, new double[sdp.length(infeasible)], answer.ray, null);
    return new Claim(pair.x, pair.y, answer.status, claim.iterations);
  }

  /** Maps a solution of the reduced problem back, and judges it on the original. */
  public static Answer recover(Presolved presolved, Claim claim, double tolerance) {
    return recover(presolved, claim, Settings.DEFAULT.withTolerance(tolerance));
  }

  private static Answer recover(Presolved presolved, Claim claim, Settings settings) {
    return new Judge(presolved, new OtherSide(presolved), claim, settings).answer();
  }

  /**
   * The solution of the extended dual, from the reduced solution of the side that was not reduced.
   */
  public static ExtendedDual extendedDual(Presolved presolved, Claim claim) {
    Side other = presolved.reducedSide().other();
    double[] given = claim.point(other);
    int expected = presolved.problem.length(other);
    if (!claim.hasPointOf(presolved.problem, other) || !presolved.keepsSolutions()) {
      throw new FrlibException(
          "the extended dual needs a feasible reduced problem, and its "
              + Judge.name(other)
              + " of "
              + expected
              + " finite entries");
    }
    Postsolved reduced =
        new Postsolved(Point.ABSENT, Point.ABSENT, null).with(other, Point.of(given));
    Point back = presolved.undo(reduced, Tolerance.RECOVERY).point(presolved.side.other());
    if (back.isAbsent()) {
      throw new FrlibException(FrlibException.Kind.TOO_LARGE, back.reason);
    }
    Restriction restriction = presolved.restriction();
    return ExtendedRecovery.build(restriction.sdp, presolved.side, restriction.chain, back.start);
  }

  /** Whether the other side comes back whatever the solution. */
  public static boolean isRecoveryGuaranteed(Presolved presolved) {
    return presolved.keepsSolutions() && presolved.recovery(Deadline.NEVER) == Recovery.GUARANTEED;
  }

  /** The chain of faces alone, without a reduced problem. */
  public static Chain chain(Sdp sdp, Options options) {
    return Schedule.chain(
        asMeant(sdp, options), options, new CostModel(Profile.named(options.solver())));
  }
}
