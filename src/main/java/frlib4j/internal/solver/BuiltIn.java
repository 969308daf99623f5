package frlib4j.internal.solver;

import frlib4j.internal.ipm.ConicSolver;
import frlib4j.internal.ipm.Coordinates;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Elimination;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Ray;
import frlib4j.internal.problem.Sdp;
import frlib4j.model.Side;
import frlib4j.model.Solution;
import java.util.function.UnaryOperator;

/** The project's own interior-point method, for small and medium problems. */
public final class BuiltIn implements Backend {
  @Override
  public Claim solve(Sdp sdp, Deadline deadline) {
    try {
      return Claim.of(solveIndependent(sdp, deadline));
    } catch (Deadline.Expired expired) {
      throw Backend.timedOut("the built-in solver");
    }
  }

  private static Solution solveIndependent(Sdp sdp, Deadline deadline) {
    int m = sdp.equations();
    Coordinates coordinates = new Coordinates(sdp);
    ConicSolver.requireAffordable(m, coordinates.cones);
    SparseMatrix rows = coordinates.rows();
    SparseMatrix a = rows.selectRows(Indices.range(m));
    double[] units = coordinates.units(sdp.accuracy().scaling().index);
    Elimination elimination =
        Elimination.of(
            a.scaled(Vectors.filled(m, 1), units).transpose(), sdp.b, Tolerance.TIGHT, deadline);
    boolean sure = elimination.weakestEquation() > Tolerance.COARSE.rank;
    if (sure && elimination.contradiction() > 0) {
      Ray ray = Ray.ofEquations(sdp, Side.PRIMAL, deadline);
      if (ray.holds()) {
        return new Solution(
            new double[sdp.length(Side.PRIMAL)],
            ray.normalised(),
            Solution.Status.PRIMAL_INFEASIBLE);
      }
    }
    // The method needs independent equations. The others' y is zero.
    int[] kept = Indices.where(m, elimination::isIndependent);
    UnaryOperator<Solution> whole =
        found ->
            new Solution(
                coordinates.toVector(found.x()),
                Vectors.scatter(found.y(), kept, m),
                sure ? found.status() : doubted(found.status()));
    double[] c = rows.selectRows(new int[] {m}).transposeTimes(new double[] {1});
    return whole.apply(
        new ConicSolver(
                a.selectRows(kept),
                Vectors.gather(sdp.b, kept),
                c,
                coordinates.cones,
                units,
                deadline)
            .solve(found -> isRay(sdp, Claim.of(whole.apply(found)))));
  }

  private static boolean isRay(Sdp sdp, Claim claim) {
    Side side = Claim.infeasibleSide(claim.status);
    return side != null && new Ray(sdp, side, claim.point(side.other())).holds();
  }

  /** Nearly dependent equations turn small residuals into large errors, and can fake a ray. */
  private static Solution.Status doubted(Solution.Status status) {
    return status == Solution.Status.SOLVED || status == Solution.Status.ALMOST_SOLVED
        ? Solution.Status.ALMOST_SOLVED
        : Solution.Status.FAILED;
  }
}
