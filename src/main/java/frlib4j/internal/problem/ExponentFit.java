package frlib4j.internal.problem;

import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Vectors;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The scaling of Curtis and Reid: exponents for the equations and the indices that bring those of
 * all numbers as near 0 as least squares can. The result hardly depends on earlier scaling.
 */
final class ExponentFit {
  private static final int MAX_ITERATIONS = 200;

  /** The fit ends once a step gains less than this part of what is left, or of one binary digit. */
  private static final double SETTLED = 0.002;

  /** The exponents of the equations, then those of the indices, and last that of b. */
  private final double[] unknowns;

  private final int equations;

  /** For each number of the fit, the three unknowns that add to its exponent. */
  private final int[] terms;

  /** For each number, its exponent in the scales so far. */
  private final double[] misses;

  private int count;

  /** Fits the numbers that count. Their positions are those in the data, and then those of b. */
  ExponentFit(Matrices data, double[] b, int[] leader, IntPredicate counts) {
    SparseMatrix values = data.values;
    equations = data.count();
    unknowns = new double[equations + data.order + 1];
    misses = new double[values.nonzeros() + b.length];
    terms = new int[3 * misses.length];
    // Many fits are equally good. This start leaves to the equations what they can do alone.
    double[] largest = values.rowMaxima();
    for (int k = 0; k < equations; k++) {
      unknowns[k] = -Math.getExponent(Vectors.powerOfTwo(largest[k]));
    }
    for (int e = 0; e < data.entries(); e++) {
      for (int p = values.start[e]; p < values.start[e + 1]; p++) {
        if (counts.test(p)) {
          add(values.value[p], values.index[p], leader[data.row[e]], leader[data.column[e]]);
        }
      }
    }
    for (int k = 0; k < b.length; k++) {
      if (b[k] != 0 && counts.test(values.nonzeros() + k)) {
        add(b[k], k, data.order, data.order);
      }
    }
    solve();
  }

  private void add(double value, int equation, int first, int second) {
    terms[3 * count] = equation;
    terms[3 * count + 1] = equations + first;
    terms[3 * count + 2] = equations + second;
    misses[count++] = Math.getExponent(value) + unknowns[equation];
  }

  /** The exponent of an index, which is 0 for one without a number. */
  double ofIndex(int index) {
    return unknowns[equations + index];
  }

  /** The binary digits by which the fit misses its worst number. */
  double worstMiss() {
    return Vectors.maxAbs(misses);
  }

  /** For each unknown, the sum of a value over the numbers that it scales. */
  private double[] sums(double[] ofNumbers) {
    double[] sums = new double[unknowns.length];
    for (int t = 0; t < count; t++) {
      sums[terms[3 * t]] += ofNumbers[t];
      sums[terms[3 * t + 1]] += ofNumbers[t];
      sums[terms[3 * t + 2]] += ofNumbers[t];
    }
    return sums;
  }

  /** Conjugate gradients (CGLS). Plain sweeps would crawl along the rows of a moment matrix. */
  private void solve() {
    double[] change = Vectors.filled(misses.length, 1);
    // Divided by its count of numbers, an unknown's gradient is the mean miss of these.
    double[] weights = Arrays.stream(sums(change)).map(n -> 1 / Math.max(1, n)).toArray();
    Arrays.fill(change, 0);
    double[] direction = new double[unknowns.length];
    double previous = Double.POSITIVE_INFINITY;
    double left = Vectors.dot(misses, misses);
    for (int k = 0; k < MAX_ITERATIONS; k++) {
      double[] gradient = sums(misses);
      double[] means = Vectors.product(gradient, weights);
      double slope = Vectors.dot(gradient, means);
      // The new direction is conjugate to the last, so it undoes none of that one's gain.
      direction = Vectors.scaled(slope / previous, direction);
      Vectors.add(direction, -1, means);
      previous = slope;
      for (int t = 0; t < count; t++) {
        change[t] =
            direction[terms[3 * t]] + direction[terms[3 * t + 1]] + direction[terms[3 * t + 2]];
      }
      double length = slope / Vectors.dot(change, change);
      if (!(length * slope > SETTLED * Math.max(1, left))) {
        return;
      }
      Vectors.add(unknowns, length, direction);
      Vectors.add(misses, length, change);
      left -= length * slope;
    }
  }
}
