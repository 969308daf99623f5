package frlib4j.internal.refine;

import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.BalancedErrors;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Errors;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.PathEnd;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.problem.Settings;
import frlib4j.model.Side;
import frlib4j.model.Solution;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A stage's pair in doubles, beside what it was before that rounding. */
final class Rounded {
  /** The dual value and the gap in extended precision. */
  final double value;

  final double gap;

  /** What an error of the value is measured against. */
  final double size;

  /** How many times that the terms of y'A x are. */
  final double cancellation;

  final Claim pair;

  private final Settings settings;

  /** What the value may be off by, for the problem that was meant. */
  private final double reach;

  private final double cost;
  private final double gain;

  /** What summing c'x and b'y in another order may change. */
  private final double noise;

  /** Its largest DIMACS error, or miss in balanced scales. */
  private final double miss;

  Rounded(Sdp sdp, Claim pair, double value, double gap, Settings settings) {
    this.pair = pair;
    this.value = value;
    this.gap = gap;
    this.settings = settings;
    size = sdp.balance().sizeOf(value);
    Matrices x = sdp.layout.toMatrix(pair.x);
    double[] terms =
        sdp.data.values.abs().times(Arrays.stream(x.weightedAt(sdp.data)).map(Math::abs).toArray());
    cancellation = Vectors.norm(Vectors.product(pair.y, terms)) / size;
    reach =
        Settings.ROOM * gap
            + (sdp.accuracy().isExact ? 0 : Tolerance.ROUNDING * cancellation * size);
    Matrices c = sdp.c();
    double[] costs = Vectors.product(c.valuesAt(c), x.weightedAt(c));
    double[] gains = Vectors.product(sdp.b, pair.y);
    cost = sdp.objective(Side.PRIMAL, pair.x);
    gain = sdp.objective(Side.DUAL, pair.y);
    noise = Math.ulp(0.5) * Math.max(Vectors.norm(costs), Vectors.norm(gains));
    Errors plain = Errors.of(sdp, pair.x, pair.y);
    BalancedErrors balanced = new BalancedErrors(sdp, pair, plain, settings);
    miss = Math.max(plain.worst(), Math.max(balanced.miss(Side.PRIMAL), balanced.miss(Side.DUAL)));
  }

  /** How far c'x and b'y may be from the optimum, which a later stage knows better. */
  private double valueError(Rounded later) {
    return Math.max(Math.abs(cost - later.value), Math.abs(gain - later.value)) + later.gap + noise;
  }

  /** By which pairs are compared. A digit of the value counts for more than one of a residual. */
  double error(Rounded later) {
    return Math.max(BalancedErrors.onDimacsScale(miss), valueError(later) / later.size);
  }

  /** Whether it looked almost solved, and a later stage has found the value far from its own. */
  boolean isBeliedBy(Rounded later) {
    return BalancedErrors.onDimacsScale(error(this)) <= settings.almostSolved()
        && Math.abs(value - later.value) > later.gap + settings.almostSolved() * later.size;
  }

  /**
   * The pair with its status, and the kind of end that the later stage is, if it tells anything.
   */
  Claim claim(Rounded later, PathEnd.@Nullable Kind kind, int iterations) {
    boolean optimal = kind == PathEnd.Kind.OPTIMUM;
    double error = BalancedErrors.onDimacsScale(Math.max(miss, valueError(later) / later.size));
    Solution.Status status = settings.status(error);
    return new Claim(
        pair.x,
        pair.y,
        status == Solution.Status.SOLVED && !optimal ? Solution.Status.ALMOST_SOLVED : status,
        iterations,
        kind == null ? null : new PathEnd(kind, later.value, later.reach, valueError(later)));
  }
}
