package frlib4j.internal.passes.equations;

import frlib4j.internal.linalg.ColumnBuilder;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Elimination;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Sdp;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Gaussian elimination of free variables, in rounds. A pivot solves one equation for one variable,
 * and takes that variable out of the other equations and the objective. The cheapest pivots come
 * first, so that a caller can stop after any round, before the fill outgrows the gain.
 *
 * <p>The pivots of a round do not touch each other's columns. So a round is one sparse product with
 * a matrix of row operations. Only the free columns and those operations are kept up to date.
 */
final class FreePivots {
  /** A pivot is at least this part of its column's largest entry, in equations of one scale. */
  private static final double THRESHOLD = 0.1;

  /** A round takes pivots up to this many times the least fill, and a few entries more. */
  private static final int SPREAD = 4;

  private final Tolerance tolerance;
  private final int equations;
  private final int entries;

  /** The reciprocal of each equation's largest entry. */
  private final double[] scale;

  /** Each free variable's largest scaled entry at the start. */
  private final double[] firstSize;

  /** A bound on each equation's entries outside the free columns. */
  private final double[] length;

  private final boolean[] isPivot;

  /** The free variables' columns, with the cost in the last row. */
  private SparseMatrix columns;

  /** Row i holds the combination of the given equations that equation i, or the cost, now is. */
  private SparseMatrix operations;

  FreePivots(Sdp sdp, Tolerance tolerance) {
    this.tolerance = tolerance;
    equations = sdp.equations();
    entries = sdp.data.entries();
    Matrices free = FreeColumns.of(sdp);
    columns =
        free.values.times(SparseMatrix.selection(free.row, sdp.layout.cone.free()).transpose(), 0);
    operations = SparseMatrix.identity(equations + 1);
    scale = Vectors.reciprocals(sdp.data.values.rowMaxima());
    firstSize = new double[columns.columns];
    Arrays.setAll(firstSize, this::largest);
    int[] all = sdp.data.values.rowCounts();
    int[] own = columns.rowCounts();
    length = new double[equations + 1];
    Arrays.setAll(length, i -> all[i] - own[i]);
    isPivot = new boolean[equations];
  }

  /** Where the elimination stands after a round. */
  static final class Stage {
    /** N, with a row for each equation that is left. */
    final SparseMatrix directions;

    final double[] y0;

    /** The free variables that no equation holds any more, nor the objective. */
    final int[] gone;

    Stage(SparseMatrix directions, double[] y0, int[] gone) {
      this.directions = directions;
      this.y0 = y0;
      this.gone = gone;
    }
  }

  Stage stage() {
    SparseMatrix ofEquations = operations.selectColumns(Indices.range(equations));
    double[] y0 = new double[equations];
    Arrays.setAll(y0, k -> 0 - ofEquations.get(equations, k));
    return new Stage(
        ofEquations.selectRows(Indices.where(equations, i -> !isPivot[i])),
        y0,
        Indices.where(columns.columns, f -> columns.count(f) == 0));
  }

  /**
   * Takes one round of pivots, and returns whether it did. A round that is refused, or that does
   * not fit the allowance, changes nothing.
   */
  boolean advance(Deadline deadline) {
    int[] pivotColumn = choose();
    if (Arrays.stream(pivotColumn).allMatch(f -> f < 0)) {
      return false;
    }
    SparseMatrix round = rowOperations(pivotColumn);
    spendOn(round, deadline);
    SparseMatrix earlier = columns;
    columns = round.times(columns, tolerance.rank);
    if (IntStream.range(0, columns.columns).anyMatch(this::isInDoubt)) {
      columns = earlier;
      return false;
    }
    operations = round.times(operations, tolerance.cancellation);
    for (int i = 0; i < equations; i++) {
      isPivot[i] |= pivotColumn[i] >= 0;
      for (int p = round.start[i]; pivotColumn[i] >= 0 && p < round.start[i + 1]; p++) {
        length[round.index[p]] = Math.min(entries, length[round.index[p]] + length[i]);
      }
    }
    return true;
  }

  /**
   * Whether a column has all but cancelled. It is then a combination of the pivot columns but for
   * the data's rounding, and what is left would be a constraint on y that nobody stated.
   */
  private boolean isInDoubt(int f) {
    return columns.count(f) > 0 && largest(f) < Tolerance.SIX_DIGITS.rank * firstSize[f];
  }

  private double largest(int f) {
    double largest = 0;
    for (int p = columns.start[f]; p < end(f); p++) {
      largest = Math.max(largest, size(p));
    }
    return largest;
  }

  /** Where a column's equations end, before its cost. */
  private int end(int f) {
    int end = columns.start[f + 1];
    return end > columns.start[f] && columns.index[end - 1] == equations ? end - 1 : end;
  }

  private double size(int p) {
    return Math.abs(columns.value[p]) * scale[columns.index[p]];
  }

  /** For each equation, the free variable that it is solved for in this round, or -1. */
  private int[] choose() {
    int[] freeCount = columns.rowCounts();
    int[] best = new int[columns.columns];
    double[] fill = Vectors.filled(columns.columns, Double.POSITIVE_INFINITY);
    for (int f = 0; f < best.length; f++) {
      best[f] = shortestStable(f, freeCount);
      if (best[f] >= 0) {
        // Markowitz's count: the rest of the pivot's equation joins each other one in its column.
        fill[f] = (length[best[f]] + freeCount[best[f]] - 1) * (end(f) - columns.start[f] - 1);
      }
    }
    double most = SPREAD * (Arrays.stream(fill).min().orElse(0) + SPREAD);
    int[] cheap = Indices.where(best.length, f -> best[f] >= 0 && fill[f] <= most);
    int[] rank = new int[best.length];
    Arrays.stream(cheap).forEach(f -> rank[f] = (int) (fill[f] / most * cheap.length));
    int[] pivotColumn = Indices.positions(new int[0], equations);
    boolean[] touched = new boolean[equations];
    for (int f : Indices.sortBy(cheap, rank, cheap.length + 1)) {
      boolean apart = !touched[best[f]];
      for (int p = columns.start[f]; apart && p < end(f); p++) {
        apart = pivotColumn[columns.index[p]] < 0;
      }
      for (int p = columns.start[f]; apart && p < end(f); p++) {
        touched[columns.index[p]] = true;
        pivotColumn[best[f]] = f;
      }
    }
    return pivotColumn;
  }

  /** The shortest equation in which a variable is a stable pivot; -1 where it is in none. */
  private int shortestStable(int f, int[] freeCount) {
    double largest = largest(f);
    int best = -1;
    double shortest = Double.POSITIVE_INFINITY;
    for (int p = columns.start[f]; p < end(f); p++) {
      double terms = length[columns.index[p]] + freeCount[columns.index[p]];
      // An equation with one other variable only renames and rescales this one, and adds no terms
      // that could cancel. So a much smaller pivot will do there.
      boolean stable = size(p) >= (terms <= 2 ? Tolerance.SIX_DIGITS.rank : THRESHOLD) * largest;
      if (stable && (terms < shortest || (terms == shortest && size(p) > size(best)))) {
        best = p;
        shortest = terms;
      }
    }
    return best < 0 ? -1 : columns.index[best];
  }

  /** The matrix that subtracts each pivot's equation from the others, and then drops it. */
  private SparseMatrix rowOperations(int[] pivotColumn) {
    ColumnBuilder round = new ColumnBuilder(equations + 1, equations + 1);
    for (int i = 0; i <= equations; i++) {
      if (i == equations || pivotColumn[i] < 0) {
        round.add(i, 1);
      } else {
        int f = pivotColumn[i];
        double pivot = columns.get(i, f);
        for (int p = columns.start[f]; p < columns.start[f + 1]; p++) {
          round.add(columns.index[p], columns.index[p] == i ? 0 : -columns.value[p] / pivot);
        }
      }
      round.endColumn();
    }
    return round.build();
  }

  /** Counts the two products before they are formed. */
  private void spendOn(SparseMatrix round, Deadline deadline) {
    double terms = equations;
    for (SparseMatrix factor : Arrays.asList(columns, operations)) {
      for (int p = 0; p < factor.nonzeros(); p++) {
        terms += 1 + round.count(factor.index[p]);
      }
    }
    deadline.requireRoom(terms / 2 - columns.nonzeros() - operations.nonzeros());
    deadline.spend(terms / Elimination.TERMS_PER_SECOND);
  }
}
