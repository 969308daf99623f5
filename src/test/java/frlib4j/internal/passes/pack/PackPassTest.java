package frlib4j.internal.passes.pack;

import static frlib4j.testing.Passes.PRIMAL;
import static frlib4j.testing.Passes.assertSolves;
import static frlib4j.testing.Passes.run;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import frlib4j.Problem;
import frlib4j.generate.Model;
import frlib4j.internal.passes.equations.DependentPass;
import frlib4j.internal.passes.facial.FacialPass;
import frlib4j.internal.passes.split.SplitPass;
import frlib4j.internal.presolve.Presolved;
import frlib4j.model.Cone;
import org.junit.jupiter.api.Test;

/** The layout for solvers. */
class PackPassTest {
  @Test
  void paddingTakesThePlaceOfWhatWent() {
    Problem square =
        Model.dense(
            Cone.of(0, 3),
            new double[][] {{0, 1, 0}, {1, 0, 1}, {1, 0, -1}},
            new double[] {0, 3, 1},
            new double[3]);
    assertArrayEquals(
        new int[] {0, -1, 1},
        run(square, PRIMAL, new FacialPass(), new DependentPass(), new PackPass())
            .last(Pack.class)
            .source);
  }

  @Test
  void blocksOfOrderOneBecomeNonnegativeVariables() {
    Problem problem =
        Model.dense(
            Cone.of(0, 0, 2),
            new double[][] {{1, 0, 0, 1}},
            new double[] {1},
            new double[] {2, 0, 0, 3});
    Presolved presolved = run(problem, PRIMAL, new SplitPass(), new PackPass());
    assertEquals(Cone.of(0, 2), presolved.problem.layout.cone);
    assertSolves(problem, presolved, 2);
  }
}
