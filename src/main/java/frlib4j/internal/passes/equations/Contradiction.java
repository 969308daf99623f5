package frlib4j.internal.passes.equations;

import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.presolve.Point;
import frlib4j.internal.presolve.Postsolved;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.MatricesBuilder;
import frlib4j.internal.problem.Ray;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.values.Struct;
import frlib4j.model.Cone;
import frlib4j.model.Side;
import java.util.Collections;
import java.util.List;

/**
 * A side whose equations contradict each other, replaced by a fixed infeasible problem: the primal
 * p = -1 with p >= 0, or the dual -1 - y >= 0 and -1 + y >= 0.
 */
public final class Contradiction extends Transform {
  public static final String KIND = "contradiction";

  public final Side side;

  public Contradiction(Sdp before, Side side) {
    super(KIND, before, infeasible(side));
    this.side = side;
  }

  private static Sdp infeasible(Side side) {
    int size = side == Side.PRIMAL ? 1 : 2;
    MatricesBuilder data = new MatricesBuilder(size, 2);
    data.add(0, 0, 0, 1);
    if (side == Side.DUAL) {
      data.add(0, 1, 1, -1);
      data.add(1, 0, 0, -1);
      data.add(1, 1, 1, -1);
    }
    return new Sdp(
        new Layout(Cone.of(0, size)), data.build(), new double[] {side == Side.PRIMAL ? -1 : 0});
  }

  public static Contradiction load(Struct stored, Presolved sofar) {
    return new Contradiction(sofar.problem, sofar.reducedSide());
  }

  /** Nothing, as the result is a fixed infeasible problem. */
  @Override
  public Struct store() {
    return new Struct();
  }

  @Override
  public Side infeasibleSide() {
    return side;
  }

  @Override
  public Point ray(double tolerance, Deadline deadline) {
    return Point.of(Ray.ofEquations(before, side, deadline).normalised());
  }

  /** Whatever a solver makes of the fixed problem, the answer is the contradiction. */
  @Override
  public Postsolved undo(Postsolved solution, double tolerance) {
    return Postsolved.ray(side, ray(tolerance, Deadline.NEVER));
  }

  @Override
  public boolean keepsSolutions() {
    return false;
  }

  @Override
  public List<String> remarks() {
    return Collections.singletonList(
        "proof: the chain of certificates, and inconsistent equations on the last face");
  }

  @Override
  public String describe() {
    return "found that the " + side + "'s equations contradict each other";
  }
}
