package frlib4j.internal.workflow;

import frlib4j.internal.face.Chain;
import frlib4j.internal.face.ExtendedRecovery;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.passes.equations.Contradiction;
import frlib4j.internal.passes.facial.ChainSearch;
import frlib4j.internal.passes.facial.Facial;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.registry.Registry;
import frlib4j.internal.solver.Backend;
import frlib4j.model.ExtendedDual;
import frlib4j.model.FrlibException;
import frlib4j.model.Options;
import frlib4j.model.Side;
import frlib4j.model.SideChoice;
import frlib4j.model.Solution;
import java.util.function.Consumer;

/** Reduces, solves, recovers and judges. The front ends only translate arguments and results. */
public final class Workflow {
  private Workflow() {}

  public static Presolved presolve(Sdp sdp, Options options) {
    return presolve(sdp, options, text -> {});
  }

  /** Reduces, and tells the listener in a few words what is going on. */
  public static Presolved presolve(Sdp sdp, Options options, Consumer<String> progress) {
    Choices.requireKnownPasses(options);
    Deadline deadline = new Deadline(options.timeLimit());
    return options.sideChoice() == SideChoice.GIVEN
        ? Registry.pipeline(sdp, Registry.context(options, deadline, progress)).finish()
        : SideSearch.run(sdp, options, deadline, progress);
  }

  /** Solves and recovers. A side that the reduction proved infeasible does not reach the solver. */
  public static Answer solve(
      Presolved presolved, Backend backend, Deadline deadline, double tolerance) {
    OtherSide other = new OtherSide(presolved).started();
    Claim claim =
        presolved.isInfeasible()
            ? new Claim(new double[0], new double[0], null)
            : backend.solve(presolved.problem, deadline);
    return judge(presolved, other, claim, tolerance);
  }

  /** Solves a problem as it is. The status is no better than the errors allow; a ray is kept. */
  public static Solution solveAlone(Sdp sdp, Backend backend, Deadline deadline) {
    Claim claim = backend.solve(sdp, deadline);
    return new Solution(
        claim.x,
        claim.y,
        recover(Presolved.of(sdp, Side.PRIMAL, ""), claim, Tolerance.RECOVERY).status);
  }

  /** Maps a solution of the reduced problem back, and judges it on the original. */
  public static Answer recover(Presolved presolved, Claim claim, double tolerance) {
    return judge(presolved, new OtherSide(presolved), claim, tolerance);
  }

  private static Answer judge(Presolved presolved, OtherSide other, Claim claim, double tolerance) {
    if (!(tolerance >= 0)) {
      throw new FrlibException("the tolerance must be zero or more");
    }
    return new Judge(presolved, other, claim, tolerance).answer();
  }

  /**
   * The solution of the extended dual, from the reduced solution of the side that was not reduced.
   */
  public static ExtendedDual extendedDual(Presolved presolved, double[] given) {
    Side other = presolved.side.other();
    int expected = presolved.problem.length(other);
    if (given.length != expected
        || !Vectors.isFinite(given)
        || presolved.last(Contradiction.class) != null) {
      throw new FrlibException(
          "the extended dual needs a feasible reduced problem, and its "
              + Judge.name(other)
              + " of "
              + expected
              + " finite entries");
    }
    Facial facial = Facial.in(presolved);
    return ExtendedRecovery.build(
        facial.before,
        presolved.side,
        facial.chain,
        presolved.undo(other, given, Tolerance.RECOVERY).start);
  }

  /** Whether the other side comes back whatever the solution. */
  public static boolean isRecoveryGuaranteed(Presolved presolved) {
    return presolved.last(Contradiction.class) == null
        && Facial.in(presolved).isRecoveryGuaranteed(Deadline.NEVER);
  }

  /** The chain of faces alone, without a reduced problem. */
  public static Chain chain(Sdp sdp, Options options) {
    return new ChainSearch(
            sdp, Registry.context(options, new Deadline(options.timeLimit()), text -> {}))
        .run();
  }
}
