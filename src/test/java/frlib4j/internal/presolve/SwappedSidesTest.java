package frlib4j.internal.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;

import frlib4j.Inside;
import frlib4j.Problem;
import frlib4j.generate.Model;
import frlib4j.generate.Oracle;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.solver.BuiltIn;
import frlib4j.internal.values.Struct;
import frlib4j.internal.workflow.Answer;
import frlib4j.internal.workflow.Workflow;
import frlib4j.model.Cone;
import frlib4j.model.Side;
import frlib4j.testing.Passes;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The postsolve and the verdict, with a transform that swaps the sides. */
class SwappedSidesTest {
  /**
   * A linear program with A = [I, N] and c = [0, d] is the dual of one with the equations [-N', I]
   * and the right-hand side d. Its x is the slack there, and its y is minus the first part of x.
   */
  private static final class Swap extends Transform {
    private final int m;

    Swap(Sdp before, Sdp after) {
      super("swap", before, after);
      m = before.equations();
    }

    @Override
    public Postsolved undo(Postsolved solution, double tolerance) {
      Sdp source = solution.infeasibleSide() == null ? after : after.rays(Side.PRIMAL);
      Postsolved swapped = solution.swapped();
      return new Postsolved(
          swapped.x.map(y -> source.layout.toVector(source.slack(y))),
          swapped.y.map(x -> Vectors.scaled(-1, Arrays.copyOf(x, m))),
          swapped.status);
    }

    @Override
    public boolean swapsSides() {
      return true;
    }

    @Override
    public Struct store() {
      return new Struct();
    }

    @Override
    public String describe() {
      return "swapped the sides";
    }
  }

  /** Minimises d x2 with x1 + n x2 = b. */
  private static Problem program(double n, double b, double d) {
    return Model.dense(
        Cone.of(0, 2), new double[][] {{1, n}}, new double[] {b}, new double[] {0, d});
  }

  private static Presolved swapped(double n, double b, double d) {
    Sdp before = Inside.sdp(program(n, b, d));
    Problem after =
        Model.dense(
            Cone.of(0, 2), new double[][] {{n, -1}}, new double[] {-d}, new double[] {b, 0});
    return Presolved.of(before, Side.PRIMAL, "").then(new Swap(before, Inside.sdp(after)));
  }

  private static Answer answer(Presolved presolved) {
    return Workflow.recover(
        presolved, new BuiltIn().solve(presolved.problem, Deadline.NEVER), 1e-6);
  }

  @Test
  void bothSolutionsComeBackAndTheObjectiveTurnsItsSign() {
    Presolved presolved = swapped(2, 6, -5);
    assertEquals(Side.DUAL, presolved.reducedSide());
    Claim reduced = new BuiltIn().solve(presolved.problem, Deadline.NEVER);
    double value = presolved.problem.objective(Side.DUAL, reduced.y);
    assertEquals(-15, presolved.offset() + presolved.sign() * value, 1e-6);
    Passes.assertSolves(program(2, 6, -5), presolved, -15);
  }

  @ParameterizedTest
  @CsvSource({"2, -6, 5, PRIMAL", "-2, 6, -5, DUAL"})
  void aStatusAndItsRayComeBackUnderTheirOwnNames(double n, double b, double d, Side infeasible) {
    Answer answer = answer(swapped(n, b, d));
    assertEquals(infeasible, answer.infeasibleSide());
    Oracle.assertRay(program(n, b, d), infeasible, answer.ray, 1e-7);
  }
}
