package frlib4j;

import frlib4j.internal.face.Restriction;
import frlib4j.internal.formats.Formats;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.Limits;
import frlib4j.internal.store.ReductionFile;
import frlib4j.internal.store.Stored;
import frlib4j.internal.workflow.Answer;
import frlib4j.internal.workflow.Attempt;
import frlib4j.internal.workflow.Need;
import frlib4j.internal.workflow.Workflow;
import frlib4j.model.ExtendedDual;
import frlib4j.model.Options;
import frlib4j.model.Side;
import frlib4j.model.Solution;
import frlib4j.model.Verdict;
import java.nio.file.Path;
import java.util.List;

/** A smaller problem that is equivalent on the reduced side, with its proof and the way back. */
public final class Reduction {
  private final Stored stored;
  private final Presolved reduced;
  private final Restriction restriction;

  /** Those that made it. A file tells only the side. */
  private final Options options;

  Reduction(Stored stored, Options options) {
    this.options = options;
    this.stored = stored;
    reduced = stored.presolved;
    restriction = reduced.restriction();
  }

  /** Reads what {@link #write} or {@code frlib reduce} wrote. */
  public static Reduction read(Path file) {
    Stored stored = ReductionFile.read(file);
    return new Reduction(stored, Options.presolve().withSide(stored.presolved.side));
  }

  /**
   * Writes a MAT file in the layout of the input. A name that ends in {@code .dat-s} or {@code
   * .cbf} gets that format, with the MAT file beside it.
   */
  public void write(Path file) {
    Limits.runInHeap(() -> ReductionFile.write(file, reduced, stored.dialect));
    Formats.logWarnings(file);
  }

  /** The reduced problem, ready for a solver. */
  public Problem problem() {
    return new Problem(reduced.problem);
  }

  /** The side whose solution always comes back. */
  public Side side() {
    return reduced.side;
  }

  /** -1 where the sides were swapped, which only {@link Options#withDualize} allows; else 1. */
  public double sign() {
    return reduced.sign();
  }

  /** In SeDuMi's form, the original objective is this, plus {@link #sign} times the reduced one. */
  public double offset() {
    return reduced.offset();
  }

  /** The number of facial steps. */
  public int iterations() {
    return restriction.steps();
  }

  /** The order of each original PSD block on the last face, zeros included. */
  public int[] blocks() {
    return restriction.face.blocks();
  }

  /** The nonnegative variables that are left on the last face. */
  public int nonneg() {
    return restriction.face.nonneg();
  }

  /** Whether the reduced side is proved infeasible. */
  public boolean isInfeasible() {
    return reduced.isInfeasible();
  }

  /** Whether the last face is known to be the smallest that holds the feasible set. */
  public boolean isMinimal() {
    return restriction.isMinimal();
  }

  /** Why the search ended, in words. */
  public String stopReason() {
    return restriction.chain.stop.explanation;
  }

  /** Whether the paper's Condition 2 holds, and this form of the problem makes use of it. */
  public boolean isRecoveryGuaranteed() {
    return Limits.inHeap(() -> Workflow.isRecoveryGuaranteed(reduced));
  }

  /** Why something was left undone, in sentences. */
  public List<String> warnings() {
    return reduced.notes;
  }

  /**
   * Solves the reduced problem, and recovers. While the answer is unsure, it tries the built-in
   * solver and the original too, and returns the best one.
   */
  public Recovered solve(Solver solver) {
    Attempt best = solver.solve(reduced, options, Need.of(options, stored.dialect.goal()));
    return new Recovered(best.answer, stored.dialect, best.solver, best.claim.iterations);
  }

  /** Recovers with the default tolerance, and heeds the solution's status. */
  public Recovered recover(Solution solution) {
    return recovered(Claim.of(solution), Tolerance.RECOVERY);
  }

  /** Maps the reduced problem's x and y back. Both must be feasible to the tolerance. */
  public Recovered recover(double[] x, double[] y, double tolerance) {
    return recovered(new Claim(x.clone(), y.clone(), null), tolerance);
  }

  private Recovered recovered(Claim claim, double tolerance) {
    Answer answer = Limits.inHeap(() -> Workflow.recover(reduced, claim, tolerance));
    return new Recovered(answer, stored.dialect, "", 0);
  }

  /** The solution of the extended dual, which exists even where {@link #recover} is not ok. */
  public ExtendedDual extendedDual(Solution solution) {
    return Limits.inHeap(() -> Workflow.extendedDual(reduced, Claim.of(solution)));
  }

  /** Checks every step and the reduced problem, by code that is independent of the search. */
  public Verdict verify() {
    return Limits.inHeap(stored::verify);
  }
}
