package frlib4j.internal.presolve;

import frlib4j.internal.cost.CostModel;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.problem.Sdp;
import frlib4j.model.Options;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a pass may use beside the problem. */
public final class Context {
  private static final double GRACE_SECONDS = 0.5;

  public final Options options;

  /**
   * Whether each step must pay for itself, and each search keep to a share of the predicted solve.
   * If not, the face is what the user asked for, and the linear searches have no bound.
   */
  public final boolean bounded;

  public final CostModel costs;

  /** When searches give up. */
  public final Deadline deadline;

  /**
   * When building and checking the result give up, which a search that ran out of time leaves to
   * do.
   */
  public final Deadline finishing;

  public final Progress progress;

  private final BiPredicate<Transform, DoubleConsumer> checker;

  private final Set<String> notes = new LinkedHashSet<>();

  /** For each kind, the transform that was last found here or on a branch. */
  private Map<String, Transform> found = new HashMap<>();

  public Context(
      Options options,
      boolean bounded,
      CostModel costs,
      Deadline deadline,
      Progress progress,
      BiPredicate<Transform, DoubleConsumer> checker) {
    this.costs = costs;
    finishing = deadline.extended(GRACE_SECONDS);
    this.options = options;
    this.bounded = bounded;
    this.deadline = deadline;
    this.progress = progress;
    this.checker = checker;
  }

  /** The same limits, with other options and costs. Its further notes are its own. */
  public Context with(Options others, CostModel model) {
    Context copy = new Context(others, bounded, model, deadline, progress, checker);
    copy.notes.addAll(notes);
    copy.found = found;
    return copy;
  }

  /** What a search finds in a problem, unless a branch has found it there already. */
  public @Nullable Transform once(String kind, Sdp sdp, Supplier<@Nullable Transform> search) {
    Transform known = found.remove(kind);
    Transform result = known != null && known.before == sdp ? known : search.get();
    if (result != null) {
      found.put(kind, result);
    }
    return result;
  }

  /**
   * The predicted seconds that work on a problem may take; any, where the face is wanted as such.
   */
  public double allowance(Sdp sdp, CostModel.Share share) {
    return bounded ? costs.allowance(sdp, share) : Double.POSITIVE_INFINITY;
  }

  /** The deadline of work without which all that was found is lost. */
  public Deadline forFinishing(Presolved sofar) {
    return finishing.allowing(allowance(sofar.cleaned(), CostModel.Share.FINISH));
  }

  /** Tells the user, in a sentence, why something was left undone. */
  public void note(String sentence) {
    if (!sentence.isEmpty()) {
      notes.add(sentence);
    }
  }

  public List<String> notes() {
    return new ArrayList<>(notes);
  }

  /** Whether a transform passes its checker: what hashes or chance have found must be put to it. */
  public boolean proves(Transform transform, Deadline until) {
    return checker.test(transform, until::spend);
  }
}
