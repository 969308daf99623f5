package frlib4j.internal.workflow;

import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.problem.Settings;
import frlib4j.model.Side;
import frlib4j.model.Solution;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the attempts in extended precision have shown. They follow the central path to its end,
 * where a solver in doubles may stop far short with small errors. So they outweigh the others, even
 * where no pair in doubles can show what they found. Only a face knows better.
 */
final class Refinements {
  private final Sdp original;
  private final Settings settings;

  /** One that has reached the optimum. */
  private @Nullable Attempt optimal;

  /** The side of the original for which one has found a ray, perhaps without a proof's margin. */
  @Nullable Side infeasible;

  /** Whether one has found no end of the path, as across a duality gap. */
  private boolean adrift;

  Refinements(Sdp original, Settings settings) {
    this.original = original;
    this.settings = settings;
  }

  void add(Attempt attempt) {
    optimal = Double.isFinite(attempt.claim.vouched) ? attempt : optimal;
    Side said = Claim.infeasibleSide(attempt.claim.status);
    infeasible = said == null ? infeasible : attempt.form.reduced(said);
    adrift |= Double.isInfinite(attempt.claim.vouched);
  }

  /** Whether the answer is a ray, and an optimum has been found. */
  boolean refute(Answer answer) {
    return optimal != null && answer.isInfeasible();
  }

  /** Another attempt's answer, with a status that is no better than these allow. */
  Answer weigh(Attempt attempt, Answer answer) {
    if (attempt.form.takesAFace() || !Double.isFinite(answer.objective())) {
      return answer;
    }
    if (optimal != null) {
      return besideOptimum(optimal, answer);
    }
    if (answer.isSolved() && infeasible != null && attempt.isSuspect()) {
      return answer.noBetterThan(Solution.Status.ALMOST_SOLVED, "");
    }
    return adrift && answer.status != Solution.Status.FAILED
        ? answer
            .noBetterThan(Solution.Status.ALMOST_SOLVED, "")
            .withWarning(
                "In extended precision the value does not settle. There may be a duality gap, or a"
                    + " far larger solution.")
        : answer;
  }

  private Answer besideOptimum(Attempt refined, Answer answer) {
    double value = refined.answer.objective();
    // A reduction rounds the data, which moves the value about as much as rounding its terms does.
    // The estimate from the residuals of so large a pair can be far above that.
    double rounding =
        Math.min(
            refined.answer.objectiveError(),
            Tolerance.ROUNDING * refined.claim.termsOfValue(refined.form.problem));
    double room = Settings.ROOM * Math.max(refined.claim.vouched, rounding);
    double apart = (Math.abs(answer.objective() - value) - room) / original.balance().sizeOf(value);
    Solution.Status limit = settings.status(apart / Settings.ROOM);
    if (!Answer.isBetter(answer.status, limit)) {
      return answer;
    }
    return answer
        .noBetterThan(limit, "its value differs from that in extended precision")
        .doubted(limit == Solution.Status.FAILED ? Double.POSITIVE_INFINITY : apart)
        .withWarning(String.format(Locale.ROOT, "In extended precision the value is %.9g.", value));
  }
}
