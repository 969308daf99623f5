package frlib4j.internal.passes.facial.search;

import frlib4j.internal.ipm.ConeProduct;
import frlib4j.internal.ipm.InteriorPoint;
import frlib4j.internal.ipm.ScaledMatrix;
import frlib4j.internal.ipm.StepCost;
import frlib4j.internal.ipm.Svec;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.passes.facial.step.Gap;
import frlib4j.internal.passes.facial.step.Multipliers;
import frlib4j.internal.problem.Matrices;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An approximate certificate of maximum rank, from near the end of the central path.
 *
 * <p>Certificates form a cone {z in K : M z = 0}, whose dual is {s in K : s = -M'y}. Any z and s of
 * the two have z's = 0, so their ranges are orthogonal. The path keeps z s = mu I while the
 * residuals fall with mu, and its limit lies in the relative interior of both cones. So z ends with
 * the largest rank: its used eigenvalues stay near 1, and the others fall like mu, or like a root
 * of mu without strict complementarity.
 */
final class CentralEstimate {
  private static final int MAX_ITERATIONS = 80;
  private static final int TYPICAL_ITERATIONS = 20;
  private static final int CENTRING_STEPS = 10;

  /** A certificate's equations are checked about this many times as closely as its kernel. */
  private static final double MISS = 100;

  /** Extrapolation along the central path starts at this mu, and ends at the next. */
  private static final double FIRST_EXTRAPOLATION = 1e-5;

  private static final double LAST_EXTRAPOLATION = 1e-11;

  /** Below this mu, kernels that still move show a lack of strict complementarity. */
  private static final double LATE_EXTRAPOLATION = 1e-8;

  /** How near the central path a point must be for extrapolation. */
  private static final double CENTRED = 1e-6;

  /**
   * How close two extrapolated kernels must be. The later one is then some fifty times closer
   * still.
   */
  private static final double KERNEL_AGREEMENT = 1e-9;

  private final SearchSpace space;
  private final Generators generators;
  private final Gap gap;

  /** Null where the certificate is the solver's dual slack. */
  private final @Nullable SearchSystem system;

  private final ConeProduct cones;
  private final ScaledMatrix scales;
  private final Deadline deadline;
  private boolean converged;

  /** The solver's x, y and s. */
  private double[][] point = new double[3][0];

  /**
   * Sets up the search, which {@link #follow} runs.
   *
   * @param asSlack for the primal side, where the generators are disjoint principal submatrices:
   *     then S is the dual slack of a problem with one row for each equation, not for each entry
   */
  CentralEstimate(
      SearchSpace space, Generators generators, boolean asSlack, Gap gap, Deadline deadline) {
    this.deadline = deadline;
    this.space = space;
    this.generators = generators;
    this.gap = gap;
    system = asSlack ? null : new SearchSystem(space, generators, e -> false, gap);
    SparseMatrix matrix = system == null ? slackMatrix(space, generators) : system.matrix;
    int gaps = gap.variables();
    cones =
        new ConeProduct(
            matrix.columns - generators.matrices.count() - gaps,
            gaps + generators.rays.columns,
            new int[0],
            generators.orders());
    scales = ScaledMatrix.of(matrix, cones);
  }

  /** Follows the path, if that fits the budget, and returns this. */
  CentralEstimate follow() {
    SparseMatrix matrix = scales.scaled;
    String size = matrix.rows + " equations in " + matrix.columns + " variables";
    double assembly = StepCost.assemblySeconds(matrix, cones);
    // The products alone can be too costly, and then the ordering is not worth finding.
    ConicSearch.admit(TYPICAL_ITERATIONS * assembly, size, deadline);
    InteriorPoint path = InteriorPoint.homogeneous(scales.scaled, cones, deadline);
    ConicSearch.admit(TYPICAL_ITERATIONS * (assembly + path.factorSeconds()), size, deadline);
    int k = 0;
    while (k < MAX_ITERATIONS && path.mu() > Tolerance.FINAL_MU && path.step()) {
      k++;
    }
    converged = path.mu() < Tolerance.CONVERGED_MU;
    point = new double[][] {path.x, path.y, path.s};
    return this;
  }

  /**
   * Replaces the estimate by the limit of the central path, and tells whether that is accurate.
   *
   * <p>An estimate that misses its equations by e may have its kernel off by sqrt(e), unseen by any
   * check. Points on the path itself do not. So this follows the path closely, extrapolates from
   * ever smaller mu, and accepts where two results agree. They do not without strict
   * complementarity, where the kernel cannot be had to this accuracy.
   */
  boolean sharpen(double cut) {
    InteriorPoint path = InteriorPoint.homogeneous(scales.scaled, cones, deadline);
    path.bePrecise();
    double best = Double.POSITIVE_INFINITY;
    double leastDoubt = best;
    double[][] sharpest = point;
    Matrices previous = onFace(0);
    for (double mu = FIRST_EXTRAPOLATION;
        mu > LAST_EXTRAPOLATION && best > KERNEL_AGREEMENT / 100;
        mu /= 8) {
      int k = 0;
      while (k < MAX_ITERATIONS && path.mu() > 1.5 * mu && path.stepTo(mu)) {
        k++;
      }
      k = 0;
      while (k < CENTRING_STEPS && path.centre() && path.offCentre() > CENTRED) {
        k++;
      }
      point = path.extrapolate();
      double change = new NumericalKernel(onFace(cut), cut, deadline).distanceTo(previous);
      // Without strict complementarity, each change is only sqrt(8) times smaller than the last.
      if (mu < LATE_EXTRAPOLATION && change > 1e4 * KERNEL_AGREEMENT && change > best / 4) {
        break;
      }
      if (mu < FIRST_EXTRAPOLATION) {
        best = Math.min(best, change);
        // Late on the path a Newton system can fail, and leave a point that misses its equations.
        double doubt = Math.max(change, MISS * Vectors.maxAbs(scales.scaled.times(point[0])));
        sharpest = doubt < leastDoubt ? point : sharpest;
        leastDoubt = Math.min(leastDoubt, doubt);
      }
      previous = onFace(0);
    }
    point = sharpest;
    return best <= KERNEL_AGREEMENT;
  }

  /** The columns are the entries where S is zero, then b, then the generators. */
  private static SparseMatrix slackMatrix(SearchSpace space, Generators generators) {
    Matrices data = space.problem.data;
    int[] zero =
        Indices.where(
            data.entries(),
            e ->
                !(space.candidate[data.row[e]] && space.candidate[data.column[e]])
                    && space.isUsed(e));
    return data.values
        .selectColumns(zero)
        .beside(SparseMatrix.column(Vectors.scaled(-1, space.problem.sdp.b)))
        .beside(SearchSystem.products(space.problem, generators))
        .selectRows(space.activeEquations());
  }

  boolean converged() {
    return converged;
  }

  /** The certificate's coordinates in the solver's scale, where the used ones are near 1. */
  private double[] certificateSide(double[][] solution) {
    return solution[system == null ? 2 : 0];
  }

  private double[] scaled() {
    return certificateSide(point);
  }

  /** Whether the gap is above the cut, which makes this a Farkas certificate. */
  boolean hasGap(double cut) {
    return gap == Gap.NEGATIVE && scaled()[cones.free] > cut;
  }

  private double[] unscaled(double cut) {
    double[] z = scaled().clone();
    int at = cones.free;
    for (; at < cones.free + gap.variables() + generators.rays.columns; at++) {
      z[at] = z[at] > cut ? z[at] : 0;
    }
    for (int order : generators.orders()) {
      int end = at + Svec.size(order);
      if (Vectors.maxAbs(Arrays.copyOfRange(z, at, end)) <= cut) {
        Arrays.fill(z, at, end, 0);
      }
      at = end;
    }
    Arrays.setAll(z, j -> system == null ? z[j] / scales.column[j] : z[j] * scales.column[j]);
    return z;
  }

  /** S on the face, without the generators that are below the cut. */
  Matrices onFace(double cut) {
    double[] z = unscaled(cut);
    return generators.matrices.combine(
        Arrays.copyOfRange(z, z.length - generators.matrices.count(), z.length), 0);
  }

  Multipliers multipliers(double cut) {
    if (system != null) {
      return system.multipliers(unscaled(cut));
    }
    double[] y = Vectors.scaled(-1, Vectors.product(point[1], scales.row));
    return Multipliers.ofPrimal(Vectors.scatter(y, space.activeEquations(), space.active.length));
  }
}
