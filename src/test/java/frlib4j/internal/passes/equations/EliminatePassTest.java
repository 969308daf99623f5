package frlib4j.internal.passes.equations;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.Problem;
import frlib4j.generate.Model;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.presolve.Presolved;
import frlib4j.model.Cone;
import frlib4j.testing.Passes;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Free variables, each of which takes an equation with it. */
class EliminatePassTest {
  private static Substitution find(Problem problem) {
    return (Substitution) Passes.find(new EliminatePass(), problem, Passes.context(Passes.PRIMAL));
  }

  /** Minimise t + X22 with t = X11 + 1 and X12 = 1. The variable t is also in X11 + a t = X33. */
  private static Problem problem(double a) {
    Model model = new Model(Cone.of(1, 0, 3));
    model.add(model.equation(0), 0, a).add(0, 0, 0, 0, 1).add(0, 0, 2, 2, -1);
    model.add(model.equation(1), 0, 1).add(1, 0, 0, 0, -1);
    model.add(model.equation(2), 0, 0, 1, 1);
    return model.add(-1, 0, 1).add(-1, 0, 1, 1, 1).problem();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-7})
  void thePivotIsStableAndTheConstantIsKept(double a) {
    Presolved presolved = Passes.run(problem(a), Passes.PRIMAL, new EliminatePass());
    assertEquals(Cone.of(0, 0, 3), presolved.problem.layout.cone);
    assertEquals(1, presolved.offset());
    assertEquals(1, Vectors.maxAbs(presolved.last(Substitution.class).directions.value));
    Passes.assertSolves(problem(a), presolved, 3);
  }

  /** The dual has 90 equations in 60 variables, of rank 54 but for an error. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-8})
  void manyDependentEqualitiesAreSolvedAtOnceIfTheirRankIsClear(double error) {
    Random random = new Random(1);
    double[][] generators = new double[54][];
    Arrays.setAll(generators, k -> random.doubles(60, -1, 1).toArray());
    Model model = new Model(Cone.of(90, 0, 40));
    for (int k = 0; k < 60; k++) {
      model.equation(0);
      for (int p = 0; p < 300; p++) {
        int i = random.nextInt(40);
        model.add(k, 0, i, (i + 1 + random.nextInt(39)) % 40, 1 + random.nextDouble());
      }
    }
    for (int f = 0; f < 90; f++) {
      double[] factors = random.doubles(54, -1, 1).toArray();
      for (int k = 0; k < 60; k++) {
        int at = k;
        double sum = IntStream.range(0, 54).mapToDouble(g -> factors[g] * generators[g][at]).sum();
        model.add(k, f, sum + error * random.nextGaussian());
      }
    }
    IntStream.range(0, 40).forEach(i -> model.add(-1, 0, i, i, 1));
    Problem problem = model.problem();
    Presolved presolved = Passes.run(problem, Passes.PRIMAL, new EliminatePass());
    assertEquals(error == 0, presolved.problem.equations() == 6);
    if (error == 0) {
      assertEquals(0, presolved.problem.layout.cone.free());
      Passes.assertSolves(problem, presolved, 0);
    }
  }

  /** Each equation has a free variable of its own or none, and all share one more. */
  @Test
  void aVariableThatWouldFillStays() {
    int m = 300;
    Random random = new Random(1);
    Model model = new Model(Cone.of(m / 2 + 1, 40 * m));
    for (int k = 0; k < m; k++) {
      model.add(model.equation(1), m / 2, 1).add(k, Math.min(k, m / 2), k < m / 2 ? 1 : 0);
      for (int t = 0; t < 40; t++) {
        model.add(k, m / 2 + 1 + 40 * k + t, 1 + random.nextDouble());
      }
    }
    assertArrayEquals(Indices.range(m / 2), find(model.problem()).gone);
  }

  /** The third free column is the sum of the others, but for an error. */
  private static Problem nearlyDependent(double error) {
    double[][] a = {
      {1, 0, 1, 1, 0, 0, 0},
      {0, 1, 1, 0, 1, 0, 0},
      {1, 2, 3 + error, 0, 0, 1, 0},
      {2, 1, 3, 0, 0, 0, 1}
    };
    return Model.dense(
        Cone.of(3, 4), a, new double[] {1, 2, 3, 4}, new double[] {0, 0, 0, 1, 1, 1, 1});
  }

  @Test
  void aDependentVariableGoesWithoutAnEquation() {
    Substitution found = find(nearlyDependent(0));
    assertEquals(List.of(3, 2), List.of(found.gone.length, found.after.equations()));
  }

  @Test
  void whatRoundingLeavesOfOneIsNoPivot() {
    Substitution found = find(nearlyDependent(3e-6));
    assertTrue(found == null || found.gone.length == 1);
  }
}
