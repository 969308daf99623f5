package frlib4j.internal.cli;

import frlib4j.internal.cost.Profile;
import frlib4j.internal.io.Source;
import frlib4j.internal.names.PassList;
import frlib4j.internal.values.ApproximationCodec;
import frlib4j.internal.workflow.Choices;
import frlib4j.model.Approximation;
import frlib4j.model.FrlibException;
import frlib4j.model.Options;

/** The flags that say how to reduce, with the defaults of a command. */
final class OptionFlags {
  static final OptionFlags REDUCE = new OptionFlags("primal", "dd", "");
  static final OptionFlags PRESOLVE = new OptionFlags("auto", "auto", PassList.ALL);
  static final OptionFlags SOLVE = new OptionFlags("primal", "dd", PassList.ALL);
  static final OptionFlags BATCH = new OptionFlags("primal", "dd", PassList.DEFAULT);

  private final String side;
  private final String approximation;

  /** Empty where the command does facial reduction alone. */
  private final String passes;

  private OptionFlags(String side, String approximation, String passes) {
    this.side = side;
    this.approximation = approximation;
    this.passes = passes;
  }

  /** The flag of the commands that run no solver themselves. */
  static Arguments declareSolver(Arguments arguments) {
    return arguments.option(
        "--solver",
        "NAME",
        "The solver whose time decides: sedumi, sdpt3, mosek, csdp, sdpa or builtin (default: by"
            + " the file format).");
  }

  /** Its value, which is checked; or empty. */
  static String solver(Arguments arguments) {
    return arguments.has("--solver")
        ? Profile.named(arguments.text("--solver", "")).toString()
        : "";
  }

  Arguments declare(Arguments arguments) {
    if (!passes.isEmpty()) {
      arguments.option("--passes", "LIST", Choices.passes() + " (default " + passes + ").");
      arguments.flag(
          "--dualize",
          "Swap the primal and the dual where that is cheaper"
              + (solves()
                  ? " (the default with all passes)."
                  : "; the objective then changes its sign."));
    }
    if (solves()) {
      arguments.flag("--no-dualize", "Never swap them.");
    }
    return arguments
        .option(
            "--side",
            "SIDE",
            "The side that must come back: primal, dual, auto or both (default " + side + ").")
        .option(
            "--approx",
            "NAME",
            "d, dd, sdd, fw3, fw4, ..., psd or auto (default " + approximation + ").")
        .option(
            "--approx-file", "FILE", "Search with the matrices in this MAT file's cell array W.")
        .option("--max-iter", "N", "Take at most N facial steps.")
        .option("--time-limit", "SECONDS", "Stop then, with what has been checked.")
        .option("--budget", "SECONDS", "What auto may be predicted to spend beyond dd (default 2).")
        .flag(
            "--allow-dense",
            "Let auto take steps that make the problem slower to solve, or are dense and rounded.")
        .flag("--exact", "Take every number as meant, and read none as rounding noise.")
        .flag("--keep-dependent", "Keep dependent equations.")
        .flag("--keep-dual-equations", "Keep a reduced dual's equations as free variables.")
        .flag(
            "--guarantee-recovery",
            "With kept dual equations, leave out implied ones, so that x is sure to come back.");
  }

  /** A command that runs the solver itself hides a swap from its user. */
  private boolean solves() {
    return equals(SOLVE);
  }

  private boolean dualizes(Arguments arguments, Options options) {
    if (arguments.has("--dualize") && arguments.has("--no-dualize")) {
      throw new FrlibException("give either --dualize or --no-dualize, not both");
    }
    return arguments.has("--dualize")
        || (solves() && options.passes().contains(PassList.ALL) && !arguments.has("--no-dualize"));
  }

  Options read(Arguments arguments) {
    if (arguments.has("--approx") && arguments.has("--approx-file")) {
      throw new FrlibException("give either --approx or --approx-file, not both");
    }
    Approximation chosen =
        arguments.has("--approx-file")
            ? Source.read(
                arguments.path("--approx-file"),
                source -> ApproximationCodec.decode(source.variables().get("W")))
            : Approximation.parse(arguments.text("--approx", approximation));
    Options options =
        Choices.options(
            arguments.text("--side", side),
            chosen,
            passes.isEmpty() ? PassList.DEFAULT : arguments.text("--passes", passes));
    return options
        .withMaxIterations(arguments.integer("--max-iter", 0, options.maxIterations()))
        .withTimeLimit(arguments.number("--time-limit", options.timeLimit()))
        .withBudget(arguments.number("--budget", options.budget()))
        .withDualize(dualizes(arguments, options))
        .withExact(arguments.has("--exact"))
        .withAllowDense(arguments.has("--allow-dense"))
        .withRemoveDependent(!arguments.has("--keep-dependent"))
        .withEliminateEquations(!arguments.has("--keep-dual-equations"))
        .withGuaranteeRecovery(arguments.has("--guarantee-recovery"));
  }
}
