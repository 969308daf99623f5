package frlib4j;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.generate.Known;
import frlib4j.model.Approximation;
import frlib4j.model.Options;
import frlib4j.model.Side;
import frlib4j.model.Solution;
import frlib4j.model.Verdict;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * No wrong answer on scaled, thin, rounded or noisy data. The truth is that of the problem before
 * it was disturbed. For a long run, set {@code frlib.floatingSeeds}.
 */
class FloatingPointTest {
  private static final int SEEDS = Integer.getInteger("frlib.floatingSeeds", 8);

  /** What may come of a family beside the right face and value. */
  private enum Truth {
    /** The face must be found, in all but one problem of twenty. */
    FOUND,
    /** A larger face is fine, but is not minimal. */
    EXACT,
    /** The problem has an interior, and must be left alone. */
    INTERIOR,
    /** A larger face is fine, and may be minimal for the numbers as they are. */
    ROUNDED
  }

  private record Family(
      String name, Truth truth, String approximations, BiFunction<Known, Random, Problem> disturb) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static Family family(
      String name, Truth truth, String approximations, BiConsumer<Known, Random> change) {
    return new Family(
        name,
        truth,
        approximations,
        (known, random) -> {
          change.accept(known, random);
          return known.problem(v -> v);
        });
  }

  private static void scaleEquations(Known known, DoubleSupplier factor) {
    for (int k = 0; k < known.b.length; k++) {
      known.combine(k, factor.getAsDouble(), k, 0);
    }
  }

  private static void scaleIndices(Known known, DoubleSupplier factor) {
    known.change(SimpleMatrix.diag(DoubleStream.generate(factor).limit(known.order).toArray()));
  }

  private static void widen(Known known, double width) {
    if (known.side == Side.PRIMAL) {
      known.point = known.point.plus(width, known.filler);
      known.recomputeB();
    } else {
      known.matrices.set(
          known.b.length, known.matrices.get(known.b.length).plus(width, known.filler));
    }
  }

  private static Family rounded(String name, DoubleUnaryOperator rounding) {
    return new Family(
        name,
        Truth.ROUNDED,
        "d dd sdd auto",
        (known, random) -> {
          scaleEquations(known, () -> 0.5 + random.nextDouble());
          scaleIndices(known, () -> 0.5 + random.nextDouble());
          return known.problem(rounding);
        });
  }

  private static DoubleUnaryOperator digits(int count) {
    return v -> new BigDecimal(v).round(new MathContext(count)).doubleValue();
  }

  private static void rotateAndBack(Known known, Random random) {
    SimpleMatrix q = SimpleMatrix.random_DDRM(known.order, known.order, -1, 1, random).svd().getU();
    known.change(q);
    known.change(q.transpose());
  }

  private static List<Family> roundedFamilies() {
    List<Family> families = new ArrayList<>();
    // Here the first certificate may still be exact, and only the sums on its face leave residue.
    families.add(
        new Family(
            "9 digits in the given basis",
            Truth.ROUNDED,
            "dd sdd auto",
            (known, random) -> {
              scaleEquations(known, () -> 0.5 + random.nextDouble());
              return known.problem(digits(9));
            }));
    families.add(rounded("single precision", v -> (float) v));
    for (int count : new int[] {6, 8, 10, 12, 13, 14}) {
      families.add(rounded(count + " digits", digits(count)));
    }
    return families;
  }

  static Stream<Arguments> families() {
    String all = "d dd sdd psd auto";
    List<Family> families =
        new ArrayList<>(
            List.of(
                family(
                    "scaled equations",
                    Truth.FOUND,
                    all,
                    (known, random) ->
                        scaleEquations(known, () -> Math.scalb(1.0, random.nextInt(53) - 26))),
                family(
                    "scaled indices",
                    Truth.FOUND,
                    "d sdd psd auto",
                    (known, random) ->
                        scaleIndices(known, () -> Math.scalb(1.0, random.nextInt(27) - 13))),
                family(
                    "indices scaled by any number",
                    Truth.EXACT,
                    "d dd sdd",
                    (known, random) ->
                        scaleIndices(known, () -> Math.pow(10, 6 * random.nextDouble() - 3))),
                family(
                    "nearly dependent",
                    Truth.EXACT,
                    all,
                    (known, random) ->
                        known.combine(1, Math.scalb(1.0, -14 - random.nextInt(14)), 0, 1)),
                family(
                    "thin, in binary",
                    Truth.INTERIOR,
                    all,
                    (known, random) -> widen(known, Math.scalb(1.0, -20 - random.nextInt(18)))),
                family(
                    "thin, in decimal",
                    Truth.INTERIOR,
                    all,
                    (known, random) -> widen(known, Math.pow(10, -6 - random.nextInt(6)))),
                family(
                    "noise from a rotation",
                    Truth.FOUND,
                    "d dd sdd",
                    FloatingPointTest::rotateAndBack),
                family(
                    "noise from a product",
                    Truth.FOUND,
                    "d dd sdd",
                    (known, random) -> {
                      scaleEquations(known, () -> 0.5 + random.nextDouble());
                      known.recomputeB();
                    }),
                family(
                    "noise, and then scaled",
                    Truth.ROUNDED,
                    "d dd auto",
                    (known, random) -> {
                      rotateAndBack(known, random);
                      scaleIndices(known, () -> Math.scalb(1.0, random.nextInt(9) - 4));
                    })));
    families.addAll(roundedFamilies());
    return families.stream()
        .flatMap(family -> Stream.of(Side.values()).map(side -> Arguments.of(family, side)));
  }

  /** Rare cases that only a long run meets. */
  @ParameterizedTest
  @CsvSource({
    "scaled equations, DUAL, psd, 707",
    "scaled indices, PRIMAL, sdd, 273",
    "scaled indices, PRIMAL, sdd, 740",
    "scaled indices, DUAL, d, 136",
    "scaled indices, DUAL, d, 857",
    "8 digits, DUAL, d, 879",
    "6 digits, DUAL, d, 611",
    "12 digits, DUAL, sdd, 425",
    "14 digits, PRIMAL, sdd, 499",
    "9 digits in the given basis, PRIMAL, dd, 359",
    "9 digits in the given basis, PRIMAL, auto, 176",
    "nearly dependent, DUAL, dd, 35",
    "nearly dependent, DUAL, psd, 171",
    "nearly dependent, DUAL, dd, 383"
  })
  void aRareCaseIsRight(String name, Side side, String approximation, int seed) {
    Family family =
        families()
            .map(arguments -> (Family) arguments.get()[0])
            .filter(each -> each.name.equals(name))
            .findFirst()
            .orElseThrow();
    Known known = new Known(seed, side, approximation);
    Tally tally = new Tally();
    tally.judge(approximation, known, family.truth, reduce(family, known, approximation, seed));
    assertEquals(List.of(), tally.faults);
  }

  private static Reduction reduce(Family family, Known known, String approximation, int seed) {
    return family
        .disturb
        .apply(known, new Random(31L * seed + 5))
        .reduce(
            Options.of(known.side, Approximation.parse(approximation))
                .withPasses(seed % 4 == 3 ? "all" : "facial"));
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("families")
  void noAnswerIsWrong(Family family, Side side) {
    Tally tally = new Tally();
    String[] approximations = family.approximations.split(" ");
    for (String approximation : approximations) {
      for (int seed = 0; seed < SEEDS; seed++) {
        Known known = new Known(seed, side, approximation);
        Reduction reduction = reduce(family, known, approximation, seed);
        tally.judge(approximation + " " + seed, known, family.truth, reduction);
      }
    }
    int count = SEEDS * approximations.length;
    System.out.printf(
        "%s, %s: of %d, %d faces missed, %d solves failed, %d wrong%n",
        family, side, count, tally.missed, tally.failed.size(), tally.faults.size());
    assertEquals(List.of(), tally.faults);
    assertTrue(
        family.truth != Truth.FOUND || 20 * tally.missed <= count,
        tally.missed + " faces were missed");
    assertTrue(50 * tally.failed.size() <= count, "these solves failed: " + tally.failed);
  }

  /** What went wrong, and what only fell short. */
  private static final class Tally {
    final List<String> faults = new ArrayList<>();
    final List<String> failed = new ArrayList<>();
    int missed;

    void judge(String name, Known known, Truth truth, Reduction reduction) {
      int rank = truth == Truth.INTERIOR ? known.order : known.rank;
      Verdict verdict = reduction.verify();
      if (reduction.isInfeasible() || reduction.blocks()[0] < rank) {
        faults.add(name + (reduction.isInfeasible() ? ": infeasible" : ": a false face"));
      } else if (verdict.proof() == Verdict.Proof.FAILED) {
        faults.add(name + ": " + verdict.detail());
      } else if (reduction.blocks()[0] > rank) {
        missed++;
        if (reduction.isMinimal() && truth != Truth.ROUNDED) {
          faults.add(name + ": falsely minimal");
        }
      } else if (truth != Truth.INTERIOR) {
        solve(name, known.value, reduction.solve(Solver.builtIn()));
      }
    }

    /** An answer that is almost solved is no fault, but it counts as failed if its value is off. */
    private void solve(String name, double value, Recovered recovered) {
      Solution.Status status = recovered.status();
      boolean right = Math.abs(recovered.objective() - value) <= 1e-3 * (1 + Math.abs(value));
      if (status == Solution.Status.FAILED || (status == Solution.Status.ALMOST_SOLVED && !right)) {
        failed.add(name);
      } else if (!right) {
        faults.add(name + ": " + status + " with " + recovered.objective() + " for " + value);
      }
    }
  }
}
