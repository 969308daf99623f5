package frlib4j.internal.ipm;

import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.problem.Settings;

/** Follows a solve's errors, and tells when it has its answer or has stopped making progress. */
final class Patience {
  /** The iterations without progress after which it gives up, and after which it is content. */
  private static final int GIVING_UP = 12;

  private static final int POLISHING = 4;

  /** The part of the error that a step of progress leaves, and the same once it is content. */
  private static final double PROGRESS = 0.9;

  private static final double POLISH = 0.5;

  /** It aims at this part of eps, as carrying a solution back adds to its error. */
  private static final double ROOM = 0.1;

  /** How far the gap may fall without progress, once near a solution. */
  private static final double AHEAD = 1000;

  double bestError = Double.POSITIVE_INFINITY;

  private final Settings settings;
  private boolean inexact;
  private int lastProgress;
  private double bestMu = 1;
  private double gapOfProgress = 1;

  Patience(Settings settings) {
    this.settings = settings;
  }

  /**
   * Takes in an iterate, and tells whether it is the best so far.
   *
   * @param inexact whether its Newton systems were beyond the factor; few digits come after that
   */
  boolean note(int iteration, double error, double mu, double gap, boolean inexact) {
    this.inexact = inexact;
    // Without an interior the error creeps down for ever.
    if (error < (isContent() ? POLISH : PROGRESS) * bestError) {
      lastProgress = iteration;
      gapOfProgress = gap;
    }
    boolean best = error < bestError;
    bestError = best ? error : bestError;
    // On the way to a ray, or to a large solution, only mu falls.
    if (isFar() && mu < bestMu / 2) {
      bestMu = mu;
      lastProgress = iteration;
    }
    return best;
  }

  boolean isFar() {
    return bestError > Tolerance.ALMOST_SOLVED;
  }

  boolean isSolved() {
    return bestError <= settings.solved();
  }

  private boolean isContent() {
    return bestError <= Math.max(ROOM * settings.solved(), Tolerance.NEAR_RAY)
        || (inexact && isSolved());
  }

  /** Whether to stop, where only a part of the usual error will do. */
  boolean endsAt(int iteration, double mu, double gap, double part) {
    return bestError <= part * ROOM * settings.eps
        || iteration + 1 >= lastProgress + (isContent() ? POLISHING : GIVING_UP)
        // The gap has run far ahead, so rounding holds the residuals, and will not let go.
        || (!isFar() && gap < gapOfProgress / AHEAD)
        || iteration >= settings.maxiter
        // Beyond this the squares in a norm underflow, and anything would pass for a ray.
        || mu < Tolerance.UNDERFLOW;
  }
}
