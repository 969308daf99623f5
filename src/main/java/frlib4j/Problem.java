package frlib4j;

import frlib4j.internal.formats.Formats;
import frlib4j.internal.io.Dialect;
import frlib4j.internal.io.ProblemFile;
import frlib4j.internal.io.Sedumi;
import frlib4j.internal.linalg.Triplets;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Progress;
import frlib4j.internal.problem.Limits;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.store.Stored;
import frlib4j.internal.values.ConeCodec;
import frlib4j.internal.values.Numeric;
import frlib4j.internal.values.ProblemCodec;
import frlib4j.internal.values.Struct;
import frlib4j.internal.workflow.Choices;
import frlib4j.internal.workflow.Workflow;
import frlib4j.model.Cone;
import frlib4j.model.FrlibException;
import frlib4j.model.Options;
import java.nio.file.Path;

/** An immutable primal-dual pair in SeDuMi's form: min c'x, A x = b, x in K, and its dual. */
public final class Problem {
  final Sdp sdp;
  private final Dialect dialect;

  /** Receives the nonzeros of A. */
  public interface EntryConsumer {
    void accept(int equation, int variable, double value);
  }

  Problem(Sdp sdp) {
    this(sdp, Sedumi.A);
  }

  private Problem(Sdp sdp, Dialect dialect) {
    this.sdp = sdp;
    this.dialect = dialect;
  }

  /** Reads a MAT, Octave text, SDPA or CBF file, which may be gzipped, into SeDuMi's form. */
  public static Problem read(Path file) {
    return read(file, "");
  }

  /** Reads the named one of several problems in a file. */
  public static Problem read(Path file, String variable) {
    ProblemFile read = Formats.read(file, variable);
    // What this API writes in SeDuMi's layout always has A, and never At.
    return new Problem(read.sdp, read.dialect instanceof Sedumi ? Sedumi.A : read.dialect);
  }

  /**
   * Makes a problem from the entries of A, with indices from 0. Entries at one place add up, and
   * only the symmetric part of a PSD block counts. An empty c is zero.
   */
  public static Problem of(
      Cone cone, int[] equations, int[] variables, double[] values, double[] b, double[] c) {
    if (equations.length != values.length || variables.length != values.length) {
      throw new FrlibException("the equations, variables and values of A differ in length");
    }
    return Limits.inHeap(() -> new Problem(decode(cone, equations, variables, values, b, c)));
  }

  private static Sdp decode(
      Cone cone, int[] equations, int[] variables, double[] values, double[] b, double[] c) {
    Triplets a = new Triplets(values.length);
    for (int k = 0; k < values.length; k++) {
      if (equations[k] < 0
          || equations[k] >= b.length
          || variables[k] < 0
          || variables[k] >= cone.variables()) {
        throw new FrlibException(
            "entry " + k + " lies outside A, which is " + b.length + " by " + cone.variables());
      }
      a.add(equations[k], variables[k], values[k]);
    }
    return ProblemCodec.decode(
        new Struct()
            .put("A", new Numeric(b.length, cone.variables(), a, true))
            .put("b", b)
            .put("c", c)
            .put("K", ConeCodec.encode(cone)));
  }

  /** Writes SDPA's format for {@code .dat-s}, CBF for {@code .cbf}, and else SeDuMi's MAT file. */
  public void write(Path file) {
    Limits.runInHeap(() -> Formats.write(file, ProblemFile.of(sdp, dialect)));
    Formats.logWarnings(file);
  }

  /**
   * Runs the options' passes; by default, restricts one side to the smallest face that is found.
   */
  public Reduction reduce(Options options) {
    Options chosen = Choices.orFor(dialect.solver(), options);
    Presolved presolved =
        Limits.inHeap(() -> Workflow.presolve(sdp, chosen, dialect.goal(), Progress.NONE));
    return new Reduction(new Stored(presolved, dialect, true), options);
  }

  /** Makes the problem smaller by every pass, on the side that gains more. */
  public Reduction presolve() {
    return reduce(Options.presolve());
  }

  public Cone cone() {
    return sdp.layout.cone;
  }

  public double[] b() {
    return sdp.b.clone();
  }

  public double[] c() {
    return Limits.inHeap(() -> sdp.layout.toVector(sdp.c()));
  }

  /** Shows each nonzero of A, with both triangles of each PSD block. */
  public void forEachEntry(EntryConsumer consumer) {
    Triplets a = Limits.inHeap(() -> ProblemCodec.encode(sdp, false)).anyNumeric("A").entries;
    for (int k = 0; k < a.size(); k++) {
      consumer.accept(a.row(k), a.column(k), a.value(k));
    }
  }
}
