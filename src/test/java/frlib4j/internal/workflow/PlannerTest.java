package frlib4j.internal.workflow;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.Inside;
import frlib4j.Problem;
import frlib4j.generate.Families;
import frlib4j.generate.Graphs;
import frlib4j.generate.Model;
import frlib4j.generate.Shapes;
import frlib4j.generate.Textbook;
import frlib4j.internal.face.Stop;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Progress;
import frlib4j.model.Approximation;
import frlib4j.model.Cone;
import frlib4j.model.Options;
import frlib4j.model.Side;
import frlib4j.model.SideChoice;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Which candidates are tried, and which one wins. */
class PlannerTest {
  private static final Options ALL =
      Options.of(Side.PRIMAL, Approximation.DD).withPasses("facial", "split", "symmetry");

  /** A block of order 120 that splits into 60 of order 2, which SeDuMi treats one by one. */
  private static Problem pairs() {
    Model model = new Model(Cone.of(0, 0, 120));
    for (int i = 0; i < 120; i++) {
      model.add(model.equation(1 + i), 0, i, i, 1).add(-1, 0, i, i ^ 1, 1 + i / 7.0);
    }
    return model.problem();
  }

  @Test
  void theSameSplitPaysForOneSolverAndNotForAnother() {
    Problem problem = pairs();
    assertEquals(60, problem.reduce(ALL.withSolver("csdp")).problem().cone().blocks().length);
    assertSame(Inside.sdp(problem), Inside.sdp(problem.reduce(ALL.withSolver("sedumi")).problem()));
  }

  /** The face lays the pairs bare, and must not share the fate of their split. */
  @Test
  void aCostlySplitLeavesTheFace() {
    Model model = new Model(Cone.of(0, 0, 121));
    model.add(model.equation(0), 0, 120, 120, 1);
    for (int i = 0; i < 120; i++) {
      model
          .add(model.equation(1 + i), 0, i, i, 1)
          .add(-1, 0, i, i ^ 1, 1 + i / 7.0)
          .add(-1, 0, i, 120, 1);
    }
    assertArrayEquals(new int[] {120}, model.problem().reduce(ALL).problem().cone().blocks());
  }

  /** X11 = 0 in a block of order 200 saves next to nothing, but gives the problem an interior. */
  @Test
  void aFaceIsKeptWithoutAGain() {
    Model model = new Model(Cone.of(0, 0, 200));
    for (int i = 0; i < 200; i++) {
      model.add(model.equation(i), 0, i, i, 1).add(-1, 0, i, (i + 1) % 200, 1 + i / 7.0);
    }
    assertArrayEquals(new int[] {199}, model.problem().reduce(ALL).problem().cone().blocks());
  }

  private static Planner planner(Problem problem, Options options) {
    return new Planner(Inside.sdp(problem), options, Swapping.AS_ASKED, Progress.NONE);
  }

  @Test
  void theSideWithAFaceWinsAndKnowsTheOthersSearch() {
    Presolved dual = planner(Families.staircase(6), Options.presolve()).onEitherSide();
    assertEquals(Side.DUAL, dual.side);
    assertEquals(5, dual.restriction().steps());
    assertNotNull(dual.otherSide);
    Options dualFirst = Options.presolve().withSide(Side.DUAL).withSide(SideChoice.AUTO);
    Presolved primal = planner(Families.horn(1), dualFirst).onEitherSide();
    assertEquals(Side.PRIMAL, primal.side);
    assertFalse(primal.otherSide.deniesInterior());
  }

  @Test
  void withoutAFaceTheNamedSideStays() {
    for (Side side : Side.values()) {
      Options options = Options.presolve().withSide(side).withSide(SideChoice.AUTO);
      assertEquals(side, planner(Graphs.cycle(9), options).onEitherSide().side);
    }
  }

  /** X11 = 0 gives the primal a face. The dual's slack has -1 on its diagonal. */
  @Test
  void aProofOfInfeasibilityBeatsAFaceUnlessTheOtherSidesValueIsAskedFor() {
    Model model = new Model(Cone.of(0, 0, 3));
    model.add(model.equation(0), 0, 0, 0, 1).add(model.equation(1), 0, 1, 1, 1);
    Problem problem = model.add(-1, 0, 2, 2, -1).problem();
    Presolved either = planner(problem, Options.presolve()).onEitherSide();
    assertTrue(either.isInfeasible());
    assertEquals(Side.DUAL, either.side);
    assertEquals(
        Side.PRIMAL, planner(problem, Options.presolve()).keepingValueOf(Side.PRIMAL).side);
  }

  @Test
  void aFaceIsPutOffOnlyWhereItHidesStructure() {
    Options options = Options.presolve();
    Presolved ring = planner(Textbook.bisection(13, 0, new Random(1)), options).on(Side.PRIMAL);
    assertEquals(Stop.DEFERRED, ring.restriction().chain.stop);
    assertTrue(ring.takesAFace());
    Presolved plain = planner(Textbook.bisection(13, 13, new Random(1)), options).on(Side.PRIMAL);
    assertTrue(plain.restriction().isProper());
  }

  /** In echelon form this face has five times the nonzeros, and in the end under twice. */
  @Test
  void aFaceIsPricedAfterItsSparserBasis() {
    Problem problem = Textbook.assignment(10, new Random(10));
    Options options = Options.presolve();
    assertTrue(planner(problem, options.withSolver("builtin")).onEitherSide().takesAFace());
    Presolved declined = planner(problem, options.withSolver("csdp")).onEitherSide();
    assertEquals(Stop.DENSITY, declined.restriction().chain.stop);
    assertSame(declined.original, declined.problem);
  }

  @Test
  void theSwappedFormWinsOnlyWhereItIsAllowedAndClearlyCheaper() {
    Problem modelled = Textbook.asModelled(Shapes.blocks(1, 70, 20, 0, 70));
    Options swapping = Options.presolve().withDualize(true);
    assertEquals(-1, planner(modelled, swapping).onEitherSide().sign());
    assertEquals(1, planner(Shapes.blocks(1, 70, 20, 0, 70), swapping).onEitherSide().sign());
    Presolved kept = planner(modelled, Options.presolve()).onEitherSide();
    assertEquals(1, kept.sign());
    assertTrue(kept.notes.get(0).contains("The option dualize allows that"));
  }
}
