package frlib4j.internal.passes.symmetry;

import frlib4j.internal.linalg.Accumulator;
import frlib4j.internal.linalg.ColumnBuilder;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.presolve.Canvas;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.SeparableTransform;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.values.Numeric;
import frlib4j.internal.values.Struct;

/**
 * A block Q'AQ for each of some orthonormal bases Q, in place of the nonnegative variables and the
 * PSD blocks. The data lies in the partition's algebra, each Q spans an invariant subspace, and
 * together they meet every kind. So a slack is PSD exactly when each Q'ZQ is, y stays, and X is the
 * sum of Q X Q'.
 */
public final class BlockForm extends SeparableTransform {
  public static final String KIND = "block_form";

  /** An entry of Q'AQ below this part of its terms is zero. Stored reductions rely on it. */
  private static final double BLOCK_NOISE = 1e-11;

  public final Partition partition;

  /** The columns of all bases, one for each row of the new blocks, over the indices before. */
  public final SparseMatrix bases;

  /**
   * For each column q a weight, with which the average of all q q' over the classes is the
   * identity.
   */
  public final double[] weights;

  private BlockForm(
      Sdp before, Sdp after, Partition partition, SparseMatrix bases, double[] weights) {
    super(KIND, before, after);
    this.partition = partition;
    this.bases = bases;
    this.weights = weights;
  }

  static BlockForm of(
      Sdp sdp, Partition partition, SparseMatrix bases, int[] orders, double[] weights) {
    Layout old = sdp.layout;
    Layout layout = old.with(old.cone.free(), 0, orders);
    Struct.requireFit(layout.order - layout.scalars == bases.columns, "bases");
    // The variables of the other cones pass through, as bases of their own.
    SparseMatrix rows =
        SparseMatrix.selection(
                Indices.concat(Indices.range(old.cone.free()), old.secondOrderIndices()), old.order)
            .beside(bases)
            .transpose();
    SparseMatrix equations = sdp.data.values.transpose();
    Accumulator sum = new Accumulator(layout.places());
    ColumnBuilder images = new ColumnBuilder(layout.places());
    for (int k = 0; k < equations.columns; k++) {
      for (int p = equations.start[k]; p < equations.start[k + 1]; p++) {
        addImage(
            sum,
            layout,
            rows,
            sdp.data.row[equations.index[p]],
            sdp.data.column[equations.index[p]],
            equations.value[p]);
      }
      sum.moveTo(images, BLOCK_NOISE);
      images.endColumn();
    }
    return new BlockForm(
        sdp,
        new Sdp(layout, layout.everyPlace().with(images.build().transpose()), sdp.b),
        partition,
        bases,
        weights);
  }

  /** Adds Q'MQ, in each new block, for the symmetric M with this one value at (i, j). */
  private static void addImage(
      Accumulator sum, Layout layout, SparseMatrix rows, int i, int j, double value) {
    int from = rows.start[j];
    for (int p = rows.start[i]; p < rows.start[i + 1]; p++) {
      int a = rows.index[p];
      int top = layout.top(a);
      while (from < rows.start[j + 1] && rows.index[from] < top) {
        from++;
      }
      for (int q = i == j ? p : from;
          q < rows.start[j + 1] && layout.top(rows.index[q]) == top;
          q++) {
        sum.add(
            layout.place(a, rows.index[q]),
            (i != j && a == rows.index[q] ? 2 : 1) * value * rows.value[p] * rows.value[q]);
      }
    }
  }

  public static BlockForm load(Struct stored, Presolved sofar) {
    Layout layout = sofar.problem.layout;
    double[] weights = stored.numeric("weights").toArray();
    return of(
        sofar.problem,
        Partition.load(stored, layout),
        stored.matrix("bases", layout.order, weights.length),
        stored.integers("blocks", layout.order, 0),
        weights);
  }

  /**
   * The partition; {@code blocks}: the new orders; {@code bases}: the columns of each block's
   * orthonormal Q, over the earlier indices; {@code weights}: one for each column q, with which the
   * average of all qq' over the classes is the identity. The blocks Q'AQ replace K.l and K.s.
   */
  @Override
  public Struct store() {
    return partition
        .store()
        .put("bases", Numeric.of(bases))
        .put("blocks", Numeric.row(after.layout.cone.blocks(), 0))
        .put("weights", weights);
  }

  @Override
  protected double[] undoX(double[] x) {
    Layout old = before.layout;
    Layout now = after.layout;
    double[] whole =
        Vectors.scatter(
            x,
            Indices.concat(Indices.range(old.cone.free()), old.secondOrderIndices()),
            old.cone.variables());
    double[][] rows = new double[old.order][0];
    for (int a = now.scalars; a < now.order; a++) {
      int column = a - now.scalars;
      int top = old.top(bases.index[bases.start[column]]);
      // Row a of X Q', over the old block.
      double[] row = new double[top < old.scalars ? 1 : old.size(old.block(top))];
      for (int b = now.top(a); b < now.first(now.block(a) + 1); b++) {
        double entry = x[now.position(a, b)] / 2 + x[now.position(b, a)] / 2;
        for (int p = bases.start[b - now.scalars]; p < bases.start[b - now.scalars + 1]; p++) {
          row[bases.index[p] - top] += entry * bases.value[p];
        }
      }
      for (int p = bases.start[column]; p < bases.start[column + 1]; p++) {
        int i = bases.index[p];
        rows[i] = rows[i].length > 0 ? rows[i] : new double[row.length];
        Vectors.add(rows[i], bases.value[p], row);
      }
    }
    for (int i = 0; i < old.order; i++) {
      System.arraycopy(rows[i], 0, whole, old.position(old.top(i), i), rows[i].length);
    }
    return whole;
  }

  @Override
  protected double[] undoY(double[] y) {
    return y;
  }

  @Override
  public String pass() {
    return Merge.PASS;
  }

  @Override
  public String describe() {
    return "kept one irreducible block of each kind";
  }

  @Override
  public boolean rounds() {
    return true;
  }

  @Override
  public void draw(Canvas canvas) {
    canvas.blocks(describe(), before.layout.cone, after.layout.cone);
  }
}
