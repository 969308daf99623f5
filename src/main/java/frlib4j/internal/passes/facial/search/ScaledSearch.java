package frlib4j.internal.passes.facial.search;

import frlib4j.internal.face.Certificate;
import frlib4j.internal.face.Step;
import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.linalg.Vectors;
import frlib4j.internal.passes.facial.step.CertificateCheck;
import frlib4j.internal.passes.facial.step.Gap;
import frlib4j.internal.passes.facial.step.Multipliers;
import frlib4j.internal.passes.facial.step.Subproblem;
import frlib4j.internal.problem.Scaling;
import java.util.Arrays;

/** Runs a search whose cone no scaling changes on well scaled data, and scales its result back. */
public final class ScaledSearch implements Search {
  /** The predicted speed of finding the scales, and of the least search that can follow. */
  private static final double NONZEROS_PER_SECOND = 1e6;

  private final Search search;

  public ScaledSearch(Search search) {
    this.search = search;
  }

  @Override
  public Finding find(Subproblem problem, Gap gap, Deadline deadline) {
    deadline.admit(problem.data.values.nonzeros() / NONZEROS_PER_SECOND);
    Scaling scaling = problem.balance();
    if (!scaling.movesIndices()) {
      return search.find(problem, gap, deadline);
    }
    Finding finding = search.find(problem.balanced(), gap, deadline);
    Certificate found = finding.certificate;
    if (found == null) {
      // Scales can also spoil what was simple, such as weights that are small fractions.
      return finding.kind == Finding.Kind.UNCLEAR || finding.kind == Finding.Kind.UNCLEAR_FARKAS
          ? search.find(problem, gap, deadline)
          : finding;
    }
    // With D for the scales, x is D X D and the slack is D^-1 Z D^-1 of the scaled problem's.
    double[] rows = problem.isPrimal() ? scaling.index : Vectors.reciprocals(scaling.index);
    Step step =
        new Step(
            found.step.eliminated,
            found.step.weights.scaled(
                Vectors.reciprocals(rows), Vectors.gather(rows, found.step.eliminated)),
            found.step.rounded);
    Multipliers multipliers =
        problem.isPrimal()
            ? Multipliers.ofPrimal(
                Vectors.product(
                    Arrays.copyOf(found.y.denseColumn(0), problem.data.count()), scaling.equation))
            : Multipliers.ofDual(
                found.x.with(
                    Vectors.product(found.x.valuesAt(found.x), scaling.atEntries(found.x))));
    Certificate certificate =
        new CertificateCheck(problem, Gap.negativeIf(finding.kind == Finding.Kind.FARKAS))
            .check(found.method, multipliers, step, deadline);
    return certificate == null ? Finding.UNCLEAR : new Finding(finding.kind, certificate);
  }

  @Override
  public boolean isConic() {
    return search.isConic();
  }
}
