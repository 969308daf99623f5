package frlib4j.internal.passes.facial.search;

import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.lp.InteriorCore;
import frlib4j.internal.lp.LargestSupport;
import frlib4j.internal.lp.Polyhedron;
import frlib4j.internal.passes.facial.step.Gap;
import frlib4j.internal.passes.facial.step.Subproblem;
import frlib4j.internal.problem.Matrices;
import org.jspecify.annotations.Nullable;

/**
 * Rules out indices for every PSD certificate, by linear programs. With its other entries free, a
 * diagonal entry that cannot be positive is zero, and then so is its row. This shrinks the wider
 * searches, and takes from them much of what makes rank unclear.
 */
public final class DiagonalScreening {
  /** A round's predicted speed, in nonzeros and indices. */
  private static final double ENTRIES_PER_SECOND = 1e7;

  /** What the last call has left. The searches on one face all start from it. */
  private @Nullable SearchSpace last;

  private Gap sought = Gap.ZERO;

  /** Whether a Farkas certificate may still exist there. */
  Gap possible = Gap.ZERO;

  /** The part of a problem where a certificate can be. */
  SearchSpace of(Subproblem problem, Gap gap, Deadline deadline) {
    if (last == null || last.problem != problem || sought != gap) {
      SearchSpace space = new SearchSpace(problem);
      possible = narrow(space, gap, deadline);
      last = space;
      sought = gap;
    }
    return last.copy();
  }

  private static Gap narrow(SearchSpace space, Gap gap, Deadline deadline) {
    Matrices data = space.problem.data;
    while (true) {
      deadline.spend((data.values.nonzeros() + data.order) / ENTRIES_PER_SECOND);
      space.pin(false);
      int[] candidates = space.candidates();
      SearchSystem system =
          new SearchSystem(
              space, Generators.diagonallyDominant(space, new int[0]), space::isPair, gap);
      LargestSupport support =
          LargestSupport.of(
              new Polyhedron(system.matrix, system.free),
              InteriorCore.estimated(deadline::admit),
              space.problem.tolerance(),
              deadline);
      if (!support.clear) {
        return gap;
      }
      double[] diagonal = system.coordinates(support.point);
      int[] zero = Indices.where(candidates.length, k -> !(diagonal[k] > 0));
      if (zero.length == 0) {
        return Gap.negativeIf(system.hasGap(support.point));
      }
      for (int k : zero) {
        space.candidate[candidates[k]] = false;
      }
    }
  }
}
