package frlib4j.internal.cost;

import frlib4j.internal.problem.Hermitian;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Sdp;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.IntToDoubleFunction;

/**
 * Predicts a solver's seconds from a problem's sparsity, so that every machine decides alike. It
 * tells whether a step pays, and what a search may spend.
 */
public final class CostModel {
  /** The part that a step must save, and the part that is beyond a prediction's usual error. */
  private static final double LEAST_SAVING = 0.05;

  private static final double CLEAR_SAVING = 0.3;

  /** The seconds of a small problem, beyond what any solve takes. */
  private static final double SMALL = 0.2;

  /** What a face that gives the problem an interior may cost. */
  private static final double MODEST_GROWTH = 1.3;

  /** Nobody minds waiting these seconds more. */
  private static final double UNNOTICED = 0.1;

  /** Swapping the sides is tried where it leaves less than this part of the equations. */
  private static final double SWAPPED_PART = 0.8;

  /** The equations that a swap turns into free variables, eliminates and prices in a second. */
  private static final double SWAPPED_PER_SECOND = 1.5e4;

  /** The speed of all linear passes together, in a Java that has just started. */
  private static final double NONZEROS_PER_SECOND = 5e5;

  /** In haste, a search's least allowance shrinks to a part of the solve, by at most a factor. */
  private static final double HASTY_PART = 0.1;

  private static final double HASTE = 4;

  /** The predicted speed of the checker's own elimination, in terms that are added to a sum. */
  public static final double CHECKED_TERMS_PER_SECOND = 1e7;

  /** The part of the predicted solve that work may take, by how likely it is to pay. */
  public enum Share {
    /** A first try, before a slower one. */
    GLANCE(0.002, 0.01),
    /** A search that finds nothing on most problems. */
    SEARCH(0.015, 0.03),
    /** The same by semidefinite programs, which only small problems fit. */
    WIDE(0.01, 0.1),
    /** A linear search for a further face, once a block has shrunk. */
    FURTHER(0.015, 0.1),
    /** Another form of the problem: eliminating free variables, or finding cliques. */
    REFORMULATION(0.04, 0.05),
    /** Solving equations, for which splitting their free variables can stand in. */
    ELIMINATION(0.1, 0.1),
    /** Dropping equations that are known to be dependent. */
    DEPENDENT(0.1, 0.5),
    /** A search that is likely to pay, but only in time. */
    PROMISING(0.5, 0.002),
    /** Work without which all that was found is lost. */
    FINISH(0.5, 0.2);

    private final double part;

    /** These seconds are allowed in any case: on a small problem, a face buys a right answer. */
    private final double least;

    Share(double part, double least) {
      this.part = part;
      this.least = least;
    }
  }

  public final Profile profile;

  /**
   * Whether the searches get only a part of their least allowance. The built-in solver is done with
   * a small problem sooner than they are, and the solve policy comes back where it stays unsure.
   */
  public final boolean hasty;

  private final Map<Sdp, Workload> known = new WeakHashMap<>();

  public CostModel(Profile profile) {
    this(profile, false);
  }

  /** The same, for a user who wants a face even where it costs more than it saves. */
  public CostModel(Profile profile, boolean thorough) {
    this.profile = profile;
    hasty = profile == Profile.BUILTIN && !thorough;
  }

  /** The work of solving a problem, which is counted once. */
  public synchronized Workload of(Sdp sdp) {
    Workload work = known.get(sdp);
    if (work == null) {
      work = Workload.of(sdp, profile);
      known.put(sdp, work);
    }
    return work;
  }

  /**
   * The blocks' part of the work, were they of other orders, with so many nonzeros in place of each
   * one at an entry.
   */
  public Workload ofBlocks(Layout layout, Matrices data, int[] orders, IntToDoubleFunction spread) {
    return new Census(layout, data, profile).blocks(orders, spread);
  }

  /** No work, to which a caller adds the parts of a problem that is not built yet. */
  public Workload none() {
    return new Workload(profile);
  }

  /** The predicted seconds that work on a problem may take. */
  public double allowance(Sdp sdp, Share share) {
    // The least of the wide searches is what the passes over the data leave of a short wait.
    double passes = share == Share.WIDE ? sdp.data.values.nonzeros() / NONZEROS_PER_SECOND : 0;
    double least = share.least - passes;
    double solve = of(sdp).seconds();
    if (hasty && (share == Share.SEARCH || share == Share.WIDE)) {
      least = Math.max(least / HASTE, Math.min(least, HASTY_PART * solve));
    }
    return Math.max(least, share.part * solve);
  }

  /** How many times faster the solver is predicted to be afterwards. */
  public double gain(Sdp before, Sdp after) {
    return before == after ? 1 : of(before).seconds() / of(after).seconds();
  }

  /**
   * Whether it is worth taking a step that has no other merit. Where a solver's overheads hide the
   * difference, the problem with less arithmetic is the better one.
   */
  public static boolean pays(Workload before, Workload after) {
    return after.seconds() < (1 - LEAST_SAVING) * before.seconds()
        || (after.seconds() < before.seconds() + UNNOTICED
            && after.operations() < (1 - LEAST_SAVING) * before.operations());
  }

  /**
   * Whether it is worth changing the user's problem for speed alone. A slight predicted gain is as
   * often a slight loss, and there is a solution to recover. A small problem has nothing to lose.
   */
  public static boolean paysClearly(Workload before, Workload after) {
    return savesTime(before, after) || (isSmall(before) && pays(before, after));
  }

  /** Whether the solver's time falls by more than a prediction's usual error. */
  public static boolean savesTime(Workload before, Workload after) {
    return after.seconds() < (1 - CLEAR_SAVING) * before.seconds();
  }

  /**
   * Whether the other form has clearly fewer equations, and the solve is long enough to try it. It
   * has one for each place, less those of this.
   */
  public boolean favoursSwap(Sdp sdp) {
    double left = (Hermitian.dimension(sdp) - sdp.equations()) / (double) sdp.equations();
    // The fewer are left, the surer it is that the try will pay.
    double sure = (1 - 2 * Math.max(0, left)) * allowance(sdp, Share.FINISH);
    return left < SWAPPED_PART
        && sdp.equations() / SWAPPED_PER_SECOND
            <= Math.max(sure, allowance(sdp, Share.ELIMINATION));
  }

  public static boolean isSmall(Workload work) {
    return work.secondsAfterStart() < SMALL;
  }

  /** Whether a step costs more than even an interior is worth. */
  public static boolean slows(Workload before, Workload after) {
    return after.seconds() > MODEST_GROWTH * before.seconds() + UNNOTICED;
  }
}
