package frlib4j.internal.workflow;

import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.problem.BalancedErrors;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Errors;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.problem.Settings;
import frlib4j.model.Side;
import java.util.Locale;

/** How good an answer is in terms that its units do not change. */
final class Estimate {
  /** For an answer without a point. */
  static final Estimate NONE = new Estimate(Double.NaN, 1, 0, 0, false);

  /** How far the objective may be from the optimum; NaN where no pair tells. */
  final double ofValue;

  /** The same beside the value; 0 where no pair tells. */
  final double relative;

  private final double size;

  /** The most by which x, and y, miss a constraint in balanced scales. */
  private final double[] miss;

  /** Whether the pair is known to be an optimal one of the original, but for its rounding. */
  private final boolean vouched;

  private Estimate(
      double ofValue, double size, double primalMiss, double dualMiss, boolean vouched) {
    this.vouched = vouched;
    this.ofValue = ofValue;
    this.size = size;
    relative = Double.isNaN(ofValue) ? 0 : ofValue / size;
    miss = new double[] {primalMiss, dualMiss};
  }

  /**
   * Measures a pair of the original with its errors. On a face the other side is large by
   * construction, and the value is the face's. There, and where a side is lost, the reduced
   * problem's solution stands in for it.
   */
  static Estimate of(
      Presolved form, Claim reduced, Claim pair, Errors errors, double value, Settings settings) {
    Sdp original = form.original;
    boolean whole = !form.isReduced() || (errors.hasBothSides() && !form.takesAFace());
    double[] none = new double[0];
    Claim judged = whole ? pair : Claim.of(form.side, pair.point(form.side), none, null);
    BalancedErrors own = new BalancedErrors(original, judged, errors, settings);
    BalancedErrors beside =
        whole
            ? own
            : new BalancedErrors(
                form.problem, reduced, Errors.of(form.problem, reduced.x, reduced.y), settings);
    double ownMiss = own.miss(form.side);
    double otherMiss = beside.miss((whole ? form.side : form.reducedSide()).other());
    boolean primal = form.side == Side.PRIMAL;
    // A reduction may round the data, and that can move the value as much as rounding x and y does.
    boolean vouched = !form.isReduced() && Double.isFinite(reduced.vouched());
    return new Estimate(
        vouched ? reduced.vouched() : beside.ofValue,
        original.balance().sizeOf(Double.isNaN(value) ? 0 : value),
        primal ? ownMiss : otherMiss,
        primal ? otherMiss : ownMiss,
        vouched);
  }

  /** The same, where other evidence puts the value this far off. */
  Estimate offByAtLeast(double error) {
    return error > ofValue || Double.isNaN(ofValue)
        ? new Estimate(error, size, miss[0], miss[1], vouched)
        : this;
  }

  double miss(Side side) {
    return side == Side.PRIMAL ? miss[0] : miss[1];
  }

  /** What a DIMACS error counts for. One that is known to be mere rounding gets some room. */
  double weighed(double dimacs) {
    return vouched ? BalancedErrors.onDimacsScale(dimacs) : dimacs;
  }

  /** The worst of these in a sentence, for a pair whose DIMACS errors do not show it. */
  String shortfall() {
    Side side = miss[0] > miss[1] ? Side.PRIMAL : Side.DUAL;
    return relative >= miss(side)
        ? String.format(
            Locale.ROOT,
            "The DIMACS errors are small, but the value may be off by %.0e, which is a part of"
                + " %.0e.",
            ofValue,
            relative)
        : String.format(
            Locale.ROOT,
            "The DIMACS errors are small, but in balanced units %s misses a constraint by a part of"
                + " %.0e.",
            Judge.name(side),
            miss(side));
  }

  /** The worst of these, on the scale of DIMACS errors. */
  double worst() {
    return BalancedErrors.onDimacsScale(Math.max(relative, Math.max(miss[0], miss[1])));
  }
}
