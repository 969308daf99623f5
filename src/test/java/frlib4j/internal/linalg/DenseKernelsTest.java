package frlib4j.internal.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The dense kernels, against EJML's and against their defining equations. */
class DenseKernelsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 33, 130})
  void productsAndFactorsAgreeWithEjml(int n) {
    Random random = new Random(n);
    DMatrixRMaj a = RandomMatrices_DDRM.rectangle(n, n, random);
    DMatrixRMaj gram = CommonOps_DDRM.multTransA(a, a, null);
    double[][] rows = Rows.of(a);
    assertArrayEquals(
        gram.data, Rows.toMatrix(Rows.times(Rows.transpose(rows), rows), n).data, 1e-12);
    double[][] lower = Rows.lowerTimes(Rows.transpose(rows), rows);
    assertArrayEquals(gram.data, Rows.toMatrix(Rows.mirrored(lower), n).data, 1e-12);
    assertArrayEquals(Dense.cholesky(gram).data, Rows.toMatrix(Rows.cholesky(lower), n).data, 1e-7);
    lower[n - 1][n - 1] = -1;
    assertNull(Rows.cholesky(lower));
  }

  /** Rows and columns whose scales span so many powers of ten, as in a solver's singular X. */
  @ParameterizedTest
  @ValueSource(ints = {8, 16, 20, 40})
  void aGradedMatrixHasItsEigenvalues(int span) {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      int n = 20 + random.nextInt(60);
      double[] scales = random.doubles(n).map(u -> Math.pow(10, -span * u)).toArray();
      DMatrixRMaj a = RandomMatrices_DDRM.symmetric(n, -1, 1, random);
      CommonOps_DDRM.multRows(scales, a);
      CommonOps_DDRM.multCols(a, scales);
      Spectrum spectrum = Spectrum.of(a);
      assertArrayEquals(
          CommonOps_DDRM.mult(a, spectrum.vectors, null).data,
          Dense.scaledColumns(spectrum.vectors, spectrum.values).data,
          1e-13 * Vectors.maxAbs(a.data));
      assertEquals(CommonOps_DDRM.trace(a), Arrays.stream(spectrum.values).sum(), 1e-13);
    }
  }

  /** Eigenvalues that are spread, clustered to rounding, graded, and mostly zero. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 60})
  void theEigenvectorsAreOrthonormalAndGiveTheMatrixBack(int n) {
    Random random = new Random(n);
    for (IntToDoubleFunction planted :
        List.<IntToDoubleFunction>of(
            k -> k - n / 3.0, k -> 1, k -> Math.pow(0.1, k), k -> k % 9 == 0 ? 5 : 0, k -> 0)) {
      double[] values = IntStream.range(0, n).mapToDouble(planted).sorted().toArray();
      DMatrixRMaj a = RandomMatrices_DDRM.symmetricWithEigenvalues(n, random, values);
      Spectrum spectrum = Spectrum.of(a);
      assertArrayEquals(values, spectrum.values, 1e-12);
      assertArrayEquals(
          CommonOps_DDRM.identity(n).data,
          CommonOps_DDRM.multTransA(spectrum.vectors, spectrum.vectors, null).data,
          1e-13);
      assertArrayEquals(
          CommonOps_DDRM.mult(a, spectrum.vectors, null).data,
          Dense.scaledColumns(spectrum.vectors, values).data,
          1e-12);
      double deficit = Math.max(0.1, -values[0]);
      assertEquals(1.0005 * deficit, Definite.tightDeficit(Rows.of(a), 0.1), 0.0006 * deficit);
    }
  }
}
