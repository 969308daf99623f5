package frlib4j;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import frlib4j.internal.linalg.Tolerance;
import frlib4j.internal.registry.Schedule;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The packages read as the pipeline, and the checker stands apart from it. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("frlib4j");

  private static final List<String> ORDER =
      List.of(
          "names",
          "model",
          "linalg",
          "problem",
          "values",
          "face",
          "cost",
          "ipm",
          "refine",
          "lp",
          "presolve",
          "passes",
          "rewrite",
          "verify",
          "registry",
          "io",
          "formats",
          "store",
          "solver",
          "workflow",
          "report",
          "bridge",
          "cli");

  private static String withSubpackages(String name) {
    return name.equals("model") ? "frlib4j.model.." : "frlib4j.internal." + name + "..";
  }

  @Test
  void everyPackageHasItsPlace() {
    classes()
        .should()
        .resideInAnyPackage(
            Stream.concat(
                    Stream.of("frlib4j"), ORDER.stream().map(ArchitectureTest::withSubpackages))
                .toArray(String[]::new))
        .check(CLASSES);
    slices().matching("frlib4j.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noPassImportsAnother() {
    slices()
        .matching("frlib4j.internal.passes.(*)..")
        .should()
        .notDependOnEachOther()
        .check(CLASSES);
  }

  @Test
  void onlyTheCheckerAndTheRegistryNameAPass() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..passes..", "..verify", "..registry")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..passes..")
        .check(CLASSES);
  }

  /** The compiler copies constants such as a transform's kind, so only the source shows them. */
  @Test
  void norDoesAnyOtherSourceImportOne() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertTrue(
            file.toString().matches(".*\\b(passes|verify|registry)\\b.*")
                || !Files.readString(file).contains("internal.passes"),
            file.toString());
      }
    }
  }

  @Test
  void norDoThePlannerAndTheOptionsSpellOne() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (file.toString().matches(".*\\b(workflow|model|bridge|cli)\\b.*")) {
          String code = Files.readString(file);
          Schedule.NAMES.forEach(name -> assertFalse(code.contains('"' + name + '"'), file + name));
        }
      }
    }
  }

  @Test
  void frontEndsGoThroughTheWorkflow() {
    noClasses()
        .that()
        .resideInAnyPackage("frlib4j", "..cli", "..bridge")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            ".*\\.(Pipeline|Pass|Planner|Schedule|Catalogue|ChainSearch|LineSearch|Verifier)")
        .check(CLASSES);
  }

  @Test
  void everyToleranceHasANameAndOnlySharedOnesStandApart() throws IOException {
    List<String> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String code =
            Files.readString(file).replaceAll("(?s)/\\*.*?\\*/|\"[^\"\n]*\"|//[^\n]*", "");
        sources.add(code);
        String unnamed = code.replaceAll("static final double[^;]*;|(?m)^  [A-Z_]+\\(.*", "");
        assertFalse(Pattern.compile("[0-9]e-[0-9]").matcher(unnamed).find(), file.toString());
      }
    }
    for (Field field : Tolerance.class.getFields()) {
      String name = "Tolerance." + field.getName();
      assertTrue(
          !Modifier.isStatic(field.getModifiers())
              || field.isEnumConstant()
              || sources.stream().filter(code -> code.contains(name)).count() > 1,
          name);
    }
  }

  @Test
  void packagesImportInOneDirection() {
    for (int k = 0; k < ORDER.size(); k++) {
      String[] later =
          Stream.concat(
                  Stream.of("frlib4j"),
                  ORDER.stream().skip(k + 1L).map(ArchitectureTest::withSubpackages))
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(withSubpackages(ORDER.get(k)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(CLASSES);
    }
  }

  @Test
  void theCheckerCallsOnlyAccessorsOfTheRest() {
    Set<String> allowed = Set.of("Work", "Layout", "Matrices.value", "Sdp.isSameAs");
    noClasses()
        .that()
        .resideInAPackage("..verify")
        .should()
        .callMethodWhere(
            DescribedPredicate.describe(
                "it computes outside the checker",
                (JavaMethodCall call) -> {
                  String owner = call.getTargetOwner().getSimpleName();
                  return call.getTargetOwner()
                          .getPackageName()
                          .matches("frlib4j\\.internal\\.(?!verify).*")
                      && !allowed.contains(owner)
                      && !allowed.contains(owner + "." + call.getName());
                }))
        .check(CLASSES);
  }
}
