package frlib4j.internal.linalg;

/**
 * The tolerances that several classes share; any other stands beside its one user. The levels are
 * those of facial reduction, each a fraction of the size of a sum's terms. The constants after them
 * are grouped by who uses them.
 */
public enum Tolerance {
  /** For data that is exact, or was rounded to double precision. */
  TIGHT(1e-13, 1e-12, 1e-10, 1e-8),

  /** For data on a face whose basis is known only to a solver's accuracy. */
  LOOSE(1e-9, 1e-9, 1e-8, 1e-5),

  /** Only for telling whether a decision depends on the tolerance. */
  COARSE(3e-6, 3e-6, 3e-6, 1e-3),

  /** The same for data that may have as few as six digits. */
  SIX_DIGITS(1e-4, 1e-4, 1e-4, 1e-4);

  // Arithmetic.

  /** A few units in the last place: what one sum or pivot can lose. */
  public static final double ROUNDING = 1e-15;

  /**
   * Entries this far below the largest make the QR iteration underflow, and change no eigenvalue.
   */
  public static final double UNDERFLOW = 1e-40;

  // Noise.

  /** A number this far below the largest of its equation is what rounding leaves of a zero. */
  public static final double NOISE = 1.5e-14;

  /** Where there is such a number, those up to this size are noise with it. */
  public static final double CLUSTER = 1e-13;

  /** A number this far below the largest may be noise, even where it is not read as zero. */
  public static final double TINY = 1e-12;

  /** Noise has a gap above it: no number lies between {@link #CLUSTER} and this. */
  public static final double GAP = 1e-9;

  /** A number of this absolute size is meant more often than not, whatever stands beside it. */
  public static final double LARGEST_NOISE = 1e-6;

  /** A solver's tolerance hides a constraint whose numbers are all below this. */
  public static final double FAINT = 1e-10;

  // The verdict.

  /** The largest DIMACS error of a solution that is called solved, unless eps is far off. */
  public static final double SOLVED = 1e-6;

  /** The same for almost solved. */
  public static final double ALMOST_SOLVED = 1e-3;

  /** How far a recovered point may miss its constraints, unless the user says otherwise. */
  public static final double RECOVERY = 1e-4;

  /** A recovered point that is this many times larger than the solver's gets a warning. */
  public static final double SUSPECT_GROWTH = 1e6;

  // Claims of infeasibility.

  /** A ray must show a violation of this part of the whole problem: more than solvers tolerate. */
  public static final double THINNEST_RAY = 1e-7;

  /** It must exclude all points up to this many times a guessed size, as that of b or c. */
  public static final double BEYOND = 1e3;

  // The interior-point method.

  /** The error from which an iterate is put to the test of a ray. */
  public static final double NEAR_RAY = 1e-7;

  /**
   * Makes the bordered normal equations quasi-definite; refinement removes its effect. Its square
   * must exceed rounding error, or some orders of elimination lose their pivots.
   */
  public static final double REGULARISATION = 2e-7;

  // The searches.

  /** The mu below which a search's central path counts as followed to its end. */
  public static final double CONVERGED_MU = 1e-9;

  /** The mu at which a conic search stops. */
  public static final double FINAL_MU = 1e-12;

  /**
   * A sum below this is rounding error, and becomes an exact zero. Stored reductions rely on it.
   */
  public final double cancellation;

  /** What a certificate may leave of an equation. */
  public final double residual;

  /** An entry below this in Gaussian elimination counts as zero. */
  public final double rank;

  /** How far from zero the positive part of a certificate must be. */
  public final double margin;

  Tolerance(double cancellation, double residual, double rank, double margin) {
    this.cancellation = cancellation;
    this.residual = residual;
    this.rank = rank;
    this.margin = margin;
  }
}
