package frlib4j.internal.cli;

import frlib4j.internal.formats.SolutionFile;
import frlib4j.internal.io.Dialect;
import frlib4j.internal.io.Output;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.report.Summary;
import frlib4j.internal.report.Texts;
import frlib4j.internal.store.ReductionFile;
import frlib4j.internal.store.Stored;
import frlib4j.internal.values.ExtendedDualCodec;
import frlib4j.internal.values.Struct;
import frlib4j.internal.workflow.Answer;
import frlib4j.internal.workflow.Workflow;
import java.nio.file.Path;
import java.util.Collections;

/** {@code frlib recover}. */
final class RecoverCommand implements Command {
  @Override
  public void declare(Arguments arguments) {
    arguments
        .positional("OUT", "The output of reduce.")
        .positional(
            "SOLUTION",
            "A MAT file with x and y, MOSEK's res or SDPT3's X and y; or a file of CSDP or SDPA.")
        .output("FILE", true, "The MAT file for x, y and ok of the original.")
        .flag("--extended", "Also write the solution of the extended dual.");
    AnswerReport.declareTolerance(arguments);
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    Path stored = arguments.path(0);
    Path output = arguments.path("-o");
    SolutionFile.requireWritable(output, stored, ReductionFile.matFile(stored), arguments.path(1));
    double tolerance = AnswerReport.tolerance(arguments);
    Stored reduction = ReductionFile.read(stored);
    Presolved reduced = reduction.presolved;
    Dialect dialect = reduction.dialect;
    Claim claim = SolutionFile.read(arguments.path(1), reduced.problem, dialect);
    Answer answer = Workflow.recover(reduced, claim, tolerance);
    Struct variables = answer.variables(dialect);
    if (arguments.has("--extended")) {
      variables.put("extended", ExtendedDualCodec.encode(Workflow.extendedDual(reduced, claim)));
    }
    Output.write(output, variables);
    terminal.result(
        arguments.has("--json")
            ? AnswerReport.json(Summary.json(stored.toString(), reduced), reduced, dialect, answer)
                .toString()
            : Texts.printable(output.toString())
                + ": "
                + AnswerReport.result(dialect, answer)
                + AnswerReport.details(reduced, dialect, answer)
                + AnswerReport.warnings(Collections.emptyList(), answer));
    return AnswerReport.exitCode(answer);
  }
}
