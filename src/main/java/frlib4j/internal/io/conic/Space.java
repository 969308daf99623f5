package frlib4j.internal.io.conic;

import frlib4j.internal.ipm.Svec;
import frlib4j.internal.linalg.IntList;
import frlib4j.internal.problem.Limits;
import frlib4j.internal.values.Numeric;
import frlib4j.internal.values.Struct;
import frlib4j.internal.values.Text;
import frlib4j.model.Cone;
import frlib4j.model.FrlibException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A growing product of cones. Its coordinates run through them; a PSD cone's by columns. */
public final class Space {
  private final List<Kind> kinds = new ArrayList<>();
  private final IntList sizes = new IntList();
  private final IntList starts = new IntList();
  private int length;

  /** SeDuMi's K, with the given kind for K.f. */
  public static Space of(Cone cone, Kind free) {
    return new Space()
        .add(free, cone.free())
        .add(Kind.NONNEG, cone.nonneg())
        .add(Kind.QUADRATIC, cone.secondOrder())
        .add(Kind.ROTATED, cone.rotated())
        .add(Kind.PSD, cone.blocks());
  }

  /** Appends a cone of each size, or of each order, and returns this. */
  public Space add(Kind kind, int... newSizes) {
    for (int size : newSizes) {
      long end = length + (kind == Kind.PSD ? (long) size * size : dimension(kind, size));
      Limits.require("entries in all cones together", end, Integer.MAX_VALUE - 8);
      if (kind == Kind.ROTATED && size == 1) {
        throw new FrlibException("a rotated cone needs at least 2 members");
      }
      int last = count() - 1;
      if (last >= 0 && kind.isLinear() && kind(last) == kind) {
        sizes.set(last, size(last) + size);
      } else if (size > 0) {
        kinds.add(kind);
        sizes.add(size);
        starts.add(length);
      }
      length = (int) end;
    }
    return this;
  }

  /** Appends a cone of this many scalars, which for a packed triangle is not its order. */
  public Space addScalars(Kind kind, int members) {
    int size = kind == Kind.SVEC ? orderWithin(members) : members;
    if (dimension(kind, size) != members) {
      throw new FrlibException(
          "a vectorised PSD cone has n (n + 1) / 2 members, and not " + members);
    }
    return add(kind, size);
  }

  /** The largest order whose triangle has at most this many entries. */
  private static int orderWithin(int entries) {
    return (int) ((Math.sqrt(8.0 * entries + 1) - 1) / 2);
  }

  public int count() {
    return kinds.size();
  }

  public Kind kind(int cone) {
    return kinds.get(cone);
  }

  public int size(int cone) {
    return sizes.get(cone);
  }

  /** A cone's first coordinate; for {@link #count} the end of the last. */
  public int start(int cone) {
    return cone == count() ? length : starts.get(cone);
  }

  public int length() {
    return length;
  }

  /** The first PSD cone, in a space that has these last; else {@link #count}. */
  public int firstPsd() {
    return kinds.contains(Kind.PSD) ? kinds.indexOf(Kind.PSD) : count();
  }

  public int coneOf(int coordinate) {
    int low = 0;
    for (int high = count() - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (starts.get(middle) <= coordinate) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** The coordinate of entry (i, j) of a PSD cone, which also stands for its mirror image. */
  public int coordinate(int cone, int i, int j) {
    return start(cone) + Math.min(i, j) * size(cone) + Math.max(i, j);
  }

  /** The row of a coordinate within its cone. */
  int row(int cone, int coordinate) {
    if (kind(cone) == Kind.SVEC) {
      int after = start(cone + 1) - 1 - coordinate;
      return size(cone) - 1 - (after - Svec.size(orderWithin(after)));
    }
    return (coordinate - start(cone)) % size(cone);
  }

  /** Its column; a scalar lies on the diagonal. */
  int column(int cone, int coordinate) {
    if (kind(cone) == Kind.SVEC) {
      // The columns that follow are a triangle too.
      return size(cone) - 1 - orderWithin(start(cone + 1) - 1 - coordinate);
    }
    return kind(cone) == Kind.PSD ? (coordinate - start(cone)) / size(cone) : row(cone, coordinate);
  }

  /** Whether a coordinate is its matrix's entry times sqrt(2). */
  boolean isScaled(int coordinate) {
    return kind(coneOf(coordinate)) == Kind.SVEC && weight(coordinate) == 2;
  }

  /** How often a coordinate's entry counts in an inner product: twice off the diagonal. */
  public int weight(int coordinate) {
    int cone = coneOf(coordinate);
    return row(cone, coordinate) == column(cone, coordinate) ? 1 : 2;
  }

  /** The number of a cone's independent coordinates. */
  long dimension(int cone) {
    return dimension(kind(cone), size(cone));
  }

  private static long dimension(Kind kind, int size) {
    return kind.isMatrix() ? size * (size + 1L) / 2 : size;
  }

  /** The dimension of the cones whose kind passes a test. */
  long dimension(Predicate<Kind> test) {
    long sum = 0;
    for (int cone = 0; cone < count(); cone++) {
      sum += test.test(kind(cone)) ? dimension(cone) : 0;
    }
    return sum;
  }

  Space dual() {
    Space dual = new Space();
    for (int cone = 0; cone < count(); cone++) {
      dual.add(kind(cone).dual(), size(cone));
    }
    return dual;
  }

  /**
   * The cones' {@code kinds} in CBF's names, and their {@code sizes}. That of PSD and SVECPSD is
   * the order.
   */
  Struct store() {
    List<String> names = new ArrayList<>();
    for (Kind kind : kinds) {
      names.add(kind.toString());
    }
    return new Struct()
        .put("kinds", new Text(String.join(" ", names)))
        .put("sizes", Numeric.row(sizes.toArray(), 0));
  }

  static Space load(Struct stored) {
    int[] sizes = stored.integers("sizes", Integer.MAX_VALUE, 0);
    String[] names = stored.text("kinds").split(" ", -1);
    Struct.requireFit(names.length == Math.max(1, sizes.length), "the layout's list of cones");
    Space space = new Space();
    for (int k = 0; k < sizes.length; k++) {
      space.add(new Struct().put("kind", names[k]).choice("kind", Kind.values()), sizes[k]);
    }
    return space;
  }
}
