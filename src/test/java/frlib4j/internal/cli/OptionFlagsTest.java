package frlib4j.internal.cli;

import frlib4j.internal.registry.Schedule;
import frlib4j.testing.Run;
import org.junit.jupiter.api.Test;

/** The help on flags names values that the flags take. */
class OptionFlagsTest {
  @Test
  void theHelpListsTheRegisteredPasses() {
    Run.frlib("presolve", "--help").expect(0).says(String.join(",", Schedule.NAMES));
  }
}
