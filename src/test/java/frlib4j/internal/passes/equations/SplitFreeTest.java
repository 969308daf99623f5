package frlib4j.internal.passes.equations;

import static frlib4j.testing.Passes.DUAL;
import static frlib4j.testing.Passes.PRIMAL;
import static frlib4j.testing.Passes.assertSolves;
import static frlib4j.testing.Passes.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.Inside;
import frlib4j.Problem;
import frlib4j.Reduction;
import frlib4j.Solver;
import frlib4j.generate.Model;
import frlib4j.generate.Oracle;
import frlib4j.generate.Planted;
import frlib4j.generate.Shapes;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.presolve.Pass;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.registry.Catalogue;
import frlib4j.internal.solver.BuiltIn;
import frlib4j.internal.values.Numeric;
import frlib4j.internal.values.Struct;
import frlib4j.internal.workflow.Workflow;
import frlib4j.model.Cone;
import frlib4j.model.Side;
import frlib4j.model.Verdict;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Free variables that are split, because solving for them would fill. */
class SplitFreeTest {
  private static final Pass SPLIT = (sofar, context) -> SplitFree.of(sofar.problem);

  @TempDir Path folder;

  /** Minimises s + 2 t, where u + s = -3 and u - t = -5, with u free: the value is 2. */
  @Test
  void aNegativeFreeVariableComesBack() {
    Problem problem =
        Model.dense(
            Cone.of(1, 2),
            new double[][] {{1, 1, 0}, {1, 0, -1}},
            new double[] {-3, -5},
            new double[] {0, 1, 2});
    Presolved split = run(problem, PRIMAL, SPLIT);
    assertEquals(Cone.of(0, 4), split.problem.layout.cone);
    assertSolves(problem, split, 2);
  }

  @Test
  void everyConeKeepsItsSolution() {
    for (int seed = 0; seed < 12; seed++) {
      Problem problem = new Planted(seed, Side.PRIMAL, Planted.Rays.NONE, true).problem;
      double value = Oracle.dot(problem.c(), Solver.builtIn().solve(problem).x());
      Presolved split = run(problem, PRIMAL, SPLIT);
      assertEquals(0, split.problem.layout.cone.free());
      double[] x =
          Workflow.recover(split, new BuiltIn().solve(split.problem, Deadline.NEVER), 1e-4).x.value;
      Oracle.assertPrimalFeasible(problem, x, 1e-5);
      assertEquals(value, Oracle.dot(problem.c(), x), 1e-4 * (1 + Math.abs(value)));
    }
  }

  @Test
  void aFaceIsReachedWithoutFillAndWithoutFreeVariables() {
    Problem problem = Shapes.withFreeSplit(Shapes.grid(48, 3));
    Reduction reduction = problem.reduce(DUAL.withRemoveDependent(false));
    assertEquals(1, reduction.iterations());
    // The pairs that the face joined are each other's twins, so the problem has not grown.
    assertEquals(problem.cone(), reduction.problem().cone());
    assertEquals(Inside.sdp(problem).nonzeros(), Inside.sdp(reduction.problem()).nonzeros());
    reduction.write(folder.resolve("r.mat"));
    assertEquals(Verdict.Proof.EXACT, Reduction.read(folder.resolve("r.mat")).verify().proof());
  }

  @Test
  void theCheckerSeesAFalseTwinAndAChangedOne() {
    Problem problem =
        Model.dense(
            Cone.of(2, 1),
            new double[][] {{1, -1, 1}, {2, -2.5, 0}},
            new double[] {1, 1},
            new double[] {0, 0, 1});
    Presolved start = Presolved.of(Inside.sdp(problem), Side.PRIMAL, "");
    SplitFree forged =
        SplitFree.load(new Struct().put("twin", Numeric.row(new int[] {1, 0}, 1)), start);
    assertTrue(Catalogue.verify(start.then(forged)).detail().contains("has no twin"));
    SplitFree split = SplitFree.of(start.problem);
    double[] values = split.after.data.values.value;
    for (int p = 0; p < split.after.data.values.nonzeros(); p++) {
      values[p] *= 2;
      assertEquals(Verdict.Proof.FAILED, Catalogue.verify(start.then(split)).proof());
      values[p] /= 2;
    }
    assertEquals(Verdict.Proof.EXACT, Catalogue.verify(start.then(split)).proof());
  }
}
