package frlib4j.internal.passes.scale;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.Inside;
import frlib4j.Problem;
import frlib4j.Recovered;
import frlib4j.Reduction;
import frlib4j.Solver;
import frlib4j.generate.Awkward;
import frlib4j.generate.Families;
import frlib4j.generate.Model;
import frlib4j.generate.Oracle;
import frlib4j.generate.Ordinary;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.problem.Hermitian;
import frlib4j.internal.problem.Scaling;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.registry.Catalogue;
import frlib4j.model.Cone;
import frlib4j.model.FrlibException;
import frlib4j.model.Options;
import frlib4j.model.Side;
import frlib4j.model.Solution;
import frlib4j.model.Verdict;
import frlib4j.testing.Passes;
import frlib4j.testing.Run;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pass scale. */
class ScalePassTest {
  private static final Options ALONE = Options.presolve().withPasses("scale");
  private static final Problem PLAIN = model(Ordinary.Outcome.SOLVABLE);
  private static final Problem AWKWARD = Awkward.inUnits(PLAIN, 3, new Random(2));

  private static Problem model(Ordinary.Outcome outcome) {
    return Ordinary.asModelled(new Random(1), 5, outcome, Ordinary.Numbers.PLAIN);
  }

  private static Scale found(Problem problem) {
    return (Scale) Passes.find(new ScalePass(), problem, Passes.context(ALONE));
  }

  @Test
  void wellScaledDataIsLeftAsItIs() {
    for (Problem problem : new Problem[] {PLAIN, Families.control(6), Families.horn(1)}) {
      assertNull(found(problem));
    }
  }

  @Test
  void aSolverOnTheScaledProblemGivesTheOriginalsValueAndPair(@TempDir Path folder) {
    Path file = folder.resolve("scaled.mat");
    AWKWARD.reduce(ALONE).write(file);
    Reduction reduction = Reduction.read(file);
    assertEquals(Verdict.Proof.EXACT, reduction.verify().proof());
    Oracle.assertReadyForSolver(reduction.problem());
    assertTrue(Vectors.maxAbs(Inside.sdp(reduction.problem()).data.values.value) < 100);
    Solution solution = Solver.builtIn().solve(reduction.problem());
    double value = Oracle.dot(PLAIN.b(), Solver.builtIn().solve(PLAIN).y());
    assertEquals(value, Oracle.dot(reduction.problem().b(), solution.y()), 1e-6);
    Recovered back = reduction.recover(solution);
    assertEquals(value, Oracle.dot(AWKWARD.b(), back.y()), 1e-6);
    assertEquals(value, Oracle.dot(AWKWARD.c(), back.x()), 1e-6);
  }

  @Test
  void aRayComesBack() {
    Problem problem = Awkward.inUnits(model(Ordinary.Outcome.INFEASIBLE), 2, new Random(3));
    Reduction reduction = problem.reduce(ALONE);
    Recovered back = reduction.recover(Solver.builtIn().solve(reduction.problem()));
    Oracle.assertRay(problem, Side.DUAL, back.ray(), 1e-4);
  }

  @Test
  void theReportTellsTheScales(@TempDir Path folder) {
    AWKWARD.write(folder.resolve("in.mat"));
    Run.frlib("presolve", folder.resolve("in.mat"), "--passes", "scale")
        .expect(0)
        .says("scaled the equations by 2^");
  }

  @Test
  void aHermitianBlockStaysOne() {
    Model model = new Model(Cone.of(0, 0, 4));
    for (int i = 0; i < 2; i++) {
      int k = model.equation(1);
      model.add(k, 0, i, i, i == 0 ? 3e6 : 1e-5).add(k, 0, i + 2, i + 2, i == 0 ? 3e6 : 1e-5);
      model.add(-1, 0, i, i, i == 0 ? 1e6 : 3e-5).add(-1, 0, i + 2, i + 2, i == 0 ? 1e6 : 3e-5);
    }
    Problem problem = model.add(-1, 0, 0, 3, 5).add(-1, 0, 1, 2, -5).problem();
    assertArrayEquals(new boolean[] {true}, Hermitian.blocks(found(problem).after));
  }

  @Test
  void moreEquationsThanVariablesAreNotHandedOn() {
    double[][] a = {{1e6, 1e6}, {2, 2}, {1e-6, 3e-6}};
    Problem problem =
        Model.dense(Cone.of(0, 2), a, new double[] {2e6, 4, 4e-6}, new double[] {1, 1});
    Reduction reduction = problem.reduce(ALONE);
    assertEquals(2, reduction.problem().b().length);
    Oracle.assertReadyForSolver(reduction.problem());
  }

  @Test
  void numbersAtTheEndsOfTheRangeAreLeftAlone() {
    double[] c = {1, 2};
    assertNull(
        found(Model.dense(Cone.of(0, 2), new double[][] {{1, 1}}, new double[] {1e-320}, c)));
    double[][] tiny = {{1e-200, 1e-200}};
    assertNull(found(Model.dense(Cone.of(0, 2), tiny, new double[] {1e200}, c)));
  }

  @Test
  void theCheckerRejectsScalesThatChangeTheProblem() {
    Sdp sdp = Inside.sdp(AWKWARD);
    int cone = sdp.layout.secondOrderIndices()[0];
    assertRejected(sdp, sdp.equations(), 2, cone, 1, "it changes the objective's value");
    assertRejected(sdp, 0, 1, cone, 2, "its scales do not keep a second-order cone");
    assertRejected(sdp, 0, -1, cone, 1, "a scale is no power of two");
    assertRejected(sdp, 0, Double.MIN_NORMAL, cone, 1, "its data is not that in the new scales");
  }

  private static void assertRejected(
      Sdp sdp, int equation, double ofEquation, int index, double ofIndex, String why) {
    Scaling scaling =
        new Scaling(Vectors.filled(sdp.data.count(), 1), Vectors.filled(sdp.layout.order, 1));
    scaling.equation[equation] = ofEquation;
    scaling.index[index] = ofIndex;
    Presolved forged = Presolved.of(sdp, Side.PRIMAL, "").then(new Scale(sdp, scaling));
    assertEquals("the transform 'scale': " + why, Catalogue.verify(forged).detail());
  }

  @Test
  void aDamagedRecordIsRefused() {
    Presolved start = Presolved.of(Inside.sdp(AWKWARD), Side.PRIMAL, "");
    assertThrows(
        FrlibException.class, () -> Scale.load(found(AWKWARD).store().put("indices", 0.5), start));
  }
}
