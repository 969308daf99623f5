package frlib4j.bench;

import com.google.gson.JsonObject;
import frlib4j.internal.report.Texts;
import frlib4j.testing.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** From the file to the answer, as whole processes, side by side with CSDP alone. */
final class Answers {
  private static final int CAP_SECONDS = 30;
  private static final int RUNS = 5;
  private static final String STRUCTURE = "cases/structure/";

  private Answers() {}

  /** CSDP gets an SDPA file, whose writing is not counted. */
  private static Timed csdp(Case given) {
    Path file = Path.of("target/bench.dat-s");
    given.problem().write(file);
    return Outside.CSDP.solve(file, CAP_SECONDS);
  }

  static void timeToAnswer() {
    Table.header(
        "problem",
        "CSDP alone (s)",
        "with presolve (s)",
        "times faster",
        "result",
        "objective",
        "worst DIMACS error");
    List<Double> ratios = new ArrayList<>();
    for (Case given :
        Case.choose(
            List.of(
                "corpus/paper/copos_3.mat",
                "corpus/paper/cprank_2.mat",
                "corpus/polynomial/neu3.mat",
                STRUCTURE + "thetaG11.dat-s",
                STRUCTURE + "hamming_9_8.mat.gz",
                STRUCTURE + "copo23.mat.gz"),
            "horn:3",
            "cprank:2",
            "cycle:601")) {
      Object[] command = {
        "bin/frlib", "solve", given.file(), "--side", "auto", "--solver", "csdp", "--json"
      };
      JsonObject json = Run.process(Map.of(), command).expect(0).json();
      Timed alone = csdp(given);
      double with = Clock.process(RUNS, Map.of(), command);
      ratios.add(alone.seconds() / with);
      Table.row(
          given.shortName(),
          alone.cell(),
          with,
          alone.seconds() / with,
          json.get("result").getAsString(),
          String.format(Locale.ROOT, "%.5f", json.get("objective").getAsDouble()),
          Texts.error(
              json.getAsJsonArray("dimacs").asList().stream()
                  .mapToDouble(
                      error -> error.isJsonNull() ? Double.NaN : Math.abs(error.getAsDouble()))
                  .max()
                  .orElseThrow()));
    }
    Table.row("geometric mean", "", "", Table.geometricMean(ratios), "", "", "");
  }
}
