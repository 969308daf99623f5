package frlib4j.internal.linalg;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** How far a dense symmetric matrix is from being PSD, by Cholesky factorisations. */
public final class Definite {
  /** Up to this order all eigenvalues cost next to nothing. */
  private static final int SMALL = 40;

  private static final int LANCZOS_STEPS = 30;

  private Definite() {}

  /** Whether no eigenvalue is below {@code -shift}. An exactly singular matrix passes at zero. */
  public static boolean holds(DMatrixRMaj symmetric, double shift) {
    return factor(symmetric, shift) != null;
  }

  /** The most negative eigenvalue, as a positive number, or 0. Accurate to about two digits. */
  public static double deficit(DMatrixRMaj symmetric) {
    double scale = Vectors.maxAbs(symmetric.data);
    if (symmetric.numRows <= SMALL || !Double.isFinite(scale)) {
      return Math.max(0, -Spectrum.smallest(symmetric));
    }
    if (scale == 0 || holds(symmetric, Tolerance.ROUNDING * symmetric.numRows * scale)) {
      return 0;
    }
    double shift = Math.max(Double.MIN_NORMAL, Tolerance.FIRST_SHIFT * scale);
    double[][] factor = factor(symmetric, shift);
    for (; factor == null && Double.isFinite(shift); factor = factor(symmetric, shift)) {
      shift *= 100;
    }
    return factor == null ? shift : Math.max(0, shift - 1 / largestOfInverse(factor));
  }

  /**
   * The same for a matrix whose entries are rounded sums, less what that rounding explains.
   * Eigenvalues err by a part of the largest entry, but Cholesky's pivots only by a part of their
   * own, which decides in a graded matrix such as one of moments.
   */
  public static double deficitOfSums(DMatrixRMaj symmetric) {
    double deficit = deficit(symmetric);
    int n = symmetric.numRows;
    if (!(deficit > 0 && deficit <= Tolerance.ROUNDING * n * Vectors.maxAbs(symmetric.data))) {
      return deficit;
    }
    DMatrixRMaj raised = symmetric.copy();
    for (int i = 0; i < n; i++) {
      raised.times(i * n + i, 1 + Tolerance.ROUNDING * n);
    }
    while (deficit > Tolerance.ROUNDING && holds(raised, deficit / 4)) {
      deficit /= 4;
    }
    return deficit;
  }

  /** The LDL' factor of the matrix plus the shift, or null where a pivot is not positive. */
  private static double @Nullable [][] factor(DMatrixRMaj symmetric, double shift) {
    int n = symmetric.numRows;
    double[][] lower = new double[n][];
    for (int i = 0; i < n; i++) {
      lower[i] = Arrays.copyOfRange(symmetric.data, i * n, i * n + i + 1);
      lower[i][i] += shift + Tolerance.ROUNDING * Math.abs(lower[i][i]);
    }
    return DenseLdl.factor(lower, (i, pivot) -> pivot > 0 ? pivot : Double.NaN, Deadline.NEVER)
        ? lower
        : null;
  }

  /** The largest eigenvalue of the inverse, by Lanczos's method. */
  private static double largestOfInverse(double[][] factor) {
    double[] v = new SplittableRandom(1).doubles(factor.length, -1, 1).toArray();
    v = Vectors.scaled(1 / Vectors.norm(v), v);
    double[] previous = new double[v.length];
    DMatrixRMaj tridiagonal = new DMatrixRMaj(LANCZOS_STEPS + 1, LANCZOS_STEPS + 1);
    double beta = 0;
    for (int k = 0; k < LANCZOS_STEPS; k++) {
      double[] w = v.clone();
      DenseLdl.solve(factor, w, 0);
      double alpha = Vectors.dot(v, w);
      Vectors.add(w, -alpha, v);
      Vectors.add(w, -beta, previous);
      tridiagonal.set(k, k, alpha);
      beta = Vectors.norm(w);
      if (k + 1 == LANCZOS_STEPS || !(beta > Tolerance.ROUNDING * alpha)) {
        break;
      }
      tridiagonal.set(k, k + 1, beta);
      tridiagonal.set(k + 1, k, beta);
      previous = v;
      v = Vectors.scaled(1 / beta, w);
    }
    return Spectrum.valuesOf(tridiagonal)[LANCZOS_STEPS];
  }
}
