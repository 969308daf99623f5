package frlib4j.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import frlib4j.Inside;
import frlib4j.Problem;
import frlib4j.generate.Oracle;
import frlib4j.internal.cost.CostModel;
import frlib4j.internal.cost.Profile;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.presolve.Context;
import frlib4j.internal.presolve.Pass;
import frlib4j.internal.presolve.Pipeline;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Progress;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.registry.Catalogue;
import frlib4j.internal.registry.Schedule;
import frlib4j.internal.solver.BuiltIn;
import frlib4j.internal.workflow.Answer;
import frlib4j.internal.workflow.Workflow;
import frlib4j.model.Approximation;
import frlib4j.model.Options;
import frlib4j.model.Side;
import frlib4j.model.Verdict;
import java.util.List;
import java.util.stream.Stream;

/** Runs single passes, for their direct tests. */
public final class Passes {
  public static final Options PRIMAL = Options.of(Side.PRIMAL, Approximation.DD);
  public static final Options DUAL = Options.of(Side.DUAL, Approximation.DD);

  private Passes() {}

  public static Context context(Options options) {
    return Schedule.context(
        options, new CostModel(Profile.named(options.solver())), Deadline.NEVER, Progress.NONE);
  }

  /** The start of a run. */
  public static Presolved start(Problem problem, Options options) {
    Sdp sdp = Inside.sdp(problem);
    return Presolved.of(options.exact() ? sdp.takenLiterally() : sdp, options.side(), "");
  }

  /** What one pass makes of a problem; null for nothing. */
  public static Transform find(Pass pass, Problem problem, Context context) {
    return (Transform) pass.find(start(problem, context.options), context);
  }

  /** Runs the passes in turn. The checker must accept the result. */
  public static Presolved run(Problem problem, Options options, Pass... passes) {
    Presolved presolved =
        new Pipeline(start(problem, options), context(options))
            .run(Stream.of(passes).map(List::of).toList())
            .result();
    Verdict verdict = Catalogue.verify(presolved);
    assertNotEquals(Verdict.Proof.FAILED, verdict.proof(), verdict.detail());
    return presolved;
  }

  public static List<String> kinds(Presolved presolved) {
    return presolved.transforms.stream().map(transform -> transform.kind).toList();
  }

  /** Solves the reduced problem, with no net. Both sides must come back, and have the value. */
  public static void assertSolves(Problem problem, Presolved presolved, double value) {
    Claim claim = new BuiltIn().solve(presolved.problem, Deadline.NEVER);
    Answer answer = Workflow.recover(presolved, claim, 1e-6);
    Oracle.assertPrimalFeasible(problem, answer.x.value, 1e-6);
    Oracle.assertDualFeasible(problem, answer.y.value, 1e-6);
    assertEquals(value, Oracle.dot(problem.c(), answer.x.value), 1e-6);
    assertEquals(value, Oracle.dot(problem.b(), answer.y.value), 1e-6);
  }
}
