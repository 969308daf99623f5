package frlib4j.internal.passes.symmetry;

import static frlib4j.testing.Passes.PRIMAL;
import static frlib4j.testing.Passes.kinds;
import static frlib4j.testing.Passes.run;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.Inside;
import frlib4j.Problem;
import frlib4j.Recovered;
import frlib4j.Reduction;
import frlib4j.Solver;
import frlib4j.generate.Hidden;
import frlib4j.generate.Hidden.Flaw;
import frlib4j.generate.Hidden.Part;
import frlib4j.generate.Model;
import frlib4j.generate.Oracle;
import frlib4j.generate.Shapes;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Hermitian;
import frlib4j.internal.registry.Catalogue;
import frlib4j.internal.solver.BuiltIn;
import frlib4j.internal.values.Numeric;
import frlib4j.internal.values.Struct;
import frlib4j.internal.workflow.Answer;
import frlib4j.internal.workflow.Workflow;
import frlib4j.model.Cone;
import frlib4j.model.Options;
import frlib4j.model.Side;
import frlib4j.model.Solution;
import frlib4j.model.Verdict;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Symmetry in any basis, on planted algebras. */
class SubspacePassTest {
  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("frlib.seeds", 24));
  }

  /** One part of each seed's field, and up to two of any. */
  private static List<Part> parts(int seed) {
    Random random = new Random(1000 + 7919L * seed);
    List<Part> parts = new ArrayList<>();
    parts.add(new Part(3 + random.nextInt(2), 1 << seed % 3, 2 + random.nextInt(2)));
    for (int more = random.nextInt(3); more > 0; more--) {
      int order = 1 + random.nextInt(4);
      parts.add(new Part(order, order == 1 ? 1 : 1 << random.nextInt(3), 1 + random.nextInt(3)));
    }
    return parts;
  }

  private static Problem problem(int seed, Flaw flaw, double noise) {
    return new Hidden(new Random(seed), parts(seed)).problem(flaw, noise);
  }

  private static Answer solved(Presolved presolved) {
    Claim claim = new BuiltIn().solve(presolved.problem, Deadline.NEVER);
    return Workflow.recover(presolved, claim, 1e-6);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void eachPartIsKeptOnceAndBothSolutionsComeBack(int seed) {
    Problem problem = problem(seed, Flaw.NONE, seed % 2 * 1e-15);
    Presolved presolved = run(problem, PRIMAL, new SubspacePass());
    // A block over the quaternions is a Hermitian one of twice its order.
    assertArrayEquals(
        parts(seed).stream().mapToInt(p -> p.size() / Math.min(2, p.field())).sorted().toArray(),
        Arrays.stream(Hermitian.orders(presolved.problem)).sorted().toArray());
    assertEquals(Hidden.INSIDE, presolved.problem.equations());
    Answer answer = solved(presolved);
    Oracle.assertOptimal(problem, answer.x.value, answer.y.value, 1e-6);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void soDoRays(int seed) {
    Side side = seed % 2 == 0 ? Side.PRIMAL : Side.DUAL;
    Problem problem =
        problem(seed, side == Side.PRIMAL ? Flaw.PRIMAL_INFEASIBLE : Flaw.DUAL_INFEASIBLE, 0);
    Presolved presolved = run(problem, PRIMAL, new SubspacePass());
    assertEquals(List.of(Subspace.KIND), kinds(presolved));
    Answer answer = solved(presolved);
    assertEquals(Claim.infeasible(side), answer.status);
    Oracle.assertRay(problem, side, answer.ray, 1e-7);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-13, 1e-12, 1e-11, 1e-10, 1e-9, 1e-8, 1e-7, 1e-6, 1e-4})
  void aNearMissIsLeftAloneOrHarmless(double noise) {
    for (int seed = 0; seed < 6; seed++) {
      Problem problem = problem(seed, Flaw.NONE, noise);
      Presolved presolved = run(problem, PRIMAL, new SubspacePass());
      assertTrue(noise < 1e-8 || !presolved.isReduced());
      Answer answer = solved(presolved);
      Oracle.assertOptimal(problem, answer.x.value, answer.y.value, 1e-6);
    }
  }

  @Test
  void beamformingHasTheOrderOfItsUsersAndIsStored() {
    Problem problem = Hidden.beamforming(16, 3, new Random(1));
    problem.presolve().write(folder.resolve("r.mat"));
    Reduction reduction = Reduction.read(folder.resolve("r.mat"));
    assertArrayEquals(new int[] {3, 3, 3}, Hermitian.orders(Inside.sdp(reduction.problem())));
    assertEquals(Verdict.Proof.NUMERICAL, reduction.verify().proof());
    Recovered answer = reduction.recover(Solver.builtIn().solve(reduction.problem()));
    assertEquals(Solution.Status.SOLVED, answer.status());
    Oracle.assertOptimal(problem, answer.x(), answer.y(), 1e-6);
  }

  /** The second block is the first in another basis, and the data is zero on the rest of it. */
  @Test
  void aBlockThatRepeatsAnotherGoesAndSoDoesOneWithoutData() {
    Random random = new Random(3);
    Model model = new Model(Cone.of(0, 0, 6, 12));
    for (int k = -1; k < 4; k++) {
      int equation = k < 0 ? k : model.equation(k == 0 ? 1 : 0);
      for (int p = 0; p < 36; p++) {
        int i = p / 6;
        int j = p % 6;
        double value = k == 0 ? (i == j ? 1 : 0) : i <= j ? random.nextGaussian() : 0;
        model.add(equation, 0, i, j, value);
        model.add(equation, 1, i, j, 0.36 * value).add(equation, 1, 6 + i, 6 + j, 0.64 * value);
        model.add(equation, 1, i, 6 + j, 0.48 * value);
        model.add(equation, 1, j, 6 + i, i == j ? 0 : 0.48 * value);
      }
    }
    Problem problem = model.problem();
    Presolved presolved = run(problem, PRIMAL, new SubspacePass());
    assertArrayEquals(new int[] {6}, presolved.problem.layout.cone.blocks());
    Answer answer = solved(presolved);
    Oracle.assertOptimal(problem, answer.x.value, answer.y.value, 1e-6);
  }

  @Test
  void dataWithoutStructureStaysAndSoDoesDataThatIsMeantExactly() {
    Problem plain = Shapes.blocks(2, 12, 10, 3, 30);
    assertSame(Inside.sdp(plain), run(plain, PRIMAL, new SubspacePass()).problem);
    Options exact = PRIMAL.withExact(true);
    assertEquals(List.of(), kinds(run(problem(0, Flaw.NONE, 0), exact, new SubspacePass())));
  }

  @ParameterizedTest
  @ValueSource(strings = {"kept", "part", "basis", "field"})
  void theCheckerSeesAForgedRecord(String what) {
    List<Part> parts = List.of(new Part(3, 1, 2), new Part(4, 1, 2));
    Problem problem = new Hidden(new Random(5), parts).problem(Flaw.NONE, 0);
    Presolved start = Presolved.of(Inside.sdp(problem), Side.PRIMAL, "");
    Subspace found = run(problem, PRIMAL, new SubspacePass()).last(Subspace.class);
    Struct stored = found.store();
    switch (what) {
      case "kept" -> stored.put("kept", Numeric.row(Arrays.copyOf(found.kept, 4), 1));
      case "part" -> stored.fields.putAll(found.algebra.select(new int[] {0}).store().fields);
      case "field" ->
          stored.put(
              "fields",
              Numeric.row(Arrays.stream(found.algebra.orders).map(n -> n - 2).toArray(), 0));
      default -> {
        found.algebra.bases.value[0] += 1e-6;
        stored = found.store();
      }
    }
    Verdict verdict = Catalogue.verify(start.then(Subspace.load(stored, start)));
    assertEquals(Verdict.Proof.FAILED, verdict.proof());
  }
}
