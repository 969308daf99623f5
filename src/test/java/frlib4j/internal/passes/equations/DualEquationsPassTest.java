package frlib4j.internal.passes.equations;

import static frlib4j.testing.Passes.DUAL;
import static frlib4j.testing.Passes.kinds;
import static frlib4j.testing.Passes.run;
import static org.junit.jupiter.api.Assertions.assertEquals;

import frlib4j.Problem;
import frlib4j.generate.Model;
import frlib4j.generate.Paper;
import frlib4j.internal.passes.facial.FacialPass;
import frlib4j.internal.presolve.Presolved;
import frlib4j.model.Cone;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The dual's equations after a facial step. */
class DualEquationsPassTest {
  @Test
  void theDualsFaceBecomesFreeVariablesWhichSubstitutionRemoves() {
    Presolved facial = run(Paper.recovery(), DUAL, new FacialPass());
    assertEquals(Cone.of(4, 0, 1), facial.problem.layout.cone);
    Presolved solved = run(Paper.recovery(), DUAL, new FacialPass(), new DualEquationsPass());
    assertEquals(List.of("facial", "substitution"), kinds(solved));
    assertEquals(Cone.of(0, 0, 1), solved.problem.layout.cone);
    Presolved kept =
        run(
            Paper.recovery(),
            DUAL.withEliminateEquations(false),
            new FacialPass(),
            new DualEquationsPass());
    assertEquals(List.of("facial", "dependent_free"), kinds(kept));
    assertEquals(2, kept.problem.layout.cone.free());
  }

  /** The slack is diag(0, 1 - y1, 1 - y2), and a free variable asks for 1e-18 y1 = 0. */
  @Test
  void aFaintEquationIsNotSolvedFor() {
    Problem problem =
        Model.dense(
            Cone.of(1, 3),
            new double[][] {{1e-18, 0, 1, 0}, {0, 0, 0, 1}},
            new double[] {1, 1},
            new double[] {0, 0, 1, 1});
    assertEquals(
        List.of("facial"), kinds(run(problem, DUAL, new FacialPass(), new DualEquationsPass())));
    assertEquals(
        List.of("facial", "substitution"),
        kinds(run(problem, DUAL.withExact(true), new FacialPass(), new DualEquationsPass())));
  }
}
