package frlib4j.internal.io;

import frlib4j.internal.problem.Claim;
import frlib4j.model.Side;

/** The words in which a report speaks of a problem, so that they are those of its file. */
public final class Terms {
  /** For data that is a primal-dual pair. */
  public static final Terms PAIR = new Terms("", Side.PRIMAL);

  /** For an SDPA file, which is a pair too, but is mostly written for its LMI. */
  static final Terms SDPA = new Terms("the file's LMI", Side.DUAL);

  private final String subject;
  private final Side side;

  private Terms(String subject, Side side) {
    this.subject = subject;
    this.side = side;
  }

  /** For a file that states one side as its problem. */
  static Terms stating(Side side) {
    return new Terms("the file's problem", side);
  }

  private boolean isPair() {
    return equals(PAIR) || equals(SDPA);
  }

  /** What a side is called, with its article. */
  public String name(Side of) {
    return isPair() ? "the " + of : of == side ? subject : "the dual of " + subject;
  }

  /** What it means that a side is infeasible, given the ray that shows it or an empty one. */
  public String infeasible(Side infeasible, double[] ray) {
    String status = Claim.infeasible(infeasible).toString();
    if (equals(PAIR)) {
      return status;
    }
    // Without a ray the other side may have any value, and lacks only optimal multipliers.
    String meaning =
        infeasible == side
            ? " is infeasible"
            : ray.length > 0
                ? " is unbounded, if it has a feasible point"
                : " has no multipliers, but may have a finite value";
    return (isPair() ? status + ": " : "") + subject + meaning;
  }

  /** A side's value, which has the file's sense and constant already. */
  public String objective(Side of, double value) {
    if (isPair()) {
      return of
          + " objective: "
          + value
          + (equals(SDPA) ? " (CSDP and SDPA print " + (0 - value) + ")" : "");
    }
    return "objective of " + name(of) + ": " + value;
  }
}
