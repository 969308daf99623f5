package frlib4j.internal.ipm;

import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.DenseLdl;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.IntList;
import frlib4j.internal.linalg.Ldl;
import frlib4j.internal.linalg.SparseLdl;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Work;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The linear system of an interior-point step, [-D, B'; B, A H A'], with the border B of {@link
 * ScalarSchur}. The Schur complement is formed strip by strip, straight into its factor.
 */
final class NormalEquations {
  /** A complement that one cone fills to this part of its order is as good as dense. */
  private static final double FULL = 0.7;

  /** Up to this order, an analysis of the pattern takes longer than it can save. */
  private static final int SMALL = 48;

  private static final double GROWTH = 10;

  /** Added to each pivot of the normal equations, relative to it, for dependent equations. */
  private static final double RELATIVE_REGULARISATION = 1e-14;

  /** How far that is raised, where pivots are lost. */
  private static final double MOST_REGULARISATION = 5e-12;

  /** About the multiplications of the dense kernel in whose time the matrix is formed. */
  final double assembly;

  private final int m;
  private final ConeProduct cones;
  private final Deadline deadline;

  /**
   * The place of each given equation, from the sparsest to the densest. All else is in this order.
   */
  private final int[] rank;

  private final ScalarSchur scalars;
  private final int border;
  private final BlockSchur[] blocks;

  /** For each strip, the blocks that it touches, each with its first and last equation there. */
  private final int[][] visits;

  private final Ldl factor;
  private final Strip[] strips = new Strip[Work.THREADS];
  private final double[] vector;
  private double balance = 1;
  private double regularisation = RELATIVE_REGULARISATION;

  NormalEquations(SparseMatrix a, ConeProduct cones, Deadline deadline) {
    m = a.rows;
    this.cones = cones;
    this.deadline = deadline;
    SparseMatrix scalarColumns = a.selectColumns(Indices.range(cones.scalars));
    int[] lengths = scalarColumns.rowCounts();
    Terms[] terms = new Terms[cones.blocks.size()];
    int[] local = Indices.positions(new int[0], m);
    int clique = 0;
    double work = 0;
    for (int k = 0; k < terms.length; k++) {
      deadline.check();
      terms[k] = Frame.of(Terms.of(a, cones.blocks.get(k), local));
      for (int e = 0; e < terms[k].equations.length; e++) {
        lengths[terms[k].equations[e]] += terms[k].values.count(e);
      }
      clique = Math.max(clique, terms[k].equations.length);
      work += terms[k].work();
    }
    // Each entry of the matrix is formed from the denser of its two equations, and read at the
    // sparser one's nonzeros. So a dense equation is multiplied out once, and never read.
    int[] order = Indices.sortBy(Indices.range(m), lengths, a.columns + 1);
    rank = Indices.positions(order, m);
    blocks = new BlockSchur[terms.length];
    Arrays.setAll(blocks, k -> new BlockSchur(terms[k].renumbered(rank, m)));
    SparseMatrix sorted =
        Arrays.equals(order, Indices.range(m))
            ? scalarColumns
            : scalarColumns.transpose().selectColumns(order).transpose();
    scalars = new ScalarSchur(sorted, cones, clique >= FULL * m);
    border = scalars.border.length;
    assembly = work + scalars.work;
    visits = visits();
    factor = cheaperFactor(clique);
    vector = new double[border + m];
  }

  private int[][] visits() {
    IntList[] lists = new IntList[(m + Strip.HEIGHT - 1) / Strip.HEIGHT];
    Arrays.setAll(lists, s -> new IntList());
    for (int k = 0; k < blocks.length; k++) {
      int[] equations = blocks[k].equations;
      for (int e = 0; e < equations.length; ) {
        int strip = equations[e] / Strip.HEIGHT;
        lists[strip].add(k);
        lists[strip].add(e);
        while (e < equations.length && equations[e] / Strip.HEIGHT == strip) {
          e++;
        }
        lists[strip].add(e);
      }
    }
    int[][] result = new int[lists.length][];
    Arrays.setAll(result, s -> lists[s].toArray());
    return result;
  }

  private Ldl cheaperFactor(int largestBlock) {
    int clique = largestBlock;
    for (int j : Indices.without(scalars.columns.columns, scalars.border)) {
      clique = Math.max(clique, scalars.columns.count(j));
    }
    Ldl dense = new DenseLdl(border + m, deadline);
    if (clique >= FULL * (border + m) || border + m <= SMALL) {
      return dense;
    }
    Ldl sparse = new SparseLdl(pattern(), deadline);
    // With its pattern, a sparse factor that is nearly full takes the more memory.
    double margin = sparse.bytes() > dense.bytes() ? 2 : 1;
    return margin * sparse.operations() < dense.operations() ? sparse : dense;
  }

  /** Column i is row i of the lower triangle. Two equations are adjacent if they share a cone. */
  private SparseMatrix pattern() {
    int[] start = Arrays.copyOf(Indices.range(border + 1), border + m + 1);
    IntList index = new IntList();
    Arrays.stream(Indices.range(border)).forEach(index::add);
    int[] seenBy = Indices.positions(new int[0], m);
    SparseMatrix columns = scalars.columns;
    for (int i = 0; i < m; i++) {
      deadline.check();
      for (int k : scalars.borderOf(i)) {
        index.add(k);
      }
      for (int q = scalars.inside.start[i]; q < scalars.inside.start[i + 1]; q++) {
        mark(columns.index, columns.start[scalars.inside.index[q]], i, seenBy, index);
      }
      int[] visit = visits[i / Strip.HEIGHT];
      for (int t = 0; t < visit.length; t += 3) {
        int[] equations = blocks[visit[t]].equations;
        if (Arrays.binarySearch(equations, visit[t + 1], visit[t + 2], i) >= 0) {
          mark(equations, 0, i, seenBy, index);
        }
      }
      index.add(border + i);
      start[border + i + 1] = index.size();
    }
    return new SparseMatrix(border + m, border + m, start, index.toArray(), new double[0]);
  }

  /** Lists a clique's members before equation i, which is one of them. */
  private void mark(int[] members, int from, int i, int[] seenBy, IntList index) {
    for (int p = from; members[p] < i; p++) {
      if (seenBy[members[p]] != i) {
        seenBy[members[p]] = i;
        index.add(border + members[p]);
      }
    }
  }

  double factorOperations() {
    return factor.operations();
  }

  double factorBytes() {
    return factor.bytes();
  }

  /**
   * Forms and factors the matrix for the cones' current H.
   *
   * @param size how many times larger x is than s. Towards a ray that grows or falls without bound,
   *     and H with it, so the free variables' regularisation must follow
   */
  void factor(double size) {
    balance = size;
    scalars.prepare(balance);
    for (int k = 0; k < blocks.length; k++) {
      BlockScaling scaling = cones.blocks.get(k).scaling();
      blocks[k].prepare(scaling.left(), scaling.right());
    }
    form();
    // A lost pivot spoils all later ones. A slightly larger diagonal gives a stable factor instead,
    // whose error the Newton system's refinement removes.
    while (!factor.factor() && regularisation < MOST_REGULARISATION) {
      regularisation *= GROWTH;
      form();
    }
  }

  /**
   * For a linear program: whether the matrix is still definite with a part of its diagonal gone.
   */
  boolean bearsLowering(double part) {
    regularisation = -part;
    scalars.prepare(balance);
    form();
    return factor.factor();
  }

  private void form() {
    factor.clear();
    Arrays.fill(vector, 0);
    for (int k = 0; k < border; k++) {
      vector[k] = scalars.borderDiagonal(k);
      factor.takeRow(k, vector);
    }
    // The longest rows go first, so that the cores finish together.
    AtomicInteger left = new AtomicInteger(visits.length);
    Work.each(
        strips.length,
        assembly,
        thread -> {
          for (int s = left.decrementAndGet(); s >= 0; s = left.decrementAndGet()) {
            deadline.check();
            strips[thread] =
                strips[thread] == null ? new Strip(border + m, border) : strips[thread];
            form(s, strips[thread]);
          }
        });
  }

  private void form(int s, Strip strip) {
    strip.first = s * Strip.HEIGHT;
    strip.last = Math.min(m, strip.first + Strip.HEIGHT);
    scalars.addRows(strip);
    for (int t = 0; t < visits[s].length; t += 3) {
      blocks[visits[s][t]].addRows(visits[s][t + 1], visits[s][t + 2], strip);
    }
    for (int i = strip.first; i < strip.last; i++) {
      double[] row = strip.rows[i - strip.first];
      double diagonal = row[border + i];
      row[border + i] +=
          regularisation * diagonal
              + (scalars.touchesFree(i) || (diagonal == 0 && regularisation > 0)
                  ? balance * Tolerance.REGULARISATION
                  : 0);
      factor.takeRow(border + i, row);
    }
  }

  /** Writes dy and then the free dx, for a right-hand side of A H A' dy + F dx, and then F' dy. */
  void solve(double[] rhs, double[] solution) {
    Arrays.fill(vector, 0, border, 0);
    System.arraycopy(rhs, m, vector, 0, cones.free);
    for (int i = 0; i < m; i++) {
      vector[border + rank[i]] = rhs[i];
    }
    factor.solve(vector);
    for (int i = 0; i < m; i++) {
      solution[i] = vector[border + rank[i]];
    }
    System.arraycopy(vector, 0, solution, m, cones.free);
  }
}
