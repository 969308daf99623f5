package frlib4j.internal.ipm;

import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import java.util.Arrays;

/** Tells that equations are far from dependent, in much less time than eliminating dense ones. */
public final class Independence {

  /**
   * The least eigenvalue of a Gram matrix with a unit diagonal: well above COARSE's rank squared.
   */
  private static final double CLEARLY_INDEPENDENT = 1e-9;

  private Independence() {}

  /** Whether the rows clearly are independent. False means only that they must be looked at. */
  public static boolean isClear(SparseMatrix a, Deadline deadline) {
    // An equation with a variable of its own takes part in no dependence.
    double[] largest = a.rowMaxima();
    boolean[] own = new boolean[a.rows];
    for (int j = 0; j < a.columns; j++) {
      if (a.count(j) == 1) {
        int i = a.index[a.start[j]];
        own[i] |= Math.abs(a.value[a.start[j]]) > Tolerance.COARSE.margin * largest[i];
      }
    }
    SparseMatrix rest = a.selectRows(Indices.where(a.rows, i -> !own[i]));
    SparseMatrix used = rest.selectColumns(Indices.where(a.columns, j -> rest.count(j) > 0));
    if (rest.rows > used.columns || Arrays.stream(largest).anyMatch(entry -> entry == 0)) {
      return false;
    }
    // The Gram matrix is the Schur complement of a linear program at its start.
    ConeProduct cones = new ConeProduct(0, used.columns, new int[0], new int[0]);
    Arrays.fill(cones.nonnegative.weight, 1);
    deadline.spend(StepCost.linearSeconds(used));
    NormalEquations gram = new NormalEquations(used, cones, deadline);
    deadline.spend((gram.assembly + gram.factorOperations()) / StepCost.FACTOR_SPEED);
    return gram.bearsLowering(CLEARLY_INDEPENDENT);
  }
}
