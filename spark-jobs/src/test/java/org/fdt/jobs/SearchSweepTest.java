package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fdt.jobs.report.Report;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Searches as studies: their rows, records and report, and what verify makes of them. */
class SearchSweepTest {
  private static final String CONFIG =
      """
      experiments {
        ec { family = search, chains = 3, methods = [exact], sizes = [9, 12], steps = 700 }
        tours = ${experiments.ec} { problem = tsp, sizes = [9, 10], steps = 900 }
        trees = ${experiments.ec} {
          problem = tap, sizes = [6, 7], steps = 20000, methods = [fdt, exact]
        }
      }
      """;

  @TempDir static Path shared;
  @TempDir Path temp;
  private static Path config;
  private static Path study;
  private static String printed;

  @BeforeAll
  static void sweep() throws IOException {
    config = Cli.write(shared.resolve("hunt.conf"), CONFIG);
    study = shared.resolve("study");
    printed = Cli.sweep(config, study, "--master", "local[1]").expect(0).out();
  }

  /** The report without its embedded figures, on which AssertJ takes quadratic time. */
  private static String page(Path study) throws IOException {
    return Files.readString(study.resolve(Report.FILE)).replaceAll("base64,[^\"]*+", "");
  }

  private Path copy() throws IOException {
    Cli.copy(study, temp.resolve("copy"));
    return temp.resolve("copy");
  }

  private static void edit(Path copy, String sql) throws IOException {
    Duck.resultFiles(copy).forEach(file -> Duck.edit(file, sql));
  }

  @Test
  void eachChainHasATightRowOfItsProblemAndSize() {
    assertThat(
            Duck.query(
                study,
                "SELECT problem, size, count(*), bool_and(gap_is_tight) FROM RESULTS WHERE method ="
                    + " 'exact' GROUP BY ALL ORDER BY ALL"))
        .containsExactly(
            "2ec 9 3 true",
            "2ec 12 3 true",
            "tap 6 3 true",
            "tap 7 3 true",
            "tsp 9 3 true",
            "tsp 10 3 true");
  }

  @Test
  void rowsDependNeitherOnTheCoresNorOnHowTheChainsWereAdded() {
    Path grown = temp.resolve("grown");
    Cli.sweep(config, grown, "--set", "experiments.ec.chains=1", "--master", "local[5]").expect(0);
    assertThat(Cli.sweep(config, grown, "--master", "local[5]").expect(0).err())
        .contains("16 of 24 rows to solve");
    assertThat(Duck.rows(grown)).isEqualTo(Duck.rows(study));
    assertThat(grown.resolve("worst/trees-7.tap"))
        .hasSameTextualContentAs(study.resolve("worst/trees-7.tap"));
    assertThat(Cli.sweep(config, grown, "--set", "experiments.tours.steps=5").expect(2).err())
        .contains("steps = 5", "900");
  }

  @Test
  void aStudyFromBeforeChainsGrewKeepsItsChains() throws IOException {
    String chains =
        "family = search, problem = tap, sizes = [15], steps = 450000, methods = [exact], chains ="
            + " ";
    Path plain = temp.resolve("plain");
    Path old = temp.resolve("old");
    Path grown = temp.resolve("grown");
    Cli.sweep(Cli.config(temp, chains + "2, grow = false"), plain).expect(0);
    Cli.sweep(Cli.config(temp, chains + "1, grow = false"), old).expect(0);
    Cli.toFormat1(old, "\"grow\":[\"false\"],");
    Cli.run("verify", old).expect(0);
    assertThat(Cli.sweep(Cli.config(temp, chains + "2"), old).expect(0).err())
        .contains("keeps grow = false");
    Cli.sweep(Cli.config(temp, chains + "2"), grown).expect(0);
    assertThat(Duck.rows(old)).isEqualTo(Duck.rows(plain)).isNotEqualTo(Duck.rows(grown));
    assertThat(Cli.sweep(Cli.config(temp, chains + "2, grow = true"), old).expect(2).err())
        .contains("grow = true");
  }

  @Test
  void neitherATimeLimitNorATargetCutsAChainOrItsProof() {
    Path hurried = temp.resolve("hurried");
    String out =
        Cli.sweep(
                config,
                hurried,
                "--set",
                "time-limit=1ms",
                "--set",
                "experiments.ec.target=3/2",
                "--set",
                "experiments.trees.methods=[exact]")
            .expect(0)
            .out();
    String proofs = "SELECT instance, certificate FROM RESULTS WHERE method = 'exact' ORDER BY 1";
    assertThat(Duck.query(hurried, proofs)).isEqualTo(Duck.query(study, proofs));
    assertThat(out).contains("not refuted").doesNotContain("holds at every instance");
    Cli.run("verify", hurried).expect(0);
  }

  @Test
  void theRecordsAreTheLargestGapsInTheRows() {
    assertThat(
            Duck.query(
                "SELECT experiment, size, gap, reached_by, chains FROM '%s/tables/records.parquet' ORDER BY ALL"
                    .formatted(study)))
        .hasSize(6)
        .isEqualTo(
            Duck.query(
                study,
                "SELECT experiment, size, gap_bound_exact, count(*), 3 FROM (FROM RESULTS WHERE"
                    + " gap_is_tight QUALIFY gap_bound = max(gap_bound) OVER (PARTITION BY"
                    + " experiment, size)) GROUP BY ALL ORDER BY ALL"));
    assertThat(printed)
        .startsWith("Records")
        .contains("best exact gap found at a point is 20/17", "worst/tours-10.json")
        .doesNotContain("The largest", "News");
  }

  @ParameterizedTest
  @CsvSource({"ec-12, txt, 2ec, 13/11", "tours-10, tsp, tsp, 20/17", "trees-7, tap, , 32/23"})
  void aRecordsFilesAreProvedAndSolved(String stem, String extension, String problem, String gap) {
    Path instance = study.resolve("worst/" + stem + "." + extension);
    assertThat(Cli.run("verify", study.resolve("worst/" + stem + ".json")).expect(0).out())
        .contains("exactly " + gap);
    Cli.Outcome solved =
        problem == null
            ? Cli.run("solve", instance, "--method", "exact")
            : Cli.run("solve", instance, "--method", "exact", "--problem", problem);
    assertThat(solved.expect(0).out()).contains(gap);
  }

  @Test
  void theReportPlotsAndDrawsTheRecords() throws Exception {
    assertThat(page(study))
        .containsSubsequence("<h1>", "Records", "class=\"answer\"", "7 tree edges, reached by");
    assertThat(text("1-ec-records.svg")).contains("vertices", "conjectured limit 6/5");
    assertThat(text("2-tours-records.svg")).contains("cities", "conjectured limit 4/3");
    assertThat(text("3-trees-records.svg")).contains("tree edges", "known lower bound 3/2");
    assertThat(text("1-ec-record-12.svg")).contains("13/11", "as the 1-paths grow");
    assertThat(text("3-trees-record-7.svg")).contains("32/23", "5/8", "the tree");
  }

  private static String text(String figure) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(study.resolve("report/" + figure).toFile())
        .getDocumentElement()
        .getTextContent();
  }

  @Test
  void verifyRunsNoChain() throws IOException {
    Path copy = copy();
    // Chains this long would pass any time limit.
    Path manifest = copy.resolve("study.json");
    String endless = Files.readString(manifest).replaceAll("\"(700|900|20000)\"", "\"2000000000\"");
    assertThat(endless).contains("2000000000");
    Files.writeString(manifest, endless);
    assertThat(Cli.run("verify", copy).expect(0).out()).contains("Checked 24 rows");
  }

  /** The victim gets all that a true row of another size or problem says. */
  @ParameterizedTest
  @CsvSource({
    "2ec9-0, 2ec12-0, 'about 12 vertices, not 9'",
    "tsp9-0, tsp10-0, 'about 10 cities, not 9'",
    "tap6-0, tap7-0, 'about 7 tree edges, not 6'",
    "2ec9-0, tsp9-0, not about 2EC",
    "tsp9-0, 2ec9-0, not about the TSP",
    "tap6-0, tsp9-0, not about a tree"
  })
  void verifyRefusesATrueProofOfSomethingElse(String victim, String donor, String reason)
      throws IOException {
    Path copy = copy();
    edit(
        copy,
        ("UPDATE t SET certificate = d.certificate, gap_bound = d.gap_bound, gap_bound_exact ="
                + " d.gap_bound_exact, solution = d.solution, variables = d.variables, constraints"
                + " = d.constraints FROM '%s/results/**/*.parquet' d WHERE t.instance = '%s' AND"
                + " d.instance = '%s' AND t.method = 'exact' AND d.method = 'exact'")
            .formatted(study, victim, donor));
    assertThat(Cli.run("verify", copy).expect(3).out()).contains(victim, reason);
  }

  @Test
  void aGapAboveTheLandmarkLeadsEverything() throws IOException {
    Path copy = copy();
    // No true row can show this, and the summary takes rows as they are.
    edit(
        copy,
        "UPDATE t SET gap_bound_exact = '5/4', certificate = regexp_replace(certificate,"
            + " '\"factor\":\"[0-9/]+', '\"factor\":\"5/4') WHERE instance IN ('2ec9-1',"
            + " 'tsp9-1')");
    String news =
        "News in ec: the exact gap at the point of 2ec9-1 is 5/4 (1.25), above the conjectured"
            + " limit 6/5";
    assertThat(Cli.run("aggregate", copy).expect(0).out())
        .startsWith(news)
        .containsOnlyOnce("News");
    Cli.run("report", copy).expect(0);
    assertThat(page(copy)).containsSubsequence(news, "Records");
    Cli.run("verify", copy).expect(3);
  }

  @Test
  void anyExperimentNameGivesFilesInsideTheFolder() throws IOException {
    String body = " { family = search, sizes = [6], chains = 1, steps = 1, methods = [exact] }\n";
    StringBuilder text = new StringBuilder();
    List.of("../a:b", "$1 é", "x".repeat(300), "x".repeat(301))
        .forEach(name -> text.append("experiments.\"" + name + "\"" + body));
    Cli.sweep(Cli.write(temp.resolve("odd.conf"), text.toString()), temp.resolve("odd")).expect(0);
    try (Stream<Path> files = Files.list(temp.resolve("odd/worst"))) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .hasSize(8)
          .contains("%2E.%2Fa%3Ab-6.json", "$1 é-6.txt");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ec.problem=tps, tsp",
    "ec.sizes=[5], from 6 to 60",
    "trees.sizes=[61], from 3 to 60",
    "ec.sizes=null, sizes needs a value",
    "ec.chains=0, chains must be",
    "ec.steps=0, steps must be",
    "ec.methods=[fdt], must include exact",
    "'trees.methods=[exact, gap]', cannot include gap",
    "ec.formulation=matching, must include gap",
    "trees.formulation=matching, problem does not go with",
    "ec.over=[all], needs a formulation"
  })
  void aWrongKeyIsRefusedBeforeAnythingRuns(String setting, String cause) {
    assertThat(
            Cli.sweep(config, temp.resolve("none"), "--set", "experiments." + setting)
                .expect(2)
                .err())
        .contains(cause);
    assertThat(temp.resolve("none")).doesNotExist();
  }
}
