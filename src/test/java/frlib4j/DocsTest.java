package frlib4j;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.model.Solution;
import frlib4j.testing.Release;
import frlib4j.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual agrees with the sources, and its links lead somewhere. {@link ManualIT} runs it. */
class DocsTest {
  @Test
  void theVersionIsThatOfThePom() throws IOException {
    assertTrue(
        Files.readAllLines(Path.of("CITATION.cff")).contains("version: " + Release.version()));
    String line = Files.readAllLines(Path.of("matlab/Contents.m")).get(1);
    assertTrue(line.startsWith("% Version " + Release.version() + " "), line);
  }

  @Test
  void theContentsListEachMatlabFile() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("matlab"))) {
      assertEquals(
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.endsWith(".m") && !name.equals("Contents.m"))
              .sorted()
              .toList(),
          Pattern.compile("(?m)^% +(\\w+) +- ")
              .matcher(Files.readString(Path.of("matlab/Contents.m")))
              .results()
              .map(entry -> entry.group(1) + ".m")
              .sorted()
              .toList());
    }
  }

  @Test
  void theReadmeOpensWithTheLinesOfTheHelp() throws IOException {
    String help = Files.readString(Path.of("matlab/frlib.m")).replaceAll("(?m)^% +", "");
    String first = Files.readString(Path.of("README.md")).split("```(matlab\n)?")[1];
    assertTrue(help.contains(first.substring(first.indexOf("frlib on\n"))), first);
  }

  @Test
  void theManualIsShort() throws IOException {
    int words = text("README.md", "docs").split("\\s+").length;
    assertTrue(words <= 12_000, words + " words");
  }

  @Test
  void eachFlagIsOneOfTheHelp() throws IOException {
    String help =
        matches("(?m)^  (\\w+)  ", Run.frlib("--help").out())
            .map(command -> Run.frlib(command, "--help").out())
            .collect(Collectors.joining(" ", "--help ", ""));
    assertAllIn(
        help, matches("(--[a-z][a-z-]+)", text("README.md", "docs")).map(flag -> flag + " "));
  }

  @Test
  void eachOptionIsOneOfTheHelp() throws IOException {
    String table = text("docs/solving.md").split("\\| option \\|")[1].split("\n\n")[0];
    String names = matches("(?m)^\\|([^|]+)", table).collect(Collectors.joining());
    assertAllIn(
        text("matlab/frlibSolve.m", "matlab/frlibPrg.m"),
        matches("`(\\w+)`", names).map(name -> "%     " + name + " "));
  }

  @Test
  void theStatusesAndWarningsAreThoseOfTheSource() throws IOException {
    String page = text("docs/status.md");
    String matlab = text("matlab");
    String joined = text("src/main/java").replaceAll("\"\\s*\\+ \"", "");
    assertAllIn(joined + matlab, matches("\"([^\"]+)\"", page));
    assertAllIn(page, Stream.of(Solution.Status.values()).map(status -> "| `" + status + "` |"));
    assertAllIn(page, matches("'(frlib:\\w+)'", matlab));
  }

  private static void assertAllIn(String text, Stream<String> parts) {
    List<String> all = parts.toList();
    assertFalse(all.isEmpty());
    assertEquals(List.of(), all.stream().filter(part -> !text.contains(part)).toList());
  }

  private static Stream<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
  }

  /** These files, and all in these folders. */
  private static String text(String... places) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String place : places) {
      try (Stream<Path> files = Files.walk(Path.of(place))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          text.append(Files.readString(file));
        }
      }
    }
    return text.toString();
  }

  @Test
  void theTutorialGetsItsSolutionByHand() {
    Recovered answer =
        Problem.read(Path.of("examples/tutorial.dat-s")).presolve().solve(Solver.builtIn());
    assertArrayEquals(new double[] {1, 0, 0, 0, 1, 0, 0, 0, 0}, answer.x(), 1e-7);
    assertArrayEquals(new double[] {-2, 0, 1 / 3.0, 1 / 3.0}, answer.y(), 1e-7);
  }

  @Test
  void everyLinkHasItsTarget() throws IOException {
    List<String> broken = new ArrayList<>();
    try (Stream<Path> pages =
        Stream.concat(Stream.of(Path.of("README.md")), Files.list(Path.of("docs")))) {
      for (Path page : pages.filter(file -> file.toString().endsWith(".md")).toList()) {
        Matcher link =
            Pattern.compile("\\]\\(([^):#]*)#?([^):]*)\\)").matcher(Files.readString(page));
        while (link.find()) {
          Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
          if (!Files.exists(target)
              || !(link.group(2).isEmpty() || anchors(target).contains(link.group(2)))) {
            broken.add(page + ": " + link.group());
          }
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT)
                    .replaceAll("[^a-z0-9 -]", "")
                    .trim()
                    .replace(' ', '-'))
        .toList();
  }
}
