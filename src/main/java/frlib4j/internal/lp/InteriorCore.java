package frlib4j.internal.lp;

import frlib4j.internal.ipm.ConeProduct;
import frlib4j.internal.ipm.InteriorPoint;
import frlib4j.internal.ipm.ScaledMatrix;
import frlib4j.internal.ipm.StepCost;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the largest support as the limit of the central path, where each variable or else its dual
 * slack is positive.
 *
 * <p>For z >= 0 with M z = 0 and s = -M'y >= 0, the sum z's is zero, so no variable is positive in
 * both. By the theorem of Goldman and Tucker some pair has z + s > 0, and the path, on which each
 * product z s is mu, tends to such a pair. So z exceeds s exactly on the largest support.
 */
public final class InteriorCore implements CoreMethod {

  private static final int MAX_ITERATIONS = 60;

  /** The ratio between a variable and its dual slack that tells used from unused. */
  private static final double SEPARATION = 1e4;

  private static final int TYPICAL_ITERATIONS = 12;

  /**
   * What a dual point may leave at free variables, beside its least slack, to prove a cone zero.
   */
  private static final double FREE_RESIDUAL = 1e-7;

  private final boolean projects;

  /** Takes the predicted seconds before the work starts, and may refuse them by throwing. */
  private final DoubleConsumer payer;

  private InteriorCore(boolean projects, DoubleConsumer payer) {
    this.projects = projects;
    this.payer = payer;
  }

  /** Gives a point that meets its equations. Its support may have lost an entry on the way. */
  public static CoreMethod projected(DoubleConsumer payer) {
    return new InteriorCore(true, payer);
  }

  /** Gives the path's last point where its support is clear, and so can rule other entries out. */
  public static CoreMethod estimated(DoubleConsumer payer) {
    return new InteriorCore(false, payer);
  }

  @Override
  public double @Nullable [] solve(
      SparseMatrix matrix, int free, Tolerance tolerance, Deadline deadline) {
    // The products alone can be too costly, and then the ordering is not worth finding.
    payer.accept(TYPICAL_ITERATIONS * StepCost.linearSeconds(matrix));
    ConeProduct cones = new ConeProduct(free, matrix.columns - free, new int[0], new int[0]);
    ScaledMatrix scales = ScaledMatrix.of(matrix, cones);
    InteriorPoint path = InteriorPoint.homogeneous(scales.scaled, cones, deadline);
    payer.accept(TYPICAL_ITERATIONS * path.factorSeconds());
    for (int k = 0; k < MAX_ITERATIONS && path.mu() > Tolerance.ROUNDING && path.step(); k++) {
      if (provesZero(path, free)) {
        return new double[matrix.columns];
      }
      if (path.mu() < Tolerance.CONVERGED_MU && isSeparated(path, free)) {
        break;
      }
    }
    double[] estimate = new double[matrix.columns];
    Arrays.setAll(estimate, j -> j < free || path.x[j] > path.s[j] ? path.x[j] : 0);
    if (Indices.where(matrix.columns, j -> j >= free && estimate[j] > 0).length == 0) {
      return path.mu() < Tolerance.CONVERGED_MU ? new double[matrix.columns] : null;
    }
    double[] z =
        !projects && isSeparated(path, free)
            ? estimate
            : SupportProjection.project(scales.scaled, free, estimate, tolerance, deadline);
    return z == null ? null : Vectors.product(z, scales.column);
  }

  /** Whether -M'y is positive, and all but zero where z is free: then only zero is in the cone. */
  private static boolean provesZero(InteriorPoint path, int free) {
    double[] residual = path.dualResidual;
    double least = Double.POSITIVE_INFINITY;
    for (int j = free; j < residual.length; j++) {
      least = Math.min(least, path.s[j] / 2 + residual[j]);
    }
    return Vectors.maxAbs(Arrays.copyOf(residual, free)) < FREE_RESIDUAL * least;
  }

  private static boolean isSeparated(InteriorPoint path, int free) {
    for (int j = free; j < path.x.length; j++) {
      if (path.x[j] < SEPARATION * path.s[j] && path.s[j] < SEPARATION * path.x[j]) {
        return false;
      }
    }
    return true;
  }
}
