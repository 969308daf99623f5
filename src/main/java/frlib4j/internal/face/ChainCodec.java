package frlib4j.internal.face;

import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.values.Cell;
import frlib4j.internal.values.Numeric;
import frlib4j.internal.values.ProblemCodec;
import frlib4j.internal.values.Struct;
import frlib4j.model.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A chain of certificates as the fields of a struct. Indices count from 1.
 *
 * <p>{@code steps} is a cell array of certificates, and {@code stop} tells why it ends. {@code
 * farkas} is empty, or one more that proves infeasibility on the face {@code after} that many
 * steps. A certificate has:
 *
 * <ul>
 *   <li>{@code method}: the search that found it.
 *   <li>{@code y} on the primal side, for the matrix A'y; {@code x} on the dual side.
 *   <li>{@code S}: that matrix on its face, U'SU, at the kept indices of the original layout.
 *   <li>{@code eliminated} and {@code weights}: on the next face, row eliminated(j) is the
 *       combination weights(:, j) of the kept rows.
 *   <li>{@code rounded}: 1 where the weights are known only to a solver's accuracy.
 * </ul>
 */
public final class ChainCodec {
  private ChainCodec() {}

  public static Struct encode(Chain chain, Layout layout, Side side) {
    Cell steps = new Cell();
    for (Certificate certificate : chain.certificates) {
      steps.add(encode(certificate, layout, side));
    }
    Cell farkas = new Cell();
    if (chain.farkas != null) {
      farkas.add(encode(chain.farkas, layout, side).put("after", chain.farkasFace));
    }
    return new Struct()
        .put("stop", chain.stop.toString())
        .put("steps", steps)
        .put("farkas", farkas);
  }

  private static Struct encode(Certificate certificate, Layout layout, Side side) {
    Struct struct = new Struct().put("method", certificate.method);
    if (side == Side.PRIMAL) {
      struct.put("y", Numeric.of(certificate.y));
    } else {
      struct.put("x", ProblemCodec.vector(layout, certificate.x));
    }
    return putStep(
        struct.put("S", ProblemCodec.vector(layout, certificate.onFace)), certificate.step);
  }

  /** Adds a step's fields to a struct, and returns that. */
  public static Struct putStep(Struct struct, Step step) {
    return struct
        .put("eliminated", Numeric.row(step.eliminated, 1))
        .put("weights", Numeric.of(step.weights))
        .put("rounded", step.rounded);
  }

  public static Chain decode(Struct stored, Sdp sdp, Side side) {
    List<Certificate> certificates = new ArrayList<>();
    for (Struct step : stored.structs("steps")) {
      certificates.add(certificate(step, sdp, side, "step " + (certificates.size() + 1)));
    }
    Certificate farkas = null;
    int after = 0;
    for (Struct item : stored.structs("farkas")) {
      farkas = certificate(item, sdp, side, "the Farkas certificate");
      after = item.integer("after", certificates.size());
    }
    Chain chain = new Chain(certificates, farkas, after, stored.choice("stop", Stop.values()));
    int[] stepOf = chain.stepOfIndex(sdp.layout);
    for (int k = 0; k < certificates.size(); k++) {
      Step step = certificates.get(k).step;
      for (int i : step.eliminated) {
        Struct.requireFit(
            stepOf[i] == k && sdp.layout.isReducible(i), "'eliminated' of step " + (k + 1));
      }
      for (int p = 0; p < step.weights.nonzeros(); p++) {
        int later = stepOf[step.weights.index[p]];
        Struct.requireFit(later < 0 || later > k, "'weights' of step " + (k + 1));
      }
    }
    return chain;
  }

  /** The step in a struct, which a failure calls by the given name. */
  public static Step step(Struct struct, Layout layout, String name) {
    int[] eliminated = struct.subset("eliminated", layout.order);
    SparseMatrix weights = struct.matrix("weights", layout.order, eliminated.length);
    for (int k = 0; k < eliminated.length; k++) {
      for (int p = weights.start[k]; p < weights.start[k + 1]; p++) {
        int i = weights.index[p];
        Struct.requireFit(
            layout.block(i) >= 0
                && layout.block(i) == layout.block(eliminated[k])
                && Arrays.binarySearch(eliminated, i) < 0,
            "'weights' of " + name);
      }
    }
    return new Step(eliminated, weights, struct.number("rounded") != 0);
  }

  private static Certificate certificate(Struct struct, Sdp sdp, Side side, String name) {
    Layout layout = sdp.layout;
    int m = sdp.equations();
    return new Certificate(
        struct.text("method"),
        side == Side.PRIMAL ? struct.matrix("y", m, 1) : SparseMatrix.zero(m, 1),
        side == Side.DUAL
            ? ProblemCodec.matrix(layout, struct, "x")
            : Matrices.zero(layout.order, 1),
        ProblemCodec.matrix(layout, struct, "S"),
        step(struct, layout, name));
  }
}
