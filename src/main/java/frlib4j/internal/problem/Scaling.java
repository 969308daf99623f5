package frlib4j.internal.problem;

import frlib4j.internal.linalg.Vectors;
import frlib4j.model.Side;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;

/**
 * Scales for the equations and the indices: equation k becomes {@code equation[k]} D A D, with D
 * the diagonal of {@code index}. The last equation is c. Fitted ones are powers of two, which
 * change no digit of the data.
 */
public final class Scaling {
  /** Numbers within this factor of each other need no scaling. */
  private static final double WELL_SCALED = 256;

  public final double[] equation;
  public final double[] index;

  public Scaling(double[] equation, double[] index) {
    this.equation = equation;
    this.index = index;
  }

  /**
   * Brings the numbers that count near 1, and the largest of each equation between 1 and 2.
   *
   * @param leader for each index the one whose scale it must share, so that a cone stays
   * @param counts by the position of a number in the data, and then in b
   */
  public static Scaling of(Matrices data, double[] b, int[] leader, IntPredicate counts) {
    double[] index = Vectors.filled(data.order, 1);
    if (Accuracy.below(data, b, 1 / WELL_SCALED).stream().anyMatch(counts)) {
      ExponentFit fit = new ExponentFit(data, b, leader, counts);
      double[] scales = new double[data.order];
      Arrays.setAll(scales, i -> Math.scalb(1.0, (int) Math.round(fit.ofIndex(leader[i]))));
      // A slight scaling would only spoil a basis of simple fractions.
      double spread = Vectors.maxAbs(scales) * Vectors.maxAbs(Vectors.reciprocals(scales));
      Arrays.setAll(index, i -> spread * spread > WELL_SCALED ? scales[i] : 1);
    }
    return withIndices(data, index);
  }

  /** With these scales of the indices, and the largest number of each equation between 1 and 2. */
  static Scaling withIndices(Matrices data, double[] index) {
    Scaling scaling = new Scaling(Vectors.filled(data.count(), 1), index);
    double[] rows = (scaling.movesIndices() ? scaling.apply(data) : data).values.rowMaxima();
    Arrays.setAll(scaling.equation, k -> 1 / Vectors.powerOfTwo(rows[k]));
    return scaling;
  }

  /** The same, with all indices scaled alike and the equations back, so that b is about 1 too. */
  public Scaling withUnitRhs(double[] b) {
    return shrinkingX(Math.getExponent(Vectors.powerOfTwo(rhsSize(b))) / 2);
  }

  /** The same, with x smaller by a power of 4. The matrices stay as they are. */
  private Scaling shrinkingX(int power) {
    return new Scaling(
        Vectors.scaled(Math.scalb(1.0, -2 * power), equation),
        Vectors.scaled(Math.scalb(1.0, power), index));
  }

  /** The largest entry of b in these scales. */
  private double rhsSize(double[] b) {
    return Vectors.maxAbs(Vectors.product(b, equation));
  }

  /**
   * The same scales, but for a factor on all of x and one on c, so that the objective keeps its
   * value. Then b and c cannot both be 1, and get the same size.
   */
  public Scaling keepingValue(Sdp sdp) {
    int ofB = Math.getExponent(Vectors.powerOfTwo(rhsSize(sdp.b)));
    int ofC = -Math.getExponent(ofObjective());
    Scaling kept = shrinkingX((ofB - ofC) / (sdp.hasValue() ? 4 : 2));
    kept.equation[sdp.equations()] = 1;
    return kept;
  }

  /** What the objective's value is multiplied by. */
  public double ofObjective() {
    return equation[equation.length - 1];
  }

  /** Whether the scales, and their products, keep well within the range of a double. */
  public boolean isSafe() {
    double largest = Math.scalb(1.0, Double.MAX_EXPONENT / 5);
    return DoubleStream.concat(Arrays.stream(equation), Arrays.stream(index))
        .allMatch(scale -> scale < largest && scale > 1 / largest);
  }

  public boolean movesIndices() {
    return Arrays.stream(index).anyMatch(scale -> scale != 1);
  }

  public Matrices apply(Matrices data) {
    return new Matrices(
        data.order, data.row, data.column, data.values.scaled(equation, atEntries(data)));
  }

  public Sdp apply(Sdp sdp) {
    return sdp.with(apply(sdp.data), Vectors.product(sdp.b, equation));
  }

  /** The factor that the indices give each entry. */
  public double[] atEntries(Matrices data) {
    double[] factors = new double[data.entries()];
    Arrays.setAll(factors, e -> index[data.row[e]] * index[data.column[e]]);
    return factors;
  }

  /** A side's vector for the scaled problem. One of another length, such as none, stays. */
  public double[] apply(Layout layout, Side side, double[] vector) {
    if (vector.length != (side == Side.DUAL ? equation.length - 1 : layout.cone.variables())) {
      return vector;
    }
    if (side == Side.DUAL) {
      return Vectors.scaled(ofObjective(), Vectors.product(vector, Vectors.reciprocals(equation)));
    }
    double[] x = new double[vector.length];
    for (int j = 0, at = 0; j < layout.order; j++) {
      int top = layout.top(j);
      int end = j < layout.scalars ? j + 1 : top + layout.size(layout.block(j));
      for (int i = top; i < end; i++, at++) {
        x[at] = vector[at] / (index[i] * index[j]);
      }
    }
    return x;
  }

  /** A solution for the scaled problem. */
  public Claim apply(Layout layout, Claim claim) {
    return new Claim(
        apply(layout, Side.PRIMAL, claim.x),
        apply(layout, Side.DUAL, claim.y),
        claim.status,
        claim.iterations,
        claim.end == null ? null : claim.end.mapped(ofObjective(), 0));
  }

  /** A solution of the scaled problem, for the given one. */
  public Claim undo(Layout layout, Claim claim) {
    return inverse().apply(layout, claim);
  }

  public Scaling inverse() {
    return new Scaling(Vectors.reciprocals(equation), Vectors.reciprocals(index));
  }
}
