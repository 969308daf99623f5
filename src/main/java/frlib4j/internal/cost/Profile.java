package frlib4j.internal.cost;

import frlib4j.model.FrlibException;
import java.util.Locale;

/**
 * What the cost model knows of a solver: how it works, and the price of each {@link Term} in a
 * whole solve. {@code bin/bench fit} prints the prices.
 */
public enum Profile {
  SEDUMI(
      "SeDuMi",
      Family.CONIC,
      Factor.SPARSE_WITH_UPDATES,
      "154000000 15900000 253000 40400 0 0 0 4450 1600 26500 15.1 27.6 5.5 0 16.2 3.9 731 4.2"),
  SDPT3(
      "SDPT3",
      Family.GROUPED,
      Factor.SPARSE_WITH_UPDATES,
      "442000000 3490000 121000 58500 374000 43.7 793 12100 500 5580 4 102 154 0 135 7.9 1140"
          + " 0.25"),
  CSDP(
      "CSDP",
      Family.SEMIDEFINITE,
      Factor.DENSE,
      "8030000 14800 0 17100 0 0 0 6670 2020 3480 4 395 46.0 59.6 56.5 0.32 147 0.39"),
  SDPA(
      "SDPA",
      Family.SEMIDEFINITE,
      Factor.SPARSE,
      "16600000 328000 0 22500 0 0 0 9220 0 2170 4 97.5 95.7 0 30.3 4.3 696 0.25"),
  /** Not measured. It gets the prices of the compiled solver that has a sparse factor. */
  MOSEK("MOSEK", Family.CONIC, Factor.SPARSE_WITH_UPDATES, SDPA.nanoseconds),
  BUILTIN(
      "the built-in solver",
      Family.CONIC,
      Factor.SPARSE_WITH_UPDATES,
      "5230000 50000 19100 5060 0 0 0 483 424 1400 4 26.2 0 0.11 0.31 3.7 289 0.32");

  /** What a solver takes, and how it forms the Schur complement. */
  enum Family {
    /** Every cone; column by column. */
    CONIC,
    /** The same, with the blocks in {@link Groups}. */
    GROUPED,
    /** Only PSD blocks and nonnegative variables; entry by entry, or by dense products. */
    SEMIDEFINITE
  }

  /** How the Schur complement is factored. */
  enum Factor {
    DENSE,
    SPARSE,
    /** Sparse, with dense columns and large second-order cones as updates of low rank. */
    SPARSE_WITH_UPDATES
  }

  /** Its name in a sentence. */
  public final String title;

  final Family family;
  final Factor factor;

  @SuppressWarnings("ImmutableEnumChecker") // It is never written.
  final double[] nanoseconds;

  Profile(String title, Family family, Factor factor, String prices) {
    this(title, family, factor, parse(prices));
  }

  Profile(String title, Family family, Factor factor, double[] nanoseconds) {
    this.title = title;
    this.family = family;
    this.factor = factor;
    this.nanoseconds = nanoseconds;
  }

  private static double[] parse(String prices) {
    String[] words = prices.split(" ", -1);
    double[] numbers = new double[words.length];
    for (int t = 0; t < words.length; t++) {
      numbers[t] = Double.parseDouble(words[t]);
    }
    return numbers;
  }

  /** Whether it takes a second-order cone as it is, and not as a PSD block. */
  public boolean takesCones() {
    return family != Family.SEMIDEFINITE;
  }

  /**
   * A dense factor overwrites a square of doubles. A sparse one has indices, and its matrix. The
   * built-in solver holds the triangle alone.
   */
  double bytesPerFactorEntry() {
    return this == BUILTIN ? Double.BYTES : factor == Factor.SPARSE_WITH_UPDATES ? 40 : 16;
  }

  /** The solver of a name, in any case. Where none is named, it is SeDuMi. */
  public static Profile named(String name) {
    for (Profile profile : values()) {
      if (name.isEmpty() || profile.name().equalsIgnoreCase(name)) {
        return profile;
      }
    }
    throw new FrlibException(
        "unknown solver '" + name + "': use sedumi, sdpt3, mosek, csdp, sdpa or builtin");
  }

  /** The name in flags, files and JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
