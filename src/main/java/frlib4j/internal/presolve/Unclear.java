package frlib4j.internal.presolve;

/** A pass cannot tell rounding error from data. The pipeline then takes an earlier step back. */
public final class Unclear extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** How far the pipeline goes back. */
  public enum Retreat {
    /** To the weaker form of the last transform that has one. */
    ONE_STEP,
    /** To the user's data. */
    ALL_THE_WAY
  }

  final Retreat retreat;

  /** The reason is shown to the user. */
  public Unclear(String reason) {
    this(reason, Retreat.ONE_STEP);
  }

  public Unclear(String reason, Retreat retreat) {
    super(reason, null, false, false);
    this.retreat = retreat;
  }
}
