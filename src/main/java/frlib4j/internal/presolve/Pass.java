package frlib4j.internal.presolve;

import frlib4j.internal.linalg.Deadline;
import org.jspecify.annotations.Nullable;

/** Looks for one way to make a problem smaller or fitter for a solver. */
public interface Pass {
  /**
   * A transform of {@code sofar.problem}; null where there is nothing to do; or a retreat, where
   * earlier transforms have left a problem on which this pass cannot do what solvers need.
   */
  @Nullable Outcome find(Presolved sofar, Context context);

  /** The same, with a retreat where the time runs out in the middle of it. */
  default @Nullable Outcome findInTime(Presolved sofar, Context context) {
    try {
      return find(sofar, context);
    } catch (Deadline.Expired expired) {
      return Retreat.OUT_OF_TIME;
    }
  }
}
