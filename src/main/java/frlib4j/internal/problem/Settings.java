package frlib4j.internal.problem;

import frlib4j.internal.linalg.Tolerance;
import frlib4j.model.FrlibException;
import frlib4j.model.Solution;

/** What a caller asks of every solver and of the verdict, by SeDuMi's names. Immutable. */
public final class Settings {
  /** The accuracy that solvers are asked for, unless the caller names one. */
  private static final double EPS = 1e-8;

  /** SeDuMi's own defaults. */
  public static final Settings DEFAULT =
      new Settings(EPS, Tolerance.ALMOST_SOLVED, 150, Tolerance.RECOVERY);

  /** Solvers stop by measures of their own, beside which the DIMACS errors are this much larger. */
  public static final double ROOM = 10;

  /** Near the limit of doubles they may be this much larger, as carrying a point back rounds. */
  private static final double ROOM_FOR_ROUNDING = 1000;

  /** The accuracy at which a solver stops. With 0 it goes on while it makes progress. */
  public final double eps;

  /** The accuracy that is still of use. */
  public final double bigeps;

  /** The most iterations of one solver on one problem. */
  public final int maxiter;

  private final double recovery;

  private Settings(double eps, double bigeps, int maxiter, double recovery) {
    require(eps >= 0, "eps must be zero or more");
    require(bigeps >= 0, "bigeps must be zero or more");
    require(maxiter >= 1, "maxiter must be 1 or more");
    require(recovery >= 0, "the tolerance must be zero or more");
    this.eps = eps;
    this.bigeps = bigeps;
    this.maxiter = maxiter;
    this.recovery = recovery;
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new FrlibException(message);
    }
  }

  public Settings withEps(double value) {
    return new Settings(value, bigeps, maxiter, recovery);
  }

  public Settings withBigeps(double value) {
    return new Settings(eps, value, maxiter, recovery);
  }

  public Settings withMaxiter(int value) {
    return new Settings(eps, bigeps, value, recovery);
  }

  /** With how far a recovered point may miss its constraints. */
  public Settings withTolerance(double value) {
    return new Settings(eps, bigeps, maxiter, value);
  }

  /** The largest error of a solution that is called solved. */
  public double solved() {
    return Math.max(ROOM * eps, Math.min(Tolerance.SOLVED, ROOM_FOR_ROUNDING * eps));
  }

  /** Whether the caller has asked for more digits than solvers usually give. */
  public boolean isTight() {
    return solved() < Tolerance.SOLVED;
  }

  /** Whether the caller has asked for fewer, and so for an answer that is rough anyway. */
  public boolean isLoose() {
    return ROOM * eps > 2 * Tolerance.SOLVED;
  }

  /** The error down to which a solution is worth improving, even if it is solved. */
  public double aim() {
    return isTight() ? eps : solved();
  }

  /**
   * The largest error of a solution that is called almost solved. A recovery tolerance beyond the
   * usual one widens it.
   */
  public double almostSolved() {
    return Math.max(solved(), Math.max(bigeps, recovery > Tolerance.RECOVERY ? recovery : 0));
  }

  /** How far a recovered point may miss its constraints: no less than a loose eps leaves. */
  public double tolerance() {
    return eps > EPS ? Math.max(recovery, ROOM * solved()) : recovery;
  }

  /** The status of a pair with this error, which is NaN where there is no pair. */
  public Solution.Status status(double error) {
    return error <= solved()
        ? Solution.Status.SOLVED
        : error <= almostSolved() ? Solution.Status.ALMOST_SOLVED : Solution.Status.FAILED;
  }
}
