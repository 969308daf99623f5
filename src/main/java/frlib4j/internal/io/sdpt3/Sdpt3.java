package frlib4j.internal.io.sdpt3;

import frlib4j.internal.cost.Profile;
import frlib4j.internal.io.Dialect;
import frlib4j.internal.io.Goal;
import frlib4j.internal.io.ProblemFile;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.values.Cell;
import frlib4j.internal.values.SolutionCodec;
import frlib4j.internal.values.Struct;
import frlib4j.internal.values.Value;
import frlib4j.model.Solution;
import java.util.Collections;
import java.util.List;

/** SDPT3's layout: blk, At, C and b, and the solution X, y and Z. */
public final class Sdpt3 implements Dialect {
  public static final String KIND = "sdpt3";

  private final Blk blk;

  private Sdpt3(Blk blk) {
    this.blk = blk;
  }

  public static ProblemFile decode(Struct variables) {
    Blk blk = Blk.decode(variables);
    Extensions.refuse(blk, variables);
    return ProblemFile.of(Sdpt3Codec.decode(blk, variables), new Sdpt3(blk));
  }

  @Override
  public Struct variables(Sdp problem, Goal left) {
    return Sdpt3Codec.encode(blk.describing(problem.layout.cone), problem);
  }

  @Override
  public ProblemFile read(Struct variables) {
    return decode(variables);
  }

  @Override
  public List<String> solutionNames() {
    return Collections.singletonList("X");
  }

  @Override
  public Claim claim(Struct solution, Sdp problem) {
    Claim plain =
        solution.has("X") && !solution.has("y")
            ? new Claim(new double[0], new double[0], null)
            : SolutionCodec.decode(solution);
    boolean told =
        solution.fields.get("info") instanceof Struct && solution.struct("info").has("termcode");
    boolean hasX =
        solution.isGiven("X") && (solution.get("X") instanceof Cell || plain.x.length == 0);
    return new Claim(
        hasX ? join(blk.describing(problem.layout.cone), solution) : plain.x,
        plain.y,
        told ? status(solution.struct("info").number("termcode")) : plain.status);
  }

  private static double[] join(Blk rows, Struct solution) {
    double[] x = new double[rows.layout.cone.variables()];
    List<Value> parts = rows.items(solution, "X");
    for (int p = 0; p < rows.count(); p++) {
      String name = "X{" + (p + 1) + "}";
      rows.part(p)
          .visit(
              name,
              new Struct().put(name, parts.get(p)).anyNumeric(name),
              (i, j, value) -> x[rows.layout.position(i, j)] = value);
    }
    return x;
  }

  /** Any other code says that SDPT3 stopped early, and the errors then show how early. */
  private static Solution.Status status(double termcode) {
    return termcode == 0
        ? Solution.Status.SOLVED
        : termcode == 1
            ? Solution.Status.PRIMAL_INFEASIBLE
            : termcode == 2 ? Solution.Status.DUAL_INFEASIBLE : Solution.Status.ALMOST_SOLVED;
  }

  @Override
  public Struct solution(Sdp original, double[] x, double[] y, double objective) {
    boolean hasY = y.length == original.equations();
    return Dialect.super
        .solution(original, x, y, objective)
        .put("X", split(x))
        .put("Z", split(hasY ? original.layout.toVector(original.slack(y)) : new double[0]));
  }

  private Cell split(double[] x) {
    Cell parts = new Cell(blk.count());
    for (int p = 0; x.length > 0 && p < blk.count(); p++) {
      parts.add(blk.part(p).cut(x));
    }
    return parts;
  }

  /** The input's {@code blk}. */
  @Override
  public Struct store() {
    return new Struct().put("kind", KIND).put("blk", blk.encode());
  }

  public static Sdpt3 load(Struct stored, Sdp original) {
    Blk blk = Blk.decode(stored);
    Struct.requireFit(blk.layout.cone.equals(original.layout.cone), "the layout");
    return new Sdpt3(blk);
  }

  @Override
  public Profile solverOfVariables() {
    return Profile.SDPT3;
  }
}
