package frlib4j.internal.passes.facial;

import frlib4j.internal.face.Chain;
import frlib4j.internal.face.ChainCodec;
import frlib4j.internal.face.Face;
import frlib4j.internal.face.Stop;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.passes.facial.recovery.LineSearch;
import frlib4j.internal.passes.facial.step.ConditionTwo;
import frlib4j.internal.passes.facial.step.Subproblem;
import frlib4j.internal.presolve.Lifted;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.values.Struct;
import frlib4j.model.Side;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One side restricted to a face: the paper's reduced problems, in its sections 6.2 and 6.3.
 *
 * <p>On the primal side X = U W U', so each matrix becomes U'AU. On the dual side the slack is
 * written in the face's dual basis, where it must vanish at each entry with a row that is gone.
 * Each such entry becomes a free variable, after the original ones.
 */
public final class Facial extends Transform {
  public static final String KIND = "facial";

  /**
   * Who chooses the other side's cross part, which lies between kept rows and rows that are gone.
   */
  public enum Cross {
    /** The solver, as the free variables of the dual's equations. */
    SOLVED,
    /** Recovery, where Condition 2 lets it. */
    RECOVERED,
    /** Recovery, and the dual's equations for it are left out, because the others imply them. */
    IMPLIED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public final Side side;
  public final Chain chain;
  public final Cross cross;
  public final Face face;

  /** For each index afterwards, its entry on the face. They differ only for a new free variable. */
  public final int[] row;

  public final int[] column;

  private final double cancellation;

  private Facial(
      Subproblem last,
      Chain chain,
      Cross cross,
      double cancellation,
      Sdp after,
      int[] row,
      int[] column) {
    super(KIND, last.sdp, after);
    this.cancellation = cancellation;
    side = last.side;
    face = last.face;
    this.chain = chain;
    this.cross = cross;
    this.row = row;
    this.column = column;
  }

  /** The transform along a chain. */
  public static Facial of(Sdp before, Side side, Chain chain, Cross cross) {
    return of(
        chain.certificates.isEmpty()
            ? Subproblem.whole(before, side)
            : Subproblem.on(before, side, chain.lastFace(before.layout)),
        chain,
        cross);
  }

  /** The same, from the problem on the chain's last face. */
  static Facial of(Subproblem last, Chain chain, Cross cross) {
    return of(last, chain, cross, last.cancellation());
  }

  /** The same, where sums below the given part of their terms are zero. */
  public static Facial of(Sdp before, Side side, Chain chain, Cross cross, double cancellation) {
    return of(
        chain.certificates.isEmpty()
            ? Subproblem.whole(before, side)
            : Subproblem.on(before, side, chain.lastFace(before.layout), cancellation),
        chain,
        cross,
        cancellation);
  }

  private static Facial of(Subproblem last, Chain chain, Cross cross, double cancellation) {
    Layout layout = last.sdp.layout;
    if (chain.certificates.isEmpty()) {
      int[] all = Indices.range(layout.order);
      return new Facial(last, chain, cross, cancellation, last.sdp, all, all);
    }
    Matrices data = last.data;
    Face face = last.face;
    int[] stepOf = chain.stepOfIndex(layout);
    int[] equations =
        Indices.where(
            last.isPrimal() ? 0 : data.entries(),
            e -> {
              int first = stepOf[data.row[e]];
              int second = stepOf[data.column[e]];
              return Math.max(first, second) >= 0 && (cross != Cross.IMPLIED || first == second);
            });
    int[] free = Indices.range(layout.cone.free());
    int[] conic = Indices.where(layout.order, i -> face.keeps(i) && !layout.isFree(i));
    int[] row = Indices.concat(Indices.concat(free, Indices.gather(data.row, equations)), conic);
    int[] column =
        Indices.concat(Indices.concat(free, Indices.gather(data.column, equations)), conic);
    int[] target = Indices.positions(Indices.concat(free, conic), layout.order);
    for (int i : conic) {
      target[i] += equations.length;
    }
    int[] rows = Indices.gather(target, data.row);
    int[] columns = Indices.gather(target, data.column);
    for (int e = 0; e < rows.length; e++) {
      rows[e] = Math.min(rows[e], columns[e]);
    }
    for (int k = 0; k < equations.length; k++) {
      rows[equations[k]] = free.length + k;
      columns[equations[k]] = free.length + k;
    }
    Sdp after =
        new Sdp(
            layout.with(free.length + equations.length, face.nonneg(), face.blocks()),
            data.moved(row.length, rows, columns),
            last.sdp.b);
    return new Facial(last, chain, cross, cancellation, after, row, column);
  }

  /** The reduction's facial transform; without one, a transform with no step. */
  public static Facial in(Presolved presolved) {
    Facial found = presolved.last(Facial.class);
    return found != null
        ? found
        : of(presolved.original, presolved.side, Chain.empty(Stop.SKIPPED), Cross.RECOVERED);
  }

  public static Facial load(Struct stored, Presolved sofar) {
    return of(
        sofar.problem,
        sofar.side,
        ChainCodec.decode(stored, sofar.problem, sofar.side),
        stored.choice("cross", Cross.values()),
        stored.number("cancellation"));
  }

  @Override
  public Struct store() {
    return ChainCodec.encode(chain, before.layout, side)
        .put("cross", cross.toString())
        .put("cancellation", cancellation);
  }

  public int iterations() {
    return chain.certificates.size();
  }

  /**
   * Whether the other side comes back whatever the solution: Condition 2, in a form that uses it.
   */
  public boolean isRecoveryGuaranteed(Deadline deadline) {
    return (cross != Cross.SOLVED || !reduces())
        && ConditionTwo.holds(before, side, chain, deadline);
  }

  /** After a primal reduction x lies on the face; after a dual one, in the face's dual cone. */
  @Override
  public double[] undoX(double[] x) {
    Matrices given = after.layout.toMatrix(x);
    double[] values = given.valuesAt(given);
    for (int e = 0; e < values.length; e++) {
      // A free variable that stands for an entry off the diagonal is shared by both triangles.
      values[e] /= row[given.row[e]] == column[given.row[e]] ? 1 : 2;
    }
    Matrices halved = given.with(values);
    Matrices onFace =
        halved.moved(
            before.layout.order,
            Indices.gather(row, halved.row),
            Indices.gather(column, halved.column));
    return before.layout.toVector(
        side == Side.PRIMAL ? face.expand(onFace) : onFace.congruence(face.dualBasis, 0));
  }

  @Override
  public double[] undoY(double[] y) {
    return y;
  }

  @Override
  public Lifted undo(Side of, Lifted point, double tolerance) {
    if (!reduces()) {
      return point;
    }
    Lifted linear = super.undo(of, point, tolerance);
    return of == side || linear.isLost()
        ? linear
        : new LineSearch(before, side, chain, cross != Cross.SOLVED, tolerance)
            .recover(linear.value);
  }

  @Override
  public String describe() {
    return "restricted the "
        + side
        + " to a face in "
        + iterations()
        + (iterations() == 1 ? " step" : " steps");
  }

  @Override
  public boolean reduces() {
    return iterations() > 0;
  }

  @Override
  public boolean provesInfeasible() {
    return chain.farkas != null;
  }

  @Override
  public Tolerance accuracy() {
    return face.tolerance;
  }

  @Override
  public int vacancy() {
    Layout layout = before.layout;
    int[] orders = face.blocks();
    int count = 0;
    for (int i = 0; i < layout.order && face.keeps(i); i++) {
      count += face.isOpen(i) && (i < layout.scalars || orders[layout.block(i)] == 1) ? 1 : 0;
    }
    return reduces() ? count : -1;
  }

  /**
   * Back to before the first rounded step, or else by an eighth of the chain, and at least a step.
   */
  @Override
  public @Nullable Transform weaker() {
    int steps = Math.min(chain.sureSteps(), iterations() - 1 - iterations() / 8);
    return reduces() || provesInfeasible()
        ? of(
            before,
            side,
            reduces() ? chain.upTo(steps, Stop.UNCLEAR) : Chain.empty(Stop.UNCLEAR),
            cross)
        : null;
  }

  @Override
  public @Nullable Transform recordOn(Sdp sdp) {
    return reduces() ? null : of(sdp, side, chain, cross);
  }
}
