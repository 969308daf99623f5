package frlib4j.internal.passes.symmetry;

import static frlib4j.testing.Passes.PRIMAL;
import static frlib4j.testing.Passes.assertSolves;
import static frlib4j.testing.Passes.context;
import static frlib4j.testing.Passes.find;
import static frlib4j.testing.Passes.run;
import static frlib4j.testing.Passes.start;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.Problem;
import frlib4j.generate.Model;
import frlib4j.generate.Traps;
import frlib4j.internal.presolve.Context;
import frlib4j.internal.presolve.Pass;
import frlib4j.internal.presolve.Pipeline;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.registry.Catalogue;
import frlib4j.model.Cone;
import frlib4j.model.Side;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Equations that are alike become their sum. */
class MergePassTest {

  @Test
  void theDiagonalOfACycleBecomesItsTrace() {
    Problem problem = Traps.stiff(6, 0, 1);
    Presolved presolved = run(problem, PRIMAL, new MergePass());
    assertEquals(1, presolved.problem.equations());
    assertSolves(problem, presolved, -12);
  }

  @Test
  void aBranchSharesItsMergeWithTheRunThatItLeft() {
    Pipeline pipeline = new Pipeline(start(Traps.stiff(6, 0, 1), PRIMAL), context(PRIMAL));
    List<List<Pass>> merge = List.of(List.of(new MergePass()));
    Sdp merged = pipeline.branch().run(merge).sofar().problem;
    assertEquals(1, merged.equations());
    assertSame(merged, pipeline.run(merge).sofar().problem);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e9, 1e11, 1e13})
  void aSumOfWholeNumbersIsKeptHoweverItCancels(double stiffness) {
    Sdp merged = run(Traps.stiff(4, stiffness, 1), PRIMAL, new MergePass()).problem;
    assertArrayEquals(new double[] {1, 1}, merged.data.values.rowMaxima());
    assertArrayEquals(new double[] {4}, merged.b);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e11, 1e12, 1e13, 1e15})
  void aRoundedSumThatCancelsSoFarIsNotFormed(double stiffness) {
    Context context = context(PRIMAL);
    assertNull(find(new MergePass(), Traps.stiff(4, stiffness, 0.7), context));
    assertEquals(1, context.notes().size());
  }

  @Test
  void theCheckerSeesADroppedSum() {
    Merge merge = (Merge) find(new MergePass(), Traps.stiff(4, 1e11, 1), context(PRIMAL));
    Merge lossy = Merge.of(merge.before, merge.partition, merge.classes, merge.scales, 1e-10);
    String detail =
        Catalogue.verify(Presolved.of(merge.before, Side.PRIMAL, "").then(lossy)).detail();
    assertTrue(detail.contains("a sum that is not zero was dropped"), detail);
  }

  @Test
  void aFaintEquationJoinsNoOrdinaryOne() {
    Problem problem =
        Model.dense(
            Cone.of(0, 2),
            new double[][] {{1, 0}, {0, 0x1p-60}},
            new double[] {1, 0x1p-60},
            new double[] {1, 1});
    assertNull(find(new MergePass(), problem, context(PRIMAL)));
    assertNotNull(find(new MergePass(), problem, context(PRIMAL.withExact(true))));
  }
}
