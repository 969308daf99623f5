package frlib4j.internal.passes.symmetry;

import frlib4j.internal.linalg.Indices;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.values.Numeric;
import frlib4j.internal.values.Struct;
import java.util.Arrays;

/**
 * Classes of entries, with signs. It stands for the matrices whose entries are equal, up to those
 * signs, within each class, and zero where the label is 0.
 */
public final class Partition {
  public final Layout layout;

  /** For each {@link Layout#place}, its class from 1 times its sign, or 0. */
  public final int[] labels;

  Partition(Layout layout, int[] labels) {
    this.layout = layout;
    this.labels = labels;
  }

  static Partition load(Struct stored, Layout layout) {
    double[] values = stored.matrix("classes", 1, layout.places()).transpose().denseColumn(0);
    Struct.requireFit(
        Arrays.stream(values)
            .allMatch(
                v ->
                    v == Math.rint(v)
                        && Math.abs(v) <= Integer.MAX_VALUE
                        && Math.abs(v) <= 2.0 * values.length),
        "classes");
    return new Partition(layout, Arrays.stream(values).mapToInt(v -> (int) v).toArray());
  }

  /**
   * {@code classes}: for each place its class from 1 times its sign, or 0 for an entry that is
   * zero.
   */
  Struct store() {
    return new Struct().put("classes", Numeric.row(labels, 0));
  }

  public int label(int i, int j) {
    return labels[layout.place(i, j)];
  }

  /** The largest class number. */
  public int count() {
    int count = 0;
    for (int label : labels) {
      count = Math.max(count, Math.abs(label));
    }
    return count;
  }

  /** The labels between some indices of one block. */
  int[][] matrix(int[] indices) {
    int[][] matrix = new int[indices.length][indices.length];
    for (int j = 0; j < indices.length; j++) {
      int top = layout.place(layout.top(indices[j]), indices[j]) - layout.top(indices[j]);
      for (int i = 0; i <= j; i++) {
        matrix[j][i] = labels[top + indices[i]];
        matrix[i][j] = matrix[j][i];
      }
    }
    return matrix;
  }

  /** Whether a layout differs from this one at most in its free variables. */
  boolean fits(Layout other) {
    return other.cone.equals(
        layout.with(other.cone.free(), layout.cone.nonneg(), layout.cone.blocks()).cone);
  }

  /** The same classes of conic entries, in a layout that fits. */
  Partition on(Layout other) {
    // The classes of the free variables go, and must leave no gaps in the numbers.
    Labels conic =
        new Labels(
            Indices.concat(
                new int[other.cone.free()],
                Arrays.copyOfRange(labels, layout.cone.free(), labels.length)));
    if (layout.cone.free() > 0) {
      conic.closeGaps();
    }
    return new Partition(other, conic.of);
  }

  /** The orthogonal projection of SeDuMi's x: each entry becomes the mean of its class. */
  double[] average(double[] x) {
    double[] sums = new double[count() + 1];
    int[] sizes = new int[sums.length];
    for (int j = 0, place = 0; j < layout.order; j++) {
      for (int i = layout.top(j); i <= j; i++, place++) {
        sums[Math.abs(labels[place])] +=
            Integer.signum(labels[place])
                * (x[layout.position(i, j)] / 2 + x[layout.position(j, i)] / 2);
        sizes[Math.abs(labels[place])]++;
      }
    }
    double[] mean = new double[x.length];
    for (int j = 0, place = 0; j < layout.order; j++) {
      for (int i = layout.top(j); i <= j; i++, place++) {
        int c = Math.abs(labels[place]);
        mean[layout.position(i, j)] = Integer.signum(labels[place]) * sums[c] / sizes[c];
        mean[layout.position(j, i)] = mean[layout.position(i, j)];
      }
    }
    return mean;
  }
}
