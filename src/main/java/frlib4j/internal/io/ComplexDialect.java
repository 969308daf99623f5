package frlib4j.internal.io;

import frlib4j.internal.cost.Profile;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.values.ComplexCodec;
import frlib4j.internal.values.ComplexForm;
import frlib4j.internal.values.ProblemCodec;
import frlib4j.internal.values.SolutionCodec;
import frlib4j.internal.values.Struct;
import frlib4j.model.Side;
import java.util.Arrays;

/**
 * SeDuMi's layout with complex data. Between reading and writing, the problem is in its real form.
 */
public final class ComplexDialect implements Dialect {
  public static final String KIND = "complex";

  private final ComplexForm form;
  private final Sdp original;

  /** The layout that the same file would have with real data. */
  private final Sedumi plain;

  /** Whether the solver that follows takes Hermitian blocks. */
  private final boolean complexSolver;

  private ComplexDialect(ComplexForm form, Sdp original, Sedumi plain, boolean complexSolver) {
    this.form = form;
    this.original = original;
    this.plain = plain;
    this.complexSolver = complexSolver;
  }

  /** Reads SeDuMi's variables, real or complex. */
  public static ProblemFile decode(Struct variables, String matrixName, Sedumi plain) {
    if (!ComplexCodec.isComplex(variables, matrixName)) {
      return ProblemFile.of(ProblemCodec.decode(variables, matrixName), plain);
    }
    ComplexCodec read = ComplexCodec.decode(variables, matrixName);
    return ProblemFile.of(read.sdp, new ComplexDialect(read.form, read.sdp, plain, true));
  }

  /** The same, with the first constraint matrix that is among the variables. */
  public static ProblemFile decode(Struct variables) {
    return decode(
        variables, ProblemCodec.firstOf(variables, ProblemCodec.matrixNames()), Sedumi.AT);
  }

  public static ComplexDialect load(Struct stored, Sdp original) {
    return new ComplexDialect(
        ComplexForm.load(stored, original),
        original,
        stored.choice("plain", Sedumi.values()),
        true);
  }

  /**
   * The input's {@code K}; the blocks that are {@code doubled} in the real form; and {@code plain}:
   * A, AT or SDPA, for how the input was given.
   */
  @Override
  public Struct store() {
    return form.store().put("kind", KIND).put("plain", plain.toString());
  }

  @Override
  public Dialect forSolver(Profile solver) {
    return new ComplexDialect(form, original, plain, solver == Profile.SEDUMI);
  }

  /** A problem that nothing has changed keeps the user's own form. */
  @Override
  public ComplexForm formOf(Sdp problem) {
    return problem.isSameAs(original)
        ? form
        : complexSolver ? ComplexForm.of(problem) : ComplexForm.plain(problem);
  }

  @Override
  public Struct variables(Sdp problem, Goal left) {
    return ComplexCodec.encode(problem, formOf(problem), plain == Sedumi.AT);
  }

  @Override
  public Struct inSedumiLayout(Sdp problem) {
    return variables(problem, goal());
  }

  @Override
  public ProblemFile read(Struct variables) {
    return decode(variables);
  }

  @Override
  public Claim claim(Struct solution, Sdp problem) {
    ComplexForm own = formOf(problem);
    Struct real = new Struct();
    real.fields.putAll(solution.fields);
    for (String name : Arrays.asList("x", "xr", "y", "yr")) {
      if (solution.has(name)) {
        real.put(name, own.toReal(name.startsWith("x") ? Side.PRIMAL : Side.DUAL, solution, name));
      }
    }
    return SolutionCodec.decode(real);
  }

  @Override
  public Struct solution(Sdp problem, double[] x, double[] y, double objective) {
    return new Struct()
        .put("x", form.toComplex(Side.PRIMAL, x))
        .put("y", form.toComplex(Side.DUAL, y));
  }

  @Override
  public Terms terms() {
    return plain.terms();
  }

  @Override
  public Profile solver() {
    return plain.solver();
  }
}
