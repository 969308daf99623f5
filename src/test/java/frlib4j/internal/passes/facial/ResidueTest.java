package frlib4j.internal.passes.facial;

import static frlib4j.testing.Passes.PRIMAL;
import static frlib4j.testing.Passes.run;
import static org.junit.jupiter.api.Assertions.assertEquals;

import frlib4j.generate.Model;
import frlib4j.internal.presolve.Presolved;
import frlib4j.model.Cone;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Equations on a face that are nothing but the remains of a cancellation. */
class ResidueTest {
  /**
   * The first equation makes X11 = X22 = -X12 in the first block. The second then leaves a part of
   * its terms there, which is its only entry.
   */
  @ParameterizedTest
  @CsvSource({"0.7, 0, 1", "0.7, 1e-7, 0", "0.7, 0.01, 1", "1, 5.9604644775390625e-8, 1"})
  void aFaceGoesWhereRoundedDataLeavesAnEquationThatMayBeZero(double a, double part, int steps) {
    Model model = new Model(Cone.of(0, 0, 3));
    model.add(model.equation(0), 0, 0, 0, 1).add(0, 0, 1, 1, 1).add(0, 0, 0, 1, 1);
    model.add(model.equation(a * part), 0, 0, 0, a * (1 + part)).add(1, 0, 1, 1, -a);
    model.add(model.equation(1), 0, 2, 2, 1);
    Presolved presolved = run(model.problem(), PRIMAL, new FacialPass());
    assertEquals(steps, presolved.restriction().steps());
    assertEquals(steps == 0, presolved.notes.toString().contains("nothing but rounding error"));
  }
}
