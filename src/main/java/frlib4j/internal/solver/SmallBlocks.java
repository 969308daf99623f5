package frlib4j.internal.solver;

import frlib4j.internal.cost.CostModel;
import frlib4j.internal.cost.Profile;
import frlib4j.internal.cost.Workload;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Hermitian;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.MatricesBuilder;
import frlib4j.internal.problem.Sdp;
import frlib4j.model.Cone;
import frlib4j.model.Side;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A problem whose real and Hermitian blocks of order 2 are rotated cones: [u w; w' v] is PSD just
 * where 2 u v >= 2 |w|^2 with u, v >= 0. Solvers take hundreds of such cones at the price of a few
 * blocks. The equations stay, and so does y.
 *
 * <p>It is made only on the way to a solver. A reduced problem that is handed out keeps its blocks,
 * as not every solver takes a rotated cone.
 */
public final class SmallBlocks {
  private static final double ROOT_TWO = Math.sqrt(2);

  /** For each member of a cone, its entries in the block: a row, a column and a sign for each. */
  private static final int[][] REAL = {{0, 0, 1}, {1, 1, 1}, {0, 1, 1}};

  private static final int[][] COMPLEX = {
    {0, 0, 1, 2, 2, 1}, {1, 1, 1, 3, 3, 1}, {0, 1, 1, 2, 3, 1}, {0, 3, 1, 1, 2, -1}
  };

  public final Sdp problem;

  private final Layout before;
  private final Layout after;
  private final boolean[] small;

  /** For each block, its first index afterwards. */
  private final int[] first;

  private SmallBlocks(Sdp sdp, boolean[] small) {
    this.small = small;
    before = sdp.layout;
    Cone cone = before.cone;
    int[] changed = Indices.where(small.length, k -> small[k]);
    int[] kept = Indices.without(small.length, changed);
    int[] sizes = Arrays.stream(changed).map(k -> members(k).length).toArray();
    after =
        new Layout(
            new Cone(
                cone.free(),
                cone.nonneg(),
                cone.secondOrder(),
                Indices.concat(cone.rotated(), sizes),
                Indices.gather(cone.blocks(), kept)));
    first = new int[small.length];
    int next = before.scalars;
    for (int k : Indices.concat(changed, kept)) {
      first[k] = next;
      next += small[k] ? members(k).length : before.size(k);
    }
    problem = convert(sdp);
  }

  /** Null where there is no such block, or the solver gains nothing. */
  public static @Nullable SmallBlocks wherePaying(Sdp sdp, Profile solver) {
    int[] orders = sdp.layout.cone.blocks();
    if (!solver.takesCones() || Arrays.stream(orders).noneMatch(n -> n == 2 || n == 4)) {
      return null;
    }
    boolean[] small = Hermitian.blocks(sdp);
    for (int k = 0; k < small.length; k++) {
      small[k] = orders[k] == (small[k] ? 4 : 2);
    }
    SmallBlocks found = new SmallBlocks(sdp, small);
    return CostModel.savesTime(Workload.of(sdp, solver), Workload.of(found.problem, solver))
        ? found
        : null;
  }

  private int[][] members(int block) {
    return before.size(block) == 2 ? REAL : COMPLEX;
  }

  private Sdp convert(Sdp sdp) {
    MatricesBuilder data = new MatricesBuilder(after.order, sdp.data.count());
    for (int e = 0; e < sdp.data.entries(); e++) {
      int block = before.block(sdp.data.row[e]);
      int i = sdp.data.row[e] - (block < 0 ? 0 : before.first(block));
      int j = sdp.data.column[e] - (block < 0 ? 0 : before.first(block));
      double factor = 1;
      if (block >= 0 && small[block]) {
        int[] member = memberAt(block, i, j);
        factor = member[1] * (i == j ? 1 : ROOT_TWO);
        i = member[0];
        j = i;
      }
      int shift = block < 0 ? 0 : first[block];
      for (int p = sdp.data.values.start[e]; p < sdp.data.values.start[e + 1]; p++) {
        data.add(sdp.data.values.index[p], i + shift, j + shift, factor * sdp.data.values.value[p]);
      }
    }
    Sdp cones = new Sdp(after, data.build(), sdp.b);
    return sdp.literal ? cones.takenLiterally() : cones;
  }

  /** The member that holds an entry, and its sign there. */
  private int[] memberAt(int block, int i, int j) {
    int[][] members = members(block);
    for (int t = 0; t < members.length; t++) {
      for (int p = 0; p < members[t].length; p += 3) {
        if (members[t][p] == i && members[t][p + 1] == j) {
          return new int[] {t, members[t][p + 2]};
        }
      }
    }
    throw new IllegalStateException("a Hermitian block has an imaginary diagonal");
  }

  /**
   * What a solver says of {@link #problem}, for the one with blocks. A ray maps as a point does.
   */
  public Claim undo(Claim claim) {
    double[] x = claim.hasPointOf(problem, Side.PRIMAL) ? undo(claim.x) : new double[0];
    return new Claim(x, claim.y, claim.status, claim.iterations);
  }

  private double[] undo(double[] given) {
    double[] x = Arrays.copyOf(Arrays.copyOf(given, before.scalars), before.cone.variables());
    for (int block = 0; block < small.length; block++) {
      int n = before.size(block);
      int at = before.position(before.first(block), before.first(block));
      if (!small[block]) {
        System.arraycopy(given, after.position(first[block], first[block]), x, at, n * n);
        continue;
      }
      int[][] members = members(block);
      for (int t = 0; t < members.length; t++) {
        for (int p = 0; p < members[t].length; p += 3) {
          int i = members[t][p];
          int j = members[t][p + 1];
          x[at + i * n + j] = members[t][p + 2] * given[first[block] + t] / (i == j ? 1 : ROOT_TWO);
          x[at + j * n + i] = x[at + i * n + j];
        }
      }
    }
    return x;
  }
}
