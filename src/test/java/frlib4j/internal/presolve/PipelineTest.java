package frlib4j.internal.presolve;

import static frlib4j.testing.Passes.DUAL;
import static frlib4j.testing.Passes.PRIMAL;
import static frlib4j.testing.Passes.context;
import static frlib4j.testing.Passes.kinds;
import static frlib4j.testing.Passes.run;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import frlib4j.Inside;
import frlib4j.Problem;
import frlib4j.generate.Families;
import frlib4j.generate.Planted;
import frlib4j.generate.Textbook;
import frlib4j.internal.face.Stop;
import frlib4j.internal.passes.equations.DualEquationsPass;
import frlib4j.internal.passes.facial.FacialPass;
import frlib4j.internal.passes.facial.LateFacialPass;
import frlib4j.internal.passes.pack.PackPass;
import frlib4j.internal.passes.symmetry.MergePass;
import frlib4j.internal.registry.Catalogue;
import frlib4j.internal.rewrite.SdpaRewrite;
import frlib4j.internal.workflow.Workflow;
import frlib4j.model.Approximation;
import frlib4j.model.Options;
import frlib4j.model.Side;
import frlib4j.model.Verdict;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The pipeline's retreat, and what holds for the transforms of all passes. */
class PipelineTest {
  @Test
  void roundedDataGivesANumericalProof() {
    Verdict verdict =
        new Planted(1, Side.PRIMAL, Planted.Rays.SIGNED, true).problem.reduce(PRIMAL).verify();
    assertEquals(Verdict.Proof.NUMERICAL, verdict.proof());
    assertTrue(verdict.residual() < 1e-10 && verdict.detail().startsWith("in exact arithmetic"));
  }

  @Test
  void thePipelineRetreatsUntilNoPassIsInDoubt() {
    Pass doubter =
        (sofar, context) -> sofar.restriction().steps() > 2 ? Retreat.step("Too far.") : null;
    Presolved presolved =
        run(
            Families.staircase(6),
            DUAL,
            new FacialPass(),
            new DualEquationsPass(),
            doubter,
            new PackPass());
    assertArrayEquals(new int[] {4}, presolved.problem.layout.cone.blocks());
    assertEquals(0, presolved.problem.layout.cone.free());
    assertEquals(Stop.UNCLEAR, presolved.restriction().chain.stop);
    assertEquals(List.of("Too far."), presolved.notes);
  }

  @Test
  void aDeclinedFaceLeavesTheOtherPassesToRunAgain() {
    Pass picky = (sofar, context) -> sofar.takesAFace() ? Retreat.face(Stop.DENSITY, "") : null;
    Presolved presolved = run(Families.horn(1), PRIMAL, new FacialPass(), new MergePass(), picky);
    assertEquals(List.of("facial", "merge"), kinds(presolved));
    assertFalse(presolved.takesAFace());
    assertEquals(Stop.DENSITY, presolved.restriction().chain.stop);
    assertEquals(List.of(), presolved.notes);
  }

  @Test
  void aDeclinedFaceIsLeftUntilALateSearchTakesOne() {
    Pass picky =
        (sofar, context) -> sofar.restriction().isProper() ? Retreat.face(Stop.DENSITY, "") : null;
    Presolved declined = run(Families.horn(1), PRIMAL, new FacialPass(), picky);
    assertEquals(Stop.DENSITY, declined.whyAFaceIsLeft());
    Presolved late = run(Families.horn(1), PRIMAL, new FacialPass(), picky, new LateFacialPass());
    assertEquals(Stop.DENSITY, late.restriction().chain.stop);
    assertTrue(late.takesAFace());
    assertNull(late.whyAFaceIsLeft());
  }

  @Test
  void aRetreatWithoutAFaceToGiveUpEndsTheRun() {
    Pass never = (sofar, context) -> Retreat.step("No.");
    Pass after = (sofar, context) -> fail("the run has ended");
    Presolved presolved = run(Families.horn(1), PRIMAL, new MergePass(), never, after);
    assertSame(presolved.original, presolved.problem);
    assertEquals(List.of("No."), presolved.notes);
  }

  @Test
  void theOptionExactTravelsWithEveryProblem() {
    Problem problem = Textbook.asModelled(Textbook.bisection(13, 0, new Random(1)));
    for (boolean exact : List.of(false, true)) {
      Presolved presolved =
          Workflow.presolve(Inside.sdp(problem), Options.presolve().withExact(exact));
      assertTrue(presolved.transforms.size() > 2);
      presolved.transforms.forEach(step -> assertEquals(exact, step.after.literal, step.kind));
      assertEquals(exact, presolved.problem.rays(Side.DUAL).literal);
    }
  }

  @Test
  void sdpasRewritingIsProvedForEveryCone() {
    for (int seed = 0; seed < 30; seed++) {
      Presolved rewritten =
          run(
              new Planted(seed, Side.PRIMAL, Planted.Rays.NONE, true).problem,
              PRIMAL,
              (sofar, context) -> SdpaRewrite.of(sofar.problem));
      assertEquals(Verdict.Proof.EXACT, Catalogue.verify(rewritten).proof());
    }
  }

  /** Changing a number of any transform's result fails its checker. */
  @Test
  void eachCheckerSeesAChangedResult() {
    for (Side side : Side.values()) {
      for (int seed = 0; seed < 6; seed++) {
        Presolved all =
            Workflow.presolve(
                Inside.sdp(new Planted(seed, side, Planted.Rays.SIGNED, false).problem),
                Options.of(side, Approximation.DD).withEliminateEquations(seed % 2 == 0));
        all = all.then(SdpaRewrite.of(all.problem));
        for (int k = 0; k < all.transforms.size(); k++) {
          Transform transform = all.transforms.get(k);
          double[] values = transform.after.data.values.value;
          for (int p = 0;
              values != transform.before.data.values.value
                  && p < transform.after.data.values.nonzeros();
              p += 1 + values.length / 3) {
            values[p] *= 2;
            assertEquals(
                Verdict.Proof.FAILED, Catalogue.verify(all.upTo(k + 1)).proof(), transform.kind);
            values[p] /= 2;
          }
        }
      }
    }
  }

  @Test
  void aPassThatExhaustsTheHeapIsSkippedWithANote() {
    Context context = context(Options.presolve());
    Pass greedy =
        (sofar, given) -> {
          throw new OutOfMemoryError();
        };
    assertNull(
        new Skippable("symmetry", greedy)
            .find(Presolved.of(Inside.sdp(Families.horn(1)), Side.PRIMAL, "d"), context));
    assertEquals(
        List.of("The pass symmetry was skipped, as it needs a larger Java heap."), context.notes());
  }
}
