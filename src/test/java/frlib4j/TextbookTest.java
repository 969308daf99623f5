package frlib4j;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.generate.Graphs;
import frlib4j.generate.Model;
import frlib4j.generate.Oracle;
import frlib4j.generate.Shapes;
import frlib4j.generate.Textbook;
import frlib4j.model.Cone;
import frlib4j.model.Options;
import frlib4j.model.Verdict;
import frlib4j.testing.Needs;
import frlib4j.testing.Passes;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The faces of assignment and partition problems, and passes that help each other to them. */
class TextbookTest {
  @TempDir Path folder;

  private Reduction assertReaches(Problem problem, int order) {
    problem.presolve().write(folder.resolve("r.mat"));
    Reduction reduction = Reduction.read(folder.resolve("r.mat"));
    assertArrayEquals(new int[] {order}, reduction.blocks());
    assertNotEquals(Verdict.Proof.FAILED, reduction.verify().proof());
    assertTrue(Inside.sdp(reduction.problem()).nonzeros() <= 2 * Inside.sdp(problem).nonzeros());
    return reduction;
  }

  /** The two forms take different ways, on different sides, and must agree. */
  private void assertBothFormsReach(Problem problem, int order) {
    Reduction primal = assertReaches(problem, order);
    Reduction dual = assertReaches(Textbook.asModelled(problem), order);
    double[] x = primal.recover(Solver.builtIn().solve(primal.problem())).x();
    Oracle.assertPrimalFeasible(problem, x, 1e-6);
    double value = Oracle.dot(problem.c(), x);
    assertEquals(
        -value,
        dual.recover(Solver.builtIn().solve(dual.problem())).objective(),
        1e-6 * Math.abs(value));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 7})
  void anAssignmentReachesItsFace(int n) {
    assertBothFormsReach(Textbook.assignment(n, new Random(n)), (n - 1) * (n - 1) + 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 25, 40})
  void soDoesABisection(int n) {
    assertBothFormsReach(Textbook.bisection(n, n, new Random(n)), n - 1);
  }

  @ParameterizedTest
  @CsvSource({
    "cases/public/qap8.dat-s, 50, 756.95526",
    "cases/public/gpp250-4.dat-s, 249, 747.32832",
    "corpus/sdplib/qap5.dat-s, 17, 436",
    "corpus/sdplib/gpp100.dat-s, 99, 44.943551"
  })
  void soDoThePublicOnes(String file, int order, double value) {
    Reduction reduction = assertReaches(Problem.read(Needs.shared(file)), order);
    assertEquals(value, reduction.solve(Solver.builtIn()).objective(), 1e-6 * value);
  }

  @Test
  void theBasisIsSparse() {
    Problem problem = Textbook.bisection(200, 20, new Random(1));
    assertTrue(Inside.sdp(assertReaches(problem, 199).problem()).nonzeros() < 200 * 20);
  }

  /** B'B for a random whole B, whose kernel has no basis of simple fractions. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 20, 29})
  void aSemidefiniteEquationGivesItsFaceAtAnyRank(int rank) {
    int n = 30;
    Random random = new Random(rank);
    Model model = new Model(Cone.of(0, 0, n));
    model.equation(0);
    model.equation(1);
    for (int r = 0; r < rank; r++) {
      int[] v = random.ints(n, -9, 10).toArray();
      for (int i = 0; i < n * n; i++) {
        model.add(0, i, v[i / n] * v[i % n]);
      }
    }
    for (int i = 0; i < n; i++) {
      model.add(1, 0, i, i, 1 + i % 3).add(-1, 0, i, (i + 1) % n, 1 + random.nextInt(5));
    }
    Problem problem = model.problem();
    Reduction reduction = problem.presolve();
    assertArrayEquals(new int[] {n - rank}, reduction.blocks());
    assertNotEquals(Verdict.Proof.FAILED, reduction.verify().proof());
    Oracle.assertPrimalFeasible(
        problem, reduction.recover(Solver.builtIn().solve(reduction.problem())).x(), 1e-6);
  }

  /** On a cycle, the value is n times the Laplacian's least eigenvalue beside zero. */
  @ParameterizedTest
  @ValueSource(ints = {8, 13, 31})
  void aFaceDoesNotHideASymmetry(int n) {
    Problem problem = Textbook.bisection(n, 0, new Random(n));
    problem.presolve().write(folder.resolve("r.mat"));
    Reduction reduction = Reduction.read(folder.resolve("r.mat"));
    assertEquals(1, reduction.problem().b().length);
    assertNotEquals(Verdict.Proof.FAILED, reduction.verify().proof());
    Recovered answer = reduction.recover(Solver.builtIn().solve(reduction.problem()));
    Oracle.assertPrimalFeasible(problem, answer.x(), 1e-6);
    Oracle.assertDualFeasible(problem, answer.y(), 1e-6);
    assertEquals(n * (2 - 2 * Math.cos(2 * Math.PI / n)), answer.objective(), 1e-6);
  }

  /** The problem with one more equation, a combination of its first ones. */
  private static Problem withCombination(Problem problem, double... factors) {
    Model model = new Model(problem.cone());
    double[] b = problem.b();
    Arrays.stream(b).forEach(model::equation);
    model.equation(Oracle.dot(factors, b));
    problem.forEachEntry(
        (k, at, value) ->
            model.add(k, at, value).add(b.length, at, k < factors.length ? factors[k] * value : 0));
    double[] c = problem.c();
    IntStream.range(0, c.length).forEach(at -> model.add(-1, at, c[at]));
    return model.problem();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -2, 0.3})
  void norDoesARepeatedEquation(double factor) {
    Reduction reduction = withCombination(Graphs.cycle(31), 0, factor).presolve();
    assertEquals(2, reduction.problem().b().length);
    assertNotEquals(Verdict.Proof.FAILED, reduction.verify().proof());
    Options keeping = Options.presolve().withRemoveDependent(false);
    assertEquals(
        2, withCombination(Graphs.cycle(31), 0, factor).reduce(keeping).problem().b().length);
    assertEquals(
        101,
        withCombination(Shapes.blocks(1, 30, 100, 0, 200), factor)
            .reduce(keeping)
            .problem()
            .b()
            .length);
  }

  @Test
  void aDependentEquationGoesWhereNothingElseReduces() {
    Problem plain = Shapes.blocks(1, 30, 100, 0, 200);
    assertEquals(100, withCombination(plain, 0.7, 0, -1.3).presolve().problem().b().length);
    assertSame(Inside.sdp(plain), Inside.sdp(plain.presolve().problem()));
    assertEquals(
        101, withCombination(plain, 0.7, 0, -1.3).reduce(Passes.PRIMAL).problem().b().length);
  }

  /** Checking that one of its 3,680 equations is dependent takes longer than solving it. */
  @Test
  void aDependentEquationStaysWhereItsCheckIsCostly() {
    Problem mesh = Problem.read(Needs.shared("cases/public/nql30.mat.gz"));
    assertSame(Inside.sdp(mesh), Inside.sdp(mesh.presolve().problem()));
  }

  @ParameterizedTest
  @CsvSource({"bisection.mat, 2", "duplicate.mat, 2", "dependent.dat-s, 200"})
  void theSmallCasesReachTheirSizes(String file, int equations) {
    assertTrue(
        Problem.read(Needs.shared("cases/claims/" + file)).presolve().problem().b().length
            <= equations);
  }
}
