package frlib4j.internal.ipm;

import frlib4j.internal.linalg.ColumnBuilder;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Triplets;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.Hermitian;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Sdp;
import frlib4j.model.Cone;
import java.util.Arrays;

/**
 * A problem in the method's coordinates: each block in its {@link Packing}, and no rotated cone.
 */
public final class Coordinates {
  public final ConeProduct cones;

  private final Sdp sdp;
  private final Layout layout;

  public Coordinates(Sdp sdp) {
    this.sdp = sdp;
    layout = sdp.layout;
    Cone cone = layout.cone;
    cones =
        new ConeProduct(
            cone.free(),
            cone.nonneg(),
            Indices.concat(cone.secondOrder(), cone.rotated()),
            cone.blocks(),
            Hermitian.blocks(sdp));
  }

  /**
   * The row in which a packing holds an index of its block. It interleaves the halves of R + iS.
   */
  private static int held(Packing packing, int index) {
    int half = packing.order / packing.step;
    return index % half * packing.step + index / half;
  }

  /** The equations, and then c, as rows. */
  public SparseMatrix rows() {
    Matrices data = sdp.data;
    int[] entry = Indices.positions(new int[0], cones.size);
    double[] weight = Vectors.filled(data.entries(), 1);
    for (int e = 0; e < data.entries(); e++) {
      int block = layout.block(data.row[e]);
      if (block < 0) {
        entry[data.row[e]] = e;
        continue;
      }
      PsdCone cone = cones.blocks.get(block);
      int i = held(cone.packing, data.row[e] - layout.first(block));
      int j = held(cone.packing, data.column[e] - layout.first(block));
      if (Math.max(i, j) % cone.packing.step == 0) {
        entry[cone.from + cone.packing.position(Math.max(i, j), Math.min(i, j))] = e;
        weight[e] = cone.packing.weight(i, j);
      }
    }
    ColumnBuilder columns = new ColumnBuilder(data.count(), data.values.nonzeros());
    for (int e : entry) {
      if (e >= 0) {
        columns.addColumn(data.values, e, weight[e]);
      }
      columns.endColumn();
    }
    return layout.cone.rotated().length == 0
        ? columns.build()
        : columns.build().times(rotation(), 0);
  }

  /** What scales of the indices make of each coordinate. */
  public double[] units(double[] index) {
    double[] units = new double[cones.size];
    for (int j = 0; j < layout.scalars; j++) {
      units[j] = index[j] * index[j];
    }
    for (int block = 0, at = layout.scalars; block < layout.blockCount(); block++) {
      Packing packing = cones.blocks.get(block).packing;
      int first = layout.first(block);
      for (int i = 0; i < packing.order; i += packing.step) {
        for (int j = 0; j <= i; j++) {
          units[at++] = index[first + i / packing.step] * index[first + j / packing.step];
        }
      }
    }
    return units;
  }

  /** A point in SeDuMi's layout. */
  public double[] toVector(double[] point) {
    double[] packed = layout.cone.rotated().length == 0 ? point : rotation().times(point);
    double[] x = Arrays.copyOf(Arrays.copyOf(packed, layout.scalars), layout.cone.variables());
    for (int block = 0, at = layout.scalars; block < layout.blockCount(); block++) {
      PsdCone cone = cones.blocks.get(block);
      int n = cone.packing.order;
      int[] held = new int[n];
      Arrays.setAll(held, i -> held(cone.packing, i));
      double[][] matrix = new double[n][n];
      cone.packing.unpack(packed, cone.from, matrix);
      for (int i : held) {
        for (int j : held) {
          x[at++] = matrix[i][j];
        }
      }
    }
    return x;
  }

  /** The reflection that swaps each rotated second-order cone with the plain one. */
  private SparseMatrix rotation() {
    int size = cones.size;
    double[] diagonal = Vectors.filled(size, 1);
    Triplets entries = new Triplets(size);
    int at = sdp.layout.firstRotated();
    for (int length : sdp.layout.cone.rotated()) {
      diagonal[at] = Math.sqrt(0.5);
      diagonal[at + 1] = -diagonal[at];
      entries.add(at, at + 1, diagonal[at]);
      entries.add(at + 1, at, diagonal[at]);
      at += length;
    }
    for (int i = 0; i < size; i++) {
      entries.add(i, i, diagonal[i]);
    }
    return entries.toMatrix(size, size);
  }
}
