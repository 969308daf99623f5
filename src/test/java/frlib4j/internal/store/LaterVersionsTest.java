package frlib4j.internal.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.Recovered;
import frlib4j.Reduction;
import frlib4j.Solver;
import frlib4j.testing.Passes;
import frlib4j.testing.Run;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * These files hold every kind of transform and of layout that versions 3 and 4 add, and never
 * change.
 */
class LaterVersionsTest {
  @ParameterizedTest
  @CsvSource({
    "3/noise.mat, clean, numerical, 2",
    "3/late-face.mat, late_facial, numerical, 2.978143",
    "3/basis.mat, basis, exact, 7.000221",
    "3/dualize.mat, dualize, numerical, -6.752163",
    "3/dualize.mat, eliminate, numerical, -6.752163",
    "3/chordal.dat-s, chordal, exact, 41.489836",
    "3/split-free.mat, split_free, exact, 2",
    "3/complex.mat, facial, exact, 1.5",
    "3/packed.cbf, facial, exact, 4",
    "4/scale.mat, scale, exact, -5.005505e-4",
    "4/scale.dat-s, scale, exact, -1.7043754",
    "4/subspace.mat, subspace, numerical, -1.0805752",
    "4/complex-subspace.mat, subspace, numerical, -2.07855069",
    "4/minor.mat, facial, numerical, 1.4"
  })
  void aReductionOpensVerifiesAndGivesItsValue(
      String name, String kind, String proof, double value) {
    Path file = Path.of("test-fixtures/version-" + name);
    assertTrue(Passes.kinds(ReductionFile.read(file).presolved).contains(kind));
    assertEquals(proof, Run.frlib("verify", file, "--json").expect(0).member("proof"));
    Reduction reduction = Reduction.read(file);
    Recovered recovered = reduction.recover(Solver.builtIn().solve(reduction.problem()));
    assertEquals(value, recovered.objective(), 1e-6 * Math.abs(value));
  }
}
