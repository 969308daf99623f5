package frlib4j.internal.passes.clean;

import frlib4j.internal.presolve.Context;
import frlib4j.internal.presolve.Pass;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.problem.Accuracy;
import frlib4j.model.Side;
import org.jspecify.annotations.Nullable;

/** Reads noise as zero, before a later pass can take it for a certificate or an equation. */
public final class CleanPass implements Pass {
  @Override
  public @Nullable Transform find(Presolved sofar, Context context) {
    Accuracy accuracy = sofar.problem.accuracy();
    for (Side side : Side.values()) {
      if (accuracy.faint.isOn(side)) {
        context.note(
            "The "
                + side
                + " has a constraint whose numbers are all tiny. No pass relies on it, and a solver"
                + " may ignore it. Remove it if it is rounding residue, and scale it up if it is"
                + " meant.");
      }
    }
    int[] noise = accuracy.noise();
    return noise.length == 0 ? null : Clean.of(sofar.problem, noise);
  }
}
