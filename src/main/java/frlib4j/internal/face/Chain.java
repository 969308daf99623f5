package frlib4j.internal.face;

import frlib4j.internal.linalg.Indices;
import frlib4j.internal.problem.Layout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The checked certificates that lead from the whole cone to the last face. */
public final class Chain {
  public final List<Certificate> certificates;

  /** The proof that the side is infeasible, if one was found. */
  public final @Nullable Certificate farkas;

  /** The number of certificates before the face on which {@link #farkas} holds. */
  public final int farkasFace;

  public final Stop stop;

  public Chain(
      List<Certificate> certificates, @Nullable Certificate farkas, int farkasFace, Stop stop) {
    this.certificates = Collections.unmodifiableList(certificates);
    this.farkas = farkas;
    this.farkasFace = farkasFace;
    this.stop = stop;
  }

  /** All faces, from the whole cone to the last. */
  public List<Face> faces(Layout layout) {
    List<Face> faces = new ArrayList<>();
    faces.add(Face.whole(layout));
    for (Certificate certificate : certificates) {
      faces.add(faces.get(faces.size() - 1).shrink(certificate.step));
    }
    return faces;
  }

  public Face lastFace(Layout layout) {
    Face face = Face.whole(layout);
    for (int from = 0, to; from < certificates.size(); from = Math.max(to, from + 1)) {
      to = from;
      while (to < certificates.size()
          && certificates.get(to).step.onlyDrops()
          && !certificates.get(to).step.rounded) {
        to++;
      }
      face =
          face.shrink(
              to == from
                  ? certificates.get(from).step
                  : Certificate.joinedDrops(certificates.subList(from, to)));
    }
    return face;
  }

  /** The number of steps before the first rounded one. */
  public int sureSteps() {
    int sure = 0;
    while (sure < certificates.size() && !certificates.get(sure).step.rounded) {
      sure++;
    }
    return sure;
  }

  /** The first steps, with the Farkas certificate if it holds on one of their faces. */
  public Chain upTo(int steps, Stop why) {
    return new Chain(
        certificates.subList(0, steps), farkasFace <= steps ? farkas : null, farkasFace, why);
  }

  /** For each index, the step that eliminates it, or -1. */
  public int[] stepOfIndex(Layout layout) {
    int[] stepOf = Indices.positions(new int[0], layout.order);
    for (int k = 0; k < certificates.size(); k++) {
      for (int i : certificates.get(k).step.eliminated) {
        stepOf[i] = k;
      }
    }
    return stepOf;
  }

  /** Whether a certificate was found, even one that was not used: then there is no interior. */
  public boolean deniesInterior() {
    return !certificates.isEmpty() || leavesAFace();
  }

  /** Whether a further certificate was found and not used: then the last face has no interior. */
  public boolean leavesAFace() {
    return stop == Stop.DENSITY
        || stop == Stop.ROUNDED
        || stop == Stop.RECOVERY
        || stop == Stop.ITERATIONS;
  }

  /** Whether a strictly feasible point was found. A search that found nothing has shown none. */
  public boolean provesInterior() {
    return certificates.isEmpty() && stop == Stop.MINIMAL;
  }

  public static Chain empty(Stop why) {
    return new Chain(Collections.emptyList(), null, 0, why);
  }
}
