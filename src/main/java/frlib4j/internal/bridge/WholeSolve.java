package frlib4j.internal.bridge;

import frlib4j.internal.io.ProblemFile;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Errors;
import frlib4j.internal.problem.Limits;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.problem.Settings;
import frlib4j.internal.report.Passes;
import frlib4j.internal.report.Texts;
import frlib4j.internal.solver.Backend;
import frlib4j.internal.solver.BuiltIn;
import frlib4j.internal.solver.ExternalSolver;
import frlib4j.internal.values.ComplexForm;
import frlib4j.internal.values.SolutionCodec;
import frlib4j.internal.values.Struct;
import frlib4j.internal.workflow.Answer;
import frlib4j.internal.workflow.Attempt;
import frlib4j.internal.workflow.Need;
import frlib4j.internal.workflow.Patterns;
import frlib4j.internal.workflow.Roster;
import frlib4j.internal.workflow.SolveOptions;
import frlib4j.internal.workflow.Workflow;
import frlib4j.model.Options;
import frlib4j.model.Side;
import frlib4j.model.SideChoice;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The request of frlibSolve, and its answer in SeDuMi's terms. */
final class WholeSolve {
  private final Struct request;
  private final ProblemFile file;
  private final Sdp sdp;
  private final Options options;
  private final Need need;
  private final Call call;
  private final List<Claim> fromSession = new ArrayList<>();

  WholeSolve(Struct request, ProblemFile file, Options options, Call call) {
    this.request = request;
    this.file = file;
    this.options = options;
    this.call = call;
    sdp = file.sdp;
    Side model = Callers.modelSide(request.text("toolbox"), request.texts("callers"));
    need =
        model == null || options.sideChoice() == SideChoice.GIVEN
            ? Need.of(options, file.goal)
            : Need.pairFor(model);
  }

  /** SeDuMi's parameters that bind every solver. */
  static Settings settings(Struct pars) {
    Settings settings = Settings.DEFAULT;
    settings = pars.has("eps") ? settings.withEps(pars.number("eps")) : settings;
    settings = pars.has("bigeps") ? settings.withBigeps(pars.number("bigeps")) : settings;
    // SeDuMi takes one step in any case.
    return pars.has("maxiter")
        ? settings.withMaxiter(Math.max(1, (int) Math.ceil(pars.number("maxiter"))))
        : settings;
  }

  static Deadline deadline(Struct pars) {
    return new Deadline(
        pars.has("timeLimit") ? pars.number("timeLimit") : Double.POSITIVE_INFINITY);
  }

  Struct answer(Patterns memory) {
    if (!Limits.fitsHeap(Limits.bytesOfSolution(sdp))) {
      call.shortOfHeap();
    }
    Struct pars = request.struct("pars");
    SolveOptions all =
        new SolveOptions(options, need, roster(), settings(pars), deadline(pars), call);
    Attempt best = Workflow.solve(sdp, all, memory);
    Answer answer = best.answer;
    double[] x = vector(answer, Side.PRIMAL);
    double[] y = vector(answer, Side.DUAL);
    ComplexForm form = file.dialect.formOf(sdp);
    return new Struct()
        .put("x", form.toComplex(Side.PRIMAL, x))
        .put("y", form.toComplex(Side.DUAL, y))
        .put("info", info(best, x, y))
        .put("number", numberOf(best.claim));
  }

  /** Which answer of the session's solvers has this y, from 1; else 0. */
  private int numberOf(Claim claim) {
    return 1
        + fromSession.stream().map(each -> each.y).collect(Collectors.toList()).indexOf(claim.y);
  }

  private Roster roster() {
    List<Backend> inSession =
        request.texts("inSession").stream()
            .map(name -> new SessionSolver(name, call, file, fromSession))
            .collect(Collectors.toList());
    String name = request.text("first");
    switch (name) {
      case "auto":
        return Roster.auto(inSession);
      case "builtin":
        return Roster.startingWith(new BuiltIn(), inSession);
      case "csdp":
        return Roster.startingWith(ExternalSolver.csdp(name), inSession);
      case "sdpa":
        return Roster.startingWith(ExternalSolver.sdpa(name), inSession);
      default:
        return Roster.startingWith(new SessionSolver(name, call, file, fromSession), inSession);
    }
  }

  /** As from SeDuMi, a ray stands beside zeros. Only a side that the caller gave up can be NaN. */
  private double[] vector(Answer answer, Side side) {
    int length = sdp.length(side);
    double[] found =
        answer.infeasibleSide() == side.other() ? answer.nearestRay() : answer.point(side).value;
    if (found.length == length && Vectors.isFinite(found)) {
      return found;
    }
    if (need.has(side) && answer.isSolved()) {
      // Only the heap keeps a needed side from an answer that is solved.
      throw new OutOfMemoryError();
    }
    return Vectors.filled(length, need.has(side) || answer.isInfeasible() ? 0 : Double.NaN);
  }

  private Struct info(Attempt best, double[] x, double[] y) {
    Answer answer = best.answer;
    boolean asJudged = x == answer.x.value && y == answer.y.value;
    Errors errors = asJudged ? answer.errors : Errors.of(sdp, x, y);
    double worst = Double.isNaN(errors.worst()) ? Double.POSITIVE_INFINITY : errors.worst();
    return SolutionCodec.info(answer.status)
        .put("iter", best.claim.iterations)
        .put("r0", answer.isInfeasible() ? 1 / Math.max(1, answer.radius()) : worst)
        .put("err", errors.dimacs)
        .put(
            "frlib",
            new Struct()
                .put("presolved", best.isPresolved())
                .put("message", message(best))
                .put("solver", best.solver)
                .put("result", answer.status.toString())
                .put("objectiveError", answer.objectiveError())
                .put("barelyInfeasible", Objects.toString(best.barelyInfeasible, ""))
                .put("warnings", Wording.forMatlab(warnings(answer))));
  }

  /** There is no field ok to say that a side misses its constraints. */
  private static List<String> warnings(Answer answer) {
    List<String> all = answer.warnings();
    if (!answer.ok()
        && !answer.isInfeasible()
        && all.stream().noneMatch(warning -> warning.contains(answer.reason))) {
      all.add("This answer is in doubt: " + answer.reason + ".");
    }
    return all;
  }

  private String message(Attempt best) {
    Answer answer = best.answer;
    if (answer.isInfeasible() && answer.ray.length == 0) {
      return "the " + answer.infeasibleSide() + " is infeasible, but no ray shows it";
    }
    if (best.isPresolved()) {
      return sizes(sdp)
          + (best.form.isOnlyScaled() ? " were scaled" : " became " + sizes(best.form.problem));
    }
    return answer.hasReduction()
        ? "the reduced problem gave no sure answer, so the original was solved"
        : "nothing to gain";
  }

  private String sizes(Sdp problem) {
    ComplexForm form = file.dialect.formOf(problem);
    return Texts.count(form.equations, "equation")
        + " with blocks up to order "
        + Passes.largest(problem);
  }
}
