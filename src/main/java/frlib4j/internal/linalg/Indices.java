package frlib4j.internal.linalg;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Small operations on arrays of indices. */
public final class Indices {
  private Indices() {}

  /** Returns 0, 1, ..., size - 1. */
  public static int[] range(int size) {
    int[] all = new int[size];
    for (int i = 0; i < size; i++) {
      all[i] = i;
    }
    return all;
  }

  /** The numbers below {@code size} that pass the test, ascending. */
  public static int[] where(int size, IntPredicate test) {
    // A bit for each answer, so that the list is allocated once, and at its length.
    long[] passed = new long[(size + Long.SIZE - 1) / Long.SIZE];
    int count = 0;
    for (int word = 0; word < passed.length; word++) {
      long bits = 0;
      for (int i = word * Long.SIZE, end = Math.min(size, i + Long.SIZE); i < end; i++) {
        bits |= test.test(i) ? 1L << i : 0;
      }
      passed[word] = bits;
      count += Long.bitCount(bits);
    }
    int[] found = new int[count];
    for (int word = 0, k = 0; k < count; word++) {
      for (long bits = passed[word]; bits != 0; bits &= bits - 1) {
        found[k++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
      }
    }
    return found;
  }

  /** For each number below {@code size}, its position in the list, or -1. */
  public static int[] positions(int[] list, int size) {
    int[] position = new int[size];
    Arrays.fill(position, -1);
    for (int k = 0; k < list.length; k++) {
      position[list[k]] = k;
    }
    return position;
  }

  public static int[] gather(int[] values, int[] at) {
    int[] result = new int[at.length];
    for (int k = 0; k < at.length; k++) {
      result[k] = values[at[k]];
    }
    return result;
  }

  public static int[] concat(int[]... parts) {
    int length = 0;
    for (int[] part : parts) {
      length += part.length;
    }
    int[] all = new int[length];
    int at = 0;
    for (int[] part : parts) {
      System.arraycopy(part, 0, all, at, part.length);
      at += part.length;
    }
    return all;
  }

  /**
   * Sorts items by {@code key[item]}, a number below {@code range}; stable, in about linear time.
   */
  public static int[] sortBy(int[] items, int[] key, int range) {
    if (items.length < range / 32) {
      long[] keyed = new long[items.length];
      Arrays.setAll(keyed, k -> (long) key[items[k]] << 32 | k);
      Arrays.sort(keyed);
      int[] sorted = new int[items.length];
      Arrays.setAll(sorted, k -> items[(int) keyed[k]]);
      return sorted;
    }
    int[] next = new int[range + 1];
    for (int item : items) {
      next[key[item] + 1]++;
    }
    for (int k = 0; k < range; k++) {
      next[k + 1] += next[k];
    }
    int[] sorted = new int[items.length];
    for (int item : items) {
      sorted[next[key[item]]++] = item;
    }
    return sorted;
  }

  /** The numbers below {@code size} that are not in the list, ascending. */
  public static int[] without(int size, int[] list) {
    int[] position = positions(list, size);
    return where(size, i -> position[i] < 0);
  }
}
