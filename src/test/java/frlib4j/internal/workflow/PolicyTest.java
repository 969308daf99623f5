package frlib4j.internal.workflow;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.Inside;
import frlib4j.Problem;
import frlib4j.generate.Families;
import frlib4j.generate.Hard;
import frlib4j.generate.Model;
import frlib4j.generate.Oracle;
import frlib4j.generate.Ordinary;
import frlib4j.generate.Textbook;
import frlib4j.internal.cost.Profile;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Errors;
import frlib4j.internal.problem.Settings;
import frlib4j.internal.solver.Backend;
import frlib4j.model.Approximation;
import frlib4j.model.Cone;
import frlib4j.model.FrlibException;
import frlib4j.model.Options;
import frlib4j.model.Side;
import frlib4j.model.Solution;
import frlib4j.testing.Solves;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The solve policy, with solvers that lie, stall and throw. */
class PolicyTest {
  private static final Solution.Status SOLVED = Solution.Status.SOLVED;

  /** What a solver may do with a right answer. */
  enum Fault {
    WRONG_X(claim -> new Claim(Vectors.scaled(2, claim.x), claim.y, SOLVED)),
    WRONG_Y(claim -> new Claim(claim.x, Arrays.stream(claim.y).map(v -> v + 1).toArray(), SOLVED)),
    NAN(claim -> new Claim(Vectors.scaled(Double.NaN, claim.x), claim.y, SOLVED)),
    WRONG_LENGTH(claim -> new Claim(Arrays.copyOf(claim.x, claim.x.length + 1), claim.y, SOLVED)),
    FALSE_PINF(claim -> noRay(claim, Solution.Status.PRIMAL_INFEASIBLE)),
    FALSE_DINF(claim -> noRay(claim, Solution.Status.DUAL_INFEASIBLE)),
    STALLS(claim -> near(claim, 1e-4, Solution.Status.ALMOST_SOLVED)),
    GIVES_UP(claim -> near(claim, 0.1, Solution.Status.FAILED)),
    THROWS(PolicyTest::crash),
    OUT_OF_MEMORY(
        claim -> {
          throw new OutOfMemoryError();
        });

    final UnaryOperator<Claim> spoil;

    Fault(UnaryOperator<Claim> spoil) {
      this.spoil = spoil;
    }
  }

  private final Solves solves = new Solves();

  private static Claim noRay(Claim claim, Solution.Status status) {
    return new Claim(new double[claim.x.length], new double[claim.y.length], status);
  }

  private static Claim near(Claim claim, double part, Solution.Status status) {
    return new Claim(Vectors.scaled(1 + part, claim.x), Vectors.scaled(1 - part, claim.y), status);
  }

  private static Claim crash(Claim claim) {
    throw new FrlibException(FrlibException.Kind.SOLVER, "crashed on " + claim.x.length);
  }

  /** The first stands for the built-in solver, and so takes its place in the roster. */
  private static Roster both(UnaryOperator<Claim> builtIn, UnaryOperator<Claim> sedumi) {
    return Roster.startingWith(Solves.mock(Profile.BUILTIN, builtIn), List.of(Solves.mock(sedumi)));
  }

  private static Problem modelled(Ordinary.Outcome outcome, Ordinary.Numbers numbers) {
    return Ordinary.asModelled(new Random(7), outcome, numbers);
  }

  @Test
  void aSureAnswerTakesOneAttempt() {
    Attempt best = solves.solve(Hard.plain(), Roster.auto(List.of(Solves.mock(PolicyTest::crash))));
    assertEquals(List.of("builtin on the reduced problem"), solves.attempts());
    assertEquals(List.of(), best.answer.warnings());
    assertEquals(2, best.answer.objective(), 1e-6);
  }

  @Test
  void aNamedSolverGoesFirstAndItsRightAnswerStands() {
    Attempt best = solves.solve(Families.control(3), Solves.first(claim -> claim));
    assertEquals(List.of("sedumi on the original"), solves.attempts());
    assertEquals("sedumi", best.solver);
  }

  /** For CSDP, the face of this assignment takes longer than the problem without an interior. */
  @Test
  void anUnsureAnswerBringsADeclinedFaceBack() {
    Problem problem = Textbook.assignment(10, new Random(10));
    Backend csdp = Solves.mock(Profile.CSDP, claim -> claim);
    Attempt best = solves.solve(problem, Roster.startingWith(csdp, List.of()));
    assertEquals(
        List.of("csdp on the original", "csdp on the reduced problem"),
        solves.attempts().subList(0, 2));
    assertEquals(82, best.form.restriction().face.blocks()[0]);
    Oracle.assertPrimalFeasible(problem, best.answer.x.value, 1e-7);
    assertEquals(135.65457, best.answer.objective(), 1e-5);
    assertFalse(best.answer.warnings().toString().contains(Answer.withoutInterior(Side.PRIMAL)));
  }

  @ParameterizedTest
  @EnumSource
  void theNetCatchesEachFault(Fault fault) {
    for (Problem problem :
        List.of(
            Hard.plain(),
            Families.control(3),
            modelled(Ordinary.Outcome.SOLVABLE, Ordinary.Numbers.SCALED),
            modelled(Ordinary.Outcome.SOLVABLE, Ordinary.Numbers.SIX_DIGITS))) {
      for (Roster roster : List.of(Solves.first(fault.spoil), both(fault.spoil, claim -> claim))) {
        Answer answer = new Solves().solve(problem, roster).answer;
        assertEquals(SOLVED, answer.status);
        Oracle.assertOptimal(problem, answer.x.value, answer.y.value, 1e-5);
        assertTrue(answer.warnings().stream().anyMatch(line -> line.contains("several attempts")));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theNetFindsTheRay(Fault fault) {
    // As modelled, the author's primal is the dual.
    Problem problem = modelled(Ordinary.Outcome.INFEASIBLE, Ordinary.Numbers.SCALED);
    Answer answer = solves.solve(problem, Solves.first(fault.spoil)).answer;
    assertEquals(Solution.Status.DUAL_INFEASIBLE, answer.status);
    Oracle.assertRay(problem, Side.DUAL, answer.ray, 1e-5);
  }

  /** Whatever comes later, the pair is one solver's, with that pair's status and errors. */
  @ParameterizedTest
  @EnumSource
  void aWorseAttemptNeverReplacesABetterOne(Fault fault) {
    Problem problem = Families.control(3);
    UnaryOperator<Claim> better = claim -> near(claim, 1e-5, Solution.Status.ALMOST_SOLVED);
    for (Roster roster : List.of(both(better, fault.spoil), both(fault.spoil, better))) {
      Attempt best = new Solves().solve(problem, roster);
      assertEquals(Solution.Status.ALMOST_SOLVED, best.answer.status);
      assertArrayEquals(best.claim.x, best.answer.x.value);
      assertArrayEquals(best.claim.y, best.answer.y.value);
      Oracle.assertOptimal(problem, best.claim.x, best.claim.y, 3e-5);
      assertArrayEquals(
          Errors.of(Inside.sdp(problem), best.claim.x, best.claim.y).dimacs,
          best.answer.errors.dimacs);
    }
  }

  /**
   * The constraints y1 - y2 >= 1, (1 + d) y2 >= y1 and y2 >= 0 hold from y2 = 1/d on. The weights
   * 1, 1 and -d are a ray for all smaller y.
   */
  @Test
  void aRayDoesNotReplaceASolutionBeyondItsReach() {
    double d = Math.scalb(1.0, -30);
    double[][] a = {{-1, 1, 0}, {1, -1 - d, -1}};
    Problem problem = Model.dense(Cone.of(0, 3), a, new double[] {0, -1}, new double[] {-1, 0, 0});
    Claim far =
        new Claim(
            new double[] {1 / d, 1 / d, 0},
            new double[] {1.00001 * (1 / d + 1), 1.00001 / d},
            Solution.Status.ALMOST_SOLVED);
    Claim ray = new Claim(new double[] {1, 1, -d}, new double[2], Solution.Status.DUAL_INFEASIBLE);
    assertTrue(solves.solve(problem, both(PolicyTest::crash, claim -> ray)).answer.isInfeasible());
    Answer answer = solves.solve(problem, both(claim -> far, claim -> ray)).answer;
    assertEquals(Solution.Status.ALMOST_SOLVED, answer.status);
    assertEquals(1, -answer.objective() * d, 1e-4);
  }

  @Test
  void whereAllLieNoneIsBelieved() {
    Answer answer =
        solves.solve(Families.control(3), both(Fault.WRONG_X.spoil, Fault.FALSE_PINF.spoil)).answer;
    assertEquals(Solution.Status.FAILED, answer.status);
    assertFalse(answer.ok());
  }

  @Test
  void whereAllThrowTheFirstFailureIsRaised() {
    Roster roster = both(PolicyTest::crash, PolicyTest::crash);
    FrlibException failure =
        assertThrows(FrlibException.class, () -> solves.solve(Hard.plain(), roster));
    assertEquals("crashed on 4", failure.getMessage());
    assertEquals(4, solves.attempts().size());
  }

  @Test
  void theOriginalIsTheLastResort() {
    UnaryOperator<Claim> onlyOriginal = claim -> claim.x.length == 9 ? claim : crash(claim);
    Attempt best = solves.solve(Hard.plain(), both(onlyOriginal, onlyOriginal));
    assertFalse(best.isPresolved());
    assertEquals(2, best.answer.objective(), 1e-6);
    assertTrue(best.answer.warnings().contains(Answer.withoutInterior(Side.PRIMAL)));
  }

  @Test
  void whereAPartOfAFaceHasFailedMoreStepsAreNotAdvised() {
    UnaryOperator<Claim> onlyOriginal = claim -> claim.x.length == 9 ? claim : crash(claim);
    SolveOptions options =
        solves.options(Need.PAIR, both(onlyOriginal, onlyOriginal), Settings.DEFAULT);
    Options oneStep = Options.of(Side.PRIMAL, Approximation.D).withMaxIterations(1);
    Attempt best = Workflow.solve(Workflow.presolve(Inside.sdp(Hard.twoSteps()), oneStep), options);
    assertFalse(best.isPresolved());
    String sentence = Answer.withoutInterior(Side.PRIMAL);
    assertEquals(
        List.of(sentence),
        best.answer.warnings().stream().filter(line -> line.startsWith(sentence)).toList());
  }

  @Test
  void aLooseToleranceCausesNoSecondSolve() {
    Backend net = Solves.mock(PolicyTest::crash);
    Problem problem = modelled(Ordinary.Outcome.SOLVABLE, Ordinary.Numbers.PLAIN);
    Attempt loose =
        solves.solve(problem, Need.PAIR, Roster.auto(List.of(net)), Settings.DEFAULT.withEps(1e-3));
    assertEquals(SOLVED, loose.answer.status);
    assertEquals(1, solves.attempts().size());
    assertTrue(loose.claim.iterations < solves.solve(problem, Solves.builtIn()).claim.iterations);
  }

  @Test
  void theCallersTolerancesBindTheVerdict() {
    Problem problem = Families.control(3);
    UnaryOperator<Claim> off = claim -> near(claim, 1e-7, SOLVED);
    Settings tight = Settings.DEFAULT.withEps(1e-12);
    assertEquals(SOLVED, solves.solve(problem, both(off, off)).answer.status);
    assertEquals(
        Solution.Status.ALMOST_SOLVED,
        solves.solve(problem, Need.PAIR, both(off, off), tight).answer.status);
    assertEquals(
        Solution.Status.FAILED,
        solves.solve(problem, Need.PAIR, both(off, off), tight.withBigeps(1e-9)).answer.status);
  }

  @Test
  void theIterationLimitHoldsForEveryAttempt() {
    Settings few = Settings.DEFAULT.withMaxiter(2);
    Roster roster = Roster.auto(List.of(Solves.mock(claim -> claim)));
    Attempt best = solves.solve(Families.control(3), Need.PAIR, roster, few);
    assertEquals(2, best.claim.iterations);
    assertEquals(Solution.Status.FAILED, best.answer.status);
    assertTrue(Vectors.isFinite(best.answer.y.value) && best.answer.y.value.length == 6);
  }
}
