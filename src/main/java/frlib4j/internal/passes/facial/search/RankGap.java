package frlib4j.internal.passes.facial.search;

import frlib4j.internal.face.Step;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Elimination;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.passes.facial.step.Multipliers;
import frlib4j.internal.passes.facial.step.StepBasis;
import frlib4j.internal.passes.facial.step.Subproblem;
import frlib4j.internal.problem.Matrices;

/**
 * Tells whether a step's weights can be trusted. A certificate that holds to e fixes its kernel
 * only to sqrt(e). With weights that far off, an equation that should vanish on the face survives
 * as noise, and would pass for a constraint. Such noise shows as rank that a coarser tolerance
 * lacks.
 */
final class RankGap {

  private RankGap() {}

  static boolean holds(Subproblem problem, Step step, Deadline deadline) {
    if (step.onlyDrops() || (step.weights.isShort() && problem.data.values.isShort())) {
      return true;
    }
    int doubtful = doubtfulRank(problem, step, deadline);
    return doubtful <= 0
        || doubtful
            <= doubtfulRank(
                problem,
                new Step(new int[0], SparseMatrix.zero(step.weights.rows, 0), step.rounded),
                deadline);
  }

  /** Whether a dual's equations have a clear rank. If not, a certificate may rest on its error. */
  static boolean ofEquations(Subproblem problem, Deadline deadline) {
    if (problem.isPrimal() || problem.accuracy.isShort) {
      return true;
    }
    Matrices equations = problem.data.select(e -> problem.isEquation(problem.data, e));
    return Elimination.homogeneous(
                equations.values.selectRows(Indices.range(problem.sdp.equations())),
                problem.tolerance(),
                deadline)
            .doubtfulRank(Tolerance.SIX_DIGITS, deadline)
        == 0;
  }

  /**
   * Whether the equations that a certificate combines are consistent. Where rounding has left
   * dependent ones a slight contradiction, a huge multiple of it can cancel any objective.
   */
  static boolean combinesConsistent(
      Subproblem problem, Multipliers multipliers, Deadline deadline) {
    if (problem.accuracy.isExact) {
      return true;
    }
    Matrices data = problem.data;
    int m = problem.sdp.equations();
    double[] all = problem.isPrimal() ? multipliers.y : multipliers.x.weightedAt(data);
    int[] used =
        Indices.where(
            all.length,
            k -> all[k] != 0 && (problem.isPrimal() ? k < m : problem.isEquation(data, k)));
    double[] rhs = Vectors.gather(problem.isPrimal() ? problem.sdp.b : cost(data), used);
    if (Vectors.maxAbs(rhs) == 0) {
      return true;
    }
    SparseMatrix equations =
        problem.isPrimal()
            ? data.values.selectRows(used).transpose()
            : data.values.selectColumns(used).selectRows(Indices.range(m));
    Elimination elimination = Elimination.of(equations, rhs, problem.tolerance(), deadline);
    double[] solution = elimination.solution();
    double missed = 0;
    double terms = 0;
    for (int k = 0; k < used.length; k++) {
      missed +=
          elimination.isIndependent(k) ? 0 : all[used[k]] * (equations.dot(k, solution) - rhs[k]);
      terms += Math.abs(all[used[k]]) * (equations.dotSize(k, solution) + Math.abs(rhs[k]));
    }
    return Math.abs(missed) <= problem.tolerance().cancellation * terms;
  }

  private static double[] cost(Matrices data) {
    double[] unit = new double[data.count()];
    unit[unit.length - 1] = 1;
    return data.values.transposeTimes(unit);
  }

  private static int doubtfulRank(Subproblem problem, Step step, Deadline deadline) {
    Tolerance fine = step.rounded ? Tolerance.LOOSE : problem.tolerance();
    return new StepBasis(problem, step, fine, deadline).rankOnFace()
        - new StepBasis(problem, step, Tolerance.COARSE, deadline).rankOnFace();
  }
}
