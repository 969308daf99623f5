package frlib4j.internal.linalg;

import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** How far a dense symmetric matrix is from being PSD, by Cholesky factorisations. */
public final class Definite {
  /** Up to this order all eigenvalues cost next to nothing. */
  private static final int SMALL = 40;

  private static final double ACCURACY = 0.001;

  /** The first shift that is tried on a matrix that is not quite PSD: a solver's usual miss. */
  private static final double FIRST_SHIFT = 1e-9;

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
    double shift = Math.max(Double.MIN_NORMAL, FIRST_SHIFT * scale);
    Panel factor = factor(symmetric, shift);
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
  private static @Nullable Panel factor(DMatrixRMaj symmetric, double shift) {
    int n = symmetric.numRows;
    Panel panel = Panel.ragged(n, 0);
    for (int i = 0; i < n; i++) {
      double[] row = panel.rows[i];
      System.arraycopy(symmetric.data, i * n, row, 0, i + 1);
      row[i] += shift + Tolerance.ROUNDING * Math.abs(row[i]);
    }
    return panel.factor((i, pivot) -> pivot > 0 ? pivot : Double.NaN, Deadline.NEVER)
        ? panel
        : null;
  }

  private static double largestOfInverse(Panel factor) {
    Lanczos.Map inverse =
        (v, image) -> {
          System.arraycopy(v, 0, image, 0, v.length);
          factor.solve(image);
        };
    return new Lanczos(factor.rows.length).largest(inverse, ACCURACY, 0);
  }
}
