package frlib4j.internal.workflow;

import static org.junit.jupiter.api.Assertions.assertEquals;

import frlib4j.Inside;
import frlib4j.generate.Hard;
import frlib4j.internal.face.Chain;
import frlib4j.internal.face.Stop;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.problem.Claim;
import frlib4j.model.Side;
import frlib4j.model.Solution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only an interior rules out a duality gap, and a search that finds nothing has shown none. */
class OtherSideTest {
  @ParameterizedTest
  @CsvSource({"BUDGET, FAILED", "EXHAUSTED, FAILED", "UNCLEAR, FAILED", "MINIMAL, ALMOST_SOLVED"})
  void aPointThatRanOffNeedsAnInteriorOnTheOtherSide(Stop stop, Solution.Status expected) {
    double[] x = {1e-15, 0, 0.5, 0, 0, 0, 0.5, 0, 2.5e14};
    Presolved unchanged =
        Presolved.of(Inside.sdp(Hard.gap()), Side.PRIMAL, "").withOtherSide(Chain.empty(stop));
    Claim claim = new Claim(x, new double[2], Solution.Status.ALMOST_SOLVED);
    assertEquals(expected, Workflow.recover(unchanged, claim, Tolerance.RECOVERY).status);
  }
}
