package frlib4j.internal.passes.symmetry;

import frlib4j.internal.ipm.LeastSquares;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.Product;
import frlib4j.internal.linalg.Rows;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Sdp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Random elements of the smallest *-algebra that holds the central path, after Permenter and
 * Parrilo, Dimension reduction for semidefinite programs via Jordan algebras.
 *
 * <p>That algebra holds the identity, the least solution of A x = b and the part of c in the null
 * space of A, and is closed under the projection P on the span of the equations. Its generators are
 * kept here. They come from products and P alone, so no eigenvector's error enters them. The scalar
 * variables are kept whole.
 */
final class Closure {
  /** The predicted speed of dense work, in multiplications. */
  static final double PRODUCTS_PER_SECOND = 1e10;

  /** An element that is this small beside its terms has cancelled. */
  private static final double CANCELLED = 1e-6;

  /** How far a cosine turns over a spectrum: enough to mix in high powers. */
  private static final double FREQUENCY = 8;

  /** The sum of the cubes of the blocks' orders. */
  final double cubes;

  final LeastSquares span;

  private final Sdp sdp;
  private final Random random;
  private final List<double[][][]> generators = new ArrayList<>();

  Closure(Sdp sdp, Random random, Deadline deadline) {
    this.sdp = sdp;
    this.random = random;
    cubes = cubes(sdp.layout.cone.blocks());
    span = new LeastSquares(sdp, deadline);
    double[] least = span.combination(span.multipliers(sdp.b));
    add(toBlocks(least), Vectors.maxAbs(least));
    double[] cost = sdp.c().valuesAt(sdp.data);
    double size = Vectors.maxAbs(cost);
    Vectors.add(cost, -1, projected(cost));
    add(toBlocks(cost), size);
    addSquare();
  }

  /** With the identity in it, the square of an element holds the element itself too. */
  private void addSquare() {
    double[][][] element = combination();
    Arrays.stream(element).forEach(block -> shift(block, 1));
    addProjection(product(element, element));
  }

  static double cubes(int[] orders) {
    return Arrays.stream(orders).mapToDouble(n -> Math.pow(n, 3)).sum();
  }

  private static void shift(double[][] block, double by) {
    for (int i = 0; i < block.length; i++) {
      block[i][i] += by;
    }
  }

  private double[] projected(double[] values) {
    return span.combination(span.multipliers(span.products(values)));
  }

  /** P of some blocks, with random scalars beside them. */
  private double[][][] projection(double[][][] blocks) {
    Matrices data = sdp.data;
    double[] values = new double[data.entries()];
    for (int e = 0; e < values.length; e++) {
      int block = sdp.layout.block(data.row[e]);
      int top = sdp.layout.top(data.row[e]);
      values[e] =
          block < 0
              ? random.nextDouble() - 0.5
              : blocks[block][data.column[e] - top][data.row[e] - top];
    }
    return toBlocks(projected(values));
  }

  private double[][][] toBlocks(double[] values) {
    Matrices data = sdp.data;
    double[][][] blocks = Algebra.zeros(sdp.layout.cone.blocks());
    for (int e = 0; e < values.length; e++) {
      int block = sdp.layout.block(data.row[e]);
      if (block >= 0) {
        int top = sdp.layout.first(block);
        blocks[block][data.column[e] - top][data.row[e] - top] = values[e];
        blocks[block][data.row[e] - top][data.column[e] - top] = values[e];
      }
    }
    return blocks;
  }

  private void addProjection(double[][][] blocks) {
    add(projection(blocks), size(blocks));
  }

  private void add(double[][][] element, double terms) {
    if (size(element) > CANCELLED * terms) {
      generators.add(normalised(element));
    }
  }

  /** The longest row, which is near the spectral norm. */
  private static double size(double[][][] blocks) {
    return Math.sqrt(
        Arrays.stream(blocks)
            .flatMap(Arrays::stream)
            .mapToDouble(row -> Rows.dot(row, row, row.length))
            .max()
            .orElse(0));
  }

  static double[][][] normalised(double[][][] blocks) {
    double factor = 1 / Vectors.powerOfTwo(size(blocks));
    Arrays.stream(blocks)
        .flatMap(Arrays::stream)
        .forEach(row -> Rows.scale(row, row.length, factor, row));
    return blocks;
  }

  private static void add(double[][][] sum, double factor, double[][][] term) {
    for (int block = 0; block < sum.length; block++) {
      for (int i = 0; i < sum[block].length; i++) {
        Vectors.add(sum[block][i], factor, term[block][i]);
      }
    }
  }

  private static double[][][] product(double[][][] left, double[][][] right) {
    double[][][] product = new double[left.length][][];
    for (int block = 0; block < left.length; block++) {
      product[block] = new double[left[block].length][left[block].length];
      Product.FULL.into(product[block], left[block], right[block]);
    }
    return product;
  }

  /** A random combination of the generators, of size about 1. */
  double[][][] combination() {
    double[][][] sum = Algebra.zeros(sdp.layout.cone.blocks());
    for (double[][][] generator : generators) {
      // No factor is near zero, which would hide a generator.
      add(sum, (random.nextBoolean() ? 1 : -1) * (0.3 + random.nextDouble()), generator);
    }
    return normalised(sum);
  }

  /**
   * Takes in what an element has shown to be missing: P of a function of it, which holds all its
   * powers, and a word of four letters, without which a Jordan algebra need not be a *-algebra's
   * symmetric part.
   */
  void grow(Eigenbasis element, boolean withWord) {
    double phase = 2 * Math.PI * random.nextDouble();
    double[][][] function = new double[element.values.length][][];
    for (int block = 0; block < function.length; block++) {
      double[][] vectors = element.vectors[block];
      double[][] scaled = new double[vectors.length][];
      double[] values = element.values[block];
      Arrays.setAll(
          scaled, k -> Vectors.scaled(Math.cos(FREQUENCY * values[k] + phase), vectors[k]));
      Rows.transpose(scaled);
      function[block] = new double[vectors.length][vectors.length];
      Product.LOWER.into(function[block], scaled, vectors);
      Rows.mirror(function[block]);
    }
    addProjection(function);
    addSquare();
    if (withWord) {
      double[][][] word =
          product(product(combination(), function), product(combination(), combination()));
      Arrays.stream(word).forEach(Closure::symmetrise);
      add(word, 1);
    }
  }

  private static void symmetrise(double[][] block) {
    Rows.symmetrizeLower(block);
    Rows.mirror(block);
  }

  /** How far the generators, and P of a random element of an algebra, lie outside that algebra. */
  double missOf(Algebra algebra) {
    double[][][] small = Algebra.zeros(algebra.orders);
    Arrays.stream(small)
        .flatMap(Arrays::stream)
        .forEach(row -> Arrays.setAll(row, j -> random.nextDouble() - 0.5));
    double[][][] sample = projection(normalised(algebra.expand(small)));
    add(sample, 1, combination());
    double[][][] inside = Algebra.zeros(algebra.orders);
    double[][][] products = product(sample, algebra.columns);
    for (int block = 0; block < sample.length; block++) {
      algebra.compress(block, Indices.range(sample[block].length), products[block], inside);
    }
    add(sample, -1, algebra.expand(inside));
    return size(sample);
  }
}
