package frlib4j.internal.passes.symmetry;

import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.Accuracy;
import frlib4j.internal.problem.Sdp;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Hashes of the equations under a partition of the entries, and back. They are linear, so they do
 * not depend on the order of anything, and change sign with an equation or an entry. Each equation
 * is first divided by its largest number.
 */
final class Signatures {
  /** For each equation and c, its largest number. */
  final double[] scales;

  /** The equations' classes under the last partition. Class 0 sums to nothing. */
  Labels equations = new Labels(new int[0]);

  private final Sdp sdp;

  /** A hash of each nonzero, and of each b, that is the same for numbers that differ by noise. */
  private final long[] values;

  private final long[] rhs;

  private Signatures(Sdp sdp, double[] scales, long[] values, long[] rhs) {
    this.sdp = sdp;
    this.scales = scales;
    this.values = values;
    this.rhs = rhs;
  }

  static Signatures of(Sdp sdp, Accuracy accuracy) {
    return of(sdp, sdp.data.values.rowMaxima(), accuracy);
  }

  /**
   * How many classes of equations b and the diagonal tell apart. That is a refinement's first
   * round, which ends most searches, and here it needs no hashes of the other numbers.
   */
  static int classesByDiagonal(Sdp sdp, Accuracy accuracy) {
    Sdp diagonal = sdp.with(sdp.data.select(sdp.data::isDiagonal), sdp.b);
    Signatures signatures = of(diagonal, sdp.data.values.rowMaxima(), accuracy);
    signatures.exchange(e -> sdp.layout.isReducible(diagonal.data.row[e]) ? 1 : 0);
    return signatures.equations.count;
  }

  private static Signatures of(Sdp sdp, double[] scales, Accuracy accuracy) {
    SparseMatrix data = sdp.data.values;
    // Raised to the others' scale, a faint equation could join their sum, and so be enforced.
    Arrays.setAll(scales, k -> scales[k] == 0 || accuracy.faint.hasEquation(k) ? 1 : scales[k]);
    double[] values = new double[data.nonzeros()];
    for (int p = 0; p < values.length; p++) {
      values[p] = data.value[p] / scales[data.index[p]];
    }
    double[] rhs = new double[sdp.equations()];
    Arrays.setAll(rhs, k -> sdp.b[k] / scales[k]);
    double likeness = accuracy.likeness();
    return new Signatures(
        sdp, scales, hashes(values, likeness), hashes(rhs, likeness * Vectors.maxAbs(rhs)));
  }

  private static long[] hashes(double[] numbers, double noise) {
    LongNumbering numbering = new LongNumbering(0);
    long[] hashes = new long[numbers.length];
    for (int p = 0; p < numbers.length; p++) {
      hashes[p] = numbering.numberOf(Double.doubleToRawLongBits(Math.abs(numbers[p]))) - 1L;
    }
    double[] sizes = new double[numbering.size()];
    for (int p = 0; p < numbers.length; p++) {
      sizes[(int) hashes[p]] = Math.abs(numbers[p]);
    }
    Arrays.sort(sizes);
    // Each size stands for the first of its run.
    long[] ofSize = new long[sizes.length];
    for (int k = 0, first = 0; k < sizes.length; k++) {
      first =
          sizes[k] - sizes[first] > Math.min(noise, Tolerance.TIGHT.residual * sizes[k])
              ? k
              : first;
      ofSize[numbering.numberOf(Double.doubleToRawLongBits(sizes[k])) - 1] = Labels.mix(first) | 1;
    }
    for (int p = 0; p < numbers.length; p++) {
      hashes[p] = (long) Math.signum(numbers[p]) * ofSize[(int) hashes[p]];
    }
    return hashes;
  }

  /**
   * Classes the equations by their sums over the entries' classes, and returns each entry's sum
   * over the equations' classes, with c as one more.
   *
   * @param label the label of each entry of the data
   */
  long[] exchange(IntUnaryOperator label) {
    SparseMatrix data = sdp.data.values;
    long[] sums = Arrays.copyOf(rhs, data.rows);
    for (int e = 0; e < data.columns; e++) {
      long weight = Labels.odd(label.applyAsInt(e), 0);
      for (int p = data.start[e]; weight != 0 && p < data.start[e + 1]; p++) {
        sums[data.index[p]] += values[p] * weight;
      }
    }
    int before = equations.count;
    equations = new Labels(new int[sdp.equations()]);
    equations.count = before;
    equations.refine(sums);
    Arrays.setAll(sums, k -> Labels.odd(k < sdp.equations() ? equations.of[k] : k + 1, 1L << 40));
    long[] keys = new long[data.columns];
    for (int e = 0; e < data.columns; e++) {
      for (int p = data.start[e]; p < data.start[e + 1]; p++) {
        keys[e] += values[p] * sums[data.index[p]];
      }
      // A free variable never shares a class with a conic one.
      keys[e] *= sdp.layout.isFree(sdp.data.row[e]) ? 0x2545F4914F6CDD1DL : 1;
    }
    return keys;
  }
}
