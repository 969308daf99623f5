package frlib4j.internal.passes.facial.search;

import frlib4j.internal.face.Step;
import frlib4j.internal.linalg.ColumnBuilder;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.IntList;
import frlib4j.internal.linalg.PivotedCholesky;
import frlib4j.internal.linalg.Spectrum;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.Matrices;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The numerical kernel of a PSD matrix, as a sparse basis in echelon form. */
final class NumericalKernel {
  /** The predicted speed of finding eigenvectors, in cubes of the order. */
  static final double CUBES_PER_SECOND = 2e8;

  /** Trying each exchange costs the square of a tableau's size. */
  private static final int MAX_EXCHANGE_TABLEAU = 4000;

  private static final int MAX_DENOMINATOR = 1000;

  /** What counts as zero when a kernel's basis is made sparse. */
  private static final double BASIS_FILL = 1e-7;

  /** Pivots this close to the largest count as equal, so that noise does not choose among them. */
  private static final double PIVOT_TIE = 1e-3;

  private final int order;

  /** For each eliminated index, its row of the tableau and the indices of that row's columns. */
  private final TreeMap<Integer, double[]> rows = new TreeMap<>();

  private final Map<Integer, int[]> columns = new HashMap<>();

  /** The largest ratio of a neglected eigenvalue to the smallest one kept beside it. */
  double noise;

  /** The smallest eigenvalue that is kept. */
  private double smallest = Double.POSITIVE_INFINITY;

  private NumericalKernel(int order) {
    this.order = order;
  }

  /**
   * The kernel by Cholesky's method with diagonal pivots, or null where the matrix is not PSD. That
   * costs only the rank times the square of the order, and in exact data leaves only rounding.
   *
   * @param cut the part of its diagonal entry below which a pivot is zero
   */
  static @Nullable NumericalKernel ofSemidefinite(Matrices s, double cut, Deadline deadline) {
    NumericalKernel kernel = new NumericalKernel(s.order);
    for (int[] component : s.components()) {
      deadline.requireRoom(Math.pow(component.length, 2) / 8 - s.entries());
      double[][] range = PivotedCholesky.rows(s.toDense(component), cut, deadline);
      if (range == null) {
        return null;
      }
      deadline.spend(
          (double) range.length
              * range.length
              * component.length
              / PivotedCholesky.TERMS_PER_SECOND);
      kernel.add(component, range);
    }
    return kernel;
  }

  private void add(int[] component, double[][] range) {
    int[] pivots = echelon(range);
    if (isComplex(range, pivots)) {
      pair(range, pivots);
    }
    for (int k = 0; k < range.length; k++) {
      rows.put(component[pivots[k]], range[k]);
      columns.put(component[pivots[k]], component);
    }
  }

  /** Neglects the eigenvalues below {@code cut} times the largest in their connected component. */
  NumericalKernel(Matrices s, double cut, Deadline deadline) {
    order = s.order;
    for (int[] component : s.components()) {
      deadline.spend(Math.pow(component.length, 3) / CUBES_PER_SECOND);
      Spectrum spectrum = Spectrum.of(s.toDense(component));
      int n = component.length;
      int rank = Indices.where(n, k -> spectrum.values[k] > cut * spectrum.values[n - 1]).length;
      if (rank > 0 && rank < n) {
        noise =
            Math.max(
                noise,
                Vectors.maxAbs(Arrays.copyOf(spectrum.values, n - rank))
                    / spectrum.values[n - rank]);
      }
      smallest = rank > 0 ? Math.min(smallest, spectrum.values[n - rank]) : smallest;
      double[][] range = new double[rank][n];
      for (int k = 0; k < rank; k++) {
        for (int i = 0; i < n; i++) {
          range[k][i] = spectrum.vectors.unsafe_get(i, n - 1 - k);
        }
      }
      add(component, range);
    }
  }

  /** Reduces the rows in place, and returns their pivot columns. */
  private static int[] echelon(double[][] range) {
    int[] pivots = new int[range.length];
    for (int k = 0; k < range.length; k++) {
      double least = (1 - PIVOT_TIE) * Vectors.maxAbs(range[k]);
      for (int j = 0; j < range[k].length; j++) {
        if (Math.abs(range[k][j]) > least) {
          pivots[k] = j;
        }
      }
      pivot(range, k, pivots[k]);
    }
    boolean improved =
        range.length > 1 && (long) range.length * range[0].length <= MAX_EXCHANGE_TABLEAU;
    for (int round = 0; improved && round < 8; round++) {
      improved = false;
      for (int k = 0; k < range.length; k++) {
        for (int j = 0; j < range[k].length; j++) {
          if (j != pivots[k]
              && Math.abs(range[k][j]) > 0.1 * Vectors.maxAbs(range[k])
              && fill(range, k, j) < 0) {
            pivot(range, k, j);
            pivots[k] = j;
            improved = true;
          }
        }
      }
    }
    return pivots;
  }

  /** Whether the rows span the real form of a complex subspace, with pivots that hide that. */
  private static boolean isComplex(double[][] range, int[] pivots) {
    int half = range.length == 0 ? 0 : range[0].length / 2;
    if (half == 0 || range.length % 2 == 1 || range[0].length % 2 == 1) {
      return false;
    }
    if (Arrays.stream(pivots).map(j -> j % half).distinct().count() == pivots.length / 2) {
      return false;
    }
    for (double[] row : range) {
      double[] timesI = new double[row.length];
      Arrays.setAll(timesI, j -> j < half ? -row[j + half] : row[j - half]);
      double[] factors = Vectors.gather(timesI, pivots);
      IntStream.range(0, range.length).forEach(k -> Vectors.add(timesI, -factors[k], range[k]));
      if (Vectors.maxAbs(timesI) > BASIS_FILL * Vectors.maxAbs(row)) {
        return false;
      }
    }
    return true;
  }

  /** Eliminates the real and imaginary part of an index together, so the face stays Hermitian. */
  private static void pair(double[][] range, int[] pivots) {
    int half = range[0].length / 2;
    for (int k = 0; k < range.length; k++) {
      int[] open =
          k % 2 == 0 ? Indices.range(2 * half) : new int[] {(pivots[k - 1] + half) % (2 * half)};
      int best = k;
      pivots[k] = open[0];
      for (int row = k; row < range.length; row++) {
        for (int j : open) {
          if (Math.abs(range[row][j]) > Math.abs(range[best][pivots[k]])) {
            best = row;
            pivots[k] = j;
          }
        }
      }
      Collections.swap(Arrays.asList(range), k, best);
      pivot(range, k, pivots[k]);
    }
  }

  private static void pivot(double[][] range, int k, int j) {
    range[k] = Vectors.scaled(1 / range[k][j], range[k]);
    for (int other = 0; other < range.length; other++) {
      if (other != k && range[other][j] != 0) {
        Vectors.add(range[other], -range[other][j], range[k]);
        range[other][j] = 0;
      }
    }
  }

  /** How many entries a pivot at (k, j) would add. */
  private static int fill(double[][] range, int k, int j) {
    int change = 0;
    for (int other = 0; other < range.length; other++) {
      double factor = range[other][j] / range[k][j];
      for (int i = 0; other != k && i < range[k].length; i++) {
        change += Math.abs(range[other][i] - factor * range[k][i]) > BASIS_FILL ? 1 : 0;
        change -= Math.abs(range[other][i]) > BASIS_FILL ? 1 : 0;
      }
    }
    return change;
  }

  int rank() {
    return rows.size();
  }

  /** About the angle between this kernel and that of a nearby matrix. */
  double distanceTo(Matrices other) {
    return rows.isEmpty()
        ? Double.POSITIVE_INFINITY
        : Vectors.maxAbs(roundedStep(0).basisRows().times(other.toSparse(), 0).value) / smallest;
  }

  /** The step whose weights are fractions within the distance, or null where one is not. */
  @Nullable Step rationalStep(double distance) {
    Step step = step(weight -> fraction(weight, distance), false);
    return Vectors.isFinite(step.weights.value) ? step : null;
  }

  /** The step with the weights as computed, for data that fixes them to the last digits. */
  Step exactStep() {
    return step(weight -> Math.abs(weight) < Tolerance.TIGHT.cancellation ? 0 : weight, false);
  }

  /** The step with the weights as computed, less those that are below the given size. */
  Step roundedStep(double negligible) {
    return step(weight -> Math.abs(weight) < negligible ? 0 : weight, true);
  }

  private Step step(DoubleUnaryOperator clean, boolean rounded) {
    IntList eliminated = new IntList();
    ColumnBuilder weights = new ColumnBuilder(order);
    for (Map.Entry<Integer, double[]> row : rows.entrySet()) {
      int[] indices = Objects.requireNonNull(columns.get(row.getKey()));
      for (int k = 0; k < indices.length; k++) {
        if (indices[k] != row.getKey()) {
          weights.add(indices[k], clean.applyAsDouble(-row.getValue()[k]));
        }
      }
      eliminated.add(row.getKey());
      weights.endColumn();
    }
    return new Step(eliminated.toArray(), weights.build(), rounded);
  }

  /** The simplest fraction within the distance, if it is simple enough to be no accident. */
  private static double fraction(double x, double distance) {
    for (int q = 1; q <= MAX_DENOMINATOR && (double) q * q * distance < 0.1; q++) {
      if (Math.abs(x - Math.rint(x * q) / q) <= distance) {
        return Math.rint(x * q) / q;
      }
    }
    return Double.NaN;
  }
}
