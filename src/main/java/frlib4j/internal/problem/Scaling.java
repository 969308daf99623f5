package frlib4j.internal.problem;

import frlib4j.internal.linalg.Vectors;
import frlib4j.model.Side;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Scales for the equations and the indices: equation k becomes {@code equation[k]} D A D, with D
 * the diagonal of {@code index}. Fitted ones are powers of two, which change no digit of the data.
 */
public final class Scaling {
  /** Numbers within this factor of each other need no scaling. */
  private static final double WELL_SCALED = 256;

  public final double[] equation;
  public final double[] index;

  Scaling(double[] equation, double[] index) {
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
    Scaling scaling = new Scaling(Vectors.filled(data.count(), 1), Vectors.filled(data.order, 1));
    if (Accuracy.below(data, b, 1 / WELL_SCALED).stream().anyMatch(counts)) {
      ExponentFit fit = new ExponentFit(data, b, leader, counts);
      double[] scales = new double[data.order];
      Arrays.setAll(scales, i -> Math.scalb(1.0, (int) Math.round(fit.ofIndex(leader[i]))));
      // A slight scaling would only spoil a basis of simple fractions.
      double spread = Vectors.maxAbs(scales) * Vectors.maxAbs(Vectors.reciprocals(scales));
      Arrays.setAll(scaling.index, i -> spread * spread > WELL_SCALED ? scales[i] : 1);
    }
    double[] rows = (scaling.movesIndices() ? scaling.apply(data) : data).values.rowMaxima();
    Arrays.setAll(scaling.equation, k -> 1 / Vectors.powerOfTwo(rows[k]));
    return scaling;
  }

  /** The same, with all indices scaled alike and the equations back, so that b is about 1 too. */
  public Scaling withUnitRhs(double[] b) {
    double size = Vectors.powerOfTwo(Vectors.maxAbs(Vectors.product(b, equation)));
    return new Scaling(Vectors.scaled(1 / size, equation), Vectors.scaled(Math.sqrt(size), index));
  }

  public boolean movesIndices() {
    return Arrays.stream(index).anyMatch(scale -> scale != 1);
  }

  public Matrices apply(Matrices data) {
    return new Matrices(
        data.order, data.row, data.column, data.values.scaled(equation, atEntries(data)));
  }

  public Sdp apply(Sdp sdp) {
    return new Sdp(sdp.layout, apply(sdp.data), Vectors.product(sdp.b, equation));
  }

  /** The factor that the indices give each entry. */
  public double[] atEntries(Matrices data) {
    double[] factors = new double[data.entries()];
    Arrays.setAll(factors, e -> index[data.row[e]] * index[data.column[e]]);
    return factors;
  }

  /** A side's vector for the scaled problem. */
  public double[] apply(Layout layout, Side side, double[] vector) {
    if (side == Side.DUAL) {
      double[] y = Vectors.product(vector, Vectors.reciprocals(equation));
      return Vectors.scaled(equation[equation.length - 1], y);
    }
    Matrices x = layout.toMatrix(vector);
    return layout.toVector(
        x.with(Vectors.product(x.valuesAt(x), Vectors.reciprocals(atEntries(x)))));
  }
}
