package frlib4j.internal.problem;

import frlib4j.internal.linalg.Vectors;
import frlib4j.model.Side;
import frlib4j.model.Solution;
import org.jspecify.annotations.Nullable;

/** What a solver left: x and y, either of which may be empty, and how it ended if it said so. */
public final class Claim {
  public final double[] x;
  public final double[] y;
  public final Solution.@Nullable Status status;

  /** 0 where the solver did not say. */
  public final int iterations;

  /** What is known of the value, where the pair was rounded from one in extended precision. */
  public final @Nullable PathEnd end;

  public Claim(double[] x, double[] y, Solution.@Nullable Status status) {
    this(x, y, status, 0);
  }

  public Claim(double[] x, double[] y, Solution.@Nullable Status status, int iterations) {
    this(x, y, status, iterations, null);
  }

  public Claim(
      double[] x,
      double[] y,
      Solution.@Nullable Status status,
      int iterations,
      @Nullable PathEnd end) {
    this.end = end;
    this.iterations = iterations;
    this.x = x;
    this.y = y;
    this.status = status;
  }

  public static Claim of(Solution solution) {
    return new Claim(solution.x(), solution.y(), solution.status());
  }

  /** With one side's vector, and the other's. */
  public static Claim of(
      Side side, double[] own, double[] other, Solution.@Nullable Status status) {
    return side == Side.PRIMAL ? new Claim(own, other, status) : new Claim(other, own, status);
  }

  public double[] point(Side side) {
    return side == Side.PRIMAL ? x : y;
  }

  /** Whether a side's vector is finite, and has the length that a problem needs. */
  public boolean hasPointOf(Sdp sdp, Side side) {
    return point(side).length == sdp.length(side) && Vectors.isFinite(point(side));
  }

  public boolean isPairOf(Sdp sdp) {
    return hasPointOf(sdp, Side.PRIMAL) && hasPointOf(sdp, Side.DUAL);
  }

  /** How far c'x and b'y are from the optimum, where extended precision has found it; else NaN. */
  public double vouched() {
    return end != null && end.kind == PathEnd.Kind.OPTIMUM ? end.distance : Double.NaN;
  }

  /** The status that calls a side infeasible. */
  public static Solution.Status infeasible(Side side) {
    return side == Side.PRIMAL
        ? Solution.Status.PRIMAL_INFEASIBLE
        : Solution.Status.DUAL_INFEASIBLE;
  }

  /** The side that a status calls infeasible, or null. */
  public static @Nullable Side infeasibleSide(Solution.@Nullable Status status) {
    return status == Solution.Status.PRIMAL_INFEASIBLE
        ? Side.PRIMAL
        : status == Solution.Status.DUAL_INFEASIBLE ? Side.DUAL : null;
  }
}
