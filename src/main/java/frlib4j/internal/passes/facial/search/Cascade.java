package frlib4j.internal.passes.facial.search;

import frlib4j.internal.face.Certificate;
import frlib4j.internal.face.Step;
import frlib4j.internal.linalg.ColumnBuilder;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.IntList;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.passes.facial.step.Subproblem;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.MatricesBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The steps of a long chain that need no linear program, each at the cost of the rows that it
 * drops.
 *
 * <p>On the primal side, an equation with b = 0 is a certificate once all that is left of it is a
 * diagonal of one sign. On the dual side, a slack entry in a dropped row that holds a single y
 * makes that y zero, and a row goes once its diagonal entry holds only such y.
 */
public final class Cascade {
  private final Subproblem problem;
  private final Matrices data;
  private final SparseMatrix byEquation;

  /** Column i lists the entries in row i, and {@link #above} those in column i. */
  private final SparseMatrix beside;

  private final SparseMatrix above;
  private final boolean[] entryGone;

  /**
   * For each equation, how many entries keep it from being a nonnegative, and a nonpositive,
   * diagonal.
   */
  private final int[][] obstacles;

  /** For each y that is zero, the entry that says so; else -1. */
  private final int[] witness;

  /**
   * For each index, its diagonal entry or -1, and how many of its terms are not known to be zero.
   */
  private final int[] diagonal;

  private final int[] unknowns;

  /** The equations, or on the dual side the indices, of the next certificate. */
  private final IntList ready = new IntList();

  private Cascade(Subproblem problem) {
    this.problem = problem;
    data = problem.data;
    byEquation = data.values.transpose();
    beside = SparseMatrix.selection(data.row, data.order).transpose();
    above = SparseMatrix.selection(data.column, data.order).transpose();
    entryGone = new boolean[data.entries()];
    obstacles = new int[2][data.count()];
    witness = Indices.positions(new int[0], data.count());
    diagonal = Indices.positions(new int[0], data.order);
    unknowns = new int[data.order];
  }

  /** At most so many certificates, each of which drops rows from the face of the one before. */
  public static List<Certificate> from(Subproblem problem, int most, Deadline deadline) {
    Cascade cascade = new Cascade(problem);
    if (problem.isPrimal()) {
      cascade.startPrimal();
    } else {
      cascade.startDual();
    }
    List<Certificate> found = new ArrayList<>();
    while (found.size() < most && !cascade.ready.isEmpty()) {
      deadline.check();
      int[] now = cascade.ready.toArray();
      cascade.ready.clear();
      Certificate certificate =
          problem.isPrimal() ? cascade.ofEquations(now) : cascade.ofIndices(now);
      if (certificate.step.eliminated.length > 0) {
        found.add(certificate);
        Arrays.stream(certificate.step.eliminated).forEach(cascade::drop);
      }
    }
    return found.isEmpty()
            || RankGap.ofEquations(problem.shrink(Certificate.joinedDrops(found)), deadline)
        ? found
        : Collections.emptyList();
  }

  private void startPrimal() {
    for (int e = 0; e < data.entries(); e++) {
      countObstacles(e, 1);
    }
    for (int k = 0; k < data.count(); k++) {
      if (isCertificate(k)) {
        ready.add(k);
      }
    }
  }

  private boolean isCertificate(int k) {
    return k < problem.sdp.equations()
        && problem.sdp.b[k] == 0
        && (obstacles[0][k] == 0) != (obstacles[1][k] == 0);
  }

  private void countObstacles(int e, int change) {
    boolean signed = data.isDiagonal(e) && problem.isInside(data, e);
    for (int p = data.values.start[e]; p < data.values.start[e + 1]; p++) {
      int k = data.values.index[p];
      boolean was = isCertificate(k);
      obstacles[0][k] += signed && data.values.value[p] > 0 ? 0 : change;
      obstacles[1][k] += signed && data.values.value[p] < 0 ? 0 : change;
      if (change < 0 && !was && isCertificate(k)) {
        ready.add(k);
      }
    }
  }

  private void startDual() {
    for (int e = 0; e < data.entries(); e++) {
      if (data.isDiagonal(e)) {
        diagonal[data.row[e]] = e;
        unknowns[data.row[e]] = data.values.count(e);
      }
    }
    for (int i = 0; i < data.order; i++) {
      if (problem.face.isOpen(i) && unknowns[i] == 0) {
        ready.add(i);
      }
    }
    for (int e = 0; e < data.entries(); e++) {
      if (problem.isEquation(data, e)) {
        vanish(e);
      }
    }
  }

  private void drop(int index) {

    for (SparseMatrix entries : new SparseMatrix[] {beside, above}) {
      for (int p = entries.start[index]; p < entries.start[index + 1]; p++) {
        vanish(entries.index[p]);
      }
    }
  }

  /** Takes note that x, or the slack, is zero at an entry. */
  private void vanish(int e) {
    if (entryGone[e]) {
      return;
    }
    entryGone[e] = true;
    if (problem.isPrimal()) {
      countObstacles(e, -1);
      return;
    }
    int k =
        data.values.count(e) == 1
            ? data.values.index[data.values.start[e]]
            : problem.sdp.equations();
    if (k < problem.sdp.equations() && witness[k] < 0) {
      witness[k] = e;
      for (int p = byEquation.start[k]; p < byEquation.start[k + 1]; p++) {
        int i = data.row[byEquation.index[p]];
        if (byEquation.index[p] == diagonal[i] && --unknowns[i] == 0 && problem.face.isOpen(i)) {
          ready.add(i);
        }
      }
    }
  }

  private Certificate ofEquations(int[] equations) {
    Arrays.sort(equations);
    ColumnBuilder y = new ColumnBuilder(problem.sdp.equations());
    MatricesBuilder s = new MatricesBuilder(data.order, 1);
    for (int k : equations) {
      double factor =
          !isCertificate(k)
              ? 0
              : (obstacles[0][k] == 0 ? 1 : -1) / Vectors.powerOfTwo(byEquation.columnMaximum(k));
      y.add(k, factor);
      for (int p = byEquation.start[k]; p < byEquation.start[k + 1]; p++) {
        int e = byEquation.index[p];
        s.add(0, data.row[e], data.column[e], entryGone[e] ? 0 : factor * byEquation.value[p]);
      }
    }
    y.endColumn();
    return certificate(y.build(), Matrices.zero(data.order, 1), s.build());
  }

  /** A unit diagonal, with the witnesses' entries that cancel its products with the equations. */
  private Certificate ofIndices(int[] indices) {
    MatricesBuilder x = new MatricesBuilder(data.order, 1);
    MatricesBuilder s = new MatricesBuilder(data.order, 1);
    for (int i : indices) {
      s.add(0, i, i, 1);
      x.add(0, i, i, 1);
      for (int p = diagonal[i] < 0 ? 0 : data.values.start[diagonal[i]];
          diagonal[i] >= 0 && p < data.values.start[diagonal[i] + 1];
          p++) {
        int e = witness[data.values.index[p]];
        x.add(
            0,
            data.row[e],
            data.column[e],
            -data.values.value[p] / (data.weight(e) * data.value(e)));
      }
    }
    return certificate(
        SparseMatrix.zero(problem.sdp.equations(), 1),
        x.build().congruence(problem.face.dualBasis, problem.tolerance().cancellation),
        s.build());
  }

  private Certificate certificate(SparseMatrix y, Matrices x, Matrices onFace) {
    return new Certificate("d", y, x, onFace, Step.dropping(onFace.row, data.order));
  }
}
