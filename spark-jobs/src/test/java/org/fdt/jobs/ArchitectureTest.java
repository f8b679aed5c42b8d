package org.fdt.jobs;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fdt.model.BinaryProgram;
import org.fdt.model.GraphProblem;
import org.fdt.model.MixedModel;
import org.fdt.model.ProblemType;
import org.junit.jupiter.api.Test;

/** The pipeline's layering. */
class ArchitectureTest {
  private static final JavaClasses JOBS =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.fdt.jobs");

  /** Each line of folders in the page's second diagram uses only the lines below it. */
  @Test
  void theFoldersAreThoseOfTheDiagram() throws IOException {
    String diagram = Files.readString(Cli.ROOT.resolve("docs/architecture.md")).split("```", -1)[3];
    Pattern folder = Pattern.compile("(\\w+)/");
    List<String> below = new ArrayList<>();
    List<String> lines = new ArrayList<>(diagram.lines().toList());
    Collections.reverse(lines);
    for (String line : lines) {
      List<String> own =
          folder.matcher(line).results().map(found -> "org.fdt.jobs." + found.group(1)).toList();
      for (String user : own) {
        noClasses()
            .that()
            .resideInAPackage(user)
            .should()
            .dependOnClassesThat(
                resideInAPackage("org.fdt.jobs..")
                    .and(
                        resideOutsideOfPackages(
                            Stream.concat(below.stream(), Stream.of(user)).toArray(String[]::new))))
            .check(JOBS);
      }
      below.addAll(own);
    }
    assertThat(JOBS.getPackage("org.fdt.jobs").getSubpackages().stream().map(JavaPackage::getName))
        .containsExactlyInAnyOrderElementsOf(below);
  }

  @Test
  void namesNoFamilyMethodOrSolver() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.fdt.internal.families", "org.fdt.internal.point.methods", "com.google.ortools..")
        .check(JOBS);
  }

  @Test
  void sweepsAndTheirChecksKnowNoKindOfProblem() {
    noClasses()
        .that()
        .resideInAnyPackage("..sweep", "..store", "..plan", "..row")
        .or()
        .haveNameMatching(".*\\.(RowFactory|RowCheck|RebuiltSubjects|Verification)")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(BinaryProgram.class, GraphProblem.class, MixedModel.class, ProblemType.class)
        .check(JOBS);
  }

  @Test
  void theStoreAndTheReportNeedNoSpark() {
    noClasses()
        .that()
        .resideInAnyPackage("..store", "..config", "..io", "..table", "..report")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.spark..")
        .check(JOBS);
  }
}
