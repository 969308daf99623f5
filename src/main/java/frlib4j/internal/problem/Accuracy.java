package frlib4j.internal.problem;

import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.model.Side;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The one policy on how accurate a problem's data is: what its digits tell, which numbers are noise
 * or in doubt, and how near zero a sum of them must be. No rule depends on the problem's size.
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

  /** How the numbers were made, from the surest on. */
  private enum Digits {
    /** Whole numbers, or binary fractions of at most 16 digits: sums of them are exact. */
    SHORT,
    /** The same, but of such different sizes within one equation that a sum can lose a term. */
    WIDE,
    /** Binary fractions that all end well before a double does, so no rounding made them. */
    LONG,
    /** Whole numbers or simple fractions, but for noise in the last digits. */
    NOISY,
    /** Anything else. It may hold rounding errors, from six digits on. */
    ROUNDED
  }

  private final Sdp sdp;
  private final Digits digits;
  private final boolean hasExactA;

  /** Whether the user has said that every number is meant. */
  private final boolean literal;

  private @Nullable SmallNumbers small;
  private @Nullable Scaling scaling;

  Accuracy(Sdp sdp) {
    this.sdp = sdp;
    literal = false;
    SparseMatrix values = sdp.data.values;
    long ofA = 0;
    long ofAll = 0;
    for (int p = 0; p < values.nonzeros(); p++) {
      long bits = fractionBits(values.value[p]);
      ofA |= values.index[p] < sdp.equations() ? bits : 0;
      ofAll |= bits;
    }
    for (double rhs : sdp.b) {
      ofAll |= fractionBits(rhs);
    }
    hasExactA = Long.numberOfTrailingZeros(ofA) >= SHORT_ZEROS;
    digits = digits(sdp, Long.numberOfTrailingZeros(ofAll));
  }

  private Accuracy(Accuracy given) {
    sdp = given.sdp;
    digits = given.digits;
    hasExactA = given.hasExactA;
    literal = true;
  }

  private static Digits digits(Sdp sdp, int zeros) {
    if (zeros >= SHORT_ZEROS) {
      return SmallNumbers.below(sdp.data, sdp.b, 1 / WIDEST).isEmpty() ? Digits.SHORT : Digits.WIDE;
    }
    if (zeros >= LONG_ZEROS && zeros != FLOAT_ZEROS) {
      return Digits.LONG;
    }
    SparseMatrix values = sdp.data.values;
    boolean simple =
        DoubleStream.concat(Arrays.stream(sdp.b), Arrays.stream(values.value, 0, values.nonzeros()))
            .map(v -> DENOMINATORS * v)
            .allMatch(
                v -> Math.abs(v - Math.rint(v)) <= Tolerance.TIGHT.cancellation * Math.abs(v));
    return simple ? Digits.NOISY : Digits.ROUNDED;
  }

  /** The significand bits of a number with a fractional part, or of a huge one. */
  private static long fractionBits(double value) {
    return 2 * value == (int) (2 * value) ? 0 : Double.doubleToRawLongBits(value);
  }

  /** The policy for a user who means every number: nothing is noise, faint or in doubt. */
  public Accuracy takenLiterally() {
    return new Accuracy(this);
  }

  /** Whether sums of the numbers are exact. */
  public boolean isShort() {
    return digits == Digits.SHORT;
  }

  /** Whether the numbers are whole, up to scaling by powers of two. */
  public boolean isWhole() {
    return isShort() || digits == Digits.WIDE;
  }

  /** Whether rounding had no part in the numbers. */
  public boolean isExact() {
    return isWhole() || digits == Digits.LONG;
  }

  /** Whether as few as six digits may be right. */
  public boolean isRounded() {
    return digits == Digits.ROUNDED;
  }

  /** The part of its terms below which a sum is zero. Noise makes small terms cancel less well. */
  public double cancellation(Tolerance on) {
    return isExact() ? on.cancellation : on.residual;
  }

  /** The part of its terms by which a sum must exceed zero, so as not to be the data's error. */
  public double margin(Tolerance on) {
    return isRounded() ? Tolerance.SIX_DIGITS.margin : on.margin;
  }

  /** The part of the largest number by which two that count as equal may differ. */
  public double likeness() {
    return literal || isExact() ? 0 : 2 * Tolerance.NOISE;
  }

  /** Whether rounding has touched b or c, but not A. */
  public boolean roundsOnlyConstants() {
    return !isExact() && hasExactA;
  }

  /** What a certificate's objective may leave of its terms. More may be a thin interior's width. */
  public double thinnest(Tolerance on) {
    if (on != Tolerance.TIGHT || isShort()) {
      return on.residual;
    }
    return roundsOnlyConstants()
        ? Tolerance.THINNEST_FOR_EXACT_A
        : digits == Digits.NOISY ? on.residual : Tolerance.THINNEST;
  }

  /** The tolerance at which a rank must be the same, so as not to be rounding error. */
  public Tolerance ofRank(Tolerance on) {
    return on == Tolerance.TIGHT && (isWhole() || digits == Digits.NOISY)
        ? on
        : Tolerance.SIX_DIGITS;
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
  public static double scale(double size) {
    return size < Tolerance.TINY ? 1 : size;
  }

  /** Whether a whole b or c of this size is surely meant. */
  public boolean isSignificant(double size) {
    return literal || size == 0 || scale(size) == size;
  }

  private synchronized SmallNumbers small() {
    if (small == null) {
      small = new SmallNumbers(sdp);
    }
    return small;
  }

  /** The positions of what is read as zero: in the data's values, and counted on in b. */
  public int[] noise() {
    return literal ? new int[0] : small().noise.stream().toArray();
  }

  /** Whether an equation is faint as a whole: it may be residue, or a law in tiny units. */
  public boolean isFaintEquation(int equation) {
    return !literal && small().ownScales.equation[equation] > 1;
  }

  /** The same for the dual's constraint at an index. */
  public boolean isFaintIndex(int index) {
    return !literal && small().ownScales.index[index] > 1;
  }

  /** Whether a side has a faint constraint. */
  public boolean hasFaint(Side side) {
    return side == Side.PRIMAL
        ? IntStream.range(0, sdp.equations()).anyMatch(this::isFaintEquation)
        : IntStream.range(0, sdp.layout.order).anyMatch(this::isFaintIndex);
  }

  /** Whether either side has one. */
  public boolean hasFaint() {
    return hasFaint(Side.PRIMAL) || hasFaint(Side.DUAL);
  }

  /** The positions, as for {@link #noise}, of the faint constraints that are as small as noise. */
  public BitSet residue() {
    return literal ? new BitSet() : small().residue();
  }

  /** Whether there are tiny numbers that stay, which a solver may overlook. */
  public boolean keepsTiny() {
    return !small().tiny.isEmpty() && (literal || small().noise.isEmpty());
  }

  /** The scales in which each faint constraint has ordinary size. */
  public Scaling ownScales() {
    return small().ownScales;
  }

  /** What may be noise. Exact data means a tiny number, unless that has every mark of noise. */
  private BitSet suspect() {
    return isExact() ? small().noise : small().tiny;
  }

  /** The scales that bring the numbers nearest to 1, and leave noise small. */
  public synchronized Scaling scaling() {
    if (scaling == null) {
      BitSet suspect = small().inOtherUnits ? new BitSet() : suspect();
      scaling = Scaling.of(sdp.data, sdp.b, sdp.layout.leaders(), p -> !suspect.get(p));
    }
    return scaling;
  }

  /** The positions, as for {@link #noise}, of the numbers on which no certificate may rest. */
  public BitSet doubtful() {
    BitSet doubtful = literal ? new BitSet() : (BitSet) suspect().clone();
    if (!literal
        && !isExact()
        && !SmallNumbers.below(sdp.data, sdp.b, Tolerance.LARGEST_NOISE).isEmpty()) {
      // The user's scaling may have raised noise, which the fitted scales lower again.
      Sdp scaled = scaling().apply(sdp);
      doubtful.or(SmallNumbers.below(scaled.data, scaled.b, Tolerance.TINY));
    }
    return doubtful;
  }
}
