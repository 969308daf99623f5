package frlib4j.internal.problem;

import frlib4j.internal.linalg.Tolerance;
import frlib4j.model.Side;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Whether a solver has missed a constraint beside that constraint's own terms: the componentwise
 * backward error, which no units change. A solver's tolerance hides such a miss where the solution
 * spans many orders, and the answer may then be false. But it is also what becomes of a true answer
 * whose terms vanish, so it is a ground for suspicion and no verdict.
 */
public final class OwnMisses {

  /** A constraint that is missed by this part of its own terms makes an answer suspect. */
  private static final double OWN_MISS = 1e-5;

  private final double part;

  private OwnMisses(double part) {
    this.part = part;
  }

  /** For a claim that has its ray, or else a pair. */
  public static boolean areIn(Sdp sdp, Claim claim) {
    // A feasibility problem mostly has an interior, and its solution should then miss nothing.
    boolean feasibility =
        Claim.infeasibleSide(claim.status) == null
            && sdp.hasObjective(Side.PRIMAL) != sdp.hasObjective(Side.DUAL);
    return new OwnMisses(feasibility ? Tolerance.THINNEST_RAY : OWN_MISS).any(sdp, claim);
  }

  /** The same for any miss that is more than rounding explains. */
  public static boolean exceedRounding(Sdp sdp, Claim claim) {
    return new OwnMisses(2 * Tolerance.ROUNDING).any(sdp, claim);
  }

  /**
   * Whether a feasibility problem's point is so far inside its cone, beside its own terms, that it
   * would stay feasible if the data's last digits were others.
   */
  public static boolean isClearOfRounding(Sdp sdp, Claim claim) {
    Side side = sdp.hasObjective(Side.PRIMAL) ? Side.DUAL : Side.PRIMAL;
    Matrices point = sdp.inCone(side, claim.point(side));
    int[] leader = sdp.layout.leaders();
    double[] terms =
        Balance.sizes(side == Side.DUAL ? terms(sdp, claim.y) : point.diagonal(), leader);
    return Feasibility.isInterior(sdp.layout, point, terms);
  }

  /** The size of the terms of each diagonal entry of c - A'y. */
  private static double[] terms(Sdp sdp, double[] y) {
    Matrices data = sdp.data;
    double[] factors = Arrays.copyOf(y, y.length + 1);
    factors[y.length] = 1;
    double[] diagonal = new double[data.order];
    for (int e = 0; e < data.entries(); e++) {
      diagonal[data.row[e]] += data.isDiagonal(e) ? data.values.dotSize(e, factors) : 0;
    }
    return diagonal;
  }

  private boolean any(Sdp sdp, Claim claim) {
    Side infeasible = Claim.infeasibleSide(claim.status);
    if (infeasible != null) {
      return misses(sdp.rays(infeasible), infeasible.other(), claim, false);
    }
    // At an optimum the terms of an active constraint often vanish, unless it has a constant.
    boolean optimum = sdp.hasValue();
    return Arrays.stream(Side.values())
        .anyMatch(side -> sdp.hasObjective(side.other()) && misses(sdp, side, claim, optimum));
  }

  private boolean misses(Sdp sdp, Side side, Claim claim, boolean onlyWithConstants) {
    return claim.hasPointOf(sdp, side)
        && (side == Side.PRIMAL
            ? primal(sdp, sdp.layout.toMatrix(claim.x), onlyWithConstants)
            : dual(sdp, claim.y, onlyWithConstants));
  }

  /** An entry of X counts with the size that its two diagonal entries allow it. */
  private boolean primal(Sdp sdp, Matrices x, boolean onlyWithConstants) {
    Matrices data = sdp.data;
    double[] diagonal = Balance.sizes(x.diagonal(), sdp.layout.leaders());
    double[] sizes = new double[data.entries()];
    Arrays.setAll(sizes, e -> Math.sqrt(diagonal[data.row[e]] * diagonal[data.column[e]]));
    double[] terms = data.values.abs().times(sizes);
    double[] residual = sdp.residual(x);
    return IntStream.range(0, residual.length)
        .filter(
            k ->
                !onlyWithConstants
                    || (sdp.b[k] != 0 && !sdp.accuracy().isNoise(data.values.nonzeros() + k)))
        .anyMatch(k -> Math.abs(residual[k]) > part * (terms[k] + Math.abs(sdp.b[k])));
  }

  private boolean dual(Sdp sdp, double[] y, boolean onlyWithConstants) {
    Matrices data = sdp.data;
    Layout layout = sdp.layout;
    boolean[] counts = new boolean[layout.order];
    int[] leader = layout.leaders();
    for (int e = 0; e < data.entries(); e++) {
      if (data.isDiagonal(e)) {
        // The entry of c, if there is one, is the last of its column.
        int last = data.values.start[e + 1] - 1;
        counts[leader[data.row[e]]] |=
            !onlyWithConstants
                || (data.values.index[last] == y.length && !sdp.accuracy().isNoise(last));
      }
    }
    double[] terms = Balance.sizes(terms(sdp, y), leader);
    double[] index = new double[terms.length];
    Arrays.setAll(index, i -> counts[leader[i]] && terms[i] > 0 ? 1 / Math.sqrt(terms[i]) : 0);
    Matrices scaled = new Scaling(new double[] {1}, index).apply(sdp.slack(y));
    return !Feasibility.inCone(layout, scaled, Side.DUAL, part);
  }
}
