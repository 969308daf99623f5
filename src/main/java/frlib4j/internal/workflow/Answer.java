package frlib4j.internal.workflow;

import frlib4j.internal.face.Projector;
import frlib4j.internal.passes.facial.Facial;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.problem.Errors;
import frlib4j.model.Side;
import frlib4j.model.Solution;
import java.util.ArrayList;
import java.util.List;

/** A solution of the original problem, with the verdict on it. */
public final class Answer {

  public final Solution.Status status;
  public final Point x;
  public final Point y;

  /** Why the answer is not {@link #ok}; else empty. */
  public final String reason;

  /** On the original problem. */
  public final Errors errors;

  private final Presolved presolved;
  private final OtherSide otherSide;
  private final List<String> warnings;

  Answer(
      Presolved presolved,
      OtherSide otherSide,
      Solution.Status status,
      Point x,
      Point y,
      String reason,
      Errors errors,
      List<String> warnings) {
    this.presolved = presolved;
    this.otherSide = otherSide;
    this.status = status;
    this.x = x;
    this.y = y;
    this.reason = reason;
    this.errors = errors;
    this.warnings = warnings;
  }

  /**
   * Whether both sides are feasible for the original, and come from no solve that is known to have
   * failed.
   */
  public boolean ok() {
    return reason.isEmpty();
  }

  public boolean isInfeasible() {
    return status == Solution.Status.PRIMAL_INFEASIBLE || status == Solution.Status.DUAL_INFEASIBLE;
  }

  private double[] reducedSide() {
    return presolved.side == Side.PRIMAL ? x.value : y.value;
  }

  /** The reduced side's value: infinite where a side is infeasible, and NaN without a point. */
  public double objective() {
    if (isInfeasible()) {
      return status == Solution.Status.PRIMAL_INFEASIBLE
          ? Double.POSITIVE_INFINITY
          : Double.NEGATIVE_INFINITY;
    }
    return Double.isNaN(errors.miss(presolved.side))
        ? Double.NaN
        : presolved.original.objective(presolved.side, reducedSide());
  }

  /** The distance of the reduced side's solution to the last face's span; NaN without one. */
  public double distanceToFace() {
    return Double.isFinite(objective())
        ? new Projector(Facial.in(presolved).face)
            .distance(presolved.original.inCone(presolved.side, reducedSide()))
        : Double.NaN;
  }

  /** All that the user should know, in sentences. It takes a short search of the other side. */
  public List<String> warnings() {
    List<String> all = new ArrayList<>(presolved.notes);
    all.addAll(warnings);
    Side other = presolved.side.other();
    if (!presolved.isInfeasible() && otherSide.lacksInterior()) {
      all.add(
          "The "
              + other
              + " has no strictly feasible point, so a solver's value can be wrong although its"
              + " errors are small. Compare with --side "
              + other
              + ".");
    }
    return all;
  }

  /** One side's vector. */
  public static final class Point {
    /** Empty where it could not be recovered. */
    public final double[] value;

    /** The point before the line search. */
    public final double[] start;

    /** Why it is not feasible for the original; else empty. */
    public final String reason;

    Point(double[] value, double[] start, String reason) {
      this.value = value;
      this.start = start;
      this.reason = reason;
    }
  }
}
