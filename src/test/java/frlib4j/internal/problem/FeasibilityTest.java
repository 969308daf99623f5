package frlib4j.internal.problem;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.internal.linalg.Vectors;
import frlib4j.model.Cone;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The interior of each kind of cone. */
class FeasibilityTest {
  private static final Layout LAYOUT =
      new Layout(new Cone(0, 1, new int[] {2}, new int[] {3}, new int[] {2}));

  private static boolean isInterior(double[] x) {
    return Feasibility.isInterior(LAYOUT, LAYOUT.toMatrix(x), Vectors.filled(LAYOUT.order, 2));
  }

  /** Each diagonal entry in turn is what rounding leaves of a zero. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3, 4, 6, 9})
  void aPointWithinNoiseOfTheBoundaryIsNotInterior(int position) {
    double[] x = {0.3, 1.7, 0, 0.9, 1.1, 0, 1.3, 0, 0, 0.7};
    x[position] = 1e-12;
    assertTrue(isInterior(x));
    x[position] = 1e-16;
    assertFalse(isInterior(x));
  }
}
