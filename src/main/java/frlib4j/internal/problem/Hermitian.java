package frlib4j.internal.problem;

/**
 * Real blocks that stand for Hermitian ones. H = R + iS is PSD just where [R, -S; S, R] is, so the
 * passes need no complex arithmetic. Such a block is known by its data alone.
 */
public final class Hermitian {
  private Hermitian() {}

  /** For each block, whether all its matrices have that form, and some have an imaginary part. */
  public static boolean[] blocks(Sdp sdp) {
    return sdp.hermitian().clone();
  }

  static boolean[] find(Sdp sdp) {
    Layout layout = sdp.layout;
    Matrices data = sdp.data;
    boolean[] imaginary = new boolean[layout.blockCount()];
    boolean[] broken = new boolean[layout.blockCount()];
    for (int e = 0; e < data.entries(); e++) {
      int block = layout.block(data.row[e]);
      if (block >= 0 && !broken[block]) {
        int half = layout.size(block) / 2;
        int middle = layout.first(block) + half;
        int i = data.row[e] + (data.row[e] < middle ? half : -half);
        int j = data.column[e] + (data.column[e] < middle ? half : -half);
        imaginary[block] |= i > j;
        broken[block] =
            layout.size(block) % 2 == 1
                || !data.values.isMultiple(
                    data.find(Math.min(i, j), Math.max(i, j)), i > j ? -1 : 1, e);
      }
    }
    for (int block = 0; block < broken.length; block++) {
      imaginary[block] &= !broken[block];
    }
    return imaginary;
  }

  /** The blocks' orders as a user knows them: for a Hermitian one, half that of its real form. */
  public static int[] orders(Sdp sdp) {
    return orders(sdp, sdp.layout.cone.blocks());
  }

  /** The same for the orders that a face leaves of each block. */
  public static int[] orders(Sdp sdp, int[] real) {
    boolean[] hermitian = blocks(sdp);
    int[] orders = real.clone();
    for (int block = 0; block < hermitian.length; block++) {
      orders[block] = hermitian[block] ? (real[block] + 1) / 2 : real[block];
    }
    return orders;
  }

  /** The scalars, and the real numbers in each block's symmetric or Hermitian matrix. */
  public static long dimension(Sdp sdp) {
    boolean[] hermitian = blocks(sdp);
    long dimension = sdp.layout.places();
    for (int block = 0; block < hermitian.length; block++) {
      long half = sdp.layout.size(block) / 2;
      dimension -= hermitian[block] ? half * (half + 1) : 0;
    }
    return dimension;
  }
}
