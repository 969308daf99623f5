package frlib4j.internal.bridge;

import frlib4j.internal.values.Cell;
import java.util.List;
import java.util.stream.Collectors;

/** The core's messages name the command line's flags. In MATLAB they must name its options. */
final class Wording {
  private Wording() {}

  static Cell forMatlab(List<String> messages) {
    return Cell.ofTexts(messages.stream().map(Wording::forMatlab).collect(Collectors.toList()));
  }

  static String forMatlab(String message) {
    return message
        .replaceAll("--side (\\w+)", "the option side = '$1'")
        .replace("--max-iter", "maxIter")
        .replace("--allow-dense", "the option allowDense = 1")
        .replace("recover --extended", "RecoverExtended");
  }
}
