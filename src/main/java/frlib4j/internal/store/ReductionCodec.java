package frlib4j.internal.store;

import frlib4j.internal.cost.CostModel;
import frlib4j.internal.cost.Profile;
import frlib4j.internal.formats.Dialects;
import frlib4j.internal.io.ComplexDialect;
import frlib4j.internal.io.Dialect;
import frlib4j.internal.io.ProblemFile;
import frlib4j.internal.io.Sedumi;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.registry.Catalogue;
import frlib4j.internal.registry.Version1;
import frlib4j.internal.values.Cell;
import frlib4j.internal.values.ProblemCodec;
import frlib4j.internal.values.Struct;
import frlib4j.model.FrlibException;
import frlib4j.model.Side;
import frlib4j.model.Verdict;

/**
 * The struct {@code reduction}. docs/files.md lists its fields, and each transform and each dialect
 * describes its own record, at its method {@code store}. There, an <i>index</i> numbers the rows of
 * all cones in one sequence from 1: the scalar variables, then each PSD block's rows. A
 * <i>place</i> numbers the scalar variables, and then the entries of each block's upper triangle by
 * columns.
 *
 * <p>Loading builds each problem from its record again, so that arithmetic is part of the format,
 * and so is the rewriting for SDPA. Version 3 lacks the kinds {@code scale} and {@code subspace}.
 * Version 2 also lacks {@code sign}, which is 1, and {@code solver}, which is SeDuMi. Version 1 has
 * {@code steps} and {@code farkas} at the top, and one {@code map} from the last face to the
 * reduced problem; {@link Version1} turns it into transforms.
 */
public final class ReductionCodec {
  private static final int VERSION = 4;

  private ReductionCodec() {}

  /** The struct without its field {@code original}, for a caller that has the original. */
  public static Struct encodeChanges(Presolved presolved) {
    Cell transforms = new Cell();
    for (Transform transform : presolved.transforms) {
      Struct record = new Struct().put("kind", transform.kind);
      record.fields.putAll(transform.store().fields);
      transforms.add(record);
    }
    return new Struct()
        .put("version", VERSION)
        .put("side", presolved.side.toString())
        .put("approx", presolved.approximation)
        .put("solver", presolved.costs.profile.toString())
        .put("status", presolved.status())
        .put("stop", presolved.restriction().chain.stop.toString())
        .put("offset", presolved.offset())
        .put("sign", presolved.sign())
        .put("notes", Cell.ofTexts(presolved.notes))
        .put("transforms", transforms);
  }

  /** The reduced problem in the user's layout, for the solver that follows. */
  public static Struct variables(Presolved presolved, Dialect dialect) {
    return dialect
        .forSolver(presolved.costs.profile)
        .variables(presolved.problem, dialect.goal().reducedBy(presolved));
  }

  /** The reduced problem in the user's layout, and its {@code reduction}. */
  public static Struct encode(Presolved presolved, Dialect dialect) {
    Struct variables = variables(presolved, dialect);
    Struct reduction =
        encodeChanges(presolved).put("original", ProblemCodec.encode(presolved.original, true));
    Struct layout = dialect.store();
    return variables.put(
        "reduction", layout.fields.isEmpty() ? reduction : reduction.put("layout", layout));
  }

  /** The struct {@code reduction} among the variables, if this release can read it. */
  public static Struct find(Struct variables) {
    if (!variables.has("reduction")) {
      throw new FrlibException(
          "the file holds no variable 'reduction'; it is not an output of reduce");
    }
    Struct reduction = variables.struct("reduction");
    double version = reduction.number("version");
    if (!(version >= 1 && version <= VERSION && version == Math.rint(version))) {
      throw new FrlibException(
          "the reduction has the format version "
              + version
              + ", and this release reads versions up to "
              + VERSION
              + "; upgrade frlib4j");
    }
    return reduction;
  }

  /** Decodes a reduced problem and its {@code reduction}, and checks that their sizes agree. */
  public static Stored decode(Struct variables) {
    Struct reduction = find(variables);
    try {
      // MATLAB sends the original as its user holds it, which may be complex.
      ProblemFile held = ComplexDialect.decode(reduction.struct("original"));
      Sdp original = held.sdp;
      Dialect dialect =
          reduction.has("layout")
              ? Dialects.load(reduction.struct("layout"), original)
              : held.dialect instanceof Sedumi ? Sedumi.A : held.dialect;
      ProblemFile given = dialect.read(variables);
      Presolved start =
          Presolved.of(original, Side.parse(reduction.text("side")), reduction.text("approx"))
              .withCosts(
                  new CostModel(
                      Profile.named(reduction.has("solver") ? reduction.text("solver") : "")));
      Presolved presolved =
          reduction.number("version") == 1
              ? Version1.migrate(reduction, start, given.sdp)
              : replay(reduction, start);
      Struct.requireFit(presolved.status().equals(reduction.text("status")), "status");
      // Another layout can round, as svec does, so the result of the transforms takes the same way.
      ProblemFile expected =
          dialect instanceof Sedumi
                  || (!dialect.goal().isStated() && given.sdp.isSameAs(presolved.problem))
              ? ProblemFile.of(presolved.problem)
              : dialect.read(variables(presolved, dialect));
      Struct.requireFit(
          expected.sdp.layout.cone.equals(given.sdp.layout.cone)
              && expected.sdp.equations() == given.sdp.equations(),
          "the result of the transforms");
      return new Stored(
          presolved,
          dialect.forSolver(presolved.costs.profile),
          expected.isSameAs(given)
              && presolved.offset() == reduction.number("offset")
              && presolved.sign() == (reduction.has("sign") ? reduction.number("sign") : 1));
    } catch (FrlibException e) {
      throw new FrlibException(e.kind(), "the stored reduction is damaged: " + e.getMessage());
    }
  }

  private static Presolved replay(Struct reduction, Presolved start) {
    Presolved presolved = start;
    for (Struct record : reduction.structs("transforms")) {
      presolved = presolved.then(Catalogue.load(record.text("kind"), record, presolved));
    }
    return presolved.withNotes(reduction.texts("notes"));
  }

  /** Verifies. A reduction whose parts do not fit fails; variables without one are bad input. */
  public static Verdict verify(Struct variables) {
    find(variables);
    try {
      return decode(variables).verify();
    } catch (FrlibException damaged) {
      return Verdict.failed(damaged.getMessage());
    }
  }
}
