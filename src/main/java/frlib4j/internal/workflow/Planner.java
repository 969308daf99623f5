package frlib4j.internal.workflow;

import frlib4j.internal.cost.CostModel;
import frlib4j.internal.cost.Profile;
import frlib4j.internal.cost.Workload;
import frlib4j.internal.face.Chain;
import frlib4j.internal.face.Restriction;
import frlib4j.internal.face.Stop;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Work;
import frlib4j.internal.presolve.Context;
import frlib4j.internal.presolve.Pipeline;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Progress;
import frlib4j.internal.presolve.Retreat;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.registry.Schedule;
import frlib4j.internal.registry.SelfCheck;
import frlib4j.model.Approximation;
import frlib4j.model.Options;
import frlib4j.model.Side;
import frlib4j.model.SideChoice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Plans one presolve. It searches one side or both for a face, lists the {@link #candidates} that
 * go on from each, and finishes them in that order. {@link #beats} alone compares two results. The
 * winner is put to the checker; if it has to retreat, the choice is made again.
 */
final class Planner {
  /** After a gain of this much, a candidate without a face of its own is not worth finishing. */
  private static final double ENOUGH = 10;

  private final Options options;
  private final Swapping swapping;
  private final Progress progress;
  private final Schedule schedule;
  private final CostModel costs;
  private final Deadline deadline;

  /** The data as the passes read it, which both sides share. */
  private final Presolved prepared;

  private final IdentityHashMap<Pipeline, List<Candidate>> listed = new IdentityHashMap<>();

  Planner(Sdp sdp, Options options, Swapping swapping, Progress progress) {
    this.options = options;
    this.swapping = swapping;
    this.progress = progress;
    schedule = new Schedule(options);
    costs = new CostModel(Profile.named(options.solver()), options.allowDense());
    deadline = new Deadline(options.timeLimit());
    Presolved given =
        Presolved.of(sdp, options.side(), options.approximation().toString()).withCosts(costs);
    prepared = new Pipeline(given, context(options)).run(schedule.prepare).sofar();
  }

  private Context context(Options chosen) {
    return Schedule.context(chosen, costs, deadline, progress);
  }

  // The sides.

  /** Reduces one side, with the steps that the options' choice allows. */
  Presolved on(Side side) {
    return choose(Collections.singletonList(search(side, options.sideChoice())));
  }

  /** Searches both sides at once. */
  Presolved onEitherSide() {
    Supplier<Pipeline> beside =
        Work.start(() -> search(options.side().other(), options.sideChoice()));
    return choose(Arrays.asList(search(options.side(), options.sideChoice()), beside.get()));
  }

  /**
   * A face of one side relaxes the other, whose value then changes across a duality gap. So the
   * other side is searched only where the stated one has no face, and only as far as the stated
   * one's solution is sure to come back. An interior rules a gap out, and lifts that limit.
   */
  Presolved keepingValueOf(Side stated) {
    Pipeline own = search(stated, options.sideChoice());
    Restriction found = own.sofar().restriction();
    if (own.sofar().isInfeasible() || found.chain.deniesInterior()) {
      return choose(Collections.singletonList(own));
    }
    Pipeline other =
        search(stated.other(), found.isMinimal() ? options.sideChoice() : SideChoice.BOTH);
    Presolved chosen = choose(Arrays.asList(own, other));
    // That the other side is infeasible does not tell the stated one's value.
    return chosen.isInfeasible() && chosen.side != stated
        ? withSearchOf(other, choose(Collections.singletonList(own)))
        : chosen;
  }

  private Pipeline search(Side side, SideChoice choice) {
    return new Pipeline(prepared.onSide(side), context(options.withSide(side).withSide(choice)))
        .run(schedule.search);
  }

  private static boolean hasFace(Pipeline searched) {
    return searched.sofar().isReduced() || searched.sofar().isInfeasible();
  }

  // The candidates.

  /** What goes on from one side's search, in the order in which it is tried. */
  private List<Candidate> candidates(Pipeline searched) {
    List<Candidate> list = forms(searched, best -> false, done -> true);
    // A basis that mixes rows can hide structure. So that face is also put off: the structure
    // comes first, and then a late search finds the face again.
    if (searched.sofar().restriction().mixesRows() && !schedule.fragile.isEmpty()) {
      Pipeline putOff = searched.branch().retreat(Retreat.face(Stop.DEFERRED, ""));
      list.addAll(forms(putOff, this::isQuickEnough, Presolved::takesAFace));
    }
    return list;
  }

  /** The form that a run has, and the one with its sides swapped where that has fewer equations. */
  private List<Candidate> forms(
      Pipeline start, Predicate<Presolved> needless, Predicate<Presolved> valid) {
    Candidate given = new Candidate(start, false, needless, valid);
    List<Candidate> list = new ArrayList<>(Collections.singletonList(given));
    if (!swapping.isTried(options) || !costs.favoursSwap(start.sofar().problem)) {
      return list;
    }
    list.add(
        new Candidate(
            start, true, this::isQuickEnough, done -> valid.test(done) && mayReplace(done, given)));
    // Without a face or structure, the given form has little that the swapped one lacks. It is
    // dear to finish, so it comes second.
    if (!hasFace(start) && !hasStructure(start)) {
      given.needless = needless.or(best -> gain(best) >= ENOUGH);
      Collections.reverse(list);
    }
    return list;
  }

  private boolean hasStructure(Pipeline start) {
    return start.branch().run(schedule.fragile).sofar().problem != start.sofar().problem;
  }

  private boolean mayReplace(Presolved swapped, Candidate given) {
    Restriction face = swapped.restriction();
    int sureSteps = given.run.sofar().restriction().steps();
    return swapped.sign() < 0
        // A proof of infeasibility keeps the user's names for the sides.
        && !swapped.provesEitherSideInfeasible()
        // Only the form in which a face was found has all the tests of its ranks.
        && (face.steps() == sureSteps || (face.steps() > sureSteps && face.onlyJoins()))
        && swapping.allows(swapped, given.run.sofar(), deadline, progress);
  }

  /** Whether a long solve has become so short that trying another way would cost more. */
  private boolean isQuickEnough(Presolved best) {
    return CostModel.isSmall(work(best)) && gain(best) >= ENOUGH;
  }

  // The choice.

  private Presolved choose(List<Pipeline> sides) {
    Candidate winner = best(sides);
    while (retreatsFromChecker(winner.run)) {
      winner = best(sides);
    }
    Presolved chosen = winner.run.result();
    Pipeline start = winner.start;
    chosen = swapping.withAdvice(chosen, options, () -> swapped(start.branch()));
    Pipeline scaled = new Pipeline(chosen, context(options)).run(schedule.scale);
    if (!chosen.isReduced() && scaled.sofar().isReduced()) {
      retreatsFromChecker(scaled);
    }
    chosen = scaled.sofar();
    for (Pipeline side : sides) {
      chosen = side.sofar().side == chosen.side ? chosen : withSearchOf(side, chosen);
    }
    return chosen;
  }

  private Candidate best(List<Pipeline> sides) {
    List<Pipeline> facesFirst = new ArrayList<>(sides);
    facesFirst.sort((first, second) -> Boolean.compare(hasFace(second), hasFace(first)));
    Candidate best = null;
    for (Pipeline side : facesFirst) {
      // Without a face, or once it is taken back, the two sides give the same problem.
      if (best != null
          && !hasFace(side)
          && (!best.result().restriction().isProper() || gain(best.result()) >= ENOUGH)) {
        continue;
      }
      for (Candidate next : listed.computeIfAbsent(side, this::candidates)) {
        best = next.displaces(best) ? next : best;
      }
    }
    // The form that a side has is always valid.
    return Objects.requireNonNull(best);
  }

  /** Whether a result is better than the best so far, which keeps its place in a tie. */
  private boolean beats(Presolved challenger, Presolved holder) {
    Merit own = Merit.of(challenger);
    Merit other = Merit.of(holder);
    Workload now = work(holder);
    Workload then = work(challenger);
    if (own.isProof() || other.isProof()) {
      return own.compareTo(other) > 0;
    }
    // A face makes a solver reliable, and so do independent equations, which every reduction has.
    // That is worth a modest cost, or any that the user has accepted.
    if (own != other && (own == Merit.FACE || other == Merit.FACE || !holder.isReduced())) {
      return own.compareTo(other) > 0
          ? bearsAnyCost() || !CostModel.slows(now, then)
          : !bearsAnyCost() && CostModel.slows(then, now);
    }
    // A prediction is rough. So to swap the sides, or to change the user's problem at all, for the
    // sake of time alone, takes a clear gain.
    if (challenger.sign() != holder.sign()) {
      return challenger.sign() < 0
          ? CostModel.savesTime(now, then)
          : !CostModel.savesTime(then, now);
    }
    return holder.isReduced() ? CostModel.pays(now, then) : CostModel.paysClearly(now, then);
  }

  /** Whoever names a wide approximation wants its face, which is often dense. */
  private boolean bearsAnyCost() {
    return options.allowDense()
        || !Arrays.asList(Approximation.D, Approximation.DD, Approximation.AUTO)
            .contains(options.approximation());
  }

  /** What a result has to offer beside time, the least first. */
  private enum Merit {
    NONE,
    INDEPENDENT_EQUATIONS,
    FACE,
    OTHER_SIDE_INFEASIBLE,
    INFEASIBLE;

    boolean isProof() {
      return compareTo(FACE) > 0;
    }

    static Merit of(Presolved done) {
      if (done.provesEitherSideInfeasible()) {
        return done.isInfeasible() ? INFEASIBLE : OTHER_SIDE_INFEASIBLE;
      }
      if (done.faces().stream().anyMatch(Transform::helpsSolvers)) {
        return FACE;
      }
      return done.transforms.stream().anyMatch(Transform::helpsSolvers)
          ? INDEPENDENT_EQUATIONS
          : NONE;
    }
  }

  private static boolean retreatsFromChecker(Pipeline run) {
    Retreat objection = SelfCheck.objection(run.sofar(), run.context);
    if (objection != null) {
      run.retreat(objection);
    }
    return objection != null;
  }

  private static Presolved withSearchOf(Pipeline otherSide, Presolved chosen) {
    Chain other = otherSide.sofar().restriction().chain;
    // Where the search was left out or ran out of time, a short one may still find something.
    return other.stop == Stop.SKIPPED || other.stop == Stop.TIME
        ? chosen
        : chosen.withOtherSide(other);
  }

  /** Swaps a run's sides, and returns the result where that pays so far; else null. */
  private @Nullable Presolved swapped(Pipeline run) {
    Presolved before = run.sofar();
    Presolved after = run.run(schedule.swap).sofar();
    return after.sign() < 0 && CostModel.pays(work(before), work(after)) ? after : null;
  }

  private Workload work(Presolved presolved) {
    return costs.of(presolved.problem);
  }

  private double gain(Presolved presolved) {
    return costs.gain(presolved.original, presolved.problem);
  }

  /** One way to go on from a search. It is finished when its turn comes, and only once. */
  private final class Candidate {
    final Pipeline start;
    final Pipeline run;

    /** Whether the best result so far makes it not worth finishing. */
    Predicate<Presolved> needless;

    private final boolean swaps;
    private final Predicate<Presolved> valid;
    private boolean begun;
    private boolean finished;

    Candidate(
        Pipeline start, boolean swaps, Predicate<Presolved> needless, Predicate<Presolved> valid) {
      this.start = start;
      this.swaps = swaps;
      this.needless = needless;
      this.valid = valid;
      run = start.branch();
    }

    boolean displaces(@Nullable Candidate best) {
      if (best != null && (best.result().isInfeasible() || needless.test(best.result()))) {
        return false;
      }
      if (!begun && (!swaps || swapped(run) != null)) {
        run.run(schedule.finish);
        finished = true;
      }
      begun = true;
      return finished && (best == null || beats(result(), best.result())) && valid.test(result());
    }

    /** Until its result beats the user's own problem, a run gives up its face, and then all. */
    Presolved result() {
      for (Presolved done = run.sofar();
          run.context.bounded && done.isReduced() && !beats(done, prepared);
          done = run.sofar()) {
        run.retreat(
            Merit.of(done) == Merit.NONE ? Retreat.face(Stop.NO_GAIN, "") : Retreat.TOO_DENSE);
      }
      return run.result();
    }
  }
}
