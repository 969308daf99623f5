package frlib4j.internal.problem;

import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.UnionFind;
import frlib4j.internal.linalg.Vectors;
import frlib4j.model.Side;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The constraints whose numbers are all far below what a solver tolerates. On the primal side that
 * is an equation, without the slack of an inequality. On the dual side it is an equation, an
 * inequality, a cone, or a part of an LMI that no entry joins to the rest.
 *
 * <p>Each may be rounding residue or a law in tiny units. So no pass solves for it, merges it with
 * an ordinary one, or uses it in a certificate or a ray, and a problem that has one is neither
 * eliminated nor swapped. A solve leaves it out where it is as small as noise, which some solvers
 * would enforce. Above that it is scaled up, and holds.
 */
public final class Faint {
  /** These raise each faint constraint to ordinary size, and are 1 elsewhere. */
  public final Scaling ownScales;

  private final Sdp sdp;

  /** Finds those below a part of the largest number, or of 1 if that is less. */
  Faint(Sdp sdp, double part) {
    this.sdp = sdp;
    SparseMatrix values = sdp.data.values;
    ownScales = new Scaling(Vectors.filled(values.rows, 1), Vectors.filled(sdp.layout.order, 1));
    double faint = part * Math.min(1, Vectors.maxAbs(values.rowMaxima()));
    if (IntStream.range(0, values.nonzeros()).anyMatch(p -> Math.abs(values.value[p]) < faint)) {
      raise(faint, ownScales.equation, ownScales.index);
    }
  }

  private void raise(double faint, double[] equation, double[] index) {
    Matrices data = sdp.data;
    SparseMatrix values = data.values;
    // The slack of an inequality has the coefficient 1 in any units, so it does not count.
    IntPredicate isSlack = sdp::isSlack;
    double[] rows = data.select(isSlack.negate()).values.rowMaxima();
    for (int k = 0; k < sdp.equations(); k++) {
      double size = Math.max(rows[k], Math.abs(sdp.b[k]));
      equation[k] = rows[k] > 0 && size < faint ? 1 / size : 1;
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
            Math.max(largest[part], Math.abs(values.value[p]) * equation[values.index[p]]);
      }
    }
    for (int i = 0; i < data.order; i++) {
      double size = largest[parts.find(leader[i])];
      index[i] = size > 0 && size < faint ? 1 / Math.sqrt(size) : 1;
    }
    // A slack takes the units of its equation.
    for (int e : Indices.where(data.entries(), isSlack)) {
      index[data.row[e]] /= Math.sqrt(equation[values.index[values.start[e]]]);
    }
  }

  public boolean hasEquation(int equation) {
    return ownScales.equation[equation] > 1;
  }

  /** Whether the dual's constraint at an index is faint. */
  public boolean hasIndex(int index) {
    return ownScales.index[index] > 1;
  }

  public boolean isOn(Side side) {
    return Vectors.maxAbs(side == Side.PRIMAL ? ownScales.equation : ownScales.index) > 1;
  }

  /** The positions of the numbers that their own scale raises by more than a factor. */
  public BitSet numbers(double factor) {
    SparseMatrix values = sdp.data.values;
    BitSet raised = new BitSet();
    if (isOn(Side.PRIMAL) || isOn(Side.DUAL)) {
      Sdp own = ownScales.apply(sdp);
      for (int p = 0; p < values.nonzeros(); p++) {
        raised.set(p, own.data.values.value[p] / values.value[p] > factor);
      }
      for (int k = 0; k < sdp.equations(); k++) {
        raised.set(values.nonzeros() + k, ownScales.equation[k] > factor);
      }
    }
    return raised;
  }

  public boolean isOnEitherSide() {
    return isOn(Side.PRIMAL) || isOn(Side.DUAL);
  }
}
