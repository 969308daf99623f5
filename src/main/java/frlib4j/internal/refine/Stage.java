package frlib4j.internal.refine;

import frlib4j.internal.ipm.Coordinates;
import frlib4j.internal.ipm.InteriorPoint;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.Sdp;

/**
 * A stretch of the central path, followed in doubles for as long as they have digits to spare. The
 * self-dual embedding starts at the identity, which in a centred basis is where the last stage
 * ended. So no warm start is needed, and a start that is far too small costs only iterations.
 */
final class Stage {

  /** The mu at which a stage of refinement ends. Its Newton systems then have digits to spare. */
  private static final double STAGE = 1e-6;

  /** An interior point in SeDuMi's layout, and its y. */
  final double[] x;

  final double[] y;

  /** The method's slack, which is interior too, but only near c - A'y. */
  final double[] slack;

  /** The inner product of x and the slack. */
  final double gap;

  /** The mean product of their eigenvalues: the slack's size in the basis that makes x 1. */
  final double mu;

  /** Whether the point has grown far beyond its start, as it does on the way to a ray. */
  final boolean diverges;

  final int iterations;

  /** Starts with x and the slack at these multiples of the identity. */
  Stage(Sdp sdp, double primal, double dual, int mostIterations, Deadline deadline) {
    Coordinates coordinates = new Coordinates(sdp);
    SparseMatrix rows = coordinates.rows();
    int m = sdp.equations();
    InteriorPoint method =
        new InteriorPoint(
            rows.selectRows(Indices.range(m)),
            Vectors.scaled(1 / primal, sdp.b),
            rows.selectRows(new int[] {m}).transposeTimes(new double[] {1 / dual}),
            coordinates.cones,
            deadline);
    double degree = Vectors.dot(method.x, method.s);
    int steps = 0;
    while (steps < mostIterations && method.mu() > 2 * STAGE && method.stepTo(STAGE)) {
      steps++;
    }
    iterations = steps;
    x = coordinates.toVector(Vectors.scaled(primal / method.tau, method.x));
    y = Vectors.scaled(dual / method.tau, method.y);
    slack = coordinates.toVector(Vectors.scaled(dual / method.tau, method.s));
    gap = primal * dual * Vectors.dot(method.x, method.s) / method.tau / method.tau;
    mu = gap / degree;
    // On the way to a ray tau falls with mu. Without an interior it may fall with its square root.
    diverges = method.tau < Math.pow(STAGE, 0.75);
  }
}
