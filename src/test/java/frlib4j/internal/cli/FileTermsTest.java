package frlib4j.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.Problem;
import frlib4j.Reduction;
import frlib4j.Solver;
import frlib4j.generate.Hard;
import frlib4j.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file that states a side keeps that side's value, and is spoken of in its own terms. */
class FileTermsTest {
  @TempDir Path folder;

  private Path cbf(String words) throws IOException {
    return Files.writeString(folder.resolve("p.cbf"), ("VER|3||" + words + "|").replace('|', '\n'));
  }

  /** Optimises y with the LMI [y, 3; 3, s y]. */
  private Path lmi(String sense, int s) throws IOException {
    return cbf(
        "OBJSENSE|"
            + sense
            + "||VAR|1 1|F 1||PSDCON|1|2||OBJACOORD|1|0 1||HCOORD|2|0 0 0 0 1|0 0 1 1 "
            + s
            + "||DCOORD|1|0 1 0 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"primal", "dual", "auto"})
  void theTextSaysInfeasibleOrUnboundedAndTheJsonNamesTheSide(String side) throws IOException {
    Run infeasible = Run.frlib("solve", lmi("MIN", -1), "--side", side).expect(0);
    infeasible.says("result: the file's problem is infeasible");
    assertFalse(infeasible.out().contains("dual infeasible"));
    assertEquals(
        "dual infeasible",
        Run.frlib("solve", lmi("MIN", -1), "--side", side, "--json").member("result"));
    Run.frlib("solve", lmi("MAX", 1), "--side", side)
        .expect(0)
        .says("result: the file's problem is unbounded");
  }

  @Test
  void anSdpaFileGetsCsdpsSignBesideOursAlsoFromAStoredReduction() {
    Path file = folder.resolve("p.dat-s");
    Hard.plain().write(file);
    Run.frlib("reduce", file, "-o", folder.resolve("r.mat")).expect(0);
    Run.frlib("solve", folder.resolve("r.mat"), "-o", folder.resolve("s.mat")).expect(0);
    for (Run run :
        List.of(
            Run.frlib("solve", file),
            Run.frlib(
                "recover",
                folder.resolve("r.mat"),
                folder.resolve("s.mat"),
                "-o",
                folder.resolve("x.mat")))) {
      assertTrue(
          run.out().matches("(?s).*objective: ([\\d.]+) \\(CSDP and SDPA print -\\1\\).*"),
          run.out());
    }
  }

  /** The classic pair of order 3, whose primal has the value a, and whose dual has 0. */
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1, 7})
  void autoKeepsTheStatedValueAcrossAGap(double a) throws IOException {
    String primal =
        "OBJSENSE|MIN||PSDVAR|1|3||CON|2 1|L= 2||OBJFCOORD|1|0 0 0 "
            + a
            + "||FCOORD|3|0 0 1 1 1|1 0 0 0 1|1 0 2 1 1||BCOORD|1|1 -1";
    String dual =
        "OBJSENSE|MAX||VAR|2 1|F 2||PSDCON|1|3||OBJACOORD|1|1 1||HCOORD|3|0 0 1 1 -1|0 1 0 0 -1|0 1"
            + " 2 1 -1||DCOORD|1|0 0 0 "
            + a;
    for (String words : List.of(primal, dual)) {
      Reduction reduction = Problem.read(cbf(words)).presolve();
      assertEquals(
          words.equals(primal) ? a : 0, reduction.solve(Solver.builtIn()).objective(), 1e-6);
      assertEquals(
          reduction.side().toString(), Run.frlib("presolve", cbf(words), "--json").member("side"));
    }
  }

  /** Minimise X12 with X11 = 0: the value is 0, though the dual is infeasible. */
  @Test
  void autoDoesNotAnswerForTheOtherSide() throws IOException {
    Path file =
        cbf("OBJSENSE|MIN||PSDVAR|1|2||CON|1 1|L= 1||OBJFCOORD|1|0 1 0 1||FCOORD|1|0 0 0 0 1");
    assertEquals(0, Problem.read(file).presolve().solve(Solver.builtIn()).objective(), 1e-7);
    Run.frlib("solve", file, "--side", "dual").says("may have a finite value");
  }
}
