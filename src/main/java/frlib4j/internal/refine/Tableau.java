package frlib4j.internal.refine;

import frlib4j.internal.linalg.ColumnBuilder;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.DoubleDouble;
import frlib4j.internal.linalg.Elimination;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.Rows;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.linalg.Work;
import frlib4j.internal.problem.Feasibility;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Sdp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A problem as dense rows in extended precision, which row operations and changes of basis keep
 * equivalent. A row holds a combination of the equations: its matrix by places, its right-hand
 * side, and its multipliers. The cost's row is c less such a combination, so it holds the slack,
 * the dual value and y, the last two negated.
 */
final class Tableau {
  /** A row that keeps less of its length than this in a sweep gets another. */
  private static final double KEPT = 1.0 / (1 << 10);

  /** The cone without its free variables. */
  private final Layout conic;

  /** The least that an equation differs from the others' span, beside its own length. */
  final double weakest;

  /** Whether the dependent equations of both sides, which are left out, agree with the others. */
  final boolean isWhole;

  private final Layout layout;
  private final Deadline deadline;
  private final int equations;

  /** Where a row's right-hand side is, after its places. */
  private final int rhs;

  /** How often each place occurs in the full matrix. */
  private final double[] weight;

  private final List<DoubleDouble> rows = new ArrayList<>();
  private final DoubleDouble cost;

  /** The equation that gives each free variable, in the first basis. */
  private final Map<Integer, DoubleDouble> pivots = new LinkedHashMap<>();

  private final List<Basis> bases = new ArrayList<>();

  /**
   * Takes a problem of ordinary scale, with its cones widened a little.
   *
   * @param primalRoom for each index, how far x's diagonal may fall short of the cone
   * @param dualRoom the same for the slack
   */
  Tableau(Sdp sdp, double[] primalRoom, double[] dualRoom, Deadline deadline) {
    this.deadline = deadline;
    layout = sdp.layout;
    conic = layout.with(0, layout.cone.nonneg(), layout.cone.blocks());
    equations = sdp.equations();
    rhs = layout.places();
    weight = Vectors.filled(rhs, 2);
    for (int k = 0; k < equations; k++) {
      rows.add(new DoubleDouble(rhs + 1 + equations));
      rows.get(k).set(rhs, sdp.b[k]);
      rows.get(k).set(rhs + 1 + k, 1);
    }
    cost = new DoubleDouble(rhs + 1 + equations);
    SparseMatrix values = sdp.data.values;
    for (int e = 0; e < values.columns; e++) {
      for (int p = values.start[e]; p < values.start[e + 1]; p++) {
        DoubleDouble row = values.index[p] < equations ? rows.get(values.index[p]) : cost;
        row.set(layout.place(sdp.data.row[e], sdp.data.column[e]), values.value[p]);
      }
    }
    for (int i = 0; i < layout.order; i++) {
      int place = layout.place(i, i);
      weight[place] = 1;
      cost.add(place, 1, dualRoom[i]);
      for (DoubleDouble row : rows) {
        row.add(rhs, row.high[place], primalRoom[i]);
      }
    }
    // Elimination compares each sum with its own terms. It can tell a rounded copy of an equation
    // from one that differs by small numbers, where lengths cannot. A copy's y stays zero.
    SparseMatrix byEquation = values.selectRows(Indices.range(equations)).transpose();
    Elimination elimination = Elimination.of(byEquation, sdp.b, Tolerance.TIGHT, deadline);
    for (int k = equations - 1; k >= 0; k--) {
      if (!elimination.isIndependent(k)) {
        rows.remove(k);
      }
    }
    double costs = Vectors.maxAbs(cost.high);
    weakest = orthogonalise(eliminateFree(rows.stream().mapToDouble(this::length).toArray()));
    double unmet = Vectors.maxAbs(Arrays.copyOf(cost.high, layout.cone.free()));
    isWhole = elimination.contradiction() == 0 && unmet <= Tolerance.TIGHT.rank * costs;
  }

  /** Gauss-Jordan elimination with partial pivoting. Returns the lengths of the rows left. */
  private double[] eliminateFree(double[] lengths) {
    double[] left = lengths;
    for (int j = 0; j < layout.cone.free(); j++) {
      deadline.check();
      int best = -1;
      double largest = Tolerance.TIGHT.rank;
      for (int k = 0; k < rows.size(); k++) {
        double size = Math.abs(rows.get(k).high[j]) / left[k];
        best = size > largest ? k : best;
        largest = size > largest ? size : largest;
      }
      // Without a pivot the variable depends on the others, and stays zero.
      if (best >= 0) {
        DoubleDouble pivot = rows.remove(best);
        left = Vectors.gather(left, Indices.without(left.length, new int[] {best}));
        for (DoubleDouble row : rows) {
          cancel(row, j, pivot);
        }
        for (DoubleDouble row : pivots.values()) {
          cancel(row, j, pivot);
        }
        cancel(cost, j, pivot);
        pivots.put(j, pivot);
      }
    }
    for (int j = 0; j < layout.cone.free(); j++) {
      weight[j] = 0;
    }
    return left;
  }

  /** A factor in doubles cancels sixteen digits, so it takes two. */
  private static void cancel(DoubleDouble row, int place, DoubleDouble pivot) {
    for (int pass = 0; pass < 2 && row.high[place] != 0; pass++) {
      row.add(row.length(), -row.high[place] / pivot.high[place], pivot);
    }
    row.set(place, 0);
  }

  private double length(DoubleDouble row) {
    return Math.sqrt(Rows.dot(weighted(row), row.high, rhs));
  }

  private double[] weighted(DoubleDouble row) {
    return Vectors.product(weight, row.high);
  }

  /**
   * Modified Gram-Schmidt. Any multiple of one equation may be taken from another, so the overlaps
   * need only be found in doubles. Returns the least part of its length that a row has kept.
   */
  private double orthogonalise(double[] lengths) {
    double least = Tolerance.ROUNDING * Tolerance.ROUNDING;
    List<DoubleDouble> given = new ArrayList<>(rows);
    List<double[]> duals = new ArrayList<>();
    rows.clear();
    double leastKept = 1;
    for (int k = 0; k < given.size(); k++) {
      deadline.check();
      DoubleDouble row = given.get(k);
      double length = length(row);
      for (double before = Double.POSITIVE_INFINITY;
          length < KEPT * before && length > least * lengths[k];
          length = length(row)) {
        before = length;
        for (int j = 0; j < rows.size(); j++) {
          double overlap = Rows.dot(duals.get(j), row.high, rhs);
          if (overlap != 0) {
            row.add(row.length(), -overlap, rows.get(j));
          }
        }
      }
      if (length > least * lengths[k]) {
        leastKept = Math.min(leastKept, length / lengths[k]);
        row.scale(1 / Vectors.powerOfTwo(length));
        rows.add(row);
        duals.add(Vectors.scaled(Math.pow(length(row), -2), weighted(row)));
      }
    }
    return leastKept;
  }

  /** The problem as it stands, in doubles and without free variables. */
  Sdp rounded() {
    ColumnBuilder values = new ColumnBuilder(rows.size() + 1);
    for (int place = layout.cone.free(); place < rhs; place++) {
      for (int k = 0; k < rows.size(); k++) {
        values.add(k, rows.get(k).high[place]);
      }
      values.add(rows.size(), cost.high[place]);
      values.endColumn();
    }
    return new Sdp(
        conic,
        conic.everyPlace().with(values.build()),
        rows.stream().mapToDouble(row -> row.high[rhs]).toArray());
  }

  /** Moves the origin of y to a point of {@link #rounded}. The cost becomes its slack. */
  void shift(double[] y) {
    for (int k = 0; k < y.length; k++) {
      cost.add(cost.length(), -y[k], rows.get(k));
    }
  }

  /** The origin of y, for the problem that was given. */
  double[] y() {
    return Vectors.scaled(-1, Arrays.copyOfRange(cost.high, rhs + 1, cost.length()));
  }

  /** The dual objective there. */
  double value() {
    return -cost.high[rhs];
  }

  /**
   * A point of {@link #rounded} in SeDuMi's layout, moved on to the equations. A residual would be
   * worth much, at a huge y. The miss of the cone that takes its place is worth only about the gap.
   */
  double[] projected(double[] point) {
    double[] given = places(point);
    double[] moved = given.clone();
    for (DoubleDouble row : rows) {
      double residual = row.high[rhs] - Rows.dot(weighted(row), given, rhs);
      Vectors.add(moved, residual * Math.pow(length(row), -2), row.high);
    }
    return vector(moved);
  }

  /** Whether a point of {@link #rounded} is strictly inside the cone. */
  boolean isInside(double[] point) {
    double[] sizes = Vectors.filled(conic.order, Vectors.maxAbs(point));
    return Feasibility.isInterior(conic, conic.toMatrix(point), sizes);
  }

  /** The slack of {@link #rounded} that is nearest to a point, both in SeDuMi's layout. */
  double[] nearestSlack(double[] point) {
    double[] slack = Arrays.copyOf(cost.high, rhs);
    double[] away = places(point);
    Vectors.add(away, -1, slack);
    for (DoubleDouble row : rows) {
      Vectors.add(slack, Rows.dot(weighted(row), away, rhs) * Math.pow(length(row), -2), row.high);
    }
    return vector(slack);
  }

  private double[] vector(double[] places) {
    return conic.toVector(
        conic.everyPlace().with(Arrays.copyOfRange(places, layout.cone.free(), rhs)));
  }

  private double[] places(double[] point) {
    return layout.toMatrix(withFree(point)).valuesAt(layout.everyPlace());
  }

  /** A point of {@link #rounded}, for the problem that was given. */
  double[] x(double[] point) {
    DoubleDouble x = new DoubleDouble(rhs);
    System.arraycopy(places(point), 0, x.high, 0, rhs);
    for (int k = bases.size() - 1; k >= 0; k--) {
      bases.get(k).undo(x);
    }
    pivots.forEach(
        (j, pivot) -> {
          DoubleDouble rest = new DoubleDouble(2);
          for (int place = layout.cone.free(); place < rhs; place++) {
            rest.set(1, 0);
            rest.add(1, -weight[place], x, place);
            rest.add(0, pivot, place, rest, 1);
          }
          rest.add(0, 1, pivot, rhs);
          x.set(j, rest.high[0] / pivot.high[j]);
        });
    return layout.toVector(layout.everyPlace().with(x.high));
  }

  private double[] withFree(double[] point) {
    double[] whole = new double[layout.cone.variables()];
    System.arraycopy(point, 0, whole, layout.cone.free(), point.length);
    return whole;
  }

  /**
   * Changes the basis, so that a point of {@link #rounded} becomes the identity and the equations
   * are orthogonal again. False, and no change, where that point is not interior.
   */
  boolean centreAt(double[] point) {
    Basis basis = Basis.at(layout, withFree(point));
    if (basis == null) {
      return false;
    }
    bases.add(basis);
    basis.rewrite(cost);
    Work.each(rows.size(), rows.size() * Math.pow(rhs, 1.5), k -> basis.rewrite(rows.get(k)));
    orthogonalise(rows.stream().mapToDouble(this::length).toArray());
    return true;
  }
}
