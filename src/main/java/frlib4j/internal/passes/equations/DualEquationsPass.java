package frlib4j.internal.passes.equations;

import frlib4j.internal.cost.CostModel;
import frlib4j.internal.face.Restriction;
import frlib4j.internal.face.Stop;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Elimination;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.presolve.Context;
import frlib4j.internal.presolve.Outcome;
import frlib4j.internal.presolve.Pass;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Retreat;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Sdp;
import frlib4j.model.Side;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * After a facial step, solves the dual's equations for y or, where the user keeps them, drops the
 * dependent ones. Where solving them would fill, their free variables are split.
 */
public final class DualEquationsPass implements Pass {
  @Override
  public @Nullable Outcome find(Presolved sofar, Context context) {
    Sdp sdp = sofar.problem;
    if (sdp.layout.cone.free() == 0) {
      return null;
    }
    Restriction face = sofar.lastFace();
    int given = sofar.original.layout.cone.free();
    if (face == null || face.side == Side.PRIMAL) {
      // A swap adds free variables too, and its elimination may have left some.
      return sofar.sign() < 0 && given == 0 && context.options.eliminateEquations()
          ? SplitFree.of(sdp)
          : null;
    }
    if (IntStream.range(0, given).anyMatch(sofar.cleaned().accuracy().faint::hasIndex)) {
      if (context.options.eliminateEquations()) {
        return Retreat.step(
            "Solving the dual's equations would enforce one whose numbers are all tiny, so a step"
                + " was taken back.");
      }
      return null;
    }
    // The equations of a join are the user's own, and may reach the solver unseen. Those of any
    // other face are new, and may have their rank from rounding.
    boolean joined = face.onlyJoins();
    try {
      return eliminate(
          sofar,
          face.sdp.layout.cone.free(),
          context,
          joined ? forSolving(sdp, context) : context.forFinishing(sofar));
    } catch (Deadline.Overspent costly) {
      if (!joined) {
        return Retreat.face(
            Stop.BUDGET,
            "Testing the dual's equations would take about as long as solving, so a face was left"
                + " out.");
      }
      return context.options.eliminateEquations() ? SplitFree.of(sdp) : null;
    }
  }

  /** Bounded even where the face is wanted at any price, as splitting keeps the face too. */
  private static Deadline forSolving(Sdp sdp, Context context) {
    return context.finishing.allowing(context.costs.allowance(sdp, CostModel.Share.ELIMINATION));
  }

  /**
   * The pivots that test the rank know nothing of the matrices, which they may fill. Where they
   * have, pivots that count that fill are tried, and taken if they leave none.
   */
  private static Substitution sparser(Presolved sofar, Substitution filled, Deadline deadline) {
    try {
      FreePivots pivots = new FreePivots(sofar.problem, sofar.tolerance());
      boolean more = true;
      while (more) {
        more = pivots.advance(deadline);
      }
      FreePivots.Stage last = pivots.stage();
      if (last.gone.length < filled.gone.length || last.directions.rows != filled.directions.rows) {
        return filled;
      }
      Substitution.spendOnProduct(last.directions, sofar.problem.data.values, deadline);
      Substitution other = Substitution.of(sofar, last.directions, last.y0);
      return other.after.nonzeros() <= sofar.problem.nonzeros() ? other : filled;
    } catch (Deadline.Overspent costly) {
      return filled;
    }
  }

  private static Outcome solveOrSplit(Presolved sofar, Elimination equations, Context context) {
    Sdp sdp = sofar.problem;
    Substitution substitution;
    try {
      substitution = Substitution.of(sofar, equations, forSolving(sdp, context));
      if (substitution.after.nonzeros() > sdp.nonzeros()) {
        substitution = sparser(sofar, substitution, forSolving(sdp, context));
      }
    } catch (Deadline.Overspent fills) {
      return SplitFree.of(sdp);
    }
    // Split variables have no interior again, so solving is worth what a face is.
    if (CostModel.slows(context.costs.of(sdp), context.costs.of(substitution.after))) {
      return SplitFree.of(sdp);
    }
    if (substitution.inflates() || substitution.cancels()) {
      return Retreat.step(
          "Solving the dual's equations would lose too many digits, so a step was taken back.");
    }
    return substitution;
  }

  /**
   * The free variables from before the face are its own: they come first, and are never dropped.
   */
  private static @Nullable Outcome eliminate(
      Presolved sofar, int own, Context context, Deadline deadline) {
    Sdp sdp = sofar.problem;
    Matrices columns = FreeColumns.of(sdp);
    Elimination elimination = FreeColumns.eliminate(columns, sofar.tolerance(), deadline);
    if (Ranks.doubtful(elimination, sofar, deadline) > 0) {
      return Retreat.step(
          "The rank of the dual's equations on the face may be rounding error, so a step was taken"
              + " back.");
    }
    if (elimination.contradiction() > 0) {
      return Ranks.contradictFaintly(elimination, sofar, deadline)
          ? Ranks.FAINT_CONTRADICTION
          : new Contradiction(sdp, sofar.reducedSide());
    }

    if (context.options.eliminateEquations()) {
      return solveOrSplit(sofar, elimination, context);
    }

    int[] dependent =
        Indices.where(
            columns.entries(), e -> columns.row[e] >= own && !elimination.isIndependent(e));
    return context.options.removeDependent() && dependent.length > 0
        ? DependentFree.of(sdp, Indices.gather(columns.row, dependent))
        : null;
  }
}
