package frlib4j.internal.workflow;

import frlib4j.internal.problem.Sdp;
import frlib4j.internal.problem.Settings;
import frlib4j.model.Side;
import frlib4j.model.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the attempts so far have shown, and the best of them.
 *
 * <p>Without an interior, small errors do not vouch for a value: a point that misses the
 * constraints by 1e-9 can gain any amount. So what was proved, or solved on a face, outweighs a
 * later answer that was found off that face.
 */
final class Findings {
  /** Two values agree within this many times their error. */
  private static final double AGREEMENT = 10;

  private final Sdp original;
  private final Need need;
  private final Settings settings;
  final Refinements refinements;
  private final List<Attempt> attempts = new ArrayList<>();

  /** A proof that a side is infeasible, for which there is no ray. */
  private @Nullable Attempt proof;

  /** The best solution of one side on its face, and its error there. */
  private @Nullable Attempt onFace;

  private double errorOnFace;
  private boolean solvedOnFace;

  Findings(Sdp original, Need need, Settings settings) {
    this.original = original;
    this.need = need;
    this.settings = settings;
    refinements = new Refinements(original, settings);
  }

  /** Takes in an attempt whose side has this status and error on a face, and gives its verdict. */
  Answer addOnFace(Attempt attempt, Solution.Status status, double error) {
    if (status != Solution.Status.FAILED
        && (onFace == null || (onFace.form.side == attempt.form.side && error < errorOnFace))) {
      onFace = attempt;
      errorOnFace = error;
      solvedOnFace = status == Solution.Status.SOLVED;
    }
    return keep(attempt, attempt.answer);
  }

  /** Whether no solver can do better on this side's face. */
  boolean isSolvedOn(Side side) {
    return onFace != null && onFace.form.side == side && solvedOnFace;
  }

  /** The same for any other attempt. */
  Answer add(Attempt attempt) {
    Answer answer = attempt.answer;
    if (answer.isInfeasible() && answer.ray.length == 0) {
      proof = proof == null ? attempt : proof;
      return answer;
    }
    if (proof != null && !attempt.form.isReduced()) {
      Answer proved = proof.answer.withRayOf(attempt.claim);
      answer = proved.ray.length > 0 ? proved : answer;
    }
    return keep(attempt, besideFace(answer));
  }

  private Answer keep(Attempt attempt, Answer weighed) {
    if (attempt.isRefined && !attempt.form.takesAFace()) {
      refinements.add(attempt);
      attempts.removeIf(earlier -> refinements.refute(earlier.answer));
      attempts.replaceAll(earlier -> earlier.with(refinements.weigh(earlier, earlier.answer)));
    }
    Answer told = besideProof(refinements.weigh(attempt, weighed));
    boolean refuted =
        !attempt.isRefined
            && (refinements.refute(told)
                || attempts.stream().anyMatch(earlier -> refutes(earlier.answer, told)));
    if (!refuted) {
      attempts.add(attempt.with(told));
    }
    return told;
  }

  /**
   * By Farkas's lemma, an exact ray with the gain 1 makes every point miss its constraints by the
   * reciprocal of the ray's 1-norm. A solution that misses by far less lies beyond the computed
   * ray's reach, whose gain is then only its own residual times that large point.
   */
  private boolean refutes(Answer solution, Answer claim) {
    Side side = claim.infeasibleSide();
    return side != null
        && proof == null
        && solution.status != Solution.Status.FAILED
        && AGREEMENT * solution.errors.miss(side) * Arrays.stream(claim.ray).map(Math::abs).sum()
            < 1;
  }

  private Answer besideFace(Answer answer) {
    if (onFace == null || !answer.hasPoint(onFace.form.side)) {
      return answer;
    }
    Side side = onFace.form.side;
    double exact = onFace.answer.objective();
    double value = original.objective(side, answer.point(side).value);
    double apart = Math.abs(value - exact) / (1 + 2 * Math.abs(exact));
    if (apart <= AGREEMENT * Math.max(settings.solved(), errorOnFace)) {
      return answer;
    }
    // A wrong value is of no use, but to a caller whose model is the other side.
    boolean wrong = apart > settings.almostSolved() && !need.asksAbout(side.other(), original);
    return answer
        .noBetterThan(
            wrong ? Solution.Status.FAILED : Solution.Status.ALMOST_SOLVED,
            "its value differs from that on the face")
        .doubted(wrong ? Double.POSITIVE_INFINITY : apart)
        .withWarning(
            String.format(
                Locale.ROOT,
                "On the face that holds all its feasible points, the %s has the value %.9g. This"
                    + " answer has %.9g, by leaving that face a little. For the exact value, ask"
                    + " for that side alone (--side %s).",
                side,
                exact,
                value,
                side));
  }

  private Answer besideProof(Answer answer) {
    Side infeasible = proof == null ? null : proof.answer.infeasibleSide();
    return infeasible == null || answer.isInfeasible()
        ? answer
        : answer.withWarning(
            "The "
                + infeasible
                + " is weakly infeasible: no ray shows it, and "
                + Judge.name(infeasible)
                + " only comes close to its constraints.");
  }

  /**
   * Whether another attempt has ended at another value. A solver that follows the central path far
   * out may stall there, and one that stops early then only looks better.
   */
  boolean disagreeWith(Attempt best) {
    double value = best.answer.objective();
    double size = original.balance().sizeOf(Double.isFinite(value) ? value : 0);
    return attempts.stream()
        .anyMatch(
            other -> Math.abs(other.answer.objective() - value) > settings.almostSolved() * size);
  }

  /** The side that is proved infeasible without a ray, unless the caller asks about the other. */
  boolean isOnlyARayMissing() {
    Side infeasible = proof == null ? null : proof.answer.infeasibleSide();
    return infeasible != null && need.asksAbout(infeasible, original);
  }

  /** Null where no attempt has ended. Of two that are as good, it is the earlier. */
  @Nullable Attempt best() {
    Attempt best = null;
    for (Attempt attempt : attempts) {
      best = best == null || attempt.answer.isBetterThan(best.answer) ? attempt : best;
    }
    if (proof == null || (best != null && best.answer.isInfeasible())) {
      return best;
    }
    // Beside a weakly infeasible side the other can have a value, which the caller may be after.
    boolean hasValue =
        best != null
            && (best.answer.status == Solution.Status.SOLVED
                || isSolvedOn(proof.form.side.other()));
    return hasValue && !isOnlyARayMissing() ? best : proof;
  }
}
