package frlib4j.internal.passes.facial.step;

import frlib4j.internal.face.Certificate;
import frlib4j.internal.face.Chain;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.problem.Sdp;
import frlib4j.model.Side;

/** The paper's Condition 2 (section 5.1), under which the other side can always be recovered. */
public final class ConditionTwo {
  private ConditionTwo() {}

  /** Whether at each step the affine set's V'ZV = 0 implies V'ZU = 0. */
  public static boolean holds(Sdp sdp, Side side, Chain chain, Deadline deadline) {
    return steps(sdp, side, chain, deadline) == chain.certificates.size();
  }

  /** The number of steps before the first at which it fails. */
  public static int steps(Sdp sdp, Side side, Chain chain, Deadline deadline) {
    int steps = 0;
    Subproblem problem = Subproblem.whole(sdp, side);
    for (Certificate certificate : chain.certificates) {
      Subproblem next = problem.shrink(certificate.step);
      if (!new StepBasis(problem, certificate.step, next.tolerance(), deadline).crossIsImplied()) {
        break;
      }
      problem = next;
      steps++;
    }
    return steps;
  }
}
