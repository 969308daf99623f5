package frlib4j.internal.workflow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.Inside;
import frlib4j.generate.Hard;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.solver.Backend;
import frlib4j.internal.solver.BuiltIn;
import frlib4j.model.Approximation;
import frlib4j.model.FrlibException;
import frlib4j.model.Options;
import frlib4j.model.Side;
import frlib4j.model.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The net under a solve, with solvers that let it down on the reduced problem. */
class FallbackTest {
  private static final Presolved REDUCED =
      Workflow.presolve(Inside.sdp(Hard.plain()), Options.of(Side.PRIMAL, Approximation.D));

  private final List<Sdp> solved = new ArrayList<>();

  private Answer solve(UnaryOperator<Claim> onReduced, UnaryOperator<Claim> onOriginal) {
    Backend backend =
        (sdp, deadline) -> {
          solved.add(sdp);
          return (sdp == REDUCED.original ? onOriginal : onReduced)
              .apply(new BuiltIn().solve(sdp, deadline));
        };
    return Workflow.solve(REDUCED, backend, Deadline.NEVER, 1e-4);
  }

  private static UnaryOperator<Claim> saying(Solution.Status status) {
    return claim -> new Claim(claim.x, claim.y, status);
  }

  private static Claim crash(Claim claim) {
    throw new FrlibException(FrlibException.Kind.SOLVER, "crashed on " + claim.x.length);
  }

  private static void assertFromOriginal(Answer answer) {
    assertEquals(Solution.Status.SOLVED, answer.status);
    assertEquals(2, answer.objective(), 1e-6);
    assertTrue(answer.warnings().get(0).contains("so the original was solved"));
    assertTrue(answer.warnings().get(1).startsWith("The primal has no strictly feasible point"));
  }

  @Test
  void aSolvedReducedProblemStands() {
    assertEquals(List.of(), solve(claim -> claim, claim -> claim).warnings());
    assertEquals(List.of(REDUCED.problem), solved);
  }

  @ParameterizedTest
  @EnumSource(names = "SOLVED", mode = EnumSource.Mode.EXCLUDE)
  void anyLesserAnswerGivesWayToTheOriginals(Solution.Status status) {
    assertFromOriginal(solve(saying(status), claim -> claim));
  }

  @Test
  void soDoesACrash() {
    assertFromOriginal(solve(FallbackTest::crash, claim -> claim));
    FrlibException failure =
        assertThrows(FrlibException.class, () -> solve(FallbackTest::crash, FallbackTest::crash));
    assertEquals("crashed on 4", failure.getMessage());
  }

  @Test
  void whereTheOriginalIsNoBetterTheUserHearsThat() {
    Answer answer = solve(saying(Solution.Status.ALMOST_SOLVED), FallbackTest::crash);
    assertEquals(Solution.Status.ALMOST_SOLVED, answer.status);
    assertTrue(answer.warnings().get(0).endsWith("gave no better one."));
  }
}
