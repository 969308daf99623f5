package frlib4j.internal.passes.equations;

import frlib4j.internal.ipm.LeastSquares;
import frlib4j.internal.linalg.ColumnBuilder;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Elimination;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.presolve.Canvas;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.SeparableTransform;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.values.Numeric;
import frlib4j.internal.values.Struct;
import frlib4j.model.Cone;
import frlib4j.model.Side;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Free variables eliminated. Their slacks must be zero, and those equations are solved for y. With
 * y = y0 + N'z the matrices become N A, b becomes N b, and c becomes c - A'y0, all of which vanish
 * at these variables.
 */
public final class Substitution extends SeparableTransform {
  /** The kind that takes all free variables, after a face of the dual. */
  public static final String KIND = "substitution";

  /** The kind that lists those which it takes. */
  public static final String PARTIAL = "eliminate";

  /** The free variables that go, ascending. */
  public final int[] gone;

  /** N, with a row for each new equation. */
  public final SparseMatrix directions;

  public final double[] y0;

  /** The constant of the objective, b'y0. */
  public final double constant;

  private final Tolerance tolerance;

  private Substitution(
      String kind,
      Sdp before,
      Sdp after,
      SparseMatrix directions,
      double[] y0,
      int[] gone,
      Tolerance tolerance) {
    super(kind, before, after);
    this.gone = gone;
    this.directions = directions;
    this.y0 = y0;
    this.tolerance = tolerance;
    constant = Vectors.dot(before.b, y0);
  }

  public static Substitution of(Presolved sofar, SparseMatrix directions, double[] y0) {
    return of(KIND, sofar, directions, y0, Indices.range(sofar.problem.layout.cone.free()));
  }

  static Substitution partial(Presolved sofar, SparseMatrix directions, double[] y0, int[] gone) {
    return of(PARTIAL, sofar, directions, y0, gone);
  }

  private static Substitution of(
      String kind, Presolved sofar, SparseMatrix directions, double[] y0, int[] gone) {
    Sdp sdp = sofar.problem;
    Tolerance tolerance = sofar.tolerance();
    Cone cone = sdp.layout.cone;
    Layout layout = sdp.layout.with(cone.free() - gone.length, cone.nonneg(), cone.blocks());
    int[] target = Indices.positions(Indices.without(sdp.layout.order, gone), sdp.layout.order);
    Matrices inside = sdp.data.moved(layout.order, target);
    SparseMatrix a =
        directions
            .beside(SparseMatrix.zero(directions.rows, 1))
            .times(inside.values, tolerance.rank);
    double[] factors = Arrays.copyOf(Vectors.scaled(-1, y0), y0.length + 1);
    factors[y0.length] = 1;
    ColumnBuilder values = new ColumnBuilder(a.rows + 1, a.nonzeros());
    for (int e = 0; e < a.columns; e++) {
      values.addColumn(a, e, 1);
      values.add(a.rows, inside.values.dot(e, factors, tolerance.residual));
      values.endColumn();
    }
    double[] b = directions.times(SparseMatrix.column(sdp.b), tolerance.rank).denseColumn(0);
    return new Substitution(
        kind,
        sdp,
        new Sdp(layout, inside.with(values.build()), b),
        directions,
        y0,
        gone,
        tolerance);
  }

  /** Solves eliminated equations. */
  static Substitution of(Presolved sofar, Elimination equations, Deadline deadline) {
    SparseMatrix directions = equations.nullSpace(deadline);
    spendOnProduct(directions, sofar.problem.data.values, deadline);
    return of(sofar, directions, equations.solution());
  }

  /** Counts the product N A before it is formed. */
  static void spendOnProduct(SparseMatrix directions, SparseMatrix values, Deadline deadline) {
    double terms = 0;
    double nonzeros = 0;
    for (int e = 0; e < values.columns; e++) {
      double own = 0;
      for (int p = values.start[e]; p < values.start[e + 1]; p++) {
        own += values.index[p] < directions.columns ? directions.count(values.index[p]) : 1;
      }
      terms += own;
      nonzeros += Math.min(own, directions.rows + 1);
    }
    deadline.requireRoom(nonzeros - values.nonzeros());
    deadline.spend(terms / Elimination.TERMS_PER_SECOND);
  }

  public static Substitution load(Struct stored, Presolved sofar) {
    int m = sofar.problem.equations();
    SparseMatrix directions =
        stored.matrix("directions", Math.min(m, stored.numeric("directions").rows), m);
    double[] y0 = stored.matrix("y0", m, 1).denseColumn(0);
    return stored.text("kind").equals(PARTIAL)
        ? partial(sofar, directions, y0, stored.subset("gone", sofar.problem.layout.cone.free()))
        : of(sofar, directions, y0);
  }

  /**
   * The earlier y is {@code y0 + directions' * y}. The kind {@code eliminate} also lists the free
   * variables that are {@code gone}; the others stay.
   */
  @Override
  public Struct store() {
    Struct stored =
        new Struct()
            .put("directions", Numeric.of(directions))
            .put("y0", Numeric.of(SparseMatrix.column(y0)));
    return kind.equals(PARTIAL) ? stored.put("gone", Numeric.row(gone, 1)) : stored;
  }

  @Override
  protected double[] undoX(double[] x) {
    return completed(x, before);
  }

  /** The free variables are the multipliers of the dual's equations: they complete A x = b. */
  private double[] completed(double[] x, Sdp target) {
    int length = before.layout.cone.variables();
    double[] whole = Vectors.scatter(x, Indices.without(length, gone), length);
    int[] solved = pivotEquations();
    Matrices columns = before.data.select(e -> isGone(before.data.row[e]));
    double[] residual = target.residual(before.layout.toMatrix(whole));
    Matrices free = gone.length > residual.length ? leastSquares(columns, residual, solved) : null;
    if (free == null) {
      free =
          columns
              .with(columns.values.selectRows(solved))
              .cancelling(Vectors.gather(residual, solved), tolerance, Deadline.NEVER);
    }
    for (int e = 0; e < free.entries(); e++) {
      whole[free.row[e]] = free.value(e);
    }
    return whole;
  }

  /** With more unknowns than equations, sparse pivots would fill. Null where this is inaccurate. */
  private @Nullable Matrices leastSquares(Matrices columns, double[] residual, int[] solved) {
    LeastSquares span =
        new LeastSquares(before.with(columns, before.b).select(solved), Deadline.NEVER);
    double[] wanted = Vectors.scaled(-1, Vectors.gather(residual, solved));
    double[] values = span.combination(span.multipliers(wanted));
    double[] missed = span.products(values);
    Vectors.add(missed, -1, wanted);
    return Vectors.maxAbs(missed) <= tolerance.cancellation * Vectors.maxAbs(wanted)
        ? columns.with(values)
        : null;
  }

  private boolean isGone(int index) {
    return Arrays.binarySearch(gone, index) >= 0;
  }

  /**
   * The equations that were solved for the free variables. Each of the others is part of one new
   * equation alone. Once these hold, it misses by no more than that one did for the solver.
   */
  private int[] pivotEquations() {
    int[] own = Indices.positions(new int[0], directions.rows);
    for (int k = 0; k < directions.columns; k++) {
      int p = directions.start[k];
      if (directions.count(k) == 1 && directions.value[p] == 1) {
        own[directions.index[p]] = k;
      }
    }
    return Indices.without(directions.columns, Arrays.stream(own).filter(k -> k >= 0).toArray());
  }

  /** A ray is a direction, so b and y0 have no part in it. */
  @Override
  protected double[] undoRay(Side of, double[] ray) {
    return of == Side.PRIMAL
        ? completed(ray, before.rays(Side.DUAL))
        : directions.transposeTimes(ray);
  }

  @Override
  public boolean rounds() {
    return true;
  }

  @Override
  protected double[] undoY(double[] z) {
    double[] y = directions.transposeTimes(z);
    Vectors.add(y, 1, y0);
    return y;
  }

  @Override
  public double offset() {
    return constant;
  }

  /** For each right-hand side afterwards, the size of the terms that it is a sum of. */
  double[] rhsSizes() {
    return directions.abs().times(SparseMatrix.column(before.b).abs().denseColumn(0));
  }

  @Override
  public String describe() {
    return kind.equals(KIND)
        ? "solved the dual's equations for y"
        : "eliminated " + gone.length + " of " + before.layout.cone.free() + " free variables";
  }

  @Override
  public void draw(Canvas canvas) {
    canvas.nonzeros(this);
  }

  /** Whether A'y0 dwarfs c, so that a solver would lose the objective in it. */
  boolean inflates() {
    double[] rows = before.data.values.rowMaxima();
    return Tolerance.COARSE.rank * Vectors.maxAbs(Vectors.product(y0, rows)) > rows[y0.length];
  }

  /** Whether a new equation cancels so far that what was read as zero in it still matters. */
  boolean cancels() {
    SparseMatrix withCost = directions.beside(SparseMatrix.zero(0, 1));
    double[] left = after.data.values.rowMaxima();
    double[] terms = withCost.abs().times(before.data.values.rowMaxima());
    int[] small =
        Indices.where(
            withCost.rows, k -> left[k] > 0 && left[k] < Tolerance.SIX_DIGITS.rank * terms[k]);
    if (small.length == 0) {
      return false;
    }
    SparseMatrix inside = before.data.select(e -> !isGone(before.data.row[e])).values;
    return withCost.selectRows(small).times(inside, Tolerance.NOISE).nonzeros()
        > after.data.values.selectRows(small).nonzeros();
  }
}
