package frlib4j.internal.face;

import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Ray;
import frlib4j.internal.problem.Sdp;
import frlib4j.model.Side;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A checked matrix S whose restriction U'SU is PSD. S is orthogonal to the affine set, so the
 * feasible set lies in the kernel of U'SU; or, as a Farkas certificate, its inner product with the
 * affine set is negative, so nothing is feasible.
 */
public final class Certificate {
  /** The name of the search that found it. */
  public final String method;

  /** On the primal side, one column with S = A'y. */
  public final SparseMatrix y;

  /** On the dual side, S. */
  public final Matrices x;

  /** U'SU. */
  public final Matrices onFace;

  /** The step to the kernel of {@link #onFace}. */
  public final Step step;

  public Certificate(String method, SparseMatrix y, Matrices x, Matrices onFace, Step step) {
    this.method = method;
    this.y = y;
    this.x = x;
    this.onFace = onFace;
    this.step = step;
  }

  /** S, in the original coordinates. */
  public Matrices matrix(Sdp sdp, Side side) {
    return side == Side.DUAL
        ? x
        : sdp.data.combine(
            Arrays.copyOf(y.denseColumn(0), sdp.equations() + 1), Tolerance.TIGHT.cancellation);
  }

  /** The one step that does what the certificates' steps do, all of which only drop rows. */
  public static Step joinedDrops(List<Certificate> certificates) {
    return Step.dropping(
        certificates.stream()
            .flatMapToInt(certificate -> Arrays.stream(certificate.step.eliminated))
            .sorted()
            .toArray(),
        certificates.get(0).step.weights.rows);
  }

  /** The certificate as a vector of the other side, with the sign of a {@link Ray}. */
  public double[] asRay(Sdp sdp, Side side) {
    return side == Side.PRIMAL ? Vectors.scaled(-1, y.denseColumn(0)) : sdp.layout.toVector(x);
  }

  /** The least entry of U'SU on the diagonal of the eliminated rows. */
  public double leastDiagonal() {
    return IntStream.range(0, onFace.entries())
        .filter(e -> onFace.isDiagonal(e) && step.eliminates(onFace.row[e]))
        .mapToDouble(onFace::value)
        .min()
        .orElse(0);
  }

  /** Whether a linear program has found it. */
  public boolean isLinear() {
    return method.equals("d") || method.equals("dd");
  }
}
