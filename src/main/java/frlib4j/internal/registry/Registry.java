package frlib4j.internal.registry;

import frlib4j.internal.linalg.Deadline;
import frlib4j.internal.passes.clean.Clean;
import frlib4j.internal.passes.clean.CleanPass;
import frlib4j.internal.passes.equations.Contradiction;
import frlib4j.internal.passes.equations.Dependent;
import frlib4j.internal.passes.equations.DependentFree;
import frlib4j.internal.passes.equations.DependentPass;
import frlib4j.internal.passes.equations.DualEquationsPass;
import frlib4j.internal.passes.equations.Substitution;
import frlib4j.internal.passes.facial.Facial;
import frlib4j.internal.passes.facial.FacialPass;
import frlib4j.internal.passes.pack.Pack;
import frlib4j.internal.passes.pack.PackPass;
import frlib4j.internal.passes.split.Split;
import frlib4j.internal.passes.split.SplitPass;
import frlib4j.internal.passes.symmetry.BlockForm;
import frlib4j.internal.passes.symmetry.BlockFormPass;
import frlib4j.internal.passes.symmetry.Merge;
import frlib4j.internal.passes.symmetry.MergePass;
import frlib4j.internal.presolve.Context;
import frlib4j.internal.presolve.Pass;
import frlib4j.internal.presolve.Pipeline;
import frlib4j.internal.presolve.Presolved;
import frlib4j.internal.presolve.Skippable;
import frlib4j.internal.presolve.Transform;
import frlib4j.internal.problem.Sdp;
import frlib4j.internal.rewrite.SdpaRewrite;
import frlib4j.internal.values.Struct;
import frlib4j.internal.verify.Audit;
import frlib4j.internal.verify.BlockFormProof;
import frlib4j.internal.verify.Checker;
import frlib4j.internal.verify.CleanProof;
import frlib4j.internal.verify.EquationProofs;
import frlib4j.internal.verify.FacialProof;
import frlib4j.internal.verify.MergeProof;
import frlib4j.internal.verify.PackProof;
import frlib4j.internal.verify.SdpaProof;
import frlib4j.internal.verify.SplitProof;
import frlib4j.internal.verify.Verifier;
import frlib4j.model.FrlibException;
import frlib4j.model.Options;
import frlib4j.model.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Every pass and every kind of transform. Nothing else lists them. */
public final class Registry {
  /** The stages before this one hold the facial search, which is all that depends on the side. */
  public static final int AFTER_FACIAL = 2;

  /** Each pass with its stage, and the name that asks for it; one without a name always runs. */
  private static final List<Entry> PASSES =
      Arrays.asList(
          new Entry(0, "", new CleanPass()),
          new Entry(1, "facial", new FacialPass()),
          skippable(2, "split", new SplitPass()),
          skippable(2, "symmetry", new MergePass()),
          // Solving or dropping equations breaks symmetries, so the merge sees them all first.
          new Entry(2, "", new DualEquationsPass()),
          new Entry(3, "", new DependentPass()),
          // The block form is rounded, so nothing that decides a rank comes after it.
          skippable(4, "symmetry", new BlockFormPass()),
          skippable(5, "split", new SplitPass()),
          new Entry(6, "", new PackPass()),
          new Entry(7, "", new SelfCheck()));

  private static final List<Kind<?>> KINDS =
      Arrays.asList(
          new Kind<>(Clean.KIND, Clean.class, Clean::load, CleanProof::prove),
          new Kind<>(Facial.KIND, Facial.class, Facial::load, FacialProof::prove),
          new Kind<>(Split.KIND, Split.class, Split::load, SplitProof::prove),
          new Kind<>(Merge.KIND, Merge.class, Merge::load, MergeProof::prove),
          new Kind<>(BlockForm.KIND, BlockForm.class, BlockForm::load, BlockFormProof::prove),
          new Kind<>(
              Substitution.KIND,
              Substitution.class,
              Substitution::load,
              EquationProofs::substitution),
          new Kind<>(
              DependentFree.KIND,
              DependentFree.class,
              DependentFree::load,
              EquationProofs::dependentFree),
          new Kind<>(Dependent.KIND, Dependent.class, Dependent::load, EquationProofs::dependent),
          new Kind<>(
              Contradiction.KIND,
              Contradiction.class,
              Contradiction::load,
              EquationProofs::contradiction),
          new Kind<>(Pack.KIND, Pack.class, Pack::load, PackProof::prove),
          new Kind<>(SdpaRewrite.KIND, SdpaRewrite.class, SdpaRewrite::load, SdpaProof::prove));

  private Registry() {}

  private static Entry skippable(int stage, String name, Pass pass) {
    return new Entry(stage, name, new Skippable(name, pass));
  }

  /** The names by which passes are asked for. */
  public static List<String> names() {
    return PASSES.stream()
        .map(entry -> entry.name)
        .filter(name -> !name.isEmpty())
        .distinct()
        .collect(Collectors.toList());
  }

  /** A run of the passes that the options ask for, on their side. */
  public static Pipeline pipeline(Sdp sdp, Context context) {
    List<String> asked = context.options.passes();
    List<List<Pass>> stages = new ArrayList<>();
    for (Entry entry : PASSES) {
      if (stages.size() == entry.stage) {
        stages.add(new ArrayList<>());
      }
      if (entry.name.isEmpty() || asked.contains(entry.name) || asked.contains("all")) {
        stages.get(entry.stage).add(entry.pass);
      }
    }
    return new Pipeline(stages, sdp, context);
  }

  /** What passes need for a run with these options. */
  public static Context context(Options options, Deadline deadline, Consumer<String> progress) {
    return new Context(
        options, deadline, progress, Verifier.numerical(options.side(), Registry::prove));
  }

  private static void prove(Transform transform, Audit audit) {
    kind(transform.kind).prove(transform, audit);
  }

  /** Builds a transform of {@code sofar.problem} again, from its kind and its record. */
  public static Transform load(String kind, Struct stored, Presolved sofar) {
    return kind(kind).loader.apply(stored, sofar);
  }

  /** Proves each transform by its own checker. */
  public static Verdict verify(Presolved presolved) {
    return Verifier.verify(presolved, Registry::prove);
  }

  static boolean holds(Presolved presolved) {
    return Verifier.holds(presolved, Registry::prove);
  }

  private static Kind<?> kind(String name) {
    for (Kind<?> kind : KINDS) {
      if (kind.name.equals(name)) {
        return kind;
      }
    }
    throw new FrlibException("the transform '" + name + "' is not known");
  }

  /** A pass's place in the pipeline. */
  private static final class Entry {
    final int stage;
    final String name;
    final Pass pass;

    Entry(int stage, String name, Pass pass) {
      this.stage = stage;
      this.name = name;
      this.pass = pass;
    }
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
