package frlib4j.internal.passes.symmetry;

import frlib4j.internal.linalg.IntList;
import frlib4j.internal.linalg.Product;
import frlib4j.internal.linalg.Rows;
import frlib4j.internal.linalg.SymmetricEigen;
import frlib4j.internal.linalg.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The eigenspaces of a block-diagonal symmetric matrix of size about 1, across its blocks. */
final class Eigenbasis {
  /** Eigenvalues this close are one. Those of a random element are otherwise far apart. */
  private static final double EQUAL = 1e-10;

  final double[][] values;

  /** For each block, its eigenvectors as rows. */
  final double[][][] vectors;

  /** For each block and eigenvector, the number of its eigenspace. */
  final int[][] spaceOf;

  /** For each eigenspace, the eigenvectors that it has in each of its blocks. */
  final List<TreeMap<Integer, int[]>> spaces = new ArrayList<>();

  Eigenbasis(double[][] values, double[][][] vectors) {
    this.values = values;
    this.vectors = vectors;
    spaceOf = new int[values.length][];
    List<int[]> all = new ArrayList<>();
    for (int block = 0; block < values.length; block++) {
      spaceOf[block] = new int[values[block].length];
      for (int k = 0; k < values[block].length; k++) {
        all.add(new int[] {block, k});
      }
    }
    all.sort(Comparator.comparingDouble(at -> values[at[0]][at[1]]));
    List<Map<Integer, IntList>> members = new ArrayList<>();
    double last = Double.NEGATIVE_INFINITY;
    for (int[] at : all) {
      if (!(values[at[0]][at[1]] - last <= EQUAL)) {
        members.add(new TreeMap<>());
      }
      last = values[at[0]][at[1]];
      spaceOf[at[0]][at[1]] = members.size() - 1;
      members.get(members.size() - 1).computeIfAbsent(at[0], block -> new IntList()).add(at[1]);
    }
    for (Map<Integer, IntList> space : members) {
      spaces.add(new TreeMap<>());
      space.forEach((block, list) -> spaces.get(spaces.size() - 1).put(block, list.toArray()));
    }
  }

  /** Decomposes the blocks, which stay as they are. */
  static Eigenbasis of(double[][][] blocks, boolean withVectors) {
    double[][] values = new double[blocks.length][];
    double[][][] vectors = new double[blocks.length][][];
    Work.each(
        blocks.length,
        Arrays.stream(blocks).mapToDouble(block -> Math.pow(block.length, 3)).sum(),
        b -> {
          int n = blocks[b].length;
          double[][] copy = new double[n][n];
          Rows.copy(blocks[b], copy);
          SymmetricEigen eigen = new SymmetricEigen(n, withVectors);
          if (!eigen.decompose(copy)) {
            // No two of these are equal, so nothing will be found.
            Arrays.fill(eigen.values, Double.NaN);
          }
          values[b] = eigen.values;
          vectors[b] = eigen.vectors;
        });
    return new Eigenbasis(values, vectors);
  }

  /** A block of another matrix, in this basis. */
  double[][] rotated(int block, double[][] matrix) {
    int n = matrix.length;
    double[][] half = new double[n][n];
    double[][] whole = new double[n][n];
    Product.FULL.into(half, vectors[block], matrix);
    Rows.transpose(half);
    Product.LOWER.into(whole, vectors[block], half);
    Rows.mirror(whole);
    return whole;
  }
}
