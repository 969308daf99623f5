package frlib4j;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.testing.Needs;
import frlib4j.testing.Release;
import frlib4j.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Runs each command that the README and the tutorial print, from a checkout and from the zip. A
 * block of text after a block of commands is a part of their output.
 */
class ManualIT {
  private static final Pattern FENCE = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```");

  private enum Place {
    CHECKOUT,
    ZIP
  }

  private enum Toolbox {
    NONE,
    YALMIP,
    CVX
  }

  private record Block(String language, String code, String output) {
    Toolbox toolbox() {
      return code.contains("cvx_")
          ? Toolbox.CVX
          : code.matches("(?s).*(sdpvar|sdpsettings|yalmip).*") ? Toolbox.YALMIP : Toolbox.NONE;
    }
  }

  @TempDir Path folder;

  /** The README's blocks, and then the tutorial's. */
  private static List<Block> blocks() throws IOException {
    String text =
        Files.readString(Path.of("README.md")) + Files.readString(Path.of("docs/tutorial.md"));
    List<Block> blocks = new ArrayList<>();
    for (MatchResult fence : FENCE.matcher(text).results().toList()) {
      if (fence.group(1).equals("text")) {
        Block last = blocks.remove(blocks.size() - 1);
        assertEquals("", last.output, "a second output");
        blocks.add(new Block(last.language, last.code, fence.group(2)));
      } else {
        assertTrue(fence.group(1).matches("sh|matlab"), "no test runs " + fence.group());
        blocks.add(new Block(fence.group(1), fence.group(2), ""));
      }
    }
    return blocks;
  }

  private static List<Block> blocks(String language) throws IOException {
    return blocks().stream().filter(block -> block.language.equals(language)).toList();
  }

  private static Stream<String> lines(List<Block> blocks) {
    return blocks.stream().flatMap(block -> block.code.lines());
  }

  /** A copy of the built checkout, so that the commands leave no file in the real one. */
  private Path checkout() throws IOException {
    Path home = folder.resolve("checkout");
    Path target = Files.createDirectories(home.resolve("target"));
    Run.process(Map.of(), "cp", "-Rp", "bin", "examples", "matlab", "src", "pom.xml", home)
        .expect(0);
    Files.copy(Path.of("target/frlib4j.jar"), target.resolve("frlib4j.jar"));
    return home;
  }

  private static void assertPrints(List<Block> blocks, Run run) {
    assertFalse(blocks.isEmpty());
    String rest = withoutSeconds(run.out());
    for (Block block : blocks) {
      String expected = withoutSeconds(block.output);
      assertTrue(rest.contains(expected), "expected:\n" + expected + "in:\n" + rest);
      rest = rest.substring(rest.indexOf(expected) + expected.length());
    }
  }

  private static String withoutSeconds(String text) {
    return text.replaceAll("seconds: .*", "seconds");
  }

  /** These two would start this test again, so they are the only commands that it leaves out. */
  @Test
  void thereIsOneCommandToBuildAndOneToTest() throws IOException {
    assertEquals(
        List.of("mvn -DskipTests package", "mvn verify"),
        lines(blocks("sh"))
            .filter(line -> line.startsWith("mvn "))
            .map(line -> line.replaceAll(" *#.*", ""))
            .toList());
  }

  @ParameterizedTest
  @EnumSource
  void theShellCommandsWork(Place place) throws IOException {
    Needs.program("csdp");
    Needs.program("unzip");
    Path start = place == Place.ZIP ? folder : checkout();
    if (place == Place.ZIP) {
      Files.copy(Release.zip(), start.resolve(Release.zip().getFileName()));
    }
    String script =
        lines(blocks("sh"))
            .filter(line -> !line.startsWith("mvn "))
            .filter(line -> place == Place.ZIP || !line.startsWith("unzip "))
            .collect(Collectors.joining("\n", "cd \"$0\"\n", "\n"));
    assertPrints(blocks("sh"), Run.process(Map.of(), "sh", "-ec", script, start).expect(0));
  }

  @ParameterizedTest
  @CsvSource({
    "CHECKOUT, NONE",
    "CHECKOUT, YALMIP",
    "CHECKOUT, CVX",
    "ZIP, NONE",
    "ZIP, YALMIP",
    "ZIP, CVX"
  })
  void theMatlabCommandsWork(Place place, Toolbox toolbox) throws IOException {
    List<Block> own =
        blocks("matlab").stream().filter(block -> block.toolbox() == toolbox).toList();
    Path home = place == Place.ZIP ? Release.unpack(folder) : checkout();
    Run run = octave(home, toolbox, lines(own).collect(Collectors.joining("\n")));
    assertPrints(own, run);
    // The README does not show this.
    if (toolbox == Toolbox.NONE) {
      run.says("frlib4j is ready.");
    }
  }

  @Test
  void theMaxcutExampleIsDualizedAndKeepsItsBound() throws IOException {
    Run run =
        octave(checkout(), Toolbox.YALMIP, "run('examples/yalmipMaxcut.m');")
            .says("eqs m = 1830,")
            .says("became 60 equations");
    assertEquals(
        Stream.of("off", "on", "on").map("frlib %s: the bound is 390.687"::formatted).toList(),
        run.out()
            .lines()
            .filter(line -> line.contains("the bound is"))
            .map(line -> line.split(",")[0])
            .toList());
  }

  /** Runs commands with the toolbox at hand, after the README's line that sets the path. */
  private Run octave(Path home, Toolbox toolbox, String commands) throws IOException {
    String install =
        lines(blocks("matlab")).filter(line -> line.startsWith("addpath")).findFirst().get();
    String prepare =
        switch (toolbox) {
          case NONE -> "";
          case YALMIP ->
              "addpath(genpath('%s'), '%s');\n"
                  .formatted(Needs.toolbox("YALMIP_HOME"), Needs.toolbox("SEDUMI_HOME"));
          case CVX -> "addpath('" + Needs.toolbox("CVX_HOME") + "');\n";
        };
    // cvx_setup saves the path and its preferences in the home folder.
    return Run.octave(
        Map.of("HOME", folder.toString()),
        prepare + "cd('" + home + "');\n" + install + "\n" + commands);
  }
}
