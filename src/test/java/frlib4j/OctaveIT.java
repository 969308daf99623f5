package frlib4j;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.generate.Families;
import frlib4j.testing.Needs;
import frlib4j.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The MATLAB classes, in Octave, with the built jar. */
class OctaveIT {
  static final String PATH =
      "addpath('"
          + Path.of("matlab").toAbsolutePath()
          + "', '"
          + Path.of("src/test/matlab").toAbsolutePath()
          + "');";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "testScript",
        "testConstructor",
        "testMembers",
        "testDual",
        "testCallers",
        "testSaving"
      })
  void bothTransportsGiveTheSameResults(String test) {
    String commands = PATH + Needs.sedumiwrap() + test;
    String inJvm = Run.octave(Map.of("FRLIB_TRANSPORT", "jvm"), commands).out();
    assertFalse(inJvm.isEmpty());
    assertEquals(inJvm, Run.octave(Map.of("FRLIB_TRANSPORT", "process"), commands).out());
  }

  @Test
  void presolveAndTheToolboxLayouts() {
    Run.octave(Map.of(), PATH + "testPresolve; testToolboxLayouts; disp('passed');").says("passed");
  }

  @Test
  void theGalleryIsSolved() {
    Run.octave(Map.of(), PATH + "testGallery; disp('passed');")
        .says("barelyUnstable")
        .says("passed");
  }

  /** Threaded OpenBLAS needs more stack than a JVM leaves by default. */
  @Test
  void aSolveTellsItsErrorAndLeavesTheSessionItsStack() {
    Run run =
        Run.octave(
            Map.of(),
            PATH
                + "[~, ~, info] = frlibSolve([1 0 0 1], 1, [2; 1; 1; 2], struct('s', 2),"
                + " struct('fid', 0)); assert(info.frlib.objectiveError < 1e-7);"
                + " assert(isempty(getenv('JAVA_TOOL_OPTIONS'))); inv(eye(300) + 1);"
                + " fprintf(2, 'passed');");
    assertFalse(run.says("passed").err().contains("JAVA_TOOL_OPTIONS"));
  }

  @Test
  void eachJavaIsTriedUntilOneWorks(@TempDir Path folder) throws IOException {
    Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'too old' >&2\nexit 1\n");
    assertTrue(java.toFile().setExecutable(true));
    withoutJvm(folder);
    Run.octave(
            Map.of("JAVA_HOME", System.getProperty("java.home")),
            PATH
                + "addpath('"
                + folder
                + "'); setenv('JAVA_HOME', '"
                + folder
                + "');prg = frlibPrg(1, 1, 1, struct('l', 1));"
                + " assert(prg.CheckPrimal(1));setenv('JAVA_OPTS', '-Xunknown'); try,"
                + " prg.CheckPrimal(1); catch e, disp(e.message); end")
        .says("the JVM in this session: it was started without Java")
        .says(java + ": too old")
        .says("\n  java: ");
  }

  /** Without a JVM a shell starts it: in MATLAB the user's, where Octave always runs sh. */
  @Test
  void theProcessStartsFromCsh(@TempDir Path folder) throws IOException {
    Path odd = Files.createDirectory(folder.resolve("it's $here!x"));
    withoutJvm(folder);
    Files.writeString(
        folder.resolve("system.m"),
        String.join(
            "\n",
            "function [status, output] = system(line)",
            "setenv('LINE', line);",
            "[status, output] = builtin('system', '" + Needs.program("csh") + " -f -c \"$LINE\"');",
            "end"));
    Run.octave(
            Map.of("FRLIB_TRANSPORT", "process", "TMPDIR", odd.toString()),
            PATH + "cd('" + folder + "'); assert(frlibTests()); disp(getenv('LINE'));")
        .says("here");
    assertFalse(Files.exists(folder.resolve("1")));
  }

  @Test
  void theProcessTakesOverWithoutAJvm(@TempDir Path folder) throws IOException {
    withoutJvm(folder);
    Run.octave(Map.of(), PATH + "addpath('" + folder + "'); assert(frlibTests());")
        .says("started without Java")
        .says("frlib4j is ready");
  }

  @Test
  void theProcessTakesOverWhenTheHeapRunsOut(@TempDir Path folder) {
    Families.horn(5).write(folder.resolve("horn.mat"));
    String commands =
        PATH
            + "load('"
            + folder.resolve("horn.mat")
            + "'); prg = frlibPrg(A, b, c, K);setenv('FRLIB_TRANSPORT', 'jvm'); expectError(@()"
            + " prg.ReducePrimal('dd'), 'frlib:heap', 'ran out');setenv('FRLIB_TRANSPORT', ''); r ="
            + " prg.ReducePrimal('dd'); disp(r.K.s);";
    assertEquals(
        "272",
        Run.octave(Map.of("JAVA_TOOL_OPTIONS", "-Xmx24m", "JAVA_OPTS", "-Xmx512m"), commands)
            .out()
            .trim());
  }

  @Test
  void aWholeSolveMovesToTheProcessWithItsPresolve(@TempDir Path folder) {
    Families.horn(4).write(folder.resolve("horn.mat"));
    String commands =
        PATH
            + "load('"
            + folder.resolve("horn.mat")
            + "'); [~, ~, info] = frlibSolve(A, b, c, K, struct('fid', 0));"
            + "disp([info.frlib.message '; ' info.frlib.result]);";
    String small =
        Run.octave(Map.of("JAVA_TOOL_OPTIONS", "-Xmx12m", "JAVA_OPTS", "-Xmx1g"), commands)
            .says("became")
            .out();
    assertEquals(Run.octave(Map.of(), commands).out(), small);
  }

  @Test
  void realYalmipWithSedumi() {
    Run.octave(
            Map.of(),
            PATH
                + "addpath(genpath('"
                + Needs.toolbox("YALMIP_HOME")
                + "'), '"
                + Needs.toolbox("SEDUMI_HOME")
                + "'); testYalmip('sedumi'); yalmip('clear');"
                + "run('examples/yalmipLmi.m'); run('examples/yalmipSos.m');")
        .says("y = 3.1416 0.0000 0.0000")
        .says("lower bound 1.0000");
  }

  @Test
  void realYalmipWithSdpa() {
    Run.octave(
            Map.of(),
            PATH
                + "addpath(genpath('"
                + Needs.toolbox("YALMIP_HOME")
                + "'));"
                + Needs.sedumiwrap()
                + "testYalmip('sdpa');"
                + "run('examples/yalmipLmi.m'); run('examples/yalmipSos.m');")
        .says("y = 3.1416 0.0000 0.0000")
        .says("lower bound 1.0000");
  }

  @ParameterizedTest
  @CsvSource({"sedumi, on", "sedumi, d", "sedumi, all", "sdpt3, d", "sdpt3, all"})
  void noYalmipModelIsWorse(String solver, String approximation) {
    compare("YALMIP_HOME", "compareModels", solver, approximation);
  }

  @ParameterizedTest
  @CsvSource({
    "sedumi, on",
    "sedumi, d",
    "sedumi, dd",
    "sedumi, all",
    "sdpt3, d",
    "sdpt3, dd",
    "sdpt3, all"
  })
  void noSostoolsProgramIsWorse(String solver, String approximation) {
    compare("SOSTOOLS_HOME", "comparePrograms", solver, approximation);
  }

  /** A session in this folder believes that it has no JVM. */
  private static void withoutJvm(Path folder) throws IOException {
    Files.writeString(
        folder.resolve("usejava.m"), "function has = usejava(what)\nhas = false;\nend\n");
  }

  private static void compare(String toolbox, String script, String solver, String approximation) {
    String solverPath =
        solver.equals("sedumi")
            ? "'" + Needs.toolbox("SEDUMI_HOME") + "'"
            : "genpath('" + Needs.toolbox("SDPT3_HOME") + "')";
    Run.octave(
            Map.of(),
            PATH
                + "addpath(genpath('"
                + Needs.toolbox(toolbox)
                + "'), "
                + solverPath
                + ");"
                + script
                + "('"
                + solver
                + "', '"
                + approximation
                + "');")
        .says(" 0 worse");
  }
}
