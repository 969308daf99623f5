package frlib4j.internal.report;

import frlib4j.internal.face.Certificate;
import frlib4j.internal.face.Face;
import frlib4j.internal.face.Restriction;
import frlib4j.internal.linalg.Spectrum;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Sdp;
import frlib4j.model.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The paper's three errors of a certificate (section 7), on the original data and scaled to a
 * largest entry 1.
 */
final class CertificateErrors {
  /** Larger parts of a certificate get no eigenvalue here; their check did not need one. */
  private static final int MAX_ORDER = 1000;

  private CertificateErrors() {}

  static String[] names(Side side) {
    return side == Side.PRIMAL
        ? new String[] {"|b'y|", "|S - A'y|", "min eig"}
        : new String[] {"|C.S|", "max |Ai.S|", "min eig"};
  }

  /** The errors of each step. */
  static List<double[]> of(Restriction restriction) {
    List<double[]> errors = new ArrayList<>();
    Face face = Face.whole(restriction.sdp.layout);
    for (Certificate certificate : restriction.chain.certificates) {
      errors.add(of(restriction.sdp, restriction.side, face, certificate));
      face = face.shrink(certificate.step);
    }
    return errors;
  }

  private static double[] of(Sdp sdp, Side side, Face face, Certificate certificate) {
    Matrices s = certificate.onFace;
    double[] errors = new double[3];
    if (side == Side.PRIMAL) {
      double[] y = Arrays.copyOf(certificate.y.denseColumn(0), sdp.equations() + 1);
      errors[0] = Math.abs(Vectors.dot(sdp.b, y));
      errors[1] = sdp.data.combine(y, 0).congruence(face.rows, 0).plus(-1, s, 0).norm();
    } else {
      double[] products = sdp.data.inner(certificate.x);
      errors[0] = Math.abs(products[sdp.equations()]);
      errors[1] = Vectors.maxAbs(Arrays.copyOf(products, sdp.equations()));
    }
    for (int[] part : s.components()) {
      errors[2] =
          Math.min(
              errors[2], part.length > MAX_ORDER ? Double.NaN : Spectrum.smallest(s.toDense(part)));
    }
    return Vectors.scaled(1 / Vectors.maxAbs(s.values.value), errors);
  }
}
