package frlib4j.internal.cli;

import frlib4j.internal.cost.Profile;
import frlib4j.internal.formats.Formats;
import frlib4j.internal.io.Dialect;
import frlib4j.internal.io.ProblemFile;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Progress;
import frlib4j.internal.report.Json;
import frlib4j.internal.report.Summary;
import frlib4j.internal.report.Texts;
import frlib4j.internal.store.ReductionFile;
import frlib4j.internal.workflow.Choices;
import frlib4j.internal.workflow.Workflow;
import frlib4j.model.Options;
import frlib4j.model.Side;
import frlib4j.model.SideChoice;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One file that is read, reduced and perhaps written, with the time that each took. */
final class Job {
  final Path input;
  Presolved reduced;
  final Dialect dialect;
  final double reduceSeconds;

  /** The warnings on the input, which are among those of the reduction. */
  final List<String> inputWarnings;

  /** What to try where nothing was found. The files' warnings have no part in that. */
  private final String advice;

  private final double readSeconds;
  private double writeSeconds;

  private Job(
      Path input, ProblemFile file, Presolved reduced, double readSeconds, double reduceSeconds) {
    this.input = input;
    dialect = file.dialect;
    inputWarnings = file.warnings();
    advice = Summary.advice(reduced);
    this.reduced = warned(reduced, inputWarnings);
    this.readSeconds = readSeconds;
    this.reduceSeconds = reduceSeconds;
  }

  private static Presolved warned(Presolved reduced, List<String> warnings) {
    List<String> all = new ArrayList<>(reduced.notes);
    all.addAll(warnings);
    return reduced.withNotes(all);
  }

  /** Reads, and reduces for the solver that reads the output, or without one the input. */
  static Job run(
      Path input,
      @Nullable Path output,
      Arguments arguments,
      Options options,
      Terminal terminal,
      Progress progress) {
    Deadline clock = new Deadline(Double.POSITIVE_INFINITY);
    ProblemFile file = read(input, arguments, terminal);
    double readSeconds = clock.elapsed();
    Profile solver =
        output == null ? file.dialect.solver() : Formats.forOutput(output).solver(file.dialect);
    Presolved reduced =
        Workflow.presolve(file.sdp, Choices.orFor(solver, options), file.goal, progress);
    Side own = file.goal.side;
    if (file.goal.isStated()
        && own != reduced.side
        && options.sideChoice() == SideChoice.GIVEN
        && reduced.restriction().isProper()) {
      terminal.message(
          input
              + ": the file's problem is the "
              + own
              + ", and only --side "
              + own
              + " is sure to bring its solution back");
    }
    return new Job(input, file, reduced, readSeconds, clock.elapsed() - readSeconds);
  }

  /** Reads and reduces the command's first argument, with progress on a terminal. */
  static Job of(Arguments arguments, Options options, Terminal terminal) {
    try (TerminalProgress progress = new TerminalProgress(terminal, false)) {
      return run(
          arguments.path(0),
          arguments.has("-o") ? arguments.path("-o") : null,
          arguments,
          options,
          terminal,
          progress);
    }
  }

  static Arguments declareInput(Arguments arguments) {
    return declareReading(
        arguments.positional(
            "IN",
            "A MAT or Octave text file (SeDuMi, MOSEK, SDPT3), or an SDPA or CBF file; also"
                + " gzipped."));
  }

  /** The flags that {@link #read} heeds. */
  static Arguments declareReading(Arguments arguments) {
    return arguments
        .option("--variable", "NAME", "The problem to take where a file holds several.")
        .flag("--relax", "Read integer variables as continuous.");
  }

  static ProblemFile read(Path input, Arguments arguments, Terminal terminal) {
    String variable = arguments.text("--variable", "");
    ProblemFile file =
        arguments.has("--relax")
            ? Formats.readRelaxed(input, variable)
            : Formats.read(input, variable);
    for (String note : file.notes) {
      terminal.message(input + ": " + note);
    }
    return file;
  }

  /** The files that a command with these options reads. */
  static Path[] inputs(Arguments arguments) {
    return new Path[] {arguments.path(0), arguments.path("--approx-file")};
  }

  void write(Path output) {
    Deadline clock = new Deadline(Double.POSITIVE_INFINITY);
    reduced = warned(reduced, Formats.forOutput(output).warnings(output));
    ReductionFile.write(output, reduced, dialect);
    writeSeconds = clock.elapsed();
  }

  Json seconds() {
    return new Json()
        .put("read", rounded(readSeconds))
        .put("reduce", rounded(reduceSeconds))
        .put("write", rounded(writeSeconds));
  }

  static double rounded(double seconds) {
    return Math.rint(seconds * 1e6) / 1e6;
  }

  Json json() {
    return Summary.json(input.toString(), reduced).put("seconds", seconds());
  }

  /** The report, around a table of sizes with its remarks. */
  String text(Options options, String body) {
    return Texts.printable(input.toString())
        + ": "
        + Summary.headline(reduced, dialect.terms())
        + "\n"
        + body
        + (options.sideChoice() == SideChoice.GIVEN && !reduced.isReduced() ? advice : "")
        + "  seconds: read "
        + Texts.seconds(readSeconds)
        + ", reduce "
        + Texts.seconds(reduceSeconds)
        + ", write "
        + Texts.seconds(writeSeconds);
  }
}
