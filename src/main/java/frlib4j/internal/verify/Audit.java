package frlib4j.internal.verify;

import frlib4j.internal.cost.CostModel;
import java.util.function.DoubleConsumer;

/** One pass of the checker: its arithmetic, where it is, and the largest residual it has met. */
public final class Audit {
  /** The exact work after which a pass gives up: this much, and some more for each nonzero. */
  private static final long LEAST_WORK = 500_000;

  private static final long WORK_PER_NONZERO = 500;

  /** How seldom the watch is run, as reading a clock costs more than a number does. */
  private static final int NUMBERS_PER_LOOK = 1 << 12;

  final boolean exact;
  final double tolerance;
  final Real zero;
  final Real one;
  final Real minusOne;
  String place = "the reduced problem";
  double residual;
  private long workLeft = LEAST_WORK;

  final Proved proved;

  private final DoubleConsumer watch;
  private int numbers;

  Audit(boolean exact, double tolerance, Proved proved, DoubleConsumer watch) {
    this.watch = watch;

    this.proved = proved;
    this.exact = exact;
    this.tolerance = tolerance;
    zero = of(0);
    one = of(1);
    minusOne = of(-1);
  }

  Real of(double value) {
    if (++numbers % NUMBERS_PER_LOOK == 0) {
      watch.accept(0);
    }
    require(Double.isFinite(value), "a number is not finite");
    return exact ? new Binary(value) : new Rounded(value, Math.abs(value), tolerance);
  }

  void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new Failure(place + ": " + otherwise);
    }
  }

  void requireZero(Real value, String otherwise) {
    require(value.isZero(), otherwise);
    residual =
        value.toDouble() == 0
            ? residual
            : Math.max(residual, Math.abs(value.toDouble()) / value.size());
  }

  void allowWorkFor(int nonzeros) {
    workLeft += WORK_PER_NONZERO * nonzeros;
  }

  /** Counts the terms of an elimination, the only work that can outgrow the data. */
  void spend(int terms, long digits) {
    watch.accept(terms / CostModel.CHECKED_TERMS_PER_SECOND);
    workLeft -= terms * digits;
    require(workLeft > 0, "the exact solution has too many digits");
  }

  /** A claim of the reduction does not hold in this arithmetic. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    Failure(String message) {
      super(message, null, false, false);
    }
  }
}
