package frlib4j.internal.presolve;

import frlib4j.internal.problem.Sdp;
import frlib4j.model.Side;

/** A transform that keeps the sides and the status, and maps x and y back one by one. */
public abstract class SeparableTransform extends Transform {
  protected SeparableTransform(String kind, Sdp before, Sdp after) {
    super(kind, before, after);
  }

  /** The x of {@link #before}, for one of {@link #after}. The argument is not modified. */
  protected abstract double[] undoX(double[] x);

  /** The same for y. */
  protected abstract double[] undoY(double[] y);

  /** The same for a ray of a side's vectors. Where the maps are linear, it takes the same way. */
  protected double[] undoRay(Side of, double[] ray) {
    return of == Side.PRIMAL ? undoX(ray) : undoY(ray);
  }

  @Override
  public Postsolved undo(Postsolved solution, double tolerance) {
    Side infeasible = solution.infeasibleSide();
    if (infeasible == null) {
      return new Postsolved(
          solution.x.map(this::undoX), solution.y.map(this::undoY), solution.status);
    }
    Side of = infeasible.other();
    return Postsolved.ray(infeasible, solution.point(of).map(ray -> undoRay(of, ray)));
  }
}
