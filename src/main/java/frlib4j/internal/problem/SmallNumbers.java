package frlib4j.internal.problem;

import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.UnionFind;
import frlib4j.internal.linalg.Vectors;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Sorts out the small numbers of a problem for {@link Accuracy}, by the rules of docs/accuracy.md.
 * A number's position is that in the data's values, and for b it is counted on after these.
 */
final class SmallNumbers {
  /** The binary digits by which a fit may miss a number that it makes ordinary. */
  private static final int ORDINARY = 10;

  /** Scales that rise by more binary digits from one index to the next come from no units. */
  private static final int STEEPEST = 20;

  /** These raise each faint equation, and each faint part of the cone, to ordinary size. */
  final Scaling ownScales;

  /** What may be rounding error beside the ordinary numbers of its equation. */
  final BitSet tiny;

  /** All that is tiny, where nothing speaks against reading it as zero; else nothing. */
  final BitSet noise;

  /** Whether other units make the tiny numbers ordinary. */
  final boolean inOtherUnits;

  private final Sdp sdp;

  SmallNumbers(Sdp sdp) {
    this.sdp = sdp;
    ownScales = ownScales(sdp);
    tiny = small(Tolerance.TINY);
    inOtherUnits = !tiny.isEmpty() && isInOtherUnits();
    noise = !inOtherUnits && isNoise() ? tiny : new BitSet();
  }

  /** The numbers below a part of their equation's largest; for b, at the likely size of x. */
  static BitSet below(Matrices data, double[] b, double part) {
    SparseMatrix values = data.values;
    double[] rows = values.rowMaxima();
    BitSet below = new BitSet();
    for (int p = 0; p < values.nonzeros(); p++) {
      if (Math.abs(values.value[p]) < part * rows[values.index[p]]) {
        below.set(p);
      }
    }
    double unit = Accuracy.scale(Accuracy.unit(b, rows));
    double largest = Accuracy.scale(Vectors.maxAbs(b));
    for (int k = 0; k < b.length; k++) {
      if (b[k] != 0 && Math.abs(b[k]) < part * (rows[k] > 0 ? unit * rows[k] : largest)) {
        below.set(values.nonzeros() + k);
      }
    }
    return below;
  }

  /** The same, without what is ordinary in itself, as beside a big M, or in a faint constraint. */
  private BitSet small(double part) {
    BitSet small = below(sdp.data, sdp.b, part);
    Matrices data = sdp.data;
    SparseMatrix values = data.values;
    for (int p = small.nextSetBit(0), e = 0; p >= 0; p = small.nextSetBit(p + 1)) {
      while (e < data.entries() && p >= values.start[e + 1]) {
        e++;
      }
      boolean inB = e == data.entries();
      int k = inB ? p - values.nonzeros() : values.index[p];
      small.set(
          p,
          Math.abs(inB ? sdp.b[k] : values.value[p]) < Tolerance.LARGEST_NOISE
              && ownScales.equation[k] == 1
              && (inB || ownScales.index[data.row[e]] == 1));
    }
    return small;
  }

  private boolean isNoise() {
    // Rounding leaves a cluster at the last digit, with a gap above it. A series has no gap.
    if (tiny.isEmpty()
        || small(Tolerance.NOISE).isEmpty()
        || !small(Tolerance.GAP).equals(small(Tolerance.CLUSTER))) {
      return false;
    }
    // Scaling makes no noise: in the scales that fit the other numbers, it must still be small.
    Sdp scaled = Scaling.of(sdp.data, sdp.b, sdp.layout.leaders(), p -> !tiny.get(p)).apply(sdp);
    BitSet stillSmall = below(scaled.data, scaled.b, Tolerance.LARGEST_NOISE);
    return tiny.stream().allMatch(stillSmall::get);
  }

  /**
   * Whether gently rising scales make all of A and b ordinary, as the powers of a large unit do for
   * a polynomial. The fit leaves c out unless it has a tiny number, as an objective is often chosen
   * in the units at hand.
   */
  private boolean isInOtherUnits() {
    SparseMatrix values = sdp.data.values;
    IntPredicate inC = p -> p < values.nonzeros() && values.index[p] == sdp.equations();
    boolean withC = tiny.stream().anyMatch(inC);
    ExponentFit fit =
        new ExponentFit(sdp.data, sdp.b, sdp.layout.leaders(), p -> withC || !inC.test(p));
    double[] scales =
        IntStream.range(0, sdp.layout.order).mapToDouble(fit::ofIndex).sorted().toArray();
    // A b that is tiny as a whole fits any uniform scales, which show no units.
    double unit = Accuracy.unit(sdp.b, values.rowMaxima());
    return (unit == 0 || Accuracy.scale(unit) == unit)
        && fit.worstMiss() <= ORDINARY
        && IntStream.range(1, scales.length).allMatch(k -> scales[k] - scales[k - 1] <= STEEPEST);
  }

  /** The numbers of the faint constraints that are no larger than a cluster of noise. */
  BitSet residue() {
    Matrices data = sdp.data;
    SparseMatrix values = data.values;
    BitSet residue = new BitSet();
    for (int e = 0; e < data.entries(); e++) {
      double own = ownScales.index[data.row[e]] * ownScales.index[data.column[e]];
      for (int p = values.start[e]; p < values.start[e + 1]; p++) {
        residue.set(p, Tolerance.CLUSTER * own * ownScales.equation[values.index[p]] > 1);
      }
    }
    for (int k = 0; k < sdp.equations(); k++) {
      residue.set(values.nonzeros() + k, Tolerance.CLUSTER * ownScales.equation[k] > 1);
    }
    return residue;
  }

  /** A constraint is faint where all its numbers are far below what a solver tolerates. */
  private static Scaling ownScales(Sdp sdp) {
    Matrices data = sdp.data;
    SparseMatrix values = data.values;
    double faint = Tolerance.FAINT * Math.min(1, Vectors.maxAbs(values.rowMaxima()));
    Scaling own = new Scaling(Vectors.filled(data.count(), 1), Vectors.filled(data.order, 1));
    if (IntStream.range(0, values.nonzeros()).allMatch(p -> Math.abs(values.value[p]) >= faint)) {
      return own;
    }
    // The slack of an inequality has the coefficient 1 in any units, so it does not count.
    IntPredicate isSlack =
        e ->
            data.row[e] < sdp.layout.scalars
                && sdp.layout.isReducible(data.row[e])
                && values.count(e) == 1;
    double[] rows = data.select(isSlack.negate()).values.rowMaxima();
    for (int k = 0; k < sdp.equations(); k++) {
      double size = Math.max(rows[k], Math.abs(sdp.b[k]));
      own.equation[k] = rows[k] > 0 && size < faint ? 1 / size : 1;
    }
    // The dual's constraints are the connected parts of its slack.
    int[] leader = sdp.layout.leaders();
    UnionFind parts = new UnionFind(data.order);
    for (int e = 0; e < data.entries(); e++) {
      parts.join(leader[data.row[e]], data.column[e]);
    }
    double[] largest = new double[data.order];
    for (int e = 0; e < data.entries(); e++) {
      int part = parts.find(data.column[e]);
      for (int p = values.start[e]; p < values.start[e + 1]; p++) {
        largest[part] =
            Math.max(largest[part], Math.abs(values.value[p]) * own.equation[values.index[p]]);
      }
    }
    for (int i = 0; i < data.order; i++) {
      double size = largest[parts.find(leader[i])];
      own.index[i] = size > 0 && size < faint ? 1 / Math.sqrt(size) : 1;
    }
    // A slack takes the units of its equation.
    for (int e : Indices.where(data.entries(), isSlack)) {
      own.index[data.row[e]] /= Math.sqrt(own.equation[values.index[values.start[e]]]);
    }
    return own;
  }
}
