package frlib4j.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The solver's seconds in CVX's own examples, with SeDuMi and with frlib, each in one session. */
final class CvxExamples {
  private static final int CAP_SECONDS = 30;
  private static final Path FOLDER = Path.of("target/bench-cvx").toAbsolutePath();

  private CvxExamples() {}

  /** An example that ran to its end, with the status and the value of its last problem. */
  private record Ended(double seconds, String status, double value) {
    @Override
    public String toString() {
      return Table.digits(seconds) + " s, " + status + ", " + value;
    }

    boolean agreesWith(Ended other) {
      return status.equals(other.status)
          && !(Math.abs(value - other.value) > 1e-4 * (0.01 + Math.abs(other.value)));
    }
  }

  static void print() {
    String home = System.getenv("CVX_HOME");
    if (home == null || System.getenv("SEDUMI_HOME") == null) {
      System.out.println("The section cvx needs CVX_HOME and SEDUMI_HOME.");
      return;
    }
    try (Stream<Path> files = Files.walk(Path.of(home, "examples"))) {
      List<String> examples =
          files.map(Path::toString).filter(CvxExamples::isModel).sorted().toList();
      compare(run("sedumi", examples), run("frlib", examples));
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void compare(Map<String, Ended> alone, Map<String, Ended> ours) {
    Map<String, List<Double>> gains = new TreeMap<>();
    Table.header("slower, or with another answer", "sedumi", "frlib");
    alone.forEach(
        (example, theirs) -> {
          Ended own = ours.get(example);
          if (own == null) {
            Table.row(Path.of(example).getFileName(), theirs, "did not end");
            return;
          }
          gains
              .computeIfAbsent(
                  has(example, "cvx_begin +gp") ? "geometric programs" : "others",
                  kind -> new ArrayList<>())
              .add(theirs.seconds / own.seconds);
          if (own.seconds > theirs.seconds || !own.agreesWith(theirs)) {
            Table.row(Path.of(example).getFileName(), theirs, own);
          }
        });
    Table.header("examples", "count", "times sooner", "slower");
    gains.forEach(
        (kind, all) ->
            Table.row(
                kind,
                all.size(),
                Table.geometricMean(all),
                all.stream().filter(gain -> gain < 1).count()));
  }

  private static boolean isModel(String file) {
    return file.endsWith(".m") && has(file, "cvx_begin") && !has(file, "\nfunction|\\Afunction");
  }

  private static boolean has(String file, String pattern) {
    try {
      return Files.readString(Path.of(file), StandardCharsets.ISO_8859_1)
          .matches("(?s).*(" + pattern + ").*");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An example that takes too long ends its session, and a new one goes on with the next. */
  private static Map<String, Ended> run(String solver, List<String> examples)
      throws IOException, InterruptedException {
    Path log = Files.writeString(Files.createDirectories(FOLDER).resolve(solver + ".log"), "");
    List<String> left = new ArrayList<>(examples);
    do {
      Process session = start(solver, left, log);
      long size = -1;
      while (size < Files.size(log)) {
        size = Files.size(log);
        for (int k = 0; k < CAP_SECONDS && size == Files.size(log); k++) {
          session.waitFor(1, TimeUnit.SECONDS);
        }
      }
      session.destroyForcibly().waitFor();
    } while (left.removeAll(Files.readAllLines(log)) && !left.isEmpty());
    Map<String, Ended> ended = new TreeMap<>();
    for (String line : Files.readAllLines(log)) {
      String[] cells = line.split(";");
      if (cells.length == 4 && Double.parseDouble(cells[1]) > 0) {
        double value = Double.parseDouble(cells[3].replace("Inf", "Infinity"));
        ended.put(cells[0], new Ended(Double.parseDouble(cells[1]), cells[2], value));
      }
    }
    if (ended.isEmpty()) {
      throw new IllegalStateException("No example ran to its end with " + solver + ": see " + log);
    }
    return ended;
  }

  private static Process start(String solver, List<String> examples, Path log) throws IOException {
    String commands =
        "addpath(fullfile(pwd, 'matlab'), fullfile(pwd, 'src/test/matlab'), getenv('SEDUMI_HOME'),"
            + " getenv('CVX_HOME')); timeCvx('%s', {%s}, '%s');"
                .formatted(
                    solver,
                    examples.stream()
                        .map(file -> "'" + file + "'")
                        .collect(Collectors.joining(", ")),
                    log);
    ProcessBuilder builder =
        new ProcessBuilder("octave-cli", "--quiet", "--norc", "--eval", commands)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    // cvx_setup saves the path and its preferences in the home folder.
    builder.environment().put("HOME", FOLDER.toString());
    Process session = builder.start();
    session.getOutputStream().close();
    return session;
  }
}
