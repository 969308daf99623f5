package frlib4j.internal.face;

import java.util.Locale;

/** Why the search for certificates ended. */
public enum Stop {
  EXHAUSTED("the approximation holds no further certificate"),
  MINIMAL("the last face is minimal: it holds a strictly feasible point"),
  ITERATIONS("stopped at the iteration limit; a further certificate exists"),
  TIME("stopped at the time limit, on the last checked face"),
  UNCLEAR("stopped at the last sure face: what lies beyond it is numerically unclear"),
  SKIPPED("facial reduction was not asked for"),
  RECOVERY("a further step exists, but the other side's solution might not come back after it"),
  DEFERRED("the face is taken after the structure that its basis would hide"),
  BUDGET("further searches would not fit the budget"),
  DENSITY("a further step exists, but would make the problem denser and slower to solve"),
  NO_GAIN(
      "a face exists, but only joins free variables that were split, and gains the solver nothing"),
  ROUNDED(
      "a further step exists, but its dense basis is known only to a solver's accuracy; psd takes"
          + " it");

  public final String explanation;

  Stop(String explanation) {
    this.explanation = explanation;
  }

  /** The name in files and in JSON. */
  @Override
  public String toString() {
    // Released files and scripts know it by the one structure that there was.
    return this == DEFERRED ? "symmetry" : name().toLowerCase(Locale.ROOT);
  }
}
