package frlib4j.internal.workflow;

import frlib4j.internal.cost.Profile;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Progress;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Limits;
import frlib4j.internal.problem.Scaling;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.solver.Backend;
import frlib4j.model.Solution;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hands the problems of one call to solvers, and not the same one twice in a row. */
final class Solves {
  private final SolveOptions options;
  private @Nullable Backend lastSolver;
  private @Nullable Sdp lastProblem;
  private @Nullable Claim lastClaim;

  Solves(SolveOptions options) {
    this.options = options;
  }

  /** What a solver says of a form's problem. */
  Claim of(Presolved form, Backend solver) {
    if (lastClaim == null
        || lastProblem == null
        || solver != lastSolver
        || !form.problem.isSameAs(lastProblem)) {
      Claim claim = solve(form, solver);
      lastClaim =
          new Claim(claim.x, claim.y, status(claim, form.problem), claim.iterations, claim.end);
      lastProblem = form.problem;
      lastSolver = solver;
    }
    return lastClaim;
  }

  /** A solver that tells no status claims to have solved it. But half a pair solves nothing. */
  private static Solution.Status status(Claim claim, Sdp sdp) {
    if (Claim.infeasibleSide(claim.status) == null && !claim.isPairOf(sdp)) {
      return Solution.Status.FAILED;
    }
    return claim.status == null ? Solution.Status.SOLVED : claim.status;
  }

  private Claim solve(Presolved form, Backend solver) {
    options.progress.activity("solving with " + solver.name());
    options.progress.log("frlib: " + Attempt.describe(solver.manner(), form));
    Transform last =
        form.transforms.isEmpty() ? null : form.transforms.get(form.transforms.size() - 1);
    Scaling units = last == null || solver.profile() != Profile.BUILTIN ? null : last.units();
    return last == null || units == null
        ? solve(withoutResidue(form), solver)
        // The built-in solver takes the same scales by itself, and then minds the user's too.
        : units.apply(last.before.layout, solve(last.before, solver));
  }

  private Claim solve(Sdp problem, Backend solver) {
    return inHeap(
        options.progress,
        () ->
            solver.solveInItsCones(
                problem, options.settings, options.deadline, options.progress::log));
  }

  /**
   * A solve that the work can go on without. Running out of heap is then a refusal like any other,
   * unless the listener can get a larger one.
   */
  static Claim inHeap(Progress progress, Supplier<Claim> solve) {
    try {
      return solve.get();
    } catch (OutOfMemoryError full) {
      progress.shortOfHeap();
      throw Limits.outOfHeap();
    }
  }

  /**
   * Some solvers would enforce a constraint that is all residue. The verdict tells if it is missed.
   */
  private static Sdp withoutResidue(Presolved form) {
    // The user's own problem must have had one, and not have been taken literally.
    return form.original.withoutResidue() == form.original
        ? form.problem
        : form.problem.withoutResidue();
  }
}
