package frlib4j.internal.io.sdpa;

import frlib4j.internal.cost.Profile;
import frlib4j.internal.io.Dialect;
import frlib4j.internal.io.Format;
import frlib4j.internal.io.Output;
import frlib4j.internal.io.ProblemFile;
import frlib4j.internal.io.Source;
import frlib4j.internal.rewrite.SdpaRewrite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** SDPA's formats. It writes the sparse one, of the problem after {@link SdpaRewrite}. */
public final class SdpaFormat implements Format {
  @Override
  public List<String> endings() {
    return Arrays.asList("dat-s", "sdpa", "dat", "dat-c");
  }

  @Override
  public boolean recognises(Source source) {
    return SdpaReader.startsLikeSdpa(source.firstLines());
  }

  @Override
  public ProblemFile read(Source source, String variable) throws IOException {
    return SdpaReader.read(source.lines(), Source.ending(source.file));
  }

  @Override
  public Output.Content content(ProblemFile problem) {
    return out -> SdpaWriter.write(SdpaRewrite.of(problem.sdp).after, out);
  }

  /** SDPA tells its formats apart by the last two letters of the name, in their case. */
  @Override
  public List<String> warnings(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.endsWith("-s") || name.endsWith("-s.gz")
        ? Collections.emptyList()
        : Collections.singletonList(
            "The output "
                + name
                + " is sparse. CSDP reads it, but SDPA takes this name for the dense format and"
                + " solves another problem: end the name in .dat-s.");
  }

  @Override
  public Profile solver(Dialect dialect) {
    return Profile.CSDP;
  }
}
