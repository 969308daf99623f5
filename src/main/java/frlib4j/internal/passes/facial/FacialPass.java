package frlib4j.internal.passes.facial;

import frlib4j.internal.face.Certificate;
import frlib4j.internal.face.Chain;
import frlib4j.internal.face.Stop;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.passes.facial.step.ConditionTwo;
import frlib4j.internal.presolve.Context;
import frlib4j.internal.presolve.Pass;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Retreat;
import frlib4j.internal.problem.Accuracy;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Sdp;
import frlib4j.model.Side;
import frlib4j.model.SideChoice;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** Finds a chain of certificates, and restricts the side to its last face. */
public final class FacialPass implements Pass {
  private final BiPredicate<Presolved, Context> joinPays;
  private final List<Pass> symmetry;

  /** Without the help of other passes. */
  public FacialPass() {
    this((joined, context) -> true);
  }

  /**
   * With their help.
   *
   * @param joinPays prices a face that only joins split free variables
   * @param symmetry the passes by which a search may shrink a symmetric problem, in their order
   */
  public FacialPass(BiPredicate<Presolved, Context> joinPays, Pass... symmetry) {
    this.joinPays = joinPays;
    this.symmetry = Arrays.asList(symmetry);
  }

  /** The chain alone, without a reduced problem. */
  public Chain chain(Sdp sdp, Context context) {
    return new ChainSearch(sdp, context, symmetry).run();
  }

  /** Always a transform: one without a step records why the search ended. */
  @Override
  public Facial find(Presolved sofar, Context context) {
    Facial found = search(sofar, context);
    try {
      // A join cures nothing, so it must gain time, and no other pass should work on it in vain.
      if (context.bounded
          && found.restriction.onlyJoins()
          && !joinPays.test(sofar.then(found), context)) {
        return found.withdrawn(found.before, Stop.NO_GAIN);
      }
      while (Residue.addsRank(found, sofar.cleaned().accuracy(), context.forFinishing(sofar))) {
        context.note(
            "An equation on the face may be nothing but rounding error, so a step was taken back.");
        found = Objects.requireNonNull(found.shortened(Stop.UNCLEAR));
      }
      return found;
    } catch (Deadline.Overspent costly) {
      context.note(
          "Testing the equations on a face would take about as long as solving, so it was left"
              + " out.");
      return found.withdrawn(found.before, Stop.BUDGET);
    } catch (Deadline.Expired expired) {
      context.note(Retreat.OUT_OF_TIME.note);
      return found.withdrawn(found.before, Stop.TIME);
    }
  }

  private Facial search(Presolved sofar, Context context) {
    ChainSearch search = new ChainSearch(sofar.problem, context, symmetry);
    Chain found = search.run();
    Chain chain = withoutDoubt(found, sofar.problem, sofar.reducedSide(), context);
    if (context.options.sideChoice() == SideChoice.BOTH && chain.farkas == null) {
      return keepingBothSides(sofar, chain, context);
    }
    Facial.Cross cross = cross(sofar, chain, context);
    return chain == found
        ? Facial.of(search.lastFace(), chain, cross)
        : Facial.of(sofar.problem, sofar.reducedSide(), chain, cross);
  }

  /** Only the steps at which Condition 2 holds, in the form that uses it. */
  private static Facial keepingBothSides(Presolved sofar, Chain chain, Context context) {
    Chain sure;
    try {
      int steps = ConditionTwo.steps(sofar.problem, sofar.reducedSide(), chain, context.deadline);
      sure = steps == chain.certificates.size() ? chain : chain.upTo(steps, Stop.RECOVERY);
    } catch (Deadline.Expired expired) {
      sure = Chain.empty(Stop.TIME);
    }
    return Facial.of(
        sofar.problem,
        sofar.reducedSide(),
        sure,
        sofar.reducedSide() == Side.PRIMAL || context.options.eliminateEquations()
            ? Facial.Cross.RECOVERED
            : Facial.Cross.IMPLIED);
  }

  /** The chain up to the first certificate that rests on a doubtful number or faint constraint. */
  private static Chain withoutDoubt(Chain chain, Sdp sdp, Side side, Context context) {
    if (chain.certificates.isEmpty() && chain.farkas == null) {
      return chain;
    }
    Predicate<Certificate> inDoubt = inDoubt(sdp, side, sdp.accuracy());
    int steps = 0;
    while (steps < chain.certificates.size() && !inDoubt.test(chain.certificates.get(steps))) {
      steps++;
    }
    if (steps == chain.certificates.size()
        && (chain.farkas == null || !inDoubt.test(chain.farkas))) {
      return chain;
    }
    context.note(
        "A certificate was found, but it rests on numbers that may be rounding noise, so it was not"
            + " used. If they are meant, say so with the option exact.");
    return new Chain(chain.certificates.subList(0, steps), null, 0, Stop.UNCLEAR);
  }

  /** Whether a certificate is positive on a row with a doubtful number, or uses a doubtful b. */
  private static Predicate<Certificate> inDoubt(Sdp sdp, Side side, Accuracy accuracy) {
    BitSet numbers = accuracy.doubtful(side);
    BitSet rows = new BitSet();
    Matrices data = sdp.data;
    SparseMatrix values = data.values;

    for (int e = 0; e < data.entries(); e++) {
      for (int p = values.start[e]; p < values.start[e + 1]; p++) {
        if (numbers.get(p)) {
          rows.set(data.row[e]);
          rows.set(data.column[e]);
        }
      }
    }
    return certificate ->
        Arrays.stream(certificate.onFace.row)
                .anyMatch(i -> rows.get(i) || accuracy.faint.hasIndex(i))
            || Arrays.stream(certificate.x.row).anyMatch(accuracy.faint::hasIndex)
            || Arrays.stream(certificate.y.index, 0, certificate.y.nonzeros())
                .anyMatch(k -> numbers.get(values.nonzeros() + k) || accuracy.faint.hasEquation(k));
  }

  private static Facial.Cross cross(Presolved sofar, Chain chain, Context context) {
    if (sofar.reducedSide() == Side.PRIMAL || context.options.eliminateEquations()) {
      return Facial.Cross.RECOVERED;
    }
    try {
      return context.options.guaranteeRecovery()
              && ConditionTwo.holds(sofar.problem, sofar.reducedSide(), chain, context.deadline)
          ? Facial.Cross.IMPLIED
          : Facial.Cross.SOLVED;
    } catch (Deadline.Expired expired) {
      return Facial.Cross.SOLVED;
    }
  }
}
