package frlib4j.internal.problem;

import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.model.Cone;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Numbers the rows of all of a cone's parts in one sequence of indices, as if the cone were one
 * block-diagonal matrix. A scalar variable is a diagonal entry; the PSD blocks come last.
 */
public final class Layout {
  public final Cone cone;

  /** The number of indices. */
  public final int order;

  /** The number of indices before the PSD blocks. */
  public final int scalars;

  private final int[] firstIndex;
  private final int[] firstColumn;
  private final int[] blockOf;
  private final int[] firstPlace;

  public Layout(Cone cone) {
    this.cone = cone;
    int[] blocks = cone.blocks();
    firstIndex = new int[blocks.length + 1];
    firstColumn = new int[blocks.length + 1];
    firstColumn[blocks.length] = cone.variables();
    for (int k = blocks.length - 1; k >= 0; k--) {
      firstColumn[k] = firstColumn[k + 1] - blocks[k] * blocks[k];
    }
    scalars = firstColumn[0];
    firstIndex[0] = scalars;
    for (int k = 0; k < blocks.length; k++) {
      firstIndex[k + 1] = firstIndex[k] + blocks[k];
    }
    order = firstIndex[blocks.length];
    Limits.require("rows in all cones together", order, Limits.INDICES);
    firstPlace = new int[blocks.length + 1];
    firstPlace[0] = scalars;
    for (int k = 0; k < blocks.length; k++) {
      firstPlace[k + 1] = firstPlace[k] + (int) (blocks[k] * (blocks[k] + 1L) / 2);
    }
    blockOf = new int[order - scalars];
    for (int k = 0; k < blocks.length; k++) {
      Arrays.fill(blockOf, firstIndex[k] - scalars, firstIndex[k + 1] - scalars, k);
    }
  }

  public int blockCount() {
    return firstIndex.length - 1;
  }

  /** A PSD block's first index; for {@link #blockCount} the end of the last. */
  public int first(int block) {
    return firstIndex[block];
  }

  public int size(int block) {
    return firstIndex[block + 1] - firstIndex[block];
  }

  /** The PSD block of an index, or -1 for a scalar. */
  public int block(int index) {
    return index < scalars ? -1 : blockOf[index - scalars];
  }

  /** The first index of the block that an index is in; a scalar is a block of its own. */
  public int top(int index) {
    return index < scalars ? index : first(block(index));
  }

  /** A cone with these second-order parts, and other free, nonnegative and PSD parts. */
  public Layout with(int free, int nonneg, int[] blocks) {
    return new Layout(new Cone(free, nonneg, cone.secondOrder(), cone.rotated(), blocks));
  }

  /** The indices of the second-order cones, rotated ones included. */
  public int[] secondOrderIndices() {
    return Indices.where(scalars, i -> !isFree(i) && !isReducible(i));
  }

  public boolean isFree(int index) {
    return index < cone.free();
  }

  public boolean isNonnegative(int index) {
    return index >= cone.free() && index < cone.free() + cone.nonneg();
  }

  /** Whether a face can shrink here: at a nonnegative variable or in a PSD block. */
  public boolean isReducible(int index) {
    return index >= scalars || isNonnegative(index);
  }

  public boolean hasSecondOrder() {
    return scalars > cone.free() + cone.nonneg();
  }

  /** The index at which the rotated cones start. They are the last of the scalars. */
  public int firstRotated() {
    return scalars - Arrays.stream(cone.rotated()).sum();
  }

  /** The position of entry (i, j) in SeDuMi's x. */
  public int position(int i, int j) {
    int block = block(i);
    return block < 0 ? i : firstColumn[block] + (j - first(block)) * size(block) + i - first(block);
  }

  /** The number of scalars and of entries in the blocks' upper triangles. */
  public int places() {
    return firstPlace[firstPlace.length - 1];
  }

  /** The number of an entry among those, by columns; the same for (i, j) and (j, i). */
  public int place(int i, int j) {
    int block = block(i);
    long column = (long) Math.max(i, j) - top(i);
    return block < 0
        ? i
        : firstPlace[block] + (int) (column * (column + 1) / 2) + Math.min(i, j) - first(block);
  }

  /** Adds the symmetric part of a value at a position of SeDuMi's x to matrix k. */
  public void add(MatricesBuilder builder, int k, int position, double value) {
    int[] at = entryAt(position);
    builder.add(k, at[0], at[1], at[0] == at[1] ? value : value / 2);
  }

  /** The row and the column of a position of SeDuMi's x. */
  public int[] entryAt(int position) {
    if (position < scalars) {
      return new int[] {position, position};
    }
    int found = Arrays.binarySearch(firstColumn, position);
    int block = found >= 0 ? found : -found - 2;
    int offset = position - firstColumn[block];
    return new int[] {first(block) + offset % size(block), first(block) + offset / size(block)};
  }

  /** The first of the matrices as SeDuMi's x. */
  public double[] toVector(Matrices matrix) {
    double[] x = new double[cone.variables()];
    for (int e = 0; e < matrix.entries(); e++) {
      x[position(matrix.row[e], matrix.column[e])] = matrix.value(e);
      x[position(matrix.column[e], matrix.row[e])] = matrix.value(e);
    }
    return x;
  }

  /** The symmetric part of SeDuMi's x; zero for an empty one. */
  public Matrices toMatrix(double[] x) {
    if (x.length == 0) {
      return Matrices.zero(order, 1);
    }
    double[] values = new double[places()];
    for (int j = 0, e = 0; j < order; j++) {
      int top = top(j);
      int column = position(top, j);
      int row = position(j, top);
      int step = j < scalars ? 0 : size(block(j));
      for (int i = 0; i <= j - top; i++) {
        values[e++] = i == j - top ? x[column + i] : x[column + i] / 2 + x[row + i * step] / 2;
      }
    }
    return everyPlace().with(values);
  }

  /** No matrix, on an entry for each {@link #place}. */
  public Matrices everyPlace() {
    int[] rows = new int[places()];
    int[] columns = new int[rows.length];
    for (int j = 0, e = 0; j < order; j++) {
      for (int i = top(j); i <= j; i++) {
        rows[e] = i;
        columns[e++] = j;
      }
    }
    return new Matrices(order, rows, columns, SparseMatrix.zero(0, rows.length));
  }

  /** The indices of a PSD block. */
  public int[] indices(int block) {
    return IntStream.range(first(block), first(block + 1)).toArray();
  }

  /** For each index the first of its second-order cone, whose indices scale together; or itself. */
  public int[] leaders() {
    int[] leader = Indices.range(order);
    int from = cone.free() + cone.nonneg();
    for (int size : Indices.concat(cone.secondOrder(), cone.rotated())) {
      Arrays.fill(leader, from, from + size, from);
      from += size;
    }
    return leader;
  }
}
