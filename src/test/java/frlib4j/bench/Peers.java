package frlib4j.bench;

import frlib4j.internal.io.Output;
import frlib4j.testing.Needs;
import frlib4j.testing.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** frlibSolve in one session of Octave, beside each solver alone. */
final class Peers {
  private static final int CAP_SECONDS = 20;
  private static final Path GALLERY = Path.of("target/gallery");
  private static final String PATH =
      "addpath(getenv('SEDUMI_HOME'), fullfile(pwd, 'matlab'), fullfile(pwd, 'src/test/matlab'),"
          + " fullfile(pwd, 'examples/gallery'));";

  private Peers() {}

  /**
   * One problem.
   *
   * @param first our solve in the session's first round, with the start of Java and its compiler
   * @param warm that in the second round
   */
  private record Row(String name, Timed first, Timed warm, Map<Outside, Timed> peers) {
    /** Only a peer with our value counts. Where none has it, the one that tried longest does. */
    double fastest() {
      return peers.values().stream()
          .filter(peer -> peer.agreesWith(warm))
          .mapToDouble(Timed::seconds)
          .min()
          .orElse(peers.values().stream().mapToDouble(Timed::seconds).max().orElse(Double.NaN));
    }
  }

  static void times() {
    Plot plot = new Plot();
    for (Path folder : folders("gallery", "toolboxes")) {
      header(folder, "frlibSolve, first (s)", "warm (s)", "fastest peer (s)");
      List<Row> rows = rows(folder, list(folder));
      for (Row row : rows) {
        line(
            row.peers.values().stream().map(Timed::cell),
            row.name,
            row.first.cell(),
            row.warm.cell(),
            row.fastest());
        plot.add(folder.getFileName().toString(), row.fastest(), row.warm.seconds());
      }
      line(
          Outside.present().stream().map(peer -> gainsOver(peer, rows)),
          "times sooner",
          gains(rows, row -> row.fastest() / row.first.seconds()),
          "",
          gains(rows, row -> row.fastest() / row.warm.seconds()));
    }
    Output.write(Path.of("target/peers.svg"), plot.svg());
  }

  static void answers() {
    for (Path folder : folders("hard", "trouble")) {
      Map<Path, String> expected = expected(folder);
      header(folder, "frlibSolve");
      List<List<Timed.Grade>> grades = new ArrayList<>();
      for (Row row : rows(folder, expected.keySet())) {
        List<Timed.Grade> own =
            Stream.concat(Stream.of(row.warm), row.peers.values().stream())
                .map(run -> run.grade(expected.get(folder.resolve(row.name + ".mat"))))
                .toList();
        grades.add(own);
        line(own.stream(), row.name);
      }
      for (Timed.Grade grade : Timed.Grade.values()) {
        List<Long> counts = new ArrayList<>(Collections.nCopies(grades.get(0).size(), 0L));
        for (List<Timed.Grade> own : grades) {
          for (int k = 0; k < own.size(); k++) {
            counts.set(k, counts.get(k) + (own.get(k) == grade ? 1 : 0));
          }
        }
        line(counts.stream(), grade);
      }
    }
  }

  /** A part of the gallery, and a folder of the public problems where they are there. */
  private static List<Path> folders(String own, String published) {
    Run.octave(Map.of(), PATH + "writeGallery('" + GALLERY + "');");
    return Case.PUBLIC
        ? List.of(GALLERY.resolve(own), Needs.problems().resolve("cases/" + published))
        : List.of(GALLERY.resolve(own));
  }

  private static List<Row> rows(Path folder, Collection<Path> files) {
    String names = files.stream().map(file -> "'" + file + "'").collect(Collectors.joining(", "));
    List<Timed> own =
        Timed.printed(Run.octave(Map.of(), PATH + "timeSolves({" + names + "});").out());
    List<Row> rows = new ArrayList<>();
    for (Path file : files) {
      Map<Outside, Timed> peers = new LinkedHashMap<>();
      for (Outside peer : Outside.present()) {
        Path input = peer.file("bench");
        Run.frlib("convert", file, input).expect(0);
        peers.put(peer, peer.solve(input, CAP_SECONDS));
      }
      String name = folder.relativize(file).toString().replace(".mat", "");
      rows.add(new Row(name, own.get(rows.size()), own.get(files.size() + rows.size()), peers));
    }
    return rows;
  }

  private static List<Path> list(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".mat")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** After its heading, expected.tsv has a file and its value on each line. */
  private static Map<Path, String> expected(Path folder) {
    Map<Path, String> values = new LinkedHashMap<>();
    try (Stream<String> lines = Files.lines(folder.resolve("expected.tsv"))) {
      lines
          .skip(1)
          .map(line -> line.split("\t"))
          .forEach(cells -> values.put(folder.resolve(cells[0]), cells[1]));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return values;
  }

  /** A problem that the peer refuses or does not finish tells nothing of its speed. */
  private static String gainsOver(Outside peer, List<Row> rows) {
    return gains(
        rows.stream().filter(row -> row.peers.get(peer).ended()).toList(),
        row -> row.peers.get(peer).seconds() / row.warm.seconds());
  }

  private static String gains(List<Row> rows, Function<Row, Double> gain) {
    List<Double> all = rows.stream().map(gain).toList();
    return "%s (%s to %s)"
        .formatted(
            Table.digits(Table.geometricMean(all)),
            Table.digits(Collections.min(all)),
            Table.digits(Collections.max(all)));
  }

  private static void header(Path folder, String... own) {
    Table.header(
        Stream.of(Stream.of(folder.getFileName()), Stream.of(own), Outside.present().stream())
            .flatMap(cells -> cells.map(Object::toString))
            .toArray(String[]::new));
  }

  private static void line(Stream<?> last, Object... first) {
    Table.row(Stream.concat(Stream.of(first), last).toArray());
  }
}
