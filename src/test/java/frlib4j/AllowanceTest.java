package frlib4j;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.generate.Planted;
import frlib4j.generate.Shapes;
import frlib4j.internal.face.Stop;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Elimination;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Triplets;
import frlib4j.internal.presolve.Context;
import frlib4j.internal.presolve.Pipeline;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Progress;
import frlib4j.internal.registry.Schedule;
import frlib4j.internal.workflow.Workflow;
import frlib4j.model.Approximation;
import frlib4j.model.Options;
import frlib4j.model.Side;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Searches stop at their allowance of counted work, and everything stops at the time limit. */
class AllowanceTest {
  private static final Options PRIMAL = Options.of(Side.PRIMAL, Approximation.DD);

  private static SparseMatrix dense(int order) {
    Random random = new Random(1);
    Triplets entries = new Triplets(order * order);
    for (int k = 0; k < order * order; k++) {
      entries.add(k / order, k % order, random.nextGaussian());
    }
    return entries.toMatrix(order, order);
  }

  @Test
  void anEliminationStopsAtTheSameWorkOnEveryMachine() {
    SparseMatrix matrix = dense(200);
    // It adds about a third of 200^3 terms.
    double work = 200 * 200 * 200 / 3.0 / Elimination.TERMS_PER_SECOND;
    assertEquals(
        200,
        Elimination.homogeneous(matrix, Tolerance.TIGHT, Deadline.NEVER.allowing(2 * work)).rank());
    assertThrows(
        Deadline.Overspent.class,
        () -> Elimination.homogeneous(matrix, Tolerance.TIGHT, Deadline.NEVER.allowing(work / 2)));
  }

  @Test
  void onlyABoundedRunRefusesFill() {
    assertThrows(Deadline.Overspent.class, () -> Deadline.NEVER.allowing(1e9).requireRoom(1e8));
    assertDoesNotThrow(() -> Deadline.NEVER.requireRoom(1e8));
  }

  /** In a linear program, the search of dd is another one of the same size. */
  @Test
  void aLinearSearchThatCostsAsMuchAsTheSolveIsLeftOut() {
    Problem problem = Shapes.scattered(900, 2700, 12, 0);
    assertEquals(Stop.BUDGET.explanation, problem.reduce(PRIMAL.withPasses("all")).stopReason());
    assertNotEquals(Stop.BUDGET.explanation, problem.reduce(PRIMAL).stopReason());
  }

  @ParameterizedTest
  @ValueSource(strings = {"primal", "dual"})
  void aResultThatIsNotReadyInTimeIsGivenUp(String side) {
    Options options = Options.of(Side.parse(side), Approximation.DD);
    Presolved reduced =
        Workflow.presolve(
            Inside.sdp(new Planted(3, options.side(), Planted.Rays.SIGNED, true).problem), options);
    // The face is there, and the clock has run out long ago.
    Context late = Schedule.context(options, reduced.costs, new Deadline(-10), Progress.NONE);
    Pipeline pipeline = new Pipeline(reduced.upTo(1), late);
    Presolved result = pipeline.run(new Schedule(options).finish).result();
    assertEquals("unchanged", result.status());
    assertEquals(Stop.TIME, result.restriction().chain.stop);
    assertTrue(result.notes.get(0).startsWith("The time ran out"));
  }
}
