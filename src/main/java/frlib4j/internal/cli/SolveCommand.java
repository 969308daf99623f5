package frlib4j.internal.cli;

import frlib4j.internal.formats.SolutionFile;
import frlib4j.internal.io.Output;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.problem.Settings;
import frlib4j.internal.report.Summary;
import frlib4j.internal.report.Texts;
import frlib4j.internal.solver.Backend;
import frlib4j.internal.solver.BuiltIn;
import frlib4j.internal.solver.ExternalSolver;
import frlib4j.internal.solver.MatlabSession;
import frlib4j.internal.workflow.Answer;
import frlib4j.internal.workflow.Attempt;
import frlib4j.internal.workflow.Need;
import frlib4j.internal.workflow.Roster;
import frlib4j.internal.workflow.SolveOptions;
import frlib4j.internal.workflow.Workflow;
import frlib4j.model.FrlibException;
import frlib4j.model.Options;
import java.util.Collections;

/** {@code frlib solve}. */
final class SolveCommand implements Command {
  @Override
  public void declare(Arguments arguments) {
    OptionFlags.SOLVE
        .declare(
            Job.declareInput(arguments)
                .output("FILE", false, "The MAT file for x, y and ok of the original."))
        .option(
            "--solver",
            "NAME",
            "The one that goes first: auto (the default), builtin, csdp, sdpa or matlab.")
        .option("--solver-path", "PATH", "The program csdp or sdpa, or MATLAB's folder.")
        .option("--matlab-session", "NAME", "Use this shared MATLAB session, not a new one.")
        .option(
            "--solver-time-limit",
            "SECONDS",
            "Stop the solver then, and fail (default: --time-limit).")
        .option("--eps", "EPS", "The accuracy that the solver aims at (default 1e-8).")
        .option("--bigeps", "EPS", "The accuracy that is still almost solved (default 1e-3).")
        .option("--maxiter", "N", "The solver's most iterations (default 150).")
        .flag("--log", "Print the solver's iterations, as a long solve does at a terminal.");
    AnswerReport.declareTolerance(arguments);
  }

  private static Backend backend(String name, Arguments arguments) {
    switch (name) {
      case "builtin":
        return new BuiltIn();
      case "csdp":
        return ExternalSolver.csdp(arguments.text("--solver-path", name));
      case "sdpa":
        return ExternalSolver.sdpa(arguments.text("--solver-path", name));
      case "matlab":
        return new MatlabSession(
            arguments.text("--solver-path", ""), arguments.text("--matlab-session", ""));
      default:
        throw new FrlibException(
            "unknown solver '" + name + "': use auto, builtin, csdp, sdpa or matlab");
    }
  }

  private static Settings settings(Arguments arguments) {
    Settings usual = Settings.DEFAULT;
    return usual
        .withEps(arguments.number("--eps", usual.eps))
        .withBigeps(arguments.number("--bigeps", usual.bigeps))
        .withMaxiter(arguments.integer("--maxiter", 1, usual.maxiter))
        .withTolerance(AnswerReport.tolerance(arguments));
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    String name = arguments.text("--solver", "auto");
    Roster roster =
        name.equals("auto")
            ? Roster.auto(Collections.emptyList())
            : Roster.startingWith(backend(name, arguments), Collections.emptyList());
    Settings settings = settings(arguments);
    double limit =
        arguments.number(
            "--solver-time-limit", arguments.number("--time-limit", Double.POSITIVE_INFINITY));
    if (arguments.has("-o")) {
      SolutionFile.requireWritable(arguments.path("-o"), Job.inputs(arguments));
    }
    Options options = OptionFlags.SOLVE.read(arguments).withSolver(roster.profile().toString());
    Job job = Job.of(arguments, options, terminal);
    Deadline clock = new Deadline(limit);
    Attempt best;
    try (TerminalProgress progress = new TerminalProgress(terminal, arguments.has("--log"))) {
      Need need = Need.of(options, job.dialect.goal());
      best =
          Workflow.solve(
              job.reduced, new SolveOptions(options, need, roster, settings, clock, progress));
    }
    Answer answer = best.answer;
    // The report is of the reduction that gave the answer, which can have another face.
    boolean another = answer.side() != job.reduced.side || best.form.takesAFace();
    job.reduced = another ? best.form : job.reduced;
    Presolved reduced = job.reduced;
    double seconds = clock.elapsed();
    double distance = answer.distanceToFace();
    if (arguments.has("-o")) {
      Output.write(arguments.path("-o"), answer.variables(job.dialect));
    }
    if (arguments.has("--json")) {
      terminal.result(
          AnswerReport.json(
                  job.json()
                      .put("seconds", job.seconds().put("solve", Job.rounded(seconds)))
                      .put("solver", best.solver)
                      .put("solverIterations", best.claim.iterations),
                  reduced,
                  job.dialect,
                  answer)
              .put("distanceToFace", distance)
              .toString());
    } else {
      terminal.result(
          job.text(options, Summary.overview(reduced, options.sideChoice()))
              + ", solve "
              + Texts.seconds(seconds)
              + "\nresult: "
              + AnswerReport.result(job.dialect, answer)
              + (best.form.isInfeasible() ? "" : " (" + best.solver + ")")
              + AnswerReport.details(reduced, job.dialect, answer)
              + (Double.isNaN(distance) ? "" : "\n  distance to the face: " + Texts.error(distance))
              + AnswerReport.warnings(reduced.notes, answer));
    }
    return AnswerReport.exitCode(answer);
  }
}
