package frlib4j.internal.passes.facial.search;

import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.IntList;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.UnionFind;
import frlib4j.internal.passes.facial.step.Subproblem;
import frlib4j.internal.problem.Matrices;
import java.util.Arrays;

/**
 * The part of a subproblem that a search must look at: the indices at which a certificate's
 * diagonal can be positive, and the equations that can take part.
 */
final class SearchSpace {
  /**
   * Another round follows one that left less than this part of the entries, so the work stays
   * linear.
   */
  private static final double PROGRESS = 0.97;

  private static final int POSITIVE = 1;
  private static final int NEGATIVE = 2;
  final Subproblem problem;
  final boolean[] candidate;

  /** For each equation and c. On the primal side, the others have the multiplier zero. */
  final boolean[] active;

  /** The entries at which an active equation may be left. All others have none. */
  int[] live;

  private final Matrices data;
  private final int[] diagonal;
  private final SparseMatrix values;

  SearchSpace(Subproblem problem) {
    this.problem = problem;
    data = problem.data;
    values = data.values;
    diagonal = data.diagonalEntries();
    live = Indices.range(data.entries());
    candidate = new boolean[data.order];
    for (int i = 0; i < data.order; i++) {
      candidate[i] = problem.face.isOpen(i);
    }
    active = new boolean[data.count()];
    Arrays.fill(active, true);
    active[problem.sdp.equations()] = !problem.isPrimal();
  }

  /** A space that can be narrowed further, while this one stays. */
  SearchSpace copy() {
    SearchSpace copy = new SearchSpace(problem);
    System.arraycopy(candidate, 0, copy.candidate, 0, candidate.length);
    System.arraycopy(active, 0, copy.active, 0, active.length);
    copy.live = live;
    return copy;
  }

  /** The numbers of the active equations at some entries. */
  double nonzerosAt(int[] entries) {
    int count = 0;
    for (int e : entries) {
      for (int p = values.start[e]; p < values.start[e + 1]; p++) {
        count += active[values.index[p]] ? 1 : 0;
      }
    }
    return count;
  }

  int[] candidates() {
    return Indices.where(candidate.length, i -> candidate[i]);
  }

  int[] activeEquations() {
    return Indices.where(active.length, k -> active[k]);
  }

  /** Whether an entry is off the diagonal, between candidates, and in an active equation. */
  boolean isPair(int e) {
    return !data.isDiagonal(e) && isInside(e) && isUsed(e);
  }

  int[] pairs() {
    return Indices.gather(live, Indices.where(live.length, k -> isPair(live[k])));
  }

  boolean isUsed(int e) {
    for (int p = values.start[e]; p < values.start[e + 1]; p++) {
      if (active[values.index[p]]) {
        return true;
      }
    }
    return false;
  }

  /**
   * Retires what the signs and places of the numbers alone rule out.
   *
   * @param diagonalOnly whether S is zero at every entry off the diagonal
   */
  void pin(boolean diagonalOnly) {
    if (problem.isPrimal()) {
      pinEquations(diagonalOnly);
    } else if (!diagonalOnly) {
      pinIndices();
    }
  }

  /**
   * An equation that meets x only on the diagonal, and with one sign, makes those entries zero and
   * with them their rows. That may leave other equations with only a diagonal.
   */
  private void pinIndices() {
    int[] open = Indices.where(data.entries(), e -> problem.isEquation(data, e) || isInside(e));
    for (int before = Integer.MAX_VALUE; open.length < PROGRESS * before; ) {
      before = open.length;
      byte[] signs = new byte[data.count()];
      signs[problem.sdp.equations()] = POSITIVE | NEGATIVE;
      for (int e : open) {
        boolean signed = data.isDiagonal(e) && candidate[data.row[e]];
        for (int p = values.start[e]; p < values.start[e + 1]; p++) {
          signs[values.index[p]] |=
              (byte) (!signed ? POSITIVE | NEGATIVE : values.value[p] > 0 ? POSITIVE : NEGATIVE);
        }
      }
      for (int e : open) {
        for (int p = values.start[e]; data.isDiagonal(e) && p < values.start[e + 1]; p++) {
          candidate[data.row[e]] &= signs[values.index[p]] == (POSITIVE | NEGATIVE);
        }
      }
      int[] old = open;
      open =
          Indices.gather(
              old,
              Indices.where(old.length, k -> isInside(old[k]) || problem.isEquation(data, old[k])));
    }
  }

  private boolean isInside(int e) {
    return candidate[data.row[e]] && candidate[data.column[e]];
  }

  /**
   * Retires each equation that is alone at an entry where S is zero, and then each index whose
   * diagonal no equation touches. For d this one pass settles most equations.
   */
  private void pinEquations(boolean diagonalOnly) {
    retireEmptyDiagonals();
    IntList left = new IntList();
    for (int e : live) {
      int users = 0;
      int user = 0;
      for (int p = values.start[e]; p < values.start[e + 1] && users < 2; p++) {
        users += active[values.index[p]] ? 1 : 0;
        user = active[values.index[p]] ? values.index[p] : user;
      }
      if (users == 1 && ((diagonalOnly && !data.isDiagonal(e)) || !isInside(e))) {
        active[user] = false;
      } else if (users > 0) {
        left.add(e);
      }
    }
    live = left.toArray();
    retireEmptyDiagonals();
  }

  private void retireEmptyDiagonals() {
    boolean[] touched = new boolean[data.order];
    for (int e : diagonal) {
      touched[data.row[e]] = isUsed(e);
    }
    for (int i = 0; i < data.order; i++) {
      candidate[i] &= touched[i];
    }
  }

  /**
   * Retires each group of equations that no chain of shared entries links to a diagonal entry or to
   * the constant, b or c. Its entries can be zero in S: for dd and sdd, zeroing entries off the
   * diagonal keeps a matrix in the cone, and does not lower its rank.
   */
  void prune() {
    int m = problem.sdp.equations();
    // The number of c also stands for all that is wanted.
    UnionFind groups = new UnionFind(m + 1);
    for (int k = 0; problem.isPrimal() && k < m; k++) {
      if (problem.sdp.b[k] != 0) {
        groups.join(k, m);
      }
    }
    for (int e : live) {
      boolean inside = isInside(e);
      if (inside || problem.isPrimal() || problem.isEquation(data, e)) {
        int previous = inside && data.isDiagonal(e) ? m : -1;
        for (int p = values.start[e]; p < values.start[e + 1]; p++) {
          if (active[values.index[p]]) {
            if (previous >= 0) {
              groups.join(previous, values.index[p]);
            }
            previous = values.index[p];
          }
        }
      }
    }
    for (int k = 0; k < m; k++) {
      active[k] &= groups.find(k) == groups.find(m);
    }
  }
}
