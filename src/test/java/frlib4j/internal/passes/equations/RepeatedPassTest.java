package frlib4j.internal.passes.equations;

import static frlib4j.testing.Passes.PRIMAL;
import static frlib4j.testing.Passes.run;
import static org.junit.jupiter.api.Assertions.assertEquals;

import frlib4j.Problem;
import frlib4j.generate.Model;
import frlib4j.internal.presolve.Pass;
import frlib4j.model.Cone;
import frlib4j.model.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Equations that are stated twice. */
class RepeatedPassTest {
  private static final Pass IDLE = (sofar, context) -> null;

  /** The third equation is a multiple of the first, with a change in one entry and in its b. */
  private static Problem repeating(double factor, double inA, double inB) {
    double[][] a = {{0.3, 0.7, 0}, {0, 1, 1}, {0.3 * factor, 0.7 * factor * (1 + inA), 0}};
    double[] b = {1.1, 2, 1.1 * factor * (1 + inB)};
    return Model.dense(Cone.of(0, 3), a, b, new double[] {1, 2, 3});
  }

  private static int left(Problem problem, Options options, Pass merge) {
    return run(problem, options, new RepeatedPass(merge)).problem.equations();
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 0, 2", "-3.7, 0, 0, 2", "1e5, 0, 0, 2", "2, 1e-11, 0, 3", "2, 0, 1e-11, 3"})
  void aMultipleGoesAndANearMissStays(double factor, double inA, double inB, int equations) {
    assertEquals(equations, left(repeating(factor, inA, inB), PRIMAL, IDLE));
  }

  @Test
  void aLastDigitCountsOnlyIfEveryNumberIsMeant() {
    assertEquals(2, left(repeating(1, 1e-15, 0), PRIMAL, IDLE));
    assertEquals(3, left(repeating(1, 1e-15, 0), PRIMAL.withExact(true), IDLE));
  }

  @Test
  void whereDependentEquationsAreToStayOneGoesOnlyForAMerge() {
    Options keeping = PRIMAL.withRemoveDependent(false);
    assertEquals(3, left(repeating(2, 0, 0), keeping, IDLE));
    Pass gaining = (sofar, context) -> Dependent.of(sofar.problem, new int[] {0});
    assertEquals(2, left(repeating(2, 0, 0), keeping, gaining));
  }
}
