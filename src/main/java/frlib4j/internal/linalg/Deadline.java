package frlib4j.internal.linalg;

/**
 * When long loops give up: at a moment, by throwing {@link Expired}, and once they have counted
 * more work than is allowed, by throwing {@link Overspent}. Work is counted in predicted seconds,
 * which are the same on every machine.
 */
public final class Deadline {
  public static final Deadline NEVER = new Deadline(Double.POSITIVE_INFINITY);

  /** With their copies and their check, so many new nonzeros take about 200 MB. */
  public static final double MOST_FILL = 3e6;

  /** How many times its typical price iterative work may take. */
  private static final double OVERRUN = 2;

  private final long started;
  private final double seconds;
  private double allowance;

  /** Starts the clock, and allows any work. */
  public Deadline(double seconds) {
    this(System.nanoTime(), seconds, Double.POSITIVE_INFINITY);
  }

  private Deadline(long started, double seconds, double allowance) {
    this.started = started;
    this.seconds = seconds;
    this.allowance = allowance;
  }

  /** The same moment with a new allowance, which only one thread may spend. */
  public Deadline allowing(double work) {
    return new Deadline(started, seconds, work);
  }

  /** The same, for work that is {@link #admit admitted} on its typical price. */
  public Deadline budgeting(double typical) {
    return allowing(OVERRUN * typical);
  }

  /** Refuses work that typically takes so long, unless there is room for it to take longer. */
  public void admit(double typical) {
    require(OVERRUN * typical);
  }

  /** A later moment, which allows any work. */
  public Deadline extended(double more) {
    return new Deadline(started, seconds + more, Double.POSITIVE_INFINITY);
  }

  /** The seconds since the clock started. */
  public double elapsed() {
    return (System.nanoTime() - started) / 1e9;
  }

  /** Also where a caller has stopped waiting: it throws once the thread is interrupted. */
  public void check() {
    Work.requireWanted();
    if (seconds != Double.POSITIVE_INFINITY && elapsed() >= seconds) {
      throw new Expired();
    }
  }

  /** Refuses work that would not fit, before it begins. */
  public void require(double work) {
    if (work > allowance) {
      throw new Overspent();
    }
  }

  /** Counts work, and checks the time. */
  public void spend(double work) {
    if (allowance != Double.POSITIVE_INFINITY) {
      require(work);
      allowance -= work;
    }
    check();
  }

  /** Refuses fill that would crowd a small heap, unless any work is allowed. */
  public void requireRoom(double addedNonzeros) {
    if (allowance != Double.POSITIVE_INFINITY && addedNonzeros > MOST_FILL) {
      throw new Overspent();
    }
  }

  /** The seconds that are left; infinite where there is no limit. */
  public double remaining() {
    return seconds - elapsed();
  }

  /** The time is up. */
  public static final class Expired extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** The work does not fit the allowance. */
  public static final class Overspent extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
