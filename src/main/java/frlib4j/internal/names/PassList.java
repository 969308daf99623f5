package frlib4j.internal.names;

import java.util.List;

/** What users write for a choice of passes. The schedule has the names of the single ones. */
public final class PassList {
  /** Every pass. */
  public static final String ALL = "all";

  /** What runs where nothing is named. Released programs rely on it. */
  public static final String DEFAULT = "facial";

  private PassList() {}

  public static boolean asksFor(List<String> list, String pass) {
    return list.contains(pass) || list.contains(ALL);
  }
}
