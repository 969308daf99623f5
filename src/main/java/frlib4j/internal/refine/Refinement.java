package frlib4j.internal.refine;

import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.OwnMisses;
import frlib4j.internal.problem.PathEnd;
import frlib4j.internal.problem.Ray;
import frlib4j.internal.problem.Scaling;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.problem.Settings;
import frlib4j.model.Side;
import frlib4j.model.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Solves in stages, and between them rewrites the problem in extended precision: the iterate
 * becomes the identity, y becomes 0, and the equations orthogonal. Rounded to doubles, that is a
 * well-conditioned problem again, however ill the first one was. Its data is dense.
 */
public final class Refinement {
  /** Without an interior the gap falls by only a digit or two in each. */
  private static final int MOST_STAGES = 10;

  /** With x times y so far above the value, 30 of 106 bits are left, and a stage may take 20. */
  private static final double LARGEST_PAIR = 0x1p76;

  /** A ray is believed once the point has grown without bound in so many stages running. */
  private static final int STAGES_OF_A_RAY = 4;

  /** By then a constraint that is still missed beside its own terms is one whose terms vanish. */
  private static final int STAGES_OF_DOUBT = 6;

  // The price: a usual solve's stages and their iterations, and seconds for one operation.
  private static final double STAGES = 3;
  private static final double ITERATIONS = 12;
  private static final double WIDE_OPERATIONS_PER_SECOND = 5e8;
  private static final double OPERATIONS_PER_SECOND = 1e10;
  private static final double ENTRIES_PER_SECOND = 3e7;

  /** The rows in extended precision, and a stage's copies of them. */
  private static final double BYTES_PER_ENTRY = 100;

  /** Refinement goes on until the gap is this part of eps, as a larger one may yet grow again. */
  private static final double LAST_GAP = 1e-3;

  /** The part by which it widens a cone to choose among solutions: far less than rounding does. */
  private static final double TIE_BREAK = 1e-19;

  private final Sdp given;
  private final Scaling scaling;
  private final Sdp sdp;
  private final boolean hasValue;
  private final Settings settings;
  private final Deadline deadline;
  private final Consumer<String> log;

  public Refinement(Sdp given, Settings settings, Deadline deadline, Consumer<String> log) {
    this.given = given;
    this.settings = settings;
    this.deadline = deadline;
    this.log = log;
    scaling = given.balance().scaling;
    sdp = scaling.apply(given);
    hasValue = sdp.hasValue();
  }

  /** The predicted time. */
  public static double seconds(Sdp sdp) {
    double m = sdp.equations() + 1;
    double cubes = Arrays.stream(sdp.layout.cone.blocks()).mapToDouble(n -> Math.pow(n, 3)).sum();
    double rewriting = (m * entries(sdp) / 2 + m * cubes) / WIDE_OPERATIONS_PER_SECOND;
    double iteration =
        (m * entries(sdp) + 4 * m * cubes) / OPERATIONS_PER_SECOND
            + entries(sdp) / ENTRIES_PER_SECOND;
    return STAGES * (rewriting + ITERATIONS * iteration);
  }

  /** The predicted heap. */
  public static double bytes(Sdp sdp) {
    return BYTES_PER_ENTRY * entries(sdp);
  }

  private static double entries(Sdp sdp) {
    return (sdp.equations() + 1.0) * (sdp.layout.places() + sdp.equations());
  }

  /** The best pair that doubles can hold, or a ray. */
  public Claim solve() {
    double[] none = new double[sdp.layout.order];
    Run run = new Run(none, none, null);
    if (Double.isFinite(run.claim.vouched()) && run.error > settings.solved() / Settings.ROOM) {
      // Rounding the solution has spoilt it, as the terms of its value are huge. Where there are
      // many solutions, cones that are wider by a trace of rounding reward the one with the least.
      Claim large = scaling.apply(given.layout, run.claim);
      Run least = new Run(room(Side.PRIMAL, large), room(Side.DUAL, large), run.end);
      run = least.error < run.error && !least.adrift ? least : run;
    }
    return run.claim;
  }

  private double[] room(Side side, Claim claim) {
    double[] diagonal = sdp.inCone(side, claim.point(side)).diagonal();
    Arrays.setAll(diagonal, i -> sdp.layout.isReducible(i) ? TIE_BREAK * Math.abs(diagonal[i]) : 0);
    return diagonal;
  }

  /** The stages from a cold start to the end of the central path. */
  private final class Run {
    Claim claim = new Claim(new double[0], new double[0], Solution.Status.FAILED);
    double error = Double.POSITIVE_INFINITY;
    @Nullable Rounded end;

    private final Tableau tableau;
    private final List<Rounded> pairs = new ArrayList<>();
    private int iterations;
    private boolean converged;
    private boolean adrift;
    private boolean hasGrown;
    private boolean primalWasInside;
    private boolean dualWasInside;

    /** With the end of the path of the problem as it is, where its cones are widened. */
    Run(double[] primalRoom, double[] dualRoom, @Nullable Rounded optimum) {
      tableau = new Tableau(sdp, primalRoom, dualRoom, deadline);
      if (!tableau.isWhole) {
        // What is left is another problem, whose solution would refute a true ray.
        return;
      }
      log.accept(" it            b'y       gap     error");
      Stage stage = null;
      int diverging = 0;
      do {
        stage = next(stage);
        double[] projected = tableau.projected(stage.x);
        primalWasInside = primalWasInside || tableau.isInside(projected);
        dualWasInside = dualWasInside || tableau.isInside(tableau.nearestSlack(stage.slack));
        Claim pair = pair(projected);
        diverging = stage.diverges ? diverging + 1 : 0;
        hasGrown |= stage.diverges;
        if (!pair.isPairOf(given)) {
          break;
        }
        if (diverging >= STAGES_OF_A_RAY) {
          claim = ray(pair);
          return;
        }
        double unit = scaling.ofObjective();
        pairs.add(new Rounded(given, pair, tableau.value() / unit, stage.gap / unit, settings));
      } while (!ends(stage) && tableau.centreAt(stage.x));
      end = optimum != null || pairs.isEmpty() ? optimum : pairs.get(pairs.size() - 1);
      if (end != null) {
        boolean optimal = optimum != null || converged;
        choose(end, adrift ? PathEnd.Kind.ADRIFT : optimal ? kindOfOptimum(end) : null);
      }
    }

    private Claim pair(double[] x) {
      return scaling.undo(given.layout, new Claim(tableau.x(x), tableau.y(), null));
    }

    private Stage next(@Nullable Stage last) {
      Sdp rounded = tableau.rounded();
      // A start that is smaller than the data would be far from feasible.
      double primal = Math.max(last == null ? 0 : 1, Vectors.maxAbs(rounded.b));
      double dual = Math.max(last == null ? 0 : last.mu, Vectors.maxAbs(rounded.c().values.value));
      Stage stage =
          new Stage(
              rounded,
              Vectors.powerOfTwo(primal),
              Vectors.powerOfTwo(dual),
              settings.maxiter - iterations,
              deadline);
      iterations += stage.iterations;
      tableau.shift(stage.y);
      return stage;
    }

    /** Beside a point that has grown so far, b and c are nothing, and it is itself the ray. */
    private Claim ray(Claim pair) {
      // The side whose objective has run further away is the one that is unbounded.
      double[] values = {-given.objective(Side.PRIMAL, pair.x), given.objective(Side.DUAL, pair.y)};
      Side side = values[0] > values[1] ? Side.DUAL : Side.PRIMAL;
      double[] ray = new Ray(given, side, pair.point(side.other())).normalised();
      Claim found = Claim.of(side, new double[given.length(side)], ray, null);
      return new Claim(found.x, found.y, Claim.infeasible(side), iterations);
    }

    private boolean ends(Stage stage) {
      Rounded now = pairs.get(pairs.size() - 1);
      log.accept(
          String.format(
              Locale.ROOT,
              "%3d %14.6e %9.1e %9.1e",
              iterations,
              now.value,
              now.gap,
              now.error(now)));
      boolean spent =
          pairs.size() >= MOST_STAGES || stage.iterations == 0 || iterations >= settings.maxiter;
      // One stage can end with small errors far from the solution. The next one then moves on.
      if (pairs.size() == 1 || stage.diverges || now.gap > Tolerance.ALMOST_SOLVED * now.size) {
        converged = false;
        // Across a duality gap the path gets no nearer its end. Once it has used up the extended
        // digits too, their rounding would close the gap at an arbitrary value.
        adrift =
            hasValue && !stage.diverges && (pairs.size() >= MOST_STAGES || exhaustsDigits(now));
        return spent || adrift;
      }
      return endsAtASmallGap(stage, now, spent);
    }

    private boolean endsAtASmallGap(Stage stage, Rounded now, boolean spent) {
      Rounded last = pairs.get(pairs.size() - 2);
      double enough = Math.max(Tolerance.ROUNDING, settings.eps);
      // Strictly feasible points of both sides bound the solutions, so no far larger one can hide.
      boolean bounded = primalWasInside && dualWasInside;
      converged =
          now.gap <= (bounded ? 1 : LAST_GAP) * enough * now.size
              && Math.abs(now.value - last.value) <= Tolerance.ALMOST_SOLVED * now.size;
      // Beside a far larger solution, the least miss may be worth much. That shows stages later.
      if (converged
          && !bounded
          && pairs.size() < STAGES_OF_DOUBT
          && OwnMisses.exceedRounding(given, pair(stage.x))) {
        converged = false;
        return spent;
      }
      // Where the path has turned from a point that looked good, a solver in doubles has stopped
      // there. Only the value at the end can show that, even if no pair in doubles holds it.
      if (!converged && hasValue && pairs.stream().anyMatch(each -> each.isBeliedBy(now))) {
        adrift = spent || exhaustsDigits(now);
        return adrift;
      }
      // Once rounding the pair to doubles decides its error, further stages cannot help.
      double own = now.error(now);
      double earlier = last.error(last);
      return spent || (converged ? own <= enough || own > earlier / 2 : own > Math.max(1, earlier));
    }

    /** Changes of basis mix all entries, so their rounding moves the value by a part of |x| |y|. */
    private boolean exhaustsDigits(Rounded now) {
      Claim pair = scaling.apply(given.layout, now.pair);
      double product = (1 + Vectors.maxAbs(pair.x)) * (1 + Vectors.maxAbs(pair.y));
      return product > LARGEST_PAIR * now.size * scaling.ofObjective();
    }

    /** A solution may be owed to the data's last digits. Null where it then tells nothing. */
    private PathEnd.@Nullable Kind kindOfOptimum(Rounded last) {
      if (given.accuracy().isExact) {
        return PathEnd.Kind.OPTIMUM;
      }
      // Equations that nearly repeat others may be meant as copies. Taken literally, their
      // difference is one more constraint, which shows in multipliers that cancel as nearly.
      if (tableau.weakest <= Tolerance.COARSE.rank
          && last.cancellation * tableau.weakest > Tolerance.ALMOST_SOLVED) {
        return null;
      }
      // And rounding can spoil a ray, so that a problem has solutions of 1e16 times its own size.
      boolean huge =
          hasGrown
              && (hasValue
                  ? last.cancellation * Tolerance.ROUNDING > Tolerance.ALMOST_SOLVED
                  : !OwnMisses.isClearOfRounding(given, last.pair));
      return huge ? PathEnd.Kind.LITERAL : PathEnd.Kind.OPTIMUM;
    }

    /** Without an interior the later points are too large for doubles. An earlier one may serve. */
    private void choose(Rounded last, PathEnd.@Nullable Kind kind) {
      for (Rounded each : pairs) {
        if (each.error(last) <= error) {
          error = each.error(last);
          claim = each.claim(last, kind, iterations);
        }
      }
    }
  }
}
