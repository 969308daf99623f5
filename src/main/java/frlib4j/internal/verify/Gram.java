package frlib4j.internal.verify;

import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.passes.equations.Substitution;
import java.util.Arrays;

/** A dense test of rank, for equations whose sparse elimination would fill. */
final class Gram {
  /** Its dense factor takes a second at this order. */
  private static final int LARGEST = 3000;

  /** The part of the diagonal that must be to spare: far above the factor's rounding errors. */
  private static final double MARGIN = 1e-9;

  private Gram() {}

  /**
   * Whether the free variables that go clearly fix each y but the directions' own ones. They do if
   * the Gram matrix of those rows is definite. False means only that ranks must be counted.
   */
  static boolean solvesForTheRest(Substitution transform, Audit audit) {
    SparseMatrix directions = transform.directions;
    int m = directions.columns;
    if (audit.exact || transform.gone.length <= m || m > LARGEST) {
      return false;
    }
    // A y that only one direction has, and that is the first such for it, is that one's own.
    boolean[] hasOwn = new boolean[directions.rows];
    int[] place = new int[m + 1];
    int order = 0;
    for (int k = 0; k < m; k++) {
      int p = directions.start[k];
      boolean own =
          directions.start[k + 1] == p + 1
              && directions.value[p] == 1
              && !hasOwn[directions.index[p]];
      place[k] = own ? -1 : order++;
      if (own) {
        hasOwn[directions.index[p]] = true;
      }
    }
    place[m] = -1;
    return order + directions.rows == m && isDefinite(gram(transform, place, order), audit);
  }

  private static double[][] gram(Substitution transform, int[] place, int order) {
    SparseMatrix values = transform.before.data.values;
    double[][] lower = new double[order][];
    Arrays.setAll(lower, i -> new double[i + 1]);
    for (int e = 0; e < values.columns; e++) {
      boolean goes = Arrays.binarySearch(transform.gone, transform.before.data.row[e]) >= 0;
      for (int p = values.start[e]; goes && p < values.start[e + 1]; p++) {
        for (int q = values.start[e]; place[values.index[p]] >= 0 && q <= p; q++) {
          if (place[values.index[q]] >= 0) {
            lower[place[values.index[p]]][place[values.index[q]]] +=
                values.value[p] * values.value[q] * (p == q ? 1 - MARGIN : 1);
          }
        }
      }
    }
    return lower;
  }

  /** Eliminates from the last row, so that all work is on whole rows. */
  private static boolean isDefinite(double[][] lower, Audit audit) {
    for (int k = lower.length - 1; k >= 0; k--) {
      audit.spend(0, 0);
      double[] pivot = lower[k];
      if (!(pivot[k] > 0)) {
        return false;
      }
      for (int i = 0; i < k; i++) {
        if (pivot[i] != 0) {
          Points.add(lower[i], -pivot[i] / pivot[k], pivot);
        }
      }
    }
    return true;
  }
}
