package frlib4j.internal.passes.scale;

import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.SeparableTransform;
import frlib4j.internal.problem.Scaling;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.values.Struct;
import frlib4j.model.Side;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;

/**
 * The problem in other units: X = D W D, and each equation times a factor. All are powers of two,
 * so no digit changes. The cost only follows D, which keeps the objective's value.
 */
public final class Scale extends SeparableTransform {
  public static final String KIND = "scale";

  public final Scaling scaling;

  Scale(Sdp before, Scaling scaling) {
    super(KIND, before, scaling.apply(before));
    this.scaling = scaling;
  }

  public static Scale load(Struct stored, Presolved sofar) {
    Sdp sdp = sofar.problem;
    double[] equation =
        Arrays.copyOf(powers(stored, "equations", sdp.equations()), sdp.data.count());
    equation[sdp.equations()] = 1;
    return new Scale(sdp, new Scaling(equation, powers(stored, "indices", sdp.layout.order)));
  }

  private static double[] powers(Struct stored, String name, int count) {
    double[] exponents = stored.numeric(name).toArray();
    Struct.requireFit(
        exponents.length == count
            && Arrays.stream(exponents)
                .allMatch(e -> e == Math.rint(e) && Math.abs(e) < Double.MAX_EXPONENT),
        name);
    return Arrays.stream(exponents).map(e -> Math.scalb(1.0, (int) e)).toArray();
  }

  /**
   * The exponents of two for the {@code equations} and the {@code indices}. With D the diagonal of
   * the latter's powers, each matrix A and c becomes D A D, and each equation is then multiplied by
   * its power.
   */
  @Override
  public Struct store() {
    return new Struct()
        .put("equations", exponents(Arrays.copyOf(scaling.equation, before.equations())))
        .put("indices", exponents(scaling.index));
  }

  private static double[] exponents(double[] powers) {
    return Arrays.stream(powers).map(Math::getExponent).toArray();
  }

  @Override
  protected double[] undoX(double[] x) {
    return scaling.inverse().apply(before.layout, Side.PRIMAL, x);
  }

  @Override
  protected double[] undoY(double[] y) {
    return scaling.inverse().apply(before.layout, Side.DUAL, y);
  }

  @Override
  public Scaling units() {
    return scaling;
  }

  @Override
  public String describe() {
    double[] equations = Arrays.copyOf(scaling.equation, before.equations());
    return "scaled the equations by "
        + range(equations)
        + ", and the variables by "
        + range(Vectors.product(scaling.index, scaling.index));
  }

  private static String range(double[] powers) {
    DoubleSummaryStatistics all = Arrays.stream(exponents(powers)).summaryStatistics();
    return all.getCount() == 0
        ? "1"
        : all.getMin() == all.getMax()
            ? String.format(Locale.ROOT, "2^%.0f", all.getMax())
            : String.format(Locale.ROOT, "2^%.0f to 2^%.0f", all.getMin(), all.getMax());
  }
}
