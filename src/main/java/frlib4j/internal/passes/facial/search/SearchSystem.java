package frlib4j.internal.passes.facial.search;

import frlib4j.internal.linalg.ColumnBuilder;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.passes.facial.step.Gap;
import frlib4j.internal.passes.facial.step.Multipliers;
import frlib4j.internal.passes.facial.step.Subproblem;
import frlib4j.internal.problem.Matrices;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The equations M z = 0 of a search. The unknowns are, in this order, free ones, a gap t >= 0 where
 * a Farkas certificate is welcome, and the generators' coordinates g, which sum to G(g).
 *
 * <pre>
 *   primal side:  A'y = G(g),      b'y + t = 0,   y free
 *   dual side:    A x = 0,         c'x + t = 0,   x = G(g) + free entries off the face
 * </pre>
 */
final class SearchSystem {
  final SparseMatrix matrix;
  final int free;

  /** The position of the first generator's coordinate. */
  final int firstGenerator;

  private final Subproblem problem;
  private final Generators generators;

  /** For each free unknown, its equation on the primal side and its entry on the dual side. */
  private final int[] freeMeaning;

  /**
   * Builds the system.
   *
   * @param loose the entries of the data at which S may be anything
   */
  SearchSystem(SearchSpace space, Generators generators, IntPredicate loose, Gap gap) {
    problem = space.problem;
    this.generators = generators;
    Matrices data = problem.data;
    freeMeaning =
        problem.isPrimal()
            ? space.activeEquations()
            : Indices.where(
                data.entries(),
                e -> (problem.isEquation(data, e) || loose.test(e)) && space.isUsed(e));
    free = freeMeaning.length;
    firstGenerator = free + gap.variables();
    if (problem.isPrimal()) {
      matrix = primalRows(space, loose).transpose();
    } else {
      int[] objective = gap == Gap.NEGATIVE ? new int[] {problem.sdp.equations()} : new int[0];
      matrix =
          data.values
              .selectColumns(freeMeaning)
              .beside(SparseMatrix.selection(objective, data.count()))
              .beside(products(problem, generators))
              .selectRows(space.activeEquations());
    }
  }

  /** The inner product of each equation, and of c, with each generator. */
  static SparseMatrix products(Subproblem problem, Generators generators) {
    Matrices g = generators.matrices;
    int[] positions = g.positionsIn(problem.data);
    ColumnBuilder atEntries = new ColumnBuilder(problem.data.count());
    for (int e = 0; e < g.entries(); e++) {
      if (positions[e] >= 0) {
        atEntries.addColumn(problem.data.values, positions[e], g.weight(e));
      }
      atEntries.endColumn();
    }
    return atEntries.build().times(g.values.transpose(), problem.tolerance().residual);
  }

  private SparseMatrix primalRows(SearchSpace space, IntPredicate loose) {
    Matrices data = problem.data;
    Matrices g = generators.matrices;
    int[] unknown = Indices.positions(freeMeaning, data.count());
    int[] positions = g.positionsIn(data);
    ColumnBuilder rows = new ColumnBuilder(firstGenerator + g.count());
    boolean[] generated = new boolean[data.entries()];
    for (int e = 0; e < g.entries(); e++) {
      if (positions[e] >= 0) {
        generated[positions[e]] = true;
        addMultipliers(rows, positions[e], unknown);
      }
      for (int p = g.values.start[e]; p < g.values.start[e + 1]; p++) {
        rows.add(firstGenerator + g.values.index[p], -g.values.value[p]);
      }
      rows.endColumn();
    }
    for (int e : space.live) {
      if (!generated[e] && !loose.test(e)) {
        addMultipliers(rows, e, unknown);
        if (!rows.isColumnEmpty()) {
          rows.endColumn();
        }
      }
    }
    for (int k = 0; k < free; k++) {
      rows.add(k, problem.sdp.b[freeMeaning[k]]);
    }
    rows.add(free, firstGenerator - free);
    rows.endColumn();
    return rows.build();
  }

  private void addMultipliers(ColumnBuilder rows, int e, int[] unknown) {
    SparseMatrix values = problem.data.values;
    for (int p = values.start[e]; p < values.start[e + 1]; p++) {
      if (unknown[values.index[p]] >= 0) {
        rows.add(unknown[values.index[p]], values.value[p]);
      }
    }
  }

  boolean hasGap(double[] z) {
    return firstGenerator > free && z[free] > 0;
  }

  double[] coordinates(double[] z) {
    return Arrays.copyOfRange(z, firstGenerator, z.length);
  }

  Multipliers multipliers(double[] z) {
    Matrices data = problem.data;
    if (problem.isPrimal()) {
      return Multipliers.ofPrimal(Vectors.scatter(z, freeMeaning, data.count()));
    }
    double[] offFace = new double[data.entries()];
    for (int k = 0; k < free; k++) {
      offFace[freeMeaning[k]] = z[k] / data.weight(freeMeaning[k]);
    }
    return Multipliers.ofDual(
        generators
            .matrices
            .combine(coordinates(z), Tolerance.TIGHT.cancellation)
            .plus(1, data.with(offFace), 0));
  }
}
