package frlib4j.internal.passes.equations;

import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.SeparableTransform;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.values.Numeric;
import frlib4j.internal.values.Struct;
import frlib4j.model.Cone;

/** Leaves out free variables whose columns, costs included, are combinations of the others. */
public final class DependentFree extends SeparableTransform {
  public static final String KIND = "dependent_free";

  /** The variables that go, ascending. */
  public final int[] dropped;

  private DependentFree(Sdp before, Sdp after, int[] dropped) {
    super(KIND, before, after);
    this.dropped = dropped;
  }

  public static DependentFree of(Sdp sdp, int[] dropped) {
    Cone cone = sdp.layout.cone;
    Layout layout = sdp.layout.with(cone.free() - dropped.length, cone.nonneg(), cone.blocks());
    int[] target = Indices.positions(Indices.without(sdp.layout.order, dropped), sdp.layout.order);
    return new DependentFree(
        sdp, new Sdp(layout, sdp.data.moved(layout.order, target), sdp.b), dropped);
  }

  public static DependentFree load(Struct stored, Presolved sofar) {
    return of(sofar.problem, stored.subset("dropped", sofar.problem.layout.cone.free()));
  }

  /** The free variables that are {@code dropped}. */
  @Override
  public Struct store() {
    return new Struct().put("dropped", Numeric.row(dropped, 1));
  }

  @Override
  protected double[] undoX(double[] x) {
    int length = before.layout.cone.variables();
    return Vectors.scatter(x, Indices.without(length, dropped), length);
  }

  @Override
  protected double[] undoY(double[] y) {
    return y;
  }

  @Override
  public String describe() {
    return "removed the dual's dependent equations";
  }
}
