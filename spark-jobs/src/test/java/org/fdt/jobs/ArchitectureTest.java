package org.fdt.jobs;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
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

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.fdt.jobs.(*)").should().beFreeOfCycles().check(JOBS);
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
