package frlib4j.internal.ipm;

import frlib4j.internal.linalg.Product;
import frlib4j.internal.linalg.Rows;
import frlib4j.internal.linalg.SymmetricEigen;

/**
 * Nesterov and Todd's direction: H V = G V G, with G = R R' and R' S R = R^-1 X R^-T diagonal. For
 * X = L'L, S = M'M and (M L')'(M L') = Q D^2 Q', take R = L' Q D^(-1/2); that diagonal is then D.
 *
 * <p>It goes through the scaled space, where X and S are both of the size of the root of mu. So it
 * stays accurate to the end of the path, for the price of an eigendecomposition.
 */
final class NesterovTodd implements BlockScaling {
  /** The diagonal D. */
  final double[] lambda;

  private final Packing packing;
  private final int from;
  private final int n;
  private final BlockSide primal;
  private final BlockSide dual;
  private final double[][] first;
  private final double[][] second;
  private final double[][] r;
  private final double[][] rTransposed;
  private final double[][] g;
  private final SymmetricEigen eigen;

  /** The last centring, in the scaled space. */
  private final double[][] aim;

  NesterovTodd(Packing packing, int from, BlockSide primal, BlockSide dual) {
    this.packing = packing;
    this.from = from;
    this.primal = primal;
    this.dual = dual;
    n = packing.order;
    first = primal.work;
    second = dual.work;
    r = new double[n][n];
    rTransposed = new double[n][n];
    g = new double[n][n];
    eigen = new SymmetricEigen(n, true);
    lambda = new double[n];
    // Once R is formed, the eigenvectors have served.
    aim = eigen.vectors;
  }

  @Override
  public boolean linearise(double[] x) {
    // From the factors, as L S L' would lose the small eigenvalues to the rounding of S.
    for (int i = 0; i < n; i++) {
      Rows.scale(r[i], n, primal.root[i], primal.factor.rows[i]);
      Rows.scale(second[i], n, dual.root[i], dual.factor.rows[i]);
    }
    Rows.transpose(r);
    Product.BY_UPPER.into(first, second, r);
    Rows.copy(first, second);
    Rows.transpose(second);
    Product.LOWER.into(g, second, first);
    Rows.mirror(g);
    double size = 0;
    for (int i = 0; i < n; i++) {
      size += g[i][i] / n;
    }
    for (double[] row : g) {
      Rows.scale(row, n, 1 / size, row);
    }
    if (!(size > 0 && size < Double.POSITIVE_INFINITY && eigen.decompose(g))) {
      return false;
    }
    for (int i = 0; i < n; i++) {
      lambda[i] = Math.sqrt(size * eigen.values[i]);
      if (!(lambda[i] > 0)) {
        return false;
      }
      double[] q = eigen.vectors[i];
      double factor = 1 / Math.sqrt(lambda[i]);
      for (int j = 0; j < n; j++) {
        q[j] *= factor * primal.root[j];
      }
    }
    Product.BY_LOWER.into(rTransposed, eigen.vectors, primal.factor.rows);
    Rows.copy(rTransposed, r);
    Rows.transpose(r);
    Product.LOWER.into(g, r, rTransposed);
    packing.complete(g);
    return true;
  }

  @Override
  public double[][] left() {
    return g;
  }

  @Override
  public double[][] right() {
    return g;
  }

  @Override
  public void apply(double[] v, double[] out) {
    scale(v);
    scaleBack(first, out);
  }

  /** Leaves R' V R in the first matrix. */
  private void scale(double[] v) {
    packing.unpack(v, from, first);
    Product.FULL.into(second, first, r);
    Product.LOWER.into(first, rTransposed, second);
    Rows.mirror(first);
  }

  /** Writes R V R'. */
  private void scaleBack(double[][] v, double[] out) {
    Product.FULL.into(second, v, rTransposed);
    Product.LOWER.into(first, r, second);
    packing.pack(first, out, from);
  }

  @Override
  public void centring(double mu, Direction predictor, double[] out) {
    // Scaled, the predictor has dX = multiple D - (dS - aim). Without an aim, dX dS is a square
    // and a product with a diagonal.
    scale(predictor.s);
    if (predictor.centred) {
      for (int i = 0; i < n; i++) {
        Rows.scale(aim[i], n, -1, aim[i]);
        Rows.addOne(aim[i], 0, n, 1, first[i]);
      }
      Product.FULL.into(second, aim, first);
      Rows.symmetrizeLower(second);
    } else {
      Product.LOWER.into(second, first, first);
    }
    for (int i = 0; i < n; i++) {
      double[] row = aim[i];
      double[] change = first[i];
      double[] product = second[i];
      // To divide by D in the Jordan algebra is to divide by the means of its entries.
      for (int j = 0; j <= i; j++) {
        row[j] = 2 * product[j] / (lambda[i] + lambda[j]) - predictor.multiple * change[j];
      }
      row[i] += mu / lambda[i];
    }
    Rows.mirror(aim);
    scaleBack(aim, out);
  }
}
