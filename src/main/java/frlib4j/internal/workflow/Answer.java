package frlib4j.internal.workflow;

import frlib4j.internal.face.Projector;
import frlib4j.internal.face.Stop;
import frlib4j.internal.io.Dialect;
import frlib4j.internal.presolve.Infeasibility;
import frlib4j.internal.presolve.Point;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Errors;
import frlib4j.internal.problem.Settings;
import frlib4j.internal.values.Struct;
import frlib4j.model.Side;
import frlib4j.model.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A solution of the original problem, with the verdict on it. */
public final class Answer {
  private static final List<Solution.Status> BEST_FIRST =
      Arrays.asList(Solution.Status.SOLVED, Solution.Status.ALMOST_SOLVED, Solution.Status.FAILED);

  public final Solution.Status status;

  /** Each has a reason where it is not feasible for the original. */
  public final Point x;

  public final Point y;

  /**
   * Where the primal is infeasible, a y with b'y = 1 and -A'y in the dual cone. Where the dual is,
   * an x in the cone with c'x = -1 and A x = 0. Empty where none came back.
   */
  public final double[] ray;

  /** Why the answer is not {@link #ok}; else empty. */
  public final String reason;

  /** On the original problem. */
  public final Errors errors;

  final Estimate estimate;

  private final @Nullable Infeasibility proof;
  private final double objective;

  /** How far it may be from a solution: its worst error, or more where it is contradicted. */
  private final double doubt;

  private final Presolved presolved;
  private final OtherSide otherSide;
  private final List<String> warnings;

  Answer(
      Presolved presolved,
      OtherSide otherSide,
      Solution.Status status,
      Point x,
      Point y,
      @Nullable Infeasibility proof,
      double objective,
      String reason,
      Errors errors,
      Estimate estimate,
      double doubt,
      List<String> warnings) {
    this.doubt = Double.isNaN(doubt) ? Double.POSITIVE_INFINITY : doubt;
    this.presolved = presolved;
    this.otherSide = otherSide;
    this.status = status;
    this.x = x;
    this.y = y;
    this.proof = proof;
    this.objective = objective;
    ray = proof == null ? new double[0] : proof.ray;
    this.reason = reason;
    this.errors = errors;
    this.estimate = estimate;
    this.warnings = warnings;
  }

  /** The same solution, as the answer to a reduction of the same problem and side. */
  Answer of(Presolved reduction) {
    return new Answer(
        reduction, otherSide, status, x, y, proof, objective, reason, errors, estimate, doubt,
        warnings);
  }

  Answer withWarnings(List<String> more) {
    List<String> all = new ArrayList<>(warnings);
    all.addAll(more);
    return new Answer(
        presolved, otherSide, status, x, y, proof, objective, reason, errors, estimate, doubt, all);
  }

  Answer withWarning(String sentence) {
    return withWarnings(Collections.singletonList(sentence));
  }

  /**
   * The same pair with a status that is at most the given one; with the reason, if that fails it.
   */
  Answer noBetterThan(Solution.@Nullable Status limit, String why) {
    Solution.Status lower = worse(status, limit);
    String told = ok() && lower == Solution.Status.FAILED ? why : reason;
    return new Answer(
        presolved, otherSide, lower, x, y, proof, objective, told, errors, estimate, doubt,
        warnings);
  }

  /** The same pair, which other evidence puts at least this far from a solution. */
  Answer doubted(double least) {
    double more = Math.max(doubt, least);
    return new Answer(
        presolved, otherSide, status, x, y, proof, objective, reason, errors, estimate, more,
        warnings);
  }

  /** The same pair, whose value other evidence puts at least this far from the optimum. */
  Answer offByAtLeast(double error) {
    Estimate wider = estimate.offByAtLeast(error);
    return new Answer(
        presolved, otherSide, status, x, y, proof, objective, reason, errors, wider, doubt,
        warnings);
  }

  /** The same proof of infeasibility, with the ray of a claim on the original if it has one. */
  Answer withRayOf(Claim claim) {
    if (proof == null
        || claim.status != status
        || !claim.hasPointOf(presolved.original, proof.side.other())) {
      return this;
    }
    Infeasibility whole = proof.withRay(presolved.original, claim.point(proof.side.other()));
    return new Answer(
        presolved, otherSide, status, x, y, whole, objective, reason, errors, estimate, doubt,
        warnings);
  }

  /** Compares two ends of a solve. Infeasibility, once it is checked, is as good as solved. */
  static boolean isBetter(Solution.Status first, Solution.Status second) {
    return Math.max(0, BEST_FIRST.indexOf(first)) < BEST_FIRST.indexOf(second);
  }

  static Solution.Status worse(Solution.Status first, Solution.@Nullable Status second) {
    return second != null && isBetter(first, second) ? second : first;
  }

  boolean isBetterThan(Answer other) {
    return rank() != other.rank() ? rank() < other.rank() : doubt < other.doubt;
  }

  /** Beside a huge entry of b or c, a pair can be solved and still plainly miss a constraint. */
  private int rank() {
    return isInfeasible() || (isSolved() && (ok() || !errors.hasBothSides()))
        ? -1
        : BEST_FIRST.indexOf(status);
  }

  /**
   * Whether a face could not change it: it is a ray, or a pair whose residuals cannot move the
   * value even at the size of its multipliers. Off a face that it needs, those are huge.
   */
  boolean isBeyondDoubt(Settings settings) {
    return warnings.isEmpty() && (isInfeasible() || isPolished(settings));
  }

  /** Whether it is as accurate as the caller may expect, and not just accurate enough. */
  boolean isPolished(Settings settings) {
    // A value that is clearly not zero is wanted to its own digits, however small it is.
    double size = Math.abs(objective);
    boolean few =
        estimate.ofValue > settings.solved() * size && estimate.ofValue < size / Settings.ROOM;
    return !few && estimate.relative <= settings.solved() && errors.worst() <= settings.aim();
  }

  public boolean isSolved() {
    return status == Solution.Status.SOLVED;
  }

  /** Whether the presolve had found something, whichever form this is the solution of. */
  public boolean hasReduction() {
    return presolved.isReduced() || presolved.isInfeasible();
  }

  /** The side that was reduced, whose value {@link #objective} is. */
  public Side side() {
    return presolved.side;
  }

  public Point point(Side side) {
    return side == Side.PRIMAL ? x : y;
  }

  /** Whether there is a finite vector for a side, feasible or not. */
  public boolean hasPoint(Side side) {
    return !Double.isNaN(errors.miss(side));
  }

  /** Whether the line search for a side has failed. */
  boolean isLost(Side side) {
    return !isInfeasible() && point(side).value.length == 0 && point(side).start.length > 0;
  }

  /** What the verdict itself has to say. */
  List<String> ownWarnings() {
    return warnings;
  }

  /** The ray; or for a weakly infeasible side, what is one on its face. Else empty. */
  public double[] nearestRay() {
    return proof == null ? ray : proof.nearest;
  }

  /**
   * Whether both sides are feasible for the original, and come from no solve that is known to have
   * failed.
   */
  public boolean ok() {
    return reason.isEmpty();
  }

  /** The side that is infeasible, or null. */
  public @Nullable Side infeasibleSide() {
    return Claim.infeasibleSide(status);
  }

  public boolean isInfeasible() {
    return infeasibleSide() != null;
  }

  /** The size up to which the ray rules out a feasible point; 0 without one. */
  public double radius() {
    return proof == null ? 0 : proof.radius;
  }

  /** The reduced side's value: infinite where a side is infeasible, and NaN without a point. */
  public double objective() {
    return objective;
  }

  /** A first-order estimate of how far {@link #objective} is from the optimum; NaN without one. */
  public double objectiveError() {
    return estimate.ofValue;
  }

  /** The distance of the reduced side's solution to the last face's span; NaN without one. */
  public double distanceToFace() {
    if (Double.isNaN(errors.miss(presolved.side))) {
      return Double.NaN;
    }
    return presolved.restriction().isProper()
        ? new Projector(presolved.restriction().face)
            .distance(presolved.original.inCone(presolved.side, point(side()).value))
        : 0;
  }

  /** All that the user should know, in sentences. It takes a short search of the other side. */
  public List<String> warnings() {
    List<String> all = new ArrayList<>(presolved.notes);
    warnings.stream().filter(warning -> !all.contains(warning)).forEach(all::add);
    // Beside a feasibility problem, the value is zero in any case.
    if (!isInfeasible() && presolved.original.hasObjective(side())) {
      Stop why = presolved.whyAFaceIsLeft();
      // Where the face was given up for the original, that is told, and more steps would not help.
      if (why != null && !all.contains(withoutInterior(side()))) {
        all.add(offItsFace(side(), flagThatTakesTheFace(why)));
      }
      if (otherSide.lacksInterior()) {
        all.add(offItsFace(side().other(), "--side " + side().other()));
      }
    }
    return all;
  }

  private String flagThatTakesTheFace(Stop why) {
    switch (why) {
      case RECOVERY:
        return "--side " + side();
      case ITERATIONS:
        return "a larger --max-iter";
      default:
        return "--allow-dense";
    }
  }

  private static String offItsFace(Side side, String flag) {
    return withoutInterior(side) + " If that side is your model, use " + flag + ".";
  }

  static String withoutInterior(Side side) {
    return "The "
        + side
        + " has no strictly feasible point, so a solver's value can be wrong although its errors"
        + " are small.";
  }

  /** The variables of a solution file: the solution in the user's layout, ok, and any ray. */
  public Struct variables(Dialect dialect) {
    Struct variables =
        dialect.solution(presolved.original, x.value, y.value, objective()).put("ok", ok());
    Side infeasible = infeasibleSide();
    return infeasible == null || ray.length == 0
        ? variables
        : variables.put("ray", dialect.ray(presolved.original, infeasible, ray));
  }
}
