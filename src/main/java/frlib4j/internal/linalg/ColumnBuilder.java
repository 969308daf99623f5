package frlib4j.internal.linalg;

import java.util.Arrays;

/** Builds a {@link SparseMatrix} one column after another, each by ascending row. */
public final class ColumnBuilder {
  private final int rows;
  private int[] start = new int[16];
  private int[] index;
  private double[] value;
  private int columns;
  private int size;

  public ColumnBuilder(int rows) {
    this(rows, 0);
  }

  public ColumnBuilder(int rows, int expectedNonzeros) {
    this.rows = rows;
    index = new int[Math.max(16, expectedNonzeros)];
    value = new double[index.length];
  }

  /** Appends an entry to the open column, unless it is zero. */
  public void add(int row, double entry) {
    if (entry == 0) {
      return;
    }
    if (size == index.length) {
      index = Arrays.copyOf(index, size + size / 2);
      value = Arrays.copyOf(value, index.length);
    }
    index[size] = row;
    value[size++] = entry;
  }

  /** Appends a multiple of another matrix's column to the open column. */
  public void addColumn(SparseMatrix source, int column, double factor) {
    for (int p = source.start[column]; p < source.start[column + 1]; p++) {
      add(source.index[p], factor * source.value[p]);
    }
  }

  public boolean isColumnEmpty() {
    return columnLength() == 0;
  }

  int columnLength() {
    return size - start[columns];
  }

  /** Empties the open column. */
  void clearColumn() {
    size = start[columns];
  }

  /** Closes the open column and returns its number. */
  public int endColumn() {
    if (columns + 1 == start.length) {
      start = Arrays.copyOf(start, 2 * start.length);
    }
    start[++columns] = size;
    return columns - 1;
  }

  /** The columns closed so far, without a copy. Building may go on. */
  public SparseMatrix build() {
    return new SparseMatrix(rows, columns, start, index, value);
  }
}
