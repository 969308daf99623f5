package frlib4j.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The benchmarks say of a run only what it did. */
class TimedTest {
  private static Timed printed(String numbers) {
    return Timed.printed("a warning\ntimed " + numbers + " 9\n").get(0);
  }

  @Test
  void aStoppedSolveIsNotPrintedAsFinished() {
    Timed finished = printed("2 1 1 0 0 0");
    Timed stopped = Timed.stopped(30);
    assertEquals("none in 30 → 3", new Race.Heat(stopped, 1, 1, finished, 3, 1).cell());
    assertEquals(
        "**2 → none in 31**", new Race.Heat(finished, 1, 1, stopped, 31, Double.NaN).cell());
    assertEquals("none in 30 + 1", new Race.Heat(stopped, 1, 1, stopped, 31, Double.NaN).cell());
  }

  @ParameterizedTest
  @CsvSource({
    "1 5 5 0 0 0, 5, RIGHT",
    "1 5 5 0 0 1, 5, RIGHT",
    "1 5 5.1 0 0 0, 5, WRONG",
    "1 5.1 5 0 0 2, 5, UNSURE",
    "1 NaN -Inf 0 0 2, 5, UNSURE",
    "1 -1 0 0 1 0, dual infeasible, RIGHT",
    "1 0 1 1 0 0, dual infeasible, WRONG",
    "1 0 0 0 1 0, 0, WRONG"
  })
  void anAnswerIsWrongOnlyUnderACleanStatus(String numbers, String known, Timed.Grade grade) {
    assertEquals(grade, printed(numbers).grade(known));
  }
}
