package frlib4j.internal.passes.facial;

import frlib4j.internal.cost.CostModel;
import frlib4j.internal.cost.Workload;
import frlib4j.internal.face.Step;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Elimination;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.passes.facial.step.Subproblem;
import frlib4j.internal.presolve.Context;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Sdp;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Prices a step before it is taken. A dense basis can cost more than the smaller block saves. */
final class StepCost {
  private StepCost() {}

  /** Whether forming the data on the next face fits the allowance, and the heap. */
  static boolean fits(Subproblem problem, Step step, Context context) {
    IntToDoubleFunction spread = spread(problem, step);
    SparseMatrix values = problem.data.values;
    double terms =
        IntStream.range(0, values.columns)
            .mapToDouble(e -> spread.applyAsDouble(e) * values.count(e))
            .sum();
    return terms - values.nonzeros() <= Deadline.MOST_FILL
        && terms / Elimination.TERMS_PER_SECOND
            <= context.allowance(problem.sdp, CostModel.Share.FINISH);
  }

  /** An entry spreads over the basis vectors that hold its row and its column. */
  private static IntToDoubleFunction spread(Subproblem problem, Step step) {
    SparseMatrix rows = problem.isPrimal() ? step.basisRows() : step.complement().transpose();
    return e -> (double) rows.count(problem.data.row[e]) * rows.count(problem.data.column[e]);
  }

  /** Whether the solver would be slower on the next face, in the step's own basis. */
  static boolean slows(Subproblem problem, Step step, CostModel costs) {
    Sdp sdp = problem.sdp;
    Matrices data = problem.data;
    // Which equations the face makes dependent is not known yet, so all count on either side.
    Workload whole = costs.of(sdp);
    Workload original = costs.ofBlocks(sdp.layout, sdp.data, sdp.layout.cone.blocks(), e -> 1);
    Workload now = costs.ofBlocks(sdp.layout, data, problem.face.blocks(), e -> 1);
    Workload then =
        costs.ofBlocks(sdp.layout, data, problem.face.shrink(step).blocks(), spread(problem, step));
    return CostModel.slows(whole.replacing(original, now), whole.replacing(original, then));
  }
}
