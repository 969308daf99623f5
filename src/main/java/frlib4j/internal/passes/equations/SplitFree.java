package frlib4j.internal.passes.equations;

import frlib4j.internal.linalg.ColumnKey;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.SeparableTransform;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.values.Numeric;
import frlib4j.internal.values.Struct;
import frlib4j.model.Cone;
import java.util.Arrays;

/**
 * Makes the free variables nonnegative, which adds no fill. Each keeps its place, and needs a twin
 * with the opposite column, so that their difference is free. Where no other free variable is that
 * twin already, as after a face that joined them, a new one follows the nonnegative variables.
 */
public final class SplitFree extends SeparableTransform {
  public static final String KIND = "split_free";

  /** For each free variable, one with the opposite column; or -1 where it gets a new twin. */
  public final int[] twin;

  private SplitFree(Sdp before, Sdp after, int[] twin) {
    super(KIND, before, after);
    this.twin = twin;
  }

  public static SplitFree of(Sdp sdp) {
    Matrices free = FreeColumns.of(sdp);
    int[] twin = Indices.positions(new int[0], sdp.layout.cone.free());
    int[] opposite = ColumnKey.opposites(free.values, e -> true);
    for (int e = 0; e < opposite.length; e++) {
      twin[free.row[e]] = opposite[e] < 0 ? -1 : free.row[opposite[e]];
    }
    return of(sdp, twin);
  }

  private static SplitFree of(Sdp sdp, int[] twin) {
    Cone cone = sdp.layout.cone;
    int order = sdp.layout.order;
    int linear = cone.free() + cone.nonneg();
    int[] split = Indices.where(twin.length, i -> twin[i] < 0);
    int[] number = Indices.positions(split, order);
    Layout layout = sdp.layout.with(0, linear + split.length, cone.blocks());
    // The new twins join the data as further indices, and then move to their place.
    Matrices copied = sdp.data.select(e -> number[sdp.data.row[e]] >= 0);
    int[] added = Arrays.stream(copied.row).map(i -> order + number[i]).toArray();
    SparseMatrix opposite =
        copied.values.scaled(Vectors.filled(copied.count(), 1), Vectors.filled(added.length, -1));
    int[] target = new int[layout.order];
    Arrays.setAll(target, i -> i < linear ? i : i < order ? i + split.length : i - order + linear);
    Matrices data =
        new Matrices(
            layout.order,
            Indices.concat(sdp.data.row, added),
            Indices.concat(sdp.data.column, added),
            sdp.data.values.beside(opposite));
    return new SplitFree(sdp, new Sdp(layout, data.moved(layout.order, target), sdp.b), twin);
  }

  public static SplitFree load(Struct stored, Presolved sofar) {
    int free = sofar.problem.layout.cone.free();
    int[] twin = stored.integers("twin", free, -1);
    Struct.requireFit(twin.length == free, "twin");
    return of(sofar.problem, twin);
  }

  /**
   * {@code twin}: for each free variable, one with the opposite column, or 0. All become
   * nonnegative, and each one with a 0 gets a new twin after the nonnegative variables.
   */
  @Override
  public Struct store() {
    return new Struct().put("twin", Numeric.row(twin, 1));
  }

  @Override
  protected double[] undoX(double[] x) {
    Cone cone = before.layout.cone;
    int linear = cone.free() + cone.nonneg();
    int added = x.length - cone.variables();
    double[] joined = new double[cone.variables()];
    Arrays.setAll(joined, j -> x[j < linear ? j : j + added]);
    for (int i = 0, next = linear; i < twin.length; i++) {
      joined[i] -= twin[i] < 0 ? x[next++] : 0;
    }
    return joined;
  }

  @Override
  protected double[] undoY(double[] y) {
    return y;
  }

  @Override
  public String describe() {
    return "split the free variables, as solving the dual's equations would fill";
  }
}
