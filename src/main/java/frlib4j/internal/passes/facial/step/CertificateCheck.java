package frlib4j.internal.passes.facial.step;

import frlib4j.internal.face.Certificate;
import frlib4j.internal.face.Step;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseLdl;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Triplets;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.Accuracy;
import frlib4j.internal.problem.Matrices;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Checks a proposed certificate against the data, and trusts nothing about how it was found.
 *
 * <p>Every sum that should vanish is compared with the size of its own terms, so scaling an
 * equation or a variable changes nothing. For S on the face and the step's basis B, the check is S
 * B = 0 and that S is positive definite on the eliminated indices. Then S is PSD, and its kernel is
 * the range of B.
 */
public final class CertificateCheck {
  private final Subproblem problem;
  private final Tolerance tolerance;
  private final boolean farkas;
  private final double margin;

  /** A check for reducing certificates, or else for Farkas certificates. */
  public CertificateCheck(Subproblem problem, boolean farkas) {
    this.problem = problem;
    this.tolerance = problem.tolerance();
    this.farkas = farkas;
    // Rounding to six digits can leave that much of a sum that should be zero. And an earlier
    // certificate that held to e may have moved the face by sqrt(e).
    margin =
        problem.accuracy.isRounded()
            ? Tolerance.SIX_DIGITS.margin
            : !problem.accuracy.isWhole() && problem.face.isProper()
                ? Math.max(tolerance.margin, Tolerance.COARSE.residual)
                : tolerance.margin;
  }

  /** The certificate, or null where it does not hold. */
  public @Nullable Certificate check(
      String method, Multipliers multipliers, Step step, Deadline deadline) {
    if (!farkas && step.eliminated.length == 0) {
      return null;
    }
    Matrices s = problem.onFace(multipliers, tolerance.residual);
    double[] sizes = new double[s.entries()];
    int[] positions = s.positionsIn(problem.data);
    Arrays.setAll(
        sizes,
        e ->
            problem.isPrimal()
                ? problem.data.values.dotSize(positions[e], multipliers.y)
                : Math.abs(s.value(e)));
    // A solver's noise on the diagonal looks like the rounding of data.
    double[] least =
        !problem.isPrimal()
                && (problem.accuracy.isRounded() || !(method.equals("d") || method.equals("dd")))
            ? raisedToEquations(multipliers.x, positions, sizes.clone())
            : sizes;
    double leak = problem.accuracy.isRounded() ? leak(multipliers) : 0;
    boolean orthogonal =
        problem.isPrimal() ? primalHolds(multipliers.y, leak) : dualHolds(multipliers.x, leak);
    if (!orthogonal
        || !Vectors.isFinite(sizes)
        || !annihilates(s, sizes, step)
        || !isDefinite(s, least, step, deadline)) {
      return null;
    }
    int m = problem.sdp.equations();
    return problem.isPrimal()
        ? new Certificate(
            method,
            SparseMatrix.column(Arrays.copyOf(multipliers.y, m)),
            Matrices.zero(s.order, 1),
            s,
            step)
        : new Certificate(
            method,
            SparseMatrix.zero(m, 1),
            multipliers.x.congruence(problem.face.dualBasis, tolerance.cancellation),
            s,
            step);
  }

  /**
   * On the dual side an entry of S is no sum, but balances A x = 0. So its size is what it would
   * have to be to equal the other terms of its equations; far below that, it only balances their
   * rounding errors.
   */
  private double[] raisedToEquations(Matrices x, int[] positions, double[] sizes) {
    SparseMatrix values = problem.data.values;
    double[] weights = Vectors.reciprocals(values.rowMaxima());
    double[] terms = Vectors.product(terms(x), weights);
    for (int e = 0; e < sizes.length; e++) {
      double others = 0;
      double own = 0;
      for (int p = positions[e] < 0 ? 0 : values.start[positions[e]];
          positions[e] >= 0 && p < values.start[positions[e] + 1];
          p++) {
        double share = Math.abs(values.value[p]) * weights[values.index[p]];
        others += share * terms[values.index[p]];
        own += share * share;
      }
      sizes[e] = own == 0 ? sizes[e] : Math.max(sizes[e], others / own);
    }
    return sizes;
  }

  /** For each equation and c, the size of the terms of its product with x. */
  private double[] terms(Matrices x) {
    return problem
        .data
        .values
        .abs()
        .times(Arrays.stream(x.weightedAt(problem.data)).map(Math::abs).toArray());
  }

  /**
   * What rounding errors in A can add to a certificate's objective, at a point of the likely size.
   */
  private double leak(Multipliers multipliers) {
    double[] rows = problem.data.values.rowMaxima();
    int m = problem.sdp.equations();
    return problem.isPrimal()
        ? Accuracy.unit(problem.sdp.b, rows)
            * Arrays.stream(Vectors.product(multipliers.y, rows)).map(Math::abs).sum()
        : rows[m] * Accuracy.unit(Arrays.copyOf(terms(multipliers.x), m), rows);
  }

  private boolean vanishes(double sum, double size) {
    return Math.abs(sum) <= tolerance.residual * size && Double.isFinite(size);
  }

  /** Whether a residual is too small to be the width of a thin interior. */
  private boolean hidesNoInterior(double sum, double size) {
    return Math.abs(sum) <= problem.accuracy.thinnest(tolerance) * size && Double.isFinite(size);
  }

  /** Tests b'y on the primal side and c'x on the dual side. */
  private boolean constantHolds(double sum, double size) {
    return farkas ? sum < -margin * size : hidesNoInterior(sum, size);
  }

  private boolean primalHolds(double[] y, double leak) {
    Matrices data = problem.data;
    for (int e = 0; e < data.entries() && data.column[e] < problem.sdp.layout.scalars; e++) {
      if (!problem.isInside(data, e)
          && !vanishes(data.values.dot(e, y), data.values.dotSize(e, y))) {
        return false;
      }
    }
    SparseMatrix b = SparseMatrix.column(problem.sdp.b);
    return y[b.rows] == 0 && constantHolds(b.dot(0, y), Math.max(leak, b.dotSize(0, y)));
  }

  private boolean dualHolds(Matrices x, double leak) {
    for (int e = 0; e < x.entries(); e++) {
      if (!problem.isInside(x, e) && !problem.isEquation(x, e)) {
        return false;
      }
    }
    SparseMatrix values = problem.data.values;
    double[] weighted = x.weightedAt(problem.data);
    double[] sums = new double[values.rows];
    double[] sizes = new double[values.rows];
    for (int e = 0; e < weighted.length; e++) {
      for (int p = values.start[e]; weighted[e] != 0 && p < values.start[e + 1]; p++) {
        sums[values.index[p]] += weighted[e] * values.value[p];
        sizes[values.index[p]] += Math.abs(weighted[e] * values.value[p]);
      }
    }
    int m = problem.sdp.equations();
    double[] rows = values.rowMaxima();
    return Indices.where(m, k -> !vanishes(sums[k], sizes[k])).length == 0
        // Where A is exact, what is left of A x is no data's error, and y'A x can hide an interior.
        && (farkas
            || !problem.accuracy.roundsOnlyConstants()
            || hidesNoInterior(
                Accuracy.unit(Arrays.copyOf(sums, m), rows),
                Accuracy.unit(Arrays.copyOf(sizes, m), rows)))
        && constantHolds(sums[m], Math.max(leak, sizes[m]));
  }

  private boolean annihilates(Matrices s, double[] sizes, Step step) {
    if (step.onlyDrops()) {
      return Indices.where(
                  s.entries(), e -> !step.eliminates(s.row[e]) || !step.eliminates(s.column[e]))
              .length
          == 0;
    }
    SparseMatrix basis = step.basisRows();
    SparseMatrix product = basis.times(s.toSparse(), 0);
    SparseMatrix bound = basis.abs().times(s.with(sizes).toSparse(), 0);
    for (int j = 0; j < product.columns; j++) {
      for (int p = product.start[j]; p < product.start[j + 1]; p++) {
        if (!vanishes(product.value[p], bound.get(product.index[p], j))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isDefinite(Matrices s, double[] sizes, Step step, Deadline deadline) {
    int order = step.eliminated.length;
    Triplets upper = new Triplets();
    int positive = 0;
    for (int e = 0; e < s.entries(); e++) {
      int i = Arrays.binarySearch(step.eliminated, s.row[e]);
      int j = Arrays.binarySearch(step.eliminated, s.column[e]);
      if (i >= 0 && j >= 0) {
        double entry = s.value(e) - (i == j ? margin * sizes[e] : 0);
        positive += i == j && entry > 0 ? 1 : 0;
        upper.add(i, j, entry);
      }
    }
    if (positive < order || upper.size() == order) {
      return positive == order;
    }
    SparseMatrix matrix = upper.toMatrix(order, order);
    return new SparseLdl(matrix, deadline).factor(matrix.value);
  }
}
