package frlib4j.internal.linalg;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A matrix in compressed columns. Column j holds positions {@code start[j]} up to {@code start[j +
 * 1]} of {@code index} and {@code value}, by ascending row. The arrays are never modified, and may
 * be longer than {@link #nonzeros}.
 */
public final class SparseMatrix {
  public final int rows;
  public final int columns;
  public final int[] start;
  public final int[] index;
  public final double[] value;

  /** Nearly every test of a number asks for these, so they are found once. */
  private volatile double @Nullable [] rowMaxima;

  public SparseMatrix(int rows, int columns, int[] start, int[] index, double[] value) {
    this.rows = rows;
    this.columns = columns;
    this.start = start;
    this.index = index;
    this.value = value;
  }

  public static SparseMatrix zero(int rows, int columns) {
    return new SparseMatrix(rows, columns, new int[columns + 1], new int[0], new double[0]);
  }

  public static SparseMatrix identity(int order) {
    return selection(Indices.range(order), order);
  }

  /** The matrix whose column k is the unit vector {@code at[k]}. */
  public static SparseMatrix selection(int[] at, int rows) {
    return new SparseMatrix(
        rows, at.length, Indices.range(at.length + 1), at, Vectors.filled(at.length, 1));
  }

  /** A matrix of one column. */
  public static SparseMatrix column(double[] vector) {
    ColumnBuilder builder = new ColumnBuilder(vector.length);
    for (int i = 0; i < vector.length; i++) {
      builder.add(i, vector[i]);
    }
    builder.endColumn();
    return builder.build();
  }

  public int nonzeros() {
    return start[columns];
  }

  public int count(int column) {
    return start[column + 1] - start[column];
  }

  public double get(int row, int column) {
    int at = Arrays.binarySearch(index, start[column], start[column + 1], row);
    return at < 0 ? 0 : value[at];
  }

  public double[] denseColumn(int column) {
    double[] result = new double[rows];
    for (int p = start[column]; p < start[column + 1]; p++) {
      result[index[p]] = value[p];
    }
    return result;
  }

  public int[] rowCounts() {
    int[] counts = new int[rows];
    for (int p = 0; p < start[columns]; p++) {
      counts[index[p]]++;
    }
    return counts;
  }

  public SparseMatrix transpose() {
    int size = nonzeros();
    int[] first = new int[rows + 1];
    for (int p = 0; p < size; p++) {
      first[index[p] + 1]++;
    }
    for (int i = 0; i < rows; i++) {
      first[i + 1] += first[i];
    }
    int[] next = first.clone();
    int[] newIndex = new int[size];
    double[] newValue = new double[size];
    for (int j = 0; j < columns; j++) {
      for (int p = start[j]; p < start[j + 1]; p++) {
        int to = next[index[p]]++;
        newIndex[to] = j;
        newValue[to] = value[p];
      }
    }
    return new SparseMatrix(columns, rows, first, newIndex, newValue);
  }

  /** The listed columns, in the order of the list. */
  public SparseMatrix selectColumns(int[] kept) {
    int[] first = new int[kept.length + 1];
    for (int k = 0; k < kept.length; k++) {
      first[k + 1] = first[k] + count(kept[k]);
    }
    int[] newIndex = new int[first[kept.length]];
    double[] newValue = new double[newIndex.length];
    // Neighbours are copied at once.
    for (int k = 0, end = 1; k < kept.length; k = end++) {
      while (end < kept.length && kept[end] == kept[end - 1] + 1) {
        end++;
      }
      System.arraycopy(index, start[kept[k]], newIndex, first[k], first[end] - first[k]);
      System.arraycopy(value, start[kept[k]], newValue, first[k], first[end] - first[k]);
    }
    return new SparseMatrix(rows, kept.length, first, newIndex, newValue);
  }

  /** The listed rows, which must ascend. */
  public SparseMatrix selectRows(int[] kept) {
    return select(Indices.positions(kept, rows), kept.length, Indices.range(columns));
  }

  /** The listed columns, with row i moved to {@code newRow[i]} in the same order, or out at -1. */
  public SparseMatrix select(int[] newRow, int newRows, int[] kept) {
    int size = 0;
    for (int j : kept) {
      size += count(j);
    }
    int[] first = new int[kept.length + 1];
    int[] newIndex = new int[size];
    double[] newValue = new double[size];
    int to = 0;
    for (int k = 0; k < kept.length; k++) {
      for (int p = start[kept[k]]; p < start[kept[k] + 1]; p++) {
        if (newRow[index[p]] >= 0) {
          newIndex[to] = newRow[index[p]];
          newValue[to++] = value[p];
        }
      }
      first[k + 1] = to;
    }
    return new SparseMatrix(newRows, kept.length, first, newIndex, newValue);
  }

  /** The matrix with only the nonzeros whose positions pass the test. */
  public SparseMatrix filtered(IntPredicate keeps) {
    ColumnBuilder kept = new ColumnBuilder(rows, nonzeros());
    for (int j = 0; j < columns; j++) {
      for (int p = start[j]; p < start[j + 1]; p++) {
        kept.add(index[p], keeps.test(p) ? value[p] : 0);
      }
      kept.endColumn();
    }
    return kept.build();
  }

  /** This matrix with the columns of another after its own. */
  public SparseMatrix beside(SparseMatrix right) {
    int size = nonzeros();
    int[] first = Arrays.copyOf(start, columns + right.columns + 1);
    for (int j = 1; j <= right.columns; j++) {
      first[columns + j] = size + right.start[j];
    }
    int[] newIndex = Arrays.copyOf(index, size + right.nonzeros());
    double[] newValue = Arrays.copyOf(value, newIndex.length);
    System.arraycopy(right.index, 0, newIndex, size, right.nonzeros());
    System.arraycopy(right.value, 0, newValue, size, right.nonzeros());
    return new SparseMatrix(
        Math.max(rows, right.rows), columns + right.columns, first, newIndex, newValue);
  }

  /** Entry (i, j) times {@code rowScale[i] * columnScale[j]}. */
  public SparseMatrix scaled(double[] rowScale, double[] columnScale) {
    double[] newValue = new double[nonzeros()];
    for (int j = 0; j < columns; j++) {
      for (int p = start[j]; p < start[j + 1]; p++) {
        newValue[p] = value[p] * rowScale[index[p]] * columnScale[j];
      }
    }
    return new SparseMatrix(rows, columns, start, index, newValue);
  }

  /** Whether each entry has at most 16 significant bits, as data has that was not rounded. */
  public boolean isShort() {
    long bits = 0;
    for (int p = 0; p < nonzeros(); p++) {
      bits |= Double.doubleToRawLongBits(value[p]);
    }
    return Long.numberOfTrailingZeros(bits) >= 37;
  }

  public SparseMatrix abs() {
    double[] newValue = new double[nonzeros()];
    for (int p = 0; p < newValue.length; p++) {
      newValue[p] = Math.abs(value[p]);
    }
    return new SparseMatrix(rows, columns, start, index, newValue);
  }

  public double[] times(double[] x) {
    double[] result = new double[rows];
    for (int j = 0; j < columns; j++) {
      double factor = x[j];
      if (factor != 0) {
        for (int p = start[j]; p < start[j + 1]; p++) {
          result[index[p]] += value[p] * factor;
        }
      }
    }
    return result;
  }

  /** The product, without the entries that cancel to {@code tolerance} times their terms. */
  public SparseMatrix times(SparseMatrix right, double tolerance) {
    ColumnBuilder result = new ColumnBuilder(rows, Math.min(nonzeros(), 4 * right.nonzeros()));
    Accumulator sum = new Accumulator(rows);
    for (int j = 0; j < right.columns; j++) {
      if (right.count(j) == 1) {
        result.addColumn(this, right.index[right.start[j]], right.value[right.start[j]]);
      } else {
        for (int p = right.start[j]; p < right.start[j + 1]; p++) {
          sum.addColumn(this, right.index[p], right.value[p]);
        }
        sum.moveTo(result, tolerance);
      }
      result.endColumn();
    }
    return result.build();
  }

  public double[] transposeTimes(double[] y) {
    double[] result = new double[columns];
    for (int j = 0; j < columns; j++) {
      result[j] = dot(j, y);
    }
    return result;
  }

  /** The inner product of a column with a vector. */
  public double dot(int column, double[] y) {
    double sum = 0;
    for (int p = start[column]; p < start[column + 1]; p++) {
      sum += value[p] * y[index[p]];
    }
    return sum;
  }

  /** The sum of the absolute terms of {@link #dot}. */
  public double dotSize(int column, double[] y) {
    double sum = 0;
    for (int p = start[column]; p < start[column + 1]; p++) {
      sum += Math.abs(value[p] * y[index[p]]);
    }
    return sum;
  }

  /** As {@link #dot}, but zero where the terms cancel to {@code tolerance} times their size. */
  public double dot(int column, double[] y, double tolerance) {
    double sum = dot(column, y);
    return Math.abs(sum) <= tolerance * dotSize(column, y) ? 0 : sum;
  }

  /** The largest absolute value in each row. */
  public double[] rowMaxima() {
    double[] largest = rowMaxima;
    if (largest == null) {
      largest = new double[rows];
      for (int p = 0; p < start[columns]; p++) {
        double size = Math.abs(value[p]);
        if (size > largest[index[p]]) {
          largest[index[p]] = size;
        }
      }
      rowMaxima = largest;
    }
    return largest.clone();
  }

  /** The largest absolute value in a column. */
  public double columnMaximum(int column) {
    double largest = 0;
    for (int p = start[column]; p < start[column + 1]; p++) {
      largest = Math.abs(value[p]) > largest ? Math.abs(value[p]) : largest;
    }
    return largest;
  }

  /** Whether a column is empty or that of the identity. */
  public boolean isUnitOrEmpty(int j) {
    return count(j) == 0 || (count(j) == 1 && index[start[j]] == j && value[start[j]] == 1);
  }

  /** Whether a column is exactly this multiple of another. The column -1 is none. */
  public boolean isMultiple(int column, double factor, int other) {
    boolean same = column >= 0 && count(column) == count(other);
    for (int k = 0; same && k < count(other); k++) {
      same =
          index[start[column] + k] == index[start[other] + k]
              && value[start[column] + k] == factor * value[start[other] + k];
    }
    return same;
  }
}
