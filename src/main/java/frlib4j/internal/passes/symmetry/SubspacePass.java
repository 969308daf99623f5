package frlib4j.internal.passes.symmetry;

import frlib4j.internal.cost.CostModel;
import frlib4j.internal.cost.Workload;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Rows;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.presolve.Context;
import frlib4j.internal.presolve.Pass;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.problem.Hermitian;
import frlib4j.internal.problem.Sdp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a symmetry in any basis: data in a small subspace, or that commutes with a group. The
 * new basis is dense and rounded, so this follows the exact reductions, and must pay clearly.
 */
public final class SubspacePass implements Pass {
  /** Where all blocks are smaller, they are not what a solver spends its time on. */
  private static final int LEAST_ORDER = 5;

  /** The closure of most problems is whole after a round or two. */
  private static final int LIKELY_ROUNDS = 2;

  private static final int ROUNDS = 8;

  /** The predicted speed of a round, apart from its products. */
  private static final double INDICES_PER_SECOND = 5e4;

  /** An algebra that leaves more than this part of the cubes cannot repay its dense basis. */
  private static final double MOST_LEFT = 0.6;

  /** What an element may lie outside an algebra by rounding; and by less than clearly. */
  private static final double INSIDE = 1e-10;

  private static final double NEAR = 1e-5;

  /** In a dense basis, a smaller number would be lost beside the largest of its equation. */
  private static final double SMALLEST = 1e-9;

  /** The most that the nonzeros may grow where only the Hermitian form is regained. */
  private static final double RESTORED = 1.1;

  // The predicted work, in cubes of the blocks' orders.
  private static final double FOR_EIGENVALUES = 2;
  private static final double FOR_EIGENVECTORS = 6;
  private static final double FOR_A_ROUND = 14;

  @Override
  public @Nullable Transform find(Presolved sofar, Context context) {
    Sdp sdp = sofar.problem;
    if (sofar.provesEitherSideInfeasible()
        || sdp.literal
        || Arrays.stream(sdp.layout.cone.blocks()).noneMatch(order -> order >= LEAST_ORDER)
        || Arrays.stream(sdp.layout.cone.blocks()).anyMatch(order -> order == 0)
        || sdp.accuracy().faint.isOnEitherSide()) {
      return null;
    }
    Search search = new Search(sofar, context);
    try {
      return search.run();
    } catch (Deadline.Overspent costly) {
      context.note(
          search.inSight
              ? "There may be a symmetry in another basis, but finding it would take about as long"
                  + " as solving."
              : "");
    } catch (Deadline.Expired expired) {
      context.note("The search for a symmetry stopped at the time limit.");
    }
    return null;
  }

  /** The search in one problem. */
  private static final class Search {
    private final Sdp sdp;
    private final Context context;
    private final boolean wasComplex;

    /** For each block, whether it is the real form of a Hermitian one, but for rounding. */
    private final boolean[] hermitian;

    /** Whether an algebra has been seen that is worth the work. */
    boolean inSight;

    Search(Presolved sofar, Context context) {
      sdp = sofar.problem;
      this.context = context;
      wasComplex = Hermitian.dimension(sofar.cleaned()) < sofar.cleaned().layout.places();
      hermitian = new boolean[sdp.layout.blockCount()];
    }

    @Nullable Transform run() {
      double seconds = Closure.cubes(sdp.layout.cone.blocks()) / Closure.PRODUCTS_PER_SECOND;
      Deadline deadline = MergePass.allowing(CostModel.Share.REFORMULATION, sdp, context);
      deadline.spend(FOR_EIGENVALUES * seconds);
      Closure closure = new Closure(sdp, new Random(0), deadline);
      // The cheap test. Eigenvalues show what repeats. What only splits shows in the eigenvectors,
      // which only small blocks can afford on speculation.
      boolean small =
          FOR_EIGENVECTORS * seconds <= context.costs.allowance(sdp, CostModel.Share.GLANCE);
      double[][][] element = closure.combination();
      double[][][] other = closure.combination();
      for (int block = 0; block < element.length; block++) {
        hermitian[block] = isComplex(element[block]) && isComplex(other[block]);
      }
      Eigenbasis first = Eigenbasis.of(element, small);
      boolean promising = repeats(first) || (small && splits(first, other));
      if (!(promising || hasLostItsForm())
          || sdp.accuracy().hasBelow(SMALLEST)
          || sdp.balance().isInUnits()) {
        return null;
      }
      deadline = MergePass.allowing(CostModel.Share.PROMISING, sdp, context);
      Transform found = promising ? close(closure, element, first, deadline) : null;
      return found != null || !hasLostItsForm() ? found : reduced(closure, wholeBlocks(), deadline);
    }

    /** Grows the algebra of a first element until it is closed. */
    private @Nullable Transform close(
        Closure closure, double[][][] element, Eigenbasis known, Deadline deadline) {
      double seconds =
          (FOR_EIGENVECTORS + FOR_A_ROUND) * closure.cubes / Closure.PRODUCTS_PER_SECOND;
      // A closure that still grows after a few rounds spreads along a chain of blocks, and mostly
      // over all of them.
      Deadline speculation = MergePass.allowing(CostModel.Share.SEARCH, sdp, context);
      double least = Double.POSITIVE_INFINITY;
      for (int round = 0; round < ROUNDS; round++) {
        boolean likely = round < LIKELY_ROUNDS || least < NEAR;
        (likely ? deadline : speculation).spend(seconds + sdp.layout.order / INDICES_PER_SECOND);
        context.progress.activity("searching for a subspace");
        Eigenbasis first =
            round == 0 && known.vectors[0].length > 0
                ? known
                : Eigenbasis.of(round == 0 ? element : closure.combination(), true);
        Algebra algebra = algebra(Irreducibles.of(first, closure::combination));
        // The closure only grows, so one that is too large already stays so.
        if (algebra != null && !isSmaller(algebra)) {
          return null;
        }
        double miss = algebra == null ? Double.POSITIVE_INFINITY : closure.missOf(algebra);
        if (algebra != null && miss <= INSIDE) {
          inSight = true;
          return reduced(closure, algebra, deadline);
        }
        least = Math.min(least, miss);
        // A slight miss is mostly the error of eigenvectors whose eigenvalues happened to be close.
        if (miss >= NEAR) {
          closure.grow(first, algebra == null);
        }
      }
      context.note(least < NEAR ? "The data has a symmetry only nearly, so it was not used." : "");
      return null;
    }

    /** Whether a matrix is [R, -S; S, R], with an S that is not zero. */
    private static boolean isComplex(double[][] block) {
      int half = block.length / 2;
      double imaginary = 0;
      double miss = block.length % 2;
      for (int i = 0; i < half; i++) {
        for (int j = 0; j < half; j++) {
          imaginary = Math.max(imaginary, Math.abs(block[half + i][j]));
          miss = Math.max(miss, Math.abs(block[i][j] - block[half + i][half + j]));
          miss = Math.max(miss, Math.abs(block[half + i][j] + block[i][half + j]));
        }
      }
      return miss <= INSIDE && imaginary > NEAR;
    }

    /** Whether a face or a block form has rounded the two halves of a user's block apart. */
    private boolean hasLostItsForm() {
      return wasComplex && !Arrays.equals(hermitian, Hermitian.blocks(sdp));
    }

    private List<SimplePart.Copy> whole(int block) {
      double[][] identity = Rows.of(CommonOps_DDRM.identity(sdp.layout.size(block)));
      return Collections.singletonList(new SimplePart.Copy(block, identity));
    }

    private int field(int block) {
      return hermitian[block] ? 2 : 1;
    }

    private Algebra wholeBlocks() {
      return Algebra.of(
          sdp.layout,
          IntStream.range(0, hermitian.length).mapToObj(this::whole).collect(Collectors.toList()),
          IntStream.range(0, hermitian.length).map(this::field).toArray());
    }

    /** Whether so few eigenvalues differ that one copy of each kind would be much less. */
    private boolean repeats(Eigenbasis element) {
      int[] orders = new int[hermitian.length];
      for (Map<Integer, int[]> space : element.spaces) {
        int block = space.keySet().iterator().next();
        orders[block] += field(block);
      }
      return Closure.cubes(orders) < MOST_LEFT * Closure.cubes(sdp.layout.cone.blocks());
    }

    /** Whether another element takes an eigenvector of some block to only a part of the others. */
    private boolean splits(Eigenbasis element, double[][][] other) {
      int[] reached = new int[other.length];
      for (int block = 0; block < other.length; block++) {
        double[][] vectors = element.vectors[block];
        int n = vectors.length;
        double[] image = new double[n];
        Rows.addCombination(image, n, vectors[n / 2], other[block], n);
        for (double[] vector : vectors) {
          reached[block] += Math.abs(Vectors.dot(vector, image)) > INSIDE ? 1 : 0;
        }
      }
      return Closure.cubes(reached) < MOST_LEFT * Closure.cubes(sdp.layout.cone.blocks());
    }

    /** Null where the parts are not those of a *-algebra. */
    private @Nullable Algebra algebra(List<SimplePart> parts) {
      List<List<SimplePart.Copy>> copies = new ArrayList<>();
      int[] fields = new int[parts.size()];
      int total = 0;
      for (SimplePart part : parts) {
        List<SimplePart.Copy> own = part.copies();
        SimplePart.Copy copy = own.get(0);
        int field = copy.rows.length / part.rank();
        if ((field != 1 && field != 2 && field != 4)
            || own.stream().anyMatch(other -> other.rows.length != copy.rows.length)) {
          return null;
        }
        // A block that stays whole keeps its basis, and with that its sparsity.
        int n = sdp.layout.size(copy.block);
        if (own.size() == 1 && copy.rows.length == n && field == field(copy.block)) {
          own = whole(copy.block);
        }
        fields[copies.size()] = field;
        copies.add(own);
        total += own.size() * copy.rows.length;
      }
      return total == sdp.layout.order - sdp.layout.scalars
          ? Algebra.of(sdp.layout, copies, fields)
          : null;
    }

    private boolean isSmaller(Algebra algebra) {
      // In complex arithmetic a block is half the work of its real form.
      double before = 0;
      for (int block = 0; block < hermitian.length; block++) {
        before += Math.pow(sdp.layout.size(block), 3) / field(block);
      }
      double after = 0;
      for (int part = 0; part < algebra.orders.length; part++) {
        after += Math.pow(algebra.orders[part], 3) / (algebra.fields[part] > 1 ? 2 : 1);
      }
      return after < MOST_LEFT * before;
    }

    private @Nullable Transform reduced(Closure closure, Algebra algebra, Deadline deadline) {
      Sdp compressed = Compression.of(sdp, algebra, deadline);
      // Where all data is zero, X may be so too, and the dual would have no interior.
      int[] used =
          Arrays.stream(compressed.data.row)
              .map(compressed.layout::block)
              .filter(part -> part >= 0)
              .distinct()
              .toArray();
      if (used.length < algebra.orders.length) {
        return used.length == 0 ? null : reduced(closure, algebra.select(used), deadline);
      }
      int[] kept = Compression.independent(sdp, compressed, deadline);
      if (kept == null) {
        context.note("A symmetry was found, but the rank of the equations under it is unclear.");
        return null;
      }
      Subspace found = new Subspace(sdp, closure.span, algebra, compressed, kept);
      Workload before = context.costs.of(sdp);
      Workload after = context.costs.of(found.after);
      // The prices do not count what complex arithmetic saves.
      boolean restores = hasLostItsForm() && found.after.nonzeros() <= RESTORED * sdp.nonzeros();
      if (!CostModel.paysClearly(before, after) && !restores) {
        return null;
      }
      if (!context.proves(found, context.finishing)) {
        context.note("A symmetry was found, but it failed its check, and was not used.");
        return null;
      }
      return found;
    }
  }
}
