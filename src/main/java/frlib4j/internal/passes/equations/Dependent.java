package frlib4j.internal.passes.equations;

import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.presolve.Point;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.SeparableTransform;
import frlib4j.internal.problem.Ray;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.values.Numeric;
import frlib4j.internal.values.Struct;
import frlib4j.model.Side;
import org.jspecify.annotations.Nullable;

/**
 * Leaves out equations that are combinations of the others; their y is zero.
 *
 * <p>Where their right-hand sides do not follow, the one equation 0 = -1 stands for them. The
 * primal stays infeasible, and the dual keeps its slacks and stays unbounded.
 */
public final class Dependent extends SeparableTransform {
  public static final String KIND = "dependent";

  /** The equations that stay, ascending. */
  public final int[] kept;

  private final boolean given;

  private Dependent(Sdp before, Sdp after, int[] kept, boolean given) {
    super(KIND, before, after);
    this.given = given;
    this.kept = kept;
  }

  public static Dependent of(Sdp sdp, int[] kept) {
    return new Dependent(sdp, sdp.select(kept), kept, false);
  }

  /** For equations that were dependent as the user gave them. */
  static Dependent ofGiven(Sdp sdp, int[] kept) {
    return new Dependent(sdp, sdp.select(kept), kept, true);
  }

  /** With 0 = -1 after the kept equations. */
  public static Dependent contradictory(Sdp sdp, int[] kept) {
    return new Dependent(sdp, sdp.select(kept).withEmptyEquation(-1), kept, false);
  }

  public static Dependent load(Struct stored, Presolved sofar) {
    int[] kept = stored.subset("kept", sofar.problem.equations());
    return stored.integer("contradictory", 1) == 1
        ? contradictory(sofar.problem, kept)
        : of(sofar.problem, kept);
  }

  /**
   * The equations that are {@code kept}. Where they are {@code contradictory}, 0 = -1 follows them.
   */
  @Override
  public Struct store() {
    return new Struct()
        .put("kept", Numeric.row(kept, 1))
        .put("contradictory", infeasibleSide() != null);
  }

  @Override
  protected double[] undoX(double[] x) {
    return x;
  }

  @Override
  protected double[] undoY(double[] y) {
    return Vectors.scatter(y, kept, before.equations());
  }

  /** Those of a face or another pass are no fault of the user's problem. */
  @Override
  public boolean helpsSolvers() {
    return given;
  }

  @Override
  public String describe() {
    return "removed empty and dependent equations";
  }

  @Override
  public @Nullable Side infeasibleSide() {
    return after.equations() > kept.length ? Side.PRIMAL : null;
  }

  @Override
  public Point ray(double tolerance, Deadline deadline) {
    return Point.of(Ray.ofEquations(before, Side.PRIMAL, deadline).normalised());
  }

  /** A ray that uses 0 = -1 stands for the combination of equations that contradicts itself. */
  @Override
  protected double[] undoRay(Side of, double[] ray) {
    return of == Side.DUAL && infeasibleSide() != null
        ? ray(0, Deadline.NEVER).value
        : super.undoRay(of, ray);
  }
}
