package frlib4j;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.generate.Hard;
import frlib4j.generate.Model;
import frlib4j.generate.Oracle;
import frlib4j.internal.io.Source;
import frlib4j.internal.values.Struct;
import frlib4j.model.Approximation;
import frlib4j.model.Cone;
import frlib4j.model.Options;
import frlib4j.model.Side;
import frlib4j.model.Solution;
import frlib4j.testing.Needs;
import frlib4j.testing.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** An infeasible problem's ray comes back through every pass, and holds on the original. */
class RaysTest {
  @TempDir Path folder;

  /**
   * A symmetric problem on a cycle, with a row that only zeros fill. For an infeasible primal the
   * diagonal is 1 and each edge more than that. For an infeasible dual only the edges are fixed,
   * and the trace is to be maximised. Equations are scaled at random.
   */
  private static Problem planted(Side infeasible, Random random) {
    int n = 4 + random.nextInt(5);
    double edge = 1.2 + random.nextDouble();
    DoubleSupplier scales =
        random.nextBoolean() ? () -> 1 : () -> Math.pow(10, 6 * random.nextDouble() - 3);
    Model model = new Model(Cone.of(0, 1, n + 1));
    for (int i = 0; i < n; i++) {
      double scale = scales.getAsDouble();
      model.add(model.equation(2 * edge * scale), 0, i, (i + 1) % n, scale);
      model.add(-1, 0, i, i, infeasible == Side.PRIMAL ? 1 : -edge);
      if (infeasible == Side.PRIMAL) {
        model.add(model.equation(scale), 0, i, i, scale);
      }
    }
    // The primal has a face without the last row, and the dual one without the scalar.
    return model.add(model.equation(0), 0, n, n, scales.getAsDouble()).problem();
  }

  @ParameterizedTest
  @CsvSource({"PRIMAL, builtin", "DUAL, builtin", "PRIMAL, csdp", "DUAL, csdp"})
  void aRayHoldsOnTheOriginal(Side infeasible, String name) {
    Solver solver = name.equals("csdp") ? Solver.csdp(Needs.program(name)) : Solver.builtIn();
    for (int seed = 0; seed < 24; seed++) {
      Problem problem = planted(infeasible, new Random(104_729L * seed));
      Options options =
          Options.of(Side.values()[seed % 2], seed % 3 == 0 ? Approximation.AUTO : Approximation.D)
              .withPasses("all");
      Reduction reduction = problem.reduce(options);
      // Without the net, so that the ray has come through the transforms.
      Recovered answer = reduction.recover(solver.solve(reduction.problem()));
      assertEquals(infeasible + " infeasible", answer.status().toString(), "seed " + seed);
      Oracle.assertRay(problem, infeasible, answer.ray(), 1e-5);
    }
  }

  @Test
  void aWeaklyInfeasibleProblemIsProvedAndHasNoRay() {
    Recovered answer =
        Hard.provedInfeasible()
            .reduce(Options.of(Side.PRIMAL, Approximation.D))
            .solve(Solver.builtIn());
    assertEquals(Solution.Status.PRIMAL_INFEASIBLE, answer.status());
    assertEquals(0, answer.ray().length);
  }

  @Test
  void aProofThatNeedsNoiseToBeZeroSaysSo() {
    Problem problem =
        Model.dense(
            Cone.of(0, 0, 2),
            new double[][] {{1, 0, 0, 0}, {0, 1, 1, 0}},
            new double[] {3e-17, 1},
            new double[4]);
    Reduction reduction = problem.reduce(Options.of(Side.PRIMAL, Approximation.D));
    assertTrue(reduction.isInfeasible());
    assertEquals(1, reduction.warnings().size());
    assertTrue(reduction.warnings().get(0).contains("reads rounding noise as zero"));
  }

  /** X11 = 1e-17 and X(k,k) = X(k-1,n), up to X(n-1,n) = 1, let X(n,n) be about 4. */
  @Test
  void noiseAtTheStartOfALongChainProvesNothing() {
    int n = 8;
    Model model = new Model(Cone.of(0, 0, n));
    model.add(model.equation(1e-17), 0, 0, 0, 1);
    for (int k = 1; k < n - 1; k++) {
      model.add(model.equation(0), 0, k, k, 1).add(k, 0, k - 1, n - 1, -0.5);
    }
    Problem problem = model.add(model.equation(1), 0, n - 2, n - 1, 0.5).problem();
    assertFalse(problem.reduce(Options.of(Side.PRIMAL, Approximation.D)).isInfeasible());
  }

  @ParameterizedTest
  @EnumSource(names = {"PRIMAL_INFEASIBLE", "DUAL_INFEASIBLE"})
  void aSolversWordAloneIsNotTaken(Solution.Status said) {
    Reduction reduction = Hard.plain().reduce(Options.of(Side.PRIMAL, Approximation.D));
    Solution solution = Solver.builtIn().solve(reduction.problem());
    for (Solution claim :
        List.of(
            new Solution(solution.x(), solution.y(), said),
            new Solution(new double[0], new double[0], said))) {
      Recovered answer = reduction.recover(claim);
      assertEquals(Solution.Status.FAILED, answer.status());
      assertTrue(answer.warnings().get(0).startsWith("The solver said '" + said + "'"));
    }
  }

  @Test
  void theSolutionFileHoldsTheRay() {
    Hard.indefinite().write(folder.resolve("p.mat"));
    Run run = Run.frlib("solve", folder.resolve("p.mat"), "-o", folder.resolve("x.mat"), "--json");
    assertEquals("true", run.expect(0).member("ray"));
    Struct solution = Source.read(folder.resolve("x.mat"), Source::variables);
    assertEquals(0, solution.vector("y").length);
    Oracle.assertRay(Hard.indefinite(), Side.PRIMAL, solution.struct("ray").vector("y"), 1e-7);
  }
}
