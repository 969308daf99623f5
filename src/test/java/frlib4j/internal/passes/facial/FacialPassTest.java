package frlib4j.internal.passes.facial;

import static frlib4j.testing.Passes.DUAL;
import static frlib4j.testing.Passes.PRIMAL;
import static frlib4j.testing.Passes.assertSolves;
import static frlib4j.testing.Passes.run;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import frlib4j.Problem;
import frlib4j.generate.Hard;
import frlib4j.generate.Model;
import frlib4j.internal.face.Chain;
import frlib4j.internal.face.Stop;
import frlib4j.internal.presolve.Presolved;
import frlib4j.model.Cone;
import org.junit.jupiter.api.Test;

/** The search for a face, and what it leaves alone. */
class FacialPassTest {
  /** The certificate e1 + e2 holds to 1e-14, but the tie that it gives is off by 1e-7. */
  @Test
  void anUnclearRankStopsTheSearch() {
    double w = 1 + 1e-7;
    Model lmi = new Model(Cone.of(0, 0, 2));
    lmi.slack(lmi.equation(1), 0, 0, 0, 1).slack(0, 0, 0, 1, -w).slack(0, 0, 1, 1, w * w);
    Chain chain = run(lmi.problem(), DUAL, new FacialPass()).restriction().chain;
    assertEquals(Stop.UNCLEAR, chain.stop);
    assertEquals(0, chain.certificates.size());
  }

  @Test
  void bothSidesComeBackFromAFace() {
    Presolved presolved = run(Hard.plain(), PRIMAL, new FacialPass());
    assertArrayEquals(new int[] {2}, presolved.restriction().face.blocks());
    assertSolves(Hard.plain(), presolved, 2);
  }

  /** X11 = 0 is sure. Only then does a faint equation expose the second row. */
  @Test
  void theChainEndsBeforeAStepThatLeansOnAFaintEquation() {
    Model model = new Model(Cone.of(0, 0, 3));
    model.add(model.equation(0), 0, 0, 0, 1).add(model.equation(1), 0, 2, 2, 1);
    model.add(model.equation(0), 0, 1, 1, 1e-17).add(2, 0, 0, 2, 1e-17);
    Problem problem = model.problem();
    assertEquals(1, run(problem, PRIMAL, new FacialPass()).restriction().steps());
    assertEquals(2, run(problem, PRIMAL.withExact(true), new FacialPass()).restriction().steps());
  }
}
