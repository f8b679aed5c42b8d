package org.fdt;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fdt.model.Instance;
import org.fdt.model.Model;
import org.junit.jupiter.api.Test;

/** The engine's layering. */
class ArchitectureTest {
  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.fdt");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(ENGINE);
  }

  /** In the diagram, each line of folders uses only the lines below it. */
  @Test
  void theFoldersAreThoseOfTheDiagram() throws IOException {
    String page = Files.readString(Path.of(System.getProperty("fdt.root"), "docs/architecture.md"));
    Map<String, Integer> lineOf = new HashMap<>();
    List<String> lines = page.split("```", -1)[1].lines().toList();
    for (int line = 0; line < lines.size(); line++) {
      for (MatchResult folder :
          Pattern.compile("(\\w+)/").matcher(lines.get(line)).results().toList()) {
        lineOf.put(folder.group(1), line);
      }
    }
    assertThat(lineOf.keySet())
        .containsExactlyInAnyOrderElementsOf(
            ENGINE.getPackage("org.fdt.internal").getSubpackages().stream()
                .map(JavaPackage::getRelativeName)
                .toList());
    lineOf.forEach(
        (user, own) ->
            lineOf.forEach(
                (used, other) -> {
                  if (other <= own && !used.equals(user)) {
                    noClasses()
                        .that()
                        .resideInAPackage("org.fdt.internal." + user + "..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAPackage("org.fdt.internal." + used + "..")
                        .check(ENGINE);
                  }
                }));
  }

  @Test
  void nothingBelowTheDoorCallsBackUp() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.fdt")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.fdt")
        .check(ENGINE);
  }

  @Test
  void thePublicTypesBelowTheDoorUseNoInternalOnes() {
    noClasses()
        .that()
        .resideInAPackage("org.fdt.spi")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.fdt.internal..")
        .check(ENGINE);
  }

  @Test
  void readersFormulateNoProblem() {
    noClasses()
        .that()
        .resideInAnyPackage("..formats.content", "..formats.edgelist", "..formats.graph")
        .or()
        .haveNameMatching(".*Reader")
        .and()
        .resideInAPackage("..formats..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Instance.class, Model.class)
        .check(ENGINE);
  }

  @Test
  void onlyOnePackageUsesOrTools() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.fdt.internal.lp")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.ortools..")
        .check(ENGINE);
  }

  @Test
  void theCheckerUsesNeitherSolverNorAlgorithms() {
    classes()
        .that()
        .resideInAnyPackage("org.fdt.certificate", "org.fdt.model")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.fdt.certificate", "org.fdt.model", "java..", "com.google.gson..", "org.jspecify..")
        .check(ENGINE);
  }

  @Test
  void onlyTheRegistryKnowsTheDomainsOnGraphs() {
    for (String home :
        List.of("org.fdt.internal.problems.twoec", "org.fdt.internal.problems.tsp")) {
      noClasses()
          .that()
          .resideOutsideOfPackages(home, "org.fdt.internal.problems")
          .should()
          .dependOnClassesThat()
          .resideInAPackage(home)
          .check(ENGINE);
    }
  }

  @Test
  void theMethodsNameNoProblem() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.fdt.internal.point.methods",
            "org.fdt.internal.point.columns",
            "org.fdt.internal.point.tree",
            "org.fdt.internal.search",
            "org.fdt.internal.lp.exact")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "org.fdt.(internal.problems.(binary|tap)\\..*|model.(BinaryProgram|TwoEcGraph|ProblemType))")
        .check(ENGINE);
  }
}
