package frlib4j.internal.registry;

import frlib4j.internal.face.Stop;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.presolve.Context;
import frlib4j.internal.presolve.Infeasibility;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Retreat;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.problem.Accuracy;
import frlib4j.internal.verify.Verifier;
import frlib4j.model.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Checks a reduction that floating point may have got wrong. Short data needs no check, unless it
 * is called infeasible: its sums are exact.
 */
public final class SelfCheck {
  private SelfCheck() {}

  /** How far a run must go back; null where its result holds. */
  public static @Nullable Retreat objection(Presolved sofar, Context context) {
    if ((!sofar.isReduced() || sofar.isOnlyScaled()) && !sofar.isInfeasible()) {
      return null;
    }
    try {
      return check(sofar, context, context.forFinishing(sofar));
    } catch (Deadline.Overspent costly) {
      return Retreat.face(
          Stop.BUDGET,
          "Checking a reduction would take about as long as solving, so it was left out.");
    } catch (Deadline.Expired expired) {
      return Retreat.OUT_OF_TIME;
    }
  }

  private static @Nullable Retreat check(Presolved sofar, Context context, Deadline deadline) {
    // Data that was never rounded can be decided exactly, however thin its interior.
    Accuracy accuracy = sofar.cleaned().accuracy();
    if (accuracy.isExact && !accuracy.isShort && !isExact(untilRounding(sofar), deadline)) {
      return Retreat.step("The data is exact, but a step holds only nearly, so it was taken back.");
    }
    Infeasibility claim = claim(sofar, deadline);
    boolean risky =
        claim != null || sofar.tolerance() != Tolerance.TIGHT || !sofar.original.accuracy().isShort;
    if (risky
        && !sofar.transforms.stream().allMatch(transform -> context.proves(transform, deadline))
        && !Verifier.holds(sofar, Catalogue::prove, deadline::spend)) {
      return Retreat.step("The checker rejected a reduction, so a step was taken back.");
    }
    if (claim != null && !claim.holds && !(sofar.original.literal && isExact(sofar, deadline))) {
      // Whatever made the problem look infeasible may have spoilt it, so none of it is kept.
      return Retreat.whole(
          Stop.UNCLEAR,
          "The reduced problem is infeasible, but on the original numbers that has no clear margin,"
              + " so nothing was reduced.");
    }
    if (claim != null && (claim.needsNoise || !claim.holds)) {
      context.note(claim.holds ? Infeasibility.NEEDS_NOISE : Infeasibility.BARELY);
    }
    return null;
  }

  /** Where a proof takes rounded arithmetic, infeasibility must also have its margin. */
  static Verdict verify(Presolved presolved, Deadline deadline) {
    Verdict verdict = Verifier.verify(presolved, Catalogue::prove, deadline::spend);
    Infeasibility claim =
        verdict.proof() == Verdict.Proof.NUMERICAL ? claim(presolved, deadline) : null;
    return claim == null || claim.holds
        ? verdict
        : Verdict.failed(
            "the "
                + claim.side
                + " is called infeasible, but on the original numbers that has no clear margin");
  }

  /** The checked claim that the reduced side is infeasible, or else the other; or null. */
  private static @Nullable Infeasibility claim(Presolved presolved, Deadline deadline) {
    return Infeasibility.provedBy(
        presolved, presolved.isInfeasible() ? presolved.side : presolved.side.other(), deadline);
  }

  private static boolean isExact(Presolved presolved, Deadline deadline) {
    return verify(presolved, deadline).proof() == Verdict.Proof.EXACT;
  }

  /** The transforms from the cleaned data up to the first that rounds. */
  private static Presolved untilRounding(Presolved sofar) {
    Presolved exact = Presolved.of(sofar.cleaned(), sofar.side, sofar.approximation);
    for (Transform transform : sofar.transforms) {
      if (transform.before == exact.problem && !transform.rounds()) {
        exact = exact.then(transform);
      }
    }
    return exact;
  }
}
