package frlib4j.internal.passes.chordal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frlib4j.Inside;
import frlib4j.Problem;
import frlib4j.generate.Graphs;
import frlib4j.generate.Model;
import frlib4j.generate.Oracle;
import frlib4j.internal.cost.CliquePrices;
import frlib4j.internal.cost.Profile;
import frlib4j.internal.io.Source;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.registry.Catalogue;
import frlib4j.model.Cone;
import frlib4j.model.Options;
import frlib4j.model.Side;
import frlib4j.model.Verdict;
import frlib4j.testing.Passes;
import frlib4j.testing.Run;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Cliques, their merging, and the completion of X. */
class ChordalPassTest {
  private static final Options BUILT_IN = Passes.PRIMAL.withPasses("chordal").withSolver("builtin");

  @TempDir Path folder;

  private static Chordal find(Problem problem, String solver) {
    return (Chordal)
        Passes.find(new ChordalPass(), problem, Passes.context(BUILT_IN.withSolver(solver)));
  }

  /** On a path every edge can be cut, so X has rank one and each clique is singular. */
  @Test
  void aPathIsCutEverywhere() {
    int n = 60;
    Model model = new Model(Cone.of(0, 0, n));
    for (int v = 0; v < n; v++) {
      model.add(model.equation(1), 0, v, v, 1).add(-1, 0, v, (v + 1) % n, v + 1 < n ? 0.01 : 0);
    }
    Problem path = model.problem();
    Presolved presolved = Passes.run(path, BUILT_IN, new ChordalPass());
    assertEquals(List.of("chordal"), Passes.kinds(presolved));
    assertEquals(Verdict.Proof.EXACT, Catalogue.verify(presolved).proof());
    Passes.assertSolves(path, presolved, -0.02 * (n - 1));
  }

  @Test
  void aDenseBlockStays() {
    assertNull(find(Graphs.cycle(60), "builtin"));
  }

  /** SDPT3 pays the fourth power of each small block's order, so it gets less merging. */
  @Test
  void sdpt3GetsSmallCliques() {
    Problem network = Graphs.network(1500);
    assertTrue(find(network, "sdpt3").parent.length > 2 * find(network, "sedumi").parent.length);
  }

  /** SeDuMi pays dearly for each block, and CSDP for each equation. */
  @Test
  void theMergingFollowsTheSolver() {
    Problem network = Graphs.network(600);
    int blocks = find(network, "builtin").parent.length;
    assertTrue(find(network, "sedumi").parent.length < blocks / 2);
    assertTrue(
        find(network, "csdp").after.equations() < find(network, "builtin").after.equations());
  }

  /** The blocks are those of a matrix of low rank, each with an error of its own. */
  @ParameterizedTest
  @CsvSource({
    "0, 0, 1",
    "1, 0, 1",
    "1, 1e-9, 1",
    "1, 1e-5, 1",
    "3, 1e-7, 1",
    "3, 1e-7, 1e4",
    "80, 1e-7, 1"
  })
  void theCompletionIsAsAccurateAsTheBlocks(int rank, double noise, double spread) {
    int n = 80;
    Random random = new Random(rank);
    Chordal chordal = find(Graphs.network(n), "builtin");
    double[][] v = new double[n][];
    Arrays.setAll(
        v,
        i ->
            Vectors.scaled(
                Math.pow(spread, -random.nextDouble()), random.doubles(rank, -1, 1).toArray()));
    Layout parts = chordal.after.layout;
    double[] blocks = new double[parts.cone.variables()];
    for (int j = 0; j < parts.order; j++) {
      for (int i = parts.top(j); i <= j; i++) {
        double entry =
            Oracle.dot(v[chordal.source[i]], v[chordal.source[j]]) + noise * random.nextGaussian();
        blocks[parts.position(i, j)] = entry;
        blocks[parts.position(j, i)] = entry;
      }
    }
    double[] x = chordal.undoX(blocks);
    assertTrue(Oracle.isPsd(x.clone(), n, 50 * noise + 1e-12));
    assertArrayEquals(
        Arrays.copyOf(chordal.after.residual(parts.toMatrix(blocks)), n),
        chordal.before.residual(chordal.before.layout.toMatrix(x)));
  }

  @ParameterizedTest
  @EnumSource
  void everyOrderingGivesATreeThatTheCheckerAccepts(Ordering ordering) {
    for (int seed = 0; seed < 20; seed++) {
      Sdp sdp = Inside.sdp(scattered(new Random(seed)));
      Aggregate graph = Aggregate.ofSparseBlocks(sdp).get(0);
      CliqueTree tree = new CliqueTree(graph, ordering.of(graph, Deadline.NEVER), Deadline.NEVER);
      Chordal chordal = Chordal.of(sdp, Merging.of(tree, new CliquePrices(Profile.BUILTIN, 0, 0)));
      assertEquals(
          Verdict.Proof.EXACT,
          Catalogue.verify(Presolved.of(sdp, Side.PRIMAL, "").then(chordal)).proof());
    }
  }

  /** A graph that is mostly not connected. */
  private static Problem scattered(Random random) {
    Model model = new Model(Cone.of(0, 0, 40));
    for (int edges = 20 + random.nextInt(80); edges > 0; edges--) {
      model.add(model.equation(1), 0, random.nextInt(40), random.nextInt(40), 1);
    }
    return model.problem();
  }

  @Test
  void minimumFillTakesTheLeastFillEachTime() {
    for (int seed = 0; seed < 10; seed++) {
      Aggregate graph = Aggregate.ofSparseBlocks(Inside.sdp(scattered(new Random(seed)))).get(0);
      Map<Integer, Set<Integer>> left = new HashMap<>();
      for (int v = 0; v < graph.order; v++) {
        left.put(v, new HashSet<>(Arrays.stream(graph.neighbours[v]).boxed().toList()));
      }
      for (int v : Ordering.MINIMUM_FILL.of(graph, Deadline.NEVER)) {
        assertEquals(
            left.keySet().stream().mapToLong(u -> fill(left, u)).min().orElseThrow(),
            fill(left, v));
        Set<Integer> clique = left.remove(v);
        for (int u : clique) {
          left.get(u).addAll(clique);
          left.get(u).removeAll(List.of(u, v));
        }
      }
    }
  }

  private static long fill(Map<Integer, Set<Integer>> graph, int v) {
    return graph.get(v).stream()
        .mapToLong(
            a -> graph.get(v).stream().filter(b -> a < b && !graph.get(a).contains(b)).count())
        .sum();
  }

  @Test
  void whereTheDenseXDoesNotFitYAndTheValueComeBack() {
    Problem network = Graphs.network(1500);
    network.write(folder.resolve("p.mat"));
    Run run =
        Run.java(
                "-Xmx80m",
                "solve",
                folder.resolve("p.mat"),
                "-o",
                folder.resolve("s.mat"),
                "--json")
            .expect(0);
    assertEquals("solved false", run.member("result") + " " + run.member("ok"));
    assertTrue(
        run.member("reason").startsWith("the dense X needs a Java heap"), run.member("reason"));
    double[] y = Source.read(folder.resolve("s.mat"), Source::variables).anyNumeric("y").toArray();
    assertEquals(Oracle.dot(network.b(), y), run.json().get("objective").getAsDouble(), 1e-3);
    assertEquals(0, run.json().getAsJsonArray("dimacs").get(3).getAsDouble(), 1e-6);
  }
}
