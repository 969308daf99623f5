package frlib4j.internal.passes.facial.recovery;

import frlib4j.internal.face.Certificate;
import frlib4j.internal.face.Step;
import frlib4j.internal.linalg.Dense;
import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.Spectrum;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.Matrices;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The paper's line search (section 5.1), by a Schur complement. In a step's basis the point is [W,
 * Z; Z', R] and the certificate is [0, 0; 0, S]. Their sum with the step length a is PSD when W is,
 * the null space of W lies in that of Z' (Condition 1), and a S + R - Z' W^-1 Z is PSD.
 */
final class StepLength {
  /** The least step length, which may be negative. */
  double least = Double.NEGATIVE_INFINITY;

  /** The most that Z' leaves of a unit vector in the null space of W. */
  double crossInKernel;

  /** The most negative eigenvalue of W, as a positive number. */
  double infeasibility;

  private StepLength() {}

  /**
   * Computes the step length.
   *
   * @param floor smaller eigenvalues of W are raised to this; the sum's may be that far below zero
   */
  static StepLength of(Matrices onFace, Certificate certificate, double floor) {
    StepLength length = new StepLength();
    Step step = certificate.step;
    Matrices point = onFace.congruence(step.adaptedRows(), 0);
    Matrices whole = certificate.onFace;
    Matrices s =
        whole.select(e -> step.eliminates(whole.row[e]) && step.eliminates(whole.column[e]));
    // NaN cannot cancel, so this sum has both patterns.
    for (int[] part : point.plus(Double.NaN, s, 0).components()) {
      int[] exposed = Indices.where(part.length, k -> step.eliminates(part[k]));
      if (exposed.length > 0) {
        DMatrixRMaj schur =
            length.schurComplement(
                point.toDense(part),
                Indices.where(part.length, k -> !step.eliminates(part[k])),
                exposed,
                floor);
        DMatrixRMaj root =
            Spectrum.of(s.toDense(Indices.gather(part, exposed))).inverseRoot(Double.MIN_NORMAL);
        length.least = Math.max(length.least, -Spectrum.smallest(Dense.congruence(schur, root)));
      }
    }
    return length;
  }

  private DMatrixRMaj schurComplement(DMatrixRMaj point, int[] kept, int[] exposed, double floor) {
    Spectrum w = Spectrum.of(Dense.select(point, kept, kept));
    DMatrixRMaj z = Dense.select(point, kept, exposed);
    DMatrixRMaj rotated = Dense.transposeTimes(w.vectors, z);
    for (int k = 0;
        k < kept.length && w.values[k] <= Tolerance.ROUNDING * w.values[kept.length - 1];
        k++) {
      crossInKernel =
          Math.max(
              crossInKernel,
              Vectors.norm(
                  Arrays.copyOfRange(rotated.data, k * exposed.length, (k + 1) * exposed.length)));
      infeasibility = Math.max(infeasibility, -w.values[k]);
    }
    DMatrixRMaj scaled = Dense.transposeTimes(w.inverseRoot(floor), z);
    DMatrixRMaj schur = Dense.select(point, exposed, exposed);
    CommonOps_DDRM.subtractEquals(schur, Dense.transposeTimes(scaled, scaled));
    return schur;
  }
}
