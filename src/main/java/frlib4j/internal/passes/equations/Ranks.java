package frlib4j.internal.passes.equations;

import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Elimination;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Retreat;

/** Tells where what elimination has found may be rounding error. */
final class Ranks {
  static final Retreat FAINT_CONTRADICTION =
      Retreat.step(
          "The equations contradict each other too slightly to tell that from rounding, so a step"
              + " was taken back.");

  /** A contradiction between equations that needs no Farkas certificate to be believed. */
  private static final double EVIDENT = 1e-3;

  private Ranks() {}

  /** The part of the rank that the data's accuracy does not vouch for. */
  static int doubtful(Elimination equations, Presolved sofar, Deadline deadline) {
    Tolerance coarse = sofar.cleaned().accuracy().ofRank(sofar.tolerance());
    return coarse == sofar.tolerance() ? 0 : equations.doubtfulRank(coarse, deadline);
  }

  /**
   * Whether the equations contradict each other only slightly, or only by their last digits. An
   * evident contradiction is a reason to look for a ray, which is later checked on the original.
   */
  static boolean contradictFaintly(Elimination equations, Presolved sofar, Deadline deadline) {
    boolean tight = sofar.tolerance() == Tolerance.TIGHT;
    // A side that is proved infeasible has no value to spoil.
    if (equations.contradiction() == 0 || (tight && sofar.isInfeasible())) {
      return false;
    }
    Tolerance coarse = sofar.cleaned().accuracy().ofRank(sofar.tolerance());
    return !(tight
        && equations.contradiction() > EVIDENT
        && equations.contradiction(coarse, deadline) > EVIDENT);
  }
}
