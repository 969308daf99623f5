package frlib4j.internal.io.conic;

import frlib4j.internal.io.Goal;
import frlib4j.internal.io.RootTwo;
import frlib4j.internal.linalg.Triplets;
import frlib4j.internal.problem.Claim;
import frlib4j.internal.problem.MatricesBuilder;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.values.Struct;
import frlib4j.model.Side;
import java.util.Arrays;
import java.util.function.Predicate;

/**
 * The shape of a program that optimises o'v, with v in the space of its variables and M v + h in
 * that of its rows, and its place in SeDuMi's pair. As the primal, it has v in x and the rows'
 * multipliers in y. As the dual, it has them the other way round.
 */
public final class Form {
  /** The row of the objective's coefficients, and the column of the rows' constants. */
  public static final int OUTSIDE = -1;

  public final Space variables;
  public final Space rows;
  public final Goal goal;
  private final Embedding embedding;

  private Form(Space variables, Space rows, Goal goal, Embedding embedding) {
    this.variables = variables;
    this.rows = rows;
    this.goal = goal;
    this.embedding = embedding;
  }

  public static Form of(Space variables, Space rows, Goal goal) {
    return new Form(
        variables,
        rows,
        goal,
        goal.side == Side.PRIMAL
            ? Embedding.of(variables, rows)
            : Embedding.of(rows.dual(), variables.dual()));
  }

  /** The side that needs fewer slack variables: in PSD blocks, and then in all cones. */
  public static Side leanerSide(Space variables, Space rows) {
    Predicate<Kind> psd = Kind::isMatrix;
    Predicate<Kind> conic = kind -> kind != Kind.FREE && kind != Kind.ZERO;
    long excess = rows.dimension(psd) - variables.dimension(psd);
    excess = excess != 0 ? excess : rows.dimension(conic) - variables.dimension(conic);
    return excess > 0 ? Side.DUAL : Side.PRIMAL;
  }

  /**
   * The pair for the coefficients o, M and h, by row and variable. One at a PSD coordinate also
   * stands for its mirror image, and those at one place add up.
   */
  public Sdp problem(Triplets coefficients) {
    MatricesBuilder data = new MatricesBuilder(embedding.layout.order, embedding.equations + 1);
    data.reserve(coefficients.size());
    double[] b = new double[embedding.equations];
    for (int k = 0; k < coefficients.size(); k++) {
      int row = coefficients.row(k);
      int variable = coefficients.column(k);
      double value =
          unscaled(row, variable, coefficients.value(k)) * (row == OUTSIDE ? goal.sense() : 1);
      if (goal.side == Side.PRIMAL) {
        embedding.add(data, b, row, variable, value);
      } else {
        // The program's own dual: min h'u, with o - M'u in the dual of the variables' space.
        embedding.add(
            data, b, variable, row, row == OUTSIDE || variable == OUTSIDE ? value : -value);
      }
    }
    embedding.addSlacks(data);
    return new Sdp(embedding.layout, data.build(), b);
  }

  /** A coefficient without the factors of packed triangles. Two of them make an exact 2. */
  private double unscaled(int row, int variable, double value) {
    boolean inRow = row != OUTSIDE && rows.isScaled(row);
    boolean inVariable = variable != OUTSIDE && variables.isScaled(variable);
    return inRow && inVariable ? value / 2 : inRow || inVariable ? RootTwo.unscaled(value) : value;
  }

  private static double[] scaled(Space space, double[] entries) {
    Arrays.setAll(entries, at -> space.isScaled(at) ? RootTwo.scaled(entries[at]) : entries[at]);
    return entries;
  }

  /** The program's v; empty where its side is missing. */
  public double[] point(double[] x, double[] y) {
    return scaled(
        variables, goal.side == Side.PRIMAL ? embedding.atColumns(x) : embedding.atRows(y));
  }

  /** The rows' multipliers, which lie in the dual cones whatever the sense. */
  public double[] multipliers(double[] x, double[] y) {
    return scaled(rows, goal.side == Side.PRIMAL ? embedding.atRows(y) : embedding.atColumns(x));
  }

  /** SeDuMi's x and y, from v and the multipliers of a program that needs no slack. */
  public Claim claim(Claim ofProgram) {
    Side infeasible = Claim.infeasibleSide(ofProgram.status);
    return goal.side == Side.PRIMAL
        ? ofProgram
        : new Claim(
            ofProgram.y,
            ofProgram.x,
            infeasible == null ? ofProgram.status : Claim.infeasible(infeasible.other()));
  }

  /**
   * The {@code side} that the file states, whose objective is {@code sign} times SeDuMi's, plus
   * {@code constant}; and the cones of its {@code variables} and {@code rows}.
   */
  public Struct store(String kind) {
    Struct stored = new Struct().put("kind", kind);
    stored.fields.putAll(goal.store().fields);
    return stored.put("variables", variables.store()).put("rows", rows.store());
  }

  public static Form load(Struct stored, Sdp original) {
    Form form =
        of(
            Space.load(stored.struct("variables")),
            Space.load(stored.struct("rows")),
            Goal.load(stored));
    Struct.requireFit(
        form.embedding.layout.cone.equals(original.layout.cone)
            && form.embedding.equations == original.equations(),
        "the layout");
    return form;
  }
}
