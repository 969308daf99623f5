package frlib4j.internal.workflow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.Inside;
import frlib4j.Problem;
import frlib4j.Recovered;
import frlib4j.Solver;
import frlib4j.generate.Awkward;
import frlib4j.generate.Model;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Complementarity;
import frlib4j.model.Cone;
import frlib4j.model.Options;
import frlib4j.model.Solution;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Polynomials with the least value 1. On a third of them the central path first makes for a local
 * minimum, where a solver in doubles stops with small errors.
 */
class LocalMinimumTest {
  private static Recovered solved(double[] p, boolean asModelled) {
    Problem problem = asModelled ? Awkward.lowerBoundAsModelled(p) : Awkward.lowerBound(p);
    return problem.reduce(Options.presolve().withDualize(true)).solve(Solver.builtIn());
  }

  private static double least(double[] p, boolean asModelled, Recovered answer) {
    return asModelled ? p[0] + answer.objective() : -answer.objective();
  }

  @ParameterizedTest
  @CsvSource({"28, false", "28, true", "32, false", "32, true"})
  void theGlobalOneIsFound(int degree, boolean asModelled) {
    for (int seed = 0; seed < 16; seed++) {
      double[] p = Awkward.rootFarOut(degree, new Random(seed));
      assertEquals(1, least(p, asModelled, solved(p, asModelled)), 1e-4, "seed " + seed);
    }
  }

  /** At this degree the terms of the value are 1e13, so that doubles hold few of its digits. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void thePathIsFollowedForAsLongAsItHasDigits(boolean asModelled) {
    for (int seed = 0; seed < 24; seed++) {
      double[] p = Awkward.rootFarOut(36, new Random(seed));
      assertEquals(1, least(p, asModelled, solved(p, asModelled)), 1e-2, "seed " + seed);
    }
  }

  /** Rounding these coefficients moves the least value by about 1e-3, which excuses no more. */
  @ParameterizedTest
  @CsvSource({"32, 178", "36, 159", "36, 169", "36, 173", "36, 179", "36, 190", "36, 197"})
  void onRoundedDataAValueThatIsOffSaysByHowMuch(int degree, int seed) {
    double[] p = Awkward.widened(Awkward.rootFarOut(degree, new Random(seed)), 1.1);
    for (boolean asModelled : new boolean[] {false, true}) {
      Recovered answer = solved(p, asModelled);
      double off = Math.abs(least(p, asModelled, answer) - 1);
      assertTrue(off < 1e-2 || answer.status() != Solution.Status.SOLVED, "off by " + off);
      assertTrue(off < 1e-2 + answer.objectiveError(), "off by " + off);
    }
  }

  /** X has (1, 1, 1) for its range, and the slack one or both of the directions across that. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 3.7e-6, 2.9e5})
  void aDirectionInWhichBothSidesAreTinyIsFoundInAnyUnits(double unit) {
    assertFalse(isUndecided(unit, 1));
    assertTrue(isUndecided(unit, 1e-5));
  }

  private static boolean isUndecided(double unit, double weight) {
    double[] scale = {1, unit, 1 / unit};
    double[] one = {1, 1, -2};
    double[] other = {1, -1, 0};
    double[][] a = new double[1][9];
    double[] x = new double[9];
    double[] c = new double[9];
    for (int p = 0; p < 9; p++) {
      int i = p / 3;
      int j = p % 3;
      x[p] = (i == j ? 1 + 1e-8 : 1) * scale[i] * scale[j];
      c[p] = (one[i] * one[j] + weight * other[i] * other[j]) / (scale[i] * scale[j]);
    }
    a[0][0] = 1;
    Problem problem = Model.dense(Cone.of(0, 0, 3), a, new double[] {1}, c);
    return Complementarity.isUndecided(
        Inside.sdp(problem), new Claim(x, new double[1], Solution.Status.SOLVED));
  }
}
