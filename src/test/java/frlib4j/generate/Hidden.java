package frlib4j.generate;

import frlib4j.Problem;
import frlib4j.model.Cone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;

/**
 * A random problem whose central path lies in a planted algebra, behind a random rotation. Some of
 * its equations lie in the algebra, and the others are orthogonal to it. All are then mixed.
 */
public final class Hidden {
  /** Left multiplication by i, j and k: for each row the column, from 1 and with its sign. */
  private static final int[][] UNITS = {
    {1, 2, 3, 4}, {-2, 1, -4, 3}, {-3, 4, 1, -2}, {-4, -3, 2, 1}
  };

  /** Hermitian matrices of an order over a field of a dimension, so many times. */
  public record Part(int order, int field, int copies) {
    public int size() {
      return order * field;
    }
  }

  /** What is wrong with the problem. */
  public enum Flaw {
    NONE,
    PRIMAL_INFEASIBLE,
    DUAL_INFEASIBLE
  }

  public static final int INSIDE = 5;
  private static final int OUTSIDE = 7;

  private final List<Part> parts;
  private final Random random;
  private final int n;
  private final DMatrixRMaj rotation;

  /** For each index, the copy that it is in. */
  private final int[] copyOf;

  public Hidden(Random random, List<Part> parts) {
    this.parts = parts;
    this.random = random;
    n = parts.stream().mapToInt(part -> part.size() * part.copies).sum();
    rotation = RandomMatrices_DDRM.orthogonal(n, n, random);
    copyOf = new int[n];
    int at = 0;
    for (Part part : parts) {
      for (int copy = 0; copy < part.copies; copy++, at += part.size()) {
        Arrays.fill(copyOf, at, at + part.size(), at);
      }
    }
  }

  /** A symmetric element of the algebra; with a shift of 1 or more it is definite. */
  private DMatrixRMaj inside(double shift) {
    DMatrixRMaj whole = new DMatrixRMaj(n, n);
    int at = 0;
    for (Part part : parts) {
      DMatrixRMaj small = new DMatrixRMaj(part.size(), part.size());
      for (int place = 0; place < part.order * part.order * part.field; place++) {
        int unit = place % part.field;
        int i = place / part.field % part.order * part.field;
        int j = place / part.field / part.order * part.field;
        double value = (random.nextDouble() - 0.5) / part.size();
        for (int row = 0; row < part.field; row++) {
          int column = UNITS[unit][row];
          small.add(i + row, j + Math.abs(column) - 1, Math.signum(column) * value);
        }
      }
      for (int copy = 0; copy < part.copies; copy++, at += part.size()) {
        CommonOps_DDRM.insert(small, whole, at, at);
      }
    }
    CommonOps_DDRM.addEquals(whole, shift / 2, CommonOps_DDRM.identity(n));
    return rotated(whole);
  }

  private DMatrixRMaj outside() {
    DMatrixRMaj whole = new DMatrixRMaj(n, n);
    Arrays.setAll(whole.data, p -> copyOf[p / n] == copyOf[p % n] ? 0 : random.nextGaussian() / n);
    return rotated(whole);
  }

  private DMatrixRMaj rotated(DMatrixRMaj half) {
    DMatrixRMaj symmetric = CommonOps_DDRM.transpose(half, null);
    CommonOps_DDRM.addEquals(symmetric, half);
    return CommonOps_DDRM.multTransB(
        CommonOps_DDRM.mult(rotation, symmetric, null), rotation, null);
  }

  /** With a free and a nonnegative variable beside the block, and noise on each number of A. */
  public Problem problem(Flaw flaw, double noise) {
    List<double[]> rows = new ArrayList<>();
    for (int k = 0; k < INSIDE + OUTSIDE; k++) {
      rows.add(
          k < INSIDE
              ? point(random.nextGaussian(), random.nextGaussian(), inside(0))
              : point(0, 0, outside()));
    }
    double[] x = point(0.3, 1, inside(2));
    double[] c = point(0, 1, inside(2));
    if (flaw == Flaw.PRIMAL_INFEASIBLE) {
      rows.set(0, c.clone());
      x = Arrays.stream(x).map(entry -> -entry).toArray();
    } else if (flaw == Flaw.DUAL_INFEASIBLE) {
      for (double[] row : rows) {
        add(row, -Oracle.dot(row, x) / Oracle.dot(x, x), x);
      }
      c = Arrays.stream(c).map(entry -> -entry).toArray();
      x = point(-1, 2, inside(2));
    }
    double[][] a = new double[rows.size()][x.length];
    double[] b = new double[a.length];
    for (int k = 0; k < a.length; k++) {
      for (int l = 0; l < a.length; l++) {
        add(a[k], (k == l ? 4 : 0) + random.nextGaussian() / 2, rows.get(l));
      }
      b[k] = Oracle.dot(a[k], x);
      add(c, random.nextGaussian() / 4, a[k]);
    }
    for (double[] row : a) {
      Arrays.setAll(row, j -> row[j] * (1 + noise * random.nextGaussian()));
    }
    return Model.dense(Cone.of(1, 1, n), a, b, c);
  }

  private static double[] point(double free, double nonnegative, DMatrixRMaj block) {
    double[] point = new double[2 + block.data.length];
    point[0] = free;
    point[1] = nonnegative;
    System.arraycopy(block.data, 0, point, 2, block.data.length);
    return point;
  }

  private static void add(double[] target, double factor, double[] term) {
    Arrays.setAll(target, j -> target[j] + factor * term[j]);
  }

  /**
   * The least power with which some antennas give each user a signal above the others'. Each user's
   * beam is a Hermitian block, and all data lies in the span of the users' channels.
   */
  public static Problem beamforming(int antennas, int users, Random random) {
    int[] blocks = new int[users];
    Arrays.fill(blocks, 2 * antennas);
    Model model = new Model(Cone.of(0, users, blocks));
    for (int user = 0; user < users; user++) {
      double[] real = random.doubles(antennas, -1, 1).toArray();
      double[] imaginary = random.doubles(antennas, -1, 1).toArray();
      model.add(model.equation(1), user, -1);
      for (int p = 0; p < users * antennas * antennas; p++) {
        int beam = p / antennas / antennas;
        int i = p / antennas % antennas;
        int j = p % antennas;
        double sign = beam == user ? 0.25 : -0.5;
        double r = i <= j ? sign * (real[i] * real[j] + imaginary[i] * imaginary[j]) : 0;
        model.add(user, beam, i, j, r).add(user, beam, antennas + i, antennas + j, r);
        model.add(
            user, beam, antennas + i, j, sign * (imaginary[i] * real[j] - real[i] * imaginary[j]));
      }
      for (int i = 0; i < 2 * antennas; i++) {
        model.add(-1, user, i, i, 0.5);
      }
    }
    return model.problem();
  }
}
