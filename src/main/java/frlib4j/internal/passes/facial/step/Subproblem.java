package frlib4j.internal.passes.facial.step;

import frlib4j.internal.face.Face;
import frlib4j.internal.face.Step;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.Accuracy;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Scaling;
import frlib4j.internal.problem.Sdp;
import frlib4j.model.Side;
import org.jspecify.annotations.Nullable;

/** One side of a problem, on a face. */
public final class Subproblem {
  public final Sdp sdp;
  public final Side side;
  public final Face face;

  /**
   * The equations' matrices and c. On the primal side they are U'MU. On the dual side they are in
   * the face's dual basis, and the slack must vanish at each entry with an index that is not kept.
   */
  public final Matrices data;

  /** That of the whole problem. */
  public final Accuracy accuracy;

  private @Nullable Scaling balance;
  private @Nullable Subproblem balanced;

  private Subproblem(Sdp sdp, Side side, Face face, Matrices data, Accuracy accuracy) {
    this.accuracy = accuracy;
    this.sdp = sdp;
    this.side = side;
    this.face = face;
    this.data = data;
  }

  public static Subproblem whole(Sdp sdp, Side side) {
    return new Subproblem(sdp, side, Face.whole(sdp.layout), sdp.data, sdp.accuracy());
  }

  /** The problem on a given face. */
  public static Subproblem on(Sdp sdp, Side side, Face face) {
    return on(sdp, side, face, sdp.accuracy().cancellation(face.tolerance));
  }

  /** The same, where sums below the given part of their terms are zero. */
  public static Subproblem on(Sdp sdp, Side side, Face face, double cancellation) {
    return on(sdp, side, face, sdp.accuracy(), cancellation);
  }

  private static Subproblem on(
      Sdp sdp, Side side, Face face, Accuracy accuracy, double cancellation) {
    // Each sum is formed from the original data at once, so that all cancellation in it shows.
    return new Subproblem(
        sdp,
        side,
        face,
        sdp.data.congruence(
            side == Side.PRIMAL ? face.rows : face.dualBasis.transpose(), cancellation),
        accuracy);
  }

  /** The part of its terms below which a sum of the data is zero. */
  public double cancellation() {
    return accuracy.cancellation(face.tolerance);
  }

  /** The scales that bring all numbers nearest to 1, which several searches share. */
  public Scaling balance() {
    if (balance == null) {
      balance = (data == sdp.data ? sdp : sdp.with(data, sdp.b)).accuracy().scaling();
    }
    return balance;
  }

  /** The problem in those scales, for a search. Its face keeps only which rows are gone. */
  public Subproblem balanced() {
    if (balanced == null) {
      Matrices scaled = balance().apply(data);
      Sdp whole = sdp.with(scaled, Vectors.product(sdp.b, balance().equation));
      balanced = new Subproblem(whole, side, face.bare(), scaled, accuracy);
    }
    return balanced;
  }

  public Subproblem shrink(Step step) {
    Face next = face.shrink(step);
    if (!step.onlyDrops()) {
      // Short numbers add up exactly, so then the smaller data of this face will do.
      boolean exact = isPrimal() && step.weights.isShort() && data.values.isShort();
      return exact
          ? new Subproblem(
              sdp,
              side,
              next,
              data.congruence(step.basisRows(), accuracy.cancellation(next.tolerance)),
              accuracy)
          : on(sdp, side, next, accuracy, accuracy.cancellation(next.tolerance));
    }
    return new Subproblem(
        sdp,
        side,
        next,
        isPrimal() ? data.select(e -> next.keeps(data.row[e]) && next.keeps(data.column[e])) : data,
        accuracy);
  }

  public boolean isPrimal() {
    return side == Side.PRIMAL;
  }

  public Tolerance tolerance() {
    return face.tolerance;
  }

  /** Whether an entry of these matrices belongs to the cone in which certificates are sought. */
  public boolean isInside(Matrices matrices, int entry) {
    return face.isOpen(matrices.row[entry]) && face.isOpen(matrices.column[entry]);
  }

  /** Whether the dual slack must be zero at an entry, which leaves x free there. */
  public boolean isEquation(Matrices matrices, int entry) {
    int i = matrices.row[entry];
    return !face.keeps(i) || !face.keeps(matrices.column[entry]) || sdp.layout.isFree(i);
  }

  /** Returns U'SU, less what cancels to the tolerance. */
  public Matrices onFace(Multipliers multipliers, double tolerance) {
    Matrices s = isPrimal() ? data.combine(multipliers.y, tolerance) : multipliers.x;
    return s.select(e -> isInside(s, e));
  }
}
