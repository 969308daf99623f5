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
  private final Accuracy accuracy;
  private final Tolerance tolerance;
  private final Gap gap;

  /** The part of its terms by which a number must exceed zero to count as positive. */
  private final double margin;

  /** Whether a number on the face may be what rounding has left of a sum that should be zero. */
  private final boolean mayHoldResidue;

  /** A check for certificates with this objective. */
  public CertificateCheck(Subproblem problem, Gap gap) {
    this.problem = problem;
    this.gap = gap;
    accuracy = problem.accuracy;
    tolerance = problem.tolerance();
    // An earlier certificate that held to e may have moved the face by sqrt(e).
    boolean onInexactFace = problem.face.isProper() && !accuracy.isWhole;
    margin = Math.max(accuracy.margin(tolerance), onInexactFace ? Tolerance.COARSE.residual : 0);
    mayHoldResidue = problem.face.sumsData() && accuracy.leavesResidue(tolerance);
  }

  /** The certificate, or null where it does not hold. */
  public @Nullable Certificate check(
      String method, Multipliers multipliers, Step step, Deadline deadline) {
    if (gap == Gap.ZERO && step.eliminated.length == 0) {
      return null;
    }
    // S is orthogonal to the affine set, so a feasible point's product with it is the objective.
    if (!(problem.isPrimal() ? primalHolds(multipliers.y) : dualHolds(multipliers.x))) {
      return null;
    }
    Matrices s = problem.onFace(multipliers, tolerance.residual);
    int[] positions = s.positionsIn(problem.data);
    // The size of each entry's terms. On the dual side S is given, and no sum.
    double[] sizes = new double[s.entries()];
    Arrays.setAll(
        sizes,
        e ->
            problem.isPrimal()
                ? problem.data.values.dotSize(positions[e], multipliers.y)
                : Math.abs(s.value(e)));
    // The next face lies in the kernel of S.
    if (!Vectors.isFinite(sizes) || !annihilates(s, sizes, step)) {
      return null;
    }
    // And it is the whole kernel. There, a diagonal entry that only balances the errors of rounded
    // data, or of an interior-point search, must not pass for positive.
    double[] least = sizes;
    if (problem.isPrimal()) {
      least = mayHoldResidue ? termsInGivenData(multipliers.y).valuesAt(s) : sizes;
    } else if (accuracy.isRounded || !(method.equals("d") || method.equals("dd"))) {
      least = raisedToEquations(multipliers.x, positions, sizes);
    }
    return isDefinite(s, least, step, deadline) ? certificate(method, multipliers, s, step) : null;
  }

  /** The size of the terms of U'SU. Those in the face's data hide what cancelled in forming it. */
  private Matrices termsInGivenData(double[] y) {
    Matrices given = problem.sdp.data;
    double[] sizes = new double[given.entries()];
    Arrays.setAll(sizes, e -> given.values.dotSize(e, y));
    return given.with(sizes).congruence(problem.face.rows.abs(), 0);
  }

  private Certificate certificate(String method, Multipliers multipliers, Matrices s, Step step) {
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
    double[] unweighted =
        mayHoldResidue
            ? terms(
                problem.sdp.data,
                x.with(x.values.abs()).congruence(problem.face.dualBasis.abs(), 0))
            : terms(problem.data, x);
    double[] terms = Vectors.product(unweighted, weights);
    for (int e = 0; e < sizes.length; e++) {
      // The least-squares value at which this entry alone would match its equations' terms.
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
  private static double[] terms(Matrices data, Matrices x) {
    SparseMatrix values = data.values;
    double[] weighted = x.weightedAt(data);
    double[] terms = new double[values.rows];
    for (int e = 0; e < weighted.length; e++) {
      for (int p = values.start[e]; weighted[e] != 0 && p < values.start[e + 1]; p++) {
        terms[values.index[p]] += Math.abs(weighted[e] * values.value[p]);
      }
    }
    return terms;
  }

  private boolean vanishes(double sum, double size) {
    return Math.abs(sum) <= tolerance.residual * size && Double.isFinite(size);
  }

  /** Whether a residual is too small to be the width of a thin interior. */
  private boolean hidesNoInterior(double sum, double size) {
    return Math.abs(sum) <= accuracy.thinnest(tolerance) * size && Double.isFinite(size);
  }

  /** The objective, b'y or c'x, must be negative for a Farkas certificate, and else zero. */
  private boolean objectiveHolds(double sum, double size) {
    return gap == Gap.NEGATIVE ? sum < -margin * size : hidesNoInterior(sum, size);
  }

  private boolean primalHolds(double[] y) {
    // A'y must vanish at the free and second-order variables, where no face is sought.
    Matrices data = problem.data;
    for (int e = 0; e < data.entries() && data.column[e] < problem.sdp.layout.scalars; e++) {
      if (!problem.isInside(data, e)
          && !vanishes(data.values.dot(e, y), data.values.dotSize(e, y))) {
        return false;
      }
    }
    SparseMatrix b = SparseMatrix.column(problem.sdp.b);
    double size = b.dotSize(0, y);
    if (accuracy.isRounded) {
      // Errors in A add to b'y too: at an x of the likely size, by this many terms.
      double[] rows = data.values.rowMaxima();
      double ofA = Arrays.stream(Vectors.product(y, rows)).map(Math::abs).sum();
      size = Math.max(size, Accuracy.unit(problem.sdp.b, rows) * ofA);
    }
    return y[b.rows] == 0 && objectiveHolds(b.dot(0, y), size);
  }

  private boolean dualHolds(Matrices x) {
    // Outside the face x may be anything only where the slack is known to vanish.
    for (int e = 0; e < x.entries(); e++) {
      if (!problem.isInside(x, e) && !problem.isEquation(x, e)) {
        return false;
      }
    }
    int m = problem.sdp.equations();
    double[] sums = problem.data.inner(x);
    double[] sizes = terms(problem.data, x);
    if (Indices.where(m, k -> !vanishes(sums[k], sizes[k])).length > 0) {
      return false;
    }
    // The product with a slack is c'x - y'A x. These are the second part's residual and terms.
    double[] rows = problem.data.values.rowMaxima();
    double residual = Accuracy.unit(Arrays.copyOf(sums, m), rows);
    double ofA = Accuracy.unit(Arrays.copyOf(sizes, m), rows);
    // Where A is exact, that residual is no error of the data, and could hide an interior.
    if (gap == Gap.ZERO && accuracy.roundsOnlyConstants && !hidesNoInterior(residual, ofA)) {
      return false;
    }
    return objectiveHolds(sums[m], Math.max(sizes[m], accuracy.isRounded ? rows[m] * ofA : 0));
  }

  /** Whether S B = 0, each sum beside its own terms. */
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

  /** Whether S, less the margin on its diagonal, is positive definite on the eliminated rows. */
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
    // A diagonal matrix needs no factorisation.
    if (positive < order || upper.size() == order) {
      return positive == order;
    }
    SparseMatrix matrix = upper.toMatrix(order, order);
    return new SparseLdl(matrix, deadline).factor(matrix.value);
  }
}
