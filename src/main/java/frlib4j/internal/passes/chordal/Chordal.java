package frlib4j.internal.passes.chordal;

import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Triplets;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.presolve.Canvas;
import frlib4j.internal.presolve.Point;
import frlib4j.internal.presolve.Postsolved;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.SeparableTransform;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Limits;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.MatricesBuilder;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.values.Numeric;
import frlib4j.internal.values.Struct;
import frlib4j.model.Side;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * Sparse blocks replaced by their cliques: the conversion of Fukuda, Kojima, Murota and Nakata.
 *
 * <p>The data reads X only on a chordal pattern. By the theorem of Grone, Johnson, Sa and
 * Wolkowicz, such entries have a PSD completion just where each clique's are PSD. So each clique
 * becomes a block, and a new equation ties each entry that it shares with its parent. Each entry of
 * the data goes to the first clique that holds it. To the dual, the slack is the sum of the blocks'
 * slacks.
 */
public final class Chordal extends SeparableTransform {
  public static final String KIND = "chordal";

  /** For each index afterwards, the one before. */
  public final int[] source;

  /** For each block afterwards, the earlier one that it is tied to; or -1. */
  public final int[] parent;

  private final Cliques cliques;

  private Chordal(Sdp before, Sdp after, Cliques cliques) {
    super(KIND, before, after);
    this.cliques = cliques;
    source =
        Indices.concat(
            Indices.range(before.layout.scalars),
            Indices.concat(cliques.members.toArray(new int[0][])));
    parent = cliques.parents.toArray();
  }

  /** For cliques that cover all blocks. */
  static Chordal of(Sdp sdp, Cliques cliques) {
    Layout old = sdp.layout;
    Layout layout =
        old.with(
            old.cone.free(),
            old.cone.nonneg(),
            cliques.members.stream().mapToInt(clique -> clique.length).toArray());
    double ties = cliques.ties(old.order);
    Limits.require("equations", (long) ties + sdp.equations(), Limits.INDICES);
    int m = sdp.equations();
    int cost = m + (int) ties;
    int[] homes = cliques.homes(old.order);
    IntBinaryOperator indexIn =
        (k, i) -> {
          int at = k < 0 ? -1 : Arrays.binarySearch(cliques.members.get(k), i);
          Struct.requireFit(at >= 0, "source");
          return layout.first(k) + at;
        };
    MatricesBuilder data = new MatricesBuilder(layout.order, cost + 1);
    SparseMatrix values = sdp.data.values;
    for (int e = 0; e < values.columns; e++) {
      int i = sdp.data.row[e];
      int j = sdp.data.column[e];
      int k = Math.max(homes[i], homes[j]);
      int row = i < old.scalars ? i : indexIn.applyAsInt(k, i);
      int column = i < old.scalars ? j : indexIn.applyAsInt(k, j);
      for (int p = values.start[e]; p < values.start[e + 1]; p++) {
        data.add(values.index[p] < m ? values.index[p] : cost, row, column, values.value[p]);
      }
    }
    for (int k = 0, tie = m; k < cliques.members.size(); k++) {
      int up = cliques.parents.get(k);
      int[] shared = cliques.separator(k, homes);
      for (int b = 0; b < shared.length; b++) {
        for (int a = 0; a <= b; a++, tie++) {
          data.add(tie, indexIn.applyAsInt(k, shared[a]), indexIn.applyAsInt(k, shared[b]), 1);
          data.add(tie, indexIn.applyAsInt(up, shared[a]), indexIn.applyAsInt(up, shared[b]), -1);
        }
      }
    }
    return new Chordal(sdp, new Sdp(layout, data.build(), Arrays.copyOf(sdp.b, cost)), cliques);
  }

  public static Chordal load(Struct stored, Presolved sofar) {
    Layout old = sofar.problem.layout;
    int[] source = stored.integers("source", old.order, -1);
    int[] blocks = stored.integers("blocks", old.order, 0);
    int[] parent = stored.integers("parent", blocks.length, -1);
    Struct.requireFit(
        parent.length == blocks.length
            && old.scalars + Arrays.stream(blocks).asLongStream().sum() == source.length,
        "blocks");
    Cliques cliques = new Cliques();
    for (int k = 0, from = old.scalars; k < blocks.length; from += blocks[k++]) {
      int[] members = Arrays.copyOfRange(source, from, from + blocks[k]);
      Struct.requireFit(parent[k] < k && isPartOfBlock(members, old), "source");
      cliques.add(members, parent[k]);
    }
    Chordal loaded = of(sofar.problem, cliques);
    Struct.requireFit(Arrays.equals(loaded.source, source), "source");
    return loaded;
  }

  private static boolean isPartOfBlock(int[] members, Layout layout) {
    return members.length > 0
        && members[0] >= layout.scalars
        && IntStream.range(1, members.length).allMatch(at -> members[at - 1] < members[at])
        && layout.block(members[0]) == layout.block(members[members.length - 1]);
  }

  /**
   * {@code source}: for each index the earlier one, which may stand in several blocks; {@code
   * blocks}: the new orders; {@code parent}: for each block an earlier one, or 0. An entry of the
   * data goes to the first block that holds it. The new equations follow the others: block by block
   * and by columns, each entry that a block shares with its parent, less the parent's.
   */
  @Override
  public Struct store() {
    return new Struct()
        .put("source", Numeric.row(source, 1))
        .put("blocks", Numeric.row(after.layout.cone.blocks(), 0))
        .put("parent", Numeric.row(parent, 1));
  }

  @Override
  public Postsolved undo(Postsolved solution, double tolerance) {
    double needed = Limits.bytesOfSolution(before);
    if (solution.x.isAbsent() || Limits.fitsHeap(needed)) {
      return super.undo(solution, tolerance);
    }
    return super.undo(solution.with(Side.PRIMAL, Point.ABSENT), tolerance)
        .with(
            Side.PRIMAL,
            Point.absent(
                String.format(
                    Locale.ROOT,
                    "the dense X needs a Java heap of about %.0f MB",
                    Math.ceil(needed / (1 << 20)))));
  }

  @Override
  protected double[] undoX(double[] x) {
    return new Completion(before.layout, after.layout, cliques, x).run();
  }

  @Override
  protected double[] undoY(double[] y) {
    return Arrays.copyOf(y, before.equations());
  }

  @Override
  public String describe() {
    int[] counts = new int[before.layout.blockCount()];
    cliques.members.forEach(clique -> counts[before.layout.block(clique[0])]++);
    int[] decomposed = Arrays.stream(counts).filter(count -> count > 1).toArray();
    return "decomposed "
        + decomposed.length
        + (decomposed.length == 1 ? " block" : " blocks")
        + " into "
        + Arrays.stream(decomposed).sum()
        + " cliques";
  }

  /** The indices are sorted by their cliques, so that these show as squares along the diagonal. */
  @Override
  public void draw(Canvas canvas) {
    int order = before.layout.order;
    int[] homes = cliques.homes(order);
    int[] shown = Indices.sortBy(Indices.where(order, i -> homes[i] >= 0), homes, parent.length);
    int[] position = Indices.positions(shown, order);
    Triplets members = new Triplets();
    for (int k = 0; k < parent.length; k++) {
      for (int i : cliques.members.get(k)) {
        members.add(position[i], k, 1);
      }
    }
    SparseMatrix incidence = members.toMatrix(shown.length, parent.length);
    Matrices pattern = before.data.moved(shown.length, position);
    canvas.patterns(
        describe() + ". The cliques are grey, and the data's entries blue",
        incidence.times(incidence.transpose(), 0),
        pattern.with(Vectors.filled(pattern.entries(), 1)).toSparse());
  }
}
