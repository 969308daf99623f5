package frlib4j.internal.registry;

import static frlib4j.testing.Passes.PRIMAL;
import static frlib4j.testing.Passes.context;
import static frlib4j.testing.Passes.run;
import static frlib4j.testing.Passes.start;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.Problem;
import frlib4j.generate.Model;
import frlib4j.generate.Traps;
import frlib4j.internal.passes.equations.Dependent;
import frlib4j.internal.passes.equations.DependentPass;
import frlib4j.internal.passes.split.SplitPass;
import frlib4j.internal.presolve.Infeasibility;
import frlib4j.internal.presolve.Pass;
import frlib4j.internal.presolve.Pipeline;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Retreat;
import frlib4j.model.Cone;
import frlib4j.model.Options;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The last look at a reduction, and what it takes back. */
class SelfCheckTest {

  private static Problem cycle(double contradiction) {
    return Traps.cycle(new double[] {0, 0, contradiction}, 1);
  }

  private static Presolved checked(Problem problem, Options options, Pass... passes) {
    Pipeline run =
        new Pipeline(start(problem, options), context(options))
            .run(Stream.of(passes).map(List::of).toList());
    Retreat objection = SelfCheck.objection(run.sofar(), run.context);
    return (objection == null ? run : run.retreat(objection)).result();
  }

  private static Presolved checked(Problem problem, Options options) {
    return checked(problem, options, new SplitPass(), new DependentPass());
  }

  @Test
  void aContradictionNeedsAMarginOnTheWholeProblem() {
    assertTrue(checked(cycle(1e-4), PRIMAL).isInfeasible());
    Presolved slight = checked(cycle(1e-10), PRIMAL);
    assertEquals("unchanged", slight.status());
    assertSame(slight.original, slight.problem);
    assertTrue(slight.notes.get(0).contains("no clear margin"));
  }

  @Test
  void aUserWhoMeansEveryDigitGetsTheProofWithAWarning() {
    Presolved slight = checked(cycle(1e-10), PRIMAL.withExact(true));
    assertTrue(slight.isInfeasible());
    assertEquals(List.of(Infeasibility.BARELY), slight.notes);
  }

  /** The size of the problem plays no part. */
  @ParameterizedTest
  @ValueSource(ints = {3, 10_000})
  void whatTheCheckerRejectsIsTakenBack(int variables) {
    Model model = new Model(Cone.of(0, variables));
    model.add(model.equation(0.3), 0, 1).equation(0.7);
    for (int j = 1; j < variables; j++) {
      model.add(1, j, 1);
    }
    Pass careless = (sofar, context) -> Dependent.of(sofar.problem, new int[] {1});
    Presolved presolved = checked(model.problem(), PRIMAL, careless);
    assertEquals("unchanged", presolved.status());
    assertTrue(presolved.notes.get(0).contains("The checker rejected"));
  }
}
