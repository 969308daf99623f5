package frlib4j;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.generate.Hard;
import frlib4j.generate.Model;
import frlib4j.model.Approximation;
import frlib4j.model.Cone;
import frlib4j.model.Options;
import frlib4j.model.Side;
import frlib4j.model.Solution;
import frlib4j.testing.Needs;
import frlib4j.testing.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is said about a solution. */
class VerdictTest {
  private static final Options PRIMAL = Options.of(Side.PRIMAL, Approximation.DD);

  @TempDir Path folder;

  @Test
  void aRayIsNoSolution() {
    Recovered recovered = Hard.unbounded().reduce(PRIMAL).solve(Solver.builtIn());
    assertEquals(0, recovered.x().length + recovered.y().length);
    assertEquals(Double.NEGATIVE_INFINITY, recovered.objective());
  }

  @Test
  void aGapLosesTheOtherSideAndSaysWhatToDo() {
    for (Side side : Side.values()) {
      Recovered recovered =
          Hard.gap().reduce(Options.of(side, Approximation.D)).solve(Solver.builtIn());
      assertEquals(side == Side.PRIMAL ? 1 : 0, recovered.objective(), 1e-7);
      assertFalse(recovered.ok());
      assertTrue(
          recovered.warnings().stream().anyMatch(text -> text.contains("--side " + side.other())));
    }
  }

  /** X11 = 1e-15 and X33 = 2.5e14 miss nothing that shows, and give the dual's value. */
  @Test
  void aPointThatRanOffAcrossAGapIsNotAlmostSolved() {
    double[] x = {1e-15, 0, 0.5, 0, 0, 0, 0.5, 0, 2.5e14};
    Recovered recovered =
        Hard.gap()
            .reduce(PRIMAL.withMaxIterations(0))
            .recover(new Solution(x, new double[2], Solution.Status.ALMOST_SOLVED));
    assertEquals(Solution.Status.FAILED, recovered.status());
    assertFalse(recovered.ok());
    assertTrue(recovered.warnings().get(0).contains("too large to be checked"));
  }

  @Test
  void aFeasiblePairIsOkButNotSolved() {
    Reduction reduction = Hard.plain().reduce(PRIMAL);
    Recovered recovered = reduction.recover(new double[] {2, 1, 1, 2}, new double[1], 1e-6);
    assertTrue(recovered.ok());
    assertEquals(Solution.Status.FAILED, recovered.status());
  }

  @ParameterizedTest
  @ValueSource(strings = {"csdp", "sdpa"})
  void anOutsideSolversFileForAnInfeasibleProblemIsNotOk(String program) {
    for (Problem problem : List.of(Hard.indefinite(), Hard.provedInfeasible())) {
      problem.reduce(Options.of(Side.PRIMAL, Approximation.D)).write(folder.resolve("r.dat-s"));
      Run.process(Map.of(), Needs.program(program), folder.resolve("r.dat-s"), folder.resolve("s"));
      Run run =
          Run.frlib(
              "recover",
              folder.resolve("r.dat-s"),
              folder.resolve("s"),
              "-o",
              folder.resolve("x.mat"),
              "--json");
      assertEquals("false", run.member("ok"));
      assertTrue(run.member("result").matches("failed|primal infeasible"), run.out());
    }
  }

  /** X11 = 1e-10 and X12 = 1e-5 need X22 = 1. */
  @Test
  void solvedMeansTheSameAccuracyForEverySolver() {
    Problem thin =
        Model.dense(
            Cone.of(0, 0, 2),
            new double[][] {{1, 0, 0, 0}, {0, 1, 0, 0}},
            new double[] {1e-10, 1e-5},
            new double[] {0, 0, 0, 1});
    for (Solver solver :
        List.of(
            Solver.builtIn(),
            Solver.csdp(Needs.program("csdp")),
            Solver.sdpa(Needs.program("sdpa")))) {
      Recovered recovered = thin.reduce(PRIMAL).solve(solver);
      assertTrue(
          recovered.status() != Solution.Status.SOLVED
              || Math.abs(recovered.objective() - 1) < 1e-3,
          "solved, with " + recovered.objective());
    }
  }

  @Test
  void theSharedCasesGetTheirVerdicts() {
    Run.frlib("solve", Needs.shared("cases/answers/wrong-side.mat"), "--side", "dual")
        .says("warning: The primal has no strictly feasible point")
        .says("If that side is your model, use --side primal.");
    assertEquals(
        "false",
        Run.frlib("solve", Needs.shared("cases/answers/gap.mat"), "--side", "dual", "--json")
            .expect(0)
            .member("ok"));
    Run overclaimed =
        Run.frlib(
                "solve",
                Needs.shared("cases/answers/solver-overclaims.mat"),
                "--solver",
                Needs.program("sdpa"),
                "--json")
            .says("sdpa on the scaled problem gave");
    assertEquals("builtin", overclaimed.member("solver"));
    assertEquals(1, overclaimed.json().get("objective").getAsDouble(), 1e-6);
  }
}
