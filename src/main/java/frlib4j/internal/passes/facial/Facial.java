package frlib4j.internal.passes.facial;

import frlib4j.internal.face.Certificate;
import frlib4j.internal.face.Chain;
import frlib4j.internal.face.ChainCodec;
import frlib4j.internal.face.Face;
import frlib4j.internal.face.Restriction;
import frlib4j.internal.face.Stop;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.names.PassList;
import frlib4j.internal.passes.facial.recovery.LineSearch;
import frlib4j.internal.passes.facial.step.ConditionTwo;
import frlib4j.internal.passes.facial.step.Subproblem;
import frlib4j.internal.presolve.FaceTransform;
import frlib4j.internal.presolve.Point;
import frlib4j.internal.presolve.Postsolved;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Recovery;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Ray;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.values.Struct;
import frlib4j.model.Side;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One side restricted to a face: the paper's reduced problems, in its sections 6.2 and 6.3.
 *
 * <p>On the primal side X = U W U', so each matrix becomes U'AU. On the dual side the slack is
 * written in the face's dual basis, where it must vanish at each entry with a row that is gone.
 * Each such entry becomes a free variable, after the original ones.
 */
public final class Facial extends FaceTransform {
  public static final String KIND = PassList.DEFAULT;
  public static final String LATE = "late_facial";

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
      Restriction found,
      boolean late,
      Cross cross,
      double cancellation,
      Sdp after,
      int[] row,
      int[] column) {
    super(late ? LATE : KIND, found, late, after);
    this.cancellation = cancellation;
    side = found.side;
    face = found.face;
    chain = found.chain;
    this.cross = cross;
    this.row = row;
    this.column = column;
  }

  /** The transform along a chain. */
  public static Facial of(Sdp before, Side side, Chain chain, Cross cross) {
    Face last = chain.lastFace(before.layout);
    return of(before, side, chain, cross, before.accuracy().cancellation(last.tolerance));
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
    Restriction found = new Restriction(last.sdp, last.side, chain, last.face);
    if (chain.certificates.isEmpty()) {
      int[] all = Indices.range(layout.order);
      return new Facial(found, false, cross, cancellation, last.sdp, all, all);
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
    return new Facial(found, false, cross, cancellation, after, row, column);
  }

  public static Facial load(Struct stored, Presolved sofar) {
    return of(
        sofar.problem,
        sofar.reducedSide(),
        ChainCodec.decode(stored, sofar.problem, sofar.reducedSide()),
        stored.choice("cross", Cross.values()),
        stored.number("cancellation"));
  }

  public static Facial loadLate(Struct stored, Presolved sofar) {
    Facial facial = load(stored, sofar);
    Struct.requireFit(facial.chain.farkas == null, "farkas");
    return facial.asLate(true);
  }

  Facial asLate(boolean isLate) {
    return new Facial(restriction, isLate, cross, cancellation, after, row, column);
  }

  /**
   * The chain, as {@link ChainCodec} has it; {@code cross}, who chooses the other side's cross
   * part; and {@code cancellation}, the part of its terms below which a sum is zero. The kind
   * {@code late_facial} has no Farkas certificate, and is no part of the reported face.
   */
  @Override
  public Struct store() {
    return ChainCodec.encode(chain, before.layout, side)
        .put("cross", cross.toString())
        .put("cancellation", cancellation);
  }

  public int iterations() {
    return chain.certificates.size();
  }

  /** The other side comes back whatever the solution under Condition 2, in a form that uses it. */
  @Override
  public Recovery recovery(Deadline deadline) {
    if (!ConditionTwo.holds(before, side, chain, deadline)) {
      return Recovery.DEPENDS_ON_SOLUTION;
    }
    return cross == Cross.SOLVED && reduces() ? Recovery.IN_ANOTHER_FORM : Recovery.GUARANTEED;
  }

  @Override
  public boolean helpsSolvers() {
    return reduces() && !restriction.onlyJoins();
  }

  /** After a primal reduction x lies on the face; after a dual one, in the face's dual cone. */
  @Override
  public double[] undoX(double[] x) {
    Matrices onFace = inDualBasis(x);
    return before.layout.toVector(
        side == Side.PRIMAL ? face.expand(onFace) : onFace.congruence(face.dualBasis, 0));
  }

  /** An x of the problem afterwards, on the original indices but still in the face's basis. */
  Matrices inDualBasis(double[] x) {
    Matrices given = after.layout.toMatrix(x);
    double[] values = given.valuesAt(given);
    for (int e = 0; e < values.length; e++) {
      // A free variable that stands for an entry off the diagonal is shared by both triangles.
      values[e] /= row[given.row[e]] == column[given.row[e]] ? 1 : 2;
    }
    Matrices halved = given.with(values);
    return halved.moved(
        before.layout.order,
        Indices.gather(row, halved.row),
        Indices.gather(column, halved.column));
  }

  @Override
  public double[] undoY(double[] y) {
    return y;
  }

  /**
   * The other side's vector lies only in the dual cone of the face, and needs the line search. So
   * does a ray that shows this side infeasible, for which that search may have no end: the side is
   * then weakly infeasible.
   */
  @Override
  public Postsolved undo(Postsolved solution, double tolerance) {
    if (!reduces()) {
      return solution;
    }
    Postsolved linear = super.undo(solution, tolerance);
    Point other = linear.point(side.other());
    if (other.isAbsent() || other.isLost()) {
      return linear;
    }
    Sdp target = solution.infeasibleSide() == side ? before.rays(side) : before;
    Point back = lineSearch(target, chain, other, tolerance);
    // An earlier face needs the point after this line search, and has no use for one before it.
    return linear.with(
        side.other(),
        !late ? back : back.isLost() ? Point.absent(back.reason) : Point.of(back.value));
  }

  private Point lineSearch(Sdp target, Chain steps, Point from, double tolerance) {
    LineSearch.CrossPart part =
        cross == Cross.SOLVED ? LineSearch.CrossPart.FIXED : LineSearch.CrossPart.FREE;
    Point found = new LineSearch(target, side, steps, part, tolerance).recover(from.value);
    return new Point(found.value, from.start, found.reason);
  }

  @Override
  public @Nullable Side infeasibleSide() {
    return chain.farkas == null ? null : side;
  }

  /** The Farkas certificate, carried back through the steps before it. */
  @Override
  public Point ray(double tolerance, Deadline deadline) {
    Certificate farkas = chain.farkas;
    if (farkas == null) {
      return Point.ABSENT;
    }
    Point ray = Point.of(new Ray(before, side, farkas.asRay(before, side)).normalised());
    return chain.farkasFace == 0
        ? ray
        : lineSearch(before.rays(side), chain.upTo(chain.farkasFace, chain.stop), ray, tolerance);
  }

  @Override
  public List<String> remarks() {
    return chain.farkas == null
        ? Collections.emptyList()
        : Collections.singletonList(
            "proof: the chain of certificates, and a Farkas certificate after "
                + chain.farkasFace
                + (chain.farkasFace == 1 ? " step" : " steps"));
  }

  @Override
  public String pass() {
    return KIND;
  }

  @Override
  public String describe() {
    return late
        ? "restricted what the other passes left to a face"
        : "restricted the "
            + side
            + " to a face in "
            + iterations()
            + (iterations() == 1 ? " step" : " steps");
  }

  /** Whole numbers give weights such as 1/3, which round. Long fractions get no such excuse. */
  @Override
  public boolean rounds() {
    return before.accuracy().isWhole
        && !chain.certificates.stream().allMatch(found -> found.step.weights.isShort());
  }

  /** A late face is a bonus, and goes as a whole. */
  @Override
  public @Nullable Facial shortened(Stop why) {
    if (late || !reduces()) {
      return reduces() || chain.farkas != null ? withdrawn(before, why) : null;
    }
    int steps = iterations() - 1;
    if (why == Stop.DENSITY) {
      // It is the wide searches whose bases fill the data.
      while (steps > 0 && chain.certificates.get(steps).isLinear()) {
        steps--;
      }
    } else {
      // A long chain goes back by an eighth, so that it is soon sure or gone.
      steps = Math.min(chain.sureSteps(), steps - iterations() / 8);
    }
    return of(before, side, chain.upTo(steps, why), cross);
  }

  @Override
  public Facial withdrawn(Sdp kept, Stop why) {
    Chain none = reduces() || chain.farkas != null ? Chain.empty(why) : chain;
    return of(kept, side, none, cross).asLate(late);
  }
}
