package frlib4j.internal.passes.split;

import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.presolve.Canvas;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.SeparableTransform;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.values.Numeric;
import frlib4j.internal.values.Struct;
import java.util.Arrays;

/** Smaller blocks, without the equations and free variables outside them. Zeros undo it. */
public final class Split extends SeparableTransform {
  public static final String KIND = "split";

  /** For each index afterwards, the one before. */
  public final int[] source;

  /** The equations that stay, ascending. */
  public final int[] kept;

  private Split(Sdp before, Sdp after, int[] source, int[] kept) {
    super(KIND, before, after);
    this.source = source;
    this.kept = kept;
  }

  static Split of(Sdp sdp, int[] source, int[] blocks, int[] kept) {
    Layout old = sdp.layout;
    Layout layout =
        old.with(old.cone.free() + source.length - old.order, old.cone.nonneg(), blocks);
    Struct.requireFit(
        layout.order == source.length && Arrays.stream(source).allMatch(i -> i >= 0), "source");
    Sdp live = sdp.select(kept);
    return new Split(
        sdp,
        new Sdp(
            layout, live.data.moved(layout.order, Indices.positions(source, old.order)), live.b),
        source,
        kept);
  }

  public static Split load(Struct stored, Presolved sofar) {
    Sdp sdp = sofar.problem;
    return of(
        sdp,
        stored.integers("source", sdp.layout.order, -1),
        stored.integers("blocks", sdp.layout.order, 0),
        stored.subset("kept", sdp.equations()));
  }

  /**
   * {@code source}: for each index the earlier one; {@code blocks}: the new orders; the equations
   * that are {@code kept}. Free variables that the source leaves out are zero.
   */
  @Override
  public Struct store() {
    return new Struct()
        .put("source", Numeric.row(source, 1))
        .put("blocks", Numeric.row(after.layout.cone.blocks(), 0))
        .put("kept", Numeric.row(kept, 1));
  }

  @Override
  protected double[] undoX(double[] x) {
    return before.layout.toVector(after.layout.toMatrix(x).moved(before.layout.order, source));
  }

  @Override
  protected double[] undoY(double[] y) {
    return Vectors.scatter(y, kept, before.equations());
  }

  @Override
  public String describe() {
    if (before.layout.blockCount() == after.layout.blockCount()) {
      return "left out what lies outside the blocks";
    }
    return "split "
        + before.layout.blockCount()
        + (before.layout.blockCount() == 1 ? " block" : " blocks")
        + " into "
        + after.layout.blockCount();
  }

  @Override
  public void draw(Canvas canvas) {
    canvas.blocks(describe(), before.layout.cone, after.layout.cone);
  }
}
