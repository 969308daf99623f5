package frlib4j.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Prints the figures of docs/performance.md. Run it through bin/bench. */
public final class Bench {
  private Bench() {}

  public static void main(String[] asked) {
    Map<String, Runnable> sections = new LinkedHashMap<>();
    sections.put("peers", Peers::times);
    sections.put("hard", Peers::answers);
    sections.put("cvx", CvxExamples::print);
    sections.put("answer", Answers::timeToAnswer);
    sections.put("race", Race::print);
    sections.put("builtin", BuiltInSpeed::print);
    sections.put("fit", Calibration::print);
    sections.put("speed", InMemory::facial);
    sections.put("structure", InMemory::structure);
    sections.put("dd", InMemory::costlySearches);
    sections.put("scale", Growth::print);
    sections.put("networks", Networks::print);
    sections.put("commands", Commands::print);
    for (String name : asked.length == 0 ? sections.keySet() : List.of(asked)) {
      if (!sections.containsKey(name)) {
        System.err.println("bench: the sections are " + String.join(", ", sections.keySet()));
        System.exit(2);
      }
      sections.get(name).run();
    }
  }
}
