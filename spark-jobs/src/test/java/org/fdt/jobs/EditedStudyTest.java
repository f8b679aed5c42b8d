package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code verify} makes of a study whose tables, records, report or plan have been edited. */
class EditedStudyTest {
  private static final String CONFIG =
      """
      experiments.hunt { family = search, sizes = [10], chains = 3, steps = 1, methods = [exact, christofides] }
      experiments.cv { family = carr-vempala, cycle-vertices = [8], methods = [exact, fdt] }
      """;

  @TempDir static Path original;
  @TempDir Path study;

  @BeforeAll
  static void sweep(@TempDir Path elsewhere) throws IOException {
    Cli.sweep(Cli.write(elsewhere.resolve("study.conf"), CONFIG), original).expect(0);
    Cli.write(original.resolve("study.conf"), CONFIG);
  }

  @BeforeEach
  void copy() throws IOException {
    Cli.copy(original, study);
  }

  private void edit(String path, String pattern, String replacement) throws IOException {
    String before = Files.readString(study.resolve(path));
    assertThat(before).containsPattern(pattern);
    Files.writeString(study.resolve(path), before.replaceAll(pattern, replacement));
  }

  private void deleteChecksums() throws IOException {
    Files.delete(study.resolve("tables/checksums.txt"));
    Files.delete(study.resolve("report/checksums.txt"));
  }

  private Cli.Outcome sweepAgain(Object... more) {
    return Cli.sweep(study.resolve("study.conf"), study, more).expect(0);
  }

  @Test
  void anUntouchedCopyIsCheckedWhole() throws IOException {
    edit("tables/sizes.csv", "\n", "\r\n");
    Cli.Outcome verified = Cli.run("verify", study).expect(0);
    assertThat(verified.out()).doesNotContain("not checked");
    assertThat(verified.err()).contains("checked 0 of 12 rows");
    assertThat(sweepAgain().err()).doesNotContain("warning");
  }

  /** Without the checksums, only a comparison with the rows can tell. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "tables/summary.json | \"factor\":\"8/7\" | \"factor\":\"5/4\"",
        "tables/summary.json | \"listed\":3 | \"listed\":2",
        "tables/summary.json | \"sum\":3 | \"sum\":4",
        "tables/sizes.csv | 8/7 | 5/4",
        "tables/sizes.tex | 8/7 | 5/4",
        "worst/hunt-10.json | \"factor\":\"[^\"]+ | \"factor\":\"5/4",
        "worst/hunt-10.txt | optimum is | optimum is 1",
        "report/index.html | point is 8/7 | point is 5/4"
      })
  void anEditedValueExitsWithThree(String path, String pattern, String replacement)
      throws IOException {
    edit(path, pattern, replacement);
    deleteChecksums();
    assertThat(Cli.run("verify", study).expect(3).out())
        .contains("edited: " + path, "1 edited file");
  }

  @Test
  void aTableInParquetIsComparedByItsValues() throws IOException {
    Duck.edit(study.resolve("tables/sizes.parquet"), "UPDATE t SET size = 30");
    deleteChecksums();
    assertThat(Cli.run("verify", study).expect(3).out()).contains("edited: tables/sizes.parquet");
  }

  @Test
  void aSweepDoesNotRepeatAnEdit() throws IOException {
    edit("tables/summary.json", "\"factor\":\"8/7\"", "\"factor\":\"5/4\"");
    Cli.Outcome again = sweepAgain();
    assertThat(again.out()).contains("The largest exact gap at a point is 8/7");
    assertThat(again.err()).contains("tables/summary.json has been edited");
    Cli.run("verify", study).expect(3);

    Cli.run("report", study).expect(0);
    assertThat(Cli.run("verify", study).expect(0).out()).doesNotContain("not checked");
  }

  @Test
  void tablesThatAreOutOfDatePassUnlessTheyAreEdited() throws IOException {
    sweepAgain("--set", "experiments.cv.cycle-vertices=[8, 10]");
    for (String folder : List.of("tables", "worst", "report")) {
      Cli.copy(original.resolve(folder), study.resolve(folder));
    }
    assertThat(Cli.run("verify", study).expect(0).out()).contains("out of date");

    edit("report/2-cv-worst-1.svg", "8/7", "5/4");
    edit("worst/hunt-10.json", "\"factor\":\"[^\"]+", "\"factor\":\"5/4");
    Files.delete(study.resolve("tables/checksums.txt"));
    assertThat(Cli.run("verify", study).expect(3).out())
        .contains("edited: report/2-cv-worst-1.svg", "edited: worst/hunt-10.json");
  }

  @Test
  void aChainsRowsMustBeAboutOnePoint() throws IOException {
    String columns = "certificate, gap_bound, gap_bound_exact, solution, variables, constraints";
    assertThat(
            Duck.query(
                study, "SELECT DISTINCT certificate FROM RESULTS WHERE method = 'christofides'"))
        .hasSize(3);
    for (Path file : Duck.resultFiles(study)) {
      Duck.edit(
          file,
          "CREATE TABLE other AS FROM t WHERE instance = '2ec10-1' AND method = 'christofides';"
              + " UPDATE t SET "
              + columns.replaceAll("\\w+", "$0 = other.$0")
              + " FROM other WHERE t.instance = '2ec10-0' AND t.method = 'christofides'");
    }
    assertThat(Cli.run("verify", study).expect(3).out())
        .contains("the rows of 2ec10-0 in experiment hunt are about different points", "1 false");
  }
}
