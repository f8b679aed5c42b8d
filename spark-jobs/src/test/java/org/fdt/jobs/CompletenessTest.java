package org.fdt.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the summary, the report and {@code verify} may say of all the instances of a size. */
class CompletenessTest {
  private static final String TWELVE =
      "family = carr-vempala, cycle-vertices = [12], methods = [exact]";

  @TempDir Path temp;
  private Path study;

  @BeforeEach
  void nameTheStudy() {
    study = temp.resolve("study");
  }

  private void editPlan(String pattern, String replacement) throws IOException {
    String before = Files.readString(study.resolve("study.json"));
    assertThat(before).containsPattern(pattern);
    Cli.write(study.resolve("study.json"), before.replaceFirst(pattern, replacement));
  }

  private void deleteRows() throws IOException {
    for (Path file : Duck.resultFiles(study)) {
      Files.delete(file);
    }
  }

  private String report() throws IOException {
    return Files.readString(study.resolve("report/index.html"));
  }

  private void assertClaimsNoMaximum(String printed) throws IOException {
    for (String text : List.of(printed, report())) {
      assertThat(text)
          .contains("Others may be higher")
          .doesNotContain("Nothing failed or is missing", "holds at every instance")
          .doesNotContainPattern("(?i)largest(?! (factor|gap)s? so far|-by-size)");
    }
  }

  @Test
  void aLoweredCountIsFoundAndMended() throws IOException {
    Path config = Cli.config(temp, TWELVE);
    Cli.sweep(config, study).expect(0);
    assertThat(Cli.run("verify", study).expect(0).out())
        .contains("e, size 12: complete, with 98 instances");
    deleteRows();
    assertThat(Cli.run("verify", study).expect(0).out())
        .contains(
            "e, size 12: incomplete: of 98 instances, exact has answered 0", "nothing is proved");
    editPlan("\"count\":98", "\"count\":3");
    Cli.run("verify", study).expect(3);
    String printed = Cli.sweep(config, study).expect(3).out();
    assertThat(printed).contains("95 missing", "The stored plan disagrees");
    assertClaimsNoMaximum(printed);
    assertThat(Cli.run("verify", study).expect(3).out())
        .contains("counts 3 instances", "where there are 98");
    assertThat(Cli.sweep(config, study, "--retry").expect(0).out())
        .contains("The largest exact gap at a point is 7/6");
    Cli.run("verify", study).expect(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "count":3               | "count":4
          "plan":\\[.*?\\}\\]     | "plan":[]
          \\{"block".*?print":""\\},      | ''
          \\["8","10"\\]           | ["8"]
          \\["8","10"\\]           | ["8","10","12"]
          "points":"distinct"     | "points":"labelled"
          "methods":\\["exact"\\]  | "methods":[]
          "experiments":.*        | "experiments":[]}
          """)
  void anyPlanThatIsNotTheConfigsExitsWithThree(String pattern, String replacement)
      throws IOException {
    Cli.sweep(Cli.config(temp, TWELVE.replace("12", "8, 10")), study).expect(0);
    deleteRows();
    editPlan(pattern, replacement);
    assertThat(Cli.run("verify", study).expect(3).out()).contains("the stored plan is false");
  }

  @Test
  void anUnfinishedSizeHasNoMaximumEvenOnceTheConfigDropsIt() throws IOException {
    Path config = Cli.config(temp, TWELVE.replace("12", "8, 12") + ", target = 2");
    Cli.sweep(config, study).expect(0);
    for (Path file : Duck.resultFiles(study)) {
      Duck.edit(file, "DELETE FROM t WHERE ordinal > 2");
    }
    Cli.run("report", study).expect(0);
    assertClaimsNoMaximum(Cli.run("aggregate", study).expect(0).out());
    assertThat(Cli.run("verify", study).expect(0).out())
        .contains(
            "e, size 8: complete", "e, size 12: incomplete: of 98 instances, exact has answered 3");
    assertThat(Duck.query("SELECT size, complete FROM '" + study + "/tables/sizes.parquet'"))
        .containsExactly("8 true", "12 false");
    assertClaimsNoMaximum(
        Cli.sweep(config, study, "--set", "experiments.e.cycle-vertices=8").expect(0).out());
    assertThat(Cli.run("verify", study).expect(0).out()).contains("not known to be complete: 12");
  }

  @Test
  void aNewFileIsMissingAndALostOneOfAListIsFalse() throws IOException {
    Path list = Cli.write(temp.resolve("in/points.txt"), "1 0 1 1 0 1\n1 1 0 0 1 1\n");
    Cli.sweep(
            Cli.config(
                temp, "family = files, methods = [exact], path = \"" + list.getParent() + "\""),
            study)
        .expect(0);
    assertThat(Cli.run("verify", study).expect(0).out())
        .contains("e, size 4: complete, with 2 instances");
    Cli.write(temp.resolve("in/more.txt"), "0 1 1 1 1 0\n");
    assertThat(Cli.run("verify", study).expect(0).out())
        .contains("lacks 1 row")
        .doesNotContain(": complete");
    deleteRows();
    editPlan("\"count\":2", "\"count\":1");
    Cli.run("verify", study).expect(3);
  }

  @Test
  void rowsThatStoppedAtTheTargetAreCounted() throws IOException {
    String printed =
        Cli.sweep(Cli.config(temp, TWELVE + ", target = \"8/7\""), study).expect(0).out();
    String stopped =
        Duck.query(study, "SELECT count(*) FROM RESULTS WHERE NOT gap_is_tight").get(0);
    assertThat(Integer.parseInt(stopped)).isBetween(1, 97);
    assertThat(List.of(printed, report()))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains(
                        "At "
                            + stopped
                            + " of 98 instances the gap is only known to be at most the target 8/7",
                        "of these, only known to be at most 8/7",
                        "mean bound"));
    for (String table : List.of("summary", "buckets", "sizes")) {
      assertThat(
              Duck.query(
                  "SELECT sum(at_most_target) FROM '" + study + "/tables/" + table + ".parquet'"))
          .containsExactly(stopped);
    }
  }

  @Test
  void aGapWithRequiredEdgesIsCalledALimit() throws IOException {
    String limit = "in the limit as the 1-paths grow";
    assertThat(Cli.sweep(Cli.config(temp, TWELVE.replace("12", "8")), study).expect(0).out())
        .contains(limit);
    assertThat(report()).contains(limit);
    assertThat(Cli.run("show", study, "cv8-35607124").expect(0).err()).contains(limit);
    assertThat(Cli.run("verify", Cli.ROOT.resolve("docs/worst-point.json")).out()).contains(limit);
    for (Path file :
        List.of(
            study.resolve("tables/buckets.tex"),
            study.resolve("report/1-e-worst-1.svg"),
            Cli.ROOT.resolve("README.md"),
            Cli.ROOT.resolve("docs/worst-point.svg"))) {
      assertThat(file).content(UTF_8).contains(limit);
    }
    Path plain = Cli.write(temp.resolve("points.txt"), "1 0 1 1 0 1\n");
    assertThat(
            Cli.sweep(
                    Cli.config(temp, "family = files, methods = [exact], path = \"" + plain + "\""),
                    temp.resolve("plain"))
                .expect(0)
                .out())
        .doesNotContain(limit);
  }
}
