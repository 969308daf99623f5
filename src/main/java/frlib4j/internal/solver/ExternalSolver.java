package frlib4j.internal.solver;

import frlib4j.internal.formats.Formats;
import frlib4j.internal.formats.SolutionFile;
import frlib4j.internal.io.Output;
import frlib4j.internal.io.ProblemFile;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Sdp;
import frlib4j.model.FrlibException;
import frlib4j.model.Solution;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** CSDP or SDPA, run as a program on an SDPA file. */
public final class ExternalSolver implements Backend {
  /** SDPA's default parameters, except that it prints all digits. It reads them by position. */
  private static final String SDPA_PARAMETERS =
      String.join(
          "\n",
          "100 iterations",
          "1.0E-7 gap",
          "1.0E2 starting scale",
          "2.0 search region",
          "-1.0E25 lower bound",
          "1.0E25 upper bound",
          "0.1 centring when feasible",
          "0.2 centring when infeasible",
          "0.9 step fraction",
          "1.0E-7 feasibility",
          "%+.17e xVec",
          "NOPRINT xMat",
          "%+.17e yMat",
          "%+.17e information",
          "");

  /** What CSDP's exit codes mean; the higher ones, up to 9, are failures to converge. */
  private static final Solution.Status[] CSDP_CODES = {
    Solution.Status.SOLVED,
    Solution.Status.PRIMAL_INFEASIBLE,
    Solution.Status.DUAL_INFEASIBLE,
    Solution.Status.ALMOST_SOLVED
  };

  private final boolean csdp;
  private final String executable;

  private ExternalSolver(boolean csdp, String executable) {
    this.csdp = csdp;
    // The program runs in another folder, so a relative path must be resolved now.
    this.executable =
        new File(executable).getParent() == null
            ? executable
            : new File(executable).getAbsolutePath();
  }

  public static Backend csdp(String executable) {
    return new ExternalSolver(true, executable);
  }

  public static Backend sdpa(String executable) {
    return new ExternalSolver(false, executable);
  }

  @Override
  public Claim solve(Sdp sdp, Deadline deadline) {
    try (Scratch scratch = new Scratch()) {
      Formats.write(scratch.folder.resolve("problem.dat-s"), ProblemFile.of(sdp));
      Output.write(scratch.folder.resolve("parameters"), SDPA_PARAMETERS);
      Path log = scratch.folder.resolve("log");
      ProcessBuilder command =
          csdp
              ? new ProcessBuilder(executable, "problem.dat-s", "solution")
              : new ProcessBuilder(
                  executable, "-ds", "problem.dat-s", "-o", "solution", "-p", "parameters");
      int code =
          run(
              command
                  .directory(scratch.folder.toFile())
                  .redirectErrorStream(true)
                  .redirectOutput(log.toFile()),
              deadline);
      if (code < 0 || code > (csdp ? 9 : 0)) {
        throw crashed("it ended with the exit code " + code, log);
      }
      Claim solution;
      try {
        solution = SolutionFile.read(scratch.folder.resolve("solution"), sdp);
      } catch (FrlibException e) {
        throw crashed("it left no readable solution", log);
      }
      return csdp
          ? new Claim(
              solution.x,
              solution.y,
              code < CSDP_CODES.length ? CSDP_CODES[code] : Solution.Status.FAILED)
          : solution;
    }
  }

  private int run(ProcessBuilder command, Deadline deadline) {
    Process process;
    try {
      process = command.start();
    } catch (IOException e) {
      throw new FrlibException(
          FrlibException.Kind.SOLVER,
          "the solver '"
              + executable
              + "' was not found or cannot be run; install it (on Debian, "
              + (csdp ? "coinor-csdp" : "sdpa")
              + ") or give its path with --solver-path");
    }
    try {
      if (!process.waitFor(milliseconds(deadline), TimeUnit.MILLISECONDS)) {
        throw Backend.timedOut(executable);
      }
      return process.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new FrlibException(FrlibException.Kind.SOLVER, executable + " was interrupted");
    } finally {
      process.destroyForcibly();
    }
  }

  /** The time that is left, or a century where there is no limit. */
  static long milliseconds(Deadline deadline) {
    return (long) (1000 * Math.min(3e9, deadline.remaining()));
  }

  private FrlibException crashed(String how, Path log) {
    String last;
    try {
      last = new String(Files.readAllBytes(log), StandardCharsets.UTF_8).trim();
    } catch (IOException e) {
      last = "";
    }
    return new FrlibException(
        FrlibException.Kind.SOLVER,
        "the solver '"
            + executable
            + "' crashed: "
            + how
            + (last.isEmpty()
                ? ""
                : "; its last words: " + last.substring(last.lastIndexOf('\n') + 1)));
  }
}
