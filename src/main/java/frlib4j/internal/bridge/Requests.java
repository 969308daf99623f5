package frlib4j.internal.bridge;

import frlib4j.internal.face.Certificate;
import frlib4j.internal.face.Chain;
import frlib4j.internal.face.Restriction;
import frlib4j.internal.face.Stop;
import frlib4j.internal.io.ComplexDialect;
import frlib4j.internal.io.Output;
import frlib4j.internal.io.ProblemFile;
import frlib4j.internal.io.Terms;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.names.PassList;
import frlib4j.internal.presolve.Point;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Progress;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Feasibility;
import frlib4j.internal.problem.Hermitian;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.report.HtmlReport;
import frlib4j.internal.report.Passes;
import frlib4j.internal.report.Summary;
import frlib4j.internal.solver.BuiltIn;
import frlib4j.internal.store.ReductionCodec;
import frlib4j.internal.store.ReductionFile;
import frlib4j.internal.store.Stored;
import frlib4j.internal.values.ApproximationCodec;
import frlib4j.internal.values.Cell;
import frlib4j.internal.values.ComplexForm;
import frlib4j.internal.values.ExtendedDualCodec;
import frlib4j.internal.values.SolutionCodec;
import frlib4j.internal.values.Struct;
import frlib4j.internal.workflow.Answer;
import frlib4j.internal.workflow.Choices;
import frlib4j.internal.workflow.Patterns;
import frlib4j.internal.workflow.Swapping;
import frlib4j.internal.workflow.Workflow;
import frlib4j.model.Approximation;
import frlib4j.model.FrlibException;
import frlib4j.model.Options;
import frlib4j.model.Side;
import frlib4j.model.Verdict;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Objects;

/** The requests of the MATLAB classes. Each names its {@code action}, and most hold a problem. */
final class Requests {
  private final Struct request;

  private final Call call;
  private final Patterns memory;

  private Requests(Struct request, Call call, Patterns memory) {
    this.call = call;
    this.memory = memory;
    this.request = request;
  }

  static Struct answer(Struct request, Call call, Patterns memory) {
    return new Requests(request, call, memory).answer();
  }

  private Struct answer() {
    String action = request.text("action");
    switch (action) {
      case "ping":
        return new Struct()
            .put("java", String.valueOf(System.getProperty("java.version")))
            .put("heap", (double) (Runtime.getRuntime().maxMemory() >> 20));
      case "reduce":
        return reduce();
      case "recover":
        return recover();
      case "extend":
        return extend();
      case "guarantee":
        return new Struct().put("ok", Workflow.isRecoveryGuaranteed(reduced()));
      case "verify":
        return verify();
      case "describe":
        return describe();
      case "save":
        return save();
      case "solve":
        return solve();
      case "wholeSolve":
        return new WholeSolve(request, problem(), options(), call).answer(memory);
      case "check":
        return new Struct().put("ok", isFeasible());
      case "certificate":
        return certificate();
      case "face":
        return new Struct()
            .put("ok", FaceCodec.contains(request, side(), vector("point"), tolerance()));
      default:
        throw new FrlibException(
            "the MATLAB files and the jar are of different releases: '"
                + action
                + "' is not known");
    }
  }

  private ProblemFile problem() {
    return ComplexDialect.decode(request);
  }

  private Presolved reduced() {
    return ReductionCodec.decode(request).presolved;
  }

  private Side side() {
    return Side.parse(request.text("side"));
  }

  private double[] vector(String name) {
    return request.anyNumeric(name).toArray();
  }

  private double tolerance() {
    return request.has("tol") ? request.number("tol") : Tolerance.RECOVERY;
  }

  private Options options() {
    Struct given = request.struct("opts");
    return Choices.options(
            request.text("side"),
            ApproximationCodec.decode(request.get("approx")),
            request.has("passes") ? request.text("passes") : PassList.DEFAULT)
        .withMaxIterations((int) Math.floor(given.number("maxIter")))
        .withTimeLimit(given.number("timeLimit"))
        .withBudget(given.number("budget"))
        .withRemoveDependent(given.number("useQR") != 0)
        .withEliminateEquations(given.number("removeDualEq") != 0)
        .withGuaranteeRecovery(given.number("guaranteeRecovery") != 0)
        .withExact(given.has("exact") && given.number("exact") != 0)
        .withDualize(given.has("dualize") && given.number("dualize") != 0)
        .withSolver(request.has("solver") ? request.text("solver") : "")
        .withAllowDense(given.number("allowDense") != 0);
  }

  private Struct reduce() {
    Options options = options();
    ProblemFile file = problem();
    Presolved reduced = Workflow.presolve(file.sdp, options, swapping(), call);
    Restriction restriction = reduced.restriction();
    Struct reply =
        reduced.isReduced() ? ReductionCodec.variables(reduced, file.dialect) : new Struct();
    return reply
        .put("reduction", ReductionCodec.encodeChanges(reduced))
        .put("faces", FaceCodec.encode(restriction))
        .put("gain", Passes.gain(reduced))
        .put("hermitian", Hermitian.dimension(file.sdp) < file.sdp.layout.places())
        .put("explanation", restriction.chain.stop.explanation);
  }

  /** YALMIP reads the solver's status as the model's, and SOSTOOLS its value too. */
  private Swapping swapping() {
    String toolbox = request.has("toolbox") ? request.text("toolbox") : "";
    return toolbox.isEmpty()
        ? Swapping.AS_ASKED
        : toolbox.equals("yalmip") ? Swapping.IF_SOLVABLE : Swapping.NEVER;
  }

  /** Recovers x, y or both, whichever the request holds; with {@code explain}, the warnings too. */
  private Struct recover() {
    Stored stored = ReductionCodec.decode(request);
    Presolved reduced = stored.presolved;
    Answer answer =
        Workflow.recover(reduced, stored.dialect.claim(request, reduced.problem), tolerance());
    ComplexForm form = stored.dialect.formOf(reduced.original);
    Struct verdict =
        new Struct()
            .put("result", answer.status.toString())
            .put("objective", answer.objective())
            .put("objectiveError", answer.objectiveError())
            .put("dimacs", answer.errors.dimacs)
            .put(
                "ray",
                form.toComplex(
                    answer.infeasibleSide() == Side.PRIMAL ? Side.DUAL : Side.PRIMAL, answer.ray));
    if (request.has("explain")) {
      verdict.put("warnings", Wording.forMatlab(answer.warnings()));
    }
    return new Struct()
        .put("x", point(answer.x, form, Side.PRIMAL))
        .put("y", point(answer.y, form, Side.DUAL))
        .put("ok", answer.ok())
        .put("reason", Wording.forMatlab(answer.reason))
        .put("verdict", verdict);
  }

  private static Struct point(Point point, ComplexForm form, Side side) {
    return new Struct()
        .put("value", form.toComplex(side, point.value))
        .put("start", form.toComplex(side, point.start))
        .put("ok", point.reason.isEmpty())
        .put("reason", Wording.forMatlab(point.reason));
  }

  private Struct verify() {
    Verdict verdict = ReductionCodec.verify(request);
    Cell faces =
        verdict.proof() == Verdict.Proof.FAILED
            ? new Cell()
            : FaceCodec.encode(reduced().restriction());
    return new Struct()
        .put("faces", faces)
        .put("proof", verdict.proof().toString())
        .put("residual", verdict.residual())
        .put("detail", verdict.detail());
  }

  private Struct describe() {
    Presolved reduced = reduced();
    return new Struct()
        .put(
            "text",
            "frlib: "
                + Summary.headline(reduced, Terms.PAIR)
                + "\n"
                + Wording.forMatlab(Summary.text(reduced))
                + Summary.advice(reduced));
  }

  private Struct save() {
    ByteArrayOutputStream name = new ByteArrayOutputStream();
    for (int code : request.integers("file", 255, 0)) {
      name.write(code);
    }
    Path file = Paths.get(new String(name.toByteArray(), StandardCharsets.UTF_8));
    if (file.toString().endsWith(".html")) {
      Output.write(
          file, HtmlReport.render(String.valueOf(file.getFileName()), reduced(), Terms.PAIR));
    } else {
      Stored stored = ReductionCodec.decode(request);
      ReductionFile.write(file, stored.presolved, stored.dialect);
    }
    return new Struct().put("ok", true);
  }

  private Struct solve() {
    ProblemFile file = problem();
    Struct pars = request.struct("pars");
    Claim claim =
        Workflow.solveAlone(
            file.sdp,
            new BuiltIn(),
            WholeSolve.settings(pars),
            WholeSolve.deadline(pars),
            Progress.NONE);
    return file.dialect
        .solution(file.sdp, claim.x, claim.y, Double.NaN)
        .put(
            "info",
            SolutionCodec.info(Objects.requireNonNull(claim.status)).put("iter", claim.iterations));
  }

  /** A point of another length, such as an empty one from a failed recovery, is not feasible. */
  private boolean isFeasible() {
    ProblemFile file = problem();
    Sdp sdp = file.sdp;
    double[] point = file.dialect.formOf(sdp).toReal(side(), request, "point");
    return side() == Side.PRIMAL
        ? point.length == sdp.layout.cone.variables()
            && Feasibility.primal(sdp, sdp.layout.toMatrix(point), tolerance())
        : point.length == sdp.equations() && Feasibility.dual(sdp, point, tolerance());
  }

  /** One certificate over the full PSD cone; zero where there is none. */
  private Struct certificate() {
    ProblemFile file = problem();
    Sdp sdp = file.sdp;
    Chain chain = Workflow.chain(sdp, Options.of(side(), Approximation.PSD).withMaxIterations(1));
    boolean primal = side() == Side.PRIMAL;
    double[] point = new double[primal ? sdp.equations() : sdp.layout.cone.variables()];
    for (Certificate found : chain.certificates) {
      point = primal ? found.y.denseColumn(0) : sdp.layout.toVector(found.x);
    }
    return new Struct()
        .put("point", file.dialect.formOf(sdp).toComplex(side().other(), point))
        .put("unclear", chain.certificates.isEmpty() && chain.stop == Stop.UNCLEAR);
  }

  /** The request holds the one vector that the extended dual needs, whichever side that is. */
  private Struct extend() {
    Stored stored = ReductionCodec.decode(request);
    Presolved reduced = stored.presolved;
    double[] point =
        stored
            .dialect
            .formOf(reduced.problem)
            .toReal(reduced.reducedSide().other(), request, "point");
    return ExtendedDualCodec.encode(Workflow.extendedDual(reduced, new Claim(point, point, null)));
  }
}
