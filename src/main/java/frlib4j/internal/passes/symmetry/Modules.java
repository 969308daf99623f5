package frlib4j.internal.passes.symmetry;

import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Dense;
import frlib4j.internal.linalg.IntList;
import frlib4j.internal.linalg.Spectrum;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * One irreducible invariant subspace of each kind, for the algebra on one connected set of indices.
 *
 * <p>A matrix of the algebra is constant along the diagonal of each class of indices. So one unit
 * vector from each class meets every kind, and it is enough to decompose the small invariant
 * subspace that they lie in: the vectors that are constant on the cells of an equitable partition.
 *
 * <p>There, the eigenspaces of a random element, class by class, belong to primitive idempotents.
 * Other random elements map one vector of an eigenspace into the other eigenspaces of its kind:
 * onto one, two or four dimensions of each, for a real, complex or quaternionic kind. Each basis
 * vector lies within one class of indices, which keeps the data sparse.
 */
final class Modules {
  // Predicted speeds.
  private static final double HASHES_PER_SECOND = 2e8;
  private static final double PRODUCTS_PER_SECOND = 2e9;

  /** Eigenvalues of a random element this close, beside the largest, belong to one eigenspace. */
  private static final double EQUAL_EIGENVALUES = 1e-10;

  /** A shorter part of a vector's image in an eigenspace is the eigenvectors' error. */
  private static final double NEW_DIRECTION = 1e-7;

  /** For each pair of indices, the class of that entry; its sign is the entry's. */
  private final int[][] labels;

  private final Random random;
  private final Deadline deadline;

  /** For each index its cell, from 1 and with a sign; 0 outside the subspace. */
  private final Labels cells;

  private final List<Eigenspace> spaces = new ArrayList<>();
  private final List<double[][]> elements = new ArrayList<>();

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
    modules.findEigenspaces();
    List<List<Column>> found = new ArrayList<>();
    for (Eigenspace space : modules.spaces) {
      // An eigenspace that an earlier subspace reached is of a kind that has been found.
      if (space.chosen.isEmpty()) {
        found.add(modules.grow(space));
      }
    }
    return found;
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

  /** Random element number k, in the orthonormal basis of the cells. */
  private double[][] element(int k) {
    while (elements.size() <= k) {
      deadline.spend((double) sizes.length * labels.length / HASHES_PER_SECOND);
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
      elements.add(element);
    }
    return elements.get(k);
  }

  /** Decomposes the first random element within each class: a generic one separates the kinds. */
  private void findEigenspaces() {
    Map<Integer, IntList> byClass = new LinkedHashMap<>();
    for (int a = 0; a < sizes.length; a++) {
      byClass.computeIfAbsent(labels[members[a]][members[a]], c -> new IntList()).add(a);
    }
    DMatrixRMaj first = new DMatrixRMaj(element(0));
    for (IntList list : byClass.values()) {
      int[] own = list.toArray();
      deadline.spend(10 * Math.pow(own.length, 3) / PRODUCTS_PER_SECOND);
      Spectrum spectrum = Spectrum.of(Dense.select(first, own, own));
      double gap = EQUAL_EIGENVALUES * Vectors.maxAbs(spectrum.values);
      double[] rows = Dense.transpose(spectrum.vectors).data;
      for (int k = 0; k < own.length; k++) {
        if (k == 0 || spectrum.values[k] - spectrum.values[k - 1] > gap) {
          spaces.add(new Eigenspace(own));
        }
        spaces
            .get(spaces.size() - 1)
            .basis
            .add(Arrays.copyOfRange(rows, k * own.length, (k + 1) * own.length));
      }
    }
  }

  /**
   * The subspace that a vector of the eigenspace generates. It is whole once an element adds
   * nothing.
   */
  private List<Column> grow(Eigenspace start) {
    List<Eigenspace> owners = new ArrayList<>(Collections.singletonList(start));
    List<double[]> vectors = new ArrayList<>(start.basis.subList(0, 1));
    start.chosen.add(vectors.get(0));
    for (int k = 1, before = 0; before < vectors.size(); k++) {
      before = vectors.size();
      for (int v = 0; v < vectors.size(); v++) {
        deadline.spend(2.0 * vectors.get(v).length * sizes.length / PRODUCTS_PER_SECOND);
        // The subspace is invariant, so it holds this vector's image under the element.
        double[] image = new double[sizes.length];
        for (int a = 0; a < vectors.get(v).length; a++) {
          Vectors.add(image, vectors.get(v)[a], element(k)[owners.get(v).cells[a]]);
        }
        double least = NEW_DIRECTION * Math.max(1, Vectors.norm(image));
        int[] gathered = new int[0];
        double[] own = new double[0];
        // The idempotents lie in the algebra, so it also holds the image's part in each eigenspace.
        for (Eigenspace space : spaces) {
          own = Arrays.equals(gathered, space.cells) ? own : Vectors.gather(image, space.cells);
          gathered = space.cells;
          if (space.extend(own, least)) {
            owners.add(space);
            vectors.add(space.chosen.get(space.chosen.size() - 1));
          }
        }
      }
    }
    return IntStream.range(0, vectors.size())
        .mapToObj(v -> column(owners.get(v), vectors.get(v)))
        .collect(Collectors.toList());
  }

  /** Spreads a vector on an eigenspace's cells over their indices, keeping its length. */
  private Column column(Eigenspace space, double[] vector) {
    double[] onCells = Vectors.scatter(vector, space.cells, sizes.length);
    double[] values = new double[labels.length];
    for (int i = 0; i < values.length; i++) {
      int a = Math.abs(cells.of[i]) - 1;
      values[i] =
          a < 0 || Math.abs(onCells[a]) < Tolerance.NOISE
              ? 0
              : Integer.signum(cells.of[i]) * onCells[a] / Math.sqrt(sizes[a]);
    }
    // The first cell of a class is its unit vector, where the idempotent has its one diagonal
    // value.
    double diagonal = space.basis.stream().mapToDouble(v -> v[0] * v[0]).sum();
    return new Column(values, members[space.cells[0]], diagonal / space.chosen.size());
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

  /** An eigenspace within the cells of one class, with the vectors of it that a subspace took. */
  private static final class Eigenspace {
    final int[] cells;
    final List<double[]> basis = new ArrayList<>();
    final List<double[]> chosen = new ArrayList<>();

    Eigenspace(int[] cells) {
      this.cells = cells;
    }

    /**
     * Takes the part in this space of a vector on its cells, if that has a new direction of the
     * given length.
     */
    boolean extend(double[] own, double least) {
      if (chosen.size() == basis.size()) {
        return false;
      }
      double[] shares = new double[basis.size()];
      for (int k = 0; k < shares.length; k++) {
        shares[k] = Vectors.dot(basis.get(k), own);
      }
      if (Vectors.norm(shares) <= least) {
        return false;
      }
      double[] part = new double[cells.length];
      for (int k = 0; k < shares.length; k++) {
        Vectors.add(part, shares[k], basis.get(k));
      }
      // Gram-Schmidt, twice: once loses orthogonality where the new direction is short.
      for (int round = 0; round < 2; round++) {
        for (double[] vector : chosen) {
          Vectors.add(part, -Vectors.dot(vector, part), vector);
        }
      }
      return Vectors.norm(part) > least && chosen.add(Vectors.scaled(1 / Vectors.norm(part), part));
    }
  }
}
