package frlib4j;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.generate.Families;
import frlib4j.generate.Model;
import frlib4j.generate.Oracle;
import frlib4j.generate.Planted;
import frlib4j.generate.Textbook;
import frlib4j.model.Cone;
import frlib4j.model.FrlibException;
import frlib4j.model.Side;
import frlib4j.model.Solution;
import frlib4j.testing.Corpus;
import frlib4j.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The built-in solver, CSDP and SDPA. */
class SolverTest {
  private static final Problem SMALL = Families.cpRank(1);

  @ParameterizedTest
  @CsvSource({
    "arch0, 0.566517, 1e-6",
    "control1, 17.78463, 2e-5",
    "gpp100, -44.9435, 1e-4",
    "hinf1, 2.0326, 2e-3",
    "mcp124-1, 141.9905, 1.4e-4",
    "qap5, -436.0, 4e-4",
    "theta1, 23.0, 2e-5",
    "truss1, -8.999996, 9e-6"
  })
  void builtInFindsThePublishedValues(String name, double published, double tolerance) {
    Problem problem = Corpus.problem("sdplib/" + name + ".dat-s");
    Solution solution = Solver.builtIn().solve(problem);
    assertEquals(published, -Oracle.dot(problem.c(), solution.x()), tolerance);
    assertEquals(published, -Oracle.dot(problem.b(), solution.y()), tolerance);
    Oracle.assertPrimalFeasible(problem, solution.x(), 1e-6);
    Oracle.assertDualFeasible(problem, solution.y(), 1e-6);
  }

  @Test
  void builtInReturnsRaysForInfeasibleProblems() {
    Problem noX = Corpus.problem("sdplib/infd1.dat-s");
    Solution ray = Solver.builtIn().solve(noX);
    assertEquals(Solution.Status.PRIMAL_INFEASIBLE, ray.status());
    Oracle.assertRay(noX, Side.PRIMAL, ray.y(), 1e-7);

    Problem noY = Corpus.problem("sdplib/infp1.dat-s");
    ray = Solver.builtIn().solve(noY);
    assertEquals(Solution.Status.DUAL_INFEASIBLE, ray.status());
    Oracle.assertRay(noY, Side.DUAL, ray.x(), 1e-7);
    Oracle.assertInCone(noY.cone(), ray.x(), 1e-9);
  }

  /** Towards a ray, x outgrows s without bound, and the free variables must still be solved for. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-3, 1e-4})
  void builtInFindsAThinRayBesideFreeVariables(double margin) {
    double least = lifted(12).problem().presolve().solve(Solver.builtIn()).objective();
    Model model = lifted(12);
    int trace = model.equation(least * (1 - margin));
    IntStream.range(0, 12).forEach(i -> model.add(trace, 0, i, i, 1));
    Problem problem = Textbook.asModelled(model.problem());
    Solution ray = Solver.builtIn().solve(problem);
    assertEquals(Solution.Status.DUAL_INFEASIBLE, ray.status());
    Oracle.assertRay(problem, Side.DUAL, ray.x(), 1e-5);
  }

  /** The least trace of a matrix that is fixed along 40 random directions. */
  private static Model lifted(int n) {
    Random random = new Random(5);
    Model model = new Model(Cone.of(0, 0, n));
    for (int k = 0; k < 40; k++) {
      double[] u = random.doubles(n, -1, 1).toArray();
      model.equation(u[0] * u[0]);
      for (int p = 0; p < n * n; p++) {
        model.add(k, p, u[p / n] * u[p % n]);
      }
    }
    IntStream.range(0, n).forEach(i -> model.add(-1, 0, i, i, 1));
    return model;
  }

  /** The normal equations lose an eigenvalue for each certificate of the face: here 60 of 90. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-4})
  void builtInFindsAThinRayWithoutAnInterior(double margin) {
    for (int seed = 1; seed <= 6; seed++) {
      Problem problem = unboundedOnAFace(60, margin, new Random(seed));
      Solution ray = Solver.builtIn().solve(problem);
      assertEquals(Solution.Status.DUAL_INFEASIBLE, ray.status(), "seed " + seed);
      Oracle.assertRay(problem, Side.DUAL, ray.x(), 1e-5);
    }
  }

  /** Blocks of order 2, whose last entries the equations force to 0. The ray is 1 at the first. */
  private static Problem unboundedOnAFace(int blocks, double margin, Random random) {
    double[][] first = new double[blocks / 2 + 1][];
    double[][] beside = new double[first.length][];
    for (int r = 0; r < first.length; r++) {
      double[] row = random.doubles(blocks, -1, 1).toArray();
      double shift = Arrays.stream(row).average().orElseThrow() + (r == 0 ? margin : 0);
      first[r] = Arrays.stream(row).map(entry -> entry - shift).toArray();
      beside[r] = random.doubles(blocks, -1, 1).toArray();
    }
    Model model = new Model(Cone.of(0, 0, IntStream.generate(() -> 2).limit(blocks).toArray()));
    for (int k = -1; k < blocks * 3 / 2; k++) {
      // Only the cost has a part of row 0, which gains along the ray.
      double[] mix = random.doubles(first.length, -1, 1).toArray();
      mix[0] = k < 0 ? 1 : 0;
      if (k >= 0) {
        model.equation(IntStream.range(0, mix.length).mapToDouble(r -> mix[r] * first[r][0]).sum());
      }
      for (int j = 0; j < blocks; j++) {
        for (int r = 0; r < mix.length; r++) {
          model.add(k, j, 0, 0, mix[r] * first[r][j]).add(k, j, 0, 1, mix[r] * beside[r][j]);
        }
        model.add(k, j, 1, 1, random.nextGaussian());
      }
    }
    return model.problem();
  }

  @Test
  void builtInReportsContradictoryEquations() {
    Problem problem =
        Model.dense(
            Cone.of(0, 3),
            new double[][] {{1, 1, 0}, {2, 2, 0}},
            new double[] {1, 3},
            new double[3]);
    Solution ray = Solver.builtIn().solve(problem);
    assertEquals(Solution.Status.PRIMAL_INFEASIBLE, ray.status());
    assertArrayEquals(new double[] {-2, 1}, ray.y(), 1e-12);
  }

  /** Second-order cones and free variables also test the way to SDPA's format and back. */
  @ParameterizedTest
  @ValueSource(strings = {"csdp", "sdpa"})
  void builtInAgreesWithOutsideSolversOnMixedCones(String program) {
    Solver outside =
        program.equals("csdp")
            ? Solver.csdp(Needs.program(program))
            : Solver.sdpa(Needs.program(program));
    for (int seed = 0; seed < 40; seed++) {
      Problem problem = new Planted(seed, Side.PRIMAL, Planted.Rays.NONE, false).problem;
      if (program.equals("sdpa") && problem.cone().free() > 0) {
        // SDPA often stalls on a free variable's two parts, and then says so.
        continue;
      }
      Solution own = Solver.builtIn().solve(problem);
      assertEquals(Solution.Status.SOLVED, own.status(), "seed " + seed);
      double value = Oracle.dot(problem.c(), own.x());
      for (Solution solution : List.of(own, outside.solve(problem))) {
        Oracle.assertPrimalFeasible(problem, solution.x(), 1e-5);
        Oracle.assertDualFeasible(problem, solution.y(), 1e-5);
        assertEquals(
            value,
            Oracle.dot(problem.b(), solution.y()),
            1e-5 * (1 + Math.abs(value)),
            "seed " + seed);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"csdp", "sdpa"})
  void outsideSolversTellWhichSideIsInfeasible(String program) {
    Solver outside =
        program.equals("csdp")
            ? Solver.csdp(Needs.program(program))
            : Solver.sdpa(Needs.program(program));
    Problem noX = Corpus.problem("sdplib/infd1.dat-s");
    Solution ray = outside.solve(noX);
    assertEquals(Solution.Status.PRIMAL_INFEASIBLE, ray.status());
    Oracle.assertRay(noX, Side.PRIMAL, ray.y(), 1e-6);
    Problem noY = Corpus.problem("sdplib/infp1.dat-s");
    ray = outside.solve(noY);
    assertEquals(Solution.Status.DUAL_INFEASIBLE, ray.status());
    Oracle.assertRay(noY, Side.DUAL, ray.x(), 1e-6);
  }

  private static String failure(Solver solver) {
    FrlibException failure = assertThrows(FrlibException.class, () -> solver.solve(SMALL));
    assertEquals(FrlibException.Kind.SOLVER, failure.kind());
    return failure.getMessage();
  }

  private static String script(Path folder, String body) throws IOException {
    Needs.program("sh");
    Path file =
        Files.writeString(Files.createTempFile(folder, "solver", ""), "#!/bin/sh\n" + body + "\n");
    assertTrue(file.toFile().setExecutable(true));
    return file.toString();
  }

  @Test
  void eachFailureOfAProgramHasItsMessage(@TempDir Path folder) throws IOException {
    assertTrue(failure(Solver.csdp(folder.resolve("absent").toString())).contains("was not found"));
    assertTrue(
        failure(Solver.csdp(script(folder, "echo out of memory; exit 139")))
            .endsWith("exit code 139; its last words: out of memory"));
    assertTrue(failure(Solver.sdpa(script(folder, "exit 0"))).contains("no readable solution"));
    assertTrue(
        failure(Solver.csdp(script(folder, "exec sleep 100")).withTimeLimit(0.2))
            .contains("ran out of time"));
    assertTrue(failure(Solver.builtIn().withTimeLimit(0)).contains("ran out of time"));
  }
}
