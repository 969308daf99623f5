package frlib4j.internal.presolve;

import frlib4j.internal.problem.Layout;
import frlib4j.model.Cone;
import java.util.function.IntBinaryOperator;

/** What a transform can draw, with the whole cone as one matrix. */
public interface Canvas {
  /** The blocks of one cone over those of another. */
  void blocks(String caption, Cone before, Cone after);

  /** Entries in a colour for each class, by the class of entry (i, j); class 0 is blank. */
  void classes(String caption, Layout layout, IntBinaryOperator classOf);
}
