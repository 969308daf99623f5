package frlib4j.internal.face;

import frlib4j.internal.linalg.Dense;
import frlib4j.internal.linalg.Spectrum;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Limits;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Sdp;
import frlib4j.model.ExtendedDual;
import frlib4j.model.Side;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Builds the solution of the extended dual (the paper's section 5.2). With P the projector on a
 * face and Q = I - P, a matrix M in the face's dual cone is P M P + W + W' for W = Q M P + Q M Q /
 * 2. The columns of W lie in the range of Q, which is that of the earlier certificates' sum T, so
 * alpha is the norm of W' T^+ W.
 */
public final class ExtendedRecovery {
  private final Layout layout;
  private final double[][] conic;
  private final double[][] tangent;
  private final double[] alpha;
  private final double[] sum;

  private ExtendedRecovery(Layout layout, int levels) {
    this.layout = layout;
    Limits.require(
        "entries in the extended dual", 3L * levels * layout.cone.variables(), Limits.ENTRIES);
    conic = new double[levels][layout.cone.variables()];
    tangent = new double[levels][layout.cone.variables()];
    alpha = new double[levels];
    sum = new double[layout.cone.variables()];
  }

  /** From the other side's point before the line search: y where the primal was reduced, else x. */
  public static ExtendedDual build(Sdp sdp, Side side, Chain chain, double[] start) {
    List<Face> faces = chain.faces(sdp.layout);
    ExtendedRecovery parts = new ExtendedRecovery(sdp.layout, faces.size());
    double[][] matrices = new double[faces.size()][];
    for (int level = 0; level < faces.size(); level++) {
      Matrices m =
          level < chain.certificates.size()
              ? chain.certificates.get(level).matrix(sdp, side)
              : sdp.inCone(side.other(), start);
      matrices[level] = sdp.layout.toVector(m);
      parts.split(level, matrices[level], faces.get(level));
    }
    return new ExtendedDual(matrices, parts.conic, parts.tangent, parts.alpha);
  }

  private void split(int level, double[] m, Face face) {
    for (int i = 0; i < layout.scalars; i++) {
      if (face.keeps(i)) {
        conic[level][i] = m[i];
      } else {
        tangent[level][i] = m[i] / 2;
        alpha[level] = Math.max(alpha[level], m[i] * m[i] / 2 / sum[i]);
      }
    }
    Projector projector = new Projector(face);
    for (int block = 0; block < layout.blockCount(); block++) {
      int n = layout.size(block);
      int from = layout.position(layout.first(block), layout.first(block));
      DMatrixRMaj matrix = DMatrixRMaj.wrap(n, n, Arrays.copyOfRange(m, from, from + n * n));
      if (face.kept(block).length == n) {
        System.arraycopy(matrix.data, 0, conic[level], from, n * n);
        continue;
      }
      DMatrixRMaj p = projector.matrix(block);
      DMatrixRMaj q = CommonOps_DDRM.identity(n);
      CommonOps_DDRM.subtractEquals(q, p);
      DMatrixRMaj half = p.copy();
      CommonOps_DDRM.addEquals(half, 0.5, q);
      DMatrixRMaj w = Dense.times(q, Dense.times(matrix, half));
      // T + P is definite, and its inverse equals T^+ on the range of Q.
      DMatrixRMaj t = DMatrixRMaj.wrap(n, n, Arrays.copyOfRange(sum, from, from + n * n));
      CommonOps_DDRM.addEquals(t, p);
      DMatrixRMaj scaled = Dense.transposeTimes(Spectrum.of(t).inverseRoot(Double.MIN_NORMAL), w);
      alpha[level] =
          Math.max(
              alpha[level], 2 * Spectrum.valuesOf(Dense.transposeTimes(scaled, scaled))[n - 1]);
      System.arraycopy(Dense.congruence(matrix, p).data, 0, conic[level], from, n * n);
      System.arraycopy(Dense.transpose(w).data, 0, tangent[level], from, n * n);
    }
    Vectors.add(sum, 1, conic[level]);
  }
}
