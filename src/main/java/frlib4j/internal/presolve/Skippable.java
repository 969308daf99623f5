package frlib4j.internal.presolve;

import frlib4j.model.FrlibException;
import org.jspecify.annotations.Nullable;

/** A pass that is left out, with a note, where the problem is too large for it. */
public final class Skippable implements Pass {
  private final String name;
  private final Pass pass;

  public Skippable(String name, Pass pass) {
    this.name = name;
    this.pass = pass;
  }

  @Override
  public @Nullable Outcome find(Presolved sofar, Context context) {
    try {
      return pass.find(sofar, context);
    } catch (OutOfMemoryError full) {
      context.progress.shortOfHeap();
      context.note("The pass " + name + " was skipped, as it needs a larger Java heap.");
    } catch (FrlibException refusal) {
      if (refusal.kind() != FrlibException.Kind.TOO_LARGE) {
        throw refusal;
      }
      context.note("The pass " + name + " was skipped: " + refusal.getMessage() + ".");
    }
    return null;
  }
}
