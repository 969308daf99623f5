package frlib4j.internal.passes.dualize;

import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.presolve.Canvas;
import frlib4j.internal.presolve.Postsolved;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.MatricesBuilder;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.values.Struct;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * States the dual as a primal. With the slack Z = c - A'y as a variable of its own, it reads
 *
 * <pre>min -b'y, Z + A'y = c, y free, Z in the cone</pre>
 *
 * <p>with one equation for each {@link Layout#place}. That is larger than before, and pays only
 * once y is eliminated. The equations' multipliers are -x. Nothing is computed but signs and
 * factors of 2, so the swap is exact.
 */
public final class Swap extends Transform {
  public static final String KIND = "dualize";

  private Swap(Sdp before, Sdp after) {
    super(KIND, before, after);
  }

  static Swap of(Sdp sdp) {
    Layout old = sdp.layout;
    int m = sdp.equations();
    int free = old.cone.free();
    Layout layout = old.with(m, old.cone.nonneg(), old.cone.blocks());
    int cost = old.places();
    MatricesBuilder data = new MatricesBuilder(layout.order, cost + 1);
    data.reserve(sdp.data.values.nonzeros() + cost + m);
    double[] rhs = new double[cost];
    SparseMatrix values = sdp.data.values;
    // An inner product counts an entry off the diagonal twice, so its whole equation is doubled.
    for (int e = 0; e < values.columns; e++) {
      int place = old.place(sdp.data.row[e], sdp.data.column[e]);
      for (int p = values.start[e]; p < values.start[e + 1]; p++) {
        int k = values.index[p];
        if (k < m) {
          data.add(place, k, k, sdp.data.weight(e) * values.value[p]);
        } else {
          rhs[place] = sdp.data.weight(e) * values.value[p];
        }
      }
    }
    // The slack of a free variable is zero, so its equation has no Z.
    for (int j = free; j < old.order; j++) {
      for (int i = old.top(j); i <= j; i++) {
        data.add(old.place(i, j), i - free + m, j - free + m, 1);
      }
    }
    for (int k = 0; k < m; k++) {
      data.add(cost, k, k, -sdp.b[k]);
    }
    return new Swap(sdp, new Sdp(layout, data.build(), rhs));
  }

  public static Swap load(Struct stored, Presolved sofar) {
    return of(sofar.problem);
  }

  /**
   * Nothing, as the result is fixed. The earlier y are the new free variables, and the earlier
   * slack is the rest of x. Each place has an equation Z + A'y = c, doubled off the diagonal, and
   * the cost is -b.
   */
  @Override
  public Struct store() {
    return new Struct();
  }

  /** Both maps are linear, so rays take the same way. */
  @Override
  public Postsolved undo(Postsolved solution, double tolerance) {
    Postsolved renamed = solution.swapped();
    return new Postsolved(
        renamed.x.map(
            multipliers ->
                before.layout.toVector(
                    before.layout.everyPlace().with(Vectors.scaled(-1, multipliers)))),
        renamed.y.map(variables -> Arrays.copyOf(variables, before.equations())),
        renamed.status);
  }

  @Override
  public boolean swapsSides() {
    return true;
  }

  @Override
  public String describe() {
    return "swapped the primal and the dual";
  }

  @Override
  public List<String> remarks() {
    return Collections.singletonList(
        "sides: the reduced problem's primal is the original's dual, so a solver's status names"
            + " the other side");
  }

  @Override
  public void draw(Canvas canvas) {
    canvas.nonzeros(this);
  }
}
