package frlib4j.internal.passes.facial.search;

import frlib4j.internal.face.Step;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.passes.facial.step.Gap;
import frlib4j.internal.passes.facial.step.Multipliers;
import frlib4j.internal.passes.facial.step.StepBasis;
import frlib4j.internal.passes.facial.step.Subproblem;
import frlib4j.internal.problem.Matrices;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Supplier;

/** Turns an approximate certificate, whose rank is not given, into one that passes the check. */
final class Rounding {
  private static final int NEWTON_STEPS = 4;

  /** The most noise beside the smallest eigenvalue at which a kernel is taken as computed. */
  private static final double CLEAR_GAP = 1e-8;

  /** How far weights may lie from simple fractions. Without strict complementarity it is far. */
  private static final double[] DISTANCES = {1e-12, 1e-7, 1e-4, 1e-2};

  /** What part of a certificate's largest multiplier may be noise. */
  private static final double[] NOISE = {1e-9, 1e-4};

  private final Subproblem problem;
  private final String method;
  private final Gap gap;
  private final Deadline deadline;

  /**
   * Negative where corrections leave b'y or c'x alone. On a true face it vanishes with the other
   * residuals. Forced to zero, the width of a thin interior would spread over those, and pass for
   * rounding.
   */
  private final Gap corrected;

  Rounding(Subproblem problem, String method, Gap gap, Deadline deadline) {
    this.problem = problem;
    this.method = method;
    this.gap = gap;
    corrected = problem.accuracy.isRounded ? Gap.NEGATIVE : gap;
    this.deadline = deadline;
  }

  /** Tries bases of simple fractions near the computed one. */
  Finding toFractions(Multipliers estimate, NumericalKernel kernel) {
    Step tried = null;
    for (double distance : DISTANCES) {
      Step step = kernel.rationalStep(distance);
      if (step != null
          && (tried == null || !Arrays.equals(tried.weights.value, step.weights.value))) {
        tried = step;
        Finding finding = fit(estimate, step);
        if (finding.certificate != null) {
          return finding;
        }
      }
    }
    return Finding.UNCLEAR;
  }

  /** Checks the multipliers as they are, and then projected on the step's equations. */
  private Finding fit(Multipliers estimate, Step step) {
    // A solver's estimate has had its gap forced to zero.
    Finding finding =
        corrected != gap
            ? Finding.UNCLEAR
            : Finding.checked(problem, method, estimate, step, gap, deadline);
    if (finding.certificate != null) {
      return finding;
    }
    StepBasis basis =
        new StepBasis(
            problem, step, step.rounded ? Tolerance.LOOSE : problem.tolerance(), deadline);
    for (int k = 0; k < NOISE.length && finding.certificate == null; k++) {
      finding =
          Finding.checked(
              problem, method, basis.project(estimate, corrected, NOISE[k]), step, gap, deadline);
    }
    return finding;
  }

  /**
   * Takes the basis as computed, after Newton's method for a certificate of exactly its rank. A
   * reducing certificate's estimate must be accurate already: the check cannot see its kernel's
   * error.
   */
  Finding asComputed(Multipliers estimate, NumericalKernel first, double cut) {
    if (first.noise > CLEAR_GAP) {
      return Finding.UNCLEAR;
    }
    Multipliers multipliers = estimate;
    NumericalKernel kernel = first;
    Deque<Supplier<Finding>> attempts = new ArrayDeque<>();
    for (int k = 0; k < NEWTON_STEPS; k++) {
      Step step = kernel.roundedStep(Tolerance.LOOSE.rank);
      multipliers =
          new StepBasis(problem, step, Tolerance.LOOSE, deadline).refine(multipliers, corrected);
      kernel = new NumericalKernel(nearStep(problem.onFace(multipliers, 0), step), cut, deadline);
      if (kernel.rank() != first.rank()) {
        return Finding.UNCLEAR;
      }
      Multipliers reached = multipliers;
      Step next = kernel.roundedStep(Tolerance.LOOSE.cancellation);
      attempts.push(() -> fit(reached, next));
      attempts.add(() -> Finding.checked(problem, method, reached, next, gap, deadline));
    }
    // Once converged, the iterates differ only by rounding, which can tip the check either way.
    Finding finding = Finding.UNCLEAR;
    while (finding.certificate == null && !attempts.isEmpty()) {
      finding = attempts.pop().get();
    }
    return finding;
  }

  /** Leaves out the entries that lie between the groups of indices that the step ties. */
  private static Matrices nearStep(Matrices s, Step step) {
    boolean[] involved = new boolean[s.order];
    for (int i : step.eliminated) {
      involved[i] = true;
    }
    for (int p = 0; p < step.weights.nonzeros(); p++) {
      involved[step.weights.index[p]] = true;
    }
    return s.select(e -> involved[s.row[e]] && involved[s.column[e]]);
  }
}
