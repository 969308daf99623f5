package frlib4j.internal.face;

import frlib4j.internal.linalg.ColumnBuilder;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Elimination;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import java.util.Arrays;

/**
 * The passage from a face to a smaller one, in echelon form: on the smaller face, each eliminated
 * row of a matrix is a combination of the rows that are kept. The empty combination drops the row.
 * With B for the resulting basis, whose kept rows form an identity, U becomes U B.
 */
public final class Step {
  /** The eliminated indices, ascending. */
  public final int[] eliminated;

  /** Column k holds the combination that replaces {@code eliminated[k]}. */
  public final SparseMatrix weights;

  /** Whether the weights are known only to a solver's accuracy. */
  public final boolean rounded;

  public Step(int[] eliminated, SparseMatrix weights, boolean rounded) {
    this.eliminated = eliminated;
    this.weights = weights;
    this.rounded = rounded;
  }

  /** The step to the vectors that are orthogonal to the given columns. */
  public static Step orthogonalTo(SparseMatrix vectors, Deadline deadline) {
    Elimination elimination = Elimination.homogeneous(vectors, Tolerance.TIGHT, deadline);
    int[] kept = elimination.freeVariables();
    int[] position = Indices.positions(kept, vectors.rows);
    int[] eliminated = Indices.where(vectors.rows, i -> position[i] < 0);
    SparseMatrix weights = elimination.nullSpace().select(kept, vectors.rows, eliminated);
    return new Step(eliminated, weights, false);
  }

  public boolean onlyDrops() {
    return weights.nonzeros() == 0;
  }

  public boolean eliminates(int index) {
    return Arrays.binarySearch(eliminated, index) >= 0;
  }

  /** Column i is row i of B. */
  public SparseMatrix basisRows() {
    return columns(0, 1);
  }

  /** Column i is row i of the square matrix that has B beside the eliminated unit vectors. */
  public SparseMatrix adaptedRows() {
    return columns(1, 1);
  }

  /** The identity, with the columns of V, which are orthogonal to B, at the eliminated indices. */
  public SparseMatrix complement() {
    return columns(1, -1);
  }

  /** The identity, with {@code unit} e_i + {@code factor} weights as eliminated column i. */
  private SparseMatrix columns(double unit, double factor) {
    ColumnBuilder builder = new ColumnBuilder(weights.rows, weights.rows + weights.nonzeros());
    int k = 0;
    for (int i = 0; i < weights.rows; i++) {
      if (k < eliminated.length && eliminated[k] == i) {
        int p = weights.start[k];
        for (; p < weights.start[k + 1] && weights.index[p] < i; p++) {
          builder.add(weights.index[p], factor * weights.value[p]);
        }
        builder.add(i, unit);
        for (; p < weights.start[k + 1]; p++) {
          builder.add(weights.index[p], factor * weights.value[p]);
        }
        k++;
      } else {
        builder.add(i, 1);
      }
      builder.endColumn();
    }
    return builder.build();
  }

  /** The step that drops some rows, which ascend, out of so many. */
  public static Step dropping(int[] rows, int order) {
    return new Step(rows, SparseMatrix.zero(order, rows.length), false);
  }
}
