package frlib4j.internal.registry;

import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.passes.basis.Rebase;
import frlib4j.internal.passes.chordal.Chordal;
import frlib4j.internal.passes.clean.Clean;
import frlib4j.internal.passes.dualize.Swap;
import frlib4j.internal.passes.equations.Contradiction;
import frlib4j.internal.passes.equations.Dependent;
import frlib4j.internal.passes.equations.DependentFree;
import frlib4j.internal.passes.equations.SplitFree;
import frlib4j.internal.passes.equations.Substitution;
import frlib4j.internal.passes.facial.Facial;
import frlib4j.internal.passes.pack.Pack;
import frlib4j.internal.passes.scale.Scale;
import frlib4j.internal.passes.split.Split;
import frlib4j.internal.passes.symmetry.BlockForm;
import frlib4j.internal.passes.symmetry.Merge;
import frlib4j.internal.passes.symmetry.Subspace;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.rewrite.SdpaRewrite;
import frlib4j.internal.values.Struct;
import frlib4j.internal.verify.Audit;
import frlib4j.internal.verify.BlockFormProof;
import frlib4j.internal.verify.Checker;
import frlib4j.internal.verify.ChordalProof;
import frlib4j.internal.verify.CleanProof;
import frlib4j.internal.verify.EquationProofs;
import frlib4j.internal.verify.FacialProof;
import frlib4j.internal.verify.MergeProof;
import frlib4j.internal.verify.PackProof;
import frlib4j.internal.verify.RebaseProof;
import frlib4j.internal.verify.ScaleProof;
import frlib4j.internal.verify.SdpaProof;
import frlib4j.internal.verify.SplitProof;
import frlib4j.internal.verify.SubspaceProof;
import frlib4j.internal.verify.SwapProof;
import frlib4j.model.FrlibException;
import frlib4j.model.Verdict;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

/** Every kind of transform, with its loader and its checker. */
public final class Catalogue {
  private static final List<Kind<?>> KINDS =
      Arrays.asList(
          new Kind<>(Clean.KIND, Clean.class, Clean::load, CleanProof::prove),
          new Kind<>(Facial.KIND, Facial.class, Facial::load, FacialProof::prove),
          new Kind<>(Facial.LATE, Facial.class, Facial::loadLate, FacialProof::prove),
          new Kind<>(Rebase.KIND, Rebase.class, Rebase::load, RebaseProof::prove),
          new Kind<>(Split.KIND, Split.class, Split::load, SplitProof::prove),
          new Kind<>(Merge.KIND, Merge.class, Merge::load, MergeProof::prove),
          new Kind<>(BlockForm.KIND, BlockForm.class, BlockForm::load, BlockFormProof::prove),
          new Kind<>(Subspace.KIND, Subspace.class, Subspace::load, SubspaceProof::prove),
          new Kind<>(
              Substitution.KIND,
              Substitution.class,
              Substitution::load,
              EquationProofs::substitution),
          new Kind<>(
              Substitution.PARTIAL,
              Substitution.class,
              Substitution::load,
              EquationProofs::substitution),
          new Kind<>(Swap.KIND, Swap.class, Swap::load, SwapProof::prove),
          new Kind<>(
              DependentFree.KIND,
              DependentFree.class,
              DependentFree::load,
              EquationProofs::dependentFree),
          new Kind<>(SplitFree.KIND, SplitFree.class, SplitFree::load, EquationProofs::splitFree),
          new Kind<>(Dependent.KIND, Dependent.class, Dependent::load, EquationProofs::dependent),
          new Kind<>(
              Contradiction.KIND,
              Contradiction.class,
              Contradiction::load,
              EquationProofs::contradiction),
          new Kind<>(Chordal.KIND, Chordal.class, Chordal::load, ChordalProof::prove),
          new Kind<>(Scale.KIND, Scale.class, Scale::load, ScaleProof::prove),
          new Kind<>(Pack.KIND, Pack.class, Pack::load, PackProof::prove),
          new Kind<>(SdpaRewrite.KIND, SdpaRewrite.class, SdpaRewrite::load, SdpaProof::prove));

  private Catalogue() {}

  static void prove(Transform transform, Audit audit) {
    kind(transform.kind).prove(transform, audit);
  }

  /** Proves each transform by its own checker. */
  public static Verdict verify(Presolved presolved) {
    return SelfCheck.verify(presolved, Deadline.NEVER);
  }

  /** Builds a transform of {@code sofar.problem} again, from its kind and its record. */
  public static Transform load(String kind, Struct stored, Presolved sofar) {
    return kind(kind).loader.apply(stored, sofar);
  }

  private static Kind<?> kind(String name) {
    for (Kind<?> kind : KINDS) {
      if (kind.name.equals(name)) {
        return kind;
      }
    }
    throw new FrlibException("the transform '" + name + "' is not known");
  }

  /** How one kind of transform is loaded and checked. */
  private static final class Kind<T extends Transform> {
    final String name;
    final Class<T> type;
    final BiFunction<Struct, Presolved, T> loader;
    final Checker<T> checker;

    Kind(String name, Class<T> type, BiFunction<Struct, Presolved, T> loader, Checker<T> checker) {
      this.name = name;
      this.type = type;
      this.loader = loader;
      this.checker = checker;
    }

    void prove(Transform transform, Audit audit) {
      checker.prove(type.cast(transform), audit);
    }
  }
}
