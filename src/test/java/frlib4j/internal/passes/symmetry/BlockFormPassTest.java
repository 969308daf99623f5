package frlib4j.internal.passes.symmetry;

import static frlib4j.testing.Passes.PRIMAL;
import static frlib4j.testing.Passes.assertSolves;
import static frlib4j.testing.Passes.context;
import static frlib4j.testing.Passes.find;
import static frlib4j.testing.Passes.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import frlib4j.Problem;
import frlib4j.generate.Traps;
import frlib4j.internal.presolve.Presolved;
import frlib4j.model.Cone;
import org.junit.jupiter.api.Test;

/** One irreducible block of each kind. */
class BlockFormPassTest {

  @Test
  void aCycleFallsIntoItsEigenspaces() {
    Problem problem = Traps.stiff(6, 0, 1);
    Presolved presolved = run(problem, PRIMAL, new MergePass(), new BlockFormPass());
    assertEquals(Cone.of(0, 0, 1, 1, 1, 1), presolved.problem.layout.cone);
    assertSolves(problem, presolved, -12);
  }

  @Test
  void withoutAMergeThereIsNothingToDo() {
    assertNull(find(new BlockFormPass(), Traps.stiff(6, 0, 1), context(PRIMAL)));
  }
}
