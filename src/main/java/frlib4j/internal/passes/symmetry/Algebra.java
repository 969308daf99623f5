package frlib4j.internal.passes.symmetry;

import frlib4j.internal.linalg.ColumnBuilder;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.Product;
import frlib4j.internal.linalg.Rows;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.values.Numeric;
import frlib4j.internal.values.Struct;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The symmetric matrices of a *-algebra within some PSD blocks. Each of its simple parts is a small
 * block, with orthonormal bases Q of its copies. The small block W stands for the sum of all Q W Q'
 * over the root of their number. That map is an isometry, and keeps a matrix PSD, as does its
 * adjoint.
 */
public final class Algebra {
  /** The signs of the quaternions' table: the units a and b have the product a xor b. */
  private static final int[][] SIGNS = {
    {1, 1, 1, 1}, {1, -1, 1, -1}, {1, -1, -1, 1}, {1, 1, -1, -1}
  };

  /** For each part, the order of its real form. */
  public final int[] orders;

  /** For each part, 1, 2 or 4 for the reals, the complex numbers or the quaternions. */
  public final int[] fields;

  public final int[] copies;

  /** The columns of each part's copies in turn, over the indices of the layout. */
  public final SparseMatrix bases;

  private final Layout layout;

  /** For each block, all its basis vectors as rows, and the same as columns. */
  private final double[][][] rows;

  final double[][][] columns;

  /** For each block, the part of each copy in it, in the order of those vectors. */
  private final List<List<Integer>> partsIn = new ArrayList<>();

  private Algebra(Layout layout, int[] orders, int[] fields, int[] copies, SparseMatrix bases) {
    this.layout = layout;
    this.orders = orders;
    this.fields = fields;
    this.copies = copies;
    this.bases = bases;
    rows = zeros(layout.cone.blocks());
    columns = zeros(layout.cone.blocks());
    IntStream.range(0, rows.length).forEach(block -> partsIn.add(new ArrayList<>()));
    int[] filled = new int[rows.length];
    for (int part = 0, column = 0; part < orders.length; part++) {
      for (int copy = 0; copy < copies[part]; copy++) {
        Struct.requireFit(
            column + orders[part] <= bases.columns && bases.count(column) > 0, "bases");
        int block = layout.block(bases.index[bases.start[column]]);
        Struct.requireFit(
            block >= 0 && filled[block] + orders[part] <= rows[block].length, "bases");
        partsIn.get(block).add(part);
        for (int a = 0; a < orders[part]; a++) {
          take(column++, block, filled[block]++);
        }
      }
    }
  }

  private void take(int column, int block, int place) {
    for (int p = bases.start[column]; p < bases.start[column + 1]; p++) {
      Struct.requireFit(layout.block(bases.index[p]) == block, "bases");
      int i = bases.index[p] - layout.first(block);
      rows[block][place][i] = bases.value[p];
      columns[block][i][place] = bases.value[p];
    }
  }

  static double[][][] zeros(int[] orders) {
    double[][][] blocks = new double[orders.length][][];
    Arrays.setAll(blocks, block -> new double[orders[block]][orders[block]]);
    return blocks;
  }

  /** From each part's copies, and its field. */
  static Algebra of(Layout layout, List<List<SimplePart.Copy>> parts, int[] fields) {
    ColumnBuilder bases = new ColumnBuilder(layout.order);
    for (List<SimplePart.Copy> part : parts) {
      for (SimplePart.Copy copy : part) {
        for (double[] row : copy.rows) {
          for (int i = 0; i < row.length; i++) {
            bases.add(layout.first(copy.block) + i, row[i]);
          }
          bases.endColumn();
        }
      }
    }
    return new Algebra(
        layout,
        parts.stream().mapToInt(part -> part.get(0).rows.length).toArray(),
        fields,
        parts.stream().mapToInt(List::size).toArray(),
        bases.build());
  }

  static Algebra load(Struct stored, Layout layout) {
    int[] orders = stored.integers("blocks", layout.order, 0);
    int[] fields = stored.integers("fields", SIGNS.length, 0);
    int[] copies = stored.integers("copies", layout.order, 0);
    Struct.requireFit(
        fields.length == orders.length
            && copies.length == orders.length
            && IntStream.range(0, orders.length)
                .allMatch(
                    k ->
                        Integer.bitCount(fields[k]) == 1
                            && Math.min(orders[k], copies[k]) > 0
                            && orders[k] % fields[k] == 0),
        "fields");
    SparseMatrix bases =
        stored.matrix(
            "bases", layout.order, Math.min(layout.order, stored.numeric("bases").columns));
    return new Algebra(layout, orders, fields, copies, bases);
  }

  /** The algebra with only some of its parts. */
  Algebra select(int[] parts) {
    int[] first = new int[orders.length + 1];
    for (int part = 0; part < orders.length; part++) {
      first[part + 1] = first[part] + orders[part] * copies[part];
    }
    int[] kept =
        Arrays.stream(parts).flatMap(k -> IntStream.range(first[k], first[k + 1])).toArray();
    return new Algebra(
        layout,
        Indices.gather(orders, parts),
        Indices.gather(fields, parts),
        Indices.gather(copies, parts),
        bases.selectColumns(kept));
  }

  /**
   * The {@code bases}, and for each part its order in {@code blocks}, its entry of {@code fields},
   * and its {@code copies}.
   */
  Struct store() {
    return new Struct()
        .put("bases", Numeric.of(bases))
        .put("blocks", Numeric.row(orders, 0))
        .put("fields", Numeric.row(fields, 0))
        .put("copies", Numeric.row(copies, 0));
  }

  List<Integer> partsIn(int block) {
    return partsIn.get(block);
  }

  /** The blocks that some small ones stand for. Those are first moved into their fields. */
  double[][][] expand(double[][][] small) {
    IntStream.range(0, small.length).forEach(part -> fold(part, small[part]));
    double[][][] blocks = zeros(layout.cone.blocks());
    for (int block = 0; block < blocks.length; block++) {
      int n = blocks[block].length;
      double[][] half = new double[n][n];
      int from = 0;
      for (int part : partsIn.get(block)) {
        double[][] own = Arrays.copyOfRange(rows[block], from, from + orders[part]);
        for (double[] factors : small[part]) {
          double[] scaled = Vectors.scaled(1 / Math.sqrt(copies[part]), factors);
          Rows.addCombination(half[from++], n, scaled, own, own.length);
        }
      }
      Product.LOWER.into(blocks[block], columns[block], half);
      Rows.mirror(blocks[block]);
    }
    return blocks;
  }

  /**
   * Adds the adjoint's image of one block M to the lower triangles of the small ones.
   *
   * @param indices the rows of M that are not zero
   * @param product those rows of M times the block's {@link #columns}
   */
  void compress(int block, int[] indices, double[][] product, double[][][] small) {
    double[] sums = new double[rows[block].length];
    int from = 0;
    for (int part : partsIn.get(block)) {
      for (int a = 0; a < orders[part]; a++) {
        double[] factors = Vectors.gather(rows[block][from + a], indices);
        int k = 0;
        for (; k + 4 <= indices.length; k += 4) {
          Rows.addFour(sums, from, from + a + 1, product, k, factors, k);
        }
        for (; k < indices.length; k++) {
          Rows.addOne(sums, from, from + a + 1, factors[k], product[k]);
        }
        for (int b = 0; b <= a; b++) {
          small[part][a][b] += sums[from + b] / Math.sqrt(copies[part]);
          sums[from + b] = 0;
        }
      }
      from += orders[part];
    }
  }

  /**
   * Makes a small block, given by its lower triangle, the real form of a matrix over its field. It
   * is averaged with its images under the units, and the equal entries come out exactly equal.
   */
  void fold(int part, double[][] w) {
    Rows.mirror(w);
    int field = fields[part];
    int k = w.length / field;
    for (int i = 0; field > 1 && i < k; i++) {
      for (int j = 0; j <= i; j++) {
        for (int unit = 0; unit < field; unit++) {
          double sum = 0;
          for (int r = 0; r < field && (i != j || unit == 0); r++) {
            sum += SIGNS[unit][r] * w[(unit ^ r) * k + i][r * k + j] / field;
          }
          for (int r = 0; r < field; r++) {
            w[(unit ^ r) * k + i][r * k + j] = SIGNS[unit][r] * sum;
            w[r * k + j][(unit ^ r) * k + i] = SIGNS[unit][r] * sum;
          }
        }
      }
    }
  }
}
