package frlib4j.internal.passes.equations;

import frlib4j.internal.ipm.LeastSquares;
import frlib4j.internal.linalg.ColumnBuilder;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Sdp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Solves all the dual's equations at once, where they leave few directions. Sparse pivots on many
 * dependent equations grow until their rank is lost. Projections of random vectors do not, and span
 * the null space once one of them adds nothing.
 */
final class DenseNullSpace {
  /** What a projected vector has beside the earlier ones, if it is new; and if it is not. */
  private static final double NEW = 1e-5;

  private static final double ZERO = 1e-11;

  /** With more directions than this part of the equations, a dense basis cannot pay. */
  private static final double MOST_LEFT = 0.2;

  private DenseNullSpace() {}

  /** Null where there are too many directions, or their number is unclear. */
  static FreePivots.@Nullable Stage of(Sdp sdp, Deadline deadline) {
    int m = sdp.equations();
    Matrices free = FreeColumns.of(sdp);
    LeastSquares span = new LeastSquares(sdp.with(free, sdp.b), deadline);
    Random random = new Random(0);
    List<double[]> rows = new ArrayList<>();
    List<Integer> own = new ArrayList<>();
    while (rows.size() <= MOST_LEFT * m) {
      deadline.spend(span.secondsOfSolve);
      double[] row = random.doubles(m, -1, 1).toArray();
      // The second round takes away what the first one's cancellation has blown up.
      for (int round = 0; round < 2; round++) {
        Vectors.add(row, -1, span.multipliers(span.products(span.combination(row))));
        // The basis is kept in echelon form: each direction has a y to itself.
        for (int k = 0; k < rows.size(); k++) {
          Vectors.add(row, -row[own.get(k)], rows.get(k));
        }
      }
      double largest = Vectors.maxAbs(row);
      if (!(largest > NEW)) {
        return largest <= ZERO ? stage(sdp, free, span, rows, own) : null;
      }
      int pivot = Indices.where(m, k -> Math.abs(row[k]) == largest)[0];
      double divisor = row[pivot];
      Arrays.setAll(row, k -> row[k] / divisor);
      rows.forEach(earlier -> Vectors.add(earlier, -earlier[pivot], row));
      rows.add(row);
      own.add(pivot);
    }
    return null;
  }

  private static FreePivots.Stage stage(
      Sdp sdp, Matrices free, LeastSquares span, List<double[]> rows, List<Integer> own) {
    double[] y0 = span.multipliers(span.products(sdp.c().valuesAt(free)));
    ColumnBuilder directions = new ColumnBuilder(y0.length);
    for (int k = 0; k < rows.size(); k++) {
      double[] row = withoutNoise(rows.get(k));
      Vectors.add(y0, -y0[own.get(k)], row);
      for (int i = 0; i < row.length; i++) {
        directions.add(i, row[i]);
      }
      directions.endColumn();
    }
    return new FreePivots.Stage(
        directions.build().transpose(), withoutNoise(y0), Indices.range(sdp.layout.cone.free()));
  }

  private static double[] withoutNoise(double[] vector) {
    double noise = ZERO * Vectors.maxAbs(vector);
    return Arrays.stream(vector).map(entry -> Math.abs(entry) > noise ? entry : 0).toArray();
  }
}
