package frlib4j.internal.passes.equations;

import frlib4j.internal.linalg.ColumnBuilder;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Elimination;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseLdl;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Retreat;
import frlib4j.internal.problem.Sdp;

/** Tells where what elimination has found may be rounding error. */
final class Ranks {
  static final Retreat FAINT_CONTRADICTION =
      Retreat.step(
          "The equations contradict each other too slightly to tell that from rounding, so a step"
              + " was taken back.");

  // Predicted speeds.
  private static final double PRODUCTS_PER_SECOND = 2e8;
  private static final double FACTOR_OPERATIONS_PER_SECOND = 5e9;

  private Ranks() {}

  /** The part of the rank that the data's accuracy does not vouch for. */
  static int doubtful(Elimination equations, Presolved sofar, Deadline deadline) {
    Tolerance coarse = sofar.cleaned().accuracy().ofRank(sofar.tolerance());
    return coarse == sofar.tolerance() ? 0 : equations.doubtfulRank(coarse, deadline);
  }

  /**
   * Whether the equations contradict each other only slightly, or only by their last digits. An
   * evident contradiction is a reason to look for a ray, which is later checked on the original.
   */
  static boolean contradictFaintly(Elimination equations, Presolved sofar, Deadline deadline) {
    boolean tight = sofar.tolerance() == Tolerance.TIGHT;
    // A side that is proved infeasible has no value to spoil.
    if (equations.contradiction() == 0 || (tight && sofar.isInfeasible())) {
      return false;
    }
    Tolerance coarse = sofar.cleaned().accuracy().ofRank(sofar.tolerance());
    return !(tight
        && equations.contradiction() > Tolerance.EVIDENT
        && equations.contradiction(coarse, deadline) > Tolerance.EVIDENT);
  }

  /**
   * Whether the equations are clearly independent, by the Cholesky factor of A A'. That costs what
   * one step of a solver does, or less, which is far less than eliminating dense equations.
   */
  static boolean areIndependent(Sdp sdp, Deadline deadline) {
    int m = sdp.equations();
    SparseMatrix a = sdp.data.values.selectRows(Indices.range(m));
    double terms = 0;
    for (int e = 0; e < a.columns; e++) {
      terms += (double) a.count(e) * a.count(e);
    }
    deadline.spend(terms / PRODUCTS_PER_SECOND);
    SparseMatrix gram = a.times(a.transpose(), 0);
    ColumnBuilder upper = new ColumnBuilder(m, gram.nonzeros() / 2 + m);
    for (int j = 0; j < m; j++) {
      for (int p = gram.start[j]; p < gram.start[j + 1] && gram.index[p] <= j; p++) {
        // With the diagonal lowered a little, a dependent equation gets a negative pivot.
        upper.add(
            gram.index[p], gram.value[p] * (gram.index[p] == j ? 1 - Tolerance.TIGHT.rank : 1));
      }
      upper.endColumn();
    }
    SparseMatrix lowered = upper.build();
    SparseLdl factor = new SparseLdl(lowered, deadline);
    deadline.spend(factor.operations() / FACTOR_OPERATIONS_PER_SECOND);
    return factor.factor(lowered.value);
  }
}
