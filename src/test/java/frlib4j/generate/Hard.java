package frlib4j.generate;

import frlib4j.Problem;
import frlib4j.model.Cone;

/** Small problems on which a verdict is easily wrong. */
public final class Hard {
  private Hard() {}

  /** X11 = 0 and X22 + 2 X13 = 1: the primal's value is 1, and the dual's is 0. */
  public static Problem gap() {
    Model model = new Model(Cone.of(0, 0, 3));
    return model
        .add(model.equation(0), 0, 0, 0, 1)
        .add(model.equation(1), 0, 1, 1, 1)
        .add(1, 0, 0, 2, 1)
        .add(-1, 0, 1, 1, 1)
        .problem();
  }

  /** X11 = 0 and X12 = 1, which one facial step proves infeasible. */
  public static Problem provedInfeasible() {
    return Model.dense(
        Cone.of(0, 0, 2),
        new double[][] {{1, 0, 0, 0}, {0, 1, 1, 0}},
        new double[] {0, 1},
        new double[4]);
  }

  /** Minimise y1 with [0 y1; y1 y2 + 1] PSD. The value is 0, and no x fits: X12 = 1/2, X22 = 0. */
  public static Problem weaklyInfeasiblePrimal() {
    Model model = new Model(Cone.of(0, 0, 2));
    return model
        .slack(model.equation(-1), 0, 0, 1, 1)
        .slack(model.equation(0), 0, 1, 1, 1)
        .slack(-1, 0, 1, 1, 1)
        .problem();
  }

  /** Minimise 2 X12 + X22 with X11 = 0 and X22 = 1. The dual comes ever closer to the value 1. */
  public static Problem unattainedDual() {
    Model model = new Model(Cone.of(0, 0, 2));
    return model
        .add(model.equation(0), 0, 0, 0, 1)
        .add(model.equation(1), 0, 1, 1, 1)
        .add(-1, 0, 0, 1, 1)
        .add(-1, 0, 1, 1, 1)
        .problem();
  }

  /** A fixed matrix that is not PSD, though only a solver sees that. */
  public static Problem indefinite() {
    Model model = new Model(Cone.of(0, 0, 3));
    for (int j = 0; j < 3; j++) {
      for (int i = 0; i <= j; i++) {
        model.add(model.equation(i == j ? 2 : -3), 0, i, j, 1);
      }
    }
    return model.problem();
  }

  /** Minimise -X22 with X11 = 0 and X33 = 1. */
  public static Problem unbounded() {
    Model model = new Model(Cone.of(0, 0, 3));
    return model
        .add(model.equation(0), 0, 0, 0, 1)
        .add(model.equation(1), 0, 2, 2, 1)
        .add(-1, 0, 1, 1, -1)
        .problem();
  }

  /** Minimise X22 + X33 with X33 = 1. X11 = 0 and X22 = 2 X13 take a facial step each. */
  public static Problem twoSteps() {
    Model model = new Model(Cone.of(0, 0, 3));
    int second = model.add(model.equation(0), 0, 0, 0, 1).equation(0);
    model.add(second, 0, 1, 1, 1).add(second, 0, 0, 2, -1).add(model.equation(1), 0, 2, 2, 1);
    return model.add(-1, 0, 1, 1, 1).add(-1, 0, 2, 2, 1).problem();
  }

  /** Minimise X22 + X33 with X11 = 0 and X23 = 1. The value is 2, and the dual has an interior. */
  public static Problem plain() {
    Model model = new Model(Cone.of(0, 0, 3));
    return model
        .add(model.equation(0), 0, 0, 0, 1)
        .add(model.equation(2), 0, 1, 2, 1)
        .add(-1, 0, 1, 1, 1)
        .add(-1, 0, 2, 2, 1)
        .problem();
  }
}
