package frlib4j.internal.io.mosek;

import frlib4j.internal.cost.Profile;
import frlib4j.internal.io.Dialect;
import frlib4j.internal.io.Goal;
import frlib4j.internal.io.ProblemFile;
import frlib4j.internal.io.conic.Form;
import frlib4j.internal.io.conic.Kind;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Limits;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.values.Numeric;
import frlib4j.internal.values.SolutionCodec;
import frlib4j.internal.values.Struct;
import frlib4j.model.FrlibException;
import frlib4j.model.Side;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The layout of MOSEK's toolbox: the struct prob, and the solution res.sol.itr. */
public final class Mosek implements Dialect {
  public static final String KIND = "mosek";

  /** The fields of prob that say anything about the problem. */
  public static final List<String> FIELDS =
      Collections.unmodifiableList(
          Arrays.asList(
              "a",
              "c",
              "cfix",
              "objsense",
              "blc",
              "buc",
              "blx",
              "bux",
              "cones",
              "bardim",
              "barc",
              "bara",
              "ints",
              "qosubi",
              "qoval",
              "qcsubk",
              "qcval",
              "accs",
              "djcs"));

  /**
   * The fields of affine conic constraints. Their names are common, so they count only with cones.
   */
  public static final List<String> AFFINE =
      Collections.unmodifiableList(Arrays.asList("f", "g", "barf"));

  private final Form form;
  private final String holder;
  private final int constraints;

  /** The coordinate of each scalar variable. */
  private final int[] position;

  /**
   * For each row, its constraint; or the variable that it bounds, counted on after these. The rows
   * of affine conic constraints follow, and have none.
   */
  private final int[] owner;

  Mosek(Form form, String holder, int constraints, int[] position, int[] owner) {
    this.form = form;
    this.holder = holder;
    this.constraints = constraints;
    this.position = position;
    this.owner = owner;
  }

  /** Reads the fields of a struct. A reduced problem is then written as the struct prob. */
  public static ProblemFile decodeStruct(Struct prob) {
    return new MosekReader(prob).read("prob");
  }

  /**
   * Reads the fields as the variables of a file, which is how a reduced problem is then written.
   */
  public static ProblemFile decodeVariables(Struct variables) {
    return new MosekReader(variables).read("");
  }

  /** Any problem as the struct prob that mosekopt is to minimise. */
  public static Struct prob(Sdp problem) {
    Struct prob = MosekWriter.prob(problem, Goal.PLAIN);
    prob.fields.keySet().removeAll(Arrays.asList("objsense", "cfix"));
    return prob;
  }

  /** Reads the fields of sol.itr, for what {@link #prob} gave. */
  public static Claim claimOf(Struct itr, Sdp problem) {
    return MosekSolution.claim(itr, problem.layout, Goal.PLAIN);
  }

  @Override
  public Goal goal() {
    return form.goal;
  }

  @Override
  public Struct variables(Sdp problem, Goal left) {
    Struct prob = MosekWriter.prob(problem, left);
    return holder.isEmpty() ? prob : new Struct().put(holder, prob);
  }

  @Override
  public ProblemFile read(Struct variables) {
    return decodeStruct(holder.isEmpty() ? variables : variables.struct(holder));
  }

  @Override
  public List<String> solutionNames() {
    return Arrays.asList("res", "sol", "itr", "xx", "barx", "solsta");
  }

  @Override
  public Claim claim(Struct solution, Sdp problem) {
    Struct itr = MosekSolution.find(solution);
    if (itr.has("xx") || itr.has("barx")) {
      return MosekSolution.claim(itr, problem.layout, form.goal);
    }
    if (solution.has("res") && !solution.has("x") && !solution.has("y")) {
      throw new FrlibException("res holds no solution sol.itr; MOSEK's res.rmsg may say why");
    }
    return SolutionCodec.decode(solution);
  }

  @Override
  public Struct solution(Sdp original, double[] x, double[] y, double objective) {
    double[] point = form.point(x, y);
    Struct itr =
        new Struct()
            .put("xx", x.length == 0 ? x : Vectors.gather(point, position))
            .put("barx", MosekSolution.triangles(form.variables, point))
            .put("pobjval", value(original, Side.PRIMAL, x))
            .put("dobjval", value(original, Side.DUAL, y));
    putDuals(itr, original, y);
    return Dialect.super
        .solution(original, x, y, objective)
        .put("res", new Struct().put("sol", new Struct().put("itr", itr)));
  }

  @Override
  public Struct ray(Sdp original, Side infeasible, double[] ray) {
    Struct parts = Dialect.super.ray(original, infeasible, ray);
    parts
        .struct("res")
        .struct("sol")
        .struct("itr")
        .fields
        .keySet()
        .removeAll(Arrays.asList("pobjval", "dobjval"));
    return parts;
  }

  private double value(Sdp original, Side side, double[] point) {
    return point.length == original.length(side)
        ? form.goal.value(original.objective(side, point))
        : Double.NaN;
  }

  /**
   * They satisfy a'y + slx - sux + snx + f'doty = c and y = slc - suc, and turn their signs with
   * the sense.
   */
  private void putDuals(Struct itr, Sdp original, double[] y) {
    boolean known = y.length == original.equations();
    int m = known ? constraints : 0;
    int n = known ? position.length : 0;
    double[] multipliers = form.multipliers(new double[0], y);
    double[] costs = form.point(known ? original.layout.toVector(original.slack(y)) : y, y);
    double[] lower = new double[m + n];
    double[] upper = new double[m + n];
    double[] conic = new double[n];
    int owned = known ? owner.length : 0;
    for (int row = 0; row < owned; row++) {
      Kind kind = form.rows.kind(form.rows.coneOf(row));
      if (kind == Kind.NONNEG || (kind == Kind.ZERO && multipliers[row] > 0)) {
        lower[owner[row]] += multipliers[row];
      } else {
        upper[owner[row]] -= multipliers[row];
      }
    }
    for (int j = 0; j < n; j++) {
      Kind kind = form.variables.kind(form.variables.coneOf(position[j]));
      lower[m + j] += kind == Kind.NONNEG ? costs[position[j]] : 0;
      upper[m + j] -= kind == Kind.NONPOS ? costs[position[j]] : 0;
      conic[j] = kind == Kind.QUADRATIC || kind == Kind.ROTATED ? costs[position[j]] : 0;
    }
    double[] net = Arrays.copyOf(lower, m);
    Vectors.add(net, -1, upper);
    double sign = form.goal.sign;
    itr.put("y", Vectors.scaled(sign, net))
        .put("slc", Vectors.scaled(sign, Arrays.copyOf(lower, m)))
        .put("suc", Vectors.scaled(sign, Arrays.copyOf(upper, m)))
        .put("slx", Vectors.scaled(sign, Arrays.copyOfRange(lower, m, m + n)))
        .put("sux", Vectors.scaled(sign, Arrays.copyOfRange(upper, m, m + n)))
        .put("snx", Vectors.scaled(sign, conic))
        .put(
            "doty",
            Vectors.scaled(sign, Arrays.copyOfRange(multipliers, owned, multipliers.length)))
        .put("bars", Vectors.scaled(sign, MosekSolution.triangles(form.variables, costs)));
  }

  /**
   * The conic form; {@code holder}: prob, or empty for fields at the top; the number of {@code
   * constraints}; each scalar variable's {@code position}; each row's {@code owner}, a constraint
   * or else a bounded variable, counted on after these. Affine conic rows follow, without an owner.
   */
  @Override
  public Struct store() {
    return form.store(KIND)
        .put("holder", holder)
        .put("constraints", constraints)
        .put("position", Numeric.row(position, 1))
        .put("owner", Numeric.row(owner, 1));
  }

  public static Mosek load(Struct stored, Sdp original) {
    Form form = Form.load(stored, original);
    int n = form.variables.start(form.variables.firstPsd());
    int m = stored.integer("constraints", Limits.INDICES);
    int[] position = stored.indices("position", n);
    int[] owner = stored.indices("owner", m + n);
    Struct.requireFit(
        form.goal.side == Side.PRIMAL
            && position.length == n
            && Indices.without(n, position).length == 0
            && owner.length <= form.rows.length(),
        "the layout");
    return new Mosek(form, stored.choice("holder", new String[] {"", "prob"}), m, position, owner);
  }

  @Override
  public Profile solverOfVariables() {
    return Profile.MOSEK;
  }
}
