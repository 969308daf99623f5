package frlib4j.internal.store;

import frlib4j.internal.formats.Formats;
import frlib4j.internal.io.Dialect;
import frlib4j.internal.io.Output;
import frlib4j.internal.io.ProblemFile;
import frlib4j.internal.io.Source;
import frlib4j.internal.io.workspace.MatFormat;
import frlib4j.internal.linalg.Work;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.registry.Catalogue;
import frlib4j.internal.rewrite.SdpaRewrite;
import frlib4j.internal.values.Struct;
import frlib4j.model.Verdict;
import java.io.IOException;
import java.nio.file.Path;

/** A reduction on disk: one MAT file, or a file of another format with that MAT file beside it. */
public final class ReductionFile {
  private ReductionFile() {}

  private static boolean isMat(Path output) {
    return Formats.forOutput(output).equals(Formats.MAT);
  }

  /** The MAT file that holds the reduction for an output of this name. */
  public static Path matFile(Path output) {
    return isMat(output) ? output : output.resolveSibling(output.getFileName() + ".mat");
  }

  /** Writes both files at once. The MAT file lands first, so that the other never stands alone. */
  public static void write(Path output, Presolved presolved, Dialect dialect) {
    Output.requireWritable(output);
    Runnable stored =
        () -> Output.write(matFile(output), ReductionCodec.encode(presolved, dialect));
    if (isMat(output)) {
      stored.run();
      return;
    }
    Output.Content text =
        Formats.forOutput(output).content(ProblemFile.reduced(presolved, dialect));
    Output.write(
        output,
        out -> {
          Runnable awaitStored = Work.beside(stored);
          try {
            text.writeTo(out);
          } finally {
            awaitStored.run();
          }
        });
  }

  public static Stored read(Path output) {
    return Source.read(matFile(output), source -> ReductionCodec.decode(variables(source)));
  }

  /** The reduced problem and its {@code reduction}, without any other variable of the file. */
  public static Struct variables(Source source) throws IOException {
    Struct variables =
        source.variablesNamed(name -> name.equals("reduction") || MatFormat.isPart(name));
    ReductionCodec.find(variables);
    return variables;
  }

  /** Verifies what was read for an output, and that an SDPA or CBF file is its reduced problem. */
  public static Verdict verify(Path output, Stored stored) {
    Verdict verdict = stored.verify();
    if (verdict.proof() == Verdict.Proof.FAILED || isMat(output)) {
      return verdict;
    }
    Presolved presolved = stored.presolved;
    if (Formats.forOutput(output).equals(Formats.CBF)) {
      return Formats.read(output, "").isSameAs(ProblemFile.reduced(presolved, stored.dialect))
          ? verdict
          : Verdict.failed("the CBF file is not the stored reduced problem");
    }
    SdpaRewrite rewrite = SdpaRewrite.of(presolved.problem);
    boolean holds =
        Formats.read(output, "").sdp.isSameAs(rewrite.after)
            && Catalogue.verify(Presolved.of(presolved.problem, presolved.side, "").then(rewrite))
                    .proof()
                == Verdict.Proof.EXACT;
    return holds ? verdict : Verdict.failed("the SDPA file is not the stored reduced problem");
  }
}
