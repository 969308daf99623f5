package frlib4j.generate;

import frlib4j.Problem;
import frlib4j.model.Cone;

/** Feasible problems, with known values, that a presolve is apt to call infeasible or to change. */
public final class Traps {
  private Traps() {}

  /**
   * Minimises the sum of X over a cycle's edges, with (M L + t I) diag(X) = t for its Laplacian L.
   * So the diagonal is 1 for any M, and on an even cycle the value is -2n.
   */
  public static Problem stiff(int n, double stiffness, double t) {
    Model model = new Model(Cone.of(0, 0, n));
    for (int i = 0; i < n; i++) {
      model.add(model.equation(t), 0, i, i, 2 * stiffness + t).add(-1, 0, i, (i + 1) % n, 1);
      for (int j : new int[] {(i + 1) % n, (i + n - 1) % n}) {
        model.add(i, 0, j, j, -stiffness);
      }
    }
    return model.problem();
  }

  /** Minimises the constant term of a sum of squares: the value is minus the polynomial's least. */
  public static Problem sumOfSquares(double[] coefficients) {
    int n = (coefficients.length + 1) / 2;
    Model model = new Model(Cone.of(0, 0, n));
    for (int degree = 1; degree < coefficients.length; degree++) {
      int k = model.equation(coefficients[degree]);
      for (int i = Math.max(0, degree - n + 1); 2 * i <= degree; i++) {
        model.add(k, 0, i, degree - i, 1);
      }
    }
    return model.add(-1, 0, 0, 0, 1).problem();
  }

  /**
   * Minimises X12 with a trace of n, and with X(i,i) - X(i+1,i+1) given all round a cycle. Where
   * these are zero the value is -1.
   */
  public static Problem cycle(double[] differences, double scale) {
    int n = differences.length;
    Model model = new Model(Cone.of(0, 0, n));
    int trace = model.equation(scale * n);
    for (int i = 0; i < n; i++) {
      int k = model.equation(differences[i]);
      model.add(trace, 0, i, i, scale).add(k, 0, i, i, 1).add(k, 0, (i + 1) % n, (i + 1) % n, -1);
    }
    return model.add(-1, 0, 0, 1, 0.5).problem();
  }

  /**
   * The same on the dual side: maximises the mean of y, with y(i) - y(i+1) given and y at most 1.
   * One more slack is always zero, so that there is a face. The value is 1.
   */
  public static Problem dualCycle(double[] differences, double scale) {
    int n = differences.length;
    Model model = new Model(Cone.of(n, n + 1));
    for (int i = 0; i < n; i++) {
      int k = model.equation(1.0 / n);
      model.add(k, i, 1).add(k, (i + n - 1) % n, -1).add(-1, i, differences[i]);
      model.add(k, n + i, scale).add(-1, n + i, scale);
    }
    return model.problem();
  }

  /**
   * Maximises X11 + X22 + X33 with a diagonal of at most 1, and X44 = 0. A last equation, of the
   * given size, asks for X11 = 0: so the value is -3 without it, and -2 with it.
   */
  public static Problem faintEquation(double size) {
    Model model = new Model(Cone.of(0, 3, 4));
    for (int i = 0; i < 3; i++) {
      model.add(model.equation(1), i, 1).add(i, 0, i, i, 1).add(-1, 0, i, i, -1);
    }
    return model.add(model.equation(0), 0, 3, 3, 1).add(model.equation(0), 0, 0, 0, size).problem();
  }

  /** The same on the dual side, as an equation or an inequality for y1: the value is 3, or 2. */
  public static Problem faintDualConstraint(double size, int free) {
    Model model = new Model(Cone.of(free, 5 - free));
    for (int i = 0; i < 3; i++) {
      model.add(model.equation(1), i + 2, 1).add(-1, i + 2, 1);
    }
    return model.add(0, 0, size).problem();
  }
}
