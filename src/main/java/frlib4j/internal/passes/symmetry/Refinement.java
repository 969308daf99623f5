package frlib4j.internal.passes.symmetry;

import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Work;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Sdp;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the coarsest partition of the entries that the data cannot tell apart and that is closed
 * under squaring, after Permenter and Parrilo, Dimension reduction for semidefinite programs via
 * Jordan algebras. It trusts hashes, so its result must be checked.
 */
final class Refinement {
  /** The predicted speed of a sparse round, in nonzeros and entries. */
  private static final double ENTRIES_PER_SECOND = 5e7;

  /** The same for squaring a block. */
  private static final double CUBES_PER_SECOND = 1e10;

  private final Sdp sdp;
  private final Signatures signatures;

  private final Labels entries;
  private final long[] indices;

  Refinement(Sdp sdp, Signatures signatures) {
    this.sdp = sdp;
    this.signatures = signatures;

    Layout layout = sdp.layout;
    // The identity must be in the algebra, and each entry of a second-order cone stays alone.
    indices = new long[layout.order];
    Arrays.setAll(indices, i -> layout.isFree(i) ? 0 : layout.isReducible(i) ? 1 : 2L + i);
    entries =
        new Labels(
            IntStream.range(0, sdp.data.entries())
                .map(e -> sdp.data.isDiagonal(e) ? (int) indices[sdp.data.row[e]] : 0)
                .toArray());
  }

  /**
   * Refines by sparse passes over equations, entries and indices. Most problems end here.
   *
   * @return false as soon as there are more classes of equations than wanted
   */
  boolean colour(int wanted, Deadline deadline) {
    Matrices data = sdp.data;

    int colours = 0;
    while (true) {
      deadline.spend((data.values.nonzeros() + data.entries() + data.order) / ENTRIES_PER_SECOND);
      long[] keys = signatures.exchange(e -> entries.of[e]);
      if (signatures.equations.count > wanted) {
        return false;
      }
      for (int e = 0; e < keys.length; e++) {
        keys[e] +=
            Integer.signum(entries.of[e])
                * Labels.mix(
                    Labels.mix(indices[data.row[e]]) + Labels.mix(indices[data.column[e]]));
      }
      boolean changed = entries.refine(keys);
      int before = colours;
      colours = colourIndices(before);
      if (!changed && colours == before) {
        return true;
      }
    }
  }

  /** The diagonal of the square, with each entry weighted by its other index's colour. */
  private int colourIndices(int before) {
    Matrices data = sdp.data;
    long[] sums = new long[indices.length];
    for (int e = 0; e < data.entries(); e++) {
      long label = (long) Math.abs(entries.of[e]) << 32;
      if (label != 0) {
        sums[data.row[e]] += Labels.mix(label + indices[data.column[e]]);
        sums[data.column[e]] += Labels.mix(label + indices[data.row[e]]);
      }
    }
    LongNumbering colours = new LongNumbering(before);
    Arrays.setAll(indices, i -> colours.numberOf(sums[i] + Labels.mix(-indices[i])));
    return colours.size();
  }

  /**
   * Goes on over all places, with squares of random elements; null once there are too many classes.
   */
  @Nullable Partition close(int wanted, Deadline deadline) {
    Layout layout = sdp.layout;
    int[] place = new int[sdp.data.entries()];
    Arrays.setAll(place, e -> layout.place(sdp.data.row[e], sdp.data.column[e]));
    Labels places = new Labels(new int[layout.places()]);
    for (int e = 0; e < place.length; e++) {
      places.of[place[e]] = entries.of[e];
    }
    for (int i = layout.cone.free(); i < layout.order; i++) {
      places.of[layout.place(i, i)] = entries.count + (int) indices[i];
    }
    long[] keys = new long[places.of.length];
    for (long salt = 1L << 32; ; salt += 1L << 32) {
      for (int i = 0; i < layout.scalars; i++) {
        int value = layout.isReducible(i) ? (int) Labels.odd(places.of[i], salt) : 0;
        keys[i] = dot(new int[] {value}, new int[] {value});
      }
      for (int block = 0; block < layout.blockCount(); block++) {
        square(new Partition(layout, places.of), block, salt, keys, deadline);
      }
      deadline.spend((sdp.data.values.nonzeros() + keys.length) / ENTRIES_PER_SECOND);
      long[] ofEntries = signatures.exchange(e -> places.of[place[e]]);
      if (signatures.equations.count > wanted) {
        return null;
      }
      for (int e = 0; e < place.length; e++) {
        keys[place[e]] += ofEntries[e];
      }
      if (!places.refine(keys)) {
        return new Partition(layout, places.of);
      }
    }
  }

  /** Products of ints wrap around, which keeps them exact and lets the compiler vectorise. */
  private void square(Partition partition, int block, long salt, long[] keys, Deadline deadline) {
    deadline.spend(Math.pow(sdp.layout.size(block), 3) / CUBES_PER_SECOND);
    int[][] element = partition.matrix(sdp.layout.indices(block));
    for (int[] row : element) {
      for (int j = 0; j < row.length; j++) {
        row[j] = (int) Labels.odd(row[j], salt);
      }
    }
    int first = sdp.layout.first(block);
    Work.each(
        element.length,
        Math.pow(element.length, 3) / 16,
        j -> {
          deadline.check();
          int top = sdp.layout.place(first, first + j);
          for (int i = 0; i <= j; i++) {
            keys[top + i] = dot(element[i], element[j]);
          }
        });
  }

  private static int dot(int[] u, int[] v) {
    int sum = 0;
    for (int k = 0; k < u.length; k++) {
      sum += u[k] * v[k];
    }
    return sum;
  }
}
