package frlib4j.internal.problem;

import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Elimination;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.IntList;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Triplets;
import frlib4j.internal.linalg.UnionFind;
import frlib4j.internal.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.ejml.data.DMatrixRMaj;

/**
 * A list of sparse symmetric matrices of one order, stored entry by entry. Entry e is the place
 * ({@code row[e]}, {@code column[e]}) of the upper triangle, and column e of {@code values} holds
 * what each matrix has there. Entries are sorted by column, then by row. Nothing is modified.
 */
public final class Matrices {
  public final int order;
  public final int[] row;
  public final int[] column;
  public final SparseMatrix values;

  public Matrices(int order, int[] row, int[] column, SparseMatrix values) {
    this.order = order;
    this.row = row;
    this.column = column;
    this.values = values;
  }

  public static Matrices zero(int order, int count) {
    return new Matrices(order, new int[0], new int[0], SparseMatrix.zero(count, 0));
  }

  public int count() {
    return values.rows;
  }

  public int entries() {
    return row.length;
  }

  public boolean isDiagonal(int entry) {
    return row[entry] == column[entry];
  }

  /** How often an entry occurs in the full matrix: its weight in an inner product. */
  public int weight(int entry) {
    return isDiagonal(entry) ? 1 : 2;
  }

  /** An entry's value in a list of one matrix. */
  public double value(int entry) {
    return values.count(entry) == 0 ? 0 : values.value[values.start[entry]];
  }

  /** For each of these entries, its number among the other's entries, or -1. */
  public int[] positionsIn(Matrices other) {
    int[] found = new int[entries()];
    int at = 0;
    for (int e = 0; e < found.length; e++) {
      while (at < other.entries() && other.key(at) < key(e)) {
        at++;
      }
      found[e] = at < other.entries() && other.key(at) == key(e) ? at : -1;
    }
    return found;
  }

  /** The entries on the diagonal. */
  public int[] diagonalEntries() {
    IntList found = new IntList();
    for (int e = 0; e < row.length; e++) {
      if (row[e] == column[e]) {
        found.add(e);
      }
    }
    return found.toArray();
  }

  /** The number of the entry (i, j) of the upper triangle, or -1. */
  public int find(int i, int j) {
    long wanted = (long) j << 32 | i;
    int low = 0;
    for (int high = entries(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (key(middle) < wanted) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < entries() && key(low) == wanted ? low : -1;
  }

  private long key(int entry) {
    return (long) column[entry] << 32 | row[entry];
  }

  /** This one matrix's values at the other's entries. */
  public double[] valuesAt(Matrices other) {
    double[] result = new double[other.entries()];
    int[] positions = positionsIn(other);
    for (int e = 0; e < positions.length; e++) {
      if (positions[e] >= 0) {
        result[positions[e]] = value(e);
      }
    }
    return result;
  }

  /** This one matrix's values at the other's entries, each times its {@link #weight}. */
  public double[] weightedAt(Matrices other) {
    double[] result = valuesAt(other);
    for (int e = 0; e < result.length; e++) {
      result[e] *= other.weight(e);
    }
    return result;
  }

  /** The inner product of each matrix with x. */
  public double[] inner(Matrices x) {
    return values.times(x.weightedAt(this));
  }

  /**
   * A matrix on these entries whose inner products with the first matrices cancel the residuals.
   * Where there is none, it meets a maximal independent set of these equations.
   */
  public Matrices cancelling(double[] residuals, Tolerance tolerance, Deadline deadline) {
    SparseMatrix equations = values.transpose().selectColumns(Indices.range(residuals.length));
    double[] x =
        Elimination.of(equations, Vectors.scaled(-1, residuals), tolerance, deadline).solution();
    Arrays.setAll(x, e -> x[e] / weight(e));
    return with(x);
  }

  /** The matrices with only the entries that pass the test. */
  public Matrices select(IntPredicate test) {
    int[] kept = Indices.where(entries(), test);
    return kept.length == entries()
        ? this
        : new Matrices(
            order,
            Indices.gather(row, kept),
            Indices.gather(column, kept),
            values.selectColumns(kept));
  }

  /** Other matrices on the same entries, less the entries that none of them uses. */
  public Matrices with(SparseMatrix newValues) {
    return new Matrices(order, row, column, newValues).select(e -> newValues.count(e) > 0);
  }

  /** One matrix with the given value at each of these entries. */
  public Matrices with(double[] newValues) {
    int[] kept = Indices.where(entries(), e -> newValues[e] != 0);
    SparseMatrix single =
        new SparseMatrix(
            1,
            kept.length,
            Indices.range(kept.length + 1),
            new int[kept.length],
            Vectors.gather(newValues, kept));
    return new Matrices(order, Indices.gather(row, kept), Indices.gather(column, kept), single);
  }

  /** The sum of {@code factors[k]} times matrix k, less what cancels to the tolerance. */
  public Matrices combine(double[] factors, double tolerance) {
    double[] sums = new double[entries()];
    // A certificate has few factors, so most numbers need not be read.
    for (int p = 0, e = 0; p < values.nonzeros(); p++) {
      if (factors[values.index[p]] != 0) {
        while (values.start[e + 1] <= p) {
          e++;
        }
        sums[e] = tolerance > 0 ? values.dot(e, factors, tolerance) : values.dot(e, factors);
        p = values.start[e + 1] - 1;
      }
    }
    return with(sums);
  }

  /** This one matrix plus a multiple of another, less what cancels to the tolerance. */
  public Matrices plus(double factor, Matrices other, double tolerance) {
    MatricesBuilder both = new MatricesBuilder(order, 2);
    for (int e = 0; e < entries(); e++) {
      both.add(0, row[e], column[e], value(e));
    }
    for (int e = 0; e < other.entries(); e++) {
      both.add(1, other.row[e], other.column[e], other.value(e));
    }
    return both.build().combine(new double[] {1, factor}, tolerance);
  }

  /**
   * Returns U'MU for each matrix M, less what cancels to the tolerance.
   *
   * @param rows column i holds row i of U
   */
  public Matrices congruence(SparseMatrix rows, double tolerance) {
    return Congruence.of(this, rows, tolerance);
  }

  /** This one matrix's upper triangle. */
  public SparseMatrix upper() {
    Triplets half = new Triplets(entries());
    for (int e = 0; e < entries(); e++) {
      half.add(row[e], column[e], value(e));
    }
    return half.toMatrix(order, order);
  }

  /** This one matrix with both triangles. */
  public SparseMatrix toSparse() {
    Triplets full = new Triplets(2 * entries());
    for (int e = 0; e < entries(); e++) {
      full.add(row[e], column[e], value(e));
      if (!isDiagonal(e)) {
        full.add(column[e], row[e], value(e));
      }
    }
    return full.toMatrix(order, order);
  }

  /** The sets of indices that the entries connect, without the indices that no entry uses. */
  public List<int[]> components() {
    UnionFind sets = new UnionFind(order);
    boolean[] used = new boolean[order];
    for (int e = 0; e < entries(); e++) {
      sets.join(row[e], column[e]);
      used[row[e]] = true;
      used[column[e]] = true;
    }
    return sets.split(Indices.where(order, i -> used[i]));
  }

  /** A principal submatrix of this one matrix, for ascending indices. */
  public DMatrixRMaj toDense(int[] indices) {
    DMatrixRMaj dense = new DMatrixRMaj(indices.length, indices.length);
    for (int j = 0; j < indices.length; j++) {
      int e = Arrays.binarySearch(column, indices[j]);
      while (e > 0 && column[e - 1] == indices[j]) {
        e--;
      }
      for (; e >= 0 && e < entries() && column[e] == indices[j]; e++) {
        int i = Arrays.binarySearch(indices, row[e]);
        if (i >= 0) {
          dense.unsafe_set(i, j, value(e));
          dense.unsafe_set(j, i, value(e));
        }
      }
    }
    return dense;
  }

  /** This one matrix's diagonal. */
  public double[] diagonal() {
    double[] diagonal = new double[order];
    for (int e = 0; e < entries(); e++) {
      diagonal[row[e]] += isDiagonal(e) ? value(e) : 0;
    }
    return diagonal;
  }

  /** The Frobenius norm of this one matrix. */
  public double norm() {
    return Math.sqrt(inner(this)[0]);
  }

  /**
   * The matrices on other indices, without arithmetic. Entry e moves to ({@code rows[e]}, {@code
   * columns[e]}) of the upper triangle, or is left out where its row is -1. No two may meet.
   */
  public Matrices moved(int newOrder, int[] rows, int[] columns) {
    int[] kept = Indices.where(entries(), e -> rows[e] >= 0);
    boolean sorted = true;
    for (int k = 1; sorted && k < kept.length; k++) {
      int step = columns[kept[k]] - columns[kept[k - 1]];
      sorted = step > 0 || (step == 0 && rows[kept[k]] > rows[kept[k - 1]]);
    }
    if (sorted && kept.length == entries()) {
      return new Matrices(newOrder, rows, columns, values);
    }
    kept = sorted ? kept : Indices.sortBy(Indices.sortBy(kept, rows, newOrder), columns, newOrder);
    return new Matrices(
        newOrder,
        Indices.gather(rows, kept),
        Indices.gather(columns, kept),
        values.selectColumns(kept));
  }

  /** The matrices with index i moved to {@code target[i]}, or left out where that is -1. */
  public Matrices moved(int newOrder, int[] target) {
    int[] rows = new int[entries()];
    int[] columns = new int[entries()];
    for (int e = 0; e < rows.length; e++) {
      rows[e] = Math.min(target[row[e]], target[column[e]]);
      columns[e] = Math.max(target[row[e]], target[column[e]]);
    }
    return moved(newOrder, rows, columns);
  }
}
