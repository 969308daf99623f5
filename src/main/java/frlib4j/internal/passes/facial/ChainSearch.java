package frlib4j.internal.passes.facial;

import frlib4j.internal.cost.CostModel;
import frlib4j.internal.face.Certificate;
import frlib4j.internal.face.Chain;
import frlib4j.internal.face.Stop;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.passes.facial.search.Cascade;
import frlib4j.internal.passes.facial.search.ConicSearch;
import frlib4j.internal.passes.facial.search.ConstantMinors;
import frlib4j.internal.passes.facial.search.DiagonalScreening;
import frlib4j.internal.passes.facial.search.Finding;
import frlib4j.internal.passes.facial.search.PolyhedralSearch;
import frlib4j.internal.passes.facial.search.ScaledSearch;
import frlib4j.internal.passes.facial.search.Search;
import frlib4j.internal.passes.facial.search.SemidefiniteEquations;
import frlib4j.internal.passes.facial.search.StrictFeasibility;
import frlib4j.internal.passes.facial.search.SymmetricSearch;
import frlib4j.internal.passes.facial.step.Gap;
import frlib4j.internal.passes.facial.step.Subproblem;
import frlib4j.internal.presolve.Context;
import frlib4j.internal.presolve.Pass;
import frlib4j.internal.presolve.Progress;
import frlib4j.internal.problem.Sdp;
import frlib4j.model.Approximation;
import frlib4j.model.FrlibException;
import frlib4j.model.Options;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The main loop: finds a certificate on the current face and shrinks the face, until none is left.
 * This is the paper's Algorithm 1, with an approximation in place of each face's dual cone.
 */
final class ChainSearch {

  /** To know that a face is minimal gains nothing, so a presolve spends only this on it. */
  private static final double INTERIOR_SECONDS = 0.002;

  /**
   * From here on a step need not be the largest one, if it is found without a pass over all data.
   */
  private static final int LONG_CHAIN = 128;

  private final Options options;
  private final boolean bounded;
  private final double budgetSeconds;
  private final Context context;
  private final Deadline deadline;

  /** The deadline with what the searches may still spend, which they count as they go. */
  private Deadline allowed;

  /** The same for the semidefinite programs among them. */
  private final Deadline allowedWide;

  private final Progress progress;
  private final boolean auto;

  /** Tried in order on each face, until one finds a certificate. */
  private final List<Search> searches = new ArrayList<>();

  private final DiagonalScreening screening = new DiagonalScreening();
  private final List<Certificate> certificates = new ArrayList<>();
  private Subproblem problem;

  private @Nullable Certificate farkas;
  private int farkasFace;

  /**
   * Chooses the searches, which {@link #run} then tries.
   *
   * @param symmetry the passes that shrink a problem by its symmetry, in their order
   */
  ChainSearch(Sdp sdp, Context context, List<Pass> symmetry) {
    options = context.options;
    progress = context.progress;
    deadline = context.deadline;
    problem = Subproblem.whole(sdp, options.side());
    Approximation approximation = options.approximation();
    auto = approximation.equals(Approximation.AUTO);
    bounded = context.bounded;
    this.context = context;
    allowed = deadline.allowing(context.allowance(sdp, CostModel.Share.SEARCH));
    // The user's budget counts for as much less as the allowance falls short of the default one.
    double share = context.allowance(sdp, CostModel.Share.WIDE) / Options.presolve().budget();
    budgetSeconds = options.budget() * Math.min(1, share);
    // A wide search that the user named has no bound.
    allowedWide = auto ? deadline.budgeting(budgetSeconds) : deadline;

    Search diagonal = PolyhedralSearch.diagonal();
    Search dominant = PolyhedralSearch.diagonallyDominant();
    if (auto) {
      Collections.addAll(searches, diagonal, dominant);
      searches.add(
          problem.isPrimal()
              ? new SemidefiniteEquations(context.allowance(sdp, CostModel.Share.FINISH))
              : new ConstantMinors());
      searches.add(
          new SymmetricSearch(
              new ConstraintSymmetry(symmetry, context, this::restricted), budgetSeconds));
      Collections.addAll(searches, conic(Approximation.SDD), conic(Approximation.PSD));
    } else if (approximation.equals(Approximation.D)) {
      searches.add(diagonal);
    } else if (approximation.equals(Approximation.DD)) {
      searches.add(dominant);
    } else {
      searches.add(conic(approximation));
      if (approximation.matrixCount() == 0) {
        // Where the wider search is unclear, a narrower one may still be sure of a step.
        if (approximation.width() > 2) {
          searches.add(conic(Approximation.SDD));
        }
        searches.add(dominant);
      }
    }
  }

  private Search conic(Approximation approximation) {
    Search search = new ConicSearch(approximation, problem.sdp.layout, screening);
    return approximation.matrixCount() > 0 ? search : new ScaledSearch(search);
  }

  /** The problem on the last face of the chain that {@link #run} returned. */
  Subproblem lastFace() {
    return problem;
  }

  /** Finds the chain; to be called once. */
  Chain run() {
    Stop stop = null;
    try {
      while (stop == null) {
        stop = advance();
      }
      stop = stop == Stop.MINIMAL && !hasInterior() ? Stop.EXHAUSTED : stop;
    } catch (Deadline.Expired expired) {
      stop = Stop.TIME;
    }
    Chain chain = new Chain(certificates, farkas, farkasFace, stop);
    if (farkas != null && farkasFace > chain.sureSteps()) {
      // Infeasibility after a rounded step may come from the rounding.
      chain = chain.upTo(chain.sureSteps(), Stop.UNCLEAR);
      problem = Subproblem.on(problem.sdp, problem.side, chain.lastFace(problem.sdp.layout));
    }
    return chain;
  }

  private Facial restricted(Subproblem onLastFace) {
    return Facial.of(
        onLastFace, new Chain(certificates, null, 0, Stop.EXHAUSTED), Facial.Cross.SOLVED);
  }

  /** Second-order cones are not searched, and an empty set has no minimal face. */
  private boolean hasInterior() {
    return farkas == null
        && !problem.sdp.layout.hasSecondOrder()
        && StrictFeasibility.holds(
            restricted(problem).after,
            problem.side,
            bounded ? Math.min(budgetSeconds, INTERIOR_SECONDS) : budgetSeconds,
            deadline);
  }

  /** Takes one step and returns null, or returns why there is none. */
  private @Nullable Stop advance() {
    progress.activity("searching the " + problem.side + " for step " + (certificates.size() + 1));
    Stop stop = Stop.EXHAUSTED;
    boolean overspent = false;
    for (Search search : searches) {
      deadline.check();
      // A wide search starts with linear programs too, so it cannot fit where those did not.
      if (auto && search.isConic() && (farkas != null || overspent)) {
        break;
      }
      Finding finding;
      try {
        finding = find(search, search.isConic() ? allowedWide : allowed);
      } catch (Deadline.Overspent costly) {
        overspent |= search instanceof PolyhedralSearch;
        stop = stop == Stop.EXHAUSTED ? Stop.BUDGET : stop;
        continue;
      } catch (FrlibException tooLarge) {
        if (!auto && certificates.isEmpty() && stop != Stop.UNCLEAR) {
          throw tooLarge;
        }
        stop = stop == Stop.EXHAUSTED ? Stop.BUDGET : stop;
        continue;
      }
      Certificate certificate = finding.certificate;
      if (certificate != null) {
        return take(search, certificate);
      }
      if (finding.kind == Finding.Kind.UNCLEAR) {
        stop = Stop.UNCLEAR;
      } else if (endsAllSearches(search, finding, stop)) {
        return Stop.MINIMAL;
      } else if (!auto && stop == Stop.EXHAUSTED) {
        break;
      }
    }
    return stop;
  }

  /** Finds a reducing certificate, and keeps the first Farkas certificate that turns up. */
  private Finding find(Search search, Deadline until) {
    if (farkas == null) {
      Finding finding = search.find(problem, Gap.NEGATIVE, until);
      if (finding.kind == Finding.Kind.FARKAS) {
        farkas = finding.certificate;
        farkasFace = certificates.size();
      } else if (finding.kind != Finding.Kind.UNCLEAR_FARKAS) {
        return finding;
      }
    }
    return search.find(problem, Gap.ZERO, until);
  }

  /** A linear search that the user chose does not go on to the costly proof of an interior. */
  private boolean endsAllSearches(Search search, Finding finding, Stop sofar) {
    return (finding.kind == Finding.Kind.NONE_AT_ALL && (auto || search.isConic()))
        || (Arrays.stream(problem.face.blocks()).allMatch(order -> order <= 1)
            && options.approximation().matrixCount() == 0
            && sofar == Stop.EXHAUSTED);
  }

  private @Nullable Stop take(Search search, Certificate certificate) {
    if (auto && !options.allowDense() && !(search instanceof PolyhedralSearch)) {
      // A whole presolve goes on to a sparser basis and drops dependent equations, and the planner
      // prices what is then left. So there the step need only be cheap to take.
      if ((bounded && !certificate.step.rounded)
          ? !StepCost.fits(problem, certificate.step, context)
          : StepCost.slows(problem, certificate.step, context.costs)) {
        return Stop.DENSITY;
      }
      if (certificate.step.rounded && certificate.method.equals(Approximation.PSD.toString())) {
        return Stop.ROUNDED;
      }
    }
    if (certificates.size() == options.maxIterations()) {
      return Stop.ITERATIONS;
    }
    int[] whole = problem.sdp.layout.cone.blocks();
    boolean blocksWereWhole = Arrays.equals(whole, problem.face.blocks());
    problem = problem.shrink(certificate.step);
    if (blocksWereWhole
        && search instanceof PolyhedralSearch
        && !Arrays.equals(whole, problem.face.blocks())) {
      // A block that a linear search has shrunk is likely to shrink again.

      allowed = deadline.allowing(context.allowance(problem.sdp, CostModel.Share.FURTHER));
    }
    certificates.add(certificate);
    if (certificates.size() >= LONG_CHAIN && options.approximation().matrixCount() == 0) {
      List<Certificate> more =
          Cascade.from(problem, options.maxIterations() - certificates.size(), deadline);
      problem = more.isEmpty() ? problem : problem.shrink(Certificate.joinedDrops(more));
      certificates.addAll(more);
    }
    return null;
  }
}
