package frlib4j.internal.verify;

import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.passes.symmetry.Algebra;
import frlib4j.internal.passes.symmetry.Subspace;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Sdp;
import java.util.Arrays;
import java.util.Random;

/**
 * Proves that a problem in a subspace is equivalent to the whole one, without a word of algebras.
 *
 * <p>Let E be the map from small blocks to whole ones. It is a sum of congruences, so it keeps the
 * cone. It must take each solution of the small equations to one of the whole equations, and each
 * small slack to a whole slack, at the same objectives. Then each side's value is at least as good
 * in the whole problem, and by weak duality there is nothing to gain. These maps are affine, so a
 * random point of each side tests them, with probability 1.
 */
public final class SubspaceProof {
  /** The product of the units a and b is a xor b, with this sign. */
  private static final String[] SIGNS = {"++++", "+-+-", "+--+", "++--"};

  private final Subspace subspace;
  private final Audit audit;
  private final Points whole;
  private final Points small;
  private final Random random;

  private SubspaceProof(Subspace subspace, Audit audit) {
    this.subspace = subspace;
    this.audit = audit;
    whole = new Points(subspace.before, audit);
    small = new Points(subspace.after, audit);
    // No record can be made to fit the points, as they change with it.
    random = new Random(Arrays.hashCode(subspace.algebra.bases.value));
  }

  public static void prove(Subspace subspace, Audit audit) {
    audit.require(!audit.exact, "its bases are rounded");
    Layout old = subspace.before.layout;
    Data.requireCone(
        subspace.before,
        subspace.after,
        old.cone.free(),
        old.cone.nonneg(),
        subspace.algebra.orders,
        audit);
    SubspaceProof proof = new SubspaceProof(subspace, audit);
    proof.provePrimal();
    proof.proveDual();
  }

  private void requireSmall(double residual, double size, String otherwise) {
    audit.require(Math.abs(residual) <= audit.tolerance * size, otherwise);
    audit.residual = Math.max(audit.residual, residual == 0 ? 0 : Math.abs(residual) / size);
  }

  private void provePrimal() {
    double[] least = small.combination(small.multipliers(subspace.after.b));
    double[] x = random.doubles(least.length, -1, 1).toArray();
    // The part in the null space is as large as the rest, so that neither hides the other.
    double size = Points.norm(least) > 0 ? Points.norm(least) / Points.norm(x) : 1;
    double[] spanned = small.combination(small.multipliers(small.products(x)));
    Arrays.setAll(x, t -> least[t] + size * (x[t] - spanned[t]));
    double[] back = expand(x);
    double[] products = whole.products(back);
    double[] b = subspace.before.b;
    double length = Points.norm(x);
    for (int k = 0; k < b.length; k++) {
      requireSmall(
          products[k] - b[k],
          whole.norms[k] * length,
          "an equation is missed outside the subspace");
    }
    requireSmall(
        products[b.length] - small.products(x)[subspace.after.b.length],
        whole.norms[b.length] * length,
        "its cost is not that of the whole problem");
  }

  private void proveDual() {
    Sdp after = subspace.after;
    int m = subspace.before.b.length;
    double unit = whole.norms[m] > 0 ? whole.norms[m] : 1;
    double[] y = new double[after.b.length + 1];
    Arrays.setAll(y, k -> k == after.b.length ? 1 : random.nextGaussian() * unit / small.norms[k]);
    double[] slack = expand(small.combination(y));
    // A'y for the whole problem is what that slack has beyond c.
    double[] cost = new double[m + 1];
    cost[m] = 1;
    double[] c = whole.combination(cost);
    Arrays.setAll(slack, t -> slack[t] - c[t]);
    double[] back = whole.multipliers(whole.products(slack));
    double[] spanned = whole.combination(back);
    double size = unit + Points.norm(slack);
    Arrays.setAll(spanned, t -> spanned[t] - slack[t]);
    requireSmall(
        Points.norm(spanned), size, "a slack in the subspace is none of the whole problem");
    double gain = 0;
    double terms = 0;
    for (int k = 0; k < m; k++) {
      gain += subspace.before.b[k] * back[k];
      terms += whole.norms[k] > 0 ? Math.abs(subspace.before.b[k]) * size / whole.norms[k] : 0;
    }
    for (int k = 0; k < after.b.length; k++) {
      gain -= after.b[k] * y[k];
      terms += Math.abs(after.b[k] * y[k]);
    }
    requireSmall(gain, terms, "its dual objective is not that of the whole problem");
  }

  /** E of a point: each small block, averaged over its field's units, in each of its copies. */
  private double[] expand(double[] point) {
    Algebra algebra = subspace.algebra;
    Layout old = subspace.before.layout;
    double[] result = new double[old.places()];
    System.arraycopy(point, 0, result, 0, old.scalars);
    double[][] rows = new double[old.order][];
    Arrays.setAll(rows, i -> new double[i < old.scalars ? 0 : i - old.top(i) + 1]);
    for (int part = 0, column = 0; part < algebra.orders.length; part++) {
      double[][] w = averaged(point, part);
      for (int copy = 0; copy < algebra.copies[part]; copy++, column += w.length) {
        addCongruence(rows, w, column);
      }
    }
    for (int i = old.scalars; i < old.order; i++) {
      int place = old.place(old.top(i), i);
      for (int j = 0; j < rows[i].length; j++) {
        result[place + j] = rows[i][j] * (j + 1 == rows[i].length ? 1 : Points.ROOT_TWO);
      }
    }
    return result;
  }

  private double[][] averaged(double[] point, int part) {
    Layout now = subspace.after.layout;
    int n = now.size(part);
    int field = subspace.algebra.fields[part];
    int k = n / field;
    double share = 1 / (field * Math.sqrt(subspace.algebra.copies[part]));
    double[][] w = new double[n][n];
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        double value = point[now.place(now.first(part) + a, now.first(part) + b)];
        for (int unit = 0; unit < field; unit++) {
          int sign = SIGNS[a / k].charAt(unit) == SIGNS[b / k].charAt(unit) ? 1 : -1;
          w[(a / k ^ unit) * k + a % k][(b / k ^ unit) * k + b % k] +=
              sign * share * value / (a == b ? 1 : Points.ROOT_TWO);
        }
      }
    }
    return w;
  }

  /** Adds Q W Q' to the lower triangle, for the basis that starts at a column. */
  private void addCongruence(double[][] rows, double[][] w, int column) {
    SparseMatrix bases = subspace.algebra.bases;
    Layout old = subspace.before.layout;
    int top = old.top(bases.index[bases.start[column]]);
    int n = old.size(old.block(top));
    double[][] q = new double[w.length][n];
    for (int a = 0; a < w.length; a++) {
      for (int p = bases.start[column + a]; p < bases.start[column + a + 1]; p++) {
        audit.require(old.top(bases.index[p]) == top, "a basis is not within one block");
        q[a][bases.index[p] - top] = bases.value[p];
      }
    }
    for (int a = 0; a < w.length; a++) {
      audit.spend(0, 0);
      double[] half = new double[n];
      for (int b = 0; b < w.length; b++) {
        Points.add(half, w[a][b], q[b]);
      }
      for (int i = 0; i < n; i++) {
        Points.add(rows[top + i], q[a][i], half);
      }
    }
  }
}
