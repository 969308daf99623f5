package frlib4j.internal.presolve;

import frlib4j.internal.face.Certificate;
import frlib4j.internal.face.Chain;
import frlib4j.internal.face.Restriction;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.Ray;
import frlib4j.internal.problem.Sdp;
import frlib4j.model.Side;
import org.jspecify.annotations.Nullable;

/**
 * The claim that a side is infeasible, checked on the user's own numbers. Each pass and each solver
 * sees only a derived problem, so their word alone is never taken.
 */
public final class Infeasibility {
  /** For the user, where {@link #needsNoise}. */
  public static final String NEEDS_NOISE =
      "The proof of infeasibility reads rounding noise as zero. If those numbers are meant, the"
          + " problem may have a feasible point, though only a huge one.";

  /** For the user, where a claim is exact but has no margin. */
  public static final String BARELY =
      "The problem is infeasible only if every digit of the data is meant.";

  public final Side side;

  /** Whether the claim holds with a clear margin. */
  public final boolean holds;

  /** Whether the proof uses a number that was read as zero. */
  public final boolean needsNoise;

  /** The other side's ray, with the gain 1. Empty where the claim holds only on a face, or not. */
  public final double[] ray;

  private Infeasibility(Side side, boolean holds, double noise, double[] ray) {
    this.side = side;
    this.holds = holds;
    this.needsNoise = holds && noise > 0;
    this.ray = ray;
  }

  /** Checks the reduction's own proof that a side is infeasible; null where it has none. */
  public static @Nullable Infeasibility provedBy(Presolved presolved, Side side) {
    int k = presolved.proofOf(side);
    if (k < 0) {
      return null;
    }
    Presolved earlier = presolved.upTo(k);
    Point ray = presolved.transforms.get(k).ray(Tolerance.RECOVERY);
    Postsolved proof = earlier.undo(Postsolved.ray(earlier.reduced(side), ray), Tolerance.RECOVERY);
    return of(presolved, side, proof.point(side.other()));
  }

  /** Checks a ray that has been carried back to the original problem. */
  public static Infeasibility of(Presolved presolved, Side side, Point ray) {
    Sdp original = presolved.original;
    Sdp cleaned = presolved.cleaned();
    Infeasibility unproved = new Infeasibility(side, false, 0, new double[0]);
    if (ray.isAbsent() || !Vectors.isFinite(ray.start)) {
      return unproved;
    }
    if (!ray.isLost()) {
      Ray whole = new Ray(original, side, ray.value);
      if (whole.holds()) {
        return new Infeasibility(side, true, whole.changeIn(cleaned), whole.normalised());
      }
    }
    // A weakly infeasible side has no ray in the whole cone, but one on the face that it lies in.
    Restriction restriction = presolved.restriction();
    if (restriction.side != side || !restriction.isProper()) {
      return unproved;
    }
    Chain chain = restriction.chain;
    chain = chain.farkas == null ? chain : chain.upTo(chain.farkasFace, chain.stop);
    Ray onFace = new Ray(original, side, ray.start);
    double noise = onFace.changeIn(cleaned);
    double drift = 0;
    for (Certificate certificate : chain.certificates) {
      double error =
          original == cleaned
              ? 0
              : new Ray(original, side, certificate.asRay(original, side)).changeIn(cleaned);
      noise = Math.max(noise, error);
      // A certificate that holds to e confines a point to within sqrt(e) of its face, and that is
      // an error of the next one: Sturm's error bound.
      drift = Math.sqrt(drift + error + (certificate.step.rounded ? Tolerance.LOOSE.residual : 0));
    }
    boolean holds =
        onFace.margin() > Tolerance.BEYOND * drift
            && onFace.holdsOn(chain.lastFace(original.layout)::restrict);
    return new Infeasibility(side, holds, noise, new double[0]);
  }
}
