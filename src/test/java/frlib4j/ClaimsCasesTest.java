package frlib4j;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import frlib4j.testing.Needs;
import frlib4j.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The public cases on which a claim about a derived problem is false for the user's. */
class ClaimsCasesTest {
  @TestFactory
  Stream<DynamicTest> eachRowGivesItsValue() throws IOException {
    return Files.readAllLines(Needs.shared("cases/claims/expected.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .map(row -> DynamicTest.dynamicTest(row[0], () -> check(row)));
  }

  /** A row has the file, the flags, the value, and whether a warning will do in its place. */
  private static void check(String[] row) {
    if (row[1].contains("csdp")) {
      Needs.program("csdp");
    }
    Stream<Object> start = Stream.of("solve", Needs.shared("cases/claims/" + row[0]), "--json");
    JsonObject json =
        Run.frlib(
                Stream.concat(start, Stream.of(row[1].split(" ")).filter(word -> !word.isEmpty()))
                    .toArray())
            .json();
    assertTrue(json.get("result").getAsString().endsWith("solved"), json.toString());
    double value = Double.parseDouble(row[2]);
    assertTrue(
        Math.abs(json.get("objective").getAsDouble() - value) <= 1e-5 * (1 + Math.abs(value))
            || (row[3].equals("unsure") && json.get("warnings").toString().contains("own scale")),
        json.toString());
  }

  @Test
  void theOthersGetTheirVerdicts() {
    Run.frlib("verify", Needs.shared("cases/claims/forged.mat")).expect(1).says("is no noise");
    Run.frlib("solve", Needs.shared("cases/claims/unstable.mat"))
        .expect(0)
        .says("result: dual infeasible");
    Run.frlib("solve", Needs.shared("cases/claims/infeasible-lmi.cbf"))
        .says("the file's problem is infeasible");
  }

  @ParameterizedTest
  @ValueSource(strings = {"100", "91"})
  void rotatedInfeasibleProblemsAreProved(String number) {
    assertTrue(
        Problem.read(Needs.shared("cases/infeasible/infeas_messy_10_10_" + number + ".mat"))
            .presolve()
            .isInfeasible());
  }
}
