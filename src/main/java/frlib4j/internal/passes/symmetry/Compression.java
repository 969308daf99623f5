package frlib4j.internal.passes.symmetry;

import frlib4j.internal.ipm.Independence;
import frlib4j.internal.linalg.ColumnBuilder;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.IntList;
import frlib4j.internal.linalg.Rows;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Sdp;
import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A problem's matrices as the small blocks of an {@link Algebra} see them, and their rank there.
 */
final class Compression {
  /** An entry below this part of its matrix's largest is zero. Stored reductions rely on it. */
  private static final double NOISE = 1e-12;

  /** What an equation keeps of its length beside the others, if it is independent; and if not. */
  private static final double INDEPENDENT = 1e-5;

  private static final double DEPENDENT = 1e-8;

  private final Matrices data;
  private final Layout old;
  private final Layout now;
  private final Algebra algebra;
  private final SparseMatrix equations;
  private final double[][][] small;
  private final ColumnBuilder images;

  private Compression(Sdp sdp, Algebra algebra) {
    this.algebra = algebra;
    data = sdp.data;
    old = sdp.layout;
    now = old.with(old.cone.free(), old.cone.nonneg(), algebra.orders);
    equations = data.values.transpose();
    small = Algebra.zeros(algebra.orders);
    images = new ColumnBuilder(now.places());
  }

  /** The problem in the small blocks, with all its equations. */
  static Sdp of(Sdp sdp, Algebra algebra, Deadline deadline) {
    Compression compression = new Compression(sdp, algebra);
    for (int k = 0; k <= sdp.equations(); k++) {
      compression.add(k, deadline);
    }
    Layout now = compression.now;
    return new Sdp(now, now.everyPlace().with(compression.images.build().transpose()), sdp.b);
  }

  private void add(int k, Deadline deadline) {
    int p = equations.start[k];
    int end = equations.start[k + 1];
    for (; p < end && data.row[equations.index[p]] < old.scalars; p++) {
      images.add(data.row[equations.index[p]], equations.value[p]);
    }
    double largest = 0;
    SortedSet<Integer> parts = new TreeSet<>();
    while (p < end) {
      int block = old.block(data.row[equations.index[p]]);
      int from = p;
      for (; p < end && data.row[equations.index[p]] < old.first(block + 1); p++) {
        largest = Math.max(largest, Math.abs(equations.value[p]));
      }
      addBlock(block, from, p, deadline);
      parts.addAll(algebra.partsIn(block));
    }
    for (int part : parts) {
      algebra.fold(part, small[part]);
      int place = now.place(now.first(part), now.first(part));
      for (int a = 0; a < small[part].length; a++) {
        for (int b = 0; b <= a; b++, place++) {
          images.add(place, Math.abs(small[part][a][b]) > NOISE * largest ? small[part][a][b] : 0);
        }
        Arrays.fill(small[part][a], 0);
      }
    }
    images.endColumn();
    deadline.requireRoom(images.build().nonzeros() - data.values.nonzeros());
  }

  /** Multiplies one block of an equation by the bases, at the cost of its nonzeros. */
  private void addBlock(int block, int from, int to, Deadline deadline) {
    int n = old.size(block);
    double[][] basis = algebra.columns[block];
    double[][] product = new double[n][0];
    for (int p = from; p < to; p++) {
      int i = data.row[equations.index[p]] - old.first(block);
      int j = data.column[equations.index[p]] - old.first(block);
      product[i] = product[i].length > 0 ? product[i] : new double[n];
      product[j] = product[j].length > 0 ? product[j] : new double[n];
      Rows.addOne(product[i], 0, n, equations.value[p], basis[j]);
      Rows.addOne(product[j], 0, i == j ? 0 : n, equations.value[p], basis[i]);
    }
    int[] rows = Indices.where(n, i -> product[i].length > 0);
    double places =
        algebra.partsIn(block).stream().mapToDouble(part -> Math.pow(small[part].length, 2)).sum();
    deadline.spend(
        (2.0 * (to - from) * n + (rows.length + 20) * places) / Closure.PRODUCTS_PER_SECOND);
    double[][] used = new double[rows.length][];
    Arrays.setAll(used, r -> product[rows[r]]);
    algebra.compress(block, rows, used, small);
  }

  /**
   * The equations that are independent in the small blocks, by Gram-Schmidt with pivoting. Null
   * where no clear gap parts them from the others.
   */
  static int @Nullable [] independent(Sdp before, Sdp compressed, Deadline deadline) {
    int m = before.equations();
    double[] sizes = Arrays.copyOf(before.data.values.rowMaxima(), m);
    SparseMatrix a = compressed.data.values.selectRows(Indices.range(m));
    double[] left = a.rowMaxima();
    if (Indices.where(m, k -> !(left[k] > INDEPENDENT * sizes[k])).length == 0
        && Independence.isClear(a, deadline)) {
      return Indices.range(m);
    }
    deadline.requireRoom((double) m * a.columns);
    SparseMatrix columns = a.transpose();
    double[][] rows = new double[m][];
    Arrays.setAll(
        rows, k -> Vectors.scaled(1 / Vectors.powerOfTwo(sizes[k]), columns.denseColumn(k)));
    IntList kept = new IntList();
    for (int[] open = Indices.range(m); ; ) {
      Arrays.stream(open).forEach(k -> left[k] = Math.sqrt(Rows.dot(rows[k], rows[k], a.columns)));
      open = Arrays.stream(open).filter(k -> left[k] > DEPENDENT).toArray();
      if (open.length == 0) {
        kept.sort();
        return kept.toArray();
      }
      int pivot = Arrays.stream(open).reduce((k, l) -> left[l] > left[k] ? l : k).orElse(0);
      if (left[pivot] < INDEPENDENT) {
        return null;
      }
      deadline.spend(6.0 * open.length * a.columns / Closure.PRODUCTS_PER_SECOND);
      kept.add(pivot);
      double[] unit = Vectors.scaled(1 / left[pivot], rows[pivot]);
      for (int k : open) {
        Rows.addOne(rows[k], 0, a.columns, -Rows.dot(unit, rows[k], a.columns), unit);
      }
    }
  }
}
