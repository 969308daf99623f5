package frlib4j.internal.cli;

import frlib4j.internal.problem.Limits;
import frlib4j.internal.report.Json;
import frlib4j.internal.report.Texts;
import frlib4j.model.FrlibException;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;

/** The entry point of {@code frlib}. */
public final class Main {
  private static final String[][] COMMANDS = {
    {
      "presolve", "Make a problem smaller by every pass: faces, symmetry, splitting, cheaper forms."
    },
    {"reduce", "Reduce one side of a problem to a smaller face."},
    {"recover", "Map a reduced problem's solution back to the original."},
    {"solve", "Reduce, solve, recover, and report the errors on the original."},
    {"verify", "Check a stored reduction again."},
    {"info", "Print a problem's sizes, and which side fails strict feasibility."},
    {"convert", "Write a problem in another format."},
    {"batch", "Reduce each problem in a folder."},
    {"merge", "Join the summaries of a batch that ran in shards."}
  };

  private Main() {}

  public static void main(String[] words) {

    // The launcher can tell whether standard error is a terminal, which Java cannot.
    System.exit(
        run(words, System.out, System.err, System.getenv(), Boolean.getBoolean("frlib.terminal")));
  }

  /** Runs a command, and returns its exit code. */
  public static int run(
      String[] words,
      PrintStream out,
      PrintStream err,
      Map<String, String> environment,
      boolean interactive) {
    String name = words.length == 0 ? "" : words[0];
    if (name.equals("--version") || name.equals("-V")) {
      out.println("frlib4j " + Main.class.getPackage().getImplementationVersion());
      return Command.DONE;
    }
    if (name.equals("help") && words.length > 1) {
      return run(new String[] {words[1], "--help"}, out, err, environment, interactive);
    }
    Terminal terminal = new Terminal(out, err, environment, interactive);
    for (String[] command : COMMANDS) {
      if (command[0].equals(name)) {
        return run(
            command(name),
            new Arguments(name, command[1]),
            Arrays.copyOfRange(words, 1, words.length),
            terminal);
      }
    }
    boolean asked = name.equals("--help") || name.equals("-h") || name.equals("help");
    if (!asked && !name.isEmpty()) {
      terminal.message("unknown command '" + name + "'");
    }
    (asked ? out : err)
        .print(
            "Usage: frlib COMMAND [ARGUMENTS]\n"
                + "A presolver and solver for semidefinite programs.\n\n"
                + Texts.table(Arrays.asList(COMMANDS))
                + "\n'frlib COMMAND --help' lists a command's arguments.\n");
    return asked ? Command.DONE : Command.BAD_INPUT;
  }

  private static Command command(String name) {
    switch (name) {
      case "reduce":
        return new ReduceCommand(OptionFlags.REDUCE);
      case "presolve":
        return new ReduceCommand(OptionFlags.PRESOLVE);
      case "recover":
        return new RecoverCommand();
      case "solve":
        return new SolveCommand();
      case "verify":
        return new VerifyCommand();
      case "info":
        return new InfoCommand();
      case "convert":
        return new ConvertCommand();
      case "batch":
        return new BatchCommand();
      default:
        return new MergeCommand();
    }
  }

  private static int run(Command command, Arguments arguments, String[] words, Terminal terminal) {
    String file = "";
    try {
      command.declare(arguments);
      if (!arguments.parse(words, terminal.out)) {
        return Command.DONE;
      }
      file = arguments.path(0).toString();
      return command.run(arguments, terminal);
    } catch (CancellationException ending) {
      // A signal is ending the JVM, which sets the exit code.
      return Command.FAILED;
    } catch (RuntimeException | OutOfMemoryError thrown) {
      terminal.message(explain(thrown));
      if (Arrays.asList(words).contains("--json")) {
        terminal.result(error(file, explain(thrown)).toString());
      }
      boolean usersFault =
          thrown instanceof FrlibException
              ? ((FrlibException) thrown).kind() != FrlibException.Kind.SOLVER
              : thrown instanceof OutOfMemoryError || thrown instanceof InvalidPathException;
      return usersFault ? Command.BAD_INPUT : Command.FAILED;
    }
  }

  /** A failure as one line, without a stack trace. */
  static String explain(Throwable thrown) {
    if (thrown instanceof OutOfMemoryError) {
      return Limits.outOfHeap().getMessage();
    }
    return thrown instanceof FrlibException || thrown instanceof InvalidPathException
        ? String.valueOf(thrown.getMessage())
        : "internal error, please report it: "
            + thrown
            + Arrays.stream(thrown.getStackTrace())
                .limit(1)
                .map(frame -> " in " + frame)
                .collect(Collectors.joining());
  }

  static Json error(String file, String message) {
    return new Json().put("file", file).put("status", "error").put("message", message);
  }
}
