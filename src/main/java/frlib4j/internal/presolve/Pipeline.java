package frlib4j.internal.presolve;

import frlib4j.internal.face.Stop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One run of passes, in stages. The passes of a stage are repeated while they gain. */
public final class Pipeline {
  public final Context context;
  private final List<List<Pass>> stages = new ArrayList<>();

  /** For each transform, the stage that found it. A retreat to it goes on with the next. */
  private final Map<Integer, Integer> stageOf = new HashMap<>();

  private Presolved sofar;
  private int next;
  private boolean gaveUp;

  /** A run that goes on from a reduction, and keeps its notes. */
  public Pipeline(Presolved start, Context context) {
    this.context = context;
    sofar = start;
    start.notes.forEach(context::note);
  }

  /** A run that goes on from here by itself, and leaves this one as it is. */
  public Pipeline branch() {
    Pipeline branch = new Pipeline(sofar, context.with(context.options, context.costs));
    branch.stages.addAll(stages);
    branch.stageOf.putAll(stageOf);
    branch.next = next;
    branch.gaveUp = gaveUp;
    return branch;
  }

  /** The transforms so far, with the notes. */
  public Presolved sofar() {
    return sofar.withNotes(context.notes());
  }

  /** The same, except that where nothing has reduced, the user's data comes back untouched. */
  public Presolved result() {
    return (sofar.isReduced() || sofar.isInfeasible() ? sofar : untouched(Stop.UNCLEAR))
        .withNotes(context.notes());
  }

  /** Runs more stages. */
  public Pipeline run(List<List<Pass>> more) {
    stages.addAll(more);
    while (next < stages.size() && !gaveUp) {
      runStage(next++);
    }
    return this;
  }

  /** Goes back, and from there through all its stages again. */
  public Pipeline retreat(Retreat retreat) {
    goBack(retreat);
    return run(new ArrayList<>());
  }

  /** Ends once each pass has seen the problem as it is, or has made it so. */
  private void runStage(int stage) {
    List<Pass> passes = stages.get(stage);
    for (int k = 0, settled = 0; settled < passes.size(); k = (k + 1) % passes.size()) {
      Outcome outcome = passes.get(k).findInTime(sofar, context);
      if (outcome instanceof Retreat) {
        goBack((Retreat) outcome);
        return;
      }
      settled = outcome == null ? settled + 1 : 1;
      if (outcome != null) {
        stageOf.put(sofar.transforms.size(), stage);
        sofar = sofar.then((Transform) outcome);
      }
    }
  }

  /** Each retreat takes at least a certificate away, or ends the run, so they cannot go on. */
  private void goBack(Retreat retreat) {
    context.note(retreat.note);
    List<FaceTransform> faces = sofar.faces();
    for (int k = faces.size() - 1; k >= 0 && retreat.depth != Retreat.Depth.WHOLE; k--) {
      FaceTransform face = faces.get(k);
      FaceTransform less =
          retreat.depth == Retreat.Depth.STEP
              ? face.shortened(retreat.why)
              : face.reduces() ? face.withdrawn(face.before, retreat.why) : null;
      if (less != null) {
        int place = sofar.transforms.indexOf(face);
        sofar = sofar.upTo(place).then(less);
        next = stageOf.getOrDefault(place, -1) + 1;
        return;
      }
    }
    sofar = untouched(retreat.why);
    gaveUp = true;
  }

  /** The user's data as it was, with only the record of how the search for its face ended. */
  private Presolved untouched(Stop why) {
    Presolved kept = sofar.upTo(0);
    List<FaceTransform> faces = sofar.faces();
    return faces.isEmpty() || faces.get(0).late
        ? kept
        : kept.then(faces.get(0).withdrawn(kept.original, why));
  }
}
