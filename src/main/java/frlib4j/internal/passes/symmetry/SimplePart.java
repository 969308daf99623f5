package frlib4j.internal.passes.symmetry;

import frlib4j.internal.linalg.Dense;
import frlib4j.internal.linalg.Rows;
import frlib4j.internal.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A simple part of an algebra: the Hermitian matrices of one order over the reals, the complex
 * numbers or the quaternions, repeated some times.
 *
 * <p>Between two of its eigenspaces, an element is a multiple of an orthogonal matrix. Along a tree
 * of the strongest couplings, these carry one basis of the first eigenspace into all others. In
 * those bases, each coupling is a number of the field, and its skew part gives an imaginary unit.
 */
final class SimplePart {
  private final Eigenbasis first;
  private final int[] spaces;
  private final List<double[][][]> elements;

  /** The eigenspaces in the order in which the tree reaches them, and from where it does. */
  private final int[] reached;

  private final int[] parent;

  /** For each imaginary unit, the element and the two eigenspaces whose coupling gives it. */
  private final List<int[]> loops = new ArrayList<>();

  /** Takes the other elements in the first one's eigenbasis. */
  SimplePart(Eigenbasis first, int[] spaces, List<double[][][]> elements) {
    this.first = first;
    this.spaces = spaces;
    this.elements = elements;
    reached = new int[spaces.length];
    parent = new int[spaces.length];
    int block = first.spaces.get(spaces[0]).firstKey();
    growTree(block);
    if (spaces.length > 1 && members(0, block).length > 1) {
      findLoops(block);
    }
  }

  /** Whether some eigenspaces have one dimension in each block, as those of a simple part do. */
  static boolean areAlike(Eigenbasis first, int[] spaces) {
    TreeMap<Integer, int[]> model = first.spaces.get(spaces[0]);
    return Arrays.stream(spaces)
        .mapToObj(first.spaces::get)
        .allMatch(
            space ->
                space.keySet().equals(model.keySet())
                    && model.entrySet().stream().allMatch(own -> fits(space, own)));
  }

  private static boolean fits(Map<Integer, int[]> space, Map.Entry<Integer, int[]> own) {
    return Objects.requireNonNull(space.get(own.getKey())).length == own.getValue().length;
  }

  /** Its order over its field. */
  int rank() {
    return spaces.length;
  }

  int units() {
    return loops.size();
  }

  private int[] members(int space, int block) {
    return Objects.requireNonNull(first.spaces.get(spaces[space]).get(block));
  }

  /** Prim's method. Dividing by a weak coupling would blow up the eigenvectors' errors. */
  private void growTree(int block) {
    int[][] members = new int[spaces.length][];
    Arrays.setAll(members, space -> members(space, block));
    double[] strongest = Vectors.filled(spaces.length, -1);
    for (int k = 1; k < spaces.length; k++) {
      int last = reached[k - 1];
      strongest[last] = Double.NaN;
      double[] row = elements.get(0)[block][members[last][0]];
      double best = -1;
      for (int space = 0; space < spaces.length; space++) {
        double strength = Vectors.norm(Vectors.gather(row, members[space]));
        if (strength > strongest[space]) {
          strongest[space] = strength;
          parent[space] = last;
        }
        if (strongest[space] > best) {
          best = strongest[space];
          reached[k] = space;
        }
      }
    }
  }

  private DMatrixRMaj coupling(int element, int to, int from, int block) {
    int[] rows = members(to, block);
    int[] columns = members(from, block);
    DMatrixRMaj part = new DMatrixRMaj(rows.length, columns.length);
    for (int p = 0; p < rows.length; p++) {
      double[] row = Vectors.gather(elements.get(element)[block][rows[p]], columns);
      System.arraycopy(row, 0, part.data, p * row.length, row.length);
    }
    return part;
  }

  /** A multiple of an orthogonal matrix, without that multiple. */
  private static DMatrixRMaj orthogonal(DMatrixRMaj multiple) {
    CommonOps_DDRM.scale(Math.sqrt(multiple.numRows) / Vectors.norm(multiple.data), multiple);
    return multiple;
  }

  /** For each eigenspace, the isometry to it from the first. */
  private DMatrixRMaj[] isometries(int block) {
    DMatrixRMaj[] to = new DMatrixRMaj[spaces.length];
    to[0] = CommonOps_DDRM.identity(members(0, block).length);
    for (int k = 1; k < spaces.length; k++) {
      int space = reached[k];
      to[space] =
          orthogonal(Dense.times(coupling(0, space, parent[space], block), to[parent[space]]));
    }
    return to;
  }

  /** The skew part of a coupling in those bases, less its parts along the known units. */
  private DMatrixRMaj unit(int[] loop, DMatrixRMaj[] to, List<DMatrixRMaj> known, int block) {
    DMatrixRMaj there = Dense.times(coupling(loop[0], loop[1], loop[2], block), to[loop[2]]);
    DMatrixRMaj skew = Dense.transposeTimes(to[loop[1]], there);
    Vectors.add(skew.data, -1, Dense.transpose(skew).data);
    for (DMatrixRMaj unit : known) {
      Vectors.add(skew.data, -Vectors.dot(unit.data, skew.data) / unit.numRows, unit.data);
    }
    return skew;
  }

  /** The tree's own couplings will do, in the elements that the tree was not grown from. */
  private void findLoops(int block) {
    DMatrixRMaj[] to = isometries(block);
    List<DMatrixRMaj> units = new ArrayList<>();
    while (units.size() + 1 < to[0].numRows) {
      int[] best = null;
      double largest = Irreducibles.COUPLING * Math.sqrt(to[0].numRows);
      for (int element = 1; element < elements.size(); element++) {
        for (int space = 1; space < spaces.length; space++) {
          int[] loop = {element, space, parent[space]};
          double size = Vectors.norm(unit(loop, to, units, block).data);
          best = size > largest ? loop : best;
          largest = Math.max(largest, size);
        }
      }
      if (best == null) {
        return;
      }
      loops.add(best);
      units.add(orthogonal(unit(best, to, units, block)));
    }
  }

  /**
   * Its irreducible subspaces, on all of which the algebra has the same matrices. A basis has a
   * vector in each eigenspace, and then their images under i, j and k in turn.
   */
  List<Copy> copies() {
    List<Copy> copies = new ArrayList<>();
    first.spaces.get(spaces[0]).keySet().forEach(block -> addCopies(block, copies));
    return copies;
  }

  private void addCopies(int block, List<Copy> copies) {
    if (spaces.length == 1) {
      for (int p : members(0, block)) {
        copies.add(new Copy(block, new double[][] {first.vectors[block][p]}));
      }
      return;
    }
    DMatrixRMaj[] to = isometries(block);
    List<DMatrixRMaj> units = new ArrayList<>();
    loops.forEach(loop -> units.add(orthogonal(unit(loop, to, units, block))));
    int dimension = to[0].numRows;
    List<double[]> taken = new ArrayList<>();
    // The commutant moves any unit vector of an eigenspace to any other, so each start will do.
    for (int p = 0; p < dimension; p++) {
      int from = taken.size();
      extend(taken, Vectors.scatter(new double[] {1}, new int[] {p}, dimension), 0.5 / dimension);
      // Unit by unit, so that the fourth vector is k u = -j i u, whatever sign a third unit has.
      for (int known = 1; known <= units.size(); known++) {
        for (int k = from; k < taken.size(); k++) {
          for (DMatrixRMaj unit : units.subList(0, known)) {
            double[] image = Dense.times(unit, new DMatrixRMaj(taken.get(k))).data;
            extend(taken, Vectors.scaled(k == from ? 1 : -1, image), Irreducibles.COUPLING);
          }
        }
      }
      if (taken.size() > from) {
        copies.add(copy(block, to, taken.subList(from, taken.size())));
      }
    }
  }

  /** Gram-Schmidt, twice: once loses orthogonality where the new direction is short. */
  private static void extend(List<double[]> basis, double[] vector, double leastSquare) {
    for (int round = 0; round < 2; round++) {
      basis.forEach(known -> Vectors.add(vector, -Vectors.dot(known, vector), known));
    }
    if (basis.size() < vector.length && Vectors.dot(vector, vector) > leastSquare) {
      basis.add(Vectors.scaled(1 / Vectors.norm(vector), vector));
    }
  }

  private Copy copy(int block, DMatrixRMaj[] to, List<double[]> starts) {
    double[][] eigenvectors = first.vectors[block];
    double[][] rows = new double[starts.size() * spaces.length][eigenvectors.length];
    for (int a = 0; a < rows.length; a++) {
      int space = a % spaces.length;
      double[] factors =
          Dense.times(to[space], new DMatrixRMaj(starts.get(a / spaces.length))).data;
      int[] members = members(space, block);
      for (int p = 0; p < members.length; p++) {
        Rows.addOne(rows[a], 0, rows[a].length, factors[p], eigenvectors[members[p]]);
      }
    }
    return new Copy(block, rows);
  }

  /** An irreducible subspace of one block. */
  static final class Copy {
    final int block;

    /** An orthonormal basis, as rows. */
    final double[][] rows;

    Copy(int block, double[][] rows) {
      this.block = block;
      this.rows = rows;
    }
  }
}
