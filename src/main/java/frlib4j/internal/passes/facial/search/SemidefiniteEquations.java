package frlib4j.internal.passes.facial.search;

import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.passes.facial.step.Gap;
import frlib4j.internal.passes.facial.step.Multipliers;
import frlib4j.internal.passes.facial.step.Subproblem;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.MatricesBuilder;
import java.util.stream.IntStream;

/**
 * A primal equation with a semidefinite matrix and a zero right-hand side is itself a certificate,
 * however dense it is. With a right-hand side of the opposite sign it is a Farkas certificate.
 */
public final class SemidefiniteEquations implements Search {
  private static final String METHOD = "equation";

  private final double allowance;

  /**
   * With the predicted seconds that it may spend on an equation whose signs allow a certificate.
   */
  public SemidefiniteEquations(double allowance) {
    this.allowance = allowance;
  }

  @Override
  public Finding find(Subproblem problem, Gap gap, Deadline deadline) {
    // No scaling changes a plausible sign, and most problems have none.
    if (!hasUsableDiagonal(problem, gap)) {
      return Finding.NONE;
    }
    SparseMatrix equations = problem.data.values.transpose();
    double[] diagonal = new double[problem.data.order];
    for (int k = 0; k < problem.sdp.equations(); k++) {
      if (usableSign(problem, gap, equations, k, diagonal) != 0) {
        return new ScaledSearch(SemidefiniteEquations::findScaled)
            .find(problem, gap, deadline.budgeting(allowance));
      }
    }
    return Finding.NONE;
  }

  /** Whether any number on a diagonal has a sign that its equation's b allows. */
  private static boolean hasUsableDiagonal(Subproblem problem, Gap gap) {
    SparseMatrix values = problem.data.values.selectColumns(problem.data.diagonalEntries());
    double[] b = problem.sdp.b;
    return IntStream.range(0, values.nonzeros())
        .filter(p -> values.index[p] < b.length)
        .anyMatch(p -> gap.allows(values.value[p] * b[values.index[p]]));
  }

  private static double usableSign(
      Subproblem problem, Gap gap, SparseMatrix equations, int k, double[] diagonal) {
    double sign = plausibleSign(problem, equations, k, diagonal);
    return gap.allows(sign * problem.sdp.b[k]) ? sign : 0;
  }

  private static Finding findScaled(Subproblem problem, Gap gap, Deadline deadline) {

    Matrices data = problem.data;
    SparseMatrix equations = data.values.transpose();
    double[] diagonal = new double[data.order];
    double[] y = new double[data.count()];
    double cut = problem.tolerance().rank;
    for (int k = 0; k < problem.sdp.equations(); k++) {
      deadline.check();
      double sign = usableSign(problem, gap, equations, k, diagonal);
      if (sign != 0) {
        Matrices matrix = equation(data, equations, k, sign);
        if (NumericalKernel.ofSemidefinite(matrix, cut, deadline) != null) {
          y[k] = sign / Vectors.powerOfTwo(Vectors.maxAbs(matrix.values.value));
        }
      }
    }
    if (Vectors.maxAbs(y) == 0) {
      return Finding.NONE;
    }
    Matrices sum = data.combine(y, problem.tolerance().cancellation);
    NumericalKernel kernel = NumericalKernel.ofSemidefinite(sum, cut, deadline);
    if (kernel == null) {
      return Finding.UNCLEAR;
    }
    Gap sign = Gap.negativeIf(Vectors.dot(problem.sdp.b, y) < 0);
    Multipliers multipliers = Multipliers.ofPrimal(y);
    Rounding rounding = new Rounding(problem, METHOD, sign, deadline);
    Finding finding = rounding.toFractions(multipliers, kernel);
    // No solver has blurred this certificate. So in exact data its weights need not be simple.
    if (finding.certificate == null && problem.accuracy.isExact) {
      finding = Finding.checked(problem, METHOD, multipliers, kernel.exactStep(), sign, deadline);
    }
    return finding.certificate != null
        ? finding
        : rounding.asComputed(multipliers, new NumericalKernel(sum, cut, deadline), cut);
  }

  /** The sign that the diagonal and all 2 by 2 minors allow, or 0. The work array stays zero. */
  private static double plausibleSign(
      Subproblem problem, SparseMatrix equations, int k, double[] diagonal) {
    Matrices data = problem.data;
    double sign = 0;
    for (int p = equations.start[k]; p < equations.start[k + 1]; p++) {
      if (data.isDiagonal(equations.index[p])) {
        diagonal[data.row[equations.index[p]]] = equations.value[p];
        sign = Math.signum(equations.value[p]);
      }
    }
    for (int p = equations.start[k]; p < equations.start[k + 1]; p++) {
      int e = equations.index[p];
      double bound =
          Math.sqrt(sign * diagonal[data.row[e]]) * Math.sqrt(sign * diagonal[data.column[e]]);
      if (!problem.isInside(data, e)
          || !(Math.abs(equations.value[p]) <= (1 + problem.tolerance().rank) * bound)) {
        sign = 0;
      }
    }
    for (int p = equations.start[k]; p < equations.start[k + 1]; p++) {
      diagonal[data.row[equations.index[p]]] = 0;
    }
    return sign;
  }

  private static Matrices equation(Matrices data, SparseMatrix equations, int k, double sign) {
    MatricesBuilder matrix = new MatricesBuilder(data.order, 1);
    for (int p = equations.start[k]; p < equations.start[k + 1]; p++) {
      matrix.add(
          0,
          data.row[equations.index[p]],
          data.column[equations.index[p]],
          sign * equations.value[p]);
    }
    return matrix.build();
  }
}
