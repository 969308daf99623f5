package frlib4j.internal.passes.facial.search;

import frlib4j.internal.face.Step;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.lp.InteriorCore;
import frlib4j.internal.lp.LargestSupport;
import frlib4j.internal.lp.Polyhedron;
import frlib4j.internal.lp.SimplexCore;
import frlib4j.internal.passes.facial.step.Gap;
import frlib4j.internal.passes.facial.step.Subproblem;
import java.util.function.DoubleConsumer;

/** The searches of d and dd, which are linear programs. */
public final class PolyhedralSearch implements Search {
  /** The predicted speed of setting up the linear program, and of its own presolve. */
  private static final double PAIRS_PER_SECOND = 1e6;

  private static final double NONZEROS_PER_SECOND = 5e6;

  private final boolean diagonalOnly;

  private PolyhedralSearch(boolean diagonalOnly) {
    this.diagonalOnly = diagonalOnly;
  }

  public static Search diagonal() {
    return new PolyhedralSearch(true);
  }

  public static Search diagonallyDominant() {
    return new PolyhedralSearch(false);
  }

  @Override
  public Finding find(Subproblem problem, Gap gap, Deadline deadline) {
    SearchSpace space = new SearchSpace(problem);
    space.pin(diagonalOnly);
    if (!diagonalOnly) {
      space.prune();
    }
    int[] pairs = diagonalOnly ? new int[0] : space.pairs();
    // Dense data fills the program, which is then refused before it is built, and not after.
    double nonzeros =
        problem.isPrimal() ? space.nonzerosAt(space.live) : 2 * space.nonzerosAt(pairs);
    deadline.require(nonzeros / NONZEROS_PER_SECOND);
    deadline.spend(pairs.length / PAIRS_PER_SECOND);
    Generators generators = Generators.diagonallyDominant(space, pairs);
    Finding finding =
        overRays(diagonalOnly ? "d" : "dd", space, generators, gap, deadline::require, deadline);
    boolean noIndex = !diagonalOnly && space.candidates().length == 0;
    return noIndex && finding.kind == Finding.Kind.NONE ? Finding.NONE_AT_ALL : finding;
  }

  /** Searches the cone of some rays: by the interior-point method, and failing that by simplex. */
  static Finding overRays(
      String method,
      SearchSpace space,
      Generators generators,
      Gap gap,
      DoubleConsumer payer,
      Deadline deadline) {
    Subproblem problem = space.problem;
    deadline.check();
    SearchSystem system = new SearchSystem(space, generators, e -> false, gap);
    Polyhedron cone = new Polyhedron(system.matrix, system.free);
    Finding finding = Finding.UNCLEAR;
    boolean gapInDoubt = false;
    for (int attempt = 0; attempt < 2 && finding.kind == Finding.Kind.UNCLEAR; attempt++) {
      LargestSupport support =
          LargestSupport.of(
              cone,
              attempt == 0 ? InteriorCore.projected(payer) : new SimplexCore(),
              problem.tolerance(),
              deadline);
      double[] weights = system.coordinates(support.point);
      int[] used = Indices.where(weights.length, k -> weights[k] > 0);
      boolean found = system.hasGap(support.point);
      gapInDoubt |= found || !support.clear;
      if (used.length > 0 || found) {
        Step step = Step.orthogonalTo(generators.rays.selectColumns(used), deadline);
        finding =
            Finding.checked(
                problem,
                method,
                system.multipliers(support.point),
                step,
                Gap.negativeIf(found),
                deadline);
      } else if (support.clear) {
        finding = Finding.NONE;
      }
    }
    return gap == Gap.NEGATIVE && gapInDoubt && finding.kind == Finding.Kind.UNCLEAR
        ? Finding.UNCLEAR_FARKAS
        : finding;
  }
}
