package frlib4j.internal.cli;

import frlib4j.internal.formats.Formats;
import frlib4j.internal.io.ComplexDialect;
import frlib4j.internal.io.Format;
import frlib4j.internal.io.Goal;
import frlib4j.internal.io.Output;
import frlib4j.internal.io.ProblemFile;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.report.Json;
import frlib4j.internal.report.Texts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code frlib convert}. */
final class ConvertCommand implements Command {
  @Override
  public void declare(Arguments arguments) {
    Job.declareInput(arguments)
        .positional(
            "OUT",
            "An SDPA file (.dat-s), a CBF file (.cbf), or else SeDuMi's MAT file; .gz compresses.");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    Path input = arguments.path(0);
    Path output = arguments.path(1);
    Output.requireWritable(output, input);
    Format format = Formats.forOutput(output);
    ProblemFile file = Job.read(input, arguments, terminal);
    Formats.write(output, file);
    List<String> warnings = new ArrayList<>(file.warnings());
    warnings.addAll(format.warnings(output));
    terminal.warn(input, warnings);
    if (!format.equals(Formats.CBF) && !file.goal.hasSameValues(Goal.PLAIN)) {
      terminal.message(
          "this format has no sense and no constant: the input's objective is "
              + file.goal.constant
              + (file.goal.sign > 0 ? " plus" : " minus")
              + " the output's, in SeDuMi's convention");
    }
    Layout layout = file.sdp.layout;
    if (format.equals(Formats.SDPA) && layout.scalars > layout.cone.nonneg()) {
      terminal.message(
          "SDPA has no free variables or second-order cones, so they were rewritten: y is the same,"
              + " x is not");
    }
    if (file.dialect instanceof ComplexDialect && !format.equals(Formats.MAT)) {
      terminal.message(
          "this format is real, so each Hermitian block H was written as [Re H, -Im H; Im H, Re H]"
              + " / 2");
    }
    terminal.result(
        arguments.has("--json")
            ? new Json()
                .put("file", input.toString())
                .put("status", "unchanged")
                .put("output", output.toString())
                .putTexts("warnings", warnings)
                .toString()
            : "wrote " + Texts.printable(output.toString()));
    return DONE;
  }
}
