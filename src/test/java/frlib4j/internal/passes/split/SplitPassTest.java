package frlib4j.internal.passes.split;

import static frlib4j.testing.Passes.PRIMAL;
import static frlib4j.testing.Passes.assertSolves;
import static frlib4j.testing.Passes.context;
import static frlib4j.testing.Passes.find;
import static frlib4j.testing.Passes.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import frlib4j.Problem;
import frlib4j.generate.Model;
import frlib4j.internal.presolve.Presolved;
import frlib4j.model.Cone;
import org.junit.jupiter.api.Test;

/** Blocks that no equation crosses. */
class SplitPassTest {

  /** The trace is 1 and X13 = X23, with a cost that ties only the first two rows. */
  private static Problem problem(double rhs) {
    Model model = new Model(Cone.of(0, 0, 3));
    model.add(model.equation(1), 0, 0, 0, 1).add(0, 0, 1, 1, 1).add(0, 0, 2, 2, 1);
    model.add(model.equation(rhs), 0, 0, 2, 1).add(1, 0, 1, 2, -1);
    return model.add(-1, 0, 0, 1, 1).problem();
  }

  @Test
  void anEquationBetweenTheBlocksGoes() {
    Presolved presolved = run(problem(0), PRIMAL, new SplitPass());
    assertEquals(Cone.of(0, 0, 2, 1), presolved.problem.layout.cone);
    assertEquals(1, presolved.problem.equations());
    assertSolves(problem(0), presolved, -1);
  }

  @Test
  void aRightHandSideHoldsThemTogether() {
    assertNull(find(new SplitPass(), problem(0.1), context(PRIMAL)));
  }
}
