package frlib4j.internal.ipm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Triplets;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.Settings;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How many steps the method takes, and when it stops. */
class IterationTest {
  private static final int EQUATIONS = 60;

  @Test
  void furtherCorrectorsSaveStepsAndKeepTheValue() {
    int[] steps = new int[2];
    for (int seed = 1; seed <= 5; seed++) {
      double[] values = new double[2];
      for (int k = 0; k < 2; k++) {
        Random random = new Random(seed);
        ConeProduct cones = new ConeProduct(0, 30, new int[] {5, 9}, new int[] {6, 14});
        SparseMatrix a = dense(cones.size, random);
        // Both sides have e as a feasible point.
        double[] b = a.times(cones.identity());
        double[] c = a.transposeTimes(random.doubles(EQUATIONS, -1, 1).toArray());
        Vectors.add(c, 1, cones.identity());
        InteriorPoint method = new InteriorPoint(a, b, c, cones, Deadline.NEVER);
        method.furtherCorrectors = 3 * k;
        for (; method.mu() > 1e-9; steps[k]++) {
          assertTrue(method.step());
        }
        values[k] = Vectors.dot(b, method.y) / method.tau;
        assertEquals(values[k], Vectors.dot(c, method.x) / method.tau, 1e-5);
      }
      assertEquals(values[0], values[1], 1e-5);
    }
    assertTrue(steps[1] < 0.85 * steps[0], steps[1] + " steps against " + steps[0]);
  }

  private static SparseMatrix dense(int columns, Random random) {
    Triplets entries = new Triplets();
    for (int p = 0; p < EQUATIONS * columns; p++) {
      entries.add(p / columns, p % columns, random.nextGaussian());
    }
    return entries.toMatrix(EQUATIONS, columns);
  }

  /** It waits for more digits, unless it has an answer and its factor has given out. */
  @ParameterizedTest
  @CsvSource({"5e-7, true, 3", "5e-7, false, 11", "5e-6, true, 11", "5e-8, false, 3"})
  void anErrorThatStaysEndsTheSolve(double error, boolean inexact, int end) {
    Patience patience = new Patience(Settings.DEFAULT);
    for (int iteration = 0; iteration < end; iteration++) {
      patience.note(iteration, error, 1e-9, 1e-9, inexact);
      assertFalse(patience.endsAt(iteration, 1e-9, 1e-9, 1));
    }
    assertTrue(patience.endsAt(end, 1e-9, 1e-9, 1));
  }
}
