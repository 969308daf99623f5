package frlib4j.internal.store;

import frlib4j.internal.io.Dialect;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.registry.Catalogue;
import frlib4j.model.Verdict;

/** A reduction as a file or a MATLAB object held it. */
public final class Stored {
  public final Presolved presolved;

  /** The layout of the user's input. */
  public final Dialect dialect;

  private final boolean agrees;

  /** With whether the stored A, b, c and offset are what the transforms give. */
  public Stored(Presolved presolved, Dialect dialect, boolean agrees) {
    this.dialect = dialect;
    this.presolved = presolved;
    this.agrees = agrees;
  }

  public Verdict verify() {
    return agrees
        ? Catalogue.verify(presolved)
        : Verdict.failed("the reduced problem: its data is not the result of the transforms");
  }
}
