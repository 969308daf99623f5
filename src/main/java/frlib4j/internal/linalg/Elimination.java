package frlib4j.internal.linalg;

import java.util.Arrays;

/**
 * Sparse Gaussian elimination of linear equations, for their rank, a solution and the null space.
 *
 * <p>Equations with a variable of their own go first, and cause no fill. The others follow from the
 * shortest to the longest, and each is reduced against the pivots before it, so that a dense
 * equation costs its length and never spreads. One that fills is put off, as in a minimum-degree
 * order; on a mesh that leaves it to the separators. Scaling an equation changes no decision.
 */
public final class Elimination {
  /** A pivot is at least this fraction of the largest entry in its equation. */
  private static final double THRESHOLD = 0.1;

  /** An equation that gains more entries than this waits for the next round, which allows twice. */
  private static final int FIRST_FILL = 128;

  /** The variables for each entry of an equation that is still sparse. */
  private static final int SPARSE = 16;

  /** The predicted speed, in terms that are added to a sum. */
  public static final double TERMS_PER_SECOND = 1e8;

  private final Deadline deadline;
  private final SparseMatrix equations;
  private final double[] rhs;
  private final double[] sizes;
  private final Tolerance tolerance;
  private final ColumnBuilder reduced;
  private final Accumulator work;
  private final IntHeap pending = new IntHeap();
  private final int[] uses;
  private final int[] stepOfVariable;
  private final boolean[] independent;

  // For each step, which is a column of the reduced equations:
  private final int[] pivot;
  private final double[] reducedRhs;
  private final double[] rhsSize;

  private int rank;

  /** The work on the equation at hand. */
  private long terms;

  private double weakest = 1;
  private final double[] contradiction;

  /**
   * Eliminates.
   *
   * @param equations one column for each equation, one row for each variable
   */
  public static Elimination of(
      SparseMatrix equations, double[] rhs, Tolerance tolerance, Deadline deadline) {
    return of(equations, rhs, rhs, tolerance, deadline);
  }

  /** Eliminates equations whose right-hand sides are sums of terms with the given sizes. */
  public static Elimination of(
      SparseMatrix equations,
      double[] rhs,
      double[] sizes,
      Tolerance tolerance,
      Deadline deadline) {
    Elimination elimination = new Elimination(equations, rhs, sizes, tolerance, deadline);
    elimination.run();
    return elimination;
  }

  private Elimination(
      SparseMatrix equations,
      double[] rhs,
      double[] sizes,
      Tolerance tolerance,
      Deadline deadline) {
    this.deadline = deadline;
    this.sizes = sizes;
    contradiction = new double[equations.columns];
    this.equations = equations;
    this.rhs = rhs;
    this.tolerance = tolerance;
    reduced = new ColumnBuilder(equations.rows, equations.nonzeros());
    work = new Accumulator(equations.rows);
    uses = equations.rowCounts();
    stepOfVariable = Indices.positions(new int[0], equations.rows);
    independent = new boolean[equations.columns];
    pivot = new int[Math.min(equations.rows, equations.columns)];
    reducedRhs = new double[pivot.length];
    rhsSize = new double[pivot.length];
  }

  private void run() {
    takeEquationsWithOwnVariable();
    int[] length = new int[equations.columns];
    Arrays.setAll(length, equations::count);
    int[] rest = Indices.where(equations.columns, k -> !independent[k]);
    // Where that much fill is a good part of all variables, no order keeps the factor sparse.
    long first = equations.rows < SPARSE * FIRST_FILL ? equations.rows : FIRST_FILL;
    for (long most = first; rest.length > 0; most *= 2) {
      IntList filled = new IntList();
      for (int k : Indices.sortBy(rest, length, equations.rows + 1)) {
        if (length[k] - equations.count(k) <= most) {
          length[k] = reduce(k, equations.count(k) + most);
        }
        if (length[k] - equations.count(k) > most) {
          filled.add(k);
        }
        deadline.spend(terms / TERMS_PER_SECOND);
        terms = 0;
      }
      rest = filled.toArray();
    }
  }

  /** Eliminates equations whose right-hand sides are zero. */
  public static Elimination homogeneous(
      SparseMatrix equations, Tolerance tolerance, Deadline deadline) {
    return of(equations, new double[equations.columns], tolerance, deadline);
  }

  public int rank() {
    return rank;
  }

  /** How much of the rank a coarser tolerance lacks: that part may be rounding error. */
  public int doubtfulRank(Tolerance coarse, Deadline deadline) {
    return work.closest() > coarse.rank
        ? 0
        : Math.max(0, rank - homogeneous(equations, coarse, deadline).rank);
  }

  /**
   * The least part of its largest entry that an independent equation kept. It depends on the
   * variables' scales.
   */
  public double weakestEquation() {
    return weakest;
  }

  /** Whether the equation belongs to the chosen maximal independent set. */
  public boolean isIndependent(int equation) {
    return independent[equation];
  }

  /** The most by which a dependent equation contradicts the others, relative to the terms. */
  public double contradiction() {
    return Vectors.maxAbs(contradiction);
  }

  /** The same at a coarser tolerance, where no pivot is what is left of nearly equal equations. */
  public double contradiction(Tolerance coarse, Deadline deadline) {
    return (work.closest() > coarse.rank ? this : of(equations, rhs, sizes, coarse, deadline))
        .contradiction();
  }

  /** The variables that are no pivot, ascending. */
  public int[] freeVariables() {
    return Indices.where(equations.rows, v -> stepOfVariable[v] < 0);
  }

  /** Overwrites the pivot variables in {@code z} so that the independent equations hold. */
  public void complete(double[] z) {
    SparseMatrix u = reduced.build();
    for (int step = rank - 1; step >= 0; step--) {
      z[pivot[step]] = 0;
      double rest = reducedRhs[step] - u.dot(step, z);
      if (Math.abs(rest)
          > (tolerance == Tolerance.TIGHT ? Tolerance.ROUNDING : tolerance.residual / 2)
              * (Math.abs(reducedRhs[step]) + u.dotSize(step, z))) {
        z[pivot[step]] = rest / u.get(pivot[step], step);
      }
    }
  }

  /** The solution whose free variables are zero. */
  public double[] solution() {
    double[] z = new double[equations.rows];
    complete(z);
    return z;
  }

  /** A basis of the null space, one vector in each row, with a 1 at one of the free variables. */
  public SparseMatrix nullSpace() {
    return nullSpace(deadline);
  }

  /** The same within another allowance, as the basis can fill where the elimination did not. */
  public SparseMatrix nullSpace(Deadline until) {
    SparseMatrix u = reduced.build();
    int[] free = freeVariables();
    int[] columnOf = Indices.positions(free, equations.rows);
    ColumnBuilder basis = new ColumnBuilder(free.length, free.length);
    for (int k = 0; k < free.length; k++) {
      basis.add(k, 1);
      basis.endColumn();
    }
    Accumulator sum = new Accumulator(free.length);
    for (int step = rank - 1; step >= 0; step--) {
      SparseMatrix known = basis.build();
      until.requireRoom(known.nonzeros() - equations.rows);
      double divisor = -u.get(pivot[step], step);
      for (int p = u.start[step]; p < u.start[step + 1]; p++) {
        if (u.index[p] != pivot[step]) {
          until.spend(known.count(columnOf[u.index[p]]) / TERMS_PER_SECOND);
          sum.addColumn(known, columnOf[u.index[p]], u.value[p] / divisor);
        }
      }
      sum.moveTo(basis, tolerance.residual);
      columnOf[pivot[step]] = basis.endColumn();
    }
    return basis.build().selectColumns(columnOf);
  }

  private void takeEquationsWithOwnVariable() {
    // Once a variable is left in one equation, the exclusive or of its equations is that one.
    int[] owner = new int[equations.rows];
    double[] largest = new double[equations.columns];
    for (int k = 0; k < equations.columns; k++) {
      for (int p = equations.start[k]; p < equations.start[k + 1]; p++) {
        owner[equations.index[p]] ^= k;
        largest[k] = Math.max(largest[k], Math.abs(equations.value[p]));
      }
    }
    IntList single = new IntList();
    for (int v = 0; v < equations.rows; v++) {
      if (uses[v] == 1) {
        single.add(v);
      }
    }
    while (!single.isEmpty()) {
      int variable = single.pop();
      int k = owner[variable];
      if (uses[variable] != 1 || Math.abs(equations.get(variable, k)) < THRESHOLD * largest[k]) {
        continue;
      }
      reduced.addColumn(equations, k, 1);
      reduced.endColumn();
      record(k, variable, rhs[k], Math.abs(sizes[k]));
      for (int p = equations.start[k]; p < equations.start[k + 1]; p++) {
        owner[equations.index[p]] ^= k;
        if (--uses[equations.index[p]] == 1) {
          single.add(equations.index[p]);
        }
      }
    }
  }

  /** Returns the equation's length without the pivots. It is taken unless that is too long. */
  private int reduce(int equation, long longest) {
    SparseMatrix u = reduced.build();
    deadline.requireRoom(u.nonzeros() - equations.nonzeros());
    double right = rhs[equation];
    double rightSize = Math.abs(sizes[equation]);
    accumulate(equations, equation, 1);
    while (!pending.isEmpty()) {
      int step = pending.pop();
      double factor = work.get(pivot[step], tolerance.rank) / u.get(pivot[step], step);
      if (factor != 0) {
        accumulate(u, step, -factor);
        right -= factor * reducedRhs[step];
        rightSize = Math.max(rightSize, Math.abs(factor) * rhsSize[step]);
      }
      work.cancel(pivot[step]);
    }
    work.moveTo(reduced, tolerance.rank);
    int length = reduced.columnLength();
    if (length > longest) {
      reduced.clearColumn();
    } else {
      take(equation, right, rightSize);
    }
    return length;
  }

  /** Takes the equation whose remainder is the open column. */
  private void take(int equation, double right, double rightSize) {
    for (int p = equations.start[equation]; p < equations.start[equation + 1]; p++) {
      uses[equations.index[p]]--;
    }
    if (reduced.isColumnEmpty()) {
      contradiction[equation] =
          Math.abs(right) <= 10 * tolerance.rank * rightSize ? 0 : Math.abs(right) / rightSize;
      return;
    }
    reduced.endColumn();
    SparseMatrix u = reduced.build();
    weakest = Math.min(weakest, u.columnMaximum(rank) / equations.columnMaximum(equation));
    int variable = choosePivot(u, rank);
    // Each later equation that holds the pivot will inherit this equation's other variables.
    for (int p = u.start[rank]; p < u.start[rank + 1]; p++) {
      if (u.index[p] != variable) {
        uses[u.index[p]] = Math.min(equations.columns, uses[u.index[p]] + uses[variable]);
      }
    }
    record(
        equation,
        variable,
        Math.abs(right) <= tolerance.cancellation * rightSize ? 0 : right,
        rightSize);
  }

  private void accumulate(SparseMatrix source, int column, double factor) {
    terms += source.count(column);
    for (int p = source.start[column]; p < source.start[column + 1]; p++) {
      int variable = source.index[p];
      if (work.add(variable, factor * source.value[p]) && stepOfVariable[variable] >= 0) {
        pending.push(stepOfVariable[variable]);
      }
    }
  }

  /** Of the entries that are large enough, the one that the fewest later equations hold. */
  private int choosePivot(SparseMatrix u, int step) {
    int best = u.start[step];
    for (int p = best; p < u.start[step + 1]; p++) {
      if (Math.abs(u.value[p]) > Math.abs(u.value[best])) {
        best = p;
      }
    }
    double least = THRESHOLD * Math.abs(u.value[best]);
    for (int p = u.start[step]; p < u.start[step + 1]; p++) {
      if (Math.abs(u.value[p]) >= least && 2 * uses[u.index[p]] < uses[u.index[best]]) {
        best = p;
      }
    }
    return u.index[best];
  }

  private void record(int equation, int variable, double right, double rightSize) {
    independent[equation] = true;
    stepOfVariable[variable] = rank;
    pivot[rank] = variable;
    reducedRhs[rank] = right;
    rhsSize[rank++] = rightSize;
  }
}
