package frlib4j.internal.passes.equations;

import static frlib4j.testing.Passes.PRIMAL;
import static frlib4j.testing.Passes.kinds;
import static frlib4j.testing.Passes.run;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.Problem;
import frlib4j.generate.Model;
import frlib4j.internal.passes.facial.FacialPass;
import frlib4j.internal.passes.pack.PackPass;
import frlib4j.internal.passes.split.SplitPass;
import frlib4j.internal.presolve.Presolved;
import frlib4j.model.Cone;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Empty, dependent and contradictory equations. */
class DependentPassTest {
  @Test
  void equationsAreLeftAloneUntilSomethingReduces() {
    Problem twice =
        Model.dense(
            Cone.of(0, 3),
            new double[][] {{1, 1, 1}, {2, 2, 2}},
            new double[] {1, 2},
            new double[3]);
    assertEquals(
        List.of("facial"),
        kinds(run(twice, PRIMAL, new FacialPass(), new DependentPass(), new PackPass())));
  }

  private static Problem withSecondEquation(double rhs) {
    return Model.dense(
        Cone.of(0, 4),
        new double[][] {{1, 0, 0, 0}, {0, 1, 1, -1}, {5, 2, 2, -2}},
        new double[] {0, 1, rhs},
        new double[4]);
  }

  @Test
  void dependentEquationsGoAndContradictionsStay() {
    assertEquals(
        1,
        run(withSecondEquation(2), PRIMAL, new FacialPass(), new DependentPass())
            .problem
            .equations());
    assertTrue(
        run(withSecondEquation(3), PRIMAL, new FacialPass(), new DependentPass()).isInfeasible());
  }

  /** The faint copy of X11 + X22 = 1 comes first, and could stand for the others. */
  @Test
  void aFaintEquationReplacesNoOther() {
    Problem problem =
        Model.dense(
            Cone.of(0, 0, 2),
            new double[][] {{1e-17, 0, 0, 1e-17}, {1, 0, 0, 1}, {2, 0, 0, 2}},
            new double[] {1e-17, 1, 2},
            new double[4]);
    Presolved presolved = run(problem, PRIMAL, new SplitPass(), new DependentPass());
    assertArrayEquals(new double[] {1e-17, 1}, presolved.problem.b);
  }
}
