package frlib4j.internal.passes.facial;

import static frlib4j.testing.Passes.DUAL;
import static frlib4j.testing.Passes.PRIMAL;
import static frlib4j.testing.Passes.assertSolves;
import static frlib4j.testing.Passes.run;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import frlib4j.Inside;
import frlib4j.Problem;
import frlib4j.Reduction;
import frlib4j.Solver;
import frlib4j.generate.Hard;
import frlib4j.generate.Model;
import frlib4j.internal.face.Chain;
import frlib4j.internal.face.Stop;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.problem.Hermitian;
import frlib4j.internal.workflow.Workflow;
import frlib4j.model.Cone;
import frlib4j.model.Options;
import frlib4j.model.Side;
import frlib4j.model.Verdict;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The search for a face, and what it leaves alone. */
class FacialPassTest {
  /** The certificate e1 + e2 holds to 1e-14, but the tie that it gives is off by 1e-7. */
  @Test
  void anUnclearRankStopsTheSearch() {
    double w = 1 + 1e-7;
    Model lmi = new Model(Cone.of(0, 0, 2));
    lmi.slack(lmi.equation(1), 0, 0, 0, 1).slack(0, 0, 0, 1, -w).slack(0, 0, 1, 1, w * w);
    Chain chain = run(lmi.problem(), DUAL, new FacialPass()).restriction().chain;
    assertEquals(Stop.UNCLEAR, chain.stop);
    assertEquals(0, chain.certificates.size());
  }

  @Test
  void bothSidesComeBackFromAFace() {
    Presolved presolved = run(Hard.plain(), PRIMAL, new FacialPass());
    assertArrayEquals(new int[] {2}, presolved.restriction().face.blocks());
    assertSolves(Hard.plain(), presolved, 2);
  }

  /** X11 = 0 is sure. Only then does a faint equation expose the second row. */
  @Test
  void theChainEndsBeforeAStepThatLeansOnAFaintEquation() {
    Model model = new Model(Cone.of(0, 0, 3));
    model.add(model.equation(0), 0, 0, 0, 1).add(model.equation(1), 0, 2, 2, 1);
    model.add(model.equation(0), 0, 1, 1, 1e-17).add(2, 0, 0, 2, 1e-17);
    Problem problem = model.problem();
    assertEquals(1, run(problem, PRIMAL, new FacialPass()).restriction().steps());
    assertEquals(2, run(problem, PRIMAL.withExact(true), new FacialPass()).restriction().steps());
  }

  /**
   * The fidelity of a state of rank 2 and the identity: the largest trace of X in [R, X; X', I].
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-9})
  void aSingularConstantMinorOfTheSlackGivesItsFace(double least) {
    Random random = new Random(2);
    DMatrixRMaj q = RandomMatrices_DDRM.orthogonal(4, 4, random);
    double[] values = {0.64, 0.36, least, least};
    Model model = new Model(Cone.of(0, 0, 8));
    for (int p = 0; p < 16; p++) {
      int i = p / 4;
      int j = p % 4;
      double entry =
          IntStream.range(0, 4).mapToDouble(k -> q.get(i, k) * values[k] * q.get(j, k)).sum();
      model.slack(-1, 0, i, j, i <= j ? entry : 0).slack(-1, 0, 4 + i, 4 + j, i == j ? 1 : 0);
      model.slack(model.equation(i == j ? 1 : 0), 0, i, 4 + j, 1);
    }
    Reduction reduction = model.problem().reduce(Options.presolve().withSide(Side.DUAL));
    assertArrayEquals(new int[] {least == 0 ? 6 : 8}, reduction.blocks());
    assertNotEquals(Verdict.Proof.FAILED, reduction.verify().proof());
    assertEquals(1.4 + 2 * Math.sqrt(least), reduction.solve(Solver.builtIn()).objective(), 1e-6);
  }

  /** The first equation says that X is orthogonal to two complex vectors. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void theFaceOfAHermitianBlockStaysHermitian(int seed) {
    Random random = new Random(seed);
    Model model = new Model(Cone.of(0, 0, 14));
    for (int k = -1; k < 6; k++) {
      int equation = k < 0 ? k : model.equation(k == 0 ? 0 : 1);
      for (int term = 0; term < (k == 0 ? 2 : 9); term++) {
        double[] v = random.doubles(14, -1, 1).toArray();
        for (int p = 0; p < 49; p++) {
          int i = p / 7;
          int j = p % 7;
          double real = i <= j ? v[i] * v[j] + v[7 + i] * v[7 + j] : 0;
          model.add(equation, 0, i, j, real).add(equation, 0, 7 + i, 7 + j, real);
          model.add(equation, 0, 7 + i, j, v[7 + i] * v[j] - v[i] * v[7 + j]);
        }
      }
    }
    Presolved presolved =
        Workflow.presolve(Inside.sdp(model.problem()), Options.presolve().withSide(Side.PRIMAL));
    assertArrayEquals(new int[] {5}, Hermitian.orders(presolved.problem));
  }
}
