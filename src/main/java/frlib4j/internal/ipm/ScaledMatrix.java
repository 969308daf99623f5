package frlib4j.internal.ipm;

import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Scaling;
import java.util.Arrays;

/** A matrix whose rows and cones have their largest entries near 1, by powers of two. */
public final class ScaledMatrix {
  public final double[] row;

  /** Scaling by these keeps each cone. */
  public final double[] column;

  public final SparseMatrix scaled;

  /** Starts from the likely size of each variable, which must keep the cones. */
  ScaledMatrix(SparseMatrix a, ConeProduct cones, double[] units) {
    row = a.scaled(Vectors.filled(a.rows, 1), units).rowMaxima();
    Arrays.setAll(row, k -> 1 / Vectors.powerOfTwo(row[k]));
    SparseMatrix byRows = a.scaled(row, units);
    int[] leader = leaders(cones);
    double[] largest = new double[a.columns];
    for (int j = 0; j < a.columns; j++) {
      largest[leader[j]] = Math.max(largest[leader[j]], byRows.columnMaximum(j));
    }
    // A cone that reaches a half is left as it is, and a smaller one is raised that far.
    column = new double[a.columns];
    Arrays.setAll(column, j -> units[j] / Math.min(1, Vectors.powerOfTwo(2 * largest[leader[j]])));
    scaled = a.scaled(row, column);
  }

  /** For the matrix of a search, with units that are fitted to it. */
  public static ScaledMatrix of(SparseMatrix a, ConeProduct cones) {
    // Each column counts as a diagonal entry, and those of one cone share their index.
    int[] leader = leaders(cones);
    Matrices entries = new Matrices(a.columns, leader, leader, a);
    Scaling fitted = Scaling.of(entries, new double[0], leader, p -> true);
    return new ScaledMatrix(a, cones, fitted.atEntries(entries));
  }

  private static int[] leaders(ConeProduct cones) {
    int[] leader = Indices.range(cones.size);
    for (SymmetricCone cone : cones.parts.subList(1, cones.parts.size())) {
      Arrays.fill(leader, cone.from, cone.to, cone.from);
    }
    return leader;
  }
}
