package frlib4j.internal.report;

import frlib4j.internal.presolve.FaceTransform;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.problem.Hermitian;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.registry.Schedule;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What each pass did to the size of a problem, and what that is predicted to gain. */
public final class Passes {
  private Passes() {}

  private static List<Transform> changes(Presolved reduced) {
    return reduced.transforms.stream()
        .filter(
            transform -> transform.after != transform.before || transform.infeasibleSide() != null)
        .collect(Collectors.toList());
  }

  /** The names of the passes beside facial reduction that made the problem smaller. */
  static List<String> further(Presolved reduced) {
    return changes(reduced).stream()
        .filter(step -> !(step instanceof FaceTransform) || ((FaceTransform) step).late)
        .filter(transform -> transform.swapsSides() || Schedule.NAMES.contains(transform.pass()))
        .map(Transform::pass)
        .distinct()
        .collect(Collectors.toList());
  }

  /** The orders that are left. A face alone keeps each block's place. */
  public static int[] blocks(Presolved reduced) {
    return further(reduced).isEmpty() ? ofFace(reduced) : Hermitian.orders(reduced.problem);
  }

  /** What the face leaves of each block's order. */
  static int[] ofFace(Presolved reduced) {
    return Hermitian.orders(reduced.restriction().sdp, reduced.restriction().face.blocks());
  }

  /** The largest order of a block, where a scalar counts as 1. */
  public static int largest(Sdp sdp) {
    return Arrays.stream(Hermitian.orders(sdp)).max().orElse(1);
  }

  static List<Json> json(Presolved reduced) {
    return changes(reduced).stream()
        .map(
            transform ->
                Summary.size(transform.after)
                    .put("pass", transform.pass())
                    .put("did", transform.describe()))
        .collect(Collectors.toList());
  }

  /** A row of headings, the original, and a row for each transform. */
  static List<String[]> rows(Presolved reduced) {
    List<Transform> changes = changes(reduced);
    List<Sdp> problems = new ArrayList<>();
    problems.add(reduced.original);
    changes.forEach(transform -> problems.add(transform.after));
    List<ConePart> parts = ConePart.usedBy(problems);
    List<String[]> rows = new ArrayList<>();
    rows.add(
        row("pass", "equations", parts.stream().map(part -> part.heading), "nnz", "what it did"));
    rows.add(row("(input)", reduced.original, parts, ""));
    for (Transform transform : changes) {
      rows.add(row(transform.pass(), transform.after, parts, transform.describe()));
    }
    return rows;
  }

  private static String[] row(String name, Sdp sdp, List<ConePart> parts, String did) {
    return row(
        name,
        "" + sdp.equations(),
        parts.stream().map(part -> part.text(sdp)),
        "" + sdp.nonzeros(),
        did);
  }

  private static String[] row(
      String name, String equations, Stream<String> parts, String nonzeros, String did) {
    return Stream.concat(Stream.concat(Stream.of(name, equations), parts), Stream.of(nonzeros, did))
        .toArray(String[]::new);
  }

  /** How many times faster a solver is predicted to be, to two digits. */
  public static double gain(Presolved reduced) {
    return twoDigits(reduced.costs.gain(reduced.original, reduced.problem)).doubleValue();
  }

  public static String gainText(Presolved reduced) {
    double gain = gain(reduced);
    String solver = reduced.costs.profile.title;
    return gain < 1
        ? solver + " takes about " + twoDigits(1 / gain).toPlainString() + " times as long"
        : gain == 1
            ? solver + " takes about as long as before"
            : solver + " is about " + twoDigits(gain).toPlainString() + " times as fast";
  }

  private static BigDecimal twoDigits(double number) {
    return new BigDecimal(number).round(new MathContext(2)).stripTrailingZeros();
  }
}
