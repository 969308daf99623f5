package frlib4j.internal.passes.facial.step;

/**
 * The objective of a certificate, b'y or c'x. A search or a correction that is given {@link
 * #NEGATIVE} welcomes a negative one; a check requires it.
 */
public enum Gap {
  /** A reducing certificate, which confines the feasible set to a face. */
  ZERO,
  /** A Farkas certificate, which shows that nothing is feasible. */
  NEGATIVE;

  public static Gap negativeIf(boolean negative) {
    return negative ? NEGATIVE : ZERO;
  }

  /** The variables that a search needs for it: the objective's slack, or none. */
  public int variables() {
    return this == NEGATIVE ? 1 : 0;
  }

  /** Whether a search with this aim can use a certificate with that objective. */
  public boolean allows(double objective) {
    return objective == 0 || (this == NEGATIVE && objective < 0);
  }
}
