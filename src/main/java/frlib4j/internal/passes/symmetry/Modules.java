package frlib4j.internal.passes.symmetry;

import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Dense;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.IntList;
import frlib4j.internal.linalg.Rows;
import frlib4j.internal.linalg.Spectrum;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.ejml.data.DMatrixRMaj;

/**
 * One irreducible invariant subspace of each kind, for the algebra on one connected set of indices.
 *
 * <p>A matrix of the algebra is constant along the diagonal of each class of indices. So one unit
 * vector from each class meets every kind, and it is enough to decompose the small invariant
 * subspace that they lie in: the vectors that are constant on the cells of an equitable partition.
 *
 * <p>There, {@link Irreducibles} finds the kinds. Its first element is taken class by class, so
 * each basis vector lies within one class of indices, which keeps the data sparse.
 */
final class Modules {
  // Predicted speeds.
  private static final double HASHES_PER_SECOND = 2e8;
  private static final double PRODUCTS_PER_SECOND = 2e9;

  /** For each pair of indices, the class of that entry; its sign is the entry's. */
  private final int[][] labels;

  private final Random random;
  private final Deadline deadline;

  /** For each index its cell, from 1 and with a sign; 0 outside the subspace. */
  private final Labels cells;

  // For each cell, the number of its indices and the first of them.
  private int[] sizes = new int[0];
  private int[] members = new int[0];

  private Modules(int[][] labels, Random random, Deadline deadline) {
    this.labels = labels;
    this.random = random;
    this.deadline = deadline;
    cells = new Labels(new int[labels.length]);
  }

  /** An orthonormal basis of each subspace, for the labels between the indices. */
  static List<List<Column>> of(int[][] labels, Random random, Deadline deadline) {
    Modules modules = new Modules(labels, random, deadline);
    modules.findCells();
    return Irreducibles.of(modules.eigenbasis(), () -> new double[][][] {modules.element()})
        .stream()
        .map(modules::columns)
        .collect(Collectors.toList());
  }

  /** The coarsest equitable partition in which one index of each class is a cell alone. */
  private void findCells() {
    int n = labels.length;
    Set<Integer> seen = new HashSet<>();
    Arrays.setAll(cells.of, i -> seen.add(labels[i][i]) ? i + 1 : 0);
    long[] keys = new long[n];
    do {
      // Colour refinement by hashing: a generic element times a generic vector on the cells.
      // The product is constant on each cell exactly when the cells span an invariant subspace.
      long[] vector =
          Arrays.stream(cells.of).mapToLong(cell -> Labels.odd(cell, 1L << 40)).toArray();
      deadline.spend((double) n * n / HASHES_PER_SECOND);
      Arrays.fill(keys, 0);
      for (int j = 0; j < n; j++) {
        for (int i = 0; vector[j] != 0 && i < n; i++) {
          keys[i] += Labels.odd(labels[j][i], 0) * vector[j];
        }
      }
    } while (cells.refine(keys));
    sizes = new int[cells.count];
    members = new int[cells.count];
    for (int i = n - 1; i >= 0; i--) {
      if (cells.of[i] != 0) {
        sizes[Math.abs(cells.of[i]) - 1]++;
        members[Math.abs(cells.of[i]) - 1] = i;
      }
    }
  }

  /** A random element of size about 1, in the orthonormal basis of the cells. */
  private double[][] element() {
    deadline.spend(
        (double) sizes.length * labels.length / HASHES_PER_SECOND
            + 2 * Math.pow(sizes.length, 3) / Closure.PRODUCTS_PER_SECOND);
    long salt = random.nextLong();
    double[][] element = new double[sizes.length][sizes.length];
    for (int a = 0; a < sizes.length; a++) {
      // All rows of a cell have the same sums over the cells, so one member stands for it.
      for (int j = 0; j < labels.length; j++) {
        if (cells.of[j] != 0) {
          element[a][Math.abs(cells.of[j]) - 1] +=
              Integer.signum(cells.of[j])
                  * Math.scalb((double) Labels.odd(labels[members[a]][j], salt), -63);
        }
      }
      // From the cells' indicator vectors to unit vectors, in which the element is symmetric.
      for (int b = 0; b < sizes.length; b++) {
        element[a][b] *=
            Integer.signum(cells.of[members[a]]) * Math.sqrt((double) sizes[a] / sizes[b]);
      }
    }
    return Closure.normalised(new double[][][] {element})[0];
  }

  private int classOf(int cell) {
    return labels[members[cell]][members[cell]];
  }

  /** Decomposes a random element within each class: a generic one separates the kinds. */
  private Eigenbasis eigenbasis() {
    Map<Integer, IntList> byClass = new LinkedHashMap<>();
    for (int a = 0; a < sizes.length; a++) {
      byClass.computeIfAbsent(classOf(a), c -> new IntList()).add(a);
    }
    DMatrixRMaj first = new DMatrixRMaj(element());
    double[] values = new double[sizes.length];
    double[][] vectors = new double[sizes.length][];
    int shift = 0;
    for (IntList list : byClass.values()) {
      int[] own = list.toArray();
      deadline.spend(10 * Math.pow(own.length, 3) / PRODUCTS_PER_SECOND);
      Spectrum spectrum = Spectrum.of(Dense.select(first, own, own));
      double size = 2 * Vectors.powerOfTwo(Vectors.maxAbs(spectrum.values));
      double[][] rows = Rows.of(Dense.transpose(spectrum.vectors));
      // The classes' identities are in the algebra, and keep their eigenvalues apart.
      shift += 2;
      for (int k = 0; k < own.length; k++) {
        values[own[k]] = shift + spectrum.values[k] / size;
        vectors[own[k]] = Vectors.scatter(rows[k], own, sizes.length);
      }
    }
    return new Eigenbasis(new double[][] {values}, new double[][][] {vectors});
  }

  /** The first copy of a part, spread from the cells over their indices. */
  private List<Column> columns(SimplePart part) {
    List<SimplePart.Copy> copies = part.copies();
    double[][] rows = copies.get(0).rows;
    List<Column> columns = new ArrayList<>();
    for (int r = 0; r < rows.length; r++) {
      double[] onCells = rows[r];
      double[] values = new double[labels.length];
      for (int i = 0; i < values.length; i++) {
        int a = Math.abs(cells.of[i]) - 1;
        values[i] =
            a < 0 || Math.abs(onCells[a]) < Tolerance.NOISE
                ? 0
                : Integer.signum(cells.of[i]) * onCells[a] / Math.sqrt(sizes[a]);
      }
      int own = classOf(Indices.where(sizes.length, a -> onCells[a] != 0)[0]);
      // The first cell of a class is its unit vector, where the idempotent has its one diagonal
      // value.
      int unit = Indices.where(sizes.length, a -> classOf(a) == own)[0];
      double diagonal = 0;
      for (SimplePart.Copy copy : copies) {
        for (int k = r % part.rank(); k < copy.rows.length; k += part.rank()) {
          diagonal += copy.rows[k][unit] * copy.rows[k][unit];
        }
      }
      columns.add(new Column(values, members[unit], diagonal * part.rank() / rows.length));
    }
    return columns;
  }

  /** A vector of a basis. */
  static final class Column {
    final double[] values;

    /** An index of its class. */
    final int index;

    /** This vector's part of the identity's diagonal on that class. */
    final double share;

    Column(double[] values, int index, double share) {
      this.values = values;
      this.index = index;
      this.share = share;
    }
  }
}
