package frlib4j.internal.verify;

import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Running sums, one for each equation, that are compared with a problem's numbers at an entry. Most
 * terms are added as plain doubles: all in rounded arithmetic, and else those that lose nothing.
 */
final class Sums {
  private final Audit audit;
  private final double[] plain;

  /** The size of the terms in {@link #plain}. */
  private final double[] sizes;

  private final @Nullable Real[] rest;
  private final boolean[] isUsed;
  private final int[] used;
  private int count;

  Sums(int size, Audit audit) {
    this.audit = audit;
    plain = new double[size];
    sizes = new double[size];
    rest = new Real[size];
    isUsed = new boolean[size];
    used = new int[size];
  }

  private void use(int k) {
    if (!isUsed[k]) {
      isUsed[k] = true;
      used[count++] = k;
    }
  }

  void add(int k, Real term) {
    use(k);
    Real sum = rest[k];
    rest[k] = sum == null ? term : sum.plus(term);
  }

  /** Adds a product. */
  void add(int k, Real factor, double value) {
    double term = factor.toDouble() * value;
    double sum = plain[k] + term;
    if (Double.isFinite(sum)
        && (!audit.exact
            || (factor instanceof Binary
                && Binary.isExactProduct(factor.toDouble(), value)
                && Binary.isExactSum(plain[k], term)))) {
      use(k);
      plain[k] = sum;
      sizes[k] += factor.size() * Math.abs(value);
    } else {
      add(k, factor.times(audit.of(value)));
    }
  }

  /** Adds a multiple of a column. */
  void add(Real factor, SparseMatrix values, int column) {
    for (int p = values.start[column]; p < values.start[column + 1]; p++) {
      add(values.index[p], factor, values.value[p]);
    }
  }

  /** Returns a sum, and clears it. */
  private Real take(int k) {
    Real sum =
        audit.exact ? new Binary(plain[k]) : new Rounded(plain[k], sizes[k], audit.tolerance);
    Real more = rest[k];
    clear(k);
    return more == null ? sum : sum.plus(more);
  }

  private void clear(int k) {
    plain[k] = 0;
    sizes[k] = 0;
    rest[k] = null;
    isUsed[k] = false;
  }

  /** Hands out each sum, and starts afresh. */
  void drain(BiConsumer<Integer, Real> sink) {
    while (count > 0) {
      int k = used[--count];
      sink.accept(k, take(k));
    }
  }

  /** Requires the sums to be a column, or zero for the column -1, and starts afresh. */
  void requireEqual(SparseMatrix values, int column, String otherwise) {
    if (column >= 0) {
      add(audit.minusOne, values, column);
    }
    while (count > 0) {
      int k = used[--count];
      if (plain[k] == 0 && rest[k] == null && Double.isFinite(sizes[k])) {
        clear(k);
      } else {
        audit.requireZero(take(k), otherwise);
      }
    }
  }

  /**
   * Requires each rounded sum that a column lacks to be small in itself, as noise is. The tolerance
   * of a proof alone would let (M + 1) - M pass for zero.
   */
  void requireOnlyNoiseBeside(SparseMatrix values, int column, String otherwise) {
    for (int at = 0; at < count && !audit.exact; at++) {
      int k = used[at];
      boolean present =
          column >= 0
              && Arrays.binarySearch(
                      values.index, values.start[column], values.start[column + 1], k)
                  >= 0;
      audit.require(present || Math.abs(plain[k]) < Tolerance.LARGEST_NOISE, otherwise);
    }
  }
}
