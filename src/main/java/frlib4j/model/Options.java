package frlib4j.model;

import frlib4j.internal.names.PassList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The settings of a reduction. Each {@code with} method returns a changed copy. */
public final class Options {
  private Side side;
  private SideChoice sideChoice = SideChoice.GIVEN;
  private List<String> passes = Collections.singletonList(PassList.DEFAULT);
  private final Approximation approximation;
  private int maxIterations = Integer.MAX_VALUE;
  private double timeLimit = Double.POSITIVE_INFINITY;
  private double budget = 2;
  private boolean removeDependent = true;
  private boolean eliminateEquations = true;
  private boolean guaranteeRecovery;
  private boolean allowDense;
  private boolean exact;
  private boolean dualize;
  private String solver = "";

  private Options(Side side, Approximation approximation) {
    this.side = side;
    this.approximation = approximation;
  }

  /** The defaults for a side and an approximation. */
  public static Options of(Side side, Approximation approximation) {
    return new Options(side, approximation);
  }

  /** The whole presolve, which needs no choices: every pass, either side, and {@code auto}. */
  public static Options presolve() {
    return of(Side.PRIMAL, Approximation.AUTO).withPasses(PassList.ALL).withSide(SideChoice.AUTO);
  }

  /** Reduces this side. */
  public Options withSide(Side given) {
    Options copy = copy();
    copy.side = given;
    copy.sideChoice = SideChoice.GIVEN;
    return copy;
  }

  /** Lets the presolve choose the side. Where both are as good, it takes {@link #side()}. */
  public Options withSide(SideChoice choice) {
    Options copy = copy();
    copy.sideChoice = choice;
    return copy;
  }

  /**
   * Runs {@code "all"} passes, or those named, as in the manual and in {@code frlib presolve
   * --help}. By default only the paper's reduction runs.
   */
  public Options withPasses(String... names) {
    Options copy = copy();
    copy.passes = Collections.unmodifiableList(Arrays.asList(names.clone()));
    return copy;
  }

  private Options copy() {
    Options copy = new Options(side, approximation);
    copy.maxIterations = maxIterations;
    copy.timeLimit = timeLimit;
    copy.budget = budget;
    copy.removeDependent = removeDependent;
    copy.eliminateEquations = eliminateEquations;
    copy.guaranteeRecovery = guaranteeRecovery;
    copy.allowDense = allowDense;
    copy.exact = exact;
    copy.dualize = dualize;
    copy.sideChoice = sideChoice;
    copy.passes = passes;
    copy.solver = solver;
    return copy;
  }

  private static void requireNonnegative(String name, double value) {
    if (!(value >= 0)) {
      throw new FrlibException("the " + name + " must be zero or more");
    }
  }

  /** Takes at most this many steps. No limit by default. */
  public Options withMaxIterations(int steps) {
    requireNonnegative("iteration limit", steps);
    Options copy = copy();
    copy.maxIterations = steps;
    return copy;
  }

  /** Stops the search after this many seconds, at the last checked face. No limit by default. */
  public Options withTimeLimit(double seconds) {
    requireNonnegative("time limit", seconds);
    Options copy = copy();
    copy.timeLimit = seconds;
    return copy;
  }

  /** The predicted seconds that {@code auto} may spend on searches wider than dd. 2 by default. */
  public Options withBudget(double seconds) {
    requireNonnegative("budget", seconds);
    Options copy = copy();
    copy.budget = seconds;
    return copy;
  }

  /** Whether the reduced problem's equations are made independent. True by default. */
  public Options withRemoveDependent(boolean remove) {
    Options copy = copy();
    copy.removeDependent = remove;
    return copy;
  }

  /**
   * Whether a reduced dual's equations are solved, so no free variable is left. True by default.
   */
  public Options withEliminateEquations(boolean eliminate) {
    Options copy = copy();
    copy.eliminateEquations = eliminate;
    return copy;
  }

  /**
   * Whether to test the paper's Condition 2 and, where it holds, to leave out the dual's equations
   * V'ZU = 0, so that the other side is always recovered. False by default.
   */
  public Options withGuaranteeRecovery(boolean guarantee) {
    Options copy = copy();
    copy.guaranteeRecovery = guarantee;
    return copy;
  }

  /**
   * Whether {@code auto} may take steps that make the problem slower to solve, or whose basis is
   * dense and rounded. False by default.
   */
  public Options withAllowDense(boolean allow) {
    Options copy = copy();
    copy.allowDense = allow;
    return copy;
  }

  /** Whether every double is meant, so that nothing is read as noise. False by default. */
  public Options withExact(boolean meant) {
    Options copy = copy();
    copy.exact = meant;
    return copy;
  }

  /**
   * The solver that follows, whose predicted time decides which steps are taken: {@code "sedumi"},
   * {@code "sdpt3"}, {@code "mosek"}, {@code "csdp"}, {@code "sdpa"} or {@code "builtin"}. By
   * default it is empty, which stands for the solver of the problem's layout.
   */
  public Options withSolver(String name) {
    Options copy = copy();
    copy.solver = name;
    return copy;
  }

  /**
   * Whether the primal and the dual may be swapped, where the other form is cheaper. The objective
   * then changes its sign, and a solver's status names the other side. False by default.
   */
  public Options withDualize(boolean allow) {
    Options copy = copy();
    copy.dualize = allow;
    return copy;
  }

  public boolean dualize() {
    return dualize;
  }

  public String solver() {
    return solver;
  }

  public boolean exact() {
    return exact;
  }

  public SideChoice sideChoice() {
    return sideChoice;
  }

  public List<String> passes() {
    return passes;
  }

  public Side side() {
    return side;
  }

  public Approximation approximation() {
    return approximation;
  }

  public int maxIterations() {
    return maxIterations;
  }

  public double timeLimit() {
    return timeLimit;
  }

  public double budget() {
    return budget;
  }

  public boolean removeDependent() {
    return removeDependent;
  }

  public boolean eliminateEquations() {
    return eliminateEquations;
  }

  public boolean guaranteeRecovery() {
    return guaranteeRecovery;
  }

  public boolean allowDense() {
    return allowDense;
  }
}
