package frlib4j;

import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Progress;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Limits;
import frlib4j.internal.problem.Settings;
import frlib4j.internal.solver.Backend;
import frlib4j.internal.solver.BuiltIn;
import frlib4j.internal.solver.ExternalSolver;
import frlib4j.internal.solver.MatlabSession;
import frlib4j.internal.workflow.Attempt;
import frlib4j.internal.workflow.Need;
import frlib4j.internal.workflow.Roster;
import frlib4j.internal.workflow.SolveOptions;
import frlib4j.internal.workflow.Workflow;
import frlib4j.model.FrlibException;
import frlib4j.model.Options;
import frlib4j.model.Solution;
import java.util.Collections;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A solver for semidefinite programs, with its settings. In {@link Reduction#solve} it goes first,
 * and the built-in one follows while the answer is unsure.
 */
public final class Solver {
  /** Null where the cost model chooses. */
  private final @Nullable Backend backend;

  private final Settings settings;
  private final double seconds;
  private final Progress progress;

  private Solver(@Nullable Backend backend, Settings settings, double seconds, Progress progress) {
    this.backend = backend;
    this.settings = settings;
    this.seconds = seconds;
    this.progress = progress;
  }

  private Solver(@Nullable Backend backend) {
    this(backend, Settings.DEFAULT, Double.POSITIVE_INFINITY, Progress.NONE);
  }

  /** The one that is predicted to be fastest, of the built-in one and CSDP or SDPA on the PATH. */
  public static Solver auto() {
    return new Solver(null);
  }

  /** An interior-point method for small and medium problems. */
  public static Solver builtIn() {
    return new Solver(new BuiltIn());
  }

  /** CSDP, by the name or the path of its program. */
  public static Solver csdp(String executable) {
    return new Solver(ExternalSolver.csdp(executable));
  }

  /** SDPA, by the name or the path of its program. */
  public static Solver sdpa(String executable) {
    return new Solver(ExternalSolver.sdpa(executable));
  }

  /**
   * SeDuMi in MATLAB.
   *
   * @param matlabRoot MATLAB's folder; empty to look at MATLAB_ROOT and the PATH
   * @param session the name of a shared session; empty to start a new one
   */
  public static Solver matlab(String matlabRoot, String session) {
    return new Solver(new MatlabSession(matlabRoot, session));
  }

  /** The same solver, which fails once a solve has taken this many seconds. */
  public Solver withTimeLimit(double limit) {
    return new Solver(backend, settings, limit, progress);
  }

  /** With the accuracy to aim at, as SeDuMi's {@code eps}: 1e-8 by default. */
  public Solver withEps(double eps) {
    return new Solver(backend, settings.withEps(eps), seconds, progress);
  }

  /** With the accuracy that is still almost solved, as SeDuMi's {@code bigeps}: 1e-3 by default. */
  public Solver withBigeps(double bigeps) {
    return new Solver(backend, settings.withBigeps(bigeps), seconds, progress);
  }

  /** With the most iterations of each attempt, as SeDuMi's {@code maxiter}: 150 by default. */
  public Solver withMaxiter(int maxiter) {
    return new Solver(backend, settings.withMaxiter(maxiter), seconds, progress);
  }

  /** With a listener that gets each line of the solvers' logs as it comes. */
  public Solver withLog(Consumer<String> listener) {
    Progress logging =
        new Progress() {
          @Override
          public void log(String line) {
            listener.accept(line);
          }
        };
    return new Solver(backend, settings, seconds, logging);
  }

  /**
   * Solves a problem as it is, in one attempt. The status is no better than the solution's DIMACS
   * errors allow.
   */
  public Solution solve(Problem problem) {
    Claim claim =
        interruptible(
            () ->
                Workflow.solveAlone(
                    problem.sdp,
                    roster().first(problem.sdp, progress),
                    settings,
                    new Deadline(seconds),
                    progress));
    return new Solution(claim.x, claim.y, Objects.requireNonNull(claim.status));
  }

  Attempt solve(Presolved presolved, Options options, Need need) {
    SolveOptions all =
        new SolveOptions(options, need, roster(), settings, new Deadline(seconds), progress);
    return interruptible(() -> Workflow.solve(presolved, all));
  }

  private Roster roster() {
    return backend == null
        ? Roster.auto(Collections.emptyList())
        : Roster.startingWith(backend, Collections.emptyList());
  }

  private static <T> T interruptible(Supplier<T> solve) {
    try {
      return Limits.inHeap(solve);
    } catch (CancellationException interrupted) {
      throw new FrlibException(FrlibException.Kind.SOLVER, "the solve was interrupted");
    }
  }
}
