package frlib4j.bench;

import frlib4j.testing.Run;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The built-in solver beside CSDP and SDPA, on the problems as they are. */
final class BuiltInSpeed {
  private static final int CAP_SECONDS = 120;
  private static final String JAR = "target/frlib4j.jar";
  private static final String CLASSES = "target/bench-classes";

  private BuiltInSpeed() {}

  static void print() {
    String source = "src/test/java/frlib4j/bench/WarmSolve.java";
    Run.process(Map.of(), "javac", "--release", 8, "-cp", JAR, "-d", CLASSES, source).expect(0);
    List<String> sdplib =
        Stream.concat(
                Stream.of("arch8", "gpp250-4", "maxG11", "mcp250-1", "qap8", "truss8")
                    .map(name -> "public/" + name),
                Stream.of("structure/control8", "structure/mcp500-1"))
            .map(name -> "cases/" + name + ".dat-s")
            .toList();
    table(Case.choose(sdplib, "diagonal:250", "control:20", "random:1:50:1000:0:1"));
    table(Stream.of("hinf:25", "hinf:50", "hinf:100").map(Case::parse).toList());
  }

  private static void table(List<Case> cases) {
    Table.header(
        "problem",
        "CSDP (s)",
        "SDPA (s)",
        "built-in, first (s)",
        "warm (s)",
        "times sooner",
        "on Java 8 (s)",
        "result");
    List<Double> gains = new ArrayList<>();
    for (Case given : cases) {
      Path plain = Outside.CSDP.file("bench");
      Run.frlib("convert", given.file(), plain).expect(0);
      Timed csdp = Outside.CSDP.solve(plain, CAP_SECONDS);
      Timed sdpa = Outside.SDPA.solve(plain, CAP_SECONDS);
      String[] own = solve(System.getProperty("java.home"), given);
      double value = Double.parseDouble(own[3]);
      if (Math.abs(value - csdp.value()) > 1e-4 * (1 + Math.abs(value))) {
        throw new IllegalStateException(given + ": " + value + ", but CSDP has " + csdp.value());
      }
      String java8 = System.getenv("JAVA8_HOME");
      double warm = Double.parseDouble(own[1]);
      gains.add(Math.min(csdp.seconds(), sdpa.seconds()) / warm);
      Table.row(
          given.shortName(),
          csdp.cell(),
          sdpa.cell(),
          Double.parseDouble(own[0]),
          warm,
          gains.get(gains.size() - 1),
          java8 == null ? "" : Double.parseDouble(solve(java8, given)[1]),
          own[2]);
    }
    Table.row("geometric mean", "", "", "", "", Table.geometricMean(gains), "", "");
  }

  private static String[] solve(String javaHome, Case given) {
    String path = JAR + File.pathSeparator + CLASSES;
    return Run.process(
            Map.of(),
            javaHome + "/bin/java",
            "-Xmx512m",
            "-cp",
            path,
            WarmSolve.class.getName(),
            given.file())
        .expect(0)
        .out()
        .split(";");
  }
}
