package frlib4j.internal.passes.equations;

import frlib4j.internal.linalg.Elimination;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.presolve.Context;
import frlib4j.internal.presolve.Pass;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.presolve.Unclear;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Sdp;
import frlib4j.model.Side;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * After a facial step, solves the dual's equations for y or, where the user keeps them, drops the
 * dependent ones.
 */
public final class DualEquationsPass implements Pass {
  @Override
  public @Nullable Transform find(Presolved sofar, Context context) {
    Sdp sdp = sofar.problem;
    if (sofar.reducedSide() == Side.PRIMAL
        || !sofar.restriction().isProper()
        || sdp.layout.cone.free() == 0) {
      return null;
    }
    // The user's own free variables come first, and are never dropped.
    int own = sofar.original.layout.cone.free();
    if (IntStream.range(0, own).anyMatch(context.accuracy(sofar.cleaned()).faint::hasIndex)) {
      if (context.options.eliminateEquations()) {
        throw new Unclear(
            "Solving the dual's equations would enforce one whose numbers are all tiny, so a step"
                + " was taken back.");
      }
      return null;
    }
    Matrices columns = FreeColumns.of(sdp);
    Elimination elimination = FreeColumns.eliminate(columns, sofar.tolerance());
    if (Ranks.doubtful(elimination, sofar) > 0) {
      throw new Unclear(
          "The rank of the dual's equations on the face may be rounding error, so a step was taken"
              + " back.");
    }
    if (Ranks.contradict(elimination, sofar)) {
      return new Contradiction(sdp, sofar.reducedSide());
    }

    if (context.options.eliminateEquations()) {
      Substitution substitution =
          Substitution.of(sofar, elimination.nullSpace(), elimination.solution());
      if (substitution.inflates() || substitution.cancels()) {
        throw new Unclear(
            "Solving the dual's equations would lose too many digits, so a step was taken back.");
      }
      return substitution;
    }

    int[] dependent =
        Indices.where(
            columns.entries(), e -> columns.row[e] >= own && !elimination.isIndependent(e));
    return context.options.removeDependent() && dependent.length > 0
        ? DependentFree.of(sdp, Indices.gather(columns.row, dependent))
        : null;
  }
}
