package frlib4j.internal.verify;

import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.passes.facial.Facial;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Transform;
import frlib4j.model.Verdict;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.BiPredicate;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Checks each transform in exact arithmetic and, where that does not go through, in floating point.
 */
public final class Verifier {

  /** What a sum may leave, relative to its terms, in a numerical proof. */
  private static final double PROOF = 2e-10;

  /** The same where a face's basis is known only to a solver's accuracy. */
  private static final double ROUNDED_PROOF = 2e-8;

  private Verifier() {}

  /**
   * The weakest proof of any transform. The checker must take every kind of transform.
   *
   * @param watch is told the predicted seconds of the work as it goes, and may end the check by
   *     throwing
   */
  public static Verdict verify(
      Presolved presolved, Checker<Transform> checker, DoubleConsumer watch) {
    return verify(presolved, checker, watch, null);
  }

  /**
   * Whether {@link #verify} would not fail. The costly exact pass is made only where it must be.
   */
  public static boolean holds(
      Presolved presolved, Checker<Transform> checker, DoubleConsumer watch) {
    return verify(presolved, checker, watch, "nothing was tried").proof() != Verdict.Proof.FAILED
        || verify(presolved, checker, watch).proof() != Verdict.Proof.FAILED;
  }

  private static Verdict verify(
      Presolved presolved,
      Checker<Transform> checker,
      DoubleConsumer watch,
      @Nullable String whyNotExact) {
    Proved proved = new Proved();

    double tolerance = PROOF;
    double residual = 0;
    String notExact = whyNotExact;
    for (Transform transform : presolved.transforms) {
      if (transform instanceof Facial
          && ((Facial) transform).chain.certificates.stream().anyMatch(c -> c.step.rounded)) {
        tolerance = ROUNDED_PROOF;
        notExact = notExact != null ? notExact : "a face is known only to a solver's accuracy";
      }
      // Once one transform has rounded, exact proofs of the rest would gain nothing.
      notExact =
          notExact != null
              ? notExact
              : failure(checker, transform, new Audit(true, tolerance, proved, watch));
      if (notExact != null) {
        Audit numerical = new Audit(false, tolerance, proved, watch);
        String failure = failure(checker, transform, numerical);
        if (failure != null) {
          return Verdict.failed(failure);
        }
        residual = Math.max(residual, numerical.residual);
      }
    }
    return notExact == null
        ? new Verdict(Verdict.Proof.EXACT, 0, "")
        : new Verdict(Verdict.Proof.NUMERICAL, residual, "in exact arithmetic, " + notExact);
  }

  /** Tells whether single transforms hold at least numerically, and remembers what it has shown. */
  public static BiPredicate<Transform, DoubleConsumer> numerical(Checker<Transform> checker) {
    Proved proved = new Proved();
    Map<Transform, Boolean> known = new WeakHashMap<>();
    return (transform, watch) ->
        known.computeIfAbsent(
            transform,
            key -> failure(checker, key, new Audit(false, PROOF, proved, watch)) == null);
  }

  private static @Nullable String failure(
      Checker<Transform> checker, Transform transform, Audit audit) {
    try {
      audit.place = "the transform '" + transform.kind + "'";
      SparseMatrix values = transform.before.data.values;
      audit.allowWorkFor(values.start[values.columns]);
      checker.prove(transform, audit);
      return null;
    } catch (Audit.Failure failure) {
      return failure.getMessage();
    }
  }
}
