package frlib4j.internal.face;

import frlib4j.internal.linalg.Dense;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Spectrum;
import frlib4j.internal.linalg.UnionFind;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Matrices;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The orthogonal projection on the span of a face, in dense arithmetic block by block. */
public final class Projector {
  private final Face face;
  private final List<SparseMatrix> bases;

  public Projector(Face face) {
    this.face = face;
    bases = face.bases();
  }

  /** The projector P on the range of a block's U. */
  DMatrixRMaj matrix(int block) {
    SparseMatrix sparse = bases.get(block);
    // Rows are the first nodes. Each connected part of U has a projector of its own.
    UnionFind parts = new UnionFind(sparse.rows + sparse.columns);
    for (int j = 0; j < sparse.columns; j++) {
      for (int p = sparse.start[j]; p < sparse.start[j + 1]; p++) {
        parts.join(sparse.index[p], sparse.rows + j);
      }
    }
    DMatrixRMaj projector = new DMatrixRMaj(sparse.rows, sparse.rows);
    for (int[] part : parts.split(Indices.range(sparse.rows + sparse.columns))) {
      int rows = Indices.where(part.length, k -> part[k] < sparse.rows).length;
      DMatrixRMaj u = new DMatrixRMaj(rows, part.length - rows);
      Arrays.setAll(
          u.data, k -> sparse.get(part[k / u.numCols], part[rows + k % u.numCols] - sparse.rows));
      // U holds an identity, so the eigenvalues of U'U are at least 1.
      DMatrixRMaj orthonormal =
          Dense.times(u, Spectrum.of(Dense.transposeTimes(u, u)).inverseRoot(1));
      DMatrixRMaj own = Dense.times(orthonormal, Dense.transpose(orthonormal));
      for (int k = 0; k < own.data.length; k++) {
        projector.set(part[k / rows], part[k % rows], own.data[k]);
      }
    }
    return projector;
  }

  /** The paper's distance to the face: the Frobenius norm of M - P M P. */
  public double distance(Matrices point) {
    Layout layout = face.layout;
    double sum =
        Math.pow(
            point.select(e -> point.row[e] < layout.scalars && !face.keeps(point.row[e])).norm(),
            2);
    for (int block = 0; block < layout.blockCount(); block++) {
      if (bases.get(block).columns < layout.size(block)) {
        DMatrixRMaj dense = point.toDense(layout.indices(block));
        DMatrixRMaj p = matrix(block);
        CommonOps_DDRM.subtractEquals(
            dense, Dense.sparseTimes(p, Dense.transpose(Dense.sparseTimes(p, dense))));
        sum += Vectors.dot(dense.data, dense.data);
      }
    }
    return Math.sqrt(sum);
  }
}
