package frlib4j.internal.presolve;

import frlib4j.internal.problem.Claim;
import frlib4j.model.Side;
import frlib4j.model.Solution;
import org.jspecify.annotations.Nullable;

/**
 * A whole solution on its way back to the original problem: x, y and the status. Where the status
 * calls a side infeasible, the other side's vector is the ray that shows it.
 */
public final class Postsolved {
  public final Point x;
  public final Point y;

  /** Null where nobody said how the solve ended. */
  public final Solution.@Nullable Status status;

  public Postsolved(Point x, Point y, Solution.@Nullable Status status) {
    this.x = x;
    this.y = y;
    this.status = status;
  }

  /** The claim that a side is infeasible, with its ray: y for the primal, and x for the dual. */
  public static Postsolved ray(Side infeasible, Point ray) {
    return new Postsolved(Point.ABSENT, Point.ABSENT, Claim.infeasible(infeasible))
        .with(infeasible.other(), ray);
  }

  public Point point(Side side) {
    return side == Side.PRIMAL ? x : y;
  }

  public Postsolved with(Side side, Point point) {
    return side == Side.PRIMAL
        ? new Postsolved(point, y, status)
        : new Postsolved(x, point, status);
  }

  /** The side that is said to be infeasible, or null. */
  public @Nullable Side infeasibleSide() {
    return Claim.infeasibleSide(status);
  }

  /** The same solution for the pair with its sides swapped, where each goes by the other's name. */
  public Postsolved swapped() {
    Side infeasible = infeasibleSide();
    return new Postsolved(y, x, infeasible == null ? status : Claim.infeasible(infeasible.other()));
  }
}
