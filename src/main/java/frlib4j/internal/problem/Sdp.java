package frlib4j.internal.problem;

import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import frlib4j.model.Side;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A primal-dual pair: min c'x, A x = b, x in K, and max b'y, c - A'y in K*. */
public final class Sdp {
  public final Layout layout;

  /** The matrix of each equation, and then c. */
  public final Matrices data;

  public final double[] b;

  /** Whether the user means every number, so that none is noise. Derived problems inherit it. */
  public final boolean literal;

  private @Nullable Accuracy accuracy;
  private @Nullable Balance balance;
  private boolean @Nullable [] hermitian;

  public Sdp(Layout layout, Matrices data, double[] b) {
    this(layout, data, b, false);
  }

  private Sdp(Layout layout, Matrices data, double[] b, boolean literal) {
    this.layout = layout;
    this.data = data;
    this.b = b;
    this.literal = literal;
  }

  /** The same problem, for a user who means every number of it. */
  public Sdp takenLiterally() {
    return literal ? this : new Sdp(layout, data, b, true);
  }

  /** A problem in the same cone, with numbers that come from these. */
  public Sdp with(Matrices derived, double[] rhs) {
    return new Sdp(layout, derived, rhs, literal);
  }

  /** The problem with zeros at some positions: those of the data's values, and counted on in b. */
  public Sdp without(IntPredicate dropped) {
    double[] rhs = new double[b.length];
    Arrays.setAll(rhs, k -> dropped.test(data.values.nonzeros() + k) ? 0 : b[k]);
    return with(data.with(data.values.filtered(dropped.negate())), rhs);
  }

  /** The problem without its faint constraints that are too small to be meant. */
  public Sdp withoutResidue() {
    BitSet residue = accuracy().faint.numbers(1 / Tolerance.CLUSTER);
    return residue.isEmpty() ? this : without(residue::get);
  }

  /** The number of equations, which is also the number of c in {@link #data}. */
  public int equations() {
    return b.length;
  }

  /** The length of a side's point: x for the primal, and y for the dual. */
  public int length(Side side) {
    return side == Side.PRIMAL ? layout.cone.variables() : b.length;
  }

  /** What must lie in the cone at a side's point: x, or c - A'y. */
  public Matrices inCone(Side side, double[] point) {
    return side == Side.PRIMAL ? layout.toMatrix(point) : slack(point);
  }

  /** A side's objective at its point. */
  public double objective(Side side, double[] point) {
    return side == Side.PRIMAL ? cost(layout.toMatrix(point)) : Vectors.dot(b, point);
  }

  /** Whether a side has an objective, and is no mere feasibility problem. */
  public boolean hasObjective(Side side) {
    return side == Side.DUAL ? Vectors.maxAbs(b) > 0 : data.values.rowMaxima()[b.length] > 0;
  }

  /** Whether both sides have one, so that the value is more than zero or infinity. */
  public boolean hasValue() {
    return hasObjective(Side.PRIMAL) && hasObjective(Side.DUAL);
  }

  /** Whether an entry of the data is a nonnegative variable that stands in one matrix only. */
  boolean isSlack(int entry) {
    return layout.isNonnegative(data.row[entry]) && data.values.count(entry) == 1;
  }

  /** The problem with only the listed equations, which ascend. */
  public Sdp select(int[] kept) {
    return kept.length == b.length
        ? this
        : with(
            data.with(data.values.selectRows(Indices.concat(kept, new int[] {b.length}))),
            Vectors.gather(b, kept));
  }

  /** The problem with one more equation, 0 = rhs. */
  public Sdp withEmptyEquation(double rhs) {
    int[] newRow = Indices.range(b.length + 1);
    newRow[b.length]++;
    double[] longer = Arrays.copyOf(b, b.length + 1);
    longer[b.length] = rhs;
    return with(
        data.with(data.values.select(newRow, b.length + 2, Indices.range(data.entries()))), longer);
  }

  /** Returns c - A'y. */
  public Matrices slack(double[] y) {
    double[] factors = Arrays.copyOf(Vectors.scaled(-1, y), b.length + 1);
    factors[b.length] = 1;
    return data.combine(factors, 0);
  }

  public Matrices c() {
    return slack(new double[b.length]);
  }

  /** Returns c'x. */
  public double cost(Matrices x) {
    return data.inner(x)[b.length];
  }

  /** Returns A x - b. */
  public double[] residual(Matrices x) {
    double[] residual = Arrays.copyOf(data.inner(x), b.length);
    Vectors.add(residual, -1, b);
    return residual;
  }

  public boolean isSameAs(Sdp other) {
    SparseMatrix mine = data.values;
    SparseMatrix theirs = other.data.values;
    return layout.cone.equals(other.layout.cone)
        && b.length == other.b.length
        && IntStream.range(0, b.length).allMatch(k -> b[k] == other.b[k])
        && Arrays.equals(data.row, other.data.row)
        && Arrays.equals(data.column, other.data.column)
        && IntStream.range(0, mine.columns).allMatch(e -> mine.count(e) == theirs.count(e))
        && IntStream.range(0, mine.nonzeros())
            .allMatch(p -> mine.index[p] == theirs.index[p] && mine.value[p] == theirs.value[p]);
  }

  /** The nonzeros of A and c in SeDuMi's format, where both triangles count. */
  public long nonzeros() {
    long total = 0;
    for (int e = 0; e < data.entries(); e++) {
      total += (long) data.weight(e) * data.values.count(e);
    }
    return total;
  }

  /**
   * The problem whose other side's feasible points, where they improve its objective, are the rays
   * that show a side infeasible: without c for the primal, and without b for the dual.
   */
  public Sdp rays(Side infeasible) {
    if (infeasible == Side.DUAL) {
      return with(data, new double[b.length]);
    }
    int[] withoutC = Indices.positions(Indices.range(b.length), b.length + 1);
    return with(
        data.with(data.values.select(withoutC, b.length + 1, Indices.range(data.entries()))), b);
  }

  /** How accurate the data is. It is worked out once. */
  public synchronized Accuracy accuracy() {
    if (accuracy == null) {
      accuracy = new Accuracy(this);
    }
    return accuracy;
  }

  synchronized boolean[] hermitian() {
    if (hermitian == null) {
      hermitian = Hermitian.find(this);
    }
    return hermitian;
  }

  /** Its natural units. They are worked out once. */
  public synchronized Balance balance() {
    if (balance == null) {
      balance = new Balance(this);
    }
    return balance;
  }
}
