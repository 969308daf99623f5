package frlib4j.internal.verify;

import frlib4j.internal.face.Certificate;
import frlib4j.internal.face.Chain;
import frlib4j.internal.face.Step;
import frlib4j.internal.linalg.SparseMatrix;
import frlib4j.internal.passes.facial.Facial;
import frlib4j.internal.problem.Matrices;
import frlib4j.internal.problem.Sdp;
import frlib4j.model.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Proves the steps. For a certificate S on the face U, with the step's basis B, it shows that S is
 * orthogonal to the affine set, that U'SU B = 0, and that U'SU is definite on the eliminated
 * indices. Then U'SU is PSD with the kernel range(B), and every feasible point lies on U B.
 */
final class ChainProof {
  /** U, and the indices that no longer name a column of it. */
  final Basis face;

  final Set<Integer> gone = new HashSet<>();

  /** The identity with each step's vectors e_i - weights, which span the null space of U'. */
  final Basis complement;

  private final Sdp sdp;
  private final boolean primal;
  private final Audit audit;

  private ChainProof(Facial facial, Audit audit) {
    this.audit = audit;
    sdp = facial.before;
    primal = facial.side == Side.PRIMAL;
    face = new Basis(audit);
    complement = new Basis(audit);
  }

  /** Proves the chain, and returns its last face. */
  static ChainProof of(Facial facial, Audit audit) {
    ChainProof proof = new ChainProof(facial, audit);
    proof.prove(facial.chain);
    return proof;
  }

  private void prove(Chain chain) {
    List<Certificate> certificates = chain.certificates;
    for (int k = 0; k <= certificates.size(); k++) {
      if (chain.farkas != null && chain.farkasFace == k) {
        audit.place = "the Farkas certificate";
        prove(chain.farkas, chain);
      }
      if (k < certificates.size()) {
        audit.place = "step " + (k + 1);
        Basis step = prove(certificates.get(k), chain);
        face.multiply(step);
        step.rows.forEach(
            (i, weights) -> {
              gone.add(i.intValue());
              weights.terms.forEach(
                  (p, weight) ->
                      complement.rows.put(p, complement.row(p).add(i, weight.negated())));
            });
      }
    }
  }

  private boolean isOpen(int i) {
    return sdp.layout.isReducible(i) && !gone.contains(i);
  }

  private Basis basis(Step step) {
    Basis basis = new Basis(audit);
    SparseMatrix weights = step.weights;
    for (int k = 0; k < step.eliminated.length; k++) {
      int i = step.eliminated[k];
      audit.require(
          isOpen(i) && !basis.rows.containsKey((long) i),
          "it eliminates a row that is not on the face");
      Form row = Form.at(basis.rows, i);
      for (int p = weights.start[k]; p < weights.start[k + 1]; p++) {
        int j = weights.index[p];
        audit.require(
            isOpen(j)
                && Arrays.binarySearch(step.eliminated, j) < 0
                && sdp.layout.block(i) >= 0
                && sdp.layout.block(i) == sdp.layout.block(j),
            "it ties a row to one that is not kept");
        row.add(j, audit.of(weights.value[p]));
      }
    }
    return basis;
  }

  /** The certificate's nonzero entries are the unknowns of linear forms. */
  private Basis prove(Certificate certificate, Chain chain) {
    boolean farkas = certificate == chain.farkas;
    Basis step = basis(certificate.step);
    Map<Long, Form> onFace = new HashMap<>();
    Map<Long, Form> affine = new HashMap<>();
    Form stored =
        primal
            ? primalForms(certificate.y, onFace, affine)
            : dualForms(certificate.x, onFace, affine);
    Form gap = Form.at(affine, Form.CONSTANT);
    if (farkas) {
      affine.remove(Form.CONSTANT);
    }
    Map<Long, Form> kernel = new HashMap<>();
    onFace.forEach(
        (key, form) -> {
          long i = Form.row(key);
          long j = Form.column(key);
          step.row(j)
              .terms
              .forEach((k, weight) -> Form.at(kernel, i * Form.STRIDE + k).add(weight, form));
          if (i != j) {
            step.row(i)
                .terms
                .forEach((k, weight) -> Form.at(kernel, j * Form.STRIDE + k).add(weight, form));
          }
        });
    List<Form> equations = new ArrayList<>(affine.values());
    equations.addAll(kernel.values());

    for (Form form : affine.values()) {
      requireSmall(form, stored, 0, "the certificate is not orthogonal to the affine set");
    }
    for (Form form : kernel.values()) {
      requireSmall(form, stored, 0, "the next face is not in the certificate's kernel");
    }
    Form storedOnFace = entries(certificate.onFace);
    storedOnFace.terms.keySet().forEach(key -> Form.at(onFace, key));
    onFace.forEach(
        (key, form) ->
            requireSmall(
                form,
                stored,
                storedOnFace.terms.getOrDefault(key, audit.zero).toDouble(),
                "the stored S is not the certificate on the face"));

    // The stored doubles may be rounded fractions: then solve for a certificate with their support.
    boolean repair =
        audit.exact && !equations.stream().allMatch(form -> form.dot(stored, audit).isZero());
    Form point = repair ? Echelon.of(equations, audit).complete(stored) : stored;
    equations.forEach(
        form -> audit.requireZero(form.dot(point, audit), "an equation of the certificate fails"));
    Map<Long, Double> values = new HashMap<>();
    onFace.forEach(
        (key, form) -> {
          Real value = form.dot(point, audit);
          values.put(key, value.isZero() ? 0 : value.toDouble());
        });
    String lost = "no certificate with the stored support holds";
    audit.require(
        Definiteness.holds(certificate.step.eliminated, values),
        repair ? lost : "the certificate is not positive on the eliminated rows");
    audit.require(
        !farkas || (gap.dot(point, audit).toDouble() < 0 && !gap.dot(point, audit).isZero()),
        repair ? lost : "its objective is not negative");
    return step;
  }

  /** Requires the form's value at the point to be the expected one, up to the tolerance. */
  private void requireSmall(Form form, Form point, double expected, String otherwise) {
    audit.require(
        Math.abs(form.dot(point, audit).toDouble() - expected)
            <= audit.tolerance * form.dotSize(point, audit),
        otherwise);
  }

  private Form entries(Matrices matrix) {
    Form form = new Form();
    for (int e = 0; e < matrix.row.length; e++) {
      form.add(Form.key(matrix.row[e], matrix.column[e]), audit.of(matrix.value(e)));
    }
    return form;
  }

  /** S = A'y must vanish at the free and second-order variables, and b'y is the gap. */
  private Form primalForms(SparseMatrix y, Map<Long, Form> onFace, Map<Long, Form> affine) {
    Form unknowns = new Form();
    boolean[] used = new boolean[sdp.b.length + 1];
    for (int p = 0; p < y.start[1]; p++) {
      used[y.index[p]] = true;
      unknowns.add(y.index[p], audit.of(y.value[p]));
      Form.at(affine, Form.CONSTANT).add(y.index[p], audit.of(sdp.b[y.index[p]]));
    }
    Matrices data = sdp.data;
    boolean[] zero = new boolean[data.order];
    face.rows.forEach((i, row) -> zero[i.intValue()] = row.terms.isEmpty());
    for (int e = 0; e < data.row.length; e++) {
      if (zero[data.row[e]] || zero[data.column[e]]) {
        continue;
      }
      for (int p = data.values.start[e]; p < data.values.start[e + 1]; p++) {
        int k = data.values.index[p];
        if (used[k]) {
          Map<Long, Form> target = sdp.layout.isReducible(data.row[e]) ? onFace : affine;
          face.congruence(
              data.row[e],
              data.column[e],
              audit.of(data.values.value[p]),
              (key, term) -> Form.at(target, key).add(k, term));
        }
      }
    }
    return unknowns;
  }

  /** S = x must have A x = 0 and vanish on the second-order cones, and c'x is the gap. */
  private Form dualForms(Matrices x, Map<Long, Form> onFace, Map<Long, Form> affine) {
    Matrices data = sdp.data;
    int at = 0;
    for (int e = 0; e < x.row.length; e++) {
      long unknown = Form.key(x.row[e], x.column[e]);
      if (!sdp.layout.isFree(x.row[e])) {
        audit.require(
            sdp.layout.isReducible(x.row[e]), "the certificate is not zero on a second-order cone");
        face.congruence(
            x.row[e],
            x.column[e],
            audit.one,
            (key, term) -> Form.at(onFace, key).add(unknown, term));
      }
      while (at < data.row.length && Form.key(data.row[at], data.column[at]) < unknown) {
        at++;
      }
      boolean shared = at < data.row.length && Form.key(data.row[at], data.column[at]) == unknown;
      for (int p = data.values.start[at]; shared && p < data.values.start[at + 1]; p++) {
        int k = data.values.index[p];
        Form.at(affine, k == sdp.b.length ? Form.CONSTANT : k)
            .add(
                unknown,
                audit.of(data.values.value[p]).times(audit.of(x.row[e] == x.column[e] ? 1 : 2)));
      }
    }
    return entries(x);
  }
}
