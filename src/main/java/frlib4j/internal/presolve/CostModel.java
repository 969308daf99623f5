package frlib4j.internal.presolve;

import frlib4j.internal.problem.Sdp;

/**
 * Predicts the work of an interior-point solver from sizes alone, so that every machine decides
 * alike. It tells whether a step pays, and what a search may spend.
 */
public final class CostModel {
  /** Below this many operations an iteration takes no time. */
  private static final double NEGLIGIBLE = 1e7;

  private static final double TOLERATED_GROWTH = 1.5;
  private static final int TYPICAL_ITERATIONS = 20;

  /** Operations a second, of a solver with a tuned BLAS and of the project's own. */
  private static final double OUTSIDE_SPEED = 2e10;

  private static final double OWN_SPEED = 5e9;

  /**
   * A search may take this part of the predicted solve. The linear ones, which find most faces, get
   * more.
   */
  private static final double SEARCH_SHARE = 0.05;

  private static final double LINEAR_SHARE = 0.2;

  /** These seconds are allowed in any case: on a small problem, a face buys a right answer. */
  private static final double LEAST_ALLOWANCE = 0.1;

  private CostModel() {}

  /** Whether a step from one cost of an iteration to another would slow a solver noticeably. */
  public static boolean slows(double before, double after) {
    return after > NEGLIGIBLE && after > TOLERATED_GROWTH * before;
  }

  /** Whether it is worth taking a step that has no other merit. */
  public static boolean pays(double before, double after) {
    return after < before;
  }

  /** The operations of one iteration: factoring the Schur complement, and the blocks' part. */
  public static double iteration(double m, int[] blocks, double nonzeros) {
    return m * m * m / 3 + inBlocks(m, blocks, nonzeros);
  }

  public static double iteration(Sdp sdp) {
    return iteration(sdp.equations(), sdp.layout.cone.blocks(), sdp.data.values.nonzeros());
  }

  /** The blocks' own algebra, and forming their part of the complement for m equations. */
  public static double inBlocks(double m, int[] blocks, double nonzeros) {
    double cubes = 0;
    double largest = 0;
    for (int order : blocks) {
      cubes += Math.pow(order, 3);
      largest = Math.max(largest, order);
    }
    return 20 * cubes + 4 * nonzeros * (m + largest);
  }

  /** The predicted seconds of an outside solver. */
  public static double solveSeconds(Sdp sdp) {
    return TYPICAL_ITERATIONS * iteration(sdp) / OUTSIDE_SPEED;
  }

  /**
   * The predicted seconds of one iteration of the project's own method, with this many equations.
   */
  public static double ownSeconds(int equations, Sdp sdp) {
    return iteration(equations, sdp.layout.cone.blocks(), sdp.data.values.nonzeros()) / OWN_SPEED;
  }

  /** The predicted seconds that a search may spend on a problem. */
  public static double allowance(Sdp sdp) {
    return Math.max(LEAST_ALLOWANCE, SEARCH_SHARE * solveSeconds(sdp));
  }

  /** The same for a linear search. */
  public static double linearAllowance(Sdp sdp) {
    return Math.max(LEAST_ALLOWANCE, LINEAR_SHARE * solveSeconds(sdp));
  }

  /** How many times faster a solver is predicted to be afterwards. */
  public static double gain(Sdp before, Sdp after) {
    return (iteration(before) + NEGLIGIBLE) / (iteration(after) + NEGLIGIBLE);
  }
}
