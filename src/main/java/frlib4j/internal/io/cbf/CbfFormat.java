package frlib4j.internal.io.cbf;

import frlib4j.internal.cost.Profile;
import frlib4j.internal.io.Dialect;
import frlib4j.internal.io.Format;
import frlib4j.internal.io.Output;
import frlib4j.internal.io.ProblemFile;
import frlib4j.internal.io.Source;
import frlib4j.internal.io.text.Tokenizer;
import frlib4j.internal.io.text.WordWriter;
import frlib4j.model.FrlibException;
import java.io.IOException;
import java.util.Collections;
import java.util.List;

/** The Conic Benchmark Format, in its versions 1 to 4. */
public final class CbfFormat implements Format {
  @Override
  public List<String> endings() {
    return Collections.singletonList("cbf");
  }

  @Override
  public boolean recognises(Source source) {
    Tokenizer words = Tokenizer.plain(source.firstLines());
    try {
      return words.nextLine() && words.word(0).equals("VER");
    } catch (IOException | FrlibException unreadable) {
      return false;
    }
  }

  @Override
  public ProblemFile read(Source source, String variable) throws IOException {
    return new CbfReader(Tokenizer.plain(source.lines())).read();
  }

  @Override
  public Output.Content content(ProblemFile problem) {
    return out -> new CbfWriter(problem, new WordWriter(out)).write();
  }

  @Override
  public Profile solver(Dialect dialect) {
    return Profile.MOSEK;
  }
}
