package frlib4j.internal.passes.facial.step;

import frlib4j.internal.face.Face;
import frlib4j.internal.problem.Matrices;

/**
 * What defines a certificate S. On the primal side S = A'y and x is zero; on the dual side S = x
 * and y is empty.
 */
public final class Multipliers {
  public final double[] y;
  public final Matrices x;

  private Multipliers(double[] y, Matrices x) {
    this.y = y;
    this.x = x;
  }

  /** For the primal side; y has a last entry, for c, which is zero. */
  public static Multipliers ofPrimal(double[] y) {
    return new Multipliers(y, Matrices.zero(0, 1));
  }

  /** For the dual side, with x in the face's {@link Face#dualBasis}. */
  public static Multipliers ofDual(Matrices x) {
    return new Multipliers(new double[0], x);
  }
}
