package frlib4j.internal.problem;

import frlib4j.internal.linalg.Definite;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.model.Side;
import java.util.Arrays;

/**
 * Whether x and the slack have divided the space between them: strict complementarity, in terms
 * that no units change.
 *
 * <p>Along a direction in which both are tiny, the solver has not decided which of them vanishes.
 * The central path may yet turn there, towards a solution so much larger that residuals near
 * rounding error hide it. So a polynomial of high degree seems solved at a local minimum. But a
 * degenerate optimum looks the same, so it is a ground for suspicion and no verdict.
 */
public final class Complementarity {
  /**
   * In an undecided direction both are about the root of their product, which is the gap's share.
   */
  private static final double DECIDED = Math.sqrt(Settings.ROOM * Tolerance.SOLVED);

  private Complementarity() {}

  /** For the PSD blocks of a pair of a problem with a value; false for any other claim. */
  public static boolean isUndecided(Sdp sdp, Claim claim) {
    if (!sdp.hasValue() || Claim.infeasibleSide(claim.status) != null || !claim.isPairOf(sdp)) {
      return false;
    }
    // In the scales in which X and S have the same diagonal, X + S is congruent to this sum.
    Matrices sum =
        correlations(sdp, Side.PRIMAL, claim).plus(1, correlations(sdp, Side.DUAL, claim), 0);
    return !sum.components().stream().allMatch(part -> Definite.holds(sum.toDense(part), -DECIDED));
  }

  /** A side's blocks, scaled to a diagonal of ones. */
  private static Matrices correlations(Sdp sdp, Side side, Claim claim) {
    Matrices point = sdp.inCone(side, claim.point(side));
    Matrices blocks = point.select(e -> point.row[e] >= sdp.layout.scalars);
    double[] diagonal = blocks.diagonal();
    double[] index = new double[diagonal.length];
    Arrays.setAll(index, i -> diagonal[i] > 0 ? 1 / Math.sqrt(diagonal[i]) : 0);
    return new Scaling(new double[] {1}, index).apply(blocks);
  }
}
