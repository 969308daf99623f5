package frlib4j.internal.verify;

import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.passes.symmetry.BlockForm;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Sdp;
import java.util.Arrays;

/**
 * Proves a block form by its residuals. The data lies in an algebra; each Q is orthonormal; A Q = Q
 * T for each matrix A and its new block T; and the average of a weighted sum of all q q' is the
 * identity.
 *
 * <p>Let a slack Z have a negative eigenvalue. Its spectral projection E is in the algebra, so the
 * weighted sum of all q'Eq is the trace of E, and some E Q is not zero. As Z Q = Q T, that
 * eigenvalue is one of T. So Z is PSD if each T is; the rest is a congruence.
 */
public final class BlockFormProof {

  /** What A Q may differ from Q (Q'AQ), beside its terms, and Q'Q from the identity. */
  private static final double BLOCK_RESIDUAL = 1e-9;

  private final BlockForm form;
  private final Audit audit;
  private final Layout old;
  private final Layout now;

  /** For each index before, the columns of the bases that use it, with their values there. */
  private final Data.Rows uses;

  /** Where each column's part of a product starts, less the first index of its old block. */
  private final int[] offsets;

  private double[] sums = new double[0];
  private double[] sizes = new double[0];
  private int[] touched = new int[0];
  private int count;

  private BlockFormProof(BlockForm form, Audit audit) {
    this.form = form;
    this.audit = audit;
    old = form.before.layout;
    now = form.after.layout;
    uses = Data.rows(new Matrices(0, new int[0], new int[0], form.bases));
    offsets = new int[form.bases.columns];
  }

  public static void prove(BlockForm form, Audit audit) {
    SparseMatrix bases = form.bases;
    audit.require(
        !audit.exact
            || Arrays.stream(bases.value, 0, bases.start[bases.columns]).allMatch(v -> v == 1),
        "its bases are rounded");
    AlgebraProof.prove(form.partition, audit);
    AlgebraProof.requireInside(form.before, form.partition, audit);
    BlockFormProof proof = new BlockFormProof(form, audit);
    proof.proveOtherCones();
    proof.proveOrthonormal();
    proof.proveInvariant();
    proof.proveComplete();
  }

  private void requireSmall(double residual, String otherwise) {
    audit.require(residual <= (audit.exact ? 0 : BLOCK_RESIDUAL), otherwise);
    audit.residual = Math.max(audit.residual, residual);
  }

  private void proveOtherCones() {
    Sdp after = form.after;
    Data.requireCone(form.before, after, old.cone.free(), 0, now.cone.blocks(), audit);
    int[] index = new int[old.order];
    Arrays.setAll(index, i -> old.isReducible(i) ? -1 : old.isFree(i) ? i : i - old.cone.nonneg());
    int scalars = (int) Arrays.stream(after.data.row).filter(i -> i < now.scalars).count();
    audit.require(
        after.b.length == form.before.b.length
            && offsets.length == now.order - now.scalars
            && Data.requireCopied(form.before, after, index, Data.range(after.b.length), audit)
                == after.data.values.start[after.data.row.length]
                    - after.data.values.start[scalars],
        "its data is not a copy");
  }

  /** Also that each basis lies in one old block. */
  private void proveOrthonormal() {
    SparseMatrix bases = form.bases;
    double[] dense = new double[old.order];
    long size = 0;
    for (int a = 0; a < offsets.length; a++) {
      int first = now.top(now.scalars + a) - now.scalars;
      audit.require(bases.start[a + 1] > bases.start[a], "a basis is not orthonormal");
      int top = old.top(bases.index[bases.start[first]]);
      offsets[a] = (int) size - top;
      size += top < old.scalars ? 1 : old.size(old.block(top));
      for (int p = bases.start[a]; p < bases.start[a + 1]; p++) {
        audit.require(
            old.isReducible(top) && old.top(bases.index[p]) == top && size < Integer.MAX_VALUE,
            "a basis is not within one block");
        dense[bases.index[p]] = bases.value[p];
      }
      for (int b = first; b <= a; b++) {
        double product = 0;
        for (int p = bases.start[b]; p < bases.start[b + 1]; p++) {
          product += bases.value[p] * dense[bases.index[p]];
        }
        requireSmall(Math.abs(product - (a == b ? 1 : 0)), "a basis is not orthonormal");
      }
      for (int p = bases.start[a]; p < bases.start[a + 1]; p++) {
        dense[bases.index[p]] = 0;
      }
    }
    sums = new double[(int) size];
    sizes = new double[sums.length];
    touched = new int[sums.length];
  }

  private void add(int at, double term) {
    if (sizes[at] == 0 && term != 0) {
      touched[count++] = at;
    }
    sums[at] += term;
    sizes[at] += Math.abs(term);
  }

  private void proveInvariant() {
    Matrices before = form.before.data;
    Matrices after = form.after.data;
    Data.Rows given = Data.rows(before);
    Data.Rows blocks = Data.rows(after);
    for (int k = 0; k < before.values.rows; k++) {
      for (int at = given.start[k]; at < given.start[k + 1]; at++) {
        int e = given.entry[at];
        addRowOfBases(before.row[e], before.column[e], given.value[at]);
        if (before.row[e] != before.column[e]) {
          addRowOfBases(before.column[e], before.row[e], given.value[at]);
        }
      }
      for (int at = blocks.start[k]; at < blocks.start[k + 1]; at++) {
        int a = after.row[blocks.entry[at]] - now.scalars;
        int b = after.column[blocks.entry[at]] - now.scalars;
        if (a >= 0) {
          addColumnOfBases(a, b, -blocks.value[at]);
        }
        if (a >= 0 && a != b) {
          addColumnOfBases(b, a, -blocks.value[at]);
        }
      }
      double residual = 0;
      double size = 0;
      while (count > 0) {
        int at = touched[--count];
        residual = Math.max(residual, Math.abs(sums[at]));
        size = Math.max(size, sizes[at]);
        sums[at] = 0;
        sizes[at] = 0;
      }
      requireSmall(
          residual == 0 ? 0 : residual / size,
          "a basis spans no invariant subspace with the stated block");
    }
  }

  /** Adds a multiple of row j of each Q to row i of its product. */
  private void addRowOfBases(int i, int j, double factor) {
    for (int p = uses.start[j]; p < uses.start[j + 1]; p++) {
      add(offsets[uses.entry[p]] + i, factor * uses.value[p]);
    }
  }

  /** Adds a multiple of column a of Q to column b of the product. */
  private void addColumnOfBases(int a, int b, double factor) {
    for (int p = form.bases.start[a]; p < form.bases.start[a + 1]; p++) {
      add(offsets[b] + form.bases.index[p], factor * form.bases.value[p]);
    }
  }

  /**
   * The Frobenius norm of the difference bounds its eigenvalues, so below 1 the average is
   * definite.
   */
  private void proveComplete() {
    int[] labels = form.partition.labels;
    double[] totals = new double[AlgebraProof.classes(form.partition)];
    int[] members = new int[totals.length];
    boolean[] diagonal = new boolean[totals.length];
    for (int label : labels) {
      members[Math.abs(label)]++;
    }
    double[][] columns = new double[offsets.length][];
    Arrays.setAll(columns, this::denseColumn);
    for (int j = 0; j < old.order; j++) {
      diagonal[Math.abs(labels[old.place(j, j)])] |= old.isReducible(j);
      int top = old.top(j);
      double[] row = new double[uses.start[j] == uses.start[j + 1] ? 0 : j - top + 1];
      for (int p = uses.start[j]; p < uses.start[j + 1]; p++) {
        int a = uses.entry[p];
        addMultiple(
            row,
            form.weights[a] * uses.value[p],
            columns[a],
            form.bases.index[form.bases.start[a]] - top);
      }
      for (int i = 0, place = old.place(top, j); i < row.length; i++, place++) {
        totals[Math.abs(labels[place])] += Integer.signum(labels[place]) * row[i];
      }
    }
    double squares = 0;
    for (int c = 1; c < totals.length; c++) {
      squares +=
          members[c] == 0
              ? 0
              : 2 * members[c] * Math.pow(totals[c] / members[c] - (diagonal[c] ? 1 : 0), 2);
    }
    audit.require(
        squares < 0.25 && Arrays.stream(form.weights).allMatch(weight -> weight > 0),
        "a kind of block is missing");
  }

  /** A column of the bases within its old block, up to its last nonzero. */
  private double[] denseColumn(int a) {
    SparseMatrix bases = form.bases;
    int top = old.top(bases.index[bases.start[a]]);
    double[] column = new double[bases.index[bases.start[a + 1] - 1] - top + 1];
    for (int p = bases.start[a]; p < bases.start[a + 1]; p++) {
      column[bases.index[p] - top] = bases.value[p];
    }
    return column;
  }

  private static void addMultiple(double[] row, double factor, double[] column, int from) {
    for (int i = from; i < row.length; i++) {
      row[i] += factor * column[i];
    }
  }
}
