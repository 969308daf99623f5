package frlib4j.internal.rewrite;

import frlib4j.internal.linalg.Indices;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.SeparableTransform;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.MatricesBuilder;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.values.Struct;
import frlib4j.model.Cone;
import java.util.Arrays;

/**
 * A problem rewritten with only nonnegative variables and PSD blocks, and the way back.
 *
 * <p>A linear map L takes each equation's matrix, and c, to the new cone, such that a slack z is in
 * the old dual cone exactly when L z is in the new one. Then y stays, and x is the adjoint of L
 * applied to the new x. A free variable maps to the pair (z, -z), a second-order cone to the arrow
 * [z0, z1'; z1, z0 I], and a rotated one to [z0, z2'; z2, 2 z1 I].
 *
 * <p>CSDP refuses an empty equation. So 0 = 0 is left out, and 0 = b becomes -sign(b) p = b for a
 * new p >= 0. A problem without equations gets p = 1.
 */
public final class SdpaRewrite extends SeparableTransform {
  public static final String KIND = "sdpa";

  /** The equations that stay. */
  public final int[] kept;

  /** Matrix i is the image under L of the scalar variable i. */
  private final Matrices images;

  private SdpaRewrite(Sdp before, Sdp after, int[] kept, Matrices images) {
    super(KIND, before, after);
    this.kept = kept;
    this.images = images;
  }

  public static SdpaRewrite of(Sdp source) {
    Layout old = source.layout;
    int[] counts = source.data.values.rowCounts();
    int[] kept = Indices.where(source.equations(), k -> counts[k] > 0 || source.b[k] != 0);
    int[] empty =
        kept.length == 0 ? new int[1] : Indices.where(kept.length, k -> counts[kept[k]] == 0);
    double[] b = kept.length == 0 ? new double[] {1} : Vectors.gather(source.b, kept);

    int[] rotated = old.cone.rotated();
    Arrays.setAll(rotated, k -> Math.max(2, rotated[k] - 1));
    int[] arrows = Indices.concat(old.cone.secondOrder(), rotated);
    int linear = 2 * old.cone.free() + old.cone.nonneg();
    Layout layout =
        new Layout(Cone.of(0, linear + empty.length, Indices.concat(arrows, old.cone.blocks())));
    int shift = layout.order - old.order;
    Matrices images = images(old, layout);
    if (old.scalars == old.cone.nonneg() && empty.length == 0) {
      return new SdpaRewrite(source, source.select(kept), kept, images);
    }

    int[] newEquation = Indices.positions(kept, source.equations() + 1);
    newEquation[source.equations()] = b.length;
    MatricesBuilder data = new MatricesBuilder(layout.order, b.length + 1);
    Matrices given = source.data;
    SparseMatrix byScalar = images.values.transpose();
    for (int e = 0; e < given.entries(); e++) {
      int i = given.row[e];
      for (int p = given.values.start[e]; p < given.values.start[e + 1]; p++) {
        int k = newEquation[given.values.index[p]];
        if (i >= old.scalars) {
          data.add(k, i + shift, given.column[e] + shift, given.values.value[p]);
          continue;
        }
        for (int q = byScalar.start[i]; q < byScalar.start[i + 1]; q++) {
          data.add(
              k,
              images.row[byScalar.index[q]],
              images.column[byScalar.index[q]],
              byScalar.value[q] * given.values.value[p]);
        }
      }
    }
    for (int k = 0; k < empty.length; k++) {
      data.add(empty[k], linear + k, linear + k, kept.length == 0 ? 1 : -Math.signum(b[empty[k]]));
    }
    return new SdpaRewrite(source, new Sdp(layout, data.build(), b), kept, images);
  }

  private static Matrices images(Layout old, Layout layout) {
    MatricesBuilder images = new MatricesBuilder(layout.order, old.scalars);
    int linear = old.cone.free() + old.cone.nonneg();
    for (int i = 0; i < linear; i++) {
      images.add(i, i, i, 1);
      if (old.isFree(i)) {
        images.add(i, linear + i, linear + i, -1);
      }
    }
    int[] sizes = Indices.concat(old.cone.secondOrder(), old.cone.rotated());
    int plain = old.cone.secondOrder().length;
    int from = linear;
    for (int block = 0; block < sizes.length; from += sizes[block++]) {
      int corner = layout.first(block);
      int heads = block < plain ? 1 : 2;
      images.add(from, corner, corner, 1);
      for (int k = 1; k < layout.size(block); k++) {
        images.add(from + heads - 1, corner + k, corner + k, heads);
      }
      for (int k = heads; k < sizes[block]; k++) {
        images.add(from + k, corner, corner + k - heads + 1, 1);
      }
    }
    return images.build();
  }

  /** The rewriting follows from the problem, so its record is empty. */
  public static SdpaRewrite load(Struct stored, Presolved sofar) {
    return of(sofar.problem);
  }

  /** Nothing. An SDPA output does not list this transform: verify and recover apply it. */
  @Override
  public Struct store() {
    return new Struct();
  }

  @Override
  public double[] undoX(double[] x) {
    Layout old = before.layout;
    int psd = old.cone.variables() - old.scalars;
    double[] oldX = new double[old.cone.variables()];
    System.arraycopy(x, x.length - psd, oldX, old.scalars, psd);
    for (int e = 0; e < images.entries(); e++) {
      double entry = images.weight(e) * x[after.layout.position(images.row[e], images.column[e])];
      for (int p = images.values.start[e]; p < images.values.start[e + 1]; p++) {
        oldX[images.values.index[p]] += images.values.value[p] * entry;
      }
    }
    return oldX;
  }

  @Override
  public double[] undoY(double[] y) {
    return Vectors.scatter(y, kept, before.equations());
  }

  @Override
  public String describe() {
    return "rewrote the cones for SDPA's format";
  }
}
