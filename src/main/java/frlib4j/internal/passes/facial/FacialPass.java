package frlib4j.internal.passes.facial;

import frlib4j.internal.face.Certificate;
import frlib4j.internal.face.Chain;
import frlib4j.internal.face.Stop;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.passes.facial.step.ConditionTwo;
import frlib4j.internal.presolve.Context;
import frlib4j.internal.presolve.Pass;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.problem.Digits;
import frlib4j.internal.problem.Noise;
import frlib4j.internal.problem.Sdp;
import frlib4j.model.Side;
import frlib4j.model.SideChoice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds a chain of certificates, and restricts the side to its last face. */
public final class FacialPass implements Pass {
  /** Always a transform: one without a step records why the search ended. */
  @Override
  public Transform find(Presolved sofar, Context context) {
    ChainSearch search = new ChainSearch(sofar.problem, context);
    Chain chain = search.run();
    if (!context.options.exact() && leansOnDoubt(sofar.problem, chain)) {
      context.note(
          "A certificate was found, but it rests on numbers that may be rounding noise, so no face"
              + " was taken. If they are meant, say so with the option exact.");
      return Facial.of(
          sofar.problem, sofar.side, Chain.empty(Stop.UNCLEAR), Facial.Cross.RECOVERED);
    }
    if (context.options.sideChoice() == SideChoice.BOTH && chain.farkas == null) {
      return keepingBothSides(sofar, chain, context);
    }
    return Facial.of(search.lastFace(), chain, cross(sofar, chain, context));
  }

  /** Only the steps at which Condition 2 holds, in the form that uses it. */
  private static Facial keepingBothSides(Presolved sofar, Chain chain, Context context) {
    Chain sure;
    try {
      int steps = ConditionTwo.steps(sofar.problem, sofar.side, chain, context.deadline);
      sure = steps == chain.certificates.size() ? chain : chain.upTo(steps, Stop.RECOVERY);
    } catch (Deadline.Expired expired) {
      sure = Chain.empty(Stop.TIME);
    }
    return Facial.of(
        sofar.problem,
        sofar.side,
        sure,
        sofar.side == Side.PRIMAL || context.options.eliminateEquations()
            ? Facial.Cross.RECOVERED
            : Facial.Cross.IMPLIED);
  }

  /** Whether a certificate is positive on a row with a doubtful number, or uses a doubtful b. */
  private static boolean leansOnDoubt(Sdp sdp, Chain chain) {
    List<Certificate> all = new ArrayList<>(chain.certificates);
    if (chain.farkas != null) {
      all.add(chain.farkas);
    }
    if (all.isEmpty() || Digits.of(sdp).isExact()) {
      return false;
    }
    Noise noise = Noise.of(sdp);
    return all.stream()
        .anyMatch(
            certificate ->
                Arrays.stream(certificate.onFace.row).anyMatch(i -> noise.doubtfulRow[i])
                    || Arrays.stream(certificate.y.index, 0, certificate.y.nonzeros())
                        .anyMatch(k -> noise.doubtfulRhs[k]));
  }

  private static Facial.Cross cross(Presolved sofar, Chain chain, Context context) {
    if (sofar.side == Side.PRIMAL || context.options.eliminateEquations()) {
      return Facial.Cross.RECOVERED;
    }
    try {
      return context.options.guaranteeRecovery()
              && ConditionTwo.holds(sofar.problem, sofar.side, chain, context.deadline)
          ? Facial.Cross.IMPLIED
          : Facial.Cross.SOLVED;
    } catch (Deadline.Expired expired) {
      return Facial.Cross.SOLVED;
    }
  }
}
