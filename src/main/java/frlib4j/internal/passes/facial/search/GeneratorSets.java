package frlib4j.internal.passes.facial.search;

import frlib4j.internal.face.Face;
import frlib4j.internal.ipm.Svec;
import frlib4j.internal.linalg.ColumnBuilder;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Elimination;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Matrices;
import frlib4j.model.Approximation;
import frlib4j.model.FrlibException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The generators of the approximations that are wider than dd. */
final class GeneratorSets {
  /** The most coordinates of all generators together, which bounds the memory. */
  private static final double MAX_COORDINATES = 5e6;

  /** The predicted speed of a search, apart from its linear systems. */
  private static final double COORDINATES_PER_SECOND = 1e4;

  private GeneratorSets() {}

  static Generators of(Approximation approximation, SearchSpace space, Deadline deadline) {
    if (approximation.matrixCount() > 0) {
      return given(approximation, space, deadline);
    }
    Matrices data = space.problem.data;
    if (approximation.width() == 2) {
      space.prune();
    }
    Matrices pairs = data.select(space::isPair);
    List<int[]> subsets = new ArrayList<>();
    if (approximation.width() == 2) {
      afford(pairs.entries(), 3.0 * pairs.entries(), deadline);
      for (int e = 0; e < pairs.entries(); e++) {
        subsets.add(new int[] {pairs.row[e], pairs.column[e]});
      }
    } else {
      // Entries between the components of the data's pattern can be zero.
      addSubsets(pairs.components(), approximation.width(), subsets, deadline);
    }
    boolean[] covered = new boolean[data.order];
    List<SparseMatrix> blocks = new ArrayList<>();
    for (int[] subset : subsets) {
      blocks.add(SparseMatrix.selection(subset, data.order));
      for (int i : subset) {
        covered[i] = true;
      }
    }
    return new Generators(
        SparseMatrix.selection(
            Indices.where(data.order, i -> space.candidate[i] && !covered[i]), data.order),
        blocks);
  }

  /** One block for each connected part of a matrix. */
  static Generators wholeBlocks(Matrices pattern, Deadline deadline) {
    List<int[]> subsets = new ArrayList<>();
    addSubsets(pattern.components(), Integer.MAX_VALUE, subsets, deadline);
    return new Generators(
        SparseMatrix.zero(pattern.order, 0),
        subsets.stream()
            .map(subset -> SparseMatrix.selection(subset, pattern.order))
            .collect(Collectors.toList()));
  }

  private static void afford(double blocks, double coordinates, Deadline deadline) {
    String size =
        String.format(Locale.ROOT, "%.0f PSD blocks with %.0f variables", blocks, coordinates);
    double seconds =
        coordinates > MAX_COORDINATES
            ? Double.POSITIVE_INFINITY
            : coordinates / COORDINATES_PER_SECOND;
    ConicSearch.admit(seconds, size, deadline);
    deadline.spend(seconds);
  }

  private static void addSubsets(
      List<int[]> components, int width, List<int[]> subsets, Deadline deadline) {
    double count = 0;
    double coordinates = 0;
    for (int[] component : components) {
      int k = Math.min(width, component.length);
      double ways = 1;
      for (int i = 0; i < Math.min(k, component.length - k); i++) {
        ways = ways * (component.length - i) / (i + 1);
      }
      count += ways;
      coordinates += ways * Svec.size(k);
    }
    afford(count, coordinates, deadline);
    for (int[] component : components) {
      int[] chosen = Indices.range(Math.min(width, component.length));
      for (int moved = 0; moved >= 0; ) {
        subsets.add(Indices.gather(component, chosen));
        moved = chosen.length - 1;
        while (moved >= 0 && chosen[moved] == component.length - chosen.length + moved) {
          moved--;
        }
        for (int i = chosen.length - 1; moved >= 0 && i >= moved; i--) {
          chosen[i] = chosen[moved] + 1 + i - moved;
        }
      }
    }
  }

  /** Refuses a caller's matrix that fits no block. */
  static void validate(Approximation approximation, Layout layout) {
    for (int k = 0; k < approximation.matrixCount(); k++) {
      if (blocksOf(approximation, k, layout).length == 0) {
        throw new FrlibException(
            "matrix "
                + (k + 1)
                + " of W has "
                + approximation.matrix(k).length
                + " rows, which is not the order of "
                + (approximation.block(k) < 0
                    ? "any PSD block"
                    : "PSD block " + (approximation.block(k) + 1)));
      }
    }
  }

  private static int[] blocksOf(Approximation approximation, int k, Layout layout) {
    int rows = approximation.matrix(k).length;
    return Indices.where(
        layout.blockCount(),
        block ->
            layout.size(block) == rows
                && (approximation.block(k) < 0 || approximation.block(k) == block));
  }

  private static Generators given(
      Approximation approximation, SearchSpace space, Deadline deadline) {
    Face face = space.problem.face;
    int order = face.layout.order;
    ColumnBuilder rays = new ColumnBuilder(order);
    for (int i : Indices.where(face.layout.scalars, face::isOpen)) {
      rays.add(i, 1);
      rays.endColumn();
    }
    List<SparseMatrix> blocks = new ArrayList<>();
    double products = 0;
    for (int k = 0; k < approximation.matrixCount(); k++) {
      for (int block : blocksOf(approximation, k, face.layout)) {
        SparseMatrix w = onFace(approximation.matrix(k), face, block);
        products += w.nonzeros() * (w.nonzeros() + 1.0) / 2;
        if (w.columns == 1) {
          rays.addColumn(w, 0, 1);
          rays.endColumn();
        } else if (w.columns > 1) {
          blocks.add(w);
        }
      }
    }
    afford(blocks.size(), products, deadline);
    return new Generators(rays.build(), blocks);
  }

  /** Independent columns of U'W. */
  private static SparseMatrix onFace(double[][] w, Face face, int block) {
    ColumnBuilder columns = new ColumnBuilder(face.layout.order);
    for (int j = 0; j < w[0].length; j++) {
      for (int i = 0; i < w.length; i++) {
        columns.add(face.layout.first(block) + i, w[i][j]);
      }
      columns.endColumn();
    }
    SparseMatrix moved = face.rows.times(columns.build(), face.tolerance.cancellation);
    Elimination elimination = Elimination.homogeneous(moved, face.tolerance, Deadline.NEVER);
    return moved.selectColumns(Indices.where(moved.columns, elimination::isIndependent));
  }
}
