package frlib4j.internal.report;

import frlib4j.internal.face.Face;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Sdp;
import java.util.Arrays;
import java.util.BitSet;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;

/** Draws each PSD block's pattern of nonzeros as an SVG, with the changed rows marked. */
final class Patterns {
  private final Layout layout;
  private final Face face;
  private final int cells;
  private final BitSet[] filled;

  /** For each kept index, whether another row is tied to it. */
  private final boolean[] leads;

  /** Large blocks are drawn on a grid of at most this many cells a side. */
  Patterns(Sdp sdp, Face face, int cells) {
    layout = sdp.layout;
    this.face = face;
    this.cells = cells;
    filled = new BitSet[layout.blockCount()];
    Arrays.setAll(filled, block -> new BitSet());
    Matrices data = sdp.data;
    for (int e = 0; e < data.entries(); e++) {
      int block = layout.block(data.row[e]);
      if (block >= 0) {
        filled[block].set(cell(data.row[e]) * cells + cell(data.column[e]));
        filled[block].set(cell(data.column[e]) * cells + cell(data.row[e]));
      }
    }
    leads = new boolean[layout.order];
    SparseMatrix weights = face.asStep().weights;
    for (int p = 0; p < weights.nonzeros(); p++) {
      leads[weights.index[p]] = true;
    }
  }

  private int side(int block) {
    return Math.min(cells, layout.size(block));
  }

  private int cell(int index) {
    int block = layout.block(index);
    return (int) ((long) (index - layout.first(block)) * side(block) / layout.size(block));
  }

  boolean isDropped(int index) {
    return face.rows.count(index) == 0;
  }

  /** Whether a row shares a column of U with another. */
  boolean isMerged(int index) {
    return leads[index] || (!face.keeps(index) && !isDropped(index));
  }

  /** A block's rows that pass the test, counted from 1, as ranges. */
  String rows(int block, IntPredicate test) {
    StringJoiner ranges = new StringJoiner(", ");
    runs(
        layout.size(block),
        i -> test.test(layout.first(block) + i),
        (from, to) -> ranges.add(to - from == 1 ? "" + to : (from + 1) + "\u2013" + to));
    return ranges.toString();
  }

  private static void runs(int length, IntPredicate test, BiConsumer<Integer, Integer> run) {
    int from = 0;
    for (int i = 0; i <= length; i++) {
      if (i == length || !test.test(i)) {
        if (i > from) {
          run.accept(from, i);
        }
        from = i + 1;
      }
    }
  }

  /** The pattern fills a unit square; the marks run across it, and are solid in its margins. */
  String svg(int block) {
    int side = side(block);
    StringBuilder path = new StringBuilder();
    for (int i = 0; i < side; i++) {
      int row = i;
      runs(
          side,
          j -> filled[block].get(row * cells + j),
          (from, to) ->
              path.append("M" + from + " " + row + "h" + (to - from) + "v1H" + from + "z"));
    }
    return "<svg viewBox=\"-.08 -.08 1.09 1.09\" role=\"img\" aria-label=\"pattern of block "
        + (block + 1)
        + "\">"
        + "<rect class=\"paper\" width=\"1\" height=\"1\"/><path class=\"entry\" transform=\"scale("
        + 1.0 / side
        + ")\" d=\""
        + path
        + "\"/>"
        + marks(block, "merged", this::isMerged)
        + marks(block, "dropped", this::isDropped)
        + "</svg>";
  }

  private String marks(int block, String kind, IntPredicate test) {
    int order = layout.size(block);
    double margin = Math.round(order * 7.0) / 100.0;
    double width = Math.round(order * 5.0) / 100.0;
    StringBuilder across = new StringBuilder();
    StringBuilder edge = new StringBuilder();
    runs(
        order,
        i -> test.test(layout.first(block) + i),
        (from, to) -> {
          across.append(
              "M0 " + from + "H" + order + "V" + to + "H0zM" + from + " 0H" + to + "V" + order + "H"
                  + from + "z");
          edge.append(
              "M-" + margin + " " + from + "h" + width + "V" + to + "h-" + width + "zM" + from
                  + " -" + margin + "H" + to + "v" + width + "H" + from + "z");
        });
    return across.length() == 0
        ? ""
        : "<g class=\""
            + kind
            + "\" transform=\"scale("
            + 1.0 / order
            + ")\"><path opacity=\".3\" d=\""
            + across
            + "\"/><path d=\""
            + edge
            + "\"/></g>";
  }
}
