package frlib4j.internal.presolve;

import frlib4j.internal.cost.CostModel;
import frlib4j.internal.cost.Profile;
import frlib4j.internal.face.Chain;
import frlib4j.internal.face.Restriction;
import frlib4j.internal.face.Stop;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.problem.Sdp;
import frlib4j.model.Side;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A reduction: the original problem, and the transforms that lead from it to the reduced one. */
public final class Presolved {
  public final Sdp original;

  /** The side of the original whose solution always comes back. */
  public final Side side;

  /** The name of the approximation that was asked for. */
  public final String approximation;

  /** The model of the solver that follows. */
  public final CostModel costs;

  public final List<Transform> transforms;

  /** Why something was left undone, in sentences. */
  public final List<String> notes;

  /** The problem after the last transform. */
  public final Sdp problem;

  /** What the search of the other side has found; null where that side was not searched. */
  public final @Nullable Chain otherSide;

  private Presolved(
      Sdp original,
      Side side,
      String approximation,
      CostModel costs,
      List<Transform> transforms,
      List<String> notes,
      @Nullable Chain otherSide) {
    this.original = original;
    this.side = side;
    this.approximation = approximation;
    this.costs = costs;
    this.transforms = Collections.unmodifiableList(transforms);
    this.notes = Collections.unmodifiableList(notes);
    this.otherSide = otherSide;
    problem = transforms.isEmpty() ? original : transforms.get(transforms.size() - 1).after;
  }

  /** The reduction without a transform. */
  public static Presolved of(Sdp original, Side side, String approximation) {
    return new Presolved(
        original,
        side,
        approximation,
        new CostModel(Profile.SEDUMI),
        new ArrayList<>(),
        new ArrayList<>(),
        null);
  }

  private Presolved with(List<Transform> others) {
    return new Presolved(original, side, approximation, costs, others, notes, otherSide);
  }

  /** The reduction with one more transform, which starts from {@link #problem}. */
  public Presolved then(Transform next) {
    List<Transform> longer = new ArrayList<>(transforms);
    longer.add(next);
    return with(longer);
  }

  /** The reduction with only its first transforms. */
  public Presolved upTo(int count) {
    return with(transforms.subList(0, count));
  }

  /** The same transforms, none of which may depend on the side, in a reduction of this side. */
  public Presolved onSide(Side other) {
    return new Presolved(original, other, approximation, costs, transforms, notes, null);
  }

  public Presolved withCosts(CostModel model) {
    return new Presolved(original, side, approximation, model, transforms, notes, otherSide);
  }

  public Presolved withNotes(List<String> sentences) {
    return new Presolved(original, side, approximation, costs, transforms, sentences, otherSide);
  }

  /** The finished reduction, with what the search of the other side has found. */
  public Presolved withOtherSide(Chain found) {
    return new Presolved(original, side, approximation, costs, transforms, notes, found);
  }

  /** The last transform of a class, or null. */
  public <T extends Transform> @Nullable T last(Class<T> type) {
    T found = null;
    for (Transform transform : transforms) {
      found = type.isInstance(transform) ? type.cast(transform) : found;
    }
    return found;
  }

  public boolean isReduced() {
    return transforms.stream().anyMatch(Transform::reduces);
  }

  /** Whether it is the original in other units, and at most laid out anew. */
  public boolean isOnlyScaled() {
    return transforms.stream().anyMatch(Transform::rescales)
        && transforms.stream()
            .allMatch(step -> step.rescales() || step.onlyLaysOut() || !step.reduces());
  }

  /** The side of {@link #problem} that a side of the original has become. */
  public Side reduced(Side ofOriginal) {
    return sign() > 0 ? ofOriginal : ofOriginal.other();
  }

  /** The side of {@link #problem} that {@link #side} has become. */
  public Side reducedSide() {
    return reduced(side);
  }

  /** The original objective is {@link #offset} plus this, 1 or -1, times the reduced one. */
  public double sign() {
    return transforms.stream().filter(Transform::swapsSides).count() % 2 == 0 ? 1 : -1;
  }

  /** See {@link #sign}. */
  public double offset() {
    double offset = 0;
    double sign = 1;
    for (Transform transform : transforms) {
      offset += sign * transform.offset();
      sign = transform.swapsSides() ? -sign : sign;
    }
    return offset;
  }

  /** The results of the searches for a face, even those that found none. */
  public List<FaceTransform> faces() {
    List<FaceTransform> faces = new ArrayList<>();
    for (Transform transform : transforms) {
      if (transform instanceof FaceTransform) {
        faces.add((FaceTransform) transform);
      }
    }
    return faces;
  }

  /** The face of the original cone to which {@link #side} was confined. */
  public Restriction restriction() {
    List<FaceTransform> faces = faces();
    return faces.isEmpty() || faces.get(0).late
        ? Restriction.none(original, side)
        : faces.get(0).restriction;
  }

  /**
   * Whether any transform confines {@link #side} to a face, so that the other may not come back.
   */
  public boolean takesAFace() {
    return faces().stream().anyMatch(Transform::reduces);
  }

  /** Why a face of {@link #side} is known and not taken, or null. */
  public @Nullable Stop whyAFaceIsLeft() {
    Stop why = null;
    for (FaceTransform face : faces()) {
      Chain chain = face.restriction.chain;
      if (chain.leavesAFace()) {
        why = chain.stop;
      } else if (face.reduces()) {
        // This search has taken a face since, which may be the one that was left.
        why = null;
      }
    }
    return why;
  }

  /** The last face that was taken, unless the sides were swapped since; or null. */
  public @Nullable Restriction lastFace() {
    Restriction last = null;
    for (Transform transform : transforms) {
      boolean face = transform instanceof FaceTransform && transform.reduces();
      last = transform.swapsSides() ? null : face ? ((FaceTransform) transform).restriction : last;
    }
    return last;
  }

  /** The numbers of the transforms that prove a side of the original infeasible. */
  List<Integer> proofsOf(Side infeasible) {
    List<Integer> proofs = new ArrayList<>();
    Side now = infeasible;
    for (int k = 0; k < transforms.size(); k++) {
      if (transforms.get(k).infeasibleSide() == now) {
        proofs.add(k);
      }
      now = transforms.get(k).swapsSides() ? now.other() : now;
    }
    return proofs;
  }

  /** Whether {@link #side} is proved infeasible. */
  public boolean isInfeasible() {
    return !proofsOf(side).isEmpty();
  }

  public boolean provesEitherSideInfeasible() {
    return isInfeasible() || !proofsOf(side.other()).isEmpty();
  }

  /** One of {@code reduced}, {@code unchanged} and {@code infeasible}. */
  public String status() {
    return isInfeasible() ? "infeasible" : isReduced() ? "reduced" : "unchanged";
  }

  /**
   * Whether {@link #problem} keeps the solutions, and does not just stand for an infeasible one.
   */
  public boolean keepsSolutions() {
    return transforms.stream().allMatch(Transform::keepsSolutions);
  }

  /** Whether the other side is sure to come back: the least sure of all faces. */
  public Recovery recovery(Deadline deadline) {
    return faces().stream()
        .map(face -> face.recovery(deadline))
        .reduce(
            Recovery.GUARANTEED, (first, second) -> first.compareTo(second) > 0 ? first : second);
  }

  /** The tolerances that suit the data of {@link #problem}. */
  public Tolerance tolerance() {
    return faces().stream().anyMatch(step -> step.restriction.face.tolerance != Tolerance.TIGHT)
        ? Tolerance.LOOSE
        : Tolerance.TIGHT;
  }

  /** Undoes the transforms for a whole solution of the reduced problem, the last first. */
  public Postsolved undo(Postsolved reduced, double tolerance) {
    Postsolved solution = reduced;
    for (int k = transforms.size() - 1; k >= 0; k--) {
      solution = transforms.get(k).undo(solution, tolerance);
    }
    return solution;
  }

  /** The user's data as the passes read it: the problem before the first transform that reduces. */
  public Sdp cleaned() {
    return transforms.stream()
        .filter(Transform::reduces)
        .map(transform -> transform.before)
        .findFirst()
        .orElse(problem);
  }
}
