package frlib4j.internal.problem;

import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import frlib4j.model.Side;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The one policy on how accurate a problem's data is. Facial reduction could take a rounding error
 * for a reason to drop a row, or turn it into a hard equation. So each of its decisions has three
 * outcomes: zero, nonzero and unclear. No rule depends on size. A number's position is that in the
 * data's values, and counted on in b.
 *
 * <p>A number of A or c is measured against the largest of its equation, or of c, and one of b by b
 * / max|A| against the largest such ratio. The tiny ones are <i>noise</i> if all of these hold.
 * Otherwise none is, so that equations which agreed cannot come apart. After each condition stands
 * what it protects.
 *
 * <ol>
 *   <li>One of them has the size of a rounding error: a thin interior.
 *   <li>A number that is ordinary in itself does not count: the 1 beside a big M.
 *   <li>Nor does one whose whole constraint is {@link Faint}: a law in tiny units.
 *   <li>In the scales that fit the other numbers, each is still small: a row that was scaled down.
 *   <li>There is a gap above them: the last terms of a power series.
 *   <li>No other units make all of A and b ordinary: a polynomial such as (x/1000)^8 - (x/1000)^2.
 * </ol>
 *
 * <p>The checker tests all six with a fit of its own, and the first four in a file of version 2.
 */
public final class Accuracy {
  /** The least common multiple of 1 to 16. */
  private static final double DENOMINATORS = 720_720;

  /** Numbers of one equation that differ by more than this can lose each other in a sum. */
  private static final double WIDEST = 1 << 24;

  // The zeros at the end of a double: of a short fraction, of a long one, and of a float.
  private static final int SHORT_ZEROS = 37;
  private static final int LONG_ZEROS = 5;
  private static final int FLOAT_ZEROS = 29;

  // In binary digits: what other units may miss a number by, and rise from one index to the next.
  private static final int ORDINARY = 10;
  private static final int STEEPEST = 20;

  /**
   * What a certificate's objective may leave of its terms, however noisy the data. Anything more
   * may be the width of a thin interior.
   */
  private static final double THINNEST = 3e-14;

  /** The same where A is exact, so that only the last digits of b and c can be in error. */
  private static final double THINNEST_FOR_EXACT_A = 5e-15;

  /** Whether no rounding made the numbers: they are binary fractions that end before a double. */
  public final boolean isExact;

  /** Whether they are even whole, or binary fractions of at most 16 digits. */
  public final boolean isWhole;

  /** Whether they are also so alike within each equation that sums of them are exact. */
  public final boolean isShort;

  /** Whether as few as six digits may be right: they are not even near simple fractions. */
  public final boolean isRounded;

  /** Whether rounding has touched b or c, but not A. */
  public final boolean roundsOnlyConstants;

  public final Faint faint;
  private final Sdp sdp;

  /** The few numbers that any test of size needs to look at. */
  private final BitSet low;

  /** What may be rounding error beside the ordinary numbers of its equation. */
  private final BitSet tiny;

  private final boolean inOtherUnits;
  private final boolean isNoise;
  private @Nullable Scaling scaling;

  Accuracy(Sdp sdp) {
    this.sdp = sdp;
    SparseMatrix values = sdp.data.values;
    long ofA = 0;
    long ofAll = Arrays.stream(sdp.b).mapToLong(Accuracy::fractionBits).reduce(0, (u, v) -> u | v);
    for (int p = 0; p < values.nonzeros(); p++) {
      ofAll |= fractionBits(values.value[p]);
      ofA |= values.index[p] < sdp.equations() ? fractionBits(values.value[p]) : 0;
    }
    int zeros = Long.numberOfTrailingZeros(ofAll);
    low = below(sdp.data, sdp.b, Tolerance.LARGEST_NOISE);
    boolean wide = !below(sdp.data, sdp.b, 1 / WIDEST, low).isEmpty();
    isExact = zeros >= LONG_ZEROS && zeros != FLOAT_ZEROS;
    isWhole = zeros >= SHORT_ZEROS;
    isShort = isWhole && !wide;
    isRounded =
        !isExact && !(areSimple(sdp.b, sdp.b.length) && areSimple(values.value, values.nonzeros()));
    roundsOnlyConstants = !isExact && Long.numberOfTrailingZeros(ofA) >= SHORT_ZEROS;
    faint = new Faint(sdp, sdp.literal ? 0 : Tolerance.FAINT);
    tiny = wide ? small(Tolerance.TINY) : new BitSet();
    inOtherUnits = !tiny.isEmpty() && isInOtherUnits();
    isNoise = !tiny.isEmpty() && !sdp.literal && !inOtherUnits && looksLikeRounding();
  }

  /** The significand bits of a number with a fractional part, or of a huge one. */
  private static long fractionBits(double value) {
    return 2 * value == (int) (2 * value) ? 0 : Double.doubleToRawLongBits(value);
  }

  /** Whether numbers are whole or simple fractions, but for noise in their last digits. */
  private static boolean areSimple(double[] values, int count) {
    return Arrays.stream(values, 0, count)
        .map(v -> DENOMINATORS * v)
        .allMatch(v -> Math.abs(v - Math.rint(v)) <= Tolerance.TIGHT.cancellation * Math.abs(v));
  }

  /** The largest b / max|A|: about the least size of x. */
  public static double unit(double[] b, double[] rowMaxima) {
    double unit = 0;
    for (int k = 0; k < b.length; k++) {
      unit = rowMaxima[k] > 0 ? Math.max(unit, Math.abs(b[k]) / rowMaxima[k]) : unit;
    }
    return unit;
  }

  /** The scale that a b or c of this size sets. One that may be nothing but noise sets none. */
  static double scale(double size) {
    return size < Tolerance.TINY ? 1 : size;
  }

  /** The numbers below a part of their equation's largest; for b, at the likely size of x. */
  static BitSet below(Matrices data, double[] b, double part) {
    return below(data, b, part, null);
  }

  private static BitSet below(Matrices data, double[] b, double part, @Nullable BitSet among) {
    SparseMatrix values = data.values;
    double[] rows = values.rowMaxima();
    BitSet below = new BitSet();
    for (int p = 0;
        p >= 0 && p < values.nonzeros();
        p = among == null ? p + 1 : among.nextSetBit(p + 1)) {
      if (Math.abs(values.value[p]) < part * rows[values.index[p]]) {
        below.set(p);
      }
    }
    double unit = scale(unit(b, rows));
    double largest = scale(Vectors.maxAbs(b));
    for (int k = 0; k < b.length; k++) {
      double least = part * (rows[k] > 0 ? unit * rows[k] : largest);
      below.set(values.nonzeros() + k, b[k] != 0 && Math.abs(b[k]) < least);
    }
    return below;
  }

  /** The same, without what is ordinary in itself, as beside a big M, or in a faint constraint. */
  private BitSet small(double part) {
    int nonzeros = sdp.data.values.nonzeros();
    BitSet small = below(sdp.data, sdp.b, part, low);
    for (int p : small.stream().toArray()) {
      double number = p < nonzeros ? sdp.data.values.value[p] : sdp.b[p - nonzeros];
      small.set(p, Math.abs(number) < Tolerance.LARGEST_NOISE);
    }
    small.andNot(faint.numbers(2));
    return small;
  }

  private boolean looksLikeRounding() {
    // Rounding leaves a cluster at the last digit, with a gap above it. A series has no gap.
    if (small(Tolerance.NOISE).isEmpty()
        || !small(Tolerance.GAP).equals(small(Tolerance.CLUSTER))) {
      return false;
    }
    // Scaling makes no noise: in the scales that fit the other numbers, it must still be small.
    Scaling fitted = Scaling.of(sdp.data, sdp.b, sdp.layout.leaders(), p -> !tiny.get(p));
    Sdp scaled = fitted.apply(sdp);
    boolean noise =
        tiny.stream().allMatch(below(scaled.data, scaled.b, Tolerance.LARGEST_NOISE, tiny)::get);
    scaling = noise ? fitted : null;
    return noise;
  }

  /** Whether gently rising scales, as the powers of a large unit, make all of A and b ordinary. */
  private boolean isInOtherUnits() {
    SparseMatrix values = sdp.data.values;
    // An objective is often chosen in the units at hand, so c counts only if it has a tiny number.
    IntPredicate inC = p -> p < values.nonzeros() && values.index[p] == sdp.equations();
    boolean withC = tiny.stream().anyMatch(inC);
    ExponentFit fit =
        new ExponentFit(sdp.data, sdp.b, sdp.layout.leaders(), p -> withC || !inC.test(p));
    double[] rise =
        IntStream.range(0, sdp.layout.order).mapToDouble(fit::ofIndex).sorted().toArray();
    // A b that is tiny as a whole fits any uniform scales, which show no units.
    double unit = unit(sdp.b, values.rowMaxima());
    return (unit == 0 || scale(unit) == unit)
        && fit.worstMiss() <= ORDINARY
        && IntStream.range(1, rise.length).allMatch(k -> rise[k] - rise[k - 1] <= STEEPEST);
  }

  /** Whether any number is below a part of its equation's largest, up to a millionth. */
  public boolean hasBelow(double part) {
    return !below(sdp.data, sdp.b, part, low).isEmpty();
  }

  /** The positions of what is read as zero, ascending. */
  public int[] noise() {
    return isNoise ? tiny.stream().toArray() : new int[0];
  }

  boolean isNoise(int position) {
    return isNoise && tiny.get(position);
  }

  /** Whether the number at a position is no rounding error, as far as the data can tell. */
  boolean isMeant(int position) {
    return inOtherUnits || !doubtsTiny() || !tiny.get(position);
  }

  /** Whether tiny numbers may be noise. Exact data means them, unless they have its every mark. */
  private boolean doubtsTiny() {
    return isNoise || !(isExact || sdp.literal);
  }

  /** The scales that bring the numbers nearest to 1, and leave what may be noise small. */
  public synchronized Scaling scaling() {
    if (scaling == null) {
      scaling = Scaling.of(sdp.data, sdp.b, sdp.layout.leaders(), this::isMeant);
    }
    return scaling;
  }

  /** The positions of the numbers on which no certificate of a side may rest. */
  public BitSet doubtful(Side side) {
    BitSet doubtful = doubtsTiny() ? (BitSet) tiny.clone() : new BitSet();
    if (doubtsTiny() && !small(Tolerance.LARGEST_NOISE).isEmpty()) {
      // The user's scaling may have raised noise, which the fitted scales lower again.
      Sdp scaled = scaling().apply(sdp);
      doubtful.or(below(scaled.data, scaled.b, Tolerance.TINY));
    }
    // A c that is nothing but noise has no larger number beside it.
    SparseMatrix values = sdp.data.values;
    if (side == Side.DUAL && !sdp.literal && values.rowMaxima()[sdp.equations()] < Tolerance.TINY) {
      IntStream.range(0, values.nonzeros())
          .filter(p -> values.index[p] == sdp.equations())
          .forEach(doubtful::set);
    }
    return doubtful;
  }

  /** The part of its terms below which a sum is zero. Noise makes small terms cancel less well. */
  public double cancellation(Tolerance on) {
    return isExact ? on.cancellation : on.residual;
  }

  /** Whether a sum on a face may be what rounding has left of a zero. */
  public boolean leavesResidue(Tolerance on) {
    return !isExact || on != Tolerance.TIGHT;
  }

  /** The part of its terms by which a sum must exceed zero, so as not to be the data's error. */
  public double margin(Tolerance on) {
    return isRounded ? Tolerance.SIX_DIGITS.margin : on.margin;
  }

  /** The part of the largest number by which two that count as equal may differ. */
  public double likeness() {
    return sdp.literal || isExact ? 0 : 2 * Tolerance.NOISE;
  }

  /** What a certificate's objective may leave of its terms. More may be a thin interior's width. */
  public double thinnest(Tolerance on) {
    if (on == Tolerance.TIGHT && roundsOnlyConstants) {
      return THINNEST_FOR_EXACT_A;
    }
    return on == Tolerance.TIGHT && (isRounded || (isExact && !isShort)) ? THINNEST : on.residual;
  }

  /** The tolerance at which a rank must be the same, so as not to be rounding error. */
  public Tolerance ofRank(Tolerance on) {
    return on == Tolerance.TIGHT && (isWhole || !(isExact || isRounded))
        ? on
        : Tolerance.SIX_DIGITS;
  }
}
