package frlib4j.internal.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import frlib4j.generate.Hard;
import frlib4j.internal.values.Struct;
import frlib4j.model.Options;
import frlib4j.testing.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where what is read or written is not what it seems, every command says so. */
class WarningsTest {
  private static final String RELAXED = "read as continuous";
  private static final String DENSE = "end the name in .dat-s";

  @TempDir Path folder;

  private static void assertWarns(String warning, Object... words) {
    Run.frlib(words).expect(0).says(warning);
    JsonArray warnings =
        Run.frlib(Stream.concat(Arrays.stream(words), Stream.of("--json")).toArray())
            .expect(0)
            .json()
            .getAsJsonArray("warnings");
    assertTrue(warnings.toString().contains(warning), warnings.toString());
  }

  /** Each asks for the least integer t that is 2.25 or more. The value of SDPA's is minus t. */
  private Path integerProblem(String format) throws IOException {
    Path file = Files.createDirectory(folder.resolve("in")).resolve("p");
    Struct mosek = new Struct().put("c", 1).put("a", 1).put("blc", 2.25);
    return switch (format) {
      case "INT" -> Files.writeString(file, CbfTest.LMI.replace("F 1\n", "F 1\nINT\n1\n0\n"));
      case "*INTEGER" ->
          Files.writeString(file, "1\n1\n1\n1\n0 1 1 1 2.25\n1 1 1 1 1\n*INTEGER\n*1\n");
      case "ints" -> Trip.save(file, mosek.put("ints", new Struct().put("sub", 1)));
      default ->
          Trip.save(
              file,
              new Struct()
                  .put("F_struc", Trip.matrix(new double[][] {{-2.25, 1}}, 2))
                  .put("c", 1)
                  .put("K", new Struct().put("l", 1))
                  .put("monomtable", 1)
                  .put("integer_variables", 1));
    };
  }

  @ParameterizedTest
  @CsvSource({"INT, 0.25", "*INTEGER, -2.25", "ints, 2.25", "integer_variables, -2.25"})
  void integerVariablesAreRefusedOrRelaxed(String part, double value) throws IOException {
    Path input = integerProblem(part);
    Path reduced = folder.resolve("r.mat");
    Run.frlib("solve", input).expect(2).says(part + " asks for integer variables").says("--relax");
    assertEquals(value, Trip.objective(Run.frlib("solve", input, "--relax", "--json")), 1e-6);
    for (String command : List.of("solve", "info", "reduce")) {
      assertWarns(RELAXED, command, input, "--relax");
    }
    assertWarns(RELAXED, "convert", input, folder.resolve("p.cbf"), "--relax");
    assertWarns(RELAXED, "presolve", input, "-o", reduced, "--relax");
    assertWarns(RELAXED, "verify", reduced, "--original", input, "--relax");
    Run.frlib("verify", reduced, "--original", input).expect(2).says("--relax");
    Run.frlib("solve", reduced, "-o", folder.resolve("s.mat")).expect(0);
    assertWarns(
        RELAXED, "recover", reduced, folder.resolve("s.mat"), "-o", folder.resolve("x.mat"));
    assertWarns(RELAXED, "batch", folder.resolve("in"), "-o", folder.resolve("out"), "--relax");
    Run.frlib("batch", folder.resolve("in"), "-o", folder.resolve("out")).expect(1).says("--relax");
  }

  @Test
  void aContinuousProblemNeedsNoRelaxing() throws IOException {
    Path input =
        Files.writeString(folder.resolve("p"), CbfTest.LMI.replace("F 1\n", "F 1\nINT\n0\n"));
    assertEquals(0.25, Trip.objective(Run.frlib("solve", input, "--json")), 1e-6);
    assertFalse(Run.frlib("solve", input, "--relax").expect(0).out().contains(RELAXED));
  }

  @ParameterizedTest
  @ValueSource(strings = {"p.dat", "p.sdpa", "p.dat.gz", "p.DAT-S"})
  void aNameThatSdpaTakesForDenseStaysSparse(String name) throws IOException {
    Path input = Files.writeString(folder.resolve("in"), ReadTest.SDPA);
    Path output = folder.resolve(name);
    assertWarns(DENSE, "reduce", input, "-o", output);
    assertWarns(DENSE, "presolve", input, "-o", output);
    assertWarns(DENSE, "convert", input, output);
    Path sparse = folder.resolve(name.endsWith(".gz") ? "q.dat-s.gz" : "q.dat-s");
    assertEquals("", Run.frlib("convert", input, sparse).expect(0).err());
    assertArrayEquals(Files.readAllBytes(sparse), Files.readAllBytes(output));
  }

  @Test
  void theJavaApiLogsThatWarning() {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    StreamHandler handler = new StreamHandler(log, new SimpleFormatter());
    Logger logger = Logger.getLogger("frlib4j");
    logger.addHandler(handler);
    try {
      Hard.plain().write(folder.resolve("quiet.dat-s"));
      Hard.plain().write(folder.resolve("p.dat"));
      Hard.plain().reduce(Options.presolve()).write(folder.resolve("r.sdpa"));
    } finally {
      logger.removeHandler(handler);
      handler.close();
    }
    assertEquals(2, log.toString().lines().filter(line -> line.contains(DENSE)).count());
  }

  @Test
  void aWarningOnAFileHidesNoAdvice() {
    Hard.plain().write(folder.resolve("p.mat"));
    Run.frlib("reduce", folder.resolve("p.mat"), "--side", "dual", "-o", folder.resolve("r.dat"))
        .expect(0)
        .says(DENSE)
        .says("nothing was found");
  }

  @Test
  void aSolutionIsNoSdpaFile() throws IOException {
    Path input = Files.writeString(folder.resolve("in"), CbfTest.LMI);
    assertFalse(
        Run.frlib("solve", input, "-o", folder.resolve("x.dat")).expect(0).out().contains(DENSE));
  }
}
