package frlib4j.internal.presolve;

import frlib4j.internal.face.Restriction;
import frlib4j.internal.face.Stop;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.problem.Sdp;
import org.jspecify.annotations.Nullable;

/**
 * The result of a search for a face, even one that has found only the whole cone. It alone relaxes
 * the other side, and it alone is taken back by degrees.
 */
public abstract class FaceTransform extends SeparableTransform {
  /** The face of {@link #before}, with its certificates and why the search ended. */
  public final Restriction restriction;

  /**
   * Whether other passes have made {@link #before}. Its certificates are then not those of the
   * user's problem, and no part of the face that the reports and MATLAB describe.
   */
  public final boolean late;

  protected FaceTransform(String kind, Restriction restriction, boolean late, Sdp after) {
    super(kind, restriction.sdp, after);
    this.restriction = restriction;
    this.late = late;
  }

  @Override
  public final boolean reduces() {
    return restriction.isProper();
  }

  /** Whether the side that was not reduced is sure to come back. To tell may take long. */
  public abstract Recovery recovery(Deadline deadline);

  /** The same search without the certificates that are unclear, or dense; null if it has none. */
  public abstract @Nullable FaceTransform shortened(Stop why);

  /**
   * What is left of the search where a problem is kept as it is: the record of how it ended.
   *
   * @param why what that says where the search had found something
   */
  public abstract FaceTransform withdrawn(Sdp kept, Stop why);
}
