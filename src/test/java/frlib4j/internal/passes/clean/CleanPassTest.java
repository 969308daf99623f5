package frlib4j.internal.passes.clean;

import static frlib4j.testing.Passes.PRIMAL;
import static frlib4j.testing.Passes.context;
import static frlib4j.testing.Passes.find;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.Inside;
import frlib4j.Problem;
import frlib4j.generate.Model;
import frlib4j.generate.Traps;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.registry.Catalogue;
import frlib4j.model.Cone;
import frlib4j.model.Side;
import frlib4j.model.Verdict;
import org.junit.jupiter.api.Test;

/** Each condition for noise, in the pass and in its checker. */
class CleanPassTest {

  /** The trace is 1, and X11 - X22, X22 - X33 and X33 - X11 are given. */
  private static Problem cycle(double first, double second, double third) {
    return Model.dense(
        Cone.of(0, 3),
        new double[][] {{1, 1, 1}, {1, -1, 0}, {0, 1, -1}, {-1, 0, 1}},
        new double[] {1, first, second, third},
        new double[3]);
  }

  @Test
  void aClusterOfNoiseGoesAsAWhole() {
    Transform clean = find(new CleanPass(), cycle(1.4e-14, 1.4e-14, -2.8e-14), context(PRIMAL));
    assertArrayEquals(new double[] {1, 0, 0, 0}, clean.after.b);
    assertEquals(Verdict.Proof.NUMERICAL, verdict(clean).proof());
    assertNull(find(new CleanPass(), cycle(1e-16, 0, 0), context(PRIMAL.withExact(true))));
  }

  private static Verdict verdict(Transform clean) {
    return Catalogue.verify(Presolved.of(clean.before, Side.PRIMAL, "").then(clean));
  }

  /** The pass must leave the problem alone, and the checker must refuse to lose these numbers. */
  private static void assertNoNoise(Problem problem, String why, int... positions) {
    assertNull(find(new CleanPass(), problem, context(PRIMAL)));
    String detail = verdict(Clean.of(Inside.sdp(problem), positions)).detail();
    assertTrue(detail.endsWith(why), detail);
  }

  @Test
  void noiseIsTinyAndSomeOfItIsARoundingError() {
    assertNoNoise(cycle(1e-11, 0, 0), "it is not tiny beside its equation", 10);
    assertNoNoise(cycle(5e-14, 0, 0), "none is as small as a rounding error", 10);
  }

  @Test
  void noiseHasAGapAboveIt() {
    assertNoNoise(cycle(1e-16, 1e-11, -1e-11), "there is no gap above it", 10);
  }

  @Test
  void anOrdinaryNumberBesideABigMIsNoNoise() {
    Problem problem =
        Model.dense(Cone.of(0, 2), new double[][] {{1, 1e15}}, new double[] {1e15}, new double[2]);
    assertNoNoise(problem, "it is not small in itself", 0);
  }

  @Test
  void aFaintConstraintIsNoNoise() {
    Problem problem =
        Model.dense(Cone.of(0, 2), new double[][] {{1e-17, 1}}, new double[] {1}, new double[2]);
    assertNoNoise(problem, "its whole constraint is faint", 0);
  }

  /** The first row is scaled by 2^-26, which its entries off the diagonal show. */
  @Test
  void scalingMakesNoNoise() {
    double d = 0x1p-26;
    Problem problem =
        Model.dense(
            Cone.of(0, 0, 2),
            new double[][] {{d * d, d, d, 1}, {0, d, d, -3}},
            new double[] {1, 1},
            new double[4]);
    assertNoNoise(problem, "only scaling has made it tiny", 0);
  }

  @Test
  void aPolynomialInLargeUnitsKeepsItsLeadingTerm() {
    Problem sextic = Traps.sumOfSquares(new double[] {0, 0, -1e-8, 0, 0, 0, 1e-24});
    int leading = Inside.sdp(sextic).data.values.nonzeros() + 5;
    assertNoNoise(sextic, "in other units all numbers are ordinary", leading);
  }
}
