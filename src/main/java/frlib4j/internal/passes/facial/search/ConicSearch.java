package frlib4j.internal.passes.facial.search;

import frlib4j.internal.face.Certificate;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.passes.facial.step.Gap;
import frlib4j.internal.passes.facial.step.Subproblem;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Matrices;
import frlib4j.model.Approximation;
import frlib4j.model.FrlibException;
import java.util.HashSet;
import java.util.Set;

/** The searches of sdd, fwK, psd and a caller's own matrices, which are semidefinite programs. */
public final class ConicSearch implements Search {
  /** The most that one search may be predicted to take, even if the user has named it. */
  private static final double MAX_SECONDS = 1800;

  /** Where a certificate's used eigenvalues may end and noise begin, the likeliest first. */
  private static final double[] CUTS = {1e-6, 1e-8, 1e-4, 1e-2};

  private final Approximation approximation;
  private final DiagonalScreening screening;

  /** Refuses a caller's matrix that fits no block of the layout. */
  public ConicSearch(Approximation approximation, Layout layout, DiagonalScreening screening) {
    GeneratorSets.validate(approximation, layout);
    this.approximation = approximation;
    this.screening = screening;
  }

  /** Refuses a part of a search that does not fit the allowance, or would hardly ever end. */
  static void admit(double seconds, String size, Deadline deadline) {
    deadline.admit(seconds);
    if (seconds > MAX_SECONDS) {
      throw new FrlibException(
          FrlibException.Kind.TOO_LARGE,
          "the search is too large: "
              + size
              + (Double.isFinite(seconds)
                  ? ", which would take about " + (long) Math.ceil(seconds) + " s"
                  : "")
              + "; use a narrower approximation, or auto");
    }
  }

  /** Throws a {@link FrlibException} of the kind TOO_LARGE before a search that does not fit. */
  @Override
  public Finding find(Subproblem problem, Gap sought, Deadline deadline) {
    SearchSpace space = screening.of(problem, sought, deadline);
    Gap gap = screening.possible;
    if (gap == Gap.ZERO && space.candidates().length == 0) {
      return Finding.NONE_AT_ALL;
    }
    Generators generators = GeneratorSets.of(approximation, space, deadline);
    boolean complete = approximation.equals(Approximation.PSD);
    if (generators.blocks.isEmpty()) {
      Finding finding =
          PolyhedralSearch.overRays(
              approximation.toString(), space, generators, gap, deadline::admit, deadline);
      return complete && finding.kind == Finding.Kind.NONE ? Finding.NONE_AT_ALL : finding;
    }
    CentralEstimate estimate =
        new CentralEstimate(space, generators, complete && problem.isPrimal(), gap, deadline)
            .follow();
    Matrices rough = estimate.onFace(CUTS[0]);
    boolean roughGap = estimate.hasGap(CUTS[0]);
    if (estimate.converged() && rough.entries() == 0 && !roughGap) {
      return complete ? Finding.NONE_AT_ALL : Finding.NONE;
    }
    Finding finding = round(estimate, problem, deadline);
    if (finding.certificate == null && !complete && approximation.matrixCount() == 0) {
      finding = onComponents(rough, space, gap, deadline);
    }
    return finding.certificate != null
        ? finding
        : roughGap ? Finding.UNCLEAR_FARKAS : Finding.UNCLEAR;
  }

  /**
   * Searches again with one PSD block for each connected part of a rough certificate. Overlapping
   * generators often lack strict complementarity where these blocks have it.
   */
  private Finding onComponents(Matrices rough, SearchSpace space, Gap gap, Deadline deadline) {
    Finding finding;
    try {
      finding =
          round(
              new CentralEstimate(
                      space, GeneratorSets.wholeBlocks(rough, deadline), false, gap, deadline)
                  .follow(),
              space.problem,
              deadline);
    } catch (FrlibException | Deadline.Overspent tooLarge) {
      return Finding.UNCLEAR;
    }
    Certificate found = finding.certificate;
    boolean overlaps =
        found != null
            && Indices.where(found.step.eliminated.length, k -> found.step.weights.count(k) > 1)
                    .length
                > 0;
    return overlaps && approximation.equals(Approximation.SDD) ? Finding.UNCLEAR : finding;
  }

  private Finding round(CentralEstimate estimate, Subproblem problem, Deadline deadline) {
    Finding finding = tryCuts(estimate, false, problem, deadline);
    return finding.certificate == null && estimate.sharpen(CUTS[0])
        ? tryCuts(estimate, true, problem, deadline)
        : finding;
  }

  /** A basis of fractions is preferred; one as computed needs a sharp estimate. */
  private Finding tryCuts(
      CentralEstimate estimate, boolean sharp, Subproblem problem, Deadline deadline) {
    Set<Integer> tried = new HashSet<>();
    for (double cut : CUTS) {
      NumericalKernel kernel = new NumericalKernel(estimate.onFace(cut), cut, deadline);
      boolean gap = estimate.hasGap(cut);
      if ((gap || kernel.rank() > 0) && tried.add(2 * kernel.rank() + (gap ? 1 : 0))) {
        Rounding rounding =
            new Rounding(problem, approximation.toString(), Gap.negativeIf(gap), deadline);
        Finding finding = rounding.toFractions(estimate.multipliers(cut), kernel);
        if (finding.certificate == null && (sharp || gap)) {
          finding = rounding.asComputed(estimate.multipliers(cut), kernel, cut);
        }
        if (finding.certificate != null) {
          return finding;
        }
      }
    }
    return Finding.UNCLEAR;
  }

  @Override
  public boolean isConic() {
    return true;
  }
}
