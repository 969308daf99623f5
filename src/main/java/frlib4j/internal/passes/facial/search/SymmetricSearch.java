package frlib4j.internal.passes.facial.search;

import frlib4j.internal.face.Certificate;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.passes.facial.step.Gap;
import frlib4j.internal.passes.facial.step.Multipliers;
import frlib4j.internal.passes.facial.step.Subproblem;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Sdp;
import frlib4j.model.Approximation;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Searches the whole PSD cone through the symmetry of the constraints.
 *
 * <p>A side's face does not depend on its objective. Without that, the relaxations of assignment
 * and partition problems are highly symmetric, and shrink to a few equations and tiny blocks. The
 * average of a certificate over the classes is a certificate of at least its rank, so nothing is
 * lost by searching there. What is found is spread back, and checked like any other.
 */
public final class SymmetricSearch implements Search {
  private static final String METHOD = "symmetry";

  private static final double WHEN_IN_SIGHT = 10;

  /** A face's problem without its objective, made small. */
  public interface Shrinker {
    /** Null where the constraints have too little symmetry. */
    @Nullable Shrunk shrink(Subproblem problem, Deadline deadline);
  }

  /** The small problem, and the way back for its certificates. */
  public static final class Shrunk {
    final Sdp problem;
    final Function<Certificate, Multipliers> spread;

    public Shrunk(Sdp problem, Function<Certificate, Multipliers> spread) {
      this.problem = problem;
      this.spread = spread;
    }
  }

  private final Shrinker shrinker;
  private final double allowance;

  /** With the predicted seconds that it may spend on each face. */
  public SymmetricSearch(Shrinker shrinker, double allowance) {
    this.shrinker = shrinker;
    this.allowance = allowance;
  }

  /** It looks only for a reducing certificate. */
  @Override
  public Finding find(Subproblem problem, Gap gap, Deadline moment) {
    Shrunk shrunk = shrinker.shrink(problem, moment.allowing(allowance));
    if (shrunk == null) {
      return Finding.NONE;
    }
    Certificate small =
        new ScaledSearch(
                new ConicSearch(Approximation.PSD, shrunk.problem.layout, new DiagonalScreening()))
            .find(
                Subproblem.whole(shrunk.problem, problem.side),
                Gap.ZERO,
                moment.budgeting(allowance))
            .certificate;
    if (small == null) {
      return Finding.NONE;
    }
    Multipliers estimate = shrunk.spread.apply(small);
    // A certificate is in sight, so the work on it is unlikely to be wasted.
    Deadline rounding = moment.allowing(WHEN_IN_SIGHT * allowance);
    Matrices s = problem.onFace(estimate, Tolerance.LOOSE.residual);
    NumericalKernel kernel = NumericalKernel.ofSemidefinite(s, Tolerance.COARSE.rank, rounding);
    return kernel == null
        ? Finding.UNCLEAR
        : new Rounding(problem, METHOD, Gap.ZERO, rounding).toFractions(estimate, kernel);
  }
}
