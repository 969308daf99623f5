package frlib4j.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.Inside;
import frlib4j.Problem;
import frlib4j.generate.Families;
import frlib4j.generate.Graphs;
import frlib4j.generate.Model;
import frlib4j.generate.Ordinary;
import frlib4j.generate.Paper;
import frlib4j.generate.Planted;
import frlib4j.generate.Structured;
import frlib4j.generate.Textbook;
import frlib4j.internal.formats.Formats;
import frlib4j.internal.io.Source;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Triplets;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.passes.chordal.Chordal;
import frlib4j.internal.passes.dualize.Swap;
import frlib4j.internal.passes.equations.Dependent;
import frlib4j.internal.passes.symmetry.BlockForm;
import frlib4j.internal.passes.symmetry.Merge;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.registry.Catalogue;
import frlib4j.internal.store.ReductionCodec;
import frlib4j.internal.values.Numeric;
import frlib4j.internal.values.Struct;
import frlib4j.internal.values.Value;
import frlib4j.internal.workflow.Workflow;
import frlib4j.model.Approximation;
import frlib4j.model.Cone;
import frlib4j.model.Options;
import frlib4j.model.Side;
import frlib4j.model.Verdict;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Changing any one number of a stored certificate, face, map or reduced problem fails the proof.
 */
class TamperTest {
  @TempDir Path folder;

  static Stream<Arguments> reductions() {
    Options dual = Options.of(Side.DUAL, Approximation.DD);
    Options primal = Options.of(Side.PRIMAL, Approximation.DD);
    Problem infeasible =
        Model.dense(
            Cone.of(0, 1, 2),
            new double[][] {{0, 1, 0, 0, 0}, {1, 0, 1, 1, 1}},
            new double[] {0, -1},
            new double[5]);
    return Stream.of(
        Arguments.of(Families.horn(1), primal),
        Arguments.of(Families.cpRank(1), dual),
        Arguments.of(Paper.diagonallyDominant(), dual),
        Arguments.of(Paper.diagonal(), dual.withEliminateEquations(false)),
        Arguments.of(Paper.recovery(), primal),
        Arguments.of(infeasible, primal),
        Arguments.of(Families.horn(1), Options.presolve()),
        Arguments.of(Graphs.cycle(5), Options.presolve()),
        Arguments.of(Textbook.bisection(12, 2, new Random(1)), Options.presolve()),
        Arguments.of(Textbook.bisection(7, 0, new Random(1)), Options.presolve()),
        Arguments.of(Graphs.network(60), Options.presolve().withSolver("builtin")),
        Arguments.of(
            Ordinary.asModelled(
                new Random(1), 16, Ordinary.Outcome.SOLVABLE, Ordinary.Numbers.PLAIN),
            Options.presolve().withSolver("builtin").withDualize(true)),
        Arguments.of(Structured.blocks(2, 0, false).problem(), Options.presolve()),
        Arguments.of(
            new Planted(3, Side.PRIMAL, Planted.Rays.WEIGHTED, true).problem,
            Options.of(Side.PRIMAL, Approximation.SDD)));
  }

  private Struct stored(Problem problem, Options options) {
    problem.reduce(options).write(folder.resolve("r.mat"));
    return Source.read(folder.resolve("r.mat"), Source::variables);
  }

  @ParameterizedTest
  @MethodSource("reductions")
  void everyChangedNumberIsCaught(Problem problem, Options options) {
    Struct variables = stored(problem, options);
    assertNotEquals(Verdict.Proof.FAILED, ReductionCodec.verify(variables).proof());
    Struct reduction = variables.struct("reduction");
    tamper(variables, variables, "A", "b", "c");
    tamper(variables, reduction, "offset", "sign");
    for (Struct transform : reduction.structs("transforms")) {
      switch (transform.text("kind")) {
        case "basis" -> tamper(variables, transform, "basis");
        case "facial", "late_facial" -> {
          for (String list : List.of("steps", "farkas")) {
            for (Struct step : transform.structs(list)) {
              tamper(
                  variables,
                  step,
                  options.side() == Side.PRIMAL ? "y" : "x",
                  "S",
                  "eliminated",
                  "weights");
            }
          }
        }
        case "substitution" -> tamper(variables, transform, "directions", "y0");
        case "eliminate" -> tamper(variables, transform, "directions", "y0", "gone");
        case "chordal" -> tamper(variables, transform, "source", "blocks", "parent");
        case "dependent" -> tamper(variables, transform, "contradictory");
        case "dependent_free" -> tamper(variables, transform, "dropped");
        case "split" -> tamper(variables, transform, "source", "kept", "blocks");
        case "merge" -> tamper(variables, transform, "classes", "equations");
        case "block_form" -> tamper(variables, transform, "classes", "bases");
        case "pack" -> tamper(variables, transform, "source");
        default -> assertEquals(1, transform.fields.size(), "a record that is not tampered with");
      }
    }
  }

  /** Changes each nonzero, and the first entry whatever it is. */
  private static void tamper(Struct variables, Struct owner, String... fields) {
    for (String field : fields) {
      Numeric good = owner.numeric(field);
      double largest = Vectors.maxAbs(good.toArray());
      for (int k = field.matches("[Abc]|offset|contradictory") ? -1 : 0;
          k < good.entries.size();
          k++) {
        Triplets changed = good.entries.transposed(good.rows).transposed(good.columns);
        changed.add(
            k < 0 ? 0 : good.entries.row(k),
            k < 0 ? 0 : good.entries.column(k),
            field.matches("eliminated|gone|parent|dropped|source|kept|blocks|classes|equations")
                    || k < 0
                ? 1
                : largest / 64);
        owner.put(field, new Numeric(good.rows, good.columns, changed, good.sparse));
        assertEquals(
            Verdict.Proof.FAILED, ReductionCodec.verify(variables).proof(), field + " entry " + k);
      }
      owner.put(field, good);
    }
  }

  @Test
  void aFailureNamesItsStep() {
    Struct variables = stored(Families.staircase(5), Options.of(Side.DUAL, Approximation.D));
    List<Value> steps = variables.struct("reduction").structs("transforms").get(0).cell("steps");
    Struct second = (Struct) steps.get(1);
    second.put("x", ((Struct) steps.get(2)).get("x"));
    assertTrue(ReductionCodec.verify(variables).detail().startsWith("step 2: "));
  }

  /** The weights only witness that no kind is missing, so a small change of them is no fault. */
  @Test
  void aLostKindOfBlockIsCaught() {
    Presolved reduced = Workflow.presolve(Inside.sdp(Graphs.cycle(5)), Options.presolve());
    BlockForm form = reduced.last(BlockForm.class);
    Presolved before = reduced.upTo(reduced.transforms.indexOf(form));
    Struct lossy =
        form.store()
            .put("bases", Numeric.of(form.bases.selectColumns(new int[] {0, 1})))
            .put("blocks", Numeric.row(new int[] {1, 1}, 0))
            .put("weights", Arrays.copyOf(form.weights, 2));
    assertEquals(
        "the transform 'block_form': a kind of block is missing",
        Catalogue.verify(before.then(BlockForm.load(lossy, before))).detail());
  }

  /** The block is large enough that only one row of each orbit is looked at. */
  @Test
  void classesThatAreNotClosedAreCaughtInALargeBlock() {
    int n = 61;
    Presolved reduced = Workflow.presolve(Inside.sdp(Graphs.cycle(n)), Options.presolve());
    Merge merge = reduced.last(Merge.class);
    Presolved before = reduced.upTo(reduced.transforms.indexOf(merge));
    int far = merge.partition.label(0, 3);
    int[] joined =
        Arrays.stream(merge.partition.labels)
            .map(label -> label == far ? merge.partition.label(0, 2) : label)
            .toArray();
    int[] oneEntry = merge.partition.labels.clone();
    oneEntry[merge.before.layout.place(n - 9, n - 2)] = far;
    for (int[] labels : List.of(joined, oneEntry)) {
      Merge wrong = Merge.load(merge.store().put("classes", Numeric.row(labels, 0)), before);
      assertEquals(
          "the transform 'merge': its classes are not closed under squaring",
          Catalogue.verify(before.then(wrong)).detail());
    }
  }

  /** Each record is built again on loading, so only a changed result tests these checkers. */
  @Test
  void aSwapOrADecompositionWithAnyOtherNumberIsCaught() {
    Options options = Options.presolve().withSolver("builtin").withDualize(true);
    Problem modelled =
        Ordinary.asModelled(new Random(1), 16, Ordinary.Outcome.SOLVABLE, Ordinary.Numbers.PLAIN);
    for (Transform transform :
        List.of(
            Workflow.presolve(Inside.sdp(modelled), options).last(Swap.class),
            Workflow.presolve(Inside.sdp(Graphs.network(60)), options).last(Chordal.class))) {
      Presolved alone = Presolved.of(transform.before, Side.PRIMAL, "").then(transform);
      SparseMatrix values = transform.after.data.values;
      for (double[] numbers : List.of(transform.after.b, values.value)) {
        for (int p = 0; p < (numbers == values.value ? values.nonzeros() : numbers.length); p++) {
          double good = numbers[p];
          numbers[p] += 0.5;
          assertEquals(Verdict.Proof.FAILED, Catalogue.verify(alone).proof(), transform.kind + p);
          numbers[p] = good;
        }
      }
      assertEquals(Verdict.Proof.EXACT, Catalogue.verify(alone).proof());
    }
  }

  @Test
  void aLostEquationIsCaught() {
    for (Side side : Side.values()) {
      Sdp sdp =
          Formats.read(
                  Path.of(side == Side.PRIMAL ? "examples/horn.mat" : "examples/cprank.mat"), "")
              .sdp;
      Presolved reduced = Workflow.presolve(sdp, Options.of(side, Approximation.DD));
      Presolved lossy =
          reduced.then(
              Dependent.of(reduced.problem, Indices.range(reduced.problem.equations() - 1)));
      assertEquals(
          "the transform 'dependent': an equation is missing", Catalogue.verify(lossy).detail());
    }
  }

  @Test
  void definitenessIsNotGrantedToASingularMatrix() {
    int[] both = {0, 1};
    assertTrue(
        Definiteness.holds(
            both, Map.of(Form.key(0, 0), 1e-20, Form.key(0, 1), 0.999, Form.key(1, 1), 1e20)));
    assertFalse(
        Definiteness.holds(
            both, Map.of(Form.key(0, 0), 9.0, Form.key(0, 1), 3.0, Form.key(1, 1), 1.0)));
    assertFalse(Definiteness.holds(both, Map.of(Form.key(0, 0), 1.0)));
  }

  @Test
  void rationalsAreTheDoublesExactly() {
    assertFalse(Rational.of(0.1).plus(Rational.of(0.2)).plus(Rational.of(-0.1 - 0.2)).isZero());
    assertTrue(Rational.of(3).inverse().times(Rational.of(-6)).plus(Rational.of(2)).isZero());
    Random random = new Random(1);
    for (int k = 0; k < 10_000; k++) {
      double u =
          Math.scalb((double) (random.nextLong() >> random.nextInt(64)), random.nextInt(80) - 40);
      double v =
          Math.scalb((double) (random.nextLong() >> random.nextInt(64)), random.nextInt(80) - 40);
      assertTrue(
          Rational.of(u)
              .plus(Rational.of(v))
              .negated()
              .plus(new Binary(u).plus(new Binary(v)))
              .isZero());
      assertTrue(
          Rational.of(u)
              .times(Rational.of(v))
              .negated()
              .plus(new Binary(u).times(new Binary(v)))
              .isZero());
    }
    for (double value : new double[] {0.1, -1e300, Double.MIN_VALUE, 0x1p40}) {
      assertEquals(value, Rational.of(value).toDouble());
    }
  }
}
