package frlib4j.internal.presolve;

/** Whether the side that was not reduced is sure to come back. The surest comes first. */
public enum Recovery {
  GUARANTEED("guaranteed (Condition 2 holds)"),
  IN_ANOTHER_FORM(
      "Condition 2 holds; the option to guarantee recovery gives the form that uses it"),
  DEPENDS_ON_SOLUTION("depends on the solution (Condition 2 does not hold)");

  public final String explanation;

  Recovery(String explanation) {
    this.explanation = explanation;
  }
}
