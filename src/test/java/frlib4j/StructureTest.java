package frlib4j;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.generate.Families;
import frlib4j.generate.Graphs;
import frlib4j.generate.Group;
import frlib4j.generate.Known;
import frlib4j.generate.Model;
import frlib4j.generate.Oracle;
import frlib4j.generate.Structured;
import frlib4j.internal.passes.symmetry.Merge;
import frlib4j.internal.workflow.Workflow;
import frlib4j.model.Cone;
import frlib4j.model.Options;
import frlib4j.model.Side;
import frlib4j.model.SideChoice;
import frlib4j.model.Solution;
import frlib4j.model.Verdict;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Planted groups and block patterns are found in disguise, and both sides come back. */
class StructureTest {
  private static final int SEEDS = Integer.getInteger("frlib.seeds", 4);

  @TempDir Path folder;

  static List<Group> groups() {
    return Group.all();
  }

  private static int largest(Reduction reduction) {
    return Arrays.stream(reduction.problem().cone().blocks()).max().orElse(1);
  }

  private static String sizes(Reduction reduction) {
    Cone cone = reduction.problem().cone();
    return reduction.problem().b().length
        + " "
        + cone.free()
        + " "
        + cone.nonneg()
        + " "
        + Arrays.toString(Arrays.stream(cone.blocks()).sorted().toArray());
  }

  /** Both sides are feasible for the original and have the value, which proves them optimal. */
  private static void assertOptimal(Problem problem, Reduction reduction, double value) {
    assertNotEquals(Verdict.Proof.FAILED, reduction.verify().proof(), reduction.verify().detail());
    Recovered answer = reduction.solve(Solver.builtIn());
    assertTrue(answer.ok(), answer.reason());
    double tolerance = 1e-6 * (1 + Math.abs(value));
    Oracle.assertPrimalFeasible(problem, answer.x(), tolerance);
    Oracle.assertDualFeasible(problem, answer.y(), tolerance);
    assertEquals(value, Oracle.dot(problem.c(), answer.x()), tolerance);
    assertEquals(value, Oracle.dot(problem.b(), answer.y()), tolerance);
  }

  private static double unreducedValue(Problem problem) {
    Solution solution = Solver.builtIn().solve(problem);
    assertEquals(Solution.Status.SOLVED, solution.status());
    return Oracle.dot(problem.c(), solution.x());
  }

  @ParameterizedTest
  @MethodSource("groups")
  void aGroupIsFoundInDisguise(Group group) {
    for (int seed = 0; seed < SEEDS; seed++) {
      int runs = 2 + seed / 2 % 2;
      Structured made = Structured.invariant(group, runs, seed, seed % 2 == 0);
      Reduction plain = made.problem().presolve();
      Problem problem = made.disguise().problem();
      Reduction reduction = problem.presolve();
      assertEquals(sizes(plain), sizes(reduction), "seed " + seed);
      assertTrue(reduction.problem().b().length <= 4, sizes(reduction));
      assertTrue(largest(reduction) < problem.cone().blocks()[0], sizes(reduction));
      assertEquals(List.of(), reduction.warnings());
      Oracle.assertReadyForSolver(reduction.problem());
      Oracle.assertSameProblem(reduction.problem(), problem.presolve().problem());
      assertOptimal(problem, reduction, unreducedValue(problem));
    }
  }

  @ParameterizedTest
  @MethodSource("groups")
  void aSlightlyBrokenSymmetryIsNotUsed(Group group) {
    for (int seed = 0; seed < SEEDS; seed++) {
      double amount = Math.pow(10, -2 - 3 * (seed % 4));
      Problem problem = broken(group, seed, amount);
      Reduction reduction = problem.presolve();
      String what = "broken by " + amount + ": " + sizes(reduction);
      Merge merge = Workflow.presolve(problem.sdp, Options.presolve()).last(Merge.class);
      assertTrue(merge == null || merge.after.equations() > 4, what);
      // What the equations can take up of the cost breaks no subspace, however large it is.
      int left = broken(group, seed, 0.3).presolve().problem().b().length;
      assertTrue(reduction.problem().b().length >= left, what);
      assertOptimal(problem, reduction, unreducedValue(problem));
    }
  }

  private static Problem broken(Group group, int seed, double amount) {
    return Structured.invariant(group, 2, seed, seed % 3 == 0).disturb(amount).disguise().problem();
  }

  @Test
  void aBlockPatternIsFoundInDisguise() {
    for (int seed = 0; seed < 3 * SEEDS; seed++) {
      int parts = 2 + seed % 4;
      Problem problem = Structured.blocks(parts, seed, seed % 3 == 0).disguise().problem();
      Reduction reduction = problem.reduce(Options.presolve().withPasses("split"));
      assertTrue(
          largest(reduction) <= 3 && reduction.problem().b().length <= 2 * parts, sizes(reduction));
      assertOptimal(problem, reduction, unreducedValue(problem));
    }
  }

  @Test
  void aTinyCostBetweenTwoPartsJoinsThem() {
    Structured made = Structured.blocks(2, 1, true);
    made.c[Model.blockStarts(made.cone)[0] + 5] = 1e-10;
    Problem problem = made.disguise().problem();
    assertEquals(6, largest(problem.reduce(Options.presolve().withPasses("split"))));
  }

  static Stream<Arguments> graphs() {
    return Stream.of(
        Arguments.of(Graphs.cycle(5), Math.sqrt(5)),
        Arguments.of(Graphs.cycle(12), 6),
        Arguments.of(Graphs.cycle(101), 101 / (1 + 1 / Math.cos(Math.PI / 101))),
        Arguments.of(Graphs.paley(13), Math.sqrt(13)),
        Arguments.of(Graphs.paley(61), Math.sqrt(61)),
        Arguments.of(Graphs.kneser(5, 2), 4),
        Arguments.of(Graphs.kneser(9, 3), 28));
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void thetaIsALinearProgramWithItsClosedForm(Problem problem, double theta) {
    problem.presolve().write(folder.resolve("theta.mat"));
    Reduction reduction = Reduction.read(folder.resolve("theta.mat"));
    assertEquals(1, largest(reduction));
    assertEquals(2, reduction.problem().b().length);
    assertOptimal(problem, reduction, -theta);
  }

  @Test
  void aSplitAndAMergeOfWholeNumbersAreProvedExactly() {
    Reduction split =
        Structured.blocks(3, 0, true)
            .disguise()
            .problem()
            .reduce(Options.presolve().withPasses("split"));
    assertEquals(Verdict.Proof.EXACT, split.verify().proof());
    // Two equations, of other scales and signs, that swap the scalars and leave the block alone.
    Problem twins =
        Model.dense(
            Cone.of(2, 0, 2),
            new double[][] {{1, 2, 1, 1, 1, 2}, {-6, -3, -3, -3, -3, -6}},
            new double[] {3, -9},
            new double[] {0, 0, 1, 0, 0, 3});
    Reduction merge = twins.reduce(Options.presolve().withPasses("symmetry"));
    assertEquals(1, merge.problem().b().length);
    assertEquals(Verdict.Proof.EXACT, merge.verify().proof());
  }

  @Test
  void aBlockFormIsReadBackAfterManyFreeVariablesWent() {
    int free = 12;
    Model model = new Model(Cone.of(free, 3));
    for (int j = 0; j < free; j++) {
      model.add(model.equation(j), j, 1).add(-1, j, j + 1);
    }
    // Two nonnegative slacks that are alike, and one that is always zero.
    for (int j = free; j < free + 2; j++) {
      model.add(model.equation(1), j, 1).add(-1, j, 5);
    }
    Problem problem = model.problem();
    problem.reduce(Options.presolve().withSide(Side.DUAL)).write(folder.resolve("free.mat"));
    Reduction reduction = Reduction.read(folder.resolve("free.mat"));
    assertEquals(0, reduction.problem().cone().free());
    assertOptimal(problem, reduction, 10 + IntStream.range(0, free).map(j -> j * (j + 1)).sum());
  }

  @Test
  void bothSidesComeBackWhereTheyAreAskedFor() {
    for (int seed = 0; seed < 5 * SEEDS; seed++) {
      Problem problem = new Known(seed, Side.values()[seed % 2], "dd").problem(v -> v);
      Reduction reduction = problem.reduce(Options.presolve().withSide(SideChoice.BOTH));
      assertTrue(reduction.isRecoveryGuaranteed(), "seed " + seed);
    }
    assertTrue(
        Families.cpRank(1)
            .reduce(Options.presolve().withSide(SideChoice.BOTH))
            .solve(Solver.builtIn())
            .ok());
  }

  @Test
  void autoTakesTheSideThatHasAFace() {
    assertEquals(Side.PRIMAL, Families.horn(1).presolve().side());
    assertEquals(Side.DUAL, Families.cpRank(1).presolve().side());
  }
}
