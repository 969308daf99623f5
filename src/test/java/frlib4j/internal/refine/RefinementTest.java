package frlib4j.internal.refine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.Inside;
import frlib4j.Problem;
import frlib4j.generate.Awkward;
import frlib4j.generate.Graphs;
import frlib4j.generate.Model;
import frlib4j.generate.Oracle;
import frlib4j.generate.Ordinary;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.DoubleDouble;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.PathEnd;
import frlib4j.internal.problem.Settings;
import frlib4j.model.Cone;
import frlib4j.model.Side;
import frlib4j.model.Solution;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Changes of basis in extended precision. */
class RefinementTest {
  private static Claim refined(Problem problem, Settings settings) {
    return new Refinement(Inside.sdp(problem), settings, Deadline.NEVER, line -> {}).solve();
  }

  private static BigDecimal exact(DoubleDouble v, int i) {
    return new BigDecimal(v.high[i]).add(new BigDecimal(v.low[i]));
  }

  @Test
  void aSumOfProductsKeepsThirtyDigits() {
    Random random = new Random(1);
    DoubleDouble sum = new DoubleDouble(1);
    BigDecimal exact = BigDecimal.ZERO;
    for (int k = 0; k < 100; k++) {
      double a = random.nextGaussian();
      double b = random.nextGaussian();
      sum.add(0, a, b);
      exact = exact.add(new BigDecimal(a).multiply(new BigDecimal(b)));
    }
    assertEquals(0, exact(sum, 0).subtract(exact).doubleValue(), 1e-29);
  }

  @Test
  void aBasisTakesTheIdentityToItsPointAndTheBoundaryExactlyToTheBoundary() {
    Layout layout = new Layout(new Cone(0, 1, new int[] {3}, new int[] {3}, new int[] {2}));
    Basis basis = Basis.at(layout, new double[] {7, 3, 1, 2.8, 5, 0.3, 1.7, 2, 1.9, 1.9, 1.9});
    double[] identity = {1, 1, 0, 0, Math.sqrt(0.5), Math.sqrt(0.5), 0, 1, 0, 1};
    double[] places = {7, 3, 1, 2.8, 5, 0.3, 1.7, 2, 1.9, 1.9};
    DoubleDouble centre = undone(basis, identity);
    for (int i = 0; i < places.length; i++) {
      assertEquals(places[i], centre.high[i], 1e-13);
    }
    DoubleDouble v = undone(basis, new double[] {0, 5, 3, 4, 1, 2, 2, 1, 3, 9});
    BigDecimal[] determinants = {
      exact(v, 1).pow(2).subtract(exact(v, 2).pow(2)).subtract(exact(v, 3).pow(2)),
      exact(v, 4).multiply(exact(v, 5)).multiply(new BigDecimal(2)).subtract(exact(v, 6).pow(2)),
      exact(v, 7).multiply(exact(v, 9)).subtract(exact(v, 8).pow(2))
    };
    for (BigDecimal determinant : determinants) {
      assertEquals(0, determinant.doubleValue(), 1e-27);
    }
  }

  private static DoubleDouble undone(Basis basis, double[] places) {
    DoubleDouble v = new DoubleDouble(places.length);
    System.arraycopy(places, 0, v.high, 0, places.length);
    basis.undo(v);
    return v;
  }

  @ParameterizedTest
  @EnumSource
  void everyConeGetsTwelveDigitsOrItsRay(Ordinary.Outcome outcome) {
    for (int seed = 0; seed < 3; seed++) {
      Problem problem = Ordinary.asModelled(new Random(seed), 5, outcome, Ordinary.Numbers.SCALED);
      Claim claim = refined(problem, Settings.DEFAULT.withEps(1e-12));
      switch (outcome) {
        case INFEASIBLE -> Oracle.assertRay(problem, Side.DUAL, claim.x, 1e-10);
        case UNBOUNDED -> Oracle.assertRay(problem, Side.PRIMAL, claim.y, 1e-10);
        default -> {
          assertEquals(Solution.Status.SOLVED, claim.status);
          Oracle.assertOptimal(problem, claim.x, claim.y, 1e-11);
        }
      }
    }
  }

  /** The moments of the central solution have terms of 1e15 in b'y, and those at 1 of 1e10. */
  @Test
  void ofManySolutionsItTakesOneThatDoublesCanHold() {
    Problem problem = Awkward.lowerBound(Awkward.squareWithRoots(5, 1, 3, 5, 9, 12, 15));
    Claim claim = refined(problem, Settings.DEFAULT);
    assertEquals(Solution.Status.SOLVED, claim.status);
    assertEquals(-5, Oracle.dot(problem.b(), claim.y), claim.vouched());
    assertEquals(-5, Oracle.dot(problem.c(), claim.x), claim.vouched());
    assertTrue(claim.vouched() < 1e-4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-5})
  void equationsThatContradictEachOtherGetNoSolution(double miss) {
    double[][] a = {{0.3, 1.1, 0}, {0, 0.7, 1.3}, {0.3, 1.8, 1.3}};
    double[] b = {1.4, 2, 3.4 + miss};
    Problem problem = Model.dense(Cone.of(0, 3), a, b, new double[] {1, 1, 1});
    assertEquals(Solution.Status.FAILED, refined(problem, Settings.DEFAULT).status);
  }

  @Test
  void norDoesAFreeVariableWithACostAndNoEquation() {
    double[][] a = {{0, 1, 1}};
    Problem problem = Model.dense(Cone.of(1, 2), a, new double[] {1}, new double[] {1, 1, 2});
    assertEquals(Solution.Status.FAILED, refined(problem, Settings.DEFAULT).status);
  }

  /** The primal's value is 1 and the dual's 0, in bases that hide the zeros. */
  @Test
  void aDualityGapIsNotClosed() {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      SimpleMatrix t = SimpleMatrix.identity(3);
      for (int k = 0; k < 5; k++) {
        SimpleMatrix shear = SimpleMatrix.identity(3);
        shear.set(k % 3, (k + 1 + random.nextInt(2)) % 3, random.nextInt(5) - 2);
        t = t.mult(shear);
      }
      double[][] data = {
        {1, 0, 0, 0, 0, 0, 0, 0, 0}, {0, 0, 1, 0, 1, 0, 1, 0, 0}, {0, 0, 0, 0, 1, 0, 0, 0, 0}
      };
      for (int k = 0; k < 3; k++) {
        data[k] = t.transpose().mult(new SimpleMatrix(3, 3, true, data[k])).mult(t).getDDRM().data;
      }
      Problem problem =
          Model.dense(Cone.of(0, 0, 3), Arrays.copyOf(data, 2), new double[] {0, 1}, data[2]);
      Claim claim = refined(problem, Settings.DEFAULT);
      assertNotEquals(Solution.Status.SOLVED, claim.status, "" + seed);
      assertEquals(Double.NaN, claim.vouched(), "" + seed);
    }
  }

  /** The theta function of an odd cycle takes two stages. */
  @ParameterizedTest
  @ValueSource(ints = {5, 7, 9})
  void withAnInteriorOnBothSidesNoStageIsSpentOnDoubt(int n) {
    Problem problem = Graphs.cycle(n);
    List<String> log = new ArrayList<>();
    Claim claim =
        new Refinement(Inside.sdp(problem), Settings.DEFAULT, Deadline.NEVER, log::add).solve();
    double cosine = Math.cos(Math.PI / n);
    assertEquals(-n * cosine / (1 + cosine), claim.end.value, 1e-9);
    assertEquals(PathEnd.Kind.OPTIMUM, claim.end.kind);
    assertEquals(2, log.size() - 1, log.toString());
  }

  @Test
  void theIterationLimitHolds() {
    Claim claim = refined(Awkward.slow(1e-4), Settings.DEFAULT.withMaxiter(5));
    assertEquals(5, claim.iterations);
    assertEquals(Solution.Status.ALMOST_SOLVED, claim.status);
  }
}
