package frlib4j.internal.verify;

import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.passes.symmetry.Merge;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Sdp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Proves a merge. The partition is an algebra; the new equations are the stated sums, and they and
 * c are constant on its classes; and the equations of a class have the same sums over each class of
 * entries, and the same b. So the average of a merged solution meets every one of them.
 */
public final class MergeProof {
  private static final String NOT_SUM = "its equations are not the stated sums";

  private final Merge merge;
  private final Audit audit;
  private final Sdp before;

  /**
   * For each class of equations its first one, or -1; and for each equation its factor in the sum.
   */
  private final int[] first;

  private final Real[] factors;

  private MergeProof(Merge merge, Audit audit) {
    this.merge = merge;
    this.audit = audit;
    before = merge.before;
    first = new int[merge.after.b.length + 1];
    factors = new Real[before.b.length];
  }

  public static void prove(Merge merge, Audit audit) {
    AlgebraProof.prove(merge.partition, audit);
    AlgebraProof.requireInside(merge.after, merge.partition, audit);
    MergeProof proof = new MergeProof(merge, audit);
    proof.findFactors();
    proof.proveSums();
    proof.proveAlike();
  }

  private void findFactors() {
    Arrays.fill(first, -1);
    for (int k = 0; k < factors.length; k++) {
      int c = merge.classes[k];
      audit.require(c < first.length && merge.scales[k] != 0, NOT_SUM);
      first[c] = first[c] < 0 ? k : first[c];
      double unit = Math.abs(merge.scales[first[c]]);
      factors[k] =
          unit == Math.abs(merge.scales[k])
              ? audit.of(Math.signum(merge.scales[k]))
              : audit.of(unit).times(audit.of(merge.scales[k]).inverse());
    }
  }

  /** A free variable's sum must be that of the one variable that is kept of its class, or zero. */
  private void proveSums() {
    Sdp after = merge.after;
    Layout old = before.layout;
    int free = after.layout.cone.free();
    Data.requireCone(before, after, free, old.cone.nonneg(), old.cone.blocks(), audit);
    int[] labels = merge.partition.labels;
    Map<Integer, Integer> kept = new HashMap<>();
    for (int r = 0; r < free; r++) {
      audit.require(
          old.isFree(merge.source[r])
              && labels[merge.source[r]] != 0
              && kept.put(Math.abs(labels[merge.source[r]]), r) == null,
          NOT_SUM);
    }
    Sums sums = new Sums(after.b.length + 1, audit);
    int found = 0;
    for (int i = 0; i < old.cone.free(); i++) {
      int r = kept.getOrDefault(Math.abs(labels[i]), -1);
      int twin = r < 0 ? -1 : Data.find(after.data, r, r);
      addColumn(
          sums,
          Data.find(before.data, i, i),
          r >= 0 && labels[i] != labels[merge.source[r]] ? -1 : 1);
      requireSums(sums, twin);
      found += twin >= 0 && merge.source[r] == i ? 1 : 0;
    }
    int shift = free - old.cone.free();
    for (int e = 0; e < before.data.row.length; e++) {
      if (!old.isFree(before.data.row[e])) {
        int twin =
            Data.find(after.data, before.data.row[e] + shift, before.data.column[e] + shift, found);
        addColumn(sums, e, 1);
        requireSums(sums, twin);
        found += twin < 0 ? 0 : 1;
      }
    }
    audit.require(found == after.data.row.length, NOT_SUM);
    for (int k = 0; k < factors.length; k++) {
      if (merge.classes[k] > 0) {
        sums.add(merge.classes[k] - 1, factors[k], before.b[k]);
      }
    }
    for (int k = 0; k < after.b.length; k++) {
      sums.add(k, audit.of(-after.b[k]));
    }
    sums.requireEqual(after.data.values, -1, NOT_SUM);
  }

  /**
   * Requires the sums to be the numbers of an entry afterwards. Only noise may be missing there.
   */
  private void requireSums(Sums sums, int entry) {
    sums.requireOnlyNoiseBeside(
        merge.after.data.values, entry, "a sum that is not zero was dropped");
    sums.requireEqual(merge.after.data.values, entry, NOT_SUM);
  }

  private void addColumn(Sums sums, int e, int sign) {
    SparseMatrix values = before.data.values;
    for (int p = e < 0 ? 0 : values.start[e]; e >= 0 && p < values.start[e + 1]; p++) {
      int k = values.index[p];
      if (k == factors.length) {
        sums.add(first.length - 1, audit.one, sign * values.value[p]);
      } else if (merge.classes[k] > 0) {
        sums.add(merge.classes[k] - 1, factors[k], sign * values.value[p]);
      }
    }
  }

  /** Compares each equation with the first of its class. Sum 0 stands for b. */
  private void proveAlike() {
    Data.Rows rows = Data.rows(before.data);
    Sums sums = new Sums(AlgebraProof.classes(merge.partition), audit);
    List<Map<Integer, Real>> expected = new ArrayList<>();
    while (expected.size() < first.length) {
      expected.add(new HashMap<>(2));
    }
    for (int k = 0; k < factors.length; k++) {
      sums.add(0, factors[k], before.b[k]);
      for (int at = rows.start[k]; at < rows.start[k + 1]; at++) {
        int e = rows.entry[at];
        int label =
            merge.partition.labels[before.layout.place(before.data.row[e], before.data.column[e])];
        if (label != 0) {
          sums.add(Math.abs(label), factors[k], Integer.signum(label) * rows.value[at]);
        }
      }
      Map<Integer, Real> ofClass = expected.get(merge.classes[k]);
      if (merge.classes[k] > 0 && first[merge.classes[k]] == k) {
        sums.drain((c, sum) -> ofClass.put(c, sum.negated()));
      } else {
        ofClass.forEach(sums::add);
        sums.requireEqual(before.data.values, -1, "two equations of a class are not alike");
      }
    }
  }
}
