package frlib4j.internal.verify;

import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.problem.Sdp;
import java.util.Arrays;

/**
 * A problem's matrices as linear forms on points, with least squares of the checker's own. A point
 * has a number for each place, times the root of 2 off the diagonal, so that norms are Frobenius's.
 */
final class Points {
  static final double ROOT_TWO = Math.sqrt(2);

  private static final int MOST_ITERATIONS = 1000;

  /** The part of the residual at which conjugate gradients stop. */
  private static final double SOLVED = 1e-14;

  /** The norm of each equation's matrix, and of c. */
  final double[] norms;

  private final Audit audit;
  private final SparseMatrix values;
  private final int[] place;
  private final double[] weight;
  private final int places;

  Points(Sdp sdp, Audit audit) {
    this.audit = audit;
    values = sdp.data.values;
    places = sdp.layout.places();
    place = new int[values.columns];
    weight = new double[values.columns];
    norms = new double[values.rows];
    for (int e = 0; e < place.length; e++) {
      place[e] = sdp.layout.place(sdp.data.row[e], sdp.data.column[e]);
      weight[e] = sdp.data.row[e] == sdp.data.column[e] ? 1 : ROOT_TWO;
      for (int p = values.start[e]; p < values.start[e + 1]; p++) {
        norms[values.index[p]] += weight[e] * values.value[p] * weight[e] * values.value[p];
      }
    }
    Arrays.setAll(norms, k -> Math.sqrt(norms[k]));
  }

  static double dot(double[] u, double[] v) {
    double sum = 0;
    for (int k = 0; k < u.length; k++) {
      sum += u[k] * v[k];
    }
    return sum;
  }

  static double norm(double[] v) {
    return Math.sqrt(dot(v, v));
  }

  static void add(double[] target, double factor, double[] v) {
    for (int k = 0; k < target.length; k++) {
      target[k] += factor * v[k];
    }
  }

  /** The product of each equation, and of c, with a point. */
  double[] products(double[] point) {
    double[] sums = new double[values.rows];
    for (int e = 0; e < place.length; e++) {
      double own = weight[e] * point[place[e]];
      for (int p = values.start[e]; p < values.start[e + 1]; p++) {
        sums[values.index[p]] += values.value[p] * own;
      }
    }
    return sums;
  }

  /** The sum of the equations and c with these factors. */
  double[] combination(double[] factors) {
    double[] point = new double[places];
    for (int e = 0; e < place.length; e++) {
      double sum = 0;
      for (int p = values.start[e]; p < values.start[e + 1]; p++) {
        sum += values.value[p] * factors[values.index[p]];
      }
      point[place[e]] = weight[e] * sum;
    }
    return point;
  }

  /**
   * The factors of the equations, and 0 for c, whose combination has some products with them. These
   * are conjugate gradients on the Gram matrix, scaled to a unit diagonal.
   */
  double[] multipliers(double[] wanted) {
    double[] scale = new double[norms.length];
    Arrays.setAll(scale, k -> k + 1 < norms.length && norms[k] > 0 ? 1 / norms[k] : 0);
    double[] left = new double[scale.length];
    Arrays.setAll(left, k -> scale[k] == 0 ? 0 : scale[k] * wanted[k]);
    double[] y = new double[scale.length];
    double[] direction = new double[scale.length];
    double[] best = y.clone();
    double least = dot(left, left);
    double enough = SOLVED * SOLVED * least;
    double previous = Double.POSITIVE_INFINITY;
    for (int k = 0; k < MOST_ITERATIONS && least > enough; k++) {
      audit.spend(0, 0);
      double square = dot(left, left);
      double keep = square / previous;
      Arrays.setAll(direction, t -> scale[t] * left[t] + keep * direction[t]);
      double[] point = combination(direction);
      double length = square / dot(point, point);
      double[] change = products(point);
      add(y, length, direction);
      Arrays.setAll(left, t -> left[t] - length * scale[t] * change[t]);
      previous = square;
      // With dependent equations the residual grows again, once it is down to rounding error.
      best = dot(left, left) < least ? y.clone() : best;
      least = Math.min(least, dot(left, left));
    }
    return best;
  }
}
