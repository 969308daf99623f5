package frlib4j.internal.problem;

import frlib4j.internal.linalg.IntList;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Vectors;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The scaling of Curtis and Reid: exponents for the equations and the indices that bring those of
 * all numbers as near 0 as least squares can. The result hardly depends on earlier scaling.
 */
final class ExponentFit {
  private static final int MAX_ITERATIONS = 200;

  /** The fit ends once no exponent would move by this part of a binary digit. */
  private static final double SETTLED = 0.01;

  /** The exponents of the equations, then those of the indices, and last that of b. */
  private final double[] unknowns;

  private final int equations;

  /** For each number of the fit, the three unknowns that add to its exponent. */
  private final IntList terms = new IntList();

  private final IntList exponents = new IntList();

  /** Fits the numbers that count. Their positions are those in the data, and then those of b. */
  ExponentFit(Matrices data, double[] b, int[] leader, IntPredicate counts) {
    SparseMatrix values = data.values;
    equations = data.count();
    unknowns = new double[equations + data.order + 1];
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
    // Many fits are equally good. This start leaves to the equations what they can do alone.
    double[] largest = values.rowMaxima();
    for (int k = 0; k < equations; k++) {
      unknowns[k] = -Math.getExponent(Vectors.powerOfTwo(largest[k]));
    }
    solve();
  }

  private void add(double value, int equation, int first, int second) {
    exponents.add(Math.getExponent(value));
    terms.add(equation);
    terms.add(equations + first);
    terms.add(equations + second);
  }

  /** The exponent of an index, which is 0 for one without a number. */
  double ofIndex(int index) {
    return unknowns[equations + index];
  }

  private double shift(double[] by, int number) {
    return by[terms.get(3 * number)]
        + by[terms.get(3 * number + 1)]
        + by[terms.get(3 * number + 2)];
  }

  /** The binary digits by which the fit misses its worst number. */
  double worstMiss() {
    return IntStream.range(0, exponents.size())
        .mapToDouble(t -> Math.abs(exponents.get(t) + shift(unknowns, t)))
        .max()
        .orElse(0);
  }

  /** For each unknown, the sum of a value over the numbers that it scales. */
  private double[] sums(IntToDoubleFunction ofNumber) {
    double[] sums = new double[unknowns.length];
    for (int t = 0; t < exponents.size(); t++) {
      double value = ofNumber.applyAsDouble(t);
      sums[terms.get(3 * t)] += value;
      sums[terms.get(3 * t + 1)] += value;
      sums[terms.get(3 * t + 2)] += value;
    }
    return sums;
  }

  /**
   * Conjugate gradients on the normal equations. Plain sweeps would crawl along a moment matrix.
   */
  private void solve() {
    // Divided by its count of numbers, an unknown's residual is the mean miss of these.
    double[] weights = Arrays.stream(sums(t -> 1)).map(n -> 1 / Math.max(1, n)).toArray();
    double[] residual = sums(t -> -exponents.get(t) - shift(unknowns, t));
    double[] means = Vectors.product(residual, weights);
    double[] direction = means;
    for (int k = 0; k < MAX_ITERATIONS && Vectors.maxAbs(means) > SETTLED; k++) {
      double[] along = direction;
      double[] image = sums(t -> shift(along, t));
      double before = Vectors.dot(residual, means);
      double length = before / Vectors.dot(along, image);
      Vectors.add(unknowns, length, along);
      Vectors.add(residual, -length, image);
      means = Vectors.product(residual, weights);
      direction = means.clone();
      Vectors.add(direction, Vectors.dot(residual, means) / before, along);
    }
  }
}
