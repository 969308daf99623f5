package frlib4j.internal.passes.facial;

import static frlib4j.testing.Passes.PRIMAL;
import static frlib4j.testing.Passes.assertSolves;
import static frlib4j.testing.Passes.kinds;
import static frlib4j.testing.Passes.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.Problem;
import frlib4j.generate.Model;
import frlib4j.generate.Textbook;
import frlib4j.internal.face.Chain;
import frlib4j.internal.face.Stop;
import frlib4j.internal.passes.equations.DependentPass;
import frlib4j.internal.passes.symmetry.BlockFormPass;
import frlib4j.internal.passes.symmetry.MergePass;
import frlib4j.internal.presolve.Pass;
import frlib4j.internal.presolve.Presolved;
import frlib4j.model.Cone;
import frlib4j.model.Options;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The search that follows the other passes. */
class LateFacialPassTest {
  private static final Problem RING = Textbook.bisection(13, 0, new Random(1));

  private static Presolved late(Options options) {
    return run(
        RING,
        options,
        new FacialPass(),
        new MergePass(),
        new BlockFormPass(),
        new LateFacialPass(),
        new DependentPass());
  }

  /** With dd, the first search cannot see the face. The block form makes it a diagonal one. */
  @Test
  void aBlockFormLaysAFaceBare() {
    Presolved presolved = late(PRIMAL);
    assertFalse(presolved.restriction().isProper());
    assertTrue(kinds(presolved).contains(Facial.LATE));
    assertSolves(RING, presolved, 13 * (2 - 2 * Math.cos(2 * Math.PI / 13)));
  }

  @Test
  void itKeepsToTheLimitOnSteps() {
    assertFalse(late(PRIMAL.withMaxIterations(0)).takesAFace());
  }

  /** The only certificate is a faint equation, and the first search has ended without it. */
  @Test
  void itReadsTheNumbersAsTheUserMeansThem() {
    Model model = new Model(Cone.of(0, 0, 2));
    model.add(model.equation(0), 0, 0, 0, 1e-17).add(model.equation(1), 0, 1, 1, 1);
    Problem problem = model.problem();
    Pass exhausted =
        (sofar, context) ->
            Facial.of(sofar.problem, sofar.side, Chain.empty(Stop.EXHAUSTED), Facial.Cross.SOLVED);
    for (boolean exact : new boolean[] {false, true}) {
      Presolved presolved = run(problem, PRIMAL.withExact(exact), exhausted, new LateFacialPass());
      assertEquals(exact, presolved.takesAFace());
    }
  }
}
