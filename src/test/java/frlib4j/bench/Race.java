package frlib4j.bench;

import com.google.gson.JsonObject;
import frlib4j.internal.formats.Formats;
import frlib4j.internal.io.ComplexDialect;
import frlib4j.testing.Needs;
import frlib4j.testing.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Each solver alone, and behind presolve and recover, as whole processes in a heap of 512 MB. */
final class Race {
  private static final int CAP_SECONDS = 30;
  private static final Map<String, String> SMALL_HEAP = Map.of("JAVA_OPTS", "-Xmx512m");

  private Race() {}

  /**
   * One problem with one solver.
   *
   * @param search the presolve's seconds from memory to memory
   * @param reduced the solver's run on the reduced problem; the same run where nothing changed
   * @param total the seconds from the file to the recovered solution
   * @param value that solution's, or NaN
   */
  record Heat(
      Timed alone, double search, double predicted, Timed reduced, double total, double value) {
    boolean isUnchanged() {
      return alone == reduced;
    }

    boolean endedAlone() {
      return alone.ended();
    }

    boolean isWorse() {
      return endedAlone()
          && (total > 1.1 * alone.seconds() + 1
              || !(Math.abs(value - alone.value()) <= 1e-4 * (1 + Math.abs(alone.value()))));
    }

    boolean testsPrediction() {
      return !isUnchanged() && endedAlone() && alone.seconds() > 1;
    }

    boolean isWellPredicted() {
      return Math.abs(Math.log(predicted * reduced.seconds() / alone.seconds())) <= Math.log(3);
    }

    boolean idlesBriefly() {
      return search <= Math.max(0.2, 0.05 * alone.seconds());
    }

    String cell() {
      String behind = (reduced.ended() ? "" : "none in ") + Table.digits(total);
      String text =
          alone.cell()
              + (isUnchanged() ? " + " + Table.digits(total - alone.seconds()) : " → " + behind);
      return isWorse() ? "**" + text + "**" : text;
    }
  }

  static void print() {
    // The launcher's first start after a build makes its class archive, which no heat should pay.
    Run.process(SMALL_HEAP, "bin/frlib", "--version").expect(0);
    List<Outside> solvers = Outside.present();
    Table.header(
        Stream.concat(Stream.of("problem"), solvers.stream().map(Outside::toString))
            .toArray(String[]::new));
    Map<Outside, List<Heat>> heats = new LinkedHashMap<>();
    for (Case given :
        Case.choose(files(), "horn:3", "cycle:301", "grid:48:3", "control:35", "path:10:25:120")) {
      List<Object> cells = new ArrayList<>(List.of(given.shortName()));
      for (Outside solver : solvers) {
        Heat heat = run(given, solver);
        heats.computeIfAbsent(solver, key -> new ArrayList<>()).add(heat);
        cells.add(heat.cell());
        System.err.println(given.shortName() + " " + solver + " " + heat);
      }
      Table.row(cells.toArray());
    }
    Table.header(
        "solver",
        "times sooner",
        "worse",
        "gain predicted within 3 times",
        "unchanged within 0.2 s or 5%");
    heats.forEach(
        (solver, own) ->
            Table.row(
                solver,
                Table.geometricMean(
                    own.stream().map(heat -> heat.alone.seconds() / heat.total).toList()),
                share(own, Heat::endedAlone, Heat::isWorse),
                share(own, Heat::testsPrediction, Heat::isWellPredicted),
                share(own, Heat::isUnchanged, Heat::idlesBriefly)));
  }

  private static String share(List<Heat> heats, Predicate<Heat> among, Predicate<Heat> test) {
    return heats.stream().filter(among.and(test)).count()
        + " of "
        + heats.stream().filter(among).count();
  }

  /** The problems that can be read, without those with complex data, which only SeDuMi takes. */
  static List<String> files() {
    List<String> files = new ArrayList<>();
    for (String folder :
        Case.PUBLIC
            ? List.of("cases/public", "cases/everyday", "cases/structure")
            : List.<String>of()) {
      try (Stream<Path> list = Files.list(Needs.problems().resolve(folder))) {
        list.sorted()
            .filter(file -> Run.frlib("convert", file, "target/bench.mat").code() == 0)
            .filter(file -> !(Formats.read(file, "").dialect instanceof ComplexDialect))
            .forEach(file -> files.add(folder + "/" + file.getFileName()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return files;
  }

  private static Heat run(Case given, Outside solver) {
    Path plain = solver.file("bench");
    Path small = solver.file("bench-small");
    Run.frlib("convert", given.file(), plain).expect(0);
    Timed alone = solver.solve(plain, CAP_SECONDS);
    long start = System.nanoTime();
    JsonObject report =
        Run.process(
                SMALL_HEAP,
                "bin/frlib",
                "presolve",
                given.file(),
                "-o",
                small,
                "--solver",
                solver,
                "--dualize",
                "--json")
            .expect(0)
            .json();
    double before = (System.nanoTime() - start) / 1e9;
    double search = report.getAsJsonObject("seconds").get("reduce").getAsDouble();
    if (report.get("status").getAsString().equals("unchanged")) {
      // Timing the same problem again would measure only noise.
      return new Heat(alone, search, 1, alone, before + alone.seconds(), alone.value());
    }
    Timed reduced = solver.solve(small, CAP_SECONDS);
    start = System.nanoTime();
    JsonObject answer =
        Run.process(
                SMALL_HEAP,
                "bin/frlib",
                "recover",
                small,
                Outside.SOLUTION,
                "-o",
                "target/bench-back.mat",
                "--json")
            .json();
    double after = (System.nanoTime() - start) / 1e9;
    boolean hasValue = answer.has("objective") && !answer.get("objective").isJsonNull();
    return new Heat(
        alone,
        search,
        report.get("gain").getAsDouble(),
        reduced,
        before + reduced.seconds() + after,
        hasValue ? answer.get("objective").getAsDouble() : Double.NaN);
  }
}
