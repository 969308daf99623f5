package frlib4j.internal.registry;

import frlib4j.internal.cost.CostModel;
import frlib4j.internal.face.Chain;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.names.PassList;
import frlib4j.internal.passes.basis.RebasePass;
import frlib4j.internal.passes.chordal.Chordal;
import frlib4j.internal.passes.chordal.ChordalPass;
import frlib4j.internal.passes.clean.CleanPass;
import frlib4j.internal.passes.dualize.Swap;
import frlib4j.internal.passes.dualize.SwapPass;
import frlib4j.internal.passes.equations.Dependent;
import frlib4j.internal.passes.equations.DependentPass;
import frlib4j.internal.passes.equations.DualEquationsPass;
import frlib4j.internal.passes.equations.EliminatePass;
import frlib4j.internal.passes.equations.Joins;
import frlib4j.internal.passes.equations.RepeatedPass;
import frlib4j.internal.passes.equations.Substitution;
import frlib4j.internal.passes.facial.Facial;
import frlib4j.internal.passes.facial.FacialPass;
import frlib4j.internal.passes.facial.LateFacialPass;
import frlib4j.internal.passes.pack.PackPass;
import frlib4j.internal.passes.scale.Scale;
import frlib4j.internal.passes.scale.ScalePass;
import frlib4j.internal.passes.split.Split;
import frlib4j.internal.passes.split.SplitPass;
import frlib4j.internal.passes.symmetry.BlockFormPass;
import frlib4j.internal.passes.symmetry.Merge;
import frlib4j.internal.passes.symmetry.MergePass;
import frlib4j.internal.passes.symmetry.Subspace;
import frlib4j.internal.passes.symmetry.SubspacePass;
import frlib4j.internal.presolve.Context;
import frlib4j.internal.presolve.Pass;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Progress;
import frlib4j.internal.presolve.Skippable;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.problem.Hermitian;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.verify.Verifier;
import frlib4j.model.Options;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The passes that some options ask for, in phases from which the planner makes its candidates. A
 * phase is a list of stages. The {@link Catalogue} has their transforms; nothing else lists them.
 */
public final class Schedule {
  /** The names by which passes are asked for. */
  public static final List<String> NAMES =
      Collections.unmodifiableList(
          Arrays.asList(
              Facial.KIND, Merge.PASS, Split.KIND, Substitution.PARTIAL, Chordal.KIND, Scale.KIND));

  private static final Pass NOTHING = (sofar, context) -> null;

  /** Reads the data, in the same way for both sides. */
  public final List<List<Pass>> prepare = inTurn(new CleanPass());

  /** Looks for one side's face. */
  public final List<List<Pass>> search;

  /**
   * Finds the structure that is lost where rows are mixed, by a face's basis or by the elimination
   * after a swap. It only informs the planner, as {@link #finish} does this too.
   */
  public final List<List<Pass>> fragile;

  /** Leads to the other form of the problem, which is then finished like the first. */
  public final List<List<Pass>> swap =
      inTurn(
          new Skippable(Swap.KIND, new SwapPass()),
          when(Schedule::hasSwappedHermitian, new Skippable(Merge.PASS, new MergePass())),
          when(
              sofar -> sofar.sign() < 0, new Skippable(Substitution.PARTIAL, new EliminatePass())));

  /** All that follows the search, or the swap. */
  public final List<List<Pass>> finish = new ArrayList<>();

  /** Follows the winner, even one that has kept the problem as it was. */
  public final List<List<Pass>> scale;

  private final Options options;

  public Schedule(Options options) {
    this.options = options;
    Pass merge = optional(Merge.PASS, new MergePass());
    Pass split = optional(Split.KIND, new SplitPass());
    search = inTurn(asked(Facial.KIND, facial()));
    fragile = merge == NOTHING ? inTurn() : inTurn(merge);

    finish.addAll(inTurn(new RebasePass(), asked(Merge.PASS, new RepeatedPass(new MergePass()))));
    // Solving or dropping equations breaks symmetries, so the merge sees them all first.
    finish.add(
        Arrays.asList(
            split,
            merge,
            new DualEquationsPass(),
            optional(Substitution.PARTIAL, new EliminatePass())));
    finish.addAll(
        inTurn(
            new DependentPass(),
            // The block form is rounded, so the ranks are decided before it.
            optional(Merge.PASS, new BlockFormPass()),
            split,
            // A late face undoes the work on the basis and the equations.
            asked(Facial.KIND, when(Schedule::hasNewBasis, new LateFacialPass())),
            when(Schedule::hasLateFace, new RebasePass()),
            when(Schedule::hasLateFace, new DualEquationsPass()),
            when(Schedule::hasLateFace, new DependentPass()),
            // A dense basis hides all that is exact, and no rank or face is decided after it.
            optional(Merge.PASS, new SubspacePass()),
            // Cliques come last, as their ties hide all other structure.
            optional(Chordal.KIND, new ChordalPass()),
            when(Schedule::isFirstReduction, new DependentPass()),
            new PackPass()));
    // A problem that only scaling has changed is ours to make fit for solvers, too.
    scale =
        inTurn(
            optional(Scale.KIND, new ScalePass()),
            when(Schedule::startsWithScaling, new DependentPass()),
            when(Schedule::startsWithScaling, new PackPass()));
  }

  private static FacialPass facial() {
    return new FacialPass(
        Joins::pay, new RepeatedPass(new MergePass()), new MergePass(), new BlockFormPass());
  }

  /** A stage for each pass. */
  private static List<List<Pass>> inTurn(Pass... passes) {
    return Arrays.stream(passes).map(Collections::singletonList).collect(Collectors.toList());
  }

  private Pass asked(String name, Pass pass) {
    return PassList.asksFor(options.passes(), name) ? pass : NOTHING;
  }

  private Pass optional(String name, Pass pass) {
    return asked(name, new Skippable(name, pass));
  }

  private static Pass when(Predicate<Presolved> condition, Pass pass) {
    return (sofar, context) -> condition.test(sofar) ? pass.find(sofar, context) : null;
  }

  /** The swap states each entry of a Hermitian block twice, and a merge joins the two. */
  private static boolean hasSwappedHermitian(Presolved sofar) {
    Swap swap = sofar.last(Swap.class);
    return swap != null && Hermitian.dimension(swap.before) < swap.before.layout.places();
  }

  /** These can make a certificate sparse that was dense, and so hidden from the first search. */
  private static boolean hasNewBasis(Presolved sofar) {
    return sofar.transforms.stream()
        .anyMatch(step -> Arrays.asList(Split.KIND, Merge.PASS, Swap.KIND).contains(step.pass()));
  }

  private static boolean hasLateFace(Presolved sofar) {
    return sofar.faces().stream().anyMatch(face -> face.late && face.reduces());
  }

  private static boolean startsWithScaling(Presolved sofar) {
    return sofar.transforms.stream()
        .filter(Transform::reduces)
        .limit(1)
        .anyMatch(Scale.class::isInstance);
  }

  /** Whether nothing had reduced when the dependent equations had their turn, and now has. */
  private static boolean isFirstReduction(Presolved sofar) {
    return sofar.isReduced()
        && !sofar.upTo(sofar.transforms.size() - 1).isReduced()
        && sofar.last(Dependent.class) == null
        && sofar.last(Subspace.class) == null;
  }

  /**
   * The passes that the options ask for, less the searches that were of no use. Splitting and
   * scaling are no searches, and with them a face alone is not taken for one that is wanted at any
   * price.
   */
  public static List<String> withoutIdleSearches(
      Options options, Set<String> useful, boolean hasFace) {
    List<String> always = Arrays.asList(Split.KIND, Scale.KIND, hasFace ? Facial.KIND : "");
    return NAMES.stream()
        .filter(name -> PassList.asksFor(options.passes(), name))
        .filter(name -> useful.contains(name) || always.contains(name))
        .collect(Collectors.toList());
  }

  /** What passes need for a run. A user who asks for a face alone wants it at any price. */
  public static Context context(
      Options options, CostModel costs, Deadline deadline, Progress progress) {
    boolean faceAlone =
        options.passes().equals(Collections.singletonList(Facial.KIND)) && !options.dualize();
    return new Context(
        options, !faceAlone, costs, deadline, progress, Verifier.numerical(Catalogue::prove));
  }

  /** The chain of a side's faces in the data as it is, without a reduced problem. */
  public static Chain chain(Sdp sdp, Options options, CostModel costs) {
    return facial()
        .chain(sdp, context(options, costs, new Deadline(options.timeLimit()), Progress.NONE));
  }
}
