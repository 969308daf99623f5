package frlib4j.internal.passes.equations;

import frlib4j.internal.cost.CostModel;
import frlib4j.internal.cost.Profile;
import frlib4j.internal.face.Stop;
import frlib4j.internal.ipm.Independence;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Elimination;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.names.PassList;
import frlib4j.internal.presolve.Context;
import frlib4j.internal.presolve.Outcome;
import frlib4j.internal.presolve.Pass;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Retreat;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.problem.Accuracy;
import frlib4j.internal.problem.Sdp;
import frlib4j.model.Side;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Leaves out a reduced problem's empty equations and, where wanted or needed, the dependent ones.
 */
public final class DependentPass implements Pass {
  /** The checker repeats the elimination, in an arithmetic that is this many times slower. */
  private static final double CHECKER_SLOWNESS =
      Elimination.TERMS_PER_SECOND / CostModel.CHECKED_TERMS_PER_SECOND;

  /**
   * However sparse they are, it gets through no more than so many, in a Java that has just started.
   */
  private static final double CHECKED_EQUATIONS_PER_SECOND = 5e3;

  @Override
  public @Nullable Outcome find(Presolved sofar, Context context) {
    if (!sofar.keepsSolutions()) {
      return null;
    }
    Sdp sdp = sofar.problem;
    // Scaling makes no equation dependent, and the whole presolve has looked for those before it.
    if (sofar.isOnlyScaled()
        && (!context.options.removeDependent() || context.options.passes().contains(PassList.ALL))
        && sdp.equations() <= sdp.data.entries()
        && Arrays.stream(sdp.data.values.rowCounts(), 0, sdp.equations()).allMatch(n -> n > 0)) {
      return null;
    }
    if (sofar.transforms.stream()
        .noneMatch(step -> step.reduces() && !(step instanceof Dependent))) {
      return onItsOwn(sofar, context);
    }
    try {
      return drop(sofar, context, context.forFinishing(sofar));
    } catch (Deadline.Overspent costly) {
      // A face makes equations dependent, and solvers fail on those.
      return Retreat.face(
          Stop.BUDGET,
          "Finding the dependent equations would take about as long as solving, so a reduction was"
              + " left out.");
    }
  }

  /**
   * Where nothing else reduces, the whole presolve still drops dependent equations, as some solvers
   * lose accuracy on them. It does so only where that is cheap and beyond doubt.
   */
  private static @Nullable Outcome onItsOwn(Presolved sofar, Context context) {
    // The built-in solver does the same by itself.
    boolean asked =
        context.costs.profile != Profile.BUILTIN
            && context.options.removeDependent()
            && context.options.passes().contains(PassList.ALL);
    if (!sofar.isReduced() && (!asked || sofar.isInfeasible())) {
      return null;
    }
    Outcome found;
    try {
      found = dropIfCheap(sofar, context);
    } catch (Deadline.Overspent | Deadline.Expired costly) {
      found = Retreat.face(Stop.BUDGET, "");
    }
    if (sofar.isReduced()) {
      return found instanceof Retreat ? Retreat.face(Stop.BUDGET, "") : found;
    }
    return found instanceof Dependent && ((Dependent) found).infeasibleSide() == null
        ? found
        : null;
  }

  /** Sparse equations are soon eliminated. For others that is done only if it will find some. */
  private static @Nullable Outcome dropIfCheap(Presolved sofar, Context context) {
    Sdp sdp = sofar.problem;
    Function<CostModel.Share, Deadline> allowing =
        share -> context.deadline.allowing(context.allowance(sdp, share));
    try {
      return drop(sofar, context, allowing.apply(CostModel.Share.GLANCE));
    } catch (Deadline.Overspent fills) {
      SparseMatrix a = sdp.data.values.selectRows(Indices.range(sdp.equations()));
      if (Independence.isClear(a, allowing.apply(CostModel.Share.SEARCH))) {
        return null;
      }
      Deadline deadline = allowing.apply(CostModel.Share.DEPENDENT);
      if (sdp.accuracy().isShort) {
        return drop(sofar, context, deadline);
      }
      // Other data will be checked, and that must be cheap too.
      deadline.require(sdp.equations() / CHECKED_EQUATIONS_PER_SECOND);
      double seconds = context.allowance(sdp, CostModel.Share.DEPENDENT) / CHECKER_SLOWNESS;
      Outcome found = drop(sofar, context, context.deadline.allowing(seconds));
      return found instanceof Transform && !context.proves((Transform) found, deadline)
          ? null
          : found;
    }
  }

  private static @Nullable Outcome drop(Presolved sofar, Context context, Deadline deadline) {
    Sdp sdp = sofar.problem;
    Accuracy accuracy = sdp.accuracy();
    int[] counts = sdp.data.values.rowCounts();
    IntPredicate isUsed = k -> counts[k] > 0 || sdp.b[k] != 0;
    // A faint equation goes to the solver as it is: it neither replaces another nor contradicts it.
    int[] used =
        Indices.where(sdp.equations(), k -> isUsed.test(k) && !accuracy.faint.hasEquation(k));
    int[] kept = Indices.where(sdp.equations(), isUsed);
    boolean thin =
        context.options.removeDependent()
            || used.length > sdp.data.entries()
            || Arrays.stream(used).anyMatch(k -> counts[k] == 0);
    if (thin || sofar.isInfeasible()) {
      Substitution solved = sofar.last(Substitution.class);
      double[] sizes = solved != null && solved.after == sdp ? solved.rhsSizes() : sdp.b;
      Elimination elimination =
          Elimination.of(
              sdp.data.values.transpose().selectColumns(used),
              Vectors.gather(sdp.b, used),
              Vectors.gather(sizes, used),
              sofar.tolerance(),
              deadline);
      if (isMoreInDoubt(elimination, sofar, deadline)) {
        return Retreat.step(
            "The rank of the equations on the face may be rounding error, so a step was taken"
                + " back.");
      }
      int[] position = Indices.positions(used, sdp.equations());
      int[] independent =
          Arrays.stream(kept)
              .filter(k -> position[k] < 0 || elimination.isIndependent(position[k]))
              .toArray();
      if (Ranks.contradictFaintly(elimination, sofar, deadline)) {
        return Ranks.FAINT_CONTRADICTION;
      }
      if (elimination.contradiction() > 0) {
        return sofar.reducedSide() == Side.PRIMAL
            ? new Contradiction(sdp, Side.PRIMAL)
            : Dependent.contradictory(sdp, independent);
      }
      kept = thin ? independent : kept;
    }
    return kept.length == sdp.equations()
        ? null
        : sofar.isReduced() ? Dependent.of(sdp, kept) : Dependent.ofGiven(sdp, kept);
  }

  /** Whether the rank is more in doubt than that of the user's own equations was. */
  private static boolean isMoreInDoubt(Elimination equations, Presolved sofar, Deadline deadline) {
    // On a primal face of exact data, nearly dependent equations mean what they say.
    if (sofar.reducedSide() == Side.PRIMAL
        && sofar.tolerance() == Tolerance.TIGHT
        && sofar.cleaned().accuracy().isExact) {
      return false;
    }
    int now = Ranks.doubtful(equations, sofar, deadline);
    Sdp original = sofar.original;
    return now > 0
        && now
            > Ranks.doubtful(
                Elimination.homogeneous(
                    original
                        .data
                        .values
                        .transpose()
                        .selectColumns(Indices.range(original.equations())),
                    Tolerance.TIGHT,
                    deadline),
                sofar,
                deadline);
  }
}
