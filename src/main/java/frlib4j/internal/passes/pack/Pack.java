package frlib4j.internal.passes.pack;

import frlib4j.internal.face.Face;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.SeparableTransform;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.values.Numeric;
import frlib4j.internal.values.Struct;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Moves the blocks of order 1 to the nonnegative variables, and pads where a solver needs it: it
 * takes no empty equation, and needs an equation, a conic variable and an A that is not square.
 *
 * <p>A padding variable p >= 0 either has the cost 1 and no equation, or no cost and an equation p
 * = b of its own. The first kind is zero at the optimum, and its slack is 1. The second, with b =
 * 1, is 1, and its y is at most 0 with the gain y. So neither changes the optimal value, or whether
 * a side has an interior. With b = -1 it replaces 0 = -1, and keeps the primal infeasible and the
 * dual unbounded.
 */
public final class Pack extends SeparableTransform {
  public static final String KIND = "pack";

  /** For each index afterwards, the one before, or -1 for padding. */
  public final int[] source;

  private Pack(Sdp before, Sdp after, int[] source) {
    super(KIND, before, after);
    this.source = source;
  }

  /** The transform, or null where the problem is fit as it is. */
  public static @Nullable Pack needed(Presolved sofar) {
    Sdp sdp = sofar.problem;
    Layout layout = sdp.layout;
    int[] nonneg =
        Indices.where(
            layout.order,
            i ->
                layout.isReducible(i) && (i < layout.scalars || layout.size(layout.block(i)) == 1));
    int own = needsOwnEquation(sdp) ? 1 : 0;
    int m = Math.max(1, sdp.equations());
    int variables = layout.cone.variables() + own;
    int pads =
        own + Math.max(variables == layout.cone.free() ? 1 : 0, m > 1 ? m + 1 - variables : 0);
    if (pads == 0 && nonneg.length == layout.cone.nonneg()) {
      return null;
    }
    // Padding takes the place of the first variable that went. So where x keeps its length, it also
    // keeps its meaning for a caller that then skips recovery, as SOSTOOLS does.
    int place = Math.min(nonneg.length, beforeFirstGone(sofar.restriction().face));
    int[] source =
        Indices.concat(
            Indices.range(layout.cone.free()),
            Arrays.copyOf(nonneg, place),
            Indices.positions(new int[0], pads),
            Arrays.copyOfRange(nonneg, place, nonneg.length),
            layout.secondOrderIndices(),
            Indices.where(
                layout.order, i -> i >= layout.scalars && layout.size(layout.block(i)) > 1));
    return of(sdp, source);
  }

  /** How many nonnegative variables precede the first row that is gone from a face. */
  private static int beforeFirstGone(Face face) {
    Layout layout = face.layout;
    int[] orders = face.blocks();
    int count = 0;
    for (int i = 0; i < layout.order && face.keeps(i); i++) {
      count += face.isOpen(i) && (i < layout.scalars || orders[layout.block(i)] == 1) ? 1 : 0;
    }
    return face.isProper() ? count : 0;
  }

  private static boolean needsOwnEquation(Sdp sdp) {
    return sdp.equations() == 0 || sdp.data.values.rowCounts()[sdp.equations() - 1] == 0;
  }

  private static Pack of(Sdp before, int[] source) {
    Layout old = before.layout;
    Sdp sdp = before.equations() == 0 ? before.withEmptyEquation(1) : before;
    int[] orders = old.cone.blocks();
    int[] blocks = Indices.gather(orders, Indices.where(orders.length, k -> orders[k] > 1));
    int[] pads = Indices.where(source.length, r -> source[r] < 0);
    Layout layout =
        old.with(
            old.cone.free(),
            old.cone.nonneg() + orders.length - blocks.length + pads.length,
            blocks);
    // The padding joins the data as further indices, and then moves to its place.
    int[] added = new int[pads.length];
    Arrays.setAll(added, k -> old.order + k);
    int[] owners = new int[pads.length];
    Arrays.setAll(owners, k -> sdp.equations() - (k == 0 && needsOwnEquation(before) ? 1 : 0));
    Matrices padded =
        new Matrices(
            layout.order,
            Indices.concat(sdp.data.row, added),
            Indices.concat(sdp.data.column, added),
            pads.length == 0
                ? sdp.data.values
                : sdp.data.values.beside(SparseMatrix.selection(owners, sdp.data.count())));
    int[] target = Indices.concat(new int[old.order], pads);
    for (int r = 0; r < source.length; r++) {
      if (source[r] >= 0) {
        target[source[r]] = r;
      }
    }
    return new Pack(before, new Sdp(layout, padded.moved(layout.order, target), sdp.b), source);
  }

  public static Pack load(Struct stored, Presolved sofar) {
    Layout old = sofar.problem.layout;
    int[] source = stored.integers("source", old.order, -1);
    int[] sorted = Arrays.stream(source).filter(i -> i >= 0).sorted().toArray();
    Struct.requireFit(Arrays.equals(sorted, Indices.range(old.order)), "source");
    return of(sofar.problem, source);
  }

  /** {@code source}: for each index the earlier one, or 0 for padding. */
  @Override
  public Struct store() {
    return new Struct().put("source", Numeric.row(source, 1));
  }

  @Override
  protected double[] undoX(double[] x) {
    return before.layout.toVector(after.layout.toMatrix(x).moved(before.layout.order, source));
  }

  @Override
  protected double[] undoY(double[] y) {
    return Arrays.copyOf(y, before.equations());
  }

  @Override
  public String describe() {
    return "laid the problem out for solvers";
  }

  @Override
  public boolean onlyLaysOut() {
    return true;
  }
}
