package frlib4j.internal.verify;

import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.passes.equations.Contradiction;
import frlib4j.internal.passes.equations.Dependent;
import frlib4j.internal.passes.equations.DependentFree;
import frlib4j.internal.passes.equations.SplitFree;
import frlib4j.internal.passes.equations.Substitution;
import frlib4j.internal.problem.Sdp;
import frlib4j.model.Cone;
import frlib4j.model.Side;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Proves the transforms that solve equations or leave them out. */
public final class EquationProofs {
  private static final String MISSING = "an equation is missing";

  /** What the right-hand side of an equation that was left out may miss in a numerical proof. */
  private static final double LOST_RHS = 1e-6;

  private EquationProofs() {}

  /**
   * The data is N A and c - A'y0, which vanish at the variables that go; and by ranks N is
   * complete.
   */
  public static void substitution(Substitution transform, Audit audit) {
    String otherwise = "its data is not the stated combination";
    Sdp before = transform.before;
    Sdp after = transform.after;
    SparseMatrix directions = transform.directions;
    int m = before.b.length;
    audit.require(directions.rows == after.b.length, otherwise);
    int[] index = withoutFree(before, after, transform.gone, audit);
    Sums sums = new Sums(after.b.length + 1, audit);
    SparseMatrix values = before.data.values;
    int found = 0;
    for (int e = 0; e < values.columns; e++) {
      for (int p = values.start[e]; p < values.start[e + 1]; p++) {
        int k = values.index[p];
        Real value = audit.of(values.value[p]);
        if (k < m) {
          sums.add(value, directions, k);
        }
        if (k == m || transform.y0[k] != 0) {
          sums.add(after.b.length, value, k == m ? 1 : -transform.y0[k]);
        }
      }
      int i = index[before.data.row[e]];
      int twin = i < 0 ? -1 : Data.find(after.data, i, index[before.data.column[e]], found);
      found += twin < 0 ? 0 : 1;
      sums.requireEqual(after.data.values, twin, otherwise);
    }
    audit.require(found == after.data.row.length, otherwise);
    proveObjective(transform, sums, audit);

    audit.require(
        Gram.solvesForTheRest(transform, audit)
            || rank(directions, audit)
                    + Echelon.of(Data.dualEquations(before, i -> index[i] < 0, audit), audit).rank()
                >= m,
        MISSING);
  }

  /** Requires the same cone less some free variables, and gives each index its new one, or -1. */
  private static int[] withoutFree(Sdp before, Sdp after, int[] gone, Audit audit) {
    Cone cone = before.layout.cone;
    int[] place = Data.places(gone, cone.free(), audit);
    Data.requireCone(before, after, cone.free() - gone.length, cone.nonneg(), cone.blocks(), audit);
    return Data.places(
        IntStream.range(0, before.layout.order)
            .filter(i -> i >= cone.free() || place[i] < 0)
            .toArray(),
        before.layout.order,
        audit);
  }

  /** A row that has a column to itself is independent of all others. */
  private static int rank(SparseMatrix matrix, Audit audit) {
    BitSet alone = new BitSet();
    for (int k = 0; k < matrix.columns; k++) {
      if (matrix.start[k + 1] == matrix.start[k] + 1 && matrix.value[matrix.start[k]] != 0) {
        alone.set(matrix.index[matrix.start[k]]);
      }
    }
    Map<Long, Form> rows = new HashMap<>();
    for (int k = 0; k < matrix.columns; k++) {
      for (int p = matrix.start[k]; p < matrix.start[k + 1]; p++) {
        if (!alone.get(matrix.index[p])) {
          Form.at(rows, matrix.index[p]).add(k, audit.of(matrix.value[p]));
        }
      }
    }
    return alone.cardinality() + Echelon.of(rows.values(), audit).rank();
  }

  private static void proveObjective(Substitution transform, Sums sums, Audit audit) {
    double[] b = transform.before.b;
    double[] sizes = new double[transform.after.b.length];
    Real constant = audit.of(-transform.constant);
    SparseMatrix directions = transform.directions;
    for (int k = 0; k < b.length; k++) {
      sums.add(audit.of(b[k]), directions, k);
      constant = constant.plus(audit.of(b[k]).times(audit.of(transform.y0[k])));
      for (int p = directions.start[k]; p < directions.start[k + 1]; p++) {
        sizes[directions.index[p]] += Math.abs(b[k] * directions.value[p]);
      }
    }
    for (int k = 0; k < sizes.length; k++) {
      sums.add(k, audit.of(-transform.after.b[k]));
    }
    sums.add(sizes.length, constant);
    sums.requireEqual(directions, -1, "its objective is not the stated combination");
    audit.proved.rhsSizes.put(transform.after, sizes);
  }

  /** The kept equations are copied, and imply the others, or contradict them where it says so. */
  public static void dependent(Dependent transform, Audit audit) {
    Sdp before = transform.before;
    Sdp after = transform.after;
    int[] place = Data.places(transform.kept, before.b.length, audit);
    boolean contradictory = after.b.length > transform.kept.length;
    audit.require(
        after.layout.cone.equals(before.layout.cone)
            && Data.requireCopied(before, after, Data.range(before.layout.order), place, audit) == 0
            && (!contradictory
                || (after.b.length == transform.kept.length + 1
                    && after.b[transform.kept.length] == -1)),
        "its data is not a copy");
    boolean[] idle = idleEquations(before, place);
    Echelon kept =
        Echelon.of(Data.equations(before, k -> place[k] >= 0 && !idle[k], audit).values(), audit);
    double[] sizes = audit.proved.rhsSizes.getOrDefault(before, before.b);
    boolean contradicted = false;
    for (Map.Entry<Long, Form> dropped :
        Data.equations(before, k -> place[k] < 0 && !idle[k], audit).entrySet()) {
      Form rest = kept.reduce(dropped.getValue());
      Real constant = rest.terms.getOrDefault(Form.CONSTANT, audit.zero);
      audit.require(rest.where(key -> key != Form.CONSTANT).terms.isEmpty(), MISSING);
      contradicted |= !constant.isZero();
      audit.require(
          contradictory
              || constant.isZero()
              || (!audit.exact
                  && Math.abs(constant.toDouble())
                      <= LOST_RHS
                          * Math.max(
                              constant.size(), Math.abs(sizes[dropped.getKey().intValue()]))),
          MISSING);
    }
    audit.require(contradicted || !contradictory, "the equations do not contradict each other");
  }

  /** The equations that need no look: 0 = 0, and kept ones that have an entry to themselves. */
  private static boolean[] idleEquations(Sdp sdp, int[] place) {
    SparseMatrix values = sdp.data.values;
    boolean[] idle = new boolean[sdp.b.length + 1];
    for (int k = 0; k < sdp.b.length; k++) {
      idle[k] = sdp.b[k] == 0;
    }
    for (int p = 0; p < values.start[values.columns]; p++) {
      idle[values.index[p]] = false;
    }
    idle[sdp.b.length] = true;
    for (int round = 0; round < 3; round++) {
      for (int e = 0; e < values.columns; e++) {
        int users = 0;
        int user = -1;
        for (int p = values.start[e]; p < values.start[e + 1] && users < 2; p++) {
          if (!idle[values.index[p]]) {
            users++;
            user = values.index[p];
          }
        }
        if (users == 1 && place[user] >= 0) {
          idle[user] = true;
        }
      }
    }
    return idle;
  }

  /** The other variables are copied, and their equations in y imply those of the dropped ones. */
  public static void dependentFree(DependentFree transform, Audit audit) {
    Sdp before = transform.before;
    int[] index = withoutFree(before, transform.after, transform.dropped, audit);
    audit.require(
        transform.after.b.length == before.b.length
            && Data.requireCopied(
                    before, transform.after, index, Data.range(before.b.length), audit)
                == 0,
        "its data is not a copy");
    Data.requireImplied(
        Data.dualEquations(before, i -> index[i] < 0, audit),
        Data.dualEquations(before, i -> index[i] >= 0, audit),
        audit);
  }

  /** The side's equations have no solution, and the problem afterwards is the fixed one. */
  public static void contradiction(Contradiction transform, Audit audit) {
    boolean primal = transform.side == Side.PRIMAL;
    audit.require(
        Echelon.of(
                    primal
                        ? Data.equations(transform.before, k -> true, audit).values()
                        : Data.dualEquations(transform.before, i -> true, audit),
                    audit)
                .contradiction
            > 0,
        "the equations on the last face are not inconsistent");
    Sdp after = transform.after;
    SparseMatrix values = after.data.values;
    audit.require(
        after.layout.cone.equals(Cone.of(0, primal ? 1 : 2))
            && Arrays.equals(after.b, new double[] {primal ? -1 : 0})
            && Arrays.equals(
                Arrays.copyOf(values.value, values.start[values.columns]),
                primal ? new double[] {1} : new double[] {1, -1, -1, -1})
            && values.index[0] == 0,
        "it is not the fixed infeasible problem");
  }

  /**
   * All variables are copied, and each free one has a nonnegative twin with the opposite column.
   */
  public static void splitFree(SplitFree transform, Audit audit) {
    Sdp before = transform.before;
    Sdp after = transform.after;
    Cone cone = before.layout.cone;
    int linear = cone.free() + cone.nonneg();
    int added = (int) Arrays.stream(transform.twin).filter(twin -> twin < 0).count();
    Data.requireCone(before, after, 0, linear + added, cone.blocks(), audit);
    audit.require(after.b.length == before.b.length, "its data is not a copy");
    int[] index =
        IntStream.range(0, before.layout.order).map(i -> i < linear ? i : i + added).toArray();
    int unexplained = Data.requireCopied(before, after, index, Data.range(before.b.length), audit);
    for (int i = 0, next = linear; i < cone.free(); i++) {
      Map<Integer, Double> own = column(after, i, 1);
      Map<Integer, Double> twin =
          column(after, transform.twin[i] < 0 ? next++ : transform.twin[i], -1);
      audit.require(own.equals(twin), "a free variable has no twin");
      unexplained -= transform.twin[i] < 0 ? own.size() : 0;
    }
    audit.require(unexplained == 0, "its data is not a copy");
  }

  /** A scalar's numbers, times a sign, by their equations. */
  private static Map<Integer, Double> column(Sdp sdp, int index, int sign) {
    Map<Integer, Double> numbers = new HashMap<>();
    SparseMatrix values = sdp.data.values;
    int e = Data.find(sdp.data, index, index);
    for (int p = e < 0 ? 0 : values.start[e]; e >= 0 && p < values.start[e + 1]; p++) {
      numbers.put(values.index[p], sign * values.value[p]);
    }
    return numbers;
  }
}
