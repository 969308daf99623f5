package frlib4j.internal.passes.symmetry;

import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.UnionFind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * Block-diagonalises an algebra of symmetric matrices from random elements, after Murota, Kanno,
 * Kojima and Kojima, and Maehara and Murota.
 *
 * <p>The eigenspaces of a generic element belong to primitive idempotents. Any other element maps
 * each into the others of its {@link SimplePart}, and into no more. That holds with probability 1,
 * but for rounding, so the result must be checked.
 */
final class Irreducibles {
  /** A weaker coupling of two eigenspaces is their eigenvectors' error. */
  static final double COUPLING = 1e-7;

  /** Each further element adds a unit, and no algebra met in practice has this many. */
  private static final int MOST_ELEMENTS = 12;

  private Irreducibles() {}

  /**
   * The simple parts; none where the first element has proved not to be generic.
   *
   * @param elements gives further random elements, block by block and of size about 1
   */
  static List<SimplePart> of(Eigenbasis first, Supplier<double[][][]> elements) {
    List<double[][][]> rotated = new ArrayList<>();
    UnionFind linked = new UnionFind(first.spaces.size());
    List<SimplePart> parts = new ArrayList<>();
    // The parts are whole once an element adds neither a link nor a unit.
    for (int before = -1, found = 0; found != before && rotated.size() < MOST_ELEMENTS; ) {
      double[][][] element = elements.get().clone();
      Arrays.setAll(element, block -> first.rotated(block, element[block]));
      rotated.add(element);
      link(first, element, linked);
      parts.clear();
      for (int[] spaces : linked.split(Indices.range(first.spaces.size()))) {
        if (!SimplePart.areAlike(first, spaces)) {
          return new ArrayList<>();
        }
        parts.add(new SimplePart(first, spaces, rotated));
      }
      before = rotated.size() == 1 ? -1 : found;
      found = parts.stream().mapToInt(part -> part.units() - 1).sum() + first.spaces.size();
    }
    return parts;
  }

  private static void link(Eigenbasis first, double[][][] element, UnionFind linked) {
    for (int block = 0; block < element.length; block++) {
      int[] space = first.spaceOf[block];
      for (int p = 0; p < space.length; p++) {
        for (int q = 0; q < p; q++) {
          if (Math.abs(element[block][p][q]) > COUPLING) {
            linked.join(space[p], space[q]);
          }
        }
      }
    }
  }
}
