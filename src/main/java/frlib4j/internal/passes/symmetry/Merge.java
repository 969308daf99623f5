package frlib4j.internal.passes.symmetry;

import frlib4j.internal.linalg.Accumulator;
import frlib4j.internal.linalg.ColumnBuilder;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.presolve.Canvas;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.SeparableTransform;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.values.Numeric;
import frlib4j.internal.values.Struct;
import frlib4j.model.Side;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Each class of equations as its sum, and each class of free variables as its first one.
 *
 * <p>The partition's matrices are closed under squaring, so averaging over its classes keeps X PSD.
 * It also keeps the cost and the sums, and gives all equations of a class the same value. So X
 * comes back by averaging, and y by giving each equation its class's multiplier.
 */
public final class Merge extends SeparableTransform {
  public static final String KIND = "merge";

  /** The name that asks for the merge and for the block form. */
  public static final String PASS = "symmetry";

  public final Partition partition;

  /** For each equation its class from 1, or 0 where every averaged X meets it. */
  public final int[] classes;

  /**
   * The equations of a class are alike once divided by these. The sum has its first one's scale.
   */
  public final double[] scales;

  /** For each index afterwards, the one before. */
  public final int[] source;

  /** The least part of its terms that a sum has kept. */
  final double smallestSum;

  /** The part of its terms below which a sum is zero. */
  private final double cancellation;

  private Merge(
      Sdp before,
      Sdp after,
      Partition partition,
      int[] classes,
      double[] scales,
      int[] source,
      double cancellation,
      double smallestSum) {
    super(KIND, before, after);
    this.partition = partition;
    this.classes = classes;
    this.scales = scales;
    this.source = source;
    this.cancellation = cancellation;
    this.smallestSum = smallestSum;
  }

  /** For each class, the size of its first equation's scale; and last a 1, for c. */
  private static double[] units(int[] classes, double[] scales) {
    double[] units = Vectors.filled(Arrays.stream(classes).max().orElse(0) + 1, 1);
    for (int k = classes.length - 1; k >= 0; k--) {
      if (classes[k] > 0) {
        units[classes[k] - 1] = Math.abs(scales[k]);
      }
    }
    return units;
  }

  static Merge of(
      Sdp sdp, Partition partition, int[] classes, double[] scales, double cancellation) {
    double[] units = units(classes, scales);
    int m = units.length - 1;
    SparseMatrix values = sdp.data.values;
    ColumnBuilder merged = new ColumnBuilder(m + 1, values.columns);
    Accumulator sum = new Accumulator(m + 1);
    for (int e = 0; e < values.columns; e++) {
      for (int p = values.start[e]; p < values.start[e + 1]; p++) {
        int k = values.index[p];
        if (k == classes.length) {
          sum.add(m, values.value[p]);
        } else if (classes[k] > 0) {
          sum.add(classes[k] - 1, rescaled(values.value[p], units[classes[k] - 1], scales[k]));
        }
      }
      sum.moveTo(merged, cancellation);
      merged.endColumn();
    }
    double[] b = new double[m];
    for (int k = 0; k < classes.length; k++) {
      if (classes[k] > 0) {
        b[classes[k] - 1] += rescaled(sdp.b[k], units[classes[k] - 1], scales[k]);
      }
    }
    Layout old = sdp.layout;
    Set<Integer> seen = new HashSet<>(Collections.singleton(0));
    int[] source =
        Indices.where(old.order, i -> !old.isFree(i) || seen.add(Math.abs(partition.labels[i])));
    Layout layout =
        old.with(old.cone.free() + source.length - old.order, old.cone.nonneg(), old.cone.blocks());
    return new Merge(
        sdp,
        new Sdp(
            layout,
            sdp.data.with(merged.build()).moved(layout.order, Indices.positions(source, old.order)),
            b),
        partition,
        classes,
        scales,
        source,
        cancellation,
        sum.closest());
  }

  /**
   * In this order, short numbers stay exact: the result is a number of the class's first equation.
   */
  private static double rescaled(double value, double unit, double scale) {
    return Math.abs(scale) == unit ? Math.signum(scale) * value : value * unit / scale;
  }

  public static Merge load(Struct stored, Presolved sofar) {
    Sdp sdp = sofar.problem;
    int[] classes = stored.integers("equations", sdp.equations(), 0);
    double[] scales = stored.matrix("scales", sdp.equations(), 1).denseColumn(0);
    Struct.requireFit(
        classes.length == scales.length && Arrays.stream(scales).allMatch(scale -> scale != 0),
        "equations");
    // Format version 2 had one tolerance for all data.
    double cancellation =
        stored.has("cancellation") ? stored.number("cancellation") : Tolerance.TIGHT.rank;
    return of(sdp, Partition.load(stored, sdp.layout), classes, scales, cancellation);
  }

  /**
   * The partition; {@code equations}: for each its class, or 0 where it is dropped; {@code scales}:
   * divided by these, the equations of a class are alike; {@code cancellation}: the part of its
   * terms below which a sum is zero, which is 1e-10 in version 2. A class becomes the sum of its
   * equations, at the scale of the first, and a class of free variables becomes its first one.
   */
  @Override
  public Struct store() {
    return partition
        .store()
        .put("equations", Numeric.row(classes, 0))
        .put("scales", scales)
        .put("cancellation", cancellation);
  }

  @Override
  protected double[] undoX(double[] x) {
    int free = after.layout.cone.free();
    double[] whole = Vectors.scatter(x, Arrays.copyOf(source, free), before.length(Side.PRIMAL));
    System.arraycopy(x, free, whole, before.layout.cone.free(), x.length - free);
    return partition.average(whole);
  }

  @Override
  protected double[] undoY(double[] y) {
    double[] units = units(classes, scales);
    return IntStream.range(0, classes.length)
        .mapToDouble(
            k ->
                classes[k] == 0 ? 0 : rescaled(y[classes[k] - 1], units[classes[k] - 1], scales[k]))
        .toArray();
  }

  @Override
  public String pass() {
    return PASS;
  }

  @Override
  public String describe() {
    return "merged " + before.equations() + " equations into " + after.equations();
  }

  @Override
  public void draw(Canvas canvas) {
    canvas.classes(describe(), partition.layout, (i, j) -> Math.abs(partition.label(i, j)));
  }

  @Override
  public boolean rounds() {
    return cancellation > 0;
  }
}
