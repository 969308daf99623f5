package frlib4j.internal.passes.facial.recovery;

import frlib4j.internal.face.Certificate;
import frlib4j.internal.face.Chain;
import frlib4j.internal.face.Face;
import frlib4j.internal.face.Step;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.passes.facial.step.Multipliers;
import frlib4j.internal.passes.facial.step.StepBasis;
import frlib4j.internal.passes.facial.step.Subproblem;
import frlib4j.internal.presolve.Point;
import frlib4j.internal.problem.Feasibility;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Sdp;
import frlib4j.model.Side;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Recovers the side that was not reduced, by undoing the steps in reverse: the paper's Algorithm 3.
 *
 * <p>That side's point lies in the dual cone of the last face. A certificate is orthogonal to the
 * affine set, so adding it changes neither the point's equations nor its objective. Enough of step
 * k's certificate brings the point into the dual cone of face k, if anything does: see {@link
 * StepLength}.
 */
public final class LineSearch {

  /** The parts of the recovery tolerance to which small eigenvalues are raised, in turn. */
  private static final double EXACT_FLOOR = 1e-8;

  private static final double SMALL_FLOOR = 1e-3;

  private final Chain chain;
  private final Side side;
  private final CrossPart cross;
  private final Sdp sdp;
  private final boolean primal;
  private final double tolerance;
  private final List<Face> faces;

  /** The other side's point: y after a primal reduction, and else x. */
  private double[] y = new double[0];

  private Matrices x;

  /** Why the last attempt failed. */
  private String reason = "";

  /** Whether it failed at the point as it was given, where every other attempt would too. */
  private boolean hopeless;

  /** Who chose the point's cross part. */
  public enum CrossPart {
    /** The solver, so it stays. */
    FIXED,
    /** Nobody, so the search may move it. */
    FREE
  }

  /** Prepares a search, given the side that was reduced. */
  public LineSearch(Sdp sdp, Side side, Chain chain, CrossPart cross, double tolerance) {
    this.sdp = sdp;
    this.side = side;
    this.chain = chain;
    this.cross = cross;
    this.tolerance = tolerance;
    primal = side == Side.PRIMAL;
    faces = chain.faces(sdp.layout);
    x = Matrices.zero(sdp.layout.order, 1);
  }

  /**
   * Tries the most exact search first. Later attempts step further into each face's dual cone, and
   * then spend part of the tolerance to keep the step lengths small.
   */
  public Point recover(double[] start) {
    String firstReason = "";
    for (double floor :
        new double[] {EXACT_FLOOR * tolerance, SMALL_FLOOR * tolerance, tolerance / 4}) {
      for (int margin = 0; margin < Math.min(2, chain.certificates.size()) && !hopeless; margin++) {
        y = primal ? start.clone() : y;
        x = primal ? x : sdp.layout.toMatrix(start);
        double objective = objective();
        double size = size();
        if (undoSteps(Math.max(floor, Double.MIN_NORMAL), margin) && isFeasible(objective, size)) {
          return new Point(primal ? y : sdp.layout.toVector(x), start, "");
        }
        firstReason = firstReason.isEmpty() ? reason : firstReason;
      }
    }
    return Point.lost(start, firstReason);
  }

  private Matrices point() {
    return primal ? sdp.slack(y) : x;
  }

  private double size() {
    return Vectors.maxAbs(point().values.value);
  }

  private double objective() {
    return primal ? Vectors.dot(sdp.b, y) : sdp.cost(x);
  }

  private boolean undoSteps(double floor, int margin) {
    for (int k = chain.certificates.size() - 1; k >= 0; k--) {
      Certificate certificate = chain.certificates.get(k);
      StepLength length = StepLength.of(onFace(k), certificate, floor);
      boolean huge =
          length.least * Vectors.maxAbs(certificate.onFace.values.value)
              > Tolerance.SUSPECT_GROWTH * Math.max(1, size());
      boolean moved =
          (length.crossInKernel > 0 || huge || floor > EXACT_FLOOR * tolerance)
              && cancelCross(k, floor);
      length = moved ? StepLength.of(onFace(k), certificate, floor) : length;
      boolean first = k == chain.certificates.size() - 1;
      if (length.infeasibility > tolerance && first) {
        return fail(
            String.format(
                Locale.ROOT,
                "the reduced solution is not feasible: it has the eigenvalue %.1e",
                -length.infeasibility));
      }
      // A PSD matrix with diagonal entries t and 1 can hold sqrt(t) between them.
      if (length.crossInKernel > Math.sqrt(tolerance)) {
        hopeless = first && !moved;
        return fail(
            String.format(
                Locale.ROOT,
                "Condition 1 fails at step %d: the solution is singular on the face in a direction"
                    + " where its cross part is %.1e, so no step length makes it feasible",
                k + 1,
                length.crossInKernel));
      }

      double alpha =
          2 * Math.max(0, length.least)
              + (k > 0 ? margin : 0) / Vectors.maxAbs(certificate.onFace.values.value);
      if (!Double.isFinite(alpha)) {
        return fail("the step length at step " + (k + 1) + " overflows");
      }
      move(alpha, certificate.y.denseColumn(0), certificate.x);
    }
    return true;
  }

  private Matrices onFace(int k) {
    return point().congruence(faces.get(k).rows, 0);
  }

  private void move(double alpha, double[] multipliers, Matrices direction) {
    if (primal) {
      Vectors.add(y, -alpha, multipliers);
    } else {
      x = x.plus(alpha, direction, 0);
    }
  }

  /**
   * Under Condition 2, the cross part can be moved away without a change to the objective, and else
   * perhaps a part of it. That is done unless the cross part was the solver's own choice, as in the
   * paper's form.
   */
  private boolean cancelCross(int k, double floor) {
    if (cross == CrossPart.FIXED) {
      return false;
    }
    Face face = faces.get(k);
    Subproblem problem = Subproblem.on(sdp, side, face);
    Step step = chain.certificates.get(k).step;
    StepBasis basis = new StepBasis(problem, step, faces.get(k + 1).tolerance, Deadline.NEVER);
    if (basis.crossIsImplied()) {
      move(1, basis.cancelCross(onFace(k)), face);
      return true;
    }
    CrossFit fit = new CrossFit(face, step);
    List<Multipliers> moves =
        fit.isSmall() ? basis.crossMoves(CrossFit.MAX_MOVES) : Collections.emptyList();
    if (moves.isEmpty()) {
      return false;
    }
    double[] factors =
        fit.factors(
            onFace(k),
            moves.stream().map(move -> problem.onFace(move, 0)).collect(Collectors.toList()),
            floor);
    for (int j = 0; j < factors.length; j++) {
      move(factors[j], moves.get(j), face);
    }
    return true;
  }

  private void move(double alpha, Multipliers change, Face face) {
    move(alpha, change.y, primal ? x : change.x.congruence(face.dualBasis, 0));
  }

  private boolean isFeasible(double objectiveBefore, double sizeBefore) {
    if (!(size() <= Math.max(10 * sizeBefore, tolerance / Tolerance.ROUNDING))) {
      return fail(
          String.format(
              Locale.ROOT,
              "Condition 1 barely holds: the line search needs entries of %.0e, where rounding"
                  + " exceeds the tolerance. The optimum of this side may not be attained",
              size()));
    }

    boolean feasible =
        primal ? Feasibility.dual(sdp, y, tolerance) : Feasibility.primal(sdp, x, tolerance);
    return (feasible
            && Math.abs(objective() - objectiveBefore)
                <= tolerance * (1 + Math.abs(objectiveBefore)))
        || fail(
            "the result of the line search misses the original constraints by more than the"
                + " tolerance");
  }

  private boolean fail(String why) {
    reason = why;
    return false;
  }
}
