package frlib4j.internal.passes.symmetry;

import frlib4j.internal.cost.CostModel;
import frlib4j.internal.cost.Term;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.presolve.Context;
import frlib4j.internal.presolve.Pass;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.problem.Accuracy;
import frlib4j.internal.problem.Sdp;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a symmetry that makes equations alike, where the search costs less than it may gain.
 */
public final class MergePass implements Pass {
  /** The most entries in all upper triangles: a block of order 6,000, or 0.5 GB. */
  private static final int MAX_PLACES = 18_000_000;

  /** The predicted speed of closing and checking a partition, in cubes of the blocks' orders. */
  private static final double CUBES_PER_SECOND = 5e8;

  /** The same in nonzeros. */
  private static final double NONZEROS_PER_SECOND = 5e6;

  /** With fewer of its equations gone, even a cubic cost does not fall clearly. */
  private static final double LEAST_GOING = 0.1;

  @Override
  public @Nullable Transform find(Presolved sofar, Context context) {
    Sdp sdp = sofar.problem;
    return sofar.isInfeasible() || sdp.equations() == 0
        ? null
        : context.once(Merge.KIND, sdp, () -> merge(sdp, context));
  }

  private static @Nullable Merge merge(Sdp sdp, Context context) {
    context.progress.activity("searching for a symmetry");
    Accuracy accuracy = sdp.accuracy();
    int wanted = wanted(sdp, context.costs);
    if (wanted < 0 || Signatures.classesByDiagonal(sdp, accuracy) > wanted) {
      return null;
    }
    Signatures signatures = Signatures.of(sdp, accuracy);
    Partition partition = search(sdp, signatures, wanted, context);
    if (partition == null) {
      return null;
    }
    int[] labels = signatures.equations.of;
    double[] scales =
        IntStream.range(0, labels.length)
            .mapToDouble(k -> labels[k] < 0 ? -signatures.scales[k] : signatures.scales[k])
            .toArray();
    // In exact data of a wide range, as with (M + 1) - M, only a sum that is zero may go.
    double cancellation = accuracy.isExact && !accuracy.isShort ? 0 : Tolerance.TIGHT.residual;
    int[] classes = Arrays.stream(labels).map(Math::abs).toArray();
    Merge merge = Merge.of(sdp, partition, classes, scales, cancellation);
    if (merge.rounds() && merge.smallestSum < Tolerance.TIGHT.rank) {
      context.note("A symmetry was found, but merging its equations would lose too many digits.");
      return null;
    }
    context.progress.activity("checking the symmetry");
    if (!context.proves(merge, context.finishing)) {
      context.note("A symmetry was found, but it failed its check, and was not used.");
      return null;
    }
    return merge;
  }

  /**
   * The most classes of equations that are worth closing. The part of the equations that goes is a
   * guess at the part of the solve that is saved, and must repay the work.
   */
  private static int wanted(Sdp sdp, CostModel costs) {
    int[] counts = sdp.data.values.rowCounts();
    int used = Indices.where(sdp.equations(), k -> counts[k] > 0 || sdp.b[k] != 0).length;
    double seconds =
        costs.of(sdp).count(Term.CUBES) / CUBES_PER_SECOND
            + sdp.data.values.nonzeros() / NONZEROS_PER_SECOND;
    double repaying = seconds / costs.allowance(sdp, CostModel.Share.FINISH);
    double going =
        used * (CostModel.isSmall(costs.of(sdp)) ? repaying : Math.max(repaying, LEAST_GOING));
    return (int) (used - Math.max(1, Math.ceil(going)));
  }

  /** The partition, or null where it leaves too many classes of equations or is too costly. */
  static @Nullable Partition search(Sdp sdp, Signatures signatures, int wanted, Context context) {
    try {
      Refinement refinement = new Refinement(sdp, signatures);
      if (!refinement.colour(wanted, allowing(CostModel.Share.SEARCH, sdp, context))) {
        return null;
      }
      if (sdp.layout.places() <= MAX_PLACES) {
        return refinement.close(wanted, allowing(CostModel.Share.FINISH, sdp, context));
      }
      context.note("There may be a symmetry, but the blocks are too large to search for it.");
    } catch (Deadline.Overspent costly) {
      context.note(
          "There may be a symmetry, but searching for it would cost more than it is likely to"
              + " save.");
    } catch (Deadline.Expired expired) {
      context.note("The search for a symmetry stopped at the time limit.");
    }
    return null;
  }

  static Deadline allowing(CostModel.Share share, Sdp sdp, Context context) {
    return context.deadline.allowing(context.costs.allowance(sdp, share));
  }
}
