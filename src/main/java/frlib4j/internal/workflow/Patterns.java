package frlib4j.internal.workflow;

import frlib4j.internal.face.Chain;
import frlib4j.internal.face.Stop;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.registry.Schedule;
import frlib4j.model.Options;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A session's memory of which passes found something in a pattern of signs. Bisection, alternation
 * and sampling repeat one pattern with other numbers, and then the idle searches are left out.
 *
 * <p>Other numbers can hold what these did not. So an answer that is found with the memory's help
 * stands only if it is beyond doubt, and a hash that collides costs only time.
 */
public final class Patterns {
  private static final int CAPACITY = 64;
  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  /** The passes that were of use, by pattern, the least recently used first. */
  private final Map<Long, String[]> known = new LinkedHashMap<>(2 * CAPACITY, 1, true);

  /** The key of a problem, with all else that decides what a presolve finds in it. */
  static long key(Sdp sdp, Options options) {
    long hash =
        Arrays.asList(
                sdp.layout.cone,
                Arrays.hashCode(sdp.data.row),
                Arrays.hashCode(sdp.data.column),
                options.passes(),
                options.side(),
                options.sideChoice(),
                options.approximation().toString(),
                options.solver(),
                options.maxIterations(),
                options.timeLimit(),
                options.budget(),
                options.dualize(),
                options.exact(),
                options.allowDense())
            .hashCode();
    SparseMatrix values = sdp.data.values;
    for (int e = 0; e < values.columns; e++) {
      hash = hash * MULTIPLIER + values.count(e);
      for (int p = values.start[e]; p < values.start[e + 1]; p++) {
        hash = hash * MULTIPLIER + 2L * values.index[p] + (values.value[p] > 0 ? 1 : 0);
      }
    }
    for (double rhs : sdp.b) {
      hash = hash * MULTIPLIER + (long) Math.signum(rhs);
    }
    return hash;
  }

  /** A presolve by only the passes that this pattern has had use for; null for a new pattern. */
  @Nullable Presolved recall(long key, Options options, Function<Options, Presolved> presolve) {
    String[] passes;
    synchronized (this) {
      passes = known.get(key);
    }
    if (passes == null) {
      return null;
    }
    Presolved found = presolve.apply(options.withPasses(passes));
    return found.otherSide != null ? found : found.withOtherSide(Chain.empty(Stop.SKIPPED));
  }

  synchronized void forget(long key) {
    known.remove(key);
  }

  /** Takes note of a whole presolve. */
  synchronized void learn(long key, Options options, Presolved presolved) {
    Set<String> useful =
        presolved.transforms.stream()
            .filter(Transform::reduces)
            .map(Transform::pass)
            .collect(Collectors.toSet());
    boolean face =
        presolved.provesEitherSideInfeasible()
            || presolved.restriction().chain.deniesInterior()
            || (presolved.otherSide != null && presolved.otherSide.deniesInterior());
    List<String> passes = Schedule.withoutIdleSearches(options, useful, face);
    known.put(key, passes.toArray(new String[0]));
    if (known.size() > CAPACITY) {
      known.remove(known.keySet().iterator().next());
    }
  }
}
