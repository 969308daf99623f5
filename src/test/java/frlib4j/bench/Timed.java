package frlib4j.bench;

import frlib4j.model.Solution.Status;
import java.util.List;
import java.util.stream.Stream;

/** One solve, with c'x as its value and b'y as its dual value. What it did not give is NaN. */
record Timed(double seconds, double value, double dualValue, Status status, double iterations) {
  /** How an answer compares with the one that is known. */
  enum Grade {
    RIGHT,
    /** Not right, and the solver said that it had trouble or gave no answer. */
    UNSURE,
    /** Not right, under a clean status. */
    WRONG
  }

  static Timed stopped(int capSeconds) {
    return new Timed(capSeconds, Double.NaN, Double.NaN, Status.FAILED, Double.NaN);
  }

  /** From lines with the word "timed", the seconds, c'x, b'y, pinf, dinf, numerr and iter. */
  static List<Timed> printed(String log) {
    return log.lines().filter(line -> line.startsWith("timed ")).map(Timed::parse).toList();
  }

  private static Timed parse(String line) {
    double[] n =
        Stream.of(line.replace("Inf", "Infinity").split(" "))
            .skip(1)
            .mapToDouble(Double::parseDouble)
            .toArray();
    Status claimed =
        n[4] != 0 ? Status.DUAL_INFEASIBLE : n[3] != 0 ? Status.PRIMAL_INFEASIBLE : Status.SOLVED;
    return new Timed(
        n[0], n[1], n[2], claimed == Status.SOLVED && n[5] != 0 ? Status.FAILED : claimed, n[6]);
  }

  /** Whether it gave a point or a claim of infeasibility before it was stopped. */
  boolean ended() {
    return !Double.isNaN(value) || status != Status.FAILED;
  }

  boolean agreesWith(Timed other) {
    return Math.abs(value - other.value) <= 1e-5 * (1 + Math.abs(other.value));
  }

  /**
   * Against a value or the name of an infeasible status. Four digits of both values are right
   * whatever the solver says of them, which is to the advantage of a cautious solver.
   */
  Grade grade(String expected) {
    boolean right;
    if (expected.endsWith("infeasible")) {
      right = status.toString().equals(expected);
    } else {
      double known = Double.parseDouble(expected);
      double miss = Math.max(Math.abs(value - known), Math.abs(dualValue - known));
      right =
          (status == Status.SOLVED || status == Status.FAILED)
              && miss <= 1e-4 * (known == 0 ? 1 : Math.abs(known));
    }
    return right ? Grade.RIGHT : status == Status.FAILED ? Grade.UNSURE : Grade.WRONG;
  }

  String cell() {
    return (ended() ? "" : "none in ") + Table.digits(seconds);
  }
}
