package frlib4j.internal.passes.symmetry;

import frlib4j.internal.ipm.LeastSquares;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.presolve.Canvas;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.SeparableTransform;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.values.Numeric;
import frlib4j.internal.values.Struct;
import frlib4j.model.Side;
import java.util.Arrays;

/**
 * The problem within an {@link Algebra} that holds its central path, with the equations that are
 * independent there.
 *
 * <p>X comes back as the matrix that its small blocks stand for, and so does the slack. The algebra
 * is closed under the projection on the equations' span. So that slack is again c - A'y for some y,
 * which least squares find, and which has the same objective.
 */
public final class Subspace extends SeparableTransform {
  public static final String KIND = "subspace";

  public final Algebra algebra;

  /** The equations that stay, ascending. */
  public final int[] kept;

  private final LeastSquares span;

  /** Takes all equations in the algebra, as {@link Compression} gives them. */
  Subspace(Sdp before, LeastSquares span, Algebra algebra, Sdp compressed, int[] kept) {
    super(KIND, before, without(compressed, kept));
    this.algebra = algebra;
    this.kept = kept;
    this.span = span;
  }

  private static Sdp without(Sdp compressed, int[] kept) {
    Sdp fewer = compressed.select(kept);
    return fewer.with(fewer.data.with(fewer.data.values), fewer.b);
  }

  public static Subspace load(Struct stored, Presolved sofar) {
    Sdp sdp = sofar.problem;
    Algebra algebra = Algebra.load(stored, sdp.layout);
    return new Subspace(
        sdp,
        new LeastSquares(sdp, Deadline.NEVER),
        algebra,
        Compression.of(sdp, algebra, Deadline.NEVER),
        stored.subset("kept", sdp.equations()));
  }

  /** The algebra, and the equations that are {@code kept}. */
  @Override
  public Struct store() {
    return algebra.store().put("kept", Numeric.row(kept, 1));
  }

  @Override
  protected double[] undoX(double[] x) {
    Layout now = after.layout;
    double[][][] small = Algebra.zeros(algebra.orders);
    for (int part = 0; part < small.length; part++) {
      int first = now.first(part);
      for (int a = 0; a < small[part].length; a++) {
        for (int b = 0; b <= a; b++) {
          small[part][a][b] =
              x[now.position(first + a, first + b)] / 2 + x[now.position(first + b, first + a)] / 2;
        }
      }
    }
    double[] whole = Arrays.copyOf(x, before.length(Side.PRIMAL));
    int at = now.scalars;
    for (double[][] block : algebra.expand(small)) {
      for (double[] row : block) {
        System.arraycopy(row, 0, whole, at, row.length);
        at += row.length;
      }
    }
    return whole;
  }

  @Override
  protected double[] undoY(double[] y) {
    return withSlackOf(y, after, before);
  }

  @Override
  protected double[] undoRay(Side of, double[] ray) {
    return of == Side.PRIMAL
        ? undoX(ray)
        : withSlackOf(ray, after.rays(Side.PRIMAL), before.rays(Side.PRIMAL));
  }

  /** The y whose slack in the whole problem stands for that of another in the small one. */
  private double[] withSlackOf(double[] y, Sdp small, Sdp whole) {
    double[] wanted = undoX(small.layout.toVector(small.slack(y)));
    double[] start = Vectors.scatter(y, kept, whole.equations());
    Matrices data = before.data;
    double[] excess = whole.slack(start).valuesAt(data);
    Arrays.setAll(
        excess, e -> excess[e] - wanted[whole.layout.position(data.row[e], data.column[e])]);
    Vectors.add(start, 1, span.multipliers(span.products(excess)));
    return start;
  }

  @Override
  public String pass() {
    return Merge.PASS;
  }

  @Override
  public String describe() {
    return after.layout.order == before.layout.order
            && after.layout.blockCount() == before.layout.blockCount()
        ? "restored the Hermitian form"
        : "kept the subspace that holds the central path, in a new basis";
  }

  @Override
  public boolean rounds() {
    return true;
  }

  @Override
  public void draw(Canvas canvas) {
    canvas.blocks(describe(), before.layout.cone, after.layout.cone);
  }
}
