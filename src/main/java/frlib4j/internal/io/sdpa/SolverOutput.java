package frlib4j.internal.io.sdpa;

import frlib4j.internal.io.text.Lines;
import frlib4j.internal.io.text.Tokenizer;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Layout;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.rewrite.SdpaRewrite;
import frlib4j.model.FrlibException;
import frlib4j.model.Solution;
import java.io.IOException;
import java.util.Arrays;

/** Reads what CSDP or SDPA wrote for {@link SdpaRewrite}. */
public final class SolverOutput {
  private final Lines lines;
  private final Tokenizer words;
  private final SdpaRewrite form;
  private final Layout layout;
  private final double[] x;

  private SolverOutput(Lines lines, SdpaRewrite form) {
    this.lines = lines;
    words = Tokenizer.sdpa(lines);
    this.form = form;
    layout = form.after.layout;
    x = new double[layout.cone.variables()];
  }

  /** The solution of the problem before its rewriting. */
  public static Claim read(Lines lines, Sdp problem) throws IOException {
    return new SolverOutput(lines, SdpaRewrite.of(problem)).parse();
  }

  private void set(int i, int j, double value) {
    x[layout.position(i, j)] = value;
    x[layout.position(j, i)] = value;
  }

  private Claim parse() throws IOException {
    if (!words.nextLine()) {
      throw new FrlibException("the file holds no data");
    }
    return words.leadingNumbers() > 0 ? csdp() : sdpa();
  }

  /** Both programs' y has the opposite sign to SeDuMi's. */
  private double[] readY() {
    double[] y = new double[form.after.equations()];
    if (words.count() != y.length) {
      throw words.error(
          "y has "
              + words.count()
              + " entries, but the reduced problem has "
              + y.length
              + " equations");
    }
    Arrays.setAll(y, k -> -value(k));
    return y;
  }

  /** A failed solve prints NaN or Inf. */
  private double value(int k) {
    double value = words.anyNumber(k);
    if (Double.isFinite(value)) {
      return value;
    }
    String word = words.word(k);
    return word.indexOf('n') >= 0 || word.indexOf('N') >= 0 ? Double.NaN : words.number(k);
  }

  /**
   * A line for y, then entries "matrix block row column value", where 2 is X. Z, the 1, is not
   * needed.
   */
  private Claim csdp() throws IOException {
    double[] y = readY();
    boolean hasX = false;
    while (words.nextLineWithout('1')) {
      hasX |= readEntry();
    }
    if (!hasX) {
      throw words.error("the file is cut short: it has no entry of X");
    }
    return new Claim(form.undoX(x), form.undoY(y), null);
  }

  /** Whether the line is an entry of X. */
  private boolean readEntry() {
    words.requireCount(SparseBody.WORDS, SparseBody.ENTRY);
    int diagonalBlocks = SdpaWriter.diagonalBlocks(layout);
    int block =
        words.integer(1, "the block", 1, diagonalBlocks + layout.blockCount()) - 1 - diagonalBlocks;
    int size = block < 0 ? layout.scalars : layout.size(block);
    int first = block < 0 ? 0 : layout.first(block);
    int i = words.integer(2, "the row in its block", 1, size);
    int j = words.integer(3, "the column in its block", block < 0 ? i : 1, block < 0 ? i : size);
    boolean isX = words.integer(0, "the matrix", 1, 2) == 2;
    if (isX) {
      set(first + i - 1, first + j - 1, value(4));
    }
    return isX;
  }

  /** A report in which xVec is y, and yMat is X with dense blocks. */
  private Claim sdpa() throws IOException {
    skipTo("phase.value");
    Solution.Status status = status(words.count() > 1 ? words.word(1) : "");
    skipTo("xVec");
    words.nextLine();
    double[] y = readY();
    skipTo("yMat");
    for (int block = layout.scalars > 0 ? -1 : 0; block < layout.blockCount(); block++) {
      int size = block < 0 ? layout.scalars : layout.size(block);
      for (int i = 0; i < (block < 0 ? 1 : size); i++) {
        if (!words.nextLine() || words.count() != size) {
          throw words.error("expected a row of yMat with " + size + " numbers");
        }
        for (int j = i; j < size; j++) {
          set(
              block < 0 ? j : layout.first(block) + i,
              block < 0 ? j : layout.first(block) + j,
              value(j));
        }
      }
    }
    return new Claim(form.undoX(x), form.undoY(y), status);
  }

  private void skipTo(String word) throws IOException {
    while (words.count() == 0 || !words.word(0).equals(word)) {
      if (!words.nextLine()) {
        throw lines.error(
            "this is no solution file of CSDP or SDPA, or it is cut short: "
                + word
                + " is missing");
      }
    }
  }

  /** SDPA calls SeDuMi's dual the primal. */
  private static Solution.Status status(String phase) {
    switch (phase) {
      case "pdOPT":
        return Solution.Status.SOLVED;
      case "pdFEAS":
        return Solution.Status.ALMOST_SOLVED;
      case "pFEAS_dINF":
      case "pUNBD":
        return Solution.Status.PRIMAL_INFEASIBLE;
      case "pINF_dFEAS":
      case "dUNBD":
        return Solution.Status.DUAL_INFEASIBLE;
      default:
        return Solution.Status.FAILED;
    }
  }
}
