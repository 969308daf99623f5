package frlib4j;

import frlib4j.internal.formats.SolutionFile;
import frlib4j.internal.io.Dialect;
import frlib4j.internal.io.Output;
import frlib4j.internal.problem.Limits;
import frlib4j.internal.workflow.Answer;
import frlib4j.model.Solution;
import java.nio.file.Path;
import java.util.List;

/** A solution of the original problem, with the verdict on it. */
public final class Recovered {
  private final Answer answer;
  private final Dialect dialect;
  private final String solver;
  private final int iterations;

  Recovered(Answer answer, Dialect dialect, String solver, int iterations) {
    this.solver = solver;
    this.iterations = iterations;
    this.dialect = dialect;
    this.answer = answer;
  }

  /** Empty where a side is infeasible, or the dual was reduced and x could not be recovered. */
  public double[] x() {
    return answer.x.value.clone();
  }

  /** Empty where a side is infeasible, or the primal was reduced and y could not be recovered. */
  public double[] y() {
    return answer.y.value.clone();
  }

  /**
   * What shows a side infeasible. For the primal it is a y with b'y = 1 and -A'y in the dual cone;
   * for the dual, an x in the cone with c'x = -1 and A x = 0. Empty where neither is infeasible,
   * and where the proof holds only on a face, as for a weakly infeasible problem.
   */
  public double[] ray() {
    return answer.ray.clone();
  }

  /** Whether both sides came back feasible for the original, from a solve that did not fail. */
  public boolean ok() {
    return answer.ok();
  }

  /** Why not; empty where {@link #ok}. */
  public String reason() {
    return answer.reason;
  }

  /** The worse of what the solver said, and what the errors on the original problem show. */
  public Solution.Status status() {
    return answer.status;
  }

  /**
   * The value of the side that was reduced, with the sense and constant of the problem's file;
   * infinite where a side is infeasible.
   */
  public double objective() {
    return dialect.goal().value(answer.objective());
  }

  /**
   * An estimate of how far {@link #objective} is from the optimum, in its own units: the duality
   * gap, and what the residuals are worth. It is no bound. NaN where there is no pair to tell.
   */
  public double objectiveError() {
    return answer.objectiveError();
  }

  /**
   * The solver that answered, such as {@code "builtin"}; {@code "presolve"} where none was needed,
   * and empty after {@code recover}.
   */
  public String solver() {
    return solver;
  }

  /** The iterations that this answer took; 0 where they are not known. */
  public int iterations() {
    return iterations;
  }

  /**
   * Writes a MAT file with x, y, ok and any ray, and the solution in the layout of the problem's
   * file.
   */
  public void write(Path file) {
    SolutionFile.requireWritable(file);
    Limits.runInHeap(() -> Output.write(file, answer.variables(dialect)));
  }

  /** What else to know, in sentences. Each call takes a short search of the other side. */
  public List<String> warnings() {
    return Limits.inHeap(answer::warnings);
  }
}
