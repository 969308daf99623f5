package frlib4j.generate;

import frlib4j.Problem;
import frlib4j.model.Cone;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** Well-posed models in awkward units or in monomials, with values that are known by hand. */
public final class Awkward {
  private Awkward() {}

  /** The same problem, with each equation and each index in units of up to so many digits. */
  public static Problem inUnits(Problem problem, double digits, Random random) {
    DoubleSupplier unit = () -> Math.pow(10, digits * (2 * random.nextDouble() - 1));
    Cone cone = problem.cone();
    double[] column = new double[cone.variables()];
    int at = 0;
    while (at < cone.free() + cone.nonneg()) {
      column[at++] = unit.getAsDouble();
    }
    for (int size :
        IntStream.concat(Arrays.stream(cone.secondOrder()), Arrays.stream(cone.rotated()))
            .toArray()) {
      Arrays.fill(column, at, at + size, unit.getAsDouble());
      at += size;
    }
    for (int order : cone.blocks()) {
      double[] index = new double[order];
      Arrays.setAll(index, i -> unit.getAsDouble());
      for (int k = 0; k < order * order; k++) {
        column[at++] = index[k / order] * index[k % order];
      }
    }
    Model model = new Model(cone);
    double[] b = problem.b();
    double[] row = new double[b.length];
    for (int k = 0; k < b.length; k++) {
      row[k] = unit.getAsDouble();
      model.equation(row[k] * b[k]);
    }
    problem.forEachEntry((k, j, value) -> model.add(k, j, value * row[k] * column[j]));
    double[] c = problem.c();
    IntStream.range(0, c.length).forEach(j -> model.add(-1, j, c[j] * column[j]));
    return model.problem();
  }

  /** The least trace of P with A'P + PA <= -I, for A = [-rate 1; 0 -10 rate], as a dual. */
  public static Problem slow(double rate) {
    Model model = new Model(Cone.of(0, 0, 2));
    int p11 = model.equation(-1);
    int p12 = model.equation(0);
    int p22 = model.equation(-1);
    return model
        .slack(-1, 0, 0, 0, -1)
        .slack(-1, 0, 1, 1, -1)
        .slack(p11, 0, 0, 0, 2 * rate)
        .slack(p11, 0, 0, 1, -1)
        .slack(p12, 0, 0, 1, 11 * rate)
        .slack(p12, 0, 1, 1, -2)
        .slack(p22, 0, 1, 1, 20 * rate)
        .problem();
  }

  /** Finds P >= I with A'P + PA <= -I, for oscillators in cascade of which the first grows. */
  public static Problem unstable(int order, Random random) {
    double[][] a = new double[order][order];
    for (int i = 0; i < order; i += 2) {
      a[i][i + 1] = 1 + 4 * random.nextDouble();
      a[i + 1][i] = -a[i][i + 1];
      a[i][i] = i == 0 ? 0.1 : -random.nextDouble();
      a[i + 1][i + 1] = i == 0 ? 0.1 : -random.nextDouble();
    }
    for (int i = 2; i < order; i++) {
      a[i - 2][i] = random.nextGaussian();
    }
    Model model = new Model(Cone.of(0, 0, order, order));
    for (int j = 0; j < order; j++) {
      model.slack(-1, 0, j, j, -1).slack(-1, 1, j, j, -1);
      for (int i = 0; i <= j; i++) {
        int k = model.equation(0);
        model.slack(k, 0, i, j, 1);
        for (int l = 0; l < order; l++) {
          model.slack(k, 1, i, l, -a[j][l] * (l == i ? 2 : 1));
          model.slack(k, 1, j, l, i == j ? 0 : -a[i][l] * (l == j ? 2 : 1));
        }
      }
    }
    return model.problem();
  }

  /** The value of {@link #slow}, from the Lyapunov equation. */
  public static double valueOfSlow(double rate) {
    double p11 = 1 / (2 * rate);
    return -(p11 + (1 + 2 * p11 / (11 * rate)) / (20 * rate));
  }

  /** The coefficients, from the constant up, of a number plus a square with the given roots. */
  public static double[] squareWithRoots(double least, double... roots) {
    double[] p = {1};
    for (double root : roots) {
      p = times(p, new double[] {root * root, -2 * root, 1});
    }
    p[0] += least;
    return p;
  }

  /** Those of Chebyshev's polynomial, whose least value is -1 at an even degree. */
  public static double[] chebyshev(int degree) {
    double[] before = {1};
    double[] now = {0, 1};
    for (int k = 1; k < degree; k++) {
      double[] next = times(now, new double[] {0, 2});
      for (int i = 0; i < before.length; i++) {
        next[i] -= before[i];
      }
      before = now;
      now = next;
    }
    return now;
  }

  /**
   * Those of 1 plus three squares with a common root at 2, in whole numbers over powers of two. The
   * monomials there are huge beside those at its local minima near 0.
   */
  public static double[] rootFarOut(int degree, Random random) {
    double[] p = new double[degree + 1];
    p[0] = 1;
    for (int square = 0; square < 3; square++) {
      double[] factor = new double[degree / 2];
      for (int k = 0; k < factor.length; k++) {
        double[] term = k == 0 ? new double[] {1} : chebyshev(k);
        double weight = (1 + random.nextInt(2)) * (random.nextBoolean() ? 1 : -1);
        for (int i = 0; i < term.length; i++) {
          factor[i] += weight * term[i];
        }
      }
      double[] squared = times(times(factor, factor), squareWithRoots(0, 1));
      Arrays.setAll(p, i -> p[i] + squared[i]);
    }
    return widened(p, 2);
  }

  /** Those of p(x / width). */
  public static double[] widened(double[] p, double width) {
    return IntStream.range(0, p.length).mapToDouble(k -> p[k] / Math.pow(width, k)).toArray();
  }

  private static double[] times(double[] p, double[] q) {
    double[] product = new double[p.length + q.length - 1];
    for (int i = 0; i < p.length; i++) {
      for (int j = 0; j < q.length; j++) {
        product[i + j] += p[i] * q[j];
      }
    }
    return product;
  }

  /** The largest t for which p - t is a sum of squares. The value is minus p's least one. */
  public static Problem lowerBound(double[] p) {
    int order = p.length / 2 + 1;
    Model model = new Model(Cone.of(1, 0, order));
    Arrays.stream(p).forEach(model::equation);
    for (int j = 0; j < order; j++) {
      for (int i = 0; i <= j; i++) {
        model.add(i + j, 0, i, j, 1);
      }
    }
    return model.add(0, 0, 1).add(-1, 0, -1).problem();
  }

  /** The same without t, as YALMIP states it. The value is p's least one, less its constant. */
  public static Problem lowerBoundAsModelled(double[] p) {
    int order = p.length / 2 + 1;
    Model model = new Model(Cone.of(0, 0, order));
    Arrays.stream(p).skip(1).forEach(model::equation);
    for (int j = 0; j < order; j++) {
      for (int i = 0; i <= j; i++) {
        // The corner is the cost.
        model.add(i + j - 1, 0, i, j, 1);
      }
    }
    return Textbook.asModelled(model.problem());
  }

  /** Finds a y with [1 y; y 1] PSD and y >= 1 + excess, beside the bound |y| <= 1e7. */
  public static Problem besideABound(double excess) {
    Model model = new Model(Cone.of(0, 3, 2));
    int y = model.equation(0);
    model.add(-1, 0, 1e7).add(y, 0, 1).add(-1, 1, 1e7).add(y, 1, -1);
    model.add(-1, 2, -1 - excess).add(y, 2, -1);
    return model.slack(-1, 0, 0, 0, 1).slack(-1, 0, 1, 1, 1).slack(y, 0, 0, 1, 1).problem();
  }
}
