package frlib4j.internal.verify;

import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.problem.Sdp;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The sizes of a problem's numbers: the nonzeros of A and c in their order, and then b. */
final class Numbers {
  private static final int MAX_ITERATIONS = 200;

  /** A fit ends once a step gains less than this part of what is left, or of one binary digit. */
  private static final double SETTLED = 0.002;

  final int order;
  final double[] size;
  private final Sdp sdp;
  private final int nonzeros;

  /** For each number, its equation and its two indices. Those of b are {@link #order}. */
  private final int[] equation;

  private final int[] first;
  private final int[] second;

  Numbers(Sdp sdp) {
    this.sdp = sdp;
    order = sdp.layout.order;
    SparseMatrix values = sdp.data.values;
    nonzeros = values.start[values.columns];
    size = new double[nonzeros + sdp.b.length];
    equation = Arrays.copyOf(values.index, size.length);
    first = new int[size.length];
    second = new int[size.length];
    int[] leader = sdp.layout.leaders();
    for (int e = 0; e < values.columns; e++) {
      Arrays.fill(first, values.start[e], values.start[e + 1], leader[sdp.data.row[e]]);
      Arrays.fill(second, values.start[e], values.start[e + 1], leader[sdp.data.column[e]]);
    }
    for (int t = 0; t < size.length; t++) {
      size[t] = Math.abs(t < nonzeros ? values.value[t] : sdp.b[t - nonzeros]);
      if (t >= nonzeros) {
        equation[t] = t - nonzeros;
        first[t] = order;
        second[t] = order;
      }
    }
  }

  boolean isCost(int number) {
    return equation[number] == sdp.b.length;
  }

  /** For each equation and c, the largest of the given sizes of its coefficients. */
  private double[] largest(IntToDoubleFunction sizes) {
    double[] largest = new double[sdp.b.length + 1];
    for (int t = 0; t < nonzeros; t++) {
      largest[equation[t]] = Math.max(largest[equation[t]], sizes.applyAsDouble(t));
    }
    return largest;
  }

  /** The largest b / max|A|. */
  private double unit(double[] largest) {
    return IntStream.range(0, sdp.b.length)
        .mapToDouble(k -> largest[k] > 0 ? size[nonzeros + k] / largest[k] : 0)
        .max()
        .orElse(0);
  }

  /** Whether b is tiny as a whole, and not zero. */
  boolean isRhsTiny() {
    double unit = unit(largest(t -> size[t]));
    return unit > 0 && unit < Tolerance.TINY;
  }

  /** Each number as a part of its equation's largest, where the indices have these exponents. */
  double[] parts(double[] exponents) {
    double[] scales = Arrays.stream(exponents).map(exponent -> Math.pow(2, exponent)).toArray();
    IntToDoubleFunction scaled = t -> size[t] * scales[first[t]] * scales[second[t]];
    double[] largest = largest(scaled);
    double unit = isRhsTiny() ? 1 : unit(largest);
    double largestB = Arrays.stream(size, nonzeros, size.length).max().orElse(0);
    double[] parts = new double[size.length];
    for (int t = 0; t < size.length; t++) {
      double row = largest[equation[t]];
      parts[t] =
          t < nonzeros
              ? scaled.applyAsDouble(t) / row
              : size[t] / (row > 0 ? unit * row : largestB < Tolerance.TINY ? 1 : largestB);
    }
    return parts;
  }

  /** The numbers of the equations, and of the connected parts of the cone, that are all faint. */
  BitSet inFaintConstraints() {
    double faint = Tolerance.FAINT * Math.min(1, Arrays.stream(size, 0, nonzeros).max().orElse(0));
    if (Arrays.stream(size, 0, nonzeros).noneMatch(number -> number < faint)) {
      return new BitSet();
    }
    int[] uses = new int[order];
    IntStream.range(0, nonzeros).forEach(t -> uses[first[t]]++);
    double[] rows =
        largest(
            t ->
                first[t] < sdp.layout.scalars
                        && sdp.layout.isReducible(first[t])
                        && uses[first[t]] == 1
                    ? 0
                    : size[t]);
    IntPredicate inFaintEquation =
        t ->
            !isCost(t)
                && rows[equation[t]] > 0
                && Math.max(rows[equation[t]], size[nonzeros + equation[t]]) < faint;
    // Whatever an ordinary number reaches through the pattern is no faint part.
    int[] root = Data.range(order);
    IntStream.range(0, nonzeros).forEach(t -> root[find(root, first[t])] = find(root, second[t]));
    BitSet ordinary = new BitSet();
    IntStream.range(0, nonzeros)
        .filter(t -> size[t] >= faint || inFaintEquation.test(t))
        .forEach(t -> ordinary.set(find(root, first[t])));
    BitSet found = new BitSet();
    IntStream.range(0, size.length)
        .filter(
            t -> inFaintEquation.test(t) || (t < nonzeros && !ordinary.get(find(root, first[t]))))
        .forEach(found::set);
    return found;
  }

  private static int find(int[] root, int index) {
    int at = index;
    while (root[at] != at) {
      root[at] = root[root[at]];
      at = root[at];
    }
    return at;
  }

  /** Fits exponents for the equations, the indices and b to the numbers that count. */
  Fit fit(IntPredicate counts) {
    int[] fitted = new int[size.length];
    int count = 0;
    for (int t = 0; t < size.length; t++) {
      if (size[t] > 0 && counts.test(t)) {
        fitted[count++] = t;
      }
    }
    return new Fit(Arrays.copyOf(fitted, count));
  }

  /** Least squares on the exponents, by conjugate gradients on the misses (CGLS). */
  final class Fit {
    final double[] ofIndices;
    final double worstMiss;
    private final int[] fitted;
    private final double[] miss;

    /** The unknowns are those of the indices, that of b, and those of the equations. */
    private Fit(int[] fitted) {
      this.fitted = fitted;
      double[] largest = largest(t -> size[t]);
      miss = new double[fitted.length];
      for (int k = 0; k < miss.length; k++) {
        double row = largest[equation[fitted[k]]];
        miss[k] = Math.getExponent(size[fitted[k]]) - (row > 0 ? Math.getExponent(row) : 0);
      }
      double[] change = new double[miss.length];
      Arrays.fill(change, 1);
      double[] counts = gather(change);
      double[] unknowns = new double[counts.length];
      double[] direction = new double[counts.length];
      double previous = Double.POSITIVE_INFINITY;
      double left = Points.dot(miss, miss);
      for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
        double[] sums = gather(miss);
        double[] means = new double[sums.length];
        Arrays.setAll(means, u -> sums[u] / Math.max(1, counts[u]));
        double slope = Points.dot(sums, means);
        double keep = slope / previous;
        previous = slope;
        Arrays.setAll(direction, u -> keep * direction[u] - means[u]);
        double length = slope / spread(direction, change);
        if (!(length * slope > SETTLED * Math.max(1, left))) {
          break;
        }
        Arrays.setAll(unknowns, u -> unknowns[u] + length * direction[u]);
        for (int k = 0; k < miss.length; k++) {
          miss[k] += length * change[k];
        }
        left -= length * slope;
      }
      ofIndices = Arrays.copyOf(unknowns, order);
      double worst = 0;
      for (double one : miss) {
        worst = Math.abs(one) > worst ? Math.abs(one) : worst;
      }
      worstMiss = worst;
    }

    /**
     * Writes what the unknowns add to each number's exponent, and returns the sum of its squares.
     */
    private double spread(double[] unknowns, double[] added) {
      double squares = 0;
      for (int k = 0; k < fitted.length; k++) {
        int t = fitted[k];
        added[k] = unknowns[first[t]] + unknowns[second[t]] + unknowns[order + 1 + equation[t]];
        squares += added[k] * added[k];
      }
      return squares;
    }

    /**
     * The transpose of {@link #spread}. The numbers of one entry follow each other, and sum first.
     */
    private double[] gather(double[] ofNumbers) {
      double[] sums = new double[order + sdp.b.length + 2];
      for (int k = 0; k < fitted.length; ) {
        int i = first[fitted[k]];
        int j = second[fitted[k]];
        double sum = 0;
        for (; k < fitted.length && first[fitted[k]] == i && second[fitted[k]] == j; k++) {
          sums[order + 1 + equation[fitted[k]]] += ofNumbers[k];
          sum += ofNumbers[k];
        }
        sums[i] += sum;
        sums[j] += sum;
      }
      return sums;
    }
  }
}
