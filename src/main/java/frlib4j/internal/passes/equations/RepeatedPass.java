package frlib4j.internal.passes.equations;

import frlib4j.internal.linalg.IntList;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.presolve.Context;
import frlib4j.internal.presolve.Pass;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.problem.Accuracy;
import frlib4j.internal.problem.Sdp;
import java.util.Arrays;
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
    long[] hashes = hashes(sdp.data.values);
    // Most problems have no two that are alike, and need not be read by equations.
    if (Arrays.stream(hashes).distinct().count() == hashes.length) {
      return null;
    }
    SparseMatrix equations = sdp.data.values.transpose();
    Map<Long, Integer> firsts = new HashMap<>();
    IntList kept = new IntList();
    for (int k = 0; k < sdp.equations(); k++) {
      Integer first =
          equations.count(k) == 0 || accuracy.faint.hasEquation(k)
              ? null
              : firsts.putIfAbsent(hashes[k], k);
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

  /** For each equation a hash of its pattern, and of its numbers' first digits beside the first. */
  private static long[] hashes(SparseMatrix values) {
    long[] hashes = new long[values.rows];
    double[] first = new double[values.rows];
    for (int e = 0; e < values.columns; e++) {
      for (int p = values.start[e]; p < values.start[e + 1]; p++) {
        int k = values.index[p];
        first[k] = first[k] == 0 ? values.value[p] : first[k];
        hashes[k] =
            (hashes[k] * 0x9E3779B97F4A7C15L + e) * 0x2545F4914F6CDD1DL
                + Float.hashCode((float) (values.value[p] / first[k]));
      }
    }
    return hashes;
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
