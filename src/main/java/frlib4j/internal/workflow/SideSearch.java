package frlib4j.internal.workflow;

import frlib4j.internal.face.Chain;
import frlib4j.internal.face.Stop;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Work;
import frlib4j.internal.passes.facial.Facial;
import frlib4j.internal.presolve.CostModel;
import frlib4j.internal.presolve.Pipeline;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.registry.Registry;
import frlib4j.model.Options;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Searches both sides at once, and takes the one that leaves the cheaper problem. */
final class SideSearch {
  /** A side that gains this much is taken without finishing the other, which has no face. */
  private static final double ENOUGH = 10;

  private SideSearch() {}

  static Presolved run(Sdp sdp, Options options, Deadline deadline, Consumer<String> progress) {
    Pipeline first = Registry.pipeline(sdp, Registry.context(options, deadline, progress));
    Pipeline second =
        Registry.pipeline(
            sdp,
            Registry.context(
                options.withSide(options.side().other()).withSide(options.sideChoice()),
                deadline,
                progress));
    Supplier<Presolved> searching = Work.start(() -> second.runUpTo(Registry.AFTER_FACIAL));
    Presolved onFirst = first.runUpTo(Registry.AFTER_FACIAL);
    Presolved onSecond = searching.get();
    Presolved chosen = choose(sdp, first, hasFace(onFirst), second, hasFace(onSecond));
    Chain other = Facial.in(chosen.side == onFirst.side ? onSecond : onFirst).chain;
    // A search that was left out or cut short has shown nothing.
    return other.stop == Stop.SKIPPED || other.stop == Stop.TIME
        ? chosen
        : chosen.withOtherSide(other.deniesInterior());
  }

  private static Presolved choose(
      Sdp sdp, Pipeline first, boolean firstHasFace, Pipeline second, boolean secondHasFace) {
    if (firstHasFace && secondHasFace) {
      Supplier<Presolved> finishing = Work.start(second::finish);
      return better(first.finish(), finishing.get());
    }
    Presolved likely = (secondHasFace ? second : first).finish();
    // Without a face, the two sides give the same problem.
    return firstHasFace == secondHasFace
            || likely.isInfeasible()
            || CostModel.gain(sdp, likely.problem) >= ENOUGH
        ? likely
        : better(likely, (secondHasFace ? first : second).finish());
  }

  private static boolean hasFace(Presolved presolved) {
    return presolved.isReduced() || presolved.isInfeasible();
  }

  /** A face also makes a solver more reliable, so one is given up only for a clear gain. */
  private static Presolved better(Presolved first, Presolved second) {
    if (first.isInfeasible() || second.isInfeasible()) {
      return first.isInfeasible() ? first : second;
    }
    double firstCost = CostModel.iteration(first.problem);
    double secondCost = CostModel.iteration(second.problem);
    if (Facial.in(first).reduces() == Facial.in(second).reduces()) {
      return secondCost < firstCost ? second : first;
    }
    return (Facial.in(first).reduces()
            ? CostModel.slows(secondCost, firstCost)
            : !CostModel.slows(firstCost, secondCost))
        ? second
        : first;
  }
}
