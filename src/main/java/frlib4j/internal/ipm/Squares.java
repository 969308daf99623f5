package frlib4j.internal.ipm;

import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.Rows;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes a dense matrix as a sum of a few multiples of w w', by Wedderburn's rank reduction: for
 * any z, taking (Az)(Az)' / z'Az from A lowers its rank by one.
 */
final class Squares {
  /** A matrix is dense if it fills this part of the rows and columns that it touches. */
  private static final double DENSE = 0.25;

  /** A diagonal pivot is stable from this part of the largest entry, as for Bunch and Parlett. */
  private static final double STABLE = 0.64;

  /** What rounding may leave of an entry once a few products of two numbers are taken from it. */
  private static final double LOW_RANK = 1e-14;

  /** A multiple of w w'. In a complex block the twin of w has the same. */
  static final class Square {
    final double factor;
    final double[] vector;

    Square(double factor, double[] vector) {
      this.factor = factor;
      this.vector = vector;
    }
  }

  private final int step;
  private final int size;

  /** What is left of the matrix, on the rows that it touches. */
  private final double[][] rest;

  /** The diagonal of what was taken, without signs. Rounding errors are relative to its roots. */
  private final double[] taken;

  private Squares(Terms terms, int e, int[] support) {
    step = terms.packing.step;
    size = support.length;
    rest = new double[size][size];
    taken = new double[size];
    int[] local = Indices.positions(support, terms.packing.order);
    SparseMatrix values = terms.values;
    for (int p = values.start[e]; p < values.start[e + 1]; p++) {
      rest[local[terms.row[values.index[p]]]][local[terms.column[values.index[p]]]] =
          values.value[p];
    }
    for (int i = 0; step == 2 && i < size; i += 2) {
      Packing.twin(rest[i], rest[i + 1], i + 2);
    }
    Rows.mirror(rest);
  }

  /** The squares of one equation's matrix; none where it is sparse, or takes more than a few. */
  static List<Square> of(Terms terms, int e) {
    Packing packing = terms.packing;
    boolean[] touched = new boolean[packing.order];
    for (int p = terms.values.start[e]; p < terms.values.start[e + 1]; p++) {
      touched[terms.row[terms.values.index[p]] / packing.step] = true;
      touched[terms.column[terms.values.index[p]] / packing.step] = true;
    }
    int[] support = Indices.where(packing.order, i -> touched[i / packing.step]);
    if (terms.values.count(e) < DENSE * packing.position(support.length, 0)) {
      return new ArrayList<>();
    }
    Squares squares = new Squares(terms, e, support);
    List<Square> found = new ArrayList<>();
    while (found.size() < Math.min(Frame.MOST, support.length / packing.step / 3)) {
      Square next = squares.takeOne();
      found.add(new Square(next.factor, Vectors.scatter(next.vector, support, packing.order)));
      if (squares.isRounding()) {
        return found;
      }
    }
    return new ArrayList<>();
  }

  private Square takeOne() {
    int p = 0;
    int q = 0;
    int diagonal = 0;
    double largest = 0;
    for (int i = 0; i < size; i += step) {
      diagonal = Math.abs(rest[i][i]) > Math.abs(rest[diagonal][diagonal]) ? i : diagonal;
      for (int j = 0; j < i; j++) {
        if (Math.abs(rest[i][j]) > largest) {
          largest = Math.abs(rest[i][j]);
          p = i;
          q = j;
        }
      }
    }
    double[] w = rest[diagonal].clone();
    double pivot = w[diagonal];
    if (Math.abs(pivot) < STABLE * largest) {
      // Then z is the sum or the difference of two unit vectors, whichever gives the larger pivot.
      double sign = (rest[p][p] + rest[q][q]) * rest[p][q] < 0 ? -1 : 1;
      w = rest[p].clone();
      Vectors.add(w, sign, rest[q]);
      pivot = w[p] + sign * w[q];
    }
    subtract(w, pivot);
    if (step == 2) {
      double[] twin = new double[size];
      Packing.twin(w, twin, size);
      subtract(twin, pivot);
    }
    return new Square(1 / pivot, w);
  }

  private void subtract(double[] w, double pivot) {
    for (int i = 0; i < size; i++) {
      Rows.addOne(rest[i], 0, size, -w[i] / pivot, w);
      taken[i] += w[i] * w[i] / Math.abs(pivot);
    }
  }

  private boolean isRounding() {
    double bound = LOW_RANK * LOW_RANK;
    for (int i = 0; i < size; i += step) {
      for (int j = 0; j <= i; j++) {
        if (!(rest[i][j] * rest[i][j] <= bound * taken[i] * taken[j])) {
          return false;
        }
      }
    }
    return true;
  }
}
