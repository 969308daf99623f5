package frlib4j.internal.verify;

import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.rewrite.SdpaRewrite;
import frlib4j.model.Cone;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Proves that a problem in SDPA's cones has the slack that the rewriting states for each old cone.
 */
public final class SdpaProof {
  private static final String OTHERWISE = "it is not the stated rewriting";

  private final SdpaRewrite rewrite;
  private final Audit audit;
  private final int[] equation;

  /** The nonzeros afterwards that are accounted for. */
  private int matched;

  private SdpaProof(SdpaRewrite rewrite, Audit audit) {
    this.rewrite = rewrite;
    this.audit = audit;
    equation = Data.places(rewrite.kept, rewrite.before.b.length, audit);
  }

  public static void prove(SdpaRewrite rewrite, Audit audit) {
    new SdpaProof(rewrite, audit).prove();
  }

  private void prove() {
    Layout old = rewrite.before.layout;
    Layout now = rewrite.after.layout;
    Cone cone = old.cone;
    int[] arrows =
        IntStream.concat(
                Arrays.stream(cone.secondOrder()),
                Arrays.stream(cone.rotated()).map(size -> Math.max(2, size - 1)))
            .toArray();
    int linear = cone.free() + cone.nonneg();
    audit.require(
        now.cone.equals(
                Cone.of(
                    0,
                    now.scalars,
                    IntStream.concat(Arrays.stream(arrows), Arrays.stream(cone.blocks()))
                        .toArray()))
            && now.scalars >= linear + cone.free(),
        OTHERWISE);
    int[] index = new int[old.order];
    Arrays.setAll(index, i -> i < linear ? i : i < old.scalars ? -1 : i + now.order - old.order);
    int unmatched = Data.requireCopied(rewrite.before, rewrite.after, index, equation, audit);
    for (int i = 0; i < cone.free(); i++) {
      requireImage(i, -1, linear + i, linear + i);
    }
    int from = linear;
    for (int block = 0; block < arrows.length; block++) {
      int corner = now.first(block);
      int heads = block < cone.secondOrder().length ? 1 : 2;
      int size = heads == 1 ? arrows[block] : cone.rotated()[block - cone.secondOrder().length];
      requireImage(from, 1, corner, corner);
      for (int k = 1; k < arrows[block]; k++) {
        requireImage(from + heads - 1, heads, corner + k, corner + k);
        if (k + heads <= size) {
          requireImage(from + heads - 1 + k, 1, corner, corner + k);
        }
      }
      from += size;
    }
    proveEmptyEquations(linear + cone.free());
    audit.require(matched == unmatched, OTHERWISE);
  }

  /** An equation that is left out is 0 = 0. Each new variable has an empty equation to itself. */
  private void proveEmptyEquations(int firstNew) {
    Sdp before = rewrite.before;
    Sdp after = rewrite.after;
    boolean[] used = new boolean[before.b.length + 1];
    for (int p = 0; p < before.data.values.start[before.data.row.length]; p++) {
      used[before.data.values.index[p]] = true;
    }
    for (int k = 0; k < equation.length; k++) {
      audit.require(equation[k] >= 0 || (!used[k] && before.b[k] == 0), OTHERWISE);
    }
    boolean none = rewrite.kept.length == 0;
    audit.require(after.b.length == Math.max(1, rewrite.kept.length), OTHERWISE);
    SparseMatrix values = after.data.values;
    for (int r = firstNew; r < after.layout.scalars; r++) {
      int e = Data.find(after.data, r, r);
      int k = e < 0 ? after.b.length : values.index[values.start[e]];
      audit.require(
          k < after.b.length
              && (none || !used[rewrite.kept[k]])
              && (values.value[values.start[e]] * after.b[k] > 0) == none,
          OTHERWISE);
      matched++;
    }
  }

  /** Requires the entry (i, j) afterwards to be a multiple of a scalar variable's column. */
  private void requireImage(int scalar, double factor, int i, int j) {
    int source = Data.find(rewrite.before.data, scalar, scalar);
    int image = Data.find(rewrite.after.data, i, j);
    SparseMatrix from = rewrite.before.data.values;
    SparseMatrix to = rewrite.after.data.values;
    for (int n = 0; source >= 0 && from.start[source] + n < from.start[source + 1]; n++) {
      int k = from.index[from.start[source] + n];
      audit.require(
          image >= 0
              && to.start[image] + n < to.start[image + 1]
              && to.index[to.start[image] + n]
                  == (k == equation.length ? rewrite.after.b.length : equation[k])
              && to.value[to.start[image] + n] == factor * from.value[from.start[source] + n],
          OTHERWISE);
      matched++;
    }
  }
}
