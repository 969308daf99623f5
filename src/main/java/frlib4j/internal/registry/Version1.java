package frlib4j.internal.registry;

import frlib4j.internal.face.Chain;
import frlib4j.internal.face.ChainCodec;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Elimination;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.passes.equations.Contradiction;
import frlib4j.internal.passes.equations.Dependent;
import frlib4j.internal.passes.equations.DependentFree;
import frlib4j.internal.passes.equations.Substitution;
import frlib4j.internal.passes.facial.Facial;
import frlib4j.internal.passes.pack.Pack;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.values.Numeric;
import frlib4j.internal.values.Struct;
import frlib4j.model.Side;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Turns a reduction of format version 1 into transforms. That version has one chain, and one map
 * from the last face to the reduced problem: the original y is {@code y0 + equations' * y}, and
 * {@code row} and {@code column} give each index's entry on the face.
 */
public final class Version1 {
  private Version1() {}

  /** The transforms that lead from the start to the stored reduced problem. */
  public static Presolved migrate(Struct reduction, Presolved start, Sdp reduced) {
    Struct map = reduction.struct("map");
    String form =
        map.choice(
            "form",
            new String[] {"identity", "restricted", "without_cross", "eliminated", "inconsistent"});
    Chain chain = ChainCodec.decode(reduction, start.original, start.side);
    Facial facial =
        Facial.of(
            start.original,
            start.side,
            chain,
            form.equals("without_cross")
                ? Facial.Cross.IMPLIED
                : form.equals("restricted") && start.side == Side.DUAL
                    ? Facial.Cross.SOLVED
                    : Facial.Cross.RECOVERED,
            chain.lastFace(start.original.layout).tolerance.cancellation);
    Presolved sofar = start.then(facial);
    if (form.equals("identity")) {
      return sofar;
    }
    if (form.equals("inconsistent")) {
      return sofar.then(new Contradiction(sofar.problem, sofar.side));
    }
    // Column k holds the combination that is equation k; it is empty for a padding equation.
    SparseMatrix all =
        map.matrix("equations", reduced.equations(), start.original.equations()).transpose();
    SparseMatrix combinations =
        all.selectColumns(Indices.where(all.columns, k -> all.count(k) > 0));
    int[] kept;
    if (form.equals("eliminated")) {
      sofar =
          sofar.then(
              Substitution.of(
                  sofar,
                  completed(combinations, sofar).transpose(),
                  map.matrix("y0", combinations.rows, 1).denseColumn(0)));
      kept = Indices.range(combinations.columns);
    } else {
      sofar = withoutDependentFree(sofar, facial, map);
      kept =
          new Struct()
              .put(
                  "equations",
                  Numeric.row(Arrays.copyOf(combinations.index, combinations.nonzeros()), 1))
              .subset("equations", combinations.rows);
    }
    boolean contradictory = all.columns > combinations.columns && reduced.b[all.columns - 1] < 0;
    sofar =
        sofar.then(
            contradictory
                ? Dependent.contradictory(sofar.problem, kept)
                : Dependent.of(sofar.problem, kept));
    Pack pack = Pack.needed(sofar);
    return pack == null ? sofar : sofar.then(pack);
  }

  /** The stored directions as columns, and after them those that were left out as dependent. */
  private static SparseMatrix completed(SparseMatrix stored, Presolved sofar) {
    Sdp sdp = sofar.problem;
    int[] others =
        Elimination.homogeneous(stored, sofar.tolerance(), Deadline.NEVER).freeVariables();
    SparseMatrix equations =
        sdp.data
            .select(e -> sdp.layout.isFree(sdp.data.row[e]))
            .values
            .selectRows(Indices.range(sdp.equations()));
    // With y zero at the stored directions' pivots, the equations leave only the missing ones.
    SparseMatrix pinned =
        SparseMatrix.selection(Indices.without(stored.rows, others), stored.rows).beside(equations);
    return stored.beside(
        Elimination.homogeneous(pinned, sofar.tolerance(), Deadline.NEVER).nullSpace().transpose());
  }

  private static Presolved withoutDependentFree(Presolved sofar, Facial facial, Struct map) {
    int[] row = map.integers("row", sofar.original.layout.order, -1);
    int[] column = map.integers("column", sofar.original.layout.order, -1);
    Struct.requireFit(row.length == column.length, "the map");
    Set<List<Integer>> present = new HashSet<>();
    for (int k = 0; k < row.length; k++) {
      present.add(Arrays.asList(row[k], column[k]));
    }
    int[] dropped =
        Indices.where(
            sofar.problem.layout.cone.free(),
            r -> !present.contains(Arrays.asList(facial.row[r], facial.column[r])));
    return dropped.length == 0 ? sofar : sofar.then(DependentFree.of(sofar.problem, dropped));
  }
}
