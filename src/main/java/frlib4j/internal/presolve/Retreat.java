package frlib4j.internal.presolve;

import frlib4j.internal.face.Stop;

/** How far a run goes back, and why. Where it has no face to give up, it gives up everything. */
public final class Retreat implements Outcome {
  public static final Retreat OUT_OF_TIME =
      whole(
          Stop.TIME,
          "The time ran out before the reduced problem was ready, so nothing was reduced.");

  /** To a shorter chain of certificates, as the last ones have made the problem too dense. */
  public static final Retreat TOO_DENSE = new Retreat(Depth.STEP, Stop.DENSITY, "");

  enum Depth {
    STEP,
    FACE,
    WHOLE
  }

  final Depth depth;

  /** What the record of the search for a face then says. */
  public final Stop why;

  /** A sentence for the user; empty where {@link #why} says it all. */
  public final String note;

  private Retreat(Depth depth, Stop why, String note) {
    this.depth = depth;
    this.why = why;
    this.note = note;
  }

  /** To a shorter chain of certificates, as rounding error cannot be told from data. */
  public static Retreat step(String note) {
    return new Retreat(Depth.STEP, Stop.UNCLEAR, note);
  }

  /** To before the last face, which is not worth its cost. */
  public static Retreat face(Stop why, String note) {
    return new Retreat(Depth.FACE, why, note);
  }

  /** To the user's data. */
  public static Retreat whole(Stop why, String note) {
    return new Retreat(Depth.WHOLE, why, note);
  }
}
