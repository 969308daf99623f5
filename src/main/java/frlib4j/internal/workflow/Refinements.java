package frlib4j.internal.workflow;

import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.PathEnd;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.problem.Settings;
import frlib4j.model.Side;
import frlib4j.model.Solution;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the attempts in extended precision have shown. They follow the central path to its end,
 * where a solver in doubles may stop far short with small errors. So they outweigh the others, even
 * where no pair in doubles can show what they found. Only a face knows better.
 */
final class Refinements {
  private final Sdp original;
  private final Settings settings;

  /** The latest end of each kind, for the original's objective. */
  private final Map<PathEnd.Kind, PathEnd> ends = new EnumMap<>(PathEnd.Kind.class);

  /** The side of the original for which one has found a ray, perhaps without a proof's margin. */
  @Nullable Side infeasible;

  Refinements(Sdp original, Settings settings) {
    this.original = original;
    this.settings = settings;
  }

  void add(Attempt attempt) {
    PathEnd end = attempt.claim.end;
    if (end != null) {
      ends.put(end.kind, end.mapped(attempt.form.sign(), attempt.form.offset()));
    }
    Side said = Claim.infeasibleSide(attempt.claim.status);
    infeasible = said == null ? infeasible : attempt.form.reduced(said);
  }

  /** Whether the answer is a ray, and an optimum has been found. */
  boolean refute(Answer answer) {
    return ends.containsKey(PathEnd.Kind.OPTIMUM) && answer.isInfeasible();
  }

  /** An attempt's answer, with a status that is no better than these allow. */
  Answer weigh(Attempt attempt, Answer answer) {
    if (attempt.form.takesAFace() || !Double.isFinite(answer.objective())) {
      return answer;
    }
    PathEnd optimum = ends.get(PathEnd.Kind.OPTIMUM);
    if (optimum != null) {
      return beside(optimum, answer);
    }
    if (answer.isSolved() && infeasible != null && attempt.isSuspect()) {
      return answer.noBetterThan(Solution.Status.ALMOST_SOLVED, "");
    }
    Answer weighed = answer;
    if (ends.containsKey(PathEnd.Kind.ADRIFT) && answer.status != Solution.Status.FAILED) {
      weighed =
          answer
              .noBetterThan(Solution.Status.ALMOST_SOLVED, "")
              .withWarning(
                  "In extended precision the value does not settle. There may be a duality gap, or"
                      + " a far larger solution.");
    }
    for (PathEnd end : ends.values()) {
      weighed = beside(end, weighed);
    }
    return weighed;
  }

  private Answer beside(PathEnd end, Answer answer) {
    double off = Math.abs(answer.objective() - end.value);
    double apart = (off - end.reach) / original.balance().sizeOf(end.value);
    Solution.Status limit = settings.status(apart / Settings.ROOM);
    if (limit == Solution.Status.SOLVED) {
      return answer;
    }
    return answer
        .noBetterThan(limit, "its value differs from that in extended precision")
        .doubted(limit == Solution.Status.FAILED ? Double.POSITIVE_INFINITY : apart)
        .offByAtLeast(off)
        .withWarning(
            String.format(Locale.ROOT, "In extended precision the value is %.9g.", end.value));
  }
}
