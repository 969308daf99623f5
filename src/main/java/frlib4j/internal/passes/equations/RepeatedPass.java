package frlib4j.internal.passes.equations;

import frlib4j.internal.linalg.IntList;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.presolve.Context;
import frlib4j.internal.presolve.Pass;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.problem.Accuracy;
import frlib4j.internal.problem.Sdp;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Leaves out equations that the user stated twice. The other dependent ones go only after the
 * search for a symmetry, since which of them stay is arbitrary. But a repeated one hides it.
 */
public final class RepeatedPass implements Pass {
  private final Pass merge;

  /**
   * Where dependent equations are to stay, the repeated ones go only if that lets this pass gain.
   */
  public RepeatedPass(Pass merge) {
    this.merge = merge;
  }

  @Override
  public @Nullable Transform find(Presolved sofar, Context context) {
    if (sofar.isInfeasible()) {
      return null;
    }
    // A face keeps the equations' numbers. Those that it makes equal, it makes so symmetrically.
    Sdp sdp = sofar.sign() > 0 ? sofar.cleaned() : sofar.problem;
    Accuracy accuracy = sdp.accuracy();
    SparseMatrix equations = sdp.data.values.transpose();
    Map<Long, Integer> firsts = new HashMap<>();
    IntList kept = new IntList();
    for (int k = 0; k < sdp.equations(); k++) {
      Integer first =
          equations.count(k) == 0 || accuracy.faint.hasEquation(k)
              ? null
              : firsts.putIfAbsent(hash(equations, k), k);
      if (first == null || !repeats(sdp, equations, first, k, accuracy.likeness())) {
        kept.add(k);
      }
    }
    if (kept.size() == sdp.equations()) {
      return null;
    }
    Dependent dropped = Dependent.ofGiven(sofar.problem, kept.toArray());
    return context.options.removeDependent() || merge.find(sofar.then(dropped), context) != null
        ? dropped
        : null;
  }

  /** A hash of the pattern, and of the first digits of the numbers beside the first one. */
  private static long hash(SparseMatrix equations, int k) {
    long hash = 0;
    for (int p = equations.start[k]; p < equations.start[k + 1]; p++) {
      float ratio = (float) (equations.value[p] / equations.value[equations.start[k]]);
      hash =
          (hash * 0x9E3779B97F4A7C15L + equations.index[p]) * 0x2545F4914F6CDD1DL
              + Float.hashCode(ratio);
    }
    return hash;
  }

  /** Compares cross products, so that in exact data nothing rounds that could be equal. */
  private static boolean repeats(Sdp sdp, SparseMatrix equations, int first, int k, double noise) {
    int p = equations.start[first];
    int q = equations.start[k];
    double own = equations.value[q];
    double other = equations.value[p];
    boolean same =
        equations.count(first) == equations.count(k)
            && Math.abs(sdp.b[first] * own - sdp.b[k] * other)
                <= noise * Math.abs(sdp.b[k] * other);
    for (; same && q < equations.start[k + 1]; p++, q++) {
      same =
          equations.index[p] == equations.index[q]
              && Math.abs(equations.value[p] * own - equations.value[q] * other)
                  <= noise * Math.abs(equations.value[q] * other);
    }
    return same;
  }
}
