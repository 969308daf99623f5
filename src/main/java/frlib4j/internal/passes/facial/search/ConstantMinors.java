package frlib4j.internal.passes.facial.search;

import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Dense;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.Spectrum;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.passes.facial.step.Gap;
import frlib4j.internal.passes.facial.step.Multipliers;
import frlib4j.internal.passes.facial.step.Subproblem;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.MatricesBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.ejml.data.DMatrixRMaj;

/**
 * A principal submatrix of the dual's slack that no y enters, and that is singular, as the state in
 * a fidelity is. The projection on its kernel is a certificate, however dense it is.
 */
public final class ConstantMinors implements Search {
  private static final String METHOD = "minor";

  /** It looks only for a reducing certificate. */
  @Override
  public Finding find(Subproblem problem, Gap gap, Deadline deadline) {
    Matrices data = problem.data;
    int m = problem.sdp.equations();
    IntPredicate isConstant = e -> data.values.index[data.values.start[e]] == m;
    boolean[] fixed = new boolean[data.order];
    for (int e : data.diagonalEntries()) {
      fixed[data.row[e]] = isConstant.test(e) && problem.isInside(data, e);
    }
    Matrices between = data.select(e -> fixed[data.row[e]] && fixed[data.column[e]]);
    double[] cost = new double[between.entries()];
    for (int e = 0; e < cost.length; e++) {
      // An entry with a y spoils its submatrix.
      boolean constant = between.values.index[between.values.start[e]] == m;
      cost[e] = constant ? between.values.get(m, e) : Double.NaN;
    }
    Matrices all = between.with(cost);
    List<int[]> minors = all.select(e -> !Double.isNaN(all.value(e))).components();
    MatricesBuilder x = new MatricesBuilder(data.order, 1);
    minors.stream()
        .filter(indices -> indices.length > 1)
        .forEach(indices -> addKernel(x, indices, all.toDense(indices), deadline));
    Matrices kernel = x.build();
    if (kernel.entries() == 0) {
      return Finding.NONE;
    }
    double cut = Tolerance.COARSE.rank;
    Rounding rounding = new Rounding(problem, METHOD, Gap.ZERO, deadline);
    NumericalKernel range = new NumericalKernel(kernel, cut, deadline);
    Finding finding = rounding.toFractions(Multipliers.ofDual(kernel), range);
    return finding.certificate != null
        ? finding
        : rounding.asComputed(Multipliers.ofDual(kernel), range, cut);
  }

  /** Adds the projection on a PSD matrix's kernel, if a clear gap parts that from its range. */
  private static void addKernel(
      MatricesBuilder x, int[] indices, DMatrixRMaj minor, Deadline deadline) {
    int n = indices.length;
    deadline.spend(Math.pow(n, 3) / NumericalKernel.CUBES_PER_SECOND);
    // With a unit diagonal, a small eigenvalue is no matter of units.
    double[] scales = new double[n];
    Arrays.setAll(scales, i -> 1 / Math.sqrt(minor.get(i, i)));
    Spectrum spectrum =
        Spectrum.of(
            Dense.scaledColumns(Dense.transpose(Dense.scaledColumns(minor, scales)), scales));
    double[] values = spectrum.values;
    int nullity = Indices.where(n, k -> values[k] < Tolerance.COARSE.rank * values[n - 1]).length;
    if (nullity > 0
        && Math.max(-values[0], values[nullity - 1]) <= Tolerance.NOISE * values[n - 1]) {
      DMatrixRMaj rows =
          Dense.scaledColumns(
              Dense.transpose(
                  Dense.select(spectrum.vectors, Indices.range(n), Indices.range(nullity))),
              scales);
      x.add(0, indices, Dense.transposeTimes(rows, rows));
    }
  }
}
