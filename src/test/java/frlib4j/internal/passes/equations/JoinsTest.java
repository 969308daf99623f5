package frlib4j.internal.passes.equations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.Inside;
import frlib4j.Problem;
import frlib4j.Reduction;
import frlib4j.generate.Model;
import frlib4j.generate.Shapes;
import frlib4j.internal.face.Restriction;
import frlib4j.internal.face.Stop;
import frlib4j.internal.workflow.Workflow;
import frlib4j.model.Approximation;
import frlib4j.model.Cone;
import frlib4j.model.Options;
import frlib4j.model.Side;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A face that only joins split free variables must pay for itself. */
class JoinsTest {
  private static final Options DUAL = Options.presolve().withSide(Side.DUAL);

  /** A dense block with 300 equations, of which the first so many each hold a free variable. */
  private static Problem withFree(int free) {
    Problem block = Shapes.blocks(1, 30, 300, 0, 1);
    Model model = new Model(Cone.of(free, 0, 30));
    Arrays.stream(block.b()).forEach(model::equation);
    block.forEachEntry((k, j, value) -> model.add(k, j + free, value));
    double[] c = block.c();
    // A cost on every entry leaves the block no subspace to be reduced to.
    IntStream.range(0, c.length).forEach(j -> model.add(-1, j + free, c[j] + Math.sin(j) / 100));
    IntStream.range(0, free).forEach(k -> model.add(k, k, 0.3 + k));
    return Shapes.withFreeSplit(model.problem());
  }

  @Test
  void aJoinThatRemovesManyEquationsIsTaken() {
    Reduction reduction = withFree(200).reduce(DUAL.withPasses("facial", "split"));
    assertEquals(1, reduction.iterations());
    assertTrue(reduction.problem().b().length <= 100);
  }

  @Test
  void oneThatRemovesNextToNoneLeavesTheDataUntouched() {
    Problem problem = withFree(1);
    Reduction reduction = problem.reduce(DUAL);
    assertSame(Inside.sdp(problem), Inside.sdp(reduction.problem()));
    assertEquals(Stop.NO_GAIN.explanation, reduction.stopReason());
    assertEquals(List.of(), reduction.warnings());
  }

  @Test
  void soDoesOneThatWouldFill() {
    Problem problem = Shapes.withFreeSplit(Shapes.grid(48, 3));
    assertSame(Inside.sdp(problem), Inside.sdp(problem.reduce(DUAL).problem()));
  }

  @Test
  void whoAsksForTheFaceAloneGetsIt() {
    assertEquals(1, withFree(1).reduce(Options.of(Side.DUAL, Approximation.D)).iterations());
  }

  /** The slacks y1, y2 and -y1 - y2 are all zero, and no two of them are opposite. */
  @Test
  void aFaceOfOtherInequalitiesIsNoJoin() {
    Problem problem =
        Model.dense(
            Cone.of(0, 3), new double[][] {{-1, 0, 1}, {0, -1, 1}}, new double[2], new double[3]);
    Restriction found = Workflow.presolve(Inside.sdp(problem), DUAL).restriction();
    assertTrue(found.isProper());
    assertFalse(found.onlyJoins());
  }
}
