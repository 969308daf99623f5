package frlib4j.internal.ipm;

import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Sdp;
import java.util.Arrays;

/** Projects on the span of a problem's equations, which may be dependent, by their Gram matrix. */
public final class LeastSquares {
  /** The factor is regularised, and each round of refinement takes most of that error away. */
  private static final int ROUNDS = 4;

  /** A residual below this part of the right-hand side is rounding error. */
  private static final double SOLVED = 1e-14;

  /** The predicted time of {@link #multipliers}. */
  public final double secondsOfSolve;

  private final Matrices data;
  private final int m;
  private final double[] weights;
  private final NormalEquations gram;

  public LeastSquares(Sdp sdp, Deadline deadline) {
    data = sdp.data;
    m = sdp.equations();
    SparseMatrix a = data.values.selectRows(Indices.range(m));
    deadline.spend(StepCost.linearSeconds(a) / ROUNDS);
    // It is the Schur complement of a linear program, with an entry's weight in an inner product.
    ConeProduct cones = new ConeProduct(0, a.columns, new int[0], new int[0]);
    weights = cones.nonnegative.weight;
    Arrays.setAll(weights, data::weight);
    gram = new NormalEquations(a, cones, deadline);
    deadline.spend((gram.assembly + gram.factorOperations()) / StepCost.FACTOR_SPEED);
    gram.factor(1);
    secondsOfSolve =
        ROUNDS * (gram.factorBytes() / Double.BYTES + a.nonzeros()) / StepCost.ASSEMBLY_SPEED;
  }

  /** The inner product of each equation with the matrix that has these values at the entries. */
  public double[] products(double[] values) {
    return Arrays.copyOf(data.values.times(Vectors.product(values, weights)), m);
  }

  /** The values of A'y at the entries. */
  public double[] combination(double[] y) {
    return data.values.transposeTimes(Arrays.copyOf(y, m + 1));
  }

  /** The y for which A'y is the least matrix that has these {@link #products}. */
  public synchronized double[] multipliers(double[] products) {
    double[] y = new double[m];
    double[] step = new double[m];
    double[] left = products.clone();
    for (int round = 0;
        round < ROUNDS && Vectors.maxAbs(left) > SOLVED * Vectors.maxAbs(products);
        round++) {
      gram.solve(left, step);
      Vectors.add(y, 1, step);
      left = products.clone();
      Vectors.add(left, -1, products(combination(y)));
    }
    return y;
  }
}
