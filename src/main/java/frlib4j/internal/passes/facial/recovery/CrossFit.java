package frlib4j.internal.passes.facial.recovery;

import frlib4j.internal.face.Face;
import frlib4j.internal.face.Step;
import frlib4j.internal.linalg.Dense;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.Spectrum;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.Matrices;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Moves a point's cross part Z as far as it can be moved for free, where Condition 2 does not let
 * it vanish. The move minimises the trace of Z' W^-1 Z, which the step length must make up for, and
 * so first of all takes Z out of the null space of W. That is a least-squares problem.
 */
final class CrossFit {
  /**
   * The dense work is bounded by these numbers of moves and of rows in the blocks that a step
   * touches.
   */
  static final int MAX_MOVES = 400;

  private static final int MAX_ROWS = 150;

  /** The cost of a move in a least-squares fit, beside the least cost of an error of its size. */
  private static final double RIDGE = 1e-3;

  private final Step step;
  private final int[] rows;
  private final int[] kept;
  private final int[] exposed;

  CrossFit(Face face, Step step) {
    this.step = step;
    BitSet touched = new BitSet();
    Arrays.stream(step.eliminated)
        .filter(i -> i >= face.layout.scalars)
        .forEach(i -> touched.set(face.layout.block(i)));
    int[] all = touched.stream().flatMap(block -> Arrays.stream(face.kept(block))).toArray();
    rows = all;
    kept = Indices.where(all.length, k -> !step.eliminates(all[k]));
    exposed = Indices.without(all.length, kept);
  }

  boolean isSmall() {
    return kept.length > 0 && rows.length <= MAX_ROWS;
  }

  /** The factors with which the moves, given on the face, are best added to the point. */
  double[] factors(Matrices point, List<Matrices> moves, double floor) {
    DMatrixRMaj adapted = adapted(point);
    Spectrum w = Spectrum.of(Dense.select(adapted, kept, kept));
    DMatrixRMaj root = w.inverseRoot(floor);
    int size = kept.length * exposed.length;
    DMatrixRMaj system = new DMatrixRMaj(size + moves.size(), moves.size());
    for (int k = 0; k < moves.size(); k++) {
      DMatrixRMaj cross = cross(adapted(moves.get(k)));
      double[] weighted = Dense.sparseTimes(cross, root).data;
      for (int p = 0; p < size; p++) {
        system.set(p, k, weighted[p]);
      }
      // A slight cost on each move keeps dependent ones from growing.
      system.set(
          size + k,
          k,
          RIDGE * Vectors.norm(cross.data) / Math.sqrt(Math.max(floor, Vectors.maxAbs(w.values))));
    }
    double[] target = Vectors.scaled(-1, Dense.times(cross(adapted), root).data);
    DMatrixRMaj factors = new DMatrixRMaj(moves.size(), 1);
    LinearSolverDense<DMatrixRMaj> solver =
        LinearSolverFactory_DDRM.qr(system.numRows, system.numCols);
    if (solver.setA(system)) {
      solver.solve(new DMatrixRMaj(Arrays.copyOf(target, system.numRows)), factors);
    }
    return Vectors.isFinite(factors.data) ? factors.data : new double[moves.size()];
  }

  private DMatrixRMaj cross(DMatrixRMaj adapted) {
    return Dense.select(adapted, exposed, kept);
  }

  private DMatrixRMaj adapted(Matrices onFace) {
    return onFace.congruence(step.adaptedRows(), 0).toDense(rows);
  }
}
