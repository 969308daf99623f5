package frlib4j.internal.presolve;

import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.problem.Scaling;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.values.Struct;
import frlib4j.model.Side;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The passage from one problem to an equivalent one, with the record that undoes it. A transform is
 * immutable. Its result is not stored, but is built again from the record, so how it is built is
 * part of the stored format.
 *
 * <p>It states its own facts, and that is all that the workflow and the reports know of it.
 */
public abstract class Transform implements Outcome {
  /** Its name in the registry, in files and in reports. */
  public final String kind;

  public final Sdp before;
  public final Sdp after;

  protected Transform(String kind, Sdp before, Sdp after) {
    this.kind = kind;
    this.before = before;
    this.after = before.literal ? after.takenLiterally() : after;
  }

  /**
   * The whole solution of {@link #before}, for one of {@link #after}. Either vector may be absent.
   *
   * @param tolerance by how much a point may miss its constraints
   */
  public abstract Postsolved undo(Postsolved solution, double tolerance);

  /** The fields from which the registry's loader builds this transform again. */
  public abstract Struct store();

  // What it does to the problem.

  /** Whether this makes the problem smaller. Where no transform does, the user's data is kept. */
  public boolean reduces() {
    return true;
  }

  /** Whether the primal before is the dual after. The objective then changes its sign. */
  public boolean swapsSides() {
    return false;
  }

  /** The objective before is this, plus the objective after; or less it, where the sides swap. */
  public double offset() {
    return 0;
  }

  /** Whether it only lays the problem out for solvers, so that its padding counts in no size. */
  public boolean onlyLaysOut() {
    return false;
  }

  /** Its scales, where it only changes the units; else null. */
  public @Nullable Scaling units() {
    return null;
  }

  public final boolean rescales() {
    return units() != null;
  }

  /** Whether its arithmetic may round. If not, exact data must give it an exact proof. */
  public boolean rounds() {
    return false;
  }

  // What it has found.

  /** Whether it makes solvers more reliable, which is worth a modest cost. */
  public boolean helpsSolvers() {
    return false;
  }

  /** The side of {@link #before} that it proves infeasible, or null. */
  public @Nullable Side infeasibleSide() {
    return null;
  }

  /** The ray of {@link #before} that shows {@link #infeasibleSide} infeasible. */
  public Point ray(double tolerance, Deadline deadline) {
    return Point.ABSENT;
  }

  /** Whether the problem afterwards keeps any solution, or only stands for an infeasible one. */
  public boolean keepsSolutions() {
    return true;
  }

  // What to print and to draw.

  /** The name by which users ask for the pass that found it. */
  public String pass() {
    return kind;
  }

  /** What it did, in a few words. */
  public abstract String describe();

  /** Lines for a report, each as "topic: fact". */
  public List<String> remarks() {
    return Collections.emptyList();
  }

  /** Draws what it found, where that makes a picture. */
  public void draw(Canvas canvas) {}
}
