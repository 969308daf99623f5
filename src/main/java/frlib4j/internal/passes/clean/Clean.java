package frlib4j.internal.passes.clean;

import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.SeparableTransform;
import frlib4j.internal.problem.Accuracy;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.values.Numeric;
import frlib4j.internal.values.Struct;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** A problem with its noise set to zero. Its solutions stand for the original's as they are. */
public final class Clean extends SeparableTransform {
  public static final String KIND = "clean";

  /** The format version that brought today's conditions for noise. */
  public static final int RULES = 3;

  /** The format version whose conditions for noise it meets. Version 2 knew no gap and no units. */
  public final int rules;

  private final int[] entries;
  private final int[] rhs;

  private Clean(Sdp before, Sdp after, int[] entries, int[] rhs, int rules) {
    super(KIND, before, after);
    this.entries = entries;
    this.rhs = rhs;
    this.rules = rules;
  }

  /** Zeroes the listed positions, which are counted as {@link Accuracy#noise} does. */
  static Clean of(Sdp sdp, int[] positions) {
    int nonzeros = sdp.data.values.nonzeros();
    return of(
        sdp,
        Arrays.stream(positions).filter(p -> p < nonzeros).toArray(),
        Arrays.stream(positions).filter(p -> p >= nonzeros).map(p -> p - nonzeros).toArray(),
        RULES);
  }

  /** Zeroes the listed positions of {@code data.values}, and of b. */
  private static Clean of(Sdp sdp, int[] entries, int[] rhs, int rules) {
    BitSet dropped = new BitSet();
    Arrays.stream(entries).forEach(dropped::set);
    Arrays.stream(rhs).forEach(k -> dropped.set(sdp.data.values.nonzeros() + k));
    return new Clean(sdp, sdp.without(dropped::get), entries, rhs, rules);
  }

  public static Clean load(Struct stored, Presolved sofar) {
    Sdp sdp = sofar.problem;
    return of(
        sdp,
        stored.subset("entries", sdp.data.values.nonzeros()),
        stored.subset("rhs", sdp.equations()),
        stored.has("rules") ? stored.integer("rules", RULES) : RULES - 1);
  }

  /**
   * The {@code entries} of A and c that become zero, counted by column and row of the upper
   * triangles and then by equation; the {@code rhs} that do; and {@code rules}, the format version
   * whose conditions for noise they meet. Version 2 has {@code scales} in its place, which are
   * ignored.
   */
  @Override
  public Struct store() {
    return new Struct()
        .put("entries", Numeric.row(entries, 1))
        .put("rhs", Numeric.row(rhs, 1))
        .put("rules", rules);
  }

  /** How many numbers were read as zero; the two triangles of a block count once. */
  private int count() {
    return entries.length + rhs.length;
  }

  @Override
  protected double[] undoX(double[] x) {
    return x;
  }

  @Override
  protected double[] undoY(double[] y) {
    return y;
  }

  @Override
  public boolean reduces() {
    return false;
  }

  @Override
  public String describe() {
    return "read "
        + count()
        + (count() == 1 ? " entry" : " entries")
        + " of rounding noise as zero";
  }

  @Override
  public boolean rounds() {
    return true;
  }

  @Override
  public List<String> remarks() {
    return Collections.singletonList("noise: " + describe());
  }
}
