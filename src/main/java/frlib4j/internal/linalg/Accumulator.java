package frlib4j.internal.linalg;

/** A sparse vector of running sums that remembers how large the terms of each were. */
public final class Accumulator {
  private final double[] sum;
  private final double[] size;
  private final IntList used = new IntList();

  private double closest = 1;

  public Accumulator(int length) {
    sum = new double[length];
    size = new double[length];
  }

  /** Adds a term, and tells whether it is the first at its position. */
  public boolean add(int at, double term) {
    boolean first = size[at] == 0 && term != 0;
    if (first) {
      used.add(at);
    }
    sum[at] += term;
    size[at] += Math.abs(term);
    return first;
  }

  public void addColumn(SparseMatrix matrix, int column, double factor) {
    for (int p = matrix.start[column]; p < matrix.start[column + 1]; p++) {
      add(matrix.index[p], factor * matrix.value[p]);
    }
  }

  /** A sum, or zero where it cancels to {@code tolerance} times its terms. */
  double get(int at, double tolerance) {
    if (Math.abs(sum[at]) <= tolerance * size[at]) {
      return 0;
    }
    if (Math.abs(sum[at]) < closest * size[at]) {
      closest = Math.abs(sum[at]) / size[at];
    }
    return sum[at];
  }

  /** Sets a sum to zero. */
  void cancel(int at) {
    sum[at] = 0;
  }

  /** Appends the sums that do not cancel to the builder's open column, and starts afresh. */
  public void moveTo(ColumnBuilder builder, double tolerance) {
    used.sort();
    for (int k = 0; k < used.size(); k++) {
      int at = used.get(k);
      builder.add(at, get(at, tolerance));
      sum[at] = 0;
      size[at] = 0;
    }
    used.clear();
  }

  /** The smallest part of its terms that a sum has kept without counting as zero. */
  public double closest() {
    return closest;
  }
}
