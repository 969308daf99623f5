package frlib4j.internal.workflow;

import frlib4j.internal.cost.Profile;
import frlib4j.internal.names.PassList;
import frlib4j.internal.registry.Schedule;
import frlib4j.model.Approximation;
import frlib4j.model.FrlibException;
import frlib4j.model.Options;
import frlib4j.model.Side;
import frlib4j.model.SideChoice;
import java.util.Locale;

/** Reads the side and the passes from users' words, for the front ends that take text. */
public final class Choices {
  private Choices() {}

  /**
   * The defaults for {@code primal}, {@code dual}, {@code auto} or {@code both}, and passes with
   * commas between.
   */
  public static Options options(String side, Approximation approximation, String passes) {
    Options options =
        Options.of(Side.PRIMAL, approximation)
            .withPasses(passes.trim().toLowerCase(Locale.ROOT).split("\\s*,\\s*", -1));
    requireKnownPasses(options);
    switch (side.toLowerCase(Locale.ROOT)) {
      case "auto":
        return options.withSide(SideChoice.AUTO);
      case "both":
        return options.withSide(SideChoice.BOTH);
      case "primal":
      case "dual":
        return options.withSide(Side.parse(side));
      default:
        throw new FrlibException("unknown side '" + side + "': use primal, dual, auto or both");
    }
  }

  /** The options, with a solver where they name none. */
  public static Options orFor(Profile solver, Options options) {
    return options.solver().isEmpty() ? options.withSolver(solver.toString()) : options;
  }

  /** The ways to name passes, in words. */
  public static String passes() {
    return PassList.ALL + ", or a list from " + String.join(",", Schedule.NAMES);
  }

  static void requireKnownPasses(Options options) {
    for (String name : options.passes()) {
      if (!name.equals(PassList.ALL) && !Schedule.NAMES.contains(name)) {
        throw new FrlibException("unknown pass '" + name + "': use " + passes());
      }
    }
  }
}
