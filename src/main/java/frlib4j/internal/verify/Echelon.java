package frlib4j.internal.verify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Gaussian elimination of affine equations, each a {@link Form} that should be zero. */
final class Echelon {
  /** An equation has filled where it has grown by this factor, and is no longer short. */
  private static final double MOST_GROWTH = 1.5;

  private static final int SHORT = 64;

  private final Audit audit;
  private final Map<Long, Integer> uses = new HashMap<>();
  private final Map<Long, Integer> rowOfPivot = new HashMap<>();
  private final List<Long> pivots = new ArrayList<>();

  private final List<Real> scales = new ArrayList<>();

  /** Pivot k equals its scale times this form of the other unknowns. */
  private final List<Form> rows = new ArrayList<>();

  /** The most by which a dependent equation misses, relative to its terms. */
  double contradiction;

  private Echelon(Audit audit) {
    this.audit = audit;
  }

  static Echelon of(Collection<Form> equations, Audit audit) {
    Echelon echelon = new Echelon(audit);
    echelon.eliminate(equations);
    return echelon;
  }

  private void eliminate(Collection<Form> equations) {
    List<Form> pending =
        equations.stream()
            .map(Echelon::withoutZeros)
            .sorted(Comparator.comparingInt(form -> form.terms.size()))
            .collect(Collectors.toList());
    pending.forEach(form -> count(form, 1));
    // An equation with an unknown of its own needs no elimination, and may free another's.
    for (int round = 0, before = -1; round < 50 && pending.size() != before; round++) {
      before = pending.size();
      pending = pending.stream().filter(form -> !addIfAlone(form)).collect(Collectors.toList());
    }
    TreeMap<Integer, Deque<Form>> byLength = new TreeMap<>();
    Consumer<Form> await =
        form -> byLength.computeIfAbsent(form.terms.size(), n -> new ArrayDeque<>()).add(form);
    pending.forEach(await);
    while (!byLength.isEmpty()) {
      int length = byLength.firstKey();
      for (Form equation : byLength.remove(length)) {
        count(equation, -1);
        Form rest = reduce(equation);
        // As in a minimum-degree order, one that has filled waits for the shorter ones.
        if (rest.terms.size() > Math.max(SHORT, MOST_GROWTH * length)) {
          count(rest, 1);
          await.accept(rest);
        } else {
          take(rest, pending.size());
        }
      }
    }
  }

  /** Takes an equation without pivots in it, one of so many. */
  private void take(Form equation, int equations) {
    long pivot = pivot(equation);
    if (pivot == Form.CONSTANT) {
      for (Real constant : equation.where(key -> true).terms.values()) {
        contradiction =
            Math.max(
                contradiction, audit.exact ? 1 : Math.abs(constant.toDouble()) / constant.size());
      }
    } else {
      count(equation, Math.min(equations, uses.getOrDefault(pivot, 0)));
      add(pivot, equation);
    }
  }

  int rank() {
    return rows.size();
  }

  /** A constant that cancels stays, so that later sums know how large its terms were. */
  private static Form withoutZeros(Form form) {
    Form clean = form.where(key -> true);
    Real constant = form.terms.get(Form.CONSTANT);
    if (constant != null) {
      clean.terms.put(Form.CONSTANT, constant);
    }
    return clean;
  }

  private void count(Form form, int change) {
    form.terms.keySet().forEach(key -> uses.merge(key, change, (a, b) -> Math.min(1 << 29, a + b)));
  }

  private boolean addIfAlone(Form equation) {
    long pivot = pivot(equation);
    if (uses.getOrDefault(pivot, 0) != 1 || pivot == Form.CONSTANT) {
      return false;
    }
    count(equation, -1);
    add(pivot, equation);
    return true;
  }

  /** Of the unknowns with a large coefficient, the least used one; or the constant's key. */
  private long pivot(Form form) {
    double largest = 0;
    for (Map.Entry<Long, Real> term : form.terms.entrySet()) {
      largest =
          Math.max(
              largest, term.getKey() == Form.CONSTANT ? 0 : Math.abs(term.getValue().toDouble()));
    }
    long pivot = Form.CONSTANT;
    int fewest = Integer.MAX_VALUE;
    for (Map.Entry<Long, Real> term : form.terms.entrySet()) {
      int count = uses.getOrDefault(term.getKey(), 0);
      if (term.getKey() != Form.CONSTANT
          && count < fewest
          && Math.abs(term.getValue().toDouble()) >= largest / 8) {
        pivot = term.getKey();
        fewest = count;
      }
    }
    return pivot;
  }

  private void add(long pivot, Form equation) {
    scales.add(Objects.requireNonNull(equation.terms.remove(pivot)).inverse().negated());
    equation.terms.replaceAll((key, value) -> key == Form.CONSTANT ? value : value.settled());
    rowOfPivot.put(pivot, rows.size());
    pivots.add(pivot);
    rows.add(equation);
  }

  /** What is left of a form once every pivot is substituted; nothing if the equations imply it. */
  Form reduce(Form form) {
    Form rest = withoutZeros(form);
    TreeSet<Integer> pending = new TreeSet<>();
    for (Form added = rest; ; ) {
      for (Long key : added.terms.keySet()) {
        Integer row = rowOfPivot.get(key);
        if (row != null) {
          pending.add(row);
        }
      }
      if (pending.isEmpty()) {
        return withoutZeros(rest);
      }
      int row = pending.pollFirst();
      Real factor = Objects.requireNonNull(rest.terms.remove(pivots.get(row)));
      added = factor.isZero() ? new Form() : rows.get(row);
      audit.spend(added.terms.size(), factor.cost());
      rest.add(factor.settled().times(scales.get(row)), added);
    }
  }

  /** The solution of homogeneous equations that agrees with the point outside the pivots. */
  Form complete(Form point) {
    Form solution = point.where(key -> true);
    for (int k = rows.size() - 1; k >= 0; k--) {
      solution.terms.put(pivots.get(k), rows.get(k).dot(solution, audit).times(scales.get(k)));
    }
    return solution;
  }
}
