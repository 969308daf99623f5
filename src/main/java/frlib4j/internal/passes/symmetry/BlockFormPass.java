package frlib4j.internal.passes.symmetry;

import frlib4j.internal.cost.CostModel;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.presolve.Context;
import frlib4j.internal.presolve.Pass;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Sdp;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * After a merge, keeps one of each family of equal blocks, and replaces it by its irreducible parts
 * where the cost model says that pays.
 */
public final class BlockFormPass implements Pass {
  /** A random element may have eigenvalues that are too close, and then the check fails. */
  private static final int ATTEMPTS = 3;

  @Override
  public @Nullable Transform find(Presolved sofar, Context context) {
    Merge merge = sofar.last(Merge.class);
    if ((merge == null && !hasTwins(sofar.problem)) || sofar.isInfeasible()) {
      return null;
    }
    Sdp sdp = sofar.problem;
    context.progress.activity("block-diagonalising");
    Partition found =
        merge == null || hasMoved(merge, sofar)
            ? MergePass.search(sdp, Signatures.of(sdp, sdp.accuracy()), sdp.equations(), context)
            : merge.partition;
    Partition partition = found == null ? null : found.on(sdp.layout);
    Deadline deadline = MergePass.allowing(CostModel.Share.FINISH, sdp, context);
    try {
      for (int attempt = 0; partition != null && attempt < ATTEMPTS; attempt++) {
        BlockForm form =
            new BlockChoice(sdp, partition, new Random(attempt), context.costs, deadline).choose();
        // What pays for one block may be nothing beside the Schur complement.
        if (form == null || !CostModel.pays(context.costs.of(sdp), context.costs.of(form.after))) {
          return null;
        }
        if (context.proves(form, context.finishing)) {
          return form;
        }
      }
      if (partition != null) {
        context.note("The block form failed its check, so the blocks were left as they are.");
      }
    } catch (Deadline.Overspent costly) {
      context.note(
          "The block form was left out, as finding it would take about as long as solving.");
    } catch (Deadline.Expired expired) {
      context.note("The search for a block form stopped at the time limit.");
    }
    return null;
  }

  private static boolean hasMoved(Merge merge, Presolved sofar) {
    return sofar.transforms.stream()
        .skip(sofar.transforms.indexOf(merge))
        .anyMatch(transform -> !merge.partition.fits(transform.after.layout));
  }

  /**
   * Whether a block repeats the one before it, which no merge of equations shows. A split leaves
   * such twins of a Hermitian block whose data is real.
   */
  private static boolean hasTwins(Sdp sdp) {
    Layout layout = sdp.layout;
    Matrices data = sdp.data;
    int[] matches = new int[layout.blockCount()];
    int[] entries = new int[layout.blockCount()];
    for (int e = 0; e < data.entries(); e++) {
      int block = layout.block(data.row[e]);
      if (block >= 0 && matches[block] == entries[block]++ && block > 0) {
        int shift = layout.size(block);
        boolean same =
            layout.size(block - 1) == shift
                && data.values.isMultiple(
                    data.find(data.row[e] - shift, data.column[e] - shift), 1, e);
        matches[block] += same ? 1 : 0;
      }
    }
    return IntStream.range(1, matches.length)
        .anyMatch(
            k -> layout.size(k) > 1 && matches[k] == entries[k] && entries[k] == entries[k - 1]);
  }
}
