package frlib4j.internal.workflow;

import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.presolve.Infeasibility;
import frlib4j.internal.presolve.Point;
import frlib4j.internal.presolve.Postsolved;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Errors;
import frlib4j.internal.problem.Interior;
import frlib4j.internal.problem.Ray;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.problem.Settings;
import frlib4j.internal.registry.Catalogue;
import frlib4j.model.FrlibException;
import frlib4j.model.Side;
import frlib4j.model.Solution;
import frlib4j.model.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The one verdict on a solution, whose results docs/status.md explains. It rests on three measures
 * of the original problem: the DIMACS errors, the errors in balanced units, and the {@link
 * Estimate} of the value's error. It has no time limit, as that would lose a solve that has ended.
 */
final class Judge {

  /**
   * The most that a point's violation times its size may be, beside the square of the solver's
   * entries. A PSD matrix with the diagonal d and a holds sqrt(d a) between them, so past this the
   * violation alone can explain the point.
   */
  private static final double LEVERAGE = 1e-2;

  private final Presolved presolved;
  private final OtherSide otherSide;
  private final Claim claim;
  private final Settings settings;
  private final double tolerance;
  private final Side side;
  private final List<String> warnings = new ArrayList<>();
  private @Nullable Postsolved postsolved;

  Judge(Presolved presolved, OtherSide otherSide, Claim claim, Settings settings) {
    this.otherSide = otherSide;
    this.presolved = presolved;
    this.claim = claim;
    this.settings = settings;
    tolerance = settings.tolerance();
    side = presolved.side;
  }

  static String name(Side side) {
    return side == Side.PRIMAL ? "x" : "y";
  }

  Answer answer() {
    for (Side each : Side.values()) {
      int given = claim.point(each).length;
      if (given > 0 && given != presolved.problem.length(each)) {
        throw new FrlibException(
            name(each)
                + " has "
                + given
                + " entries, but the reduced problem needs "
                + presolved.problem.length(each));
      }
    }
    Infeasibility proof = Infeasibility.provedBy(presolved, side, Deadline.NEVER);
    if (proof != null) {
      return proved(proof);
    }
    Side said = Claim.infeasibleSide(claim.status);
    if (said != null) {
      return saidInfeasible(said);
    }
    Postsolved back = postsolved();
    // On a face X is singular by nature. Elsewhere it was definite as the solver left it.
    Point definite =
        presolved.isReduced() && !presolved.takesAFace()
            ? back.x.map(x -> Interior.of(presolved.original.layout, x))
            : back.x;
    Answer answer = judge(back.with(Side.PRIMAL, definite));
    if (answer.isSolved() || Arrays.equals(definite.value, back.x.value)) {
      return answer;
    }
    Answer plain = new Judge(presolved, otherSide, claim, settings).judge(back);
    boolean spoilt =
        Answer.isBetter(plain.status, answer.status)
            || answer.errors.worst() > Math.max(settings.solved(), 2 * plain.errors.worst());
    return spoilt ? plain : answer;
  }

  /** The claim's points on the original, before any verdict. A line search runs only once. */
  Postsolved postsolved() {
    if (postsolved == null) {
      postsolved =
          presolved.undo(
              new Postsolved(given(Side.PRIMAL), given(Side.DUAL), claim.status), tolerance);
    }
    return postsolved;
  }

  /** A proof without a margin comes from the option exact, or from an earlier release's file. */
  private Answer proved(Infeasibility proof) {
    if (proof.holds) {
      return infeasible(proof);
    }
    if (Catalogue.verify(presolved).proof() != Verdict.Proof.EXACT) {
      return unproved("The reduction calls the " + side + " infeasible");
    }
    warnings.add(Infeasibility.BARELY);
    return infeasible(proof);
  }

  /** Checks the solver's word that a side of the reduced problem is infeasible. */
  private Answer saidInfeasible(Side said) {
    Point given = given(said.other());
    if (!given.isAbsent()) {
      Ray ray = new Ray(presolved.problem, said, given.value);
      Infeasibility checked = carriedBack(said, ray);
      checked = checked.holds ? checked : carriedBack(said, ray.polished(Deadline.NEVER));
      if (checked.holds) {
        return infeasible(checked);
      }
    }
    return unproved("The solver said '" + Claim.infeasible(presolved.reduced(said)) + "'");
  }

  private Infeasibility carriedBack(Side said, Ray ray) {
    Side infeasible = presolved.reduced(said);
    Postsolved back = presolved.undo(Postsolved.ray(said, Point.of(ray.normalised())), tolerance);
    return Infeasibility.of(presolved, infeasible, back.point(infeasible.other()), Deadline.NEVER);
  }

  private Answer judge(Postsolved back) {
    return judge(explained(Side.PRIMAL, back.x), explained(Side.DUAL, back.y));
  }

  private Answer judge(Point x, Point y) {
    Errors errors = Errors.of(presolved.original, x.value, y.value);
    Point other = side == Side.PRIMAL ? y : x;
    if (mayHideGap(other, errors.miss(side.other()))) {
      String why =
          String.format(
              Locale.ROOT,
              "line search needs entries of %.0e, and succeeds only by missing a constraint by"
                  + " %.0e. There may be a duality gap",
              Vectors.maxAbs(other.value),
              errors.miss(side.other()));
      if (otherSide.lacksInterior()) {
        Point lost = Point.lost(other.start, "the " + why + ". " + advice(side.other()));
        return side == Side.PRIMAL ? judge(x, lost) : judge(lost, y);
      }
      warnings.add("The " + why + ", unless the " + side.other() + " is strictly feasible.");
    }
    double objective = objective(side == Side.PRIMAL ? x : y, errors);
    Estimate estimate =
        Estimate.of(
            presolved, claim, new Claim(x.value, y.value, null), errors, objective, settings);
    Solution.Status status = status(side == Side.PRIMAL ? x : y, errors, estimate);
    Point primal = point(Side.PRIMAL, x, errors);
    Point dual = point(Side.DUAL, y, errors);
    double doubt =
        claim.isPairOf(presolved.problem)
            ? Math.max(estimate.weighed(errors.worst()), estimate.worst())
            : Double.NaN;
    if (status != Solution.Status.FAILED) {
      HiddenMisses hidden = new HiddenMisses(presolved.original, x.value, y.value, tolerance);
      warnings.addAll(hidden.warnings);
      status = Answer.worse(status, settings.status(hidden.worst));
      doubt = Math.max(doubt, hidden.worst);
    }
    String reason =
        side == Side.PRIMAL
            ? either(primal.reason, dual.reason)
            : either(dual.reason, primal.reason);
    if (claim.status != null && status == Solution.Status.FAILED) {
      reason = either(reason, "the solver did not converge");
    }
    return new Answer(
        presolved, otherSide, status, primal, dual, null, objective, reason, errors, estimate,
        doubt, warnings);
  }

  /** No better than the errors allow, nor than the solver's own word. */
  private Solution.Status status(Point own, Errors errors, Estimate estimate) {
    // Without the other side, only the reduced problem can show how near optimal the point is.
    Errors gap = errors.hasBothSides() ? errors : Errors.of(presolved.problem, claim.x, claim.y);
    double worst =
        Double.isNaN(errors.worst()) ? Double.NaN : Math.max(errors.worst(), gap.worst());
    Solution.Status status =
        Answer.worse(
            settings.status(estimate.weighed(worst)),
            gap.hasBothSides() ? null : Solution.Status.ALMOST_SOLVED);
    if (claim.status != null && !Answer.isBetter(claim.status, status)) {
      status = claim.status;
    } else if (claim.status != null) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The solver said '%s', but its solution has a DIMACS error of %.1e.",
              claim.status,
              worst));
    }
    Solution.Status balanced = settings.status(estimate.worst());
    if (Answer.isBetter(status, balanced)) {
      status = balanced;
      warnings.add(estimate.shortfall());
    } else if (status == Solution.Status.FAILED
        && balanced == Solution.Status.SOLVED
        && errors.hasBothSides()
        && !presolved.takesAFace()
        && presolved.original.hasValue()) {
      // In the user's units a huge solution has large errors by its rounding alone.
      status = Solution.Status.ALMOST_SOLVED;
    }
    if (status == Solution.Status.ALMOST_SOLVED && diverges(own)) {
      status = Solution.Status.FAILED;
      warnings.add(
          "The solver's "
              + name(side)
              + " is too large to be checked. There may be a duality gap.");
    }
    return status;
  }

  /** Where the point was too large to build, the reduced problem still gives its value. */
  private double objective(Point own, Errors errors) {
    Side reduced = presolved.reducedSide();
    if (own.isAbsent()) {
      return presolved.offset()
          + presolved.sign() * presolved.problem.objective(reduced, claim.point(reduced));
    }
    return Double.isNaN(errors.miss(side))
        ? Double.NaN
        : presolved.original.objective(side, own.value);
  }

  /** Across a duality gap, huge entries let a tiny violation pass. An interior rules a gap out. */
  private boolean mayHideGap(Point other, double miss) {
    double scale = Math.max(1, Vectors.maxAbs(other.start));
    return miss <= tolerance
        && Vectors.maxAbs(other.value) > 2 * scale
        && miss * Vectors.maxAbs(other.value) > LEVERAGE * scale * scale
        && !otherSide.hasInterior();
  }

  /**
   * Across a gap a solver runs off to infinity, until the point's rounding outweighs its errors.
   */
  private boolean diverges(Point own) {
    Sdp original = presolved.original;
    double constants = Vectors.maxAbs(side == Side.PRIMAL ? original.b : original.c().values.value);
    return Tolerance.ROUNDING * Vectors.maxAbs(own.value)
            > Tolerance.ALMOST_SOLVED * (1 + constants)
        && !otherSide.hasInterior();
  }

  private static String either(String first, String second) {
    return first.isEmpty() ? second : first;
  }

  private Answer infeasible(Infeasibility checked) {
    if (checked.needsNoise) {
      warnings.add(Infeasibility.NEEDS_NOISE);
    }
    Solution.Status status = Claim.infeasible(checked.side);
    return withoutPoints(status, checked, "the problem is " + status);
  }

  private Answer unproved(String said) {
    warnings.add(said + ", but no ray shows that on the original numbers with a clear margin.");
    return withoutPoints(Solution.Status.FAILED, null, "a claim of infeasibility did not check");
  }

  /** No point comes back. A caller that passed vectors without a status gets NaN in their place. */
  private Answer withoutPoints(
      Solution.Status status, @Nullable Infeasibility proof, String reason) {
    Function<Side, Point> none =
        of -> {
          double[] value = claim.status == null ? placeholder(of) : new double[0];
          return new Point(value, value, reason);
        };
    Errors errors = Errors.of(presolved.original, new double[0], new double[] {Double.NaN});
    return new Answer(
        presolved,
        otherSide,
        status,
        none.apply(Side.PRIMAL),
        none.apply(Side.DUAL),
        proof,
        proof == null
            ? Double.NaN
            : proof.side == Side.PRIMAL ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY,
        reason,
        errors,
        Estimate.NONE,
        proof == null ? Double.NaN : 1 / proof.radius,
        warnings);
  }

  /**
   * What stands for a point that was given but is of no use. Where nothing reduced, it is itself.
   */
  private double[] placeholder(Side of) {
    double[] given = claim.point(presolved.reduced(of));
    return !presolved.isReduced() || given.length == 0
        ? given
        : of == side ? Vectors.filled(presolved.original.length(of), Double.NaN) : new double[0];
  }

  /** What the claim holds for a side of the reduced problem, where that is of any use. */
  private Point given(Side of) {
    return claim.hasPointOf(presolved.problem, of) ? Point.of(claim.point(of)) : Point.ABSENT;
  }

  /** A side's point of the original, with the reason in full where there is none. */
  private Point explained(Side of, Point point) {
    if (point.isAbsent() && point.isLost()) {
      warnings.add("The " + of + " was not recovered: " + point.reason + ".");
      return point;
    }
    if (point.isAbsent()) {
      return new Point(
          placeholder(of),
          placeholder(of),
          "the reduced solution's " + name(presolved.reduced(of)) + " is empty or not finite");
    }
    return point.isLost() ? Point.lost(point.start, point.reason + ". " + advice(of)) : point;
  }

  private static String advice(Side lost) {
    return "To get "
        + name(lost)
        + ", reduce the "
        + lost
        + " instead (--side "
        + lost
        + "), or take only the steps that keep both sides (--side both). The extended dual exists"
        + " in any case (recover --extended)";
  }

  /** Judges one side's feasibility. The reduced side's is the solver's own, and so is relative. */
  private Point point(Side of, Point back, Errors errors) {
    String reason = back.reason;
    double miss = of == side ? errors.relativeMiss(of) : errors.miss(of);
    if (back.isLost()) {
      if (back.value.length == 0 && back.start.length > 0) {
        warnings.add("The " + of + " was not recovered: " + reason + ".");
      }
    } else if (!(miss <= tolerance)) {
      reason =
          String.format(
              Locale.ROOT,
              "%s misses the constraints by %.1e, which is more than the tolerance",
              name(of),
              miss);
    } else if (Vectors.maxAbs(back.value)
        > Tolerance.SUSPECT_GROWTH * Math.max(1, Vectors.maxAbs(back.start))) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The recovered %s has entries of %.0e, so the optimum of the %s may not be attained.",
              name(of),
              Vectors.maxAbs(back.value),
              of));
    }
    return new Point(back.value, back.start, reason);
  }
}
