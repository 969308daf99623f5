package frlib4j.internal.problem;

/**
 * Where a solve in extended precision has left the central path. It knows the value better than a
 * pair in doubles can show it.
 */
public final class PathEnd {
  /** How the path has ended. */
  public enum Kind {
    OPTIMUM,

    /**
     * At an optimum so large that the data's last digits, which are not meant, may have made it.
     */
    LITERAL,

    /** Nowhere, as across a duality gap. */
    ADRIFT
  }

  public final Kind kind;

  /** The dual value there. */
  public final double value;

  /** What that may be off by: the duality gap, and what rounding has done to inexact data. */
  public final double reach;

  /** How far the claim's c'x and b'y may be from it. */
  final double distance;

  public PathEnd(Kind kind, double value, double reach, double distance) {
    this.kind = kind;
    this.value = value;
    this.reach = reach;
    this.distance = distance;
  }

  /** For the objective that is an offset plus a multiple of this one. */
  public PathEnd mapped(double factor, double offset) {
    double size = Math.abs(factor);
    return new PathEnd(kind, offset + factor * value, size * reach, size * distance);
  }
}
