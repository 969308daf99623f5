package frlib4j.bench;

import frlib4j.Inside;
import frlib4j.Problem;
import frlib4j.Solver;
import frlib4j.generate.Shapes;
import frlib4j.internal.cost.Profile;
import frlib4j.internal.cost.Term;
import frlib4j.internal.cost.Workload;
import frlib4j.internal.linalg.Vectors;
import frlib4j.model.FrlibException;
import frlib4j.model.Solution;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times each solver on generated problems of many shapes, and fits the prices of its {@link
 * Profile}. No public problem takes part, so the race is a fair test of the fit.
 */
final class Calibration {
  private static final int CAP_SECONDS = 20;
  private static final int SWEEPS = 2000;

  private static final String SHAPES =
      """
      diagonal:5 diagonal:60 diagonal:150 diagonal:300 diagonal:500 diagonal:800
      random:1:8:10:0:3 random:1:30:400:0:1 random:1:50:1000:0:1 random:1:70:2000:0:1
      random:1:150:1200:0:1 random:1:60:600:0:3 random:1:100:300:0:16 random:1:120:1200:0:6
      random:1:250:400:0:8 random:1:100:3200:0:1
      random:1:20:150:0:210 random:1:40:200:0:820 random:1:70:100:0:2485 random:1:30:400:0:465
      random:1:160:20:0:12880 random:1:60:700:0:60 random:1:90:250:0:400
      random:30:3:2:5:2 random:120:3:2:10:2 random:400:2:1:4:1 random:25:15:40:20:2
      random:60:10:4:200:1 random:8:50:150:30:4 random:4:120:100:50:6 random:12:12:0:120:78
      random:40:4:0:150:10 random:6:35:350:10:1
      path:10:25:120 path:40:12:30 path:80:6:10 path:5:80:350
      path:16:40:60 path:30:28:50 path:12:60:120 path:24:55:40 path:6:140:250
      path:300:8:14 path:160:14:30
      grid:15:0 grid:40:0 grid:70:0 grid:130:0 grid:24:3 grid:48:3 grid:90:3 grid:36:8
      scattered:200:1200:1200:0 scattered:700:2500:100:0 scattered:1500:4000:8:0
      scattered:60:20000:2000:0 scattered:120:2400:1200:3 scattered:600:1800:30:6
      scattered:250:600:200:60 control:20 control:35
      """;

  /**
   * What twenty iterations cost at the speed of a tuned BLAS. On problems this small the cubic
   * terms hide behind the quadratic ones, and without a floor large problems would seem cheap.
   */
  private static final Map<Term, Double> LEAST =
      Map.of(Term.CUBES, 4.0, Term.FACTOR_OPERATIONS, 0.25);

  private Calibration() {}

  /** A solve that ended. */
  private record Sample(Workload work, double seconds) {}

  static void print() {
    Map<Profile, List<Sample>> solves = new EnumMap<>(Profile.class);
    for (Outside solver : Outside.present()) {
      Profile profile = Profile.named(solver.toString());
      Path file = solver.file("bench");
      solves.put(
          profile,
          samples(
              profile,
              problem -> {
                problem.write(file);
                return solver.solve(file, CAP_SECONDS);
              }));
    }
    // Prices are compared with each other and with the speeds of the searches, so all must be those
    // of one machine. The outside solvers do not change, and so tell how this one differs from it.
    List<Sample> outside = solves.values().stream().flatMap(List::stream).toList();
    double speed = outside.isEmpty() ? 1 : Table.geometricMean(overestimates(outside, 1));
    System.out.println(
        outside.isEmpty()
            ? "Without an outside solver, these prices compare only with others from this machine."
            : "Times are multiplied by " + Table.digits(speed) + ", this machine's speed.");
    if (Outside.isWanted("builtin")) {
      // The first solve would time the compiler.
      builtIn(Shapes.diagonal(100));
      solves.put(Profile.BUILTIN, samples(Profile.BUILTIN, Calibration::builtIn));
    }
    Table.header(
        "solver",
        "solves",
        "present prices: predicted over measured",
        "within 1.5 times",
        "new prices: within 1.5 times",
        "worst factor",
        "prices (ns)");
    solves.forEach((profile, samples) -> row(profile, samples, speed));
  }

  private static Timed builtIn(Problem problem) {
    AtomicInteger lines = new AtomicInteger();
    Solver solver = Solver.builtIn().withTimeLimit(CAP_SECONDS);
    try {
      // Its log has a line for each iteration, after a heading and the start.
      double first =
          Clock.once(() -> solver.withLog(line -> lines.incrementAndGet()).solve(problem));
      double warm = first > 1 ? first : Clock.best(3, () -> solver.solve(problem));
      return new Timed(warm, 0, 0, Solution.Status.SOLVED, Math.max(1, lines.get() - 2));
    } catch (FrlibException stopped) {
      return Timed.stopped(CAP_SECONDS);
    }
  }

  private static List<Sample> samples(Profile profile, Function<Problem, Timed> solver) {
    Map<Workload, Timed> runs = new LinkedHashMap<>();
    for (String shape : SHAPES.trim().split("\\s+")) {
      Problem problem = Case.parse(shape).problem();
      Timed run = solver.apply(problem);
      if (!Double.isNaN(run.value())) {
        runs.put(Workload.of(Inside.sdp(problem), profile), run);
      }
    }
    // No model can foresee the iterations, so each time is scaled to their median.
    double typical =
        runs.values().stream().mapToDouble(Timed::iterations).sorted().toArray()[runs.size() / 2];
    List<Sample> samples = new ArrayList<>();
    runs.forEach(
        (work, run) -> samples.add(new Sample(work, run.seconds() * typical / run.iterations())));
    return samples;
  }

  /** What the present prices predict, over what was measured. */
  private static List<Double> overestimates(List<Sample> samples, double speed) {
    return samples.stream().map(run -> run.work.seconds() / (speed * run.seconds)).toList();
  }

  private static long near(List<Double> ratios) {
    return ratios.stream().filter(ratio -> Math.max(ratio, 1 / ratio) <= 1.5).count();
  }

  private static void row(Profile profile, List<Sample> samples, double speed) {
    double[] nanoseconds = samples.stream().mapToDouble(run -> 1e9 * speed * run.seconds).toArray();
    double[][] counts =
        samples.stream()
            .map(run -> Stream.of(Term.values()).mapToDouble(run.work()::count).toArray())
            .toArray(double[][]::new);
    double[] prices = fit(counts, nanoseconds);
    List<Double> present = overestimates(samples, speed);
    List<Double> fitted =
        IntStream.range(0, counts.length)
            .mapToObj(k -> Vectors.dot(counts[k], prices) / nanoseconds[k])
            .toList();
    Table.row(
        profile,
        samples.size(),
        Table.geometricMean(present),
        near(present),
        near(fitted),
        Math.max(Collections.max(fitted), 1 / Collections.min(fitted)),
        Arrays.stream(prices)
            .mapToObj(price -> price < 0.001 ? "0" : Table.digits(price))
            .collect(Collectors.joining(" ")));
  }

  /**
   * Least squares on the logarithms, by multiplicative updates, which keep each price positive. A
   * price moves by the mean error of the solves, each weighted by the share that the price has in
   * it.
   */
  static double[] fit(double[][] counts, double[] times) {
    double[] prices = new double[counts[0].length];
    // At the start, each term alone would explain a tenth of the solve that has most of it.
    Arrays.setAll(
        prices,
        t ->
            IntStream.range(0, times.length)
                .mapToDouble(k -> 0.1 * times[k] / counts[k][t])
                .filter(Double::isFinite)
                .min()
                .orElse(0));
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      double[] errors = new double[prices.length];
      double[] shares = new double[prices.length];
      for (int k = 0; k < times.length; k++) {
        double predicted = Vectors.dot(counts[k], prices);
        Vectors.add(errors, Math.log(times[k] / predicted) / predicted, counts[k]);
        Vectors.add(shares, 1 / predicted, counts[k]);
      }
      Arrays.setAll(prices, t -> shares[t] > 0 ? prices[t] * Math.exp(errors[t] / shares[t]) : 0);
      LEAST.forEach(
          (term, least) -> prices[term.ordinal()] = Math.max(least, prices[term.ordinal()]));
    }
    return prices;
  }
}
