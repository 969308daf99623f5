package frlib4j;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.generate.Families;
import frlib4j.model.Cone;
import frlib4j.model.FrlibException;
import frlib4j.testing.Run;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** A heap that runs out is a failure like any other of the API, with advice. */
class HeapTest {
  private static void assertTooLarge(Executable call) {
    FrlibException failure = assertThrows(FrlibException.class, call);
    assertEquals(FrlibException.Kind.TOO_LARGE, failure.kind());
    assertTrue(failure.getMessage().contains("ran out; raise it"), failure.getMessage());
  }

  /** The solver's estimate is a lower bound, so the heap can still run out among its iterations. */
  @Test
  void inTheMiddleOfASolve() {
    Solver starved =
        Solver.builtIn()
            .withLog(
                line -> {
                  throw new OutOfMemoryError();
                });
    Problem problem = Families.control(4);
    assertTooLarge(() -> starved.solve(problem));
    assertTooLarge(() -> problem.presolve().solve(starved));
  }

  @Test
  void inAHeapThatHoldsLittleMoreThanTheCallersArrays() {
    Run.main("-Xmx48m", Cramped.class).expect(0);
  }

  /** A dense c of this cone takes 200 MB, and the arrays of the many entries take 26. */
  static final class Cramped {
    public static void main(String[] words) {
      assertTooLarge(of(new int[] {0}, new int[] {0}, new double[] {1})::c);
      int[] places = IntStream.range(0, 1_600_000).toArray();
      int[] equations = new int[places.length];
      double[] values = new double[places.length];
      Arrays.fill(values, 1);
      assertTooLarge(() -> of(equations, places, values));
    }

    private static Problem of(int[] equations, int[] places, double[] values) {
      return Problem.of(
          Cone.of(0, 0, 5000), equations, places, values, new double[] {1}, new double[0]);
    }
  }
}
