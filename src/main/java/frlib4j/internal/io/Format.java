package frlib4j.internal.io;

import frlib4j.internal.cost.Profile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;

/** A kind of problem file. {@code Formats} lists them all. */
public interface Format {
  /** The endings of the file names that ask for this format, in lower case and without a dot. */
  List<String> endings();

  /** Whether an open file starts like one of this format. It consumes nothing. */
  boolean recognises(Source source);

  /**
   * Reads the problem.
   *
   * @param variable which problem to take where the file holds several, or empty
   */
  ProblemFile read(Source source, String variable) throws IOException;

  /** What a file of this format holds for a problem. */
  Output.Content content(ProblemFile problem);

  /** What the user should know of an output of this name, in sentences. */
  default List<String> warnings(Path file) {
    return Collections.emptyList();
  }

  /** The solver that is likely to read a reduced problem in this format. */
  Profile solver(Dialect dialect);
}
