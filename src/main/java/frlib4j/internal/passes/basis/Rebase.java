package frlib4j.internal.passes.basis;

import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.SeparableTransform;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.values.Numeric;
import frlib4j.internal.values.Struct;

/** The blocks in another basis: with X = T W T' for an invertible T, each matrix becomes T'AT. */
public final class Rebase extends SeparableTransform {
  public static final String KIND = "basis";

  /** T, over all indices. */
  public final SparseMatrix basis;

  private Rebase(Sdp before, Sdp after, SparseMatrix basis) {
    super(KIND, before, after);
    this.basis = basis;
  }

  static Rebase of(Sdp sdp, SparseMatrix basis) {
    Matrices data = sdp.data.congruence(basis.transpose(), Tolerance.TIGHT.cancellation);
    return new Rebase(sdp, sdp.with(data, sdp.b), basis);
  }

  public static Rebase load(Struct stored, Presolved sofar) {
    Layout layout = sofar.problem.layout;
    SparseMatrix basis = stored.matrix("basis", layout.order, layout.order);
    for (int j = 0; j < layout.order; j++) {
      for (int p = basis.start[j]; p < basis.start[j + 1]; p++) {
        Struct.requireFit(layout.top(basis.index[p]) == layout.top(j), "basis");
      }
    }
    return of(sofar.problem, basis);
  }

  /**
   * {@code basis}: an invertible block-diagonal T over the indices. The earlier X is T W T' for the
   * new W, so each matrix A becomes T'AT.
   */
  @Override
  public Struct store() {
    return new Struct().put("basis", Numeric.of(basis));
  }

  @Override
  protected double[] undoX(double[] x) {
    return before.layout.toVector(after.layout.toMatrix(x).congruence(basis, 0));
  }

  @Override
  protected double[] undoY(double[] y) {
    return y;
  }

  @Override
  public boolean rounds() {
    return true;
  }

  @Override
  public String describe() {
    return "gave the face a sparse basis";
  }
}
