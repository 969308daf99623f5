package frlib4j.internal.presolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.Inside;
import frlib4j.Problem;
import frlib4j.generate.Families;
import frlib4j.generate.Model;
import frlib4j.generate.Paper;
import frlib4j.generate.Planted;
import frlib4j.internal.face.Chain;
import frlib4j.internal.face.Stop;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.passes.equations.DependentPass;
import frlib4j.internal.passes.equations.DualEquationsPass;
import frlib4j.internal.passes.facial.FacialPass;
import frlib4j.internal.passes.pack.Pack;
import frlib4j.internal.passes.pack.PackPass;
import frlib4j.internal.registry.Registry;
import frlib4j.internal.rewrite.SdpaRewrite;
import frlib4j.internal.workflow.Workflow;
import frlib4j.model.Approximation;
import frlib4j.model.Cone;
import frlib4j.model.Options;
import frlib4j.model.Side;
import frlib4j.model.Verdict;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each pass by itself, and the pipeline's retreat. */
class PassesTest {
  private static final Options PRIMAL = Options.of(Side.PRIMAL, Approximation.DD);
  private static final Options DUAL = Options.of(Side.DUAL, Approximation.DD);

  private static Presolved run(Problem problem, Options options, Pass... passes) {
    Presolved presolved =
        new Pipeline(Inside.sdp(problem), Registry.context(options, Deadline.NEVER, text -> {}))
            .finish(Stream.of(passes).map(List::of).toList());
    assertNotEquals(
        Verdict.Proof.FAILED,
        Registry.verify(presolved).proof(),
        Registry.verify(presolved).detail());
    return presolved;
  }

  private static List<String> kinds(Presolved presolved) {
    return presolved.transforms.stream().map(transform -> transform.kind).toList();
  }

  @Test
  void theDualsFaceBecomesFreeVariablesWhichSubstitutionRemoves() {
    Presolved facial = run(Paper.recovery(), DUAL, new FacialPass());
    assertEquals(Cone.of(4, 0, 1), facial.problem.layout.cone);
    Presolved solved = run(Paper.recovery(), DUAL, new FacialPass(), new DualEquationsPass());
    assertEquals(List.of("facial", "substitution"), kinds(solved));
    assertEquals(Cone.of(0, 0, 1), solved.problem.layout.cone);
    Presolved kept =
        run(
            Paper.recovery(),
            DUAL.withEliminateEquations(false),
            new FacialPass(),
            new DualEquationsPass());
    assertEquals(List.of("facial", "dependent_free"), kinds(kept));
    assertEquals(2, kept.problem.layout.cone.free());
  }

  @Test
  void equationsAreLeftAloneUntilSomethingReduces() {
    Problem twice =
        Model.dense(
            Cone.of(0, 3),
            new double[][] {{1, 1, 1}, {2, 2, 2}},
            new double[] {1, 2},
            new double[3]);
    assertEquals(
        List.of("facial"),
        kinds(run(twice, PRIMAL, new FacialPass(), new DependentPass(), new PackPass())));
  }

  private static Problem withSecondEquation(double rhs) {
    return Model.dense(
        Cone.of(0, 4),
        new double[][] {{1, 0, 0, 0}, {0, 1, 1, -1}, {5, 2, 2, -2}},
        new double[] {0, 1, rhs},
        new double[4]);
  }

  @Test
  void dependentEquationsGoAndContradictionsStay() {
    assertEquals(
        1,
        run(withSecondEquation(2), PRIMAL, new FacialPass(), new DependentPass())
            .problem
            .equations());
    assertTrue(
        run(withSecondEquation(3), PRIMAL, new FacialPass(), new DependentPass()).isInfeasible());
  }

  @Test
  void paddingTakesThePlaceOfWhatWent() {
    Problem square =
        Model.dense(
            Cone.of(0, 3),
            new double[][] {{0, 1, 0}, {1, 0, 1}, {1, 0, -1}},
            new double[] {0, 3, 1},
            new double[3]);
    assertArrayEquals(
        new int[] {0, -1, 1},
        run(square, PRIMAL, new FacialPass(), new DependentPass(), new PackPass())
            .last(Pack.class)
            .source);
  }

  @Test
  void roundedDataGivesANumericalProof() {
    Verdict verdict =
        new Planted(1, Side.PRIMAL, Planted.Rays.SIGNED, true).problem.reduce(PRIMAL).verify();
    assertEquals(Verdict.Proof.NUMERICAL, verdict.proof());
    assertTrue(verdict.residual() < 1e-10 && verdict.detail().startsWith("in exact arithmetic"));
  }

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
  void thePipelineRetreatsUntilNoPassIsInDoubt() {
    Pass doubter =
        (sofar, context) -> {
          if (sofar.restriction().steps() > 2) {
            throw new Unclear("Too far.");
          }
          return null;
        };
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
  void sdpasRewritingIsProvedForEveryCone() {
    for (int seed = 0; seed < 30; seed++) {
      Presolved rewritten =
          run(
              new Planted(seed, Side.PRIMAL, Planted.Rays.NONE, true).problem,
              PRIMAL,
              (sofar, context) -> SdpaRewrite.of(sofar.problem));
      assertEquals(Verdict.Proof.EXACT, Registry.verify(rewritten).proof());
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
                Verdict.Proof.FAILED, Registry.verify(all.upTo(k + 1)).proof(), transform.kind);
            values[p] /= 2;
          }
        }
      }
    }
  }

  @Test
  void aPassThatExhaustsTheHeapIsSkippedWithANote() {
    Context context = Registry.context(Options.presolve(), Deadline.NEVER, text -> {});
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
