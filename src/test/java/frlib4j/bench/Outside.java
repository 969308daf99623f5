package frlib4j.bench;

import frlib4j.model.Solution.Status;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The solvers that run outside Java. Those in Octave are timed without its start. */
enum Outside {
  SEDUMI(
      "SEDUMI_HOME",
      "addpath(getenv('SEDUMI_HOME')); tic; [x, y, info] = sedumi(A, b, c, K, struct('fid', 0));"
          + " t = toc; said = [info.pinf, info.dinf, info.numerr];"),
  SDPT3(
      "SDPT3_HOME",
      "addpath(genpath(getenv('SDPT3_HOME'))); tic; [blk, At, C, b, p] = read_sedumi(A', b, c, K);"
          + " [~, X, y, Z, info] = sqlp(blk, At, C, b, struct('printlevel', 0)); t = toc; if"
          + " any(strcmp(blk(:, 1), 's')), x = SDPT3soln_SEDUMIsoln(blk, X, y, Z, p); else, x ="
          + " vertcat(X{:}); end; said = [info.termcode == [1 2], ~any(info.termcode == 0:2)];"),
  CSDP("", ""),
  SDPA("", "");

  static final Path SOLUTION = Path.of("target/bench.solution");
  private static final Path LOG = Path.of("target/bench.log");
  private static final Path SETTINGS = Path.of("target/bench.sdpa");

  private final String home;
  private final String call;

  Outside(String home, String call) {
    this.home = home;
    this.call = call;
  }

  /** Those that can run here, and that FRLIB_SOLVERS names if it is set. */
  static List<Outside> present() {
    return Stream.of(values())
        .filter(Outside::isHere)
        .filter(solver -> isWanted(solver.toString()))
        .toList();
  }

  private boolean isHere() {
    return home.isEmpty()
        ? Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, toString())))
        : System.getenv(home) != null;
  }

  static boolean isWanted(String name) {
    return List.of(System.getenv().getOrDefault("FRLIB_SOLVERS", name).split(",")).contains(name);
  }

  /** A file of this name in the format that the solver reads. */
  Path file(String name) {
    return Path.of("target", name + (call.isEmpty() ? ".dat-s" : ".mat"));
  }

  /** Solves into {@link #SOLUTION}. A run that is stopped or gives no answer counts as the cap. */
  Timed solve(Path problem, int capSeconds) {
    try {
      Files.deleteIfExists(SOLUTION);
      ProcessBuilder builder =
          new ProcessBuilder(command(problem.toString()))
              .redirectErrorStream(true)
              .redirectOutput(LOG.toFile());
      long start = System.nanoTime();
      Process process = builder.start();
      process.waitFor(capSeconds, TimeUnit.SECONDS);
      double whole = (System.nanoTime() - start) / 1e9;
      process.destroyForcibly().waitFor();
      String log = Files.readString(LOG, StandardCharsets.ISO_8859_1);
      Timed run = call.isEmpty() ? ofProgram(log, whole) : ofOctave(log);
      return run.ended() ? run : Timed.stopped(capSeconds);
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** CSDP and SDPA maximise -c'x, and SDPA calls SeDuMi's dual the primal. */
  private static Timed ofProgram(String log, double seconds) {
    Status status = Status.FAILED;
    if (says("Success: SDP solved|= pdOPT", log)) {
      status = Status.SOLVED;
    } else if (says("is primal infeasible|= pFEAS_dINF|= pUNBD", log)) {
      status = Status.PRIMAL_INFEASIBLE;
    } else if (says("is dual infeasible|= pINF_dFEAS|= dUNBD", log)) {
      status = Status.DUAL_INFEASIBLE;
    }
    return new Timed(
        seconds,
        -last("(?:Primal objective value:|objValDual +=) *", log),
        -last("(?:Dual objective value:|objValPrimal +=) *", log),
        status,
        last("(?:Iter:|Iteration =) +", log));
  }

  private static Timed ofOctave(String log) {
    return Timed.printed(log).stream().findFirst().orElse(Timed.stopped(0));
  }

  private static boolean says(String words, String log) {
    return Pattern.compile(words).matcher(log).find();
  }

  private List<String> command(String problem) throws IOException {
    if (this == CSDP) {
      return List.of("csdp", problem, SOLUTION.toString());
    }
    if (this == SDPA) {
      // Its own defaults, but with all digits of the solution.
      Files.write(
          SETTINGS,
          Stream.of(
                  "100 1e-7 100 2 -1e25 1e25 0.1 0.2 0.9 1e-7 %+.16e NOPRINT %+.16e %+.16e"
                      .split(" "))
              .map(setting -> setting + " setting")
              .toList());
      return List.of("sdpa", "-ds", problem, "-o", SOLUTION.toString(), "-p", SETTINGS.toString());
    }
    return List.of(
        "octave-cli",
        "--quiet",
        "--eval",
        "load('"
            + problem
            + "'); if exist('At', 'var'), A = At'; end; b = full(b(:)); c = c(:); "
            + call
            + " x = full(x); save('-v6', '"
            + SOLUTION
            + "', 'x', 'y'); printf('timed %g %.12g %.12g %d %d %d %d\\n"
            + "', t, full(real([c' * x, b' * y])), said, info.iter);");
  }

  private static double last(String label, String log) {
    return Pattern.compile(label + "([-+]?[0-9][-+0-9.e]*)")
        .matcher(log)
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group(1)))
        .reduce(Double.NaN, (first, second) -> second);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
