package frlib4j.internal.linalg;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Eigenvalues and eigenvectors by Householder's reduction and the implicit QR iteration, arranged
 * so that all cubic work is on whole rows; see {@link Rows}.
 */
final class SymmetricEigen {
  /** The sweeps for one eigenvalue after which it is sought less precisely, and not at all. */
  private static final int USUAL_SWEEPS = 15;

  private static final int MAX_SWEEPS = 100;

  /** The diagonal of the tridiagonal matrix, and in the end the eigenvalues, in no order. */
  final double[] values;

  /** Entry i lies between i and i + 1. */
  private final double[] beside;

  /** The eigenvectors as rows; none where they are not wanted. */
  final double[][] vectors;

  private SymmetricEigen(double[] values, double[] beside, double[][] vectors) {
    this.values = values;
    this.beside = beside;
    this.vectors = vectors;
  }

  /** For a full matrix with entries up to about 1, which is overwritten. Null where that fails. */
  static @Nullable SymmetricEigen of(double[][] a, int wantedVectors) {
    int n = a.length;
    double[] diagonal = new double[n];
    double[] beside = new double[n];
    double[][] reflectors = new double[n][0];
    for (int i = n - 1; i > 0; i--) {
      diagonal[i] = a[i][i];
      double[] v = Arrays.copyOf(a[i], i);
      double rest = Vectors.dot(Arrays.copyOf(v, i - 1), v);
      beside[i - 1] = v[i - 1];
      if (rest > Tolerance.UNDERFLOW * Tolerance.UNDERFLOW) {
        // I - v v' takes the row to its last entry. With this sign, nothing cancels in v.
        beside[i - 1] = -Math.copySign(Math.sqrt(rest + v[i - 1] * v[i - 1]), v[i - 1]);
        v[i - 1] -= beside[i - 1];
        reflectors[i] = Vectors.scaled(1 / Math.sqrt(-beside[i - 1] * v[i - 1]), v);
        reflect(a, reflectors[i]);
      }
    }
    diagonal[0] = a[0][0];
    SymmetricEigen eigen =
        new SymmetricEigen(
            diagonal,
            beside,
            wantedVectors > 0 ? Rows.transpose(product(reflectors)) : new double[0][]);
    return eigen.iterate() ? eigen : null;
  }

  /** Applies I - v v' to both sides of the leading part. */
  private static void reflect(double[][] a, double[] v) {
    double[] w = new double[v.length];
    Rows.addCombination(w, v, a, v.length);
    Vectors.add(w, -Vectors.dot(w, v) / 2, v);
    for (int i = 0; i < v.length; i++) {
      subtractTwo(a[i], v[i], w, w[i], v);
    }
  }

  private static void subtractTwo(double[] row, double f, double[] u, double g, double[] v) {
    for (int j = 0; j < u.length; j++) {
      row[j] -= f * u[j] + g * v[j];
    }
  }

  /**
   * Q, with A = Q T Q'. The shortest reflector goes first, as the rest is the identity until then.
   */
  private static double[][] product(double[][] reflectors) {
    double[][] q = new double[reflectors.length][reflectors.length];
    for (int i = 0; i < q.length; i++) {
      q[i][i] = 1;
    }
    for (double[] v : reflectors) {
      double[] w = new double[v.length];
      Rows.addCombination(w, v, q, v.length);
      for (int i = 0; i < v.length; i++) {
        subtractOne(q[i], v[i], w);
      }
    }
    return q;
  }

  private static void subtractOne(double[] row, double f, double[] u) {
    for (int j = 0; j < u.length; j++) {
      row[j] -= f * u[j];
    }
  }

  private boolean iterate() {
    for (int last = values.length - 1, sweeps = 0; last > 0; ) {
      // In a graded matrix, the shift for a tiny eigenvalue is lost beside the large entries, and
      // the sweeps stall. So the floor rises, up to the error that the reduction has made anyway.
      double floor =
          sweeps <= USUAL_SWEEPS
              ? Tolerance.UNDERFLOW
              : Math.min(Math.ulp(1.0), Tolerance.UNDERFLOW * Math.pow(10, sweeps - USUAL_SWEEPS));
      int first = last;
      while (first > 0 && !isNegligible(first - 1, floor)) {
        first--;
      }
      if (first == last) {
        last--;
        sweeps = 0;
      } else if (sweeps++ < MAX_SWEEPS) {
        sweep(first, last);
      } else {
        return false;
      }
    }
    return true;
  }

  private boolean isNegligible(int k, double floor) {
    return Math.abs(beside[k])
        <= Math.ulp(1.0) * (Math.abs(values[k]) + Math.abs(values[k + 1])) + floor;
  }

  /** One QR step with Wilkinson's shift: a rotation makes a bulge, and others chase it down. */
  private void sweep(int first, int last) {
    double half = (values[last - 1] - values[last]) / 2;
    double square = beside[last - 1] * beside[last - 1];
    double shift =
        values[last] - square / (half + Math.copySign(Math.sqrt(half * half + square), half));
    double x = values[first] - shift;
    double z = beside[first];
    for (int k = first; k < last; k++) {
      double length = Math.sqrt(x * x + z * z);
      double c = length == 0 ? 1 : x / length;
      double s = length == 0 ? 0 : z / length;
      if (k > first) {
        beside[k - 1] = length;
      }
      double change = s * (values[k + 1] - values[k]) + 2 * c * beside[k];
      values[k] += s * change;
      values[k + 1] -= s * change;
      beside[k] = c * change - beside[k];
      x = beside[k];
      if (k + 1 < last) {
        z = s * beside[k + 1];
        beside[k + 1] *= c;
      }
      if (vectors.length > 0) {
        rotate(vectors[k], vectors[k + 1], c, s);
      }
    }
  }

  private static void rotate(double[] u, double[] v, double c, double s) {
    for (int j = 0; j < u.length; j++) {
      double first = u[j];
      double second = v[j];
      u[j] = c * first + s * second;
      v[j] = c * second - s * first;
    }
  }
}
