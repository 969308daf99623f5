package frlib4j.internal.problem;

import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.IntList;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.UnionFind;
import java.util.function.IntPredicate;

/**
 * The smallest block-diagonal pattern that no equation crosses.
 *
 * <p>It starts with the diagonal, the entries of c and the equations with b other than zero. It
 * keeps every equation that touches a kept entry and every entry of a kept equation, and fills each
 * connected set of indices. What is left over has b = 0 and lies outside the blocks. Zeroing those
 * entries of a feasible X keeps it feasible, and keeps it PSD as each block is a principal
 * submatrix.
 */
public final class BlockPattern {
  /** For each equation and c, whether it is kept. */
  public final boolean[] live;

  /** For each entry of the data, whether it is kept. */
  public final boolean[] used;

  /** The indices that share a block. */
  public final UnionFind parts;

  private final Matrices data;
  private final IntList pending = new IntList();

  private BlockPattern(Matrices data) {
    this.data = data;
    live = new boolean[data.count()];
    used = new boolean[data.entries()];
    parts = new UnionFind(data.order);
  }

  public static BlockPattern of(Sdp sdp) {
    return of(sdp.data, k -> k == sdp.equations() || sdp.b[k] != 0, i -> !sdp.layout.isFree(i));
  }

  /**
   * The pattern that grows from some equations.
   *
   * @param conic the indices whose diagonal is kept, and between which blocks are filled
   */
  public static BlockPattern of(Matrices data, IntPredicate start, IntPredicate conic) {
    BlockPattern pattern = new BlockPattern(data);
    for (int k = 0; k < data.count(); k++) {
      if (start.test(k)) {
        pattern.live[k] = true;
        pattern.pending.add(k);
      }
    }
    pattern.grow(conic);
    return pattern;
  }

  private void grow(IntPredicate conic) {
    // One sweep mostly reaches every entry, and spares the search by equations.
    for (int e = 0; e < data.entries(); e++) {
      for (int p = data.values.start[e]; p < data.values.start[e + 1] && !used[e]; p++) {
        if (live[data.values.index[p]]) {
          use(e, conic);
        }
      }
    }
    int[] rest = Indices.where(data.entries(), e -> !used[e]);
    int[] entry = rest.clone();
    SparseMatrix equations = data.values.selectColumns(rest).transpose();
    int left = rest.length;
    do {
      while (!pending.isEmpty()) {
        int k = pending.pop();
        for (int p = equations.start[k]; p < equations.start[k + 1]; p++) {
          use(entry[equations.index[p]], conic);
        }
      }
      int kept = 0;
      for (int r = 0; r < left; r++) {
        int e = rest[r];
        if (!used[e]
            && conic.test(data.row[e])
            && parts.find(data.row[e]) == parts.find(data.column[e])) {
          use(e, conic);
        }
        if (!used[e]) {
          rest[kept++] = e;
        }
      }
      left = kept;
    } while (!pending.isEmpty());
  }

  private void use(int e, IntPredicate conic) {
    if (!used[e]) {
      used[e] = true;
      if (conic.test(data.row[e]) && conic.test(data.column[e])) {
        parts.join(data.row[e], data.column[e]);
      }
      for (int p = data.values.start[e]; p < data.values.start[e + 1]; p++) {
        if (!live[data.values.index[p]]) {
          live[data.values.index[p]] = true;
          pending.add(data.values.index[p]);
        }
      }
    }
  }
}
