package frlib4j.internal.verify;

import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Work;
import frlib4j.internal.passes.clean.Clean;
import frlib4j.internal.problem.Sdp;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Proves that cleaning only set numbers to zero, and that these meet every condition for noise. */
public final class CleanProof {
  private static final String NO_NOISE = "a number that was read as zero is no noise: ";

  // Each bound is a digit more lenient than that of the pass, whose fit ends a little elsewhere.

  /** The binary digits by which a fit may miss a number that it makes ordinary. */
  private static final int ORDINARY = 9;

  /** The most binary digits by which the scales of other units rise from one index to the next. */
  private static final int STEEPEST = 19;

  /** What noise may be in the checker's own fit of the scales, with room to the pass's bound. */
  private static final double FITTED_NOISE = 1e-3;

  private final Audit audit;
  private final Numbers numbers;
  private final BitSet faint;

  /** Each number as a part of its equation's largest. */
  private final double[] given;

  private final BitSet dropped = new BitSet();

  private CleanProof(Sdp before, Audit audit) {
    this.audit = audit;
    numbers = new Numbers(before);
    faint = numbers.inFaintConstraints();
    given = numbers.parts(new double[numbers.order]);
  }

  public static void prove(Clean clean, Audit audit) {
    audit.require(!audit.exact, "rounding noise was read as zero");
    CleanProof proof = new CleanProof(clean.before, audit);
    proof.findDropped(clean.before, clean.after);
    // The two fits are most of the work, and do not depend on each other.
    Supplier<Boolean> inOtherUnits =
        Work.start(() -> clean.rules >= Clean.RULES && proof.isInOtherUnits());
    proof.proveTiny();
    if (clean.rules >= Clean.RULES) {
      proof.proveGap();
    }
    audit.require(!inOtherUnits.get(), NO_NOISE + "in other units all numbers are ordinary");
  }

  private void findDropped(Sdp before, Sdp after) {
    audit.require(
        after.layout.cone.equals(before.layout.cone) && after.b.length == before.b.length,
        "its cone is not as it should be");
    SparseMatrix from = before.data.values;
    SparseMatrix to = after.data.values;
    int nonzeros = from.start[from.columns];
    for (int e = 0, found = 0; e < from.columns; e++) {
      int twin = Data.find(after.data, before.data.row[e], before.data.column[e], found);
      found += twin < 0 ? 0 : 1;
      int q = twin < 0 ? 0 : to.start[twin];
      for (int p = from.start[e]; p < from.start[e + 1]; p++) {
        boolean stays = twin >= 0 && q < to.start[twin + 1] && to.index[q] == from.index[p];
        audit.require(!stays || to.value[q++] == from.value[p], "a number was changed");
        if (!stays) {
          dropped.set(p);
        }
      }
    }
    audit.require(nonzeros - dropped.cardinality() == to.start[to.columns], "a number was added");
    for (int k = 0; k < before.b.length; k++) {
      audit.require(after.b[k] == before.b[k] || after.b[k] == 0, "a number was changed");
      dropped.set(nonzeros + k, after.b[k] != before.b[k]);
    }
  }

  private void proveTiny() {

    double[] fitted = numbers.parts(numbers.fit(t -> !dropped.get(t)).ofIndices);

    double least = dropped.isEmpty() ? 0 : 1;
    for (int t : dropped.stream().toArray()) {
      audit.require(given[t] < Tolerance.CLUSTER, NO_NOISE + "it is not tiny beside its equation");
      audit.require(
          numbers.size[t] < Tolerance.LARGEST_NOISE, NO_NOISE + "it is not small in itself");
      audit.require(!faint.get(t), NO_NOISE + "its whole constraint is faint");
      audit.require(fitted[t] < FITTED_NOISE, NO_NOISE + "only scaling has made it tiny");
      least = Math.min(least, given[t]);
      audit.residual = Math.max(audit.residual, given[t]);
    }
    audit.require(least <= Tolerance.NOISE, NO_NOISE + "none is as small as a rounding error");
  }

  /** Every small number has gone, so none lies in the gap, and no equations have come apart. */
  private void proveGap() {

    for (int t = 0; t < given.length; t++) {
      audit.require(
          dropped.get(t)
              || faint.get(t)
              || numbers.size[t] == 0
              || numbers.size[t] >= Tolerance.LARGEST_NOISE
              || given[t] >= Tolerance.GAP,
          NO_NOISE + "there is no gap above it");
    }
  }

  private boolean isInOtherUnits() {
    boolean withCost = dropped.stream().anyMatch(numbers::isCost);
    Numbers.Fit fit = numbers.fit(t -> withCost || !numbers.isCost(t));
    double[] scales = Arrays.stream(fit.ofIndices).sorted().toArray();
    return !numbers.isRhsTiny()
        && fit.worstMiss <= ORDINARY
        && IntStream.range(1, scales.length).allMatch(k -> scales[k] - scales[k - 1] <= STEEPEST);
  }
}
