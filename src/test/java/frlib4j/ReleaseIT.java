package frlib4j;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.generate.Families;
import frlib4j.testing.Corpus;
import frlib4j.testing.Needs;
import frlib4j.testing.Release;
import frlib4j.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The release zip and the launcher, each in a process of its own. */
class ReleaseIT {
  private static final Map<String, String> SMALL_HEAP = Map.of("JAVA_OPTS", "-Xmx256m");

  @TempDir Path folder;

  private Path unpack() throws IOException {
    return Release.unpack(folder);
  }

  private static Run assertSolvesTheExample(
      Map<String, String> environment, Path frlib, Path home) {
    Path example = home.resolve("examples/cprank.dat-s");
    Run run =
        Run.process(environment, frlib, "solve", example, "--side", "dual", "--json").expect(0);
    assertEquals(-3, run.json().get("objective").getAsDouble(), 1e-7);
    return run;
  }

  @Test
  void theLauncherRunsFromAFolderWithASpaceAndThroughALink() throws IOException {
    Path home = unpack();
    Path link = Files.createSymbolicLink(folder.resolve("frlib"), home.resolve("bin/frlib"));
    assertEquals("", assertSolvesTheExample(Map.of(), link, home).err());
    assertTrue(
        Files.exists(home.resolve("THIRD-PARTY.md"))
            && Files.exists(home.resolve("bin/frlib.bat")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"matlab", "examples", "docs", "CITATION.cff"})
  void theZipHoldsTheWholeOf(Path part) throws IOException {
    Path home = unpack();
    try (Stream<Path> files = Files.walk(part)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertEquals(-1, Files.mismatch(file, home.resolve(file)), file.toString());
      }
    }
  }

  @Test
  void theProgramAndCvxTellTheVersion() throws IOException {
    Path home = unpack();
    assertEquals(
        "frlib4j " + Release.version(),
        Run.process(Map.of(), home.resolve("bin/frlib"), "--version").expect(0).out().trim());
    String commands =
        "addpath('" + home.resolve("matlab") + "'); disp(cvx_solver_shim(struct()).version);";
    assertEquals(Release.version(), Run.octave(Map.of(), commands).out().trim());
  }

  @Test
  void theSourcesAreWholeAndTheJavadocIsOfThePublicClasses() throws IOException {
    try (ZipFile sources = new ZipFile("target/frlib4j-sources.jar");
        ZipFile javadoc = new ZipFile("target/frlib4j-javadoc.jar")) {
      assertNotNull(sources.getEntry("frlib4j/Problem.java"));
      assertNotNull(sources.getEntry("frlib4j/internal/cli/Main.java"));
      assertNotNull(javadoc.getEntry("frlib4j/Problem.html"));
      assertNotNull(javadoc.getEntry("frlib4j/model/Options.html"));
      assertFalse(javadoc.stream().anyMatch(entry -> entry.getName().contains("internal")));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"jvm", "process"})
  void theManualsInstallationWorksAsPrinted(String transport) throws IOException {
    Path home = unpack();
    String script =
        Files.readString(home.resolve("README.md"))
            .split("## Install")[1]
            .split("```matlab")[1]
            .split("```")[0];
    Run.octave(
            Map.of("FRLIB_TRANSPORT", transport),
            "cd('"
                + home
                + "');"
                + script
                + "assert(frlibTests()); run('examples/sedumiScript.m');")
        .says("bound 3.0000, feasible 1, primal recovered 1");
  }

  @Test
  void theReleaseRunsOnJava8() throws IOException {
    Map<String, String> java8 =
        Map.of("JAVA_HOME", Needs.toolbox("JAVA8_HOME"), "FRLIB_TRANSPORT", "process");
    Path home = unpack();
    Path frlib = home.resolve("bin/frlib");
    assertSolvesTheExample(java8, frlib, home);
    Path reduced = folder.resolve("r.mat");
    Run.process(
            java8,
            frlib,
            "presolve",
            home.resolve("examples/horn.mat"),
            "-o",
            reduced,
            "--report",
            folder.resolve("r.html"))
        .expect(0);
    Run.process(java8, frlib, "verify", reduced).expect(0);
    Run.octave(java8, "addpath('" + home.resolve("matlab") + "'); assert(frlibTests());")
        .says("version 1.8.");
  }

  /** A MATLAB folder whose engine fails to load its native library. */
  private Path matlabWithoutLibrary() throws IOException {
    Path root = folder.toRealPath().resolve("my matlab");
    Path source = folder.resolve("MatlabEngine.java");
    Files.writeString(
        source,
        "package com.mathworks.engine; public class MatlabEngine {"
            + " static { System.loadLibrary(\"absent\"); } public static void startMatlab() {} }");
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, source.toString()));
    Path jar =
        Files.createDirectories(root.resolve("extern/engines/java/jar")).resolve("engine.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("com/mathworks/engine/MatlabEngine.class"));
      Files.copy(folder.resolve("MatlabEngine.class"), out);
    }
    Files.createDirectories(root.resolve("bin/glnxa64"));
    Files.createDirectories(root.resolve("sys/os/glnxa64"));
    assertTrue(Files.createFile(root.resolve("bin/matlab")).toFile().setExecutable(true));
    return root;
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theLauncherSetsUpMatlabsEngine() throws IOException {
    Path root = matlabWithoutLibrary();
    Path link = Files.createSymbolicLink(folder.resolve("matlab"), root.resolve("bin/matlab"));
    Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho \"$LD_LIBRARY_PATH $*\"\n");
    assertTrue(java.toFile().setExecutable(true));
    Path frlib = unpack().resolve("bin/frlib");
    Map<String, String> named = Map.of("JAVA_HOME", folder.toString(), "MATLAB_ROOT", "absent");
    Map<String, String> onPath =
        Map.of(
            "JAVA_HOME",
            folder.toString(),
            "MATLAB_ROOT",
            "",
            "PATH",
            link.getParent() + ":" + System.getenv("PATH"));
    for (Run run :
        List.of(
            Run.process(named, frlib, "solve", "--solver-path", root, "--solver", "matlab"),
            Run.process(named, frlib, "solve", "--solver=matlab", "--solver-path=" + root),
            Run.process(onPath, frlib, "solve", "--solver", "matlab"))) {
      String out = run.expect(0).out().replace("/bin/../", "/");
      assertTrue(out.contains(root + "/bin/glnxa64:" + root + "/sys/os/glnxa64 "), out);
      assertTrue(out.contains("frlib4j.jar:" + root + "/extern/engines/java/jar/engine.jar "), out);
    }
    assertFalse(
        Run.process(onPath, frlib, "solve", "--solver", "csdp").out().contains("my matlab"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void anEngineThatCannotLoadItsLibrarySaysWhatItNeeds() throws IOException {
    Path root = matlabWithoutLibrary();
    String libraries = root + "/bin/glnxa64:" + root + "/sys/os/glnxa64 in LD_LIBRARY_PATH";
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Run.process(
            Map.of(),
            java,
            "-jar",
            "target/frlib4j.jar",
            "solve",
            "examples/horn.mat",
            "--solver",
            "matlab",
            "--solver-path",
            root)
        .says(libraries)
        .says("engine.jar on its class path");
    Run launched =
        Run.process(
                Map.of(),
                unpack().resolve("bin/frlib"),
                "solve",
                "examples/horn.mat",
                "--solver",
                "matlab",
                "--solver-path",
                root)
            .says(libraries);
    assertFalse(launched.err().contains("class path"), launched.err());
  }

  @Test
  void theJarHoldsOnlyRelocatedJava8Classes() throws IOException {
    try (ZipFile jar = new ZipFile("target/frlib4j.jar")) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        assertFalse(entry.getName().matches(".*\\.(so|dll|dylib)"), entry.getName());
        if (entry.getName().endsWith(".class")) {
          assertTrue(
              entry.getName().startsWith("frlib4j/")
                  && jar.getInputStream(entry).readNBytes(8)[7] <= 52,
              entry.getName());
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "paper/copos_5.mat, primal, dd",
    "paper/leverage_limit.mat, dual, d",
    "polynomial/taha1c.mat, primal, dd",
    "dimacs/torusg3-15.mat.gz, primal, dd"
  })
  void theLargestProblemsFitASmallHeap(String file, String side, String approximation) {
    Run.process(
            SMALL_HEAP,
            "bin/frlib",
            "reduce",
            Needs.shared("corpus/" + file),
            "--side",
            side,
            "--approx",
            approximation,
            "-o",
            folder.resolve("r.mat"))
        .expect(0);
  }

  @Test
  void theSharedBadFilesAreRefusedInOneLine() throws IOException {
    for (Path file : Corpus.files("inputs/refuse")) {
      if (file.endsWith("complex.mat")) {
        // Complex data is valid.
        Run.process(SMALL_HEAP, "bin/frlib", "reduce", file).expect(0);
        continue;
      }
      Run run =
          Run.process(SMALL_HEAP, "bin/frlib", "reduce", file, "-o", folder.resolve("r.mat"))
              .expect(2)
              .says(file.toString());
      assertEquals(1, run.err().lines().count());
      assertEquals(0, folder.toFile().list().length);
    }
  }

  @Test
  void theRelocatedLibrariesWorkAndStayQuiet() {
    Run run =
        Run.process(Map.of(), "bin/frlib", "solve", Needs.shared("inputs/read/v73.mat"), "--json")
            .expect(0);
    assertEquals(2.75, run.json().get("objective").getAsDouble(), 1e-7);
    assertEquals("", run.err());
  }

  @Test
  void aFileThatExhaustsTheHeapStopsNoOther() throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Families.horn(5).write(in.resolve("large.mat"));
    Families.horn(1).write(in.resolve("small.mat"));
    Run.process(
            Map.of("JAVA_OPTS", "-Xmx24m"), "bin/frlib", "batch", in, "-o", folder.resolve("out"))
        .expect(1)
        .says("JAVA_OPTS=-Xmx")
        .says("1 reduced, 0 unchanged, 0 infeasible, 1 failed");
  }
}
