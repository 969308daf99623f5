package frlib4j.internal.passes.dualize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import frlib4j.Problem;
import frlib4j.generate.Graphs;
import frlib4j.generate.Model;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.registry.Catalogue;
import frlib4j.model.Cone;
import frlib4j.model.Verdict;
import frlib4j.testing.Passes;
import org.junit.jupiter.api.Test;

/** The dual, stated as a primal. */
class SwapPassTest {
  /** Minimise the trace of a PSD Y with Y12 = 1, stated with one y for each entry. */
  private static Problem modelled(double unit) {
    Model model = new Model(Cone.of(1, 0, 2));
    model.slack(model.equation(-1), 0, 0, 0, 1).slack(model.equation(-1), 0, 1, 1, 1);
    model.slack(model.equation(0), 0, 0, 1, 1);
    return model.add(2, 0, unit).add(-1, 0, unit).problem();
  }

  @Test
  void theSwapIsExactAndBringsBothSidesBack() {
    Presolved presolved = Passes.run(modelled(1), Passes.DUAL, new SwapPass());
    assertEquals(Cone.of(3, 0, 2), presolved.problem.layout.cone);
    assertEquals(-1, presolved.sign());
    assertEquals(Verdict.Proof.EXACT, Catalogue.verify(presolved).proof());
    Passes.assertSolves(modelled(1), presolved, -2);
  }

  @Test
  void aFormWithFewEquationsStays() {
    assertNull(Passes.find(new SwapPass(), Graphs.cycle(9), Passes.context(Passes.PRIMAL)));
  }

  @Test
  void soDoesOneWithAFaintConstraint() {
    assertNull(Passes.find(new SwapPass(), modelled(1e-13), Passes.context(Passes.DUAL)));
  }
}
