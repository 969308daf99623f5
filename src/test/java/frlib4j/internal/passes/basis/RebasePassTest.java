package frlib4j.internal.passes.basis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.generate.Families;
import frlib4j.generate.Textbook;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.passes.facial.FacialPass;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.registry.Catalogue;
import frlib4j.model.Approximation;
import frlib4j.model.Options;
import frlib4j.model.Side;
import frlib4j.testing.Passes;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The sparse basis of a face. */
class RebasePassTest {
  private static final Options AUTO = Options.of(Side.PRIMAL, Approximation.AUTO).withPasses("all");

  private static Presolved rebased() {
    return Passes.run(
        Textbook.bisection(32, 4, new Random(1)), AUTO, new FacialPass(), new RebasePass());
  }

  @Test
  void theVectorsOrthogonalToAllOnesBecomeDifferences() {
    Rebase rebase = rebased().last(Rebase.class);
    assertTrue(rebase.after.nonzeros() < rebase.before.nonzeros() / 3);
    assertTrue(IntStream.range(0, 31).allMatch(j -> rebase.basis.count(j) <= 2));
  }

  @Test
  void aSingularBasisIsCaught() {
    Presolved face = rebased().upTo(1);
    int[] twice = IntStream.range(0, 31).map(j -> Math.max(j, 1)).toArray();
    Rebase lossy = Rebase.of(face.problem, SparseMatrix.selection(twice, 31));
    assertEquals(
        "the transform 'basis': its basis is singular",
        Catalogue.verify(face.then(lossy)).detail());
  }

  @Test
  void aFaceThatOnlyTiesRowsKeepsItsBasis() {
    assertEquals(
        List.of("facial"),
        Passes.kinds(Passes.run(Families.horn(1), AUTO, new FacialPass(), new RebasePass())));
  }
}
