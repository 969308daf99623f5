package frlib4j;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.generate.Hard;
import frlib4j.generate.Model;
import frlib4j.generate.Planted;
import frlib4j.generate.Textbook;
import frlib4j.model.Approximation;
import frlib4j.model.Cone;
import frlib4j.model.Options;
import frlib4j.model.Side;
import frlib4j.model.SideChoice;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A face that is known and not taken is warned of, with an option that does take it. */
class LeftFaceTest {
  private static final Options AUTO = Options.of(Side.PRIMAL, Approximation.AUTO);

  /** The warnings that the primal has no interior. */
  private static List<String> warnings(Problem problem, Options options) {
    Reduction reduction = problem.reduce(options);
    return reduction.recover(Solver.builtIn().solve(reduction.problem())).warnings().stream()
        .filter(warning -> warning.startsWith("The primal has no strictly feasible point"))
        .toList();
  }

  private static void assertAdvice(String advice, Problem problem, Options left, Options taken) {
    List<String> warnings = warnings(problem, left);
    assertEquals(1, warnings.size(), warnings.toString());
    assertTrue(warnings.get(0).endsWith(" use " + advice + "."), warnings.get(0));
    assertEquals(List.of(), warnings(problem, taken));
  }

  @Test
  void toKeepBothSides() {
    Options both = Options.presolve().withSide(SideChoice.BOTH);
    assertAdvice("--side primal", Hard.unattainedDual(), both, AUTO);
    double[][] trace = {{1, 0, 0, 1}};
    Problem faceless =
        Model.dense(Cone.of(0, 0, 2), trace, new double[] {1}, new double[] {2, 1, 1, 3});
    assertEquals(List.of(), faceless.reduce(both).solve(Solver.builtIn()).warnings());
  }

  @Test
  void atTheLimitOfSteps() {
    Problem problem = Hard.twoSteps();
    for (int steps = 0; steps < 2; steps++) {
      assertAdvice(
          "a larger --max-iter", problem, AUTO.withMaxIterations(steps), AUTO.withMaxIterations(2));
    }
  }

  @Test
  void asTooDense() {
    Problem problem = Textbook.assignment(10, new Random(10));
    Options priced = Options.presolve().withSide(Side.PRIMAL).withSolver("csdp");
    assertTrue(problem.reduce(priced).stopReason().contains("denser"));
    assertAdvice("--allow-dense", problem, priced, priced.withAllowDense(true));
  }

  @Test
  void asKnownOnlyToASolversAccuracy() {
    Problem problem = new Planted(2, Side.PRIMAL, Planted.Rays.DENSE, true).problem;
    assertTrue(problem.reduce(AUTO).stopReason().contains("solver's accuracy"));
    assertAdvice("--allow-dense", problem, AUTO, AUTO.withAllowDense(true));
  }

  @Test
  void notWhereALateSearchHasTakenIt() {
    Problem ring = Textbook.bisection(13, 0, new Random(1));
    assertEquals(List.of(), warnings(ring, Options.presolve().withSide(Side.PRIMAL)));
  }
}
