package frlib4j.internal.passes.symmetry;

import java.util.Arrays;

/**
 * A partition with signs, which only gets finer. Items of one class have the labels c or -c, and
 * stand for numbers that are equal up to that sign. The label 0 stands for zero.
 */
final class Labels {
  final int[] of;

  /** The classes are 1 up to this. */
  int count;

  /** Starts from labels that need not be consecutive, and will overwrite them. */
  Labels(int[] of) {
    this.of = of;
    count = -1;
  }

  /** A hash that spreads each bit over all, as in the generator SplitMix64. */
  static long mix(long seed) {
    long x = (seed + 1) * 0x9E3779B97F4A7C15L;
    x = (x ^ (x >>> 30)) * 0xBF58476D1CE4E5B9L;
    x = (x ^ (x >>> 27)) * 0x94D049BB133111EBL;
    return x ^ (x >>> 31);
  }

  /** A hash that keeps zero and changes sign with its argument. Each salt gives another. */
  static long odd(long value, long salt) {
    return Long.signum(value) * (mix(Math.abs(value) + salt) | 1);
  }

  /**
   * Splits the classes so that the keys, too, are equal up to the labels' signs.
   *
   * @return whether anything changed
   */
  boolean refine(long[] keys) {
    LongNumbering classes = new LongNumbering(count);
    boolean grown = false;
    for (int k = 0; k < of.length; k++) {
      int sign = of[k] != 0 ? Integer.signum(of[k]) : Long.signum(keys[k]);
      if (sign != 0) {
        grown |= of[k] == 0;
        of[k] =
            sign
                * classes.numberOf(
                    0x9E3779B97F4A7C15L * Math.abs(of[k]) + sign * keys[k] * 0xD1342543DE82EF95L);
      }
    }
    boolean changed = grown || classes.size() != count;
    count = classes.size();
    return changed;
  }

  /** Numbers the classes from 1 again, in their order. */
  void closeGaps() {
    int[] number = new int[Arrays.stream(of).map(Math::abs).max().orElse(0) + 1];
    for (int label : of) {
      number[Math.abs(label)] = 1;
    }
    count = 0;
    for (int label = 1; label < number.length; label++) {
      count += number[label];
      number[label] = count;
    }
    Arrays.setAll(of, k -> Integer.signum(of[k]) * number[Math.abs(of[k])]);
  }
}
