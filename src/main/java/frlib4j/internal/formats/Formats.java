package frlib4j.internal.formats;

import frlib4j.internal.io.Format;
import frlib4j.internal.io.Output;
import frlib4j.internal.io.ProblemFile;
import frlib4j.internal.io.Source;
import frlib4j.internal.io.cbf.CbfFormat;
import frlib4j.internal.io.sdpa.SdpaFormat;
import frlib4j.internal.io.workspace.MatFormat;
import frlib4j.model.FrlibException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.logging.Logger;

/** The formats of problem files. A file is read by its content, and written by its name. */
public final class Formats {
  public static final Format MAT = new MatFormat();
  public static final Format SDPA = new SdpaFormat();
  public static final Format CBF = new CbfFormat();

  private static final List<Format> ALL = Arrays.asList(MAT, SDPA, CBF);

  /** The endings of compressions other than gzip. */
  private static final List<String> PACKED = Arrays.asList("bz2", "xz", "zip", "zst", "7z");

  /** The endings of formats that are not written, and must not get a MAT file. */
  private static final List<String> UNWRITTEN =
      Arrays.asList("dat-c", "mps", "lp", "ptf", "opf", "task", "jtask", "npz", "h5", "json");

  private Formats() {}

  /**
   * Reads a file. One that no format recognises goes to a text reader, which says what is wrong.
   *
   * @param variable which problem to take where the file holds several, or empty
   */
  public static ProblemFile read(Path file, String variable) {
    ProblemFile problem = readRelaxed(file, variable);
    if (!problem.integers.isEmpty()) {
      throw new FrlibException(
          file
              + ": "
              + problem.integers
              + " asks for integer variables, which are not supported; --relax reads the"
              + " continuous relaxation");
    }
    return problem;
  }

  /** As {@link #read}, but takes integer variables as continuous. */
  public static ProblemFile readRelaxed(Path file, String variable) {
    Format fallback = CBF.endings().contains(Source.ending(file)) ? CBF : SDPA;
    return Source.read(file, source -> recognising(source).orElse(fallback).read(source, variable));
  }

  private static Optional<Format> recognising(Source source) {
    for (Format format : ALL) {
      if (format.recognises(source)) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  /** Whether a file has the name of a problem file, even a packed one, or else starts like one. */
  public static boolean isProblem(Path file) {
    String ending = Source.ending(file);
    Path unpacked =
        file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", ""));
    try {
      return named(PACKED.contains(ending) ? unpacked : file).isPresent()
          || Source.read(file, source -> recognising(source).isPresent());
    } catch (FrlibException unreadable) {
      return false;
    }
  }

  /** The format of an output of this name: a MAT file, unless its ending asks for another. */
  public static Format forOutput(Path file) {
    String ending = Source.ending(file);
    if (PACKED.contains(ending) || UNWRITTEN.contains(ending)) {
      throw new FrlibException(
          file
              + ": ."
              + ending
              + " files are not written; end the name in .mat, .dat-s or .cbf, and add .gz to"
              + " compress");
    }
    return named(file).orElse(MAT);
  }

  public static void write(Path file, ProblemFile problem) {
    Output.write(file, forOutput(file).content(problem));
  }

  /** For a caller without a report: sends the warnings on an output's name to Java's log. */
  public static void logWarnings(Path file) {
    forOutput(file).warnings(file).forEach(text -> Logger.getLogger("frlib4j").warning(text));
  }

  private static Optional<Format> named(Path file) {
    String ending = Source.ending(file);
    return ALL.stream().filter(format -> format.endings().contains(ending)).findFirst();
  }
}
