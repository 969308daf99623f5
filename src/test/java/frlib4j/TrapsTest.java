package frlib4j;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.generate.Traps;
import frlib4j.model.Approximation;
import frlib4j.model.Options;
import frlib4j.model.Side;
import frlib4j.model.SideChoice;
import frlib4j.model.Solution;
import frlib4j.model.Verdict;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded families of feasible problems on which a claim about a derived problem would be false. */
class TrapsTest {
  private static final int SEEDS = Integer.getInteger("frlib.seeds", 40);

  /** Runs a check on each seed, with options that take turns. */
  private static void forEachSeed(Side side, BiConsumer<Random, Options> check) {
    List<Options> options =
        List.of(
            Options.of(side, Approximation.DD).withPasses("all"),
            Options.presolve(),
            Options.presolve().withSide(SideChoice.BOTH),
            Options.of(side, Approximation.AUTO).withEliminateEquations(false));
    for (int seed = 0; seed < SEEDS; seed++) {
      try {
        check.accept(new Random(7919L * seed + 1), options.get(seed % options.size()));
      } catch (AssertionError failure) {
        throw new AssertionError("seed " + seed + ": " + failure.getMessage(), failure);
      }
    }
  }

  private static Recovered solve(Problem problem, Options options) {
    Reduction reduction = problem.reduce(options);
    assertFalse(reduction.isInfeasible());
    assertNotEquals(Verdict.Proof.FAILED, reduction.verify().proof(), reduction.verify().detail());
    return reduction.solve(Solver.builtIn());
  }

  private static void assertSolved(double value, Recovered answer) {
    assertEquals(Solution.Status.SOLVED, answer.status(), answer.warnings().toString());
    assertEquals(value, answer.objective(), 1e-6);
  }

  /**
   * Errors from 1e-16 to 1e-10 lie on both sides of the bound for noise. Half of them add up to 0.
   */
  @ParameterizedTest
  @EnumSource(Side.class)
  void errorsRoundACycleOfEquationsAreNoContradiction(Side side) {
    forEachSeed(
        side,
        (random, options) -> {
          double size = Math.pow(10, -10 - 6 * random.nextDouble());
          double[] errors = random.doubles(3 + random.nextInt(5), -size, size).toArray();
          errors[0] -= random.nextBoolean() ? Arrays.stream(errors).sum() : 0;
          double scale = random.nextBoolean() ? 1 : 0.5 + random.nextDouble();
          Problem problem =
              side == Side.PRIMAL ? Traps.cycle(errors, scale) : Traps.dualCycle(errors, scale);
          assertSolved(side == Side.PRIMAL ? -1 : 1, solve(problem, options));
        });
  }

  /** No solver need get the value, unless the merge can form the sum exactly. */
  @Test
  void stiffEquationsAreNeverInfeasible() {
    forEachSeed(
        Side.PRIMAL,
        (random, options) -> {
          int n = 4 + 2 * random.nextInt(3);
          double t = random.nextBoolean() ? 1 + random.nextInt(3) : 0.3 + random.nextDouble();
          Recovered answer =
              solve(Traps.stiff(n, Math.pow(10, 2 + random.nextInt(12)), t), options);
          assertFalse(answer.status().toString().contains("infeasible"));
          if (answer.status() == Solution.Status.SOLVED
              || (t % 1 == 0 && options.passes().contains("all"))) {
            assertEquals(
                -2 * n, answer.objective(), 1e-4, answer.status() + " " + t + answer.warnings());
          }
        });
  }

  /** With u = x / L, the polynomial u^(2d) - d u^2 has the least value 1 - d. */
  @Test
  void aPolynomialInLargeUnitsKeepsItsValue() {
    forEachSeed(
        Side.PRIMAL,
        (random, options) -> {
          int d = 3 + random.nextInt(3);
          double unit = Math.pow(10, 1 + 2.5 * random.nextDouble());
          double[] coefficients = new double[2 * d + 1];
          coefficients[2] = -d / (unit * unit);
          coefficients[2 * d] = Math.pow(unit, -2 * d);
          assertEquals(d - 1, solve(Traps.sumOfSquares(coefficients), options).objective(), 1e-5);
        });
  }

  /** The leading coefficient is positive, so no row may go. */
  @Test
  void aPowerSeriesKeepsItsLastTerms() {
    forEachSeed(
        Side.PRIMAL,
        (random, options) -> {
          double[] terms = new double[19 + 2 * random.nextInt(4)];
          double rate = (random.nextBoolean() ? 1 : -1) * (0.3 + random.nextDouble());
          terms[0] = 1;
          for (int k = 1; k < terms.length; k++) {
            terms[k] = terms[k - 1] * rate / k;
          }
          Reduction reduction = Traps.sumOfSquares(terms).reduce(options.withSide(Side.PRIMAL));
          assertFalse(reduction.isInfeasible());
          assertArrayEquals(new int[] {(terms.length + 1) / 2}, reduction.blocks());
        });
  }

  @ParameterizedTest
  @EnumSource(Side.class)
  void residueIsNeitherEnforcedNorIgnoredInSilence(Side side) {
    forEachSeed(
        side,
        (random, options) -> {
          double size =
              random.nextBoolean()
                  ? Math.scalb(1.0, -48 - random.nextInt(16))
                  : 1e-16 * (0.01 + random.nextDouble());
          Problem problem =
              side == Side.PRIMAL
                  ? Traps.faintEquation(size)
                  : Traps.faintDualConstraint(size, random.nextInt(2));
          double sign = side == Side.PRIMAL ? -1 : 1;
          Recovered answer = solve(problem, options);
          assertSolved(3 * sign, answer);
          assertTrue(answer.warnings().stream().anyMatch(text -> text.contains("own scale")));
          assertEquals(2 * sign, solve(problem, options.withExact(true)).objective(), 1e-5);
        });
  }
}
