package frlib4j.internal.passes.facial;

import frlib4j.internal.cost.CostModel;
import frlib4j.internal.cost.Profile;
import frlib4j.internal.face.Certificate;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.passes.facial.search.SymmetricSearch;
import frlib4j.internal.passes.facial.step.Multipliers;
import frlib4j.internal.passes.facial.step.Subproblem;
import frlib4j.internal.presolve.Context;
import frlib4j.internal.presolve.Outcome;
import frlib4j.internal.presolve.Pass;
import frlib4j.internal.presolve.Point;
import frlib4j.internal.presolve.Postsolved;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.problem.Matrices;
import frlib4j.model.Side;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Shrinks a face's problem, without its objective, by the passes that use a symmetry. */
final class ConstraintSymmetry implements SymmetricSearch.Shrinker {
  /** The predicted speed of those passes, in cubes of the blocks' orders. */
  private static final double CUBES_PER_SECOND = 1e8;

  /** The same in nonzeros. */
  private static final double NONZEROS_PER_SECOND = 2e6;

  private final List<Pass> passes;
  private final Context context;

  /** The problem on a face, as a problem of its own. */
  private final Function<Subproblem, Facial> restrict;

  ConstraintSymmetry(List<Pass> passes, Context context, Function<Subproblem, Facial> restrict) {
    this.passes = passes;
    this.restrict = restrict;
    // It is the built-in solver that searches, and what these passes leave undone is of no concern.
    this.context =
        context.with(context.options, new CostModel(Profile.BUILTIN, !context.costs.hasty));
  }

  @Override
  public SymmetricSearch.@Nullable Shrunk shrink(Subproblem problem, Deadline deadline) {
    if (problem.isPrimal() && identityIsFeasible(problem)) {
      return null;
    }
    double cubes = Arrays.stream(problem.face.blocks()).mapToDouble(n -> Math.pow(n, 3)).sum();
    deadline.spend(cubes / CUBES_PER_SECOND + problem.data.values.nonzeros() / NONZEROS_PER_SECOND);
    Facial onFace = restrict.apply(problem);
    Presolved small = Presolved.of(onFace.after.rays(problem.side), problem.side, "");
    for (Pass pass : passes) {
      Outcome found = pass.find(small, context);
      small = found instanceof Transform ? small.then((Transform) found) : small;
    }
    Presolved shrunk = small;
    return 2 * shrunk.problem.equations() <= onFace.after.equations()
        ? new SymmetricSearch.Shrunk(shrunk.problem, found -> spread(found, shrunk, onFace))
        : null;
  }

  /** A certificate takes the way of a ray, whose maps are linear. */
  private static Multipliers spread(Certificate found, Presolved small, Facial onFace) {
    Side side = small.side;
    Postsolved ray = Postsolved.ray(side, Point.of(found.asRay(small.problem, side)));
    double[] whole = small.undo(ray, Tolerance.RECOVERY).point(side.other()).value;
    return side == Side.PRIMAL
        ? Multipliers.ofPrimal(Arrays.copyOf(Vectors.scaled(-1, whole), whole.length + 1))
        : Multipliers.ofDual(onFace.inDualBasis(whole));
  }

  /** As with max-cut and theta, whose constraints are highly symmetric, and have no face. */
  private static boolean identityIsFeasible(Subproblem problem) {
    Matrices data = problem.data;
    double[] identity = new double[data.entries()];
    Arrays.setAll(identity, e -> data.isDiagonal(e) && problem.isInside(data, e) ? 1 : 0);
    double[] traces = Arrays.copyOf(data.values.times(identity), problem.sdp.equations());
    double multiple = Vectors.dot(traces, problem.sdp.b) / Vectors.dot(traces, traces);
    Vectors.add(traces, -1 / multiple, problem.sdp.b);
    return multiple > 0
        && Vectors.maxAbs(traces) * multiple
            <= Tolerance.TIGHT.rank * Vectors.maxAbs(problem.sdp.b);
  }
}
