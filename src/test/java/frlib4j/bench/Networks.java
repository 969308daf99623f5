package frlib4j.bench;

import com.google.gson.JsonObject;
import frlib4j.generate.Graphs;
import frlib4j.testing.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Sparse networks of growing size, as whole processes. The dense X is left out by a small heap. */
final class Networks {
  private static final int HEAP = 180;

  private Networks() {}

  static void print() {
    Table.header(
        "nodes",
        "equations",
        "largest block",
        "presolve, s",
        "least heap, MB",
        "SDPA and recovery, s",
        "result",
        "X comes back");
    for (int nodes : new int[] {2000, 5000, 10_000, 20_000}) {
      Path file = Path.of("target", "bench-network.dat-s");
      write(nodes, file);
      JsonObject report = run(HEAP, "solve", file).expect(0).json();
      JsonObject seconds = report.getAsJsonObject("seconds");
      Table.row(
          nodes,
          report.getAsJsonObject("after").get("equations"),
          report.getAsJsonObject("after").get("largest"),
          seconds.get("reduce").getAsDouble(),
          leastHeap(file),
          seconds.get("solve").getAsDouble(),
          report.get("result").getAsString(),
          report.get("ok").getAsBoolean() ? "yes" : "no");
    }
  }

  /** In SDPA's format, as the generator's dense c would not fit. */
  private static void write(int nodes, Path file) {
    List<String> lines = new ArrayList<>(List.of("" + nodes, "1", "" + nodes, "1 ".repeat(nodes)));
    Graphs.links(nodes)
        .forEach(
            (ends, weight) ->
                lines.add("0 1 " + (ends.get(0) + 1) + " " + (ends.get(1) + 1) + " " + -weight));
    for (int v = 1; v <= nodes; v++) {
      lines.add(v + " 1 " + v + " " + v + " 1");
    }
    try {
      Files.write(file, lines);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Run run(int megabytes, String command, Path file) {
    return Run.process(
        Map.of("JAVA_OPTS", "-Xmx" + megabytes + "m"),
        "bin/frlib",
        command,
        file,
        "--solver",
        "sdpa",
        "--json");
  }

  /** The least heap, in steps of a quarter, in which the presolve decomposes the block. */
  private static int leastHeap(Path file) {
    int megabytes = 4;
    while (megabytes < HEAP
        && !run(megabytes, "presolve", file).out().contains("\"pass\": \"chordal\"")) {
      megabytes += megabytes / 4;
    }
    return megabytes;
  }
}
