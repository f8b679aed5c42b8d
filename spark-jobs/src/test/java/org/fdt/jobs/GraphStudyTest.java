package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Studies of whole models: their rows, ranking and files, and what verify makes of them. */
class GraphStudyTest {
  private static final String CONFIG =
      """
      experiments {
        all { family = graphs, vertices = [1, 5, 6], formulation = dominating-set, methods = [gap] }
        cuts { family = graphs, vertices = [5], formulation = max-cut, methods = [exact, gap] }
        hunt { family = search, sizes = [6], chains = 2, steps = 4000, formulation = independent-set, methods = [gap, exact] }
      }
      """;

  @TempDir static Path shared;
  @TempDir Path temp;
  private static Path config;
  private static Path study;
  private static String printed;

  @BeforeAll
  static void sweep() throws IOException {
    config = Cli.write(shared.resolve("graphs.conf"), CONFIG);
    study = shared.resolve("study");
    printed = Cli.sweep(config, study, "--master", "local[1]").expect(0).out();
  }

  @Test
  void eachGraphHasOneSettledRowOnAnyCores() {
    assertThat(
            Duck.query(
                study,
                "SELECT size, count(*), count(DISTINCT graph6), arg_max(model_gap_exact,"
                    + " gap_bound), count(*) FILTER (model_gap_exact = '1') FROM RESULTS WHERE"
                    + " experiment = 'all' AND model_gap_status = 'exact' AND size = 6 GROUP BY"
                    + " size"))
        .containsExactly("6 112 112 5/3 63");
    Cli.sweep(config, temp.resolve("again"), "--master", "local[2]").expect(0);
    assertThat(Duck.rows(temp.resolve("again"))).isEqualTo(Duck.rows(study));
    assertThat(Cli.run("verify", study).expect(0).out())
        .contains("all, size 6: complete, with 112 instances");
  }

  @Test
  void theSummaryLeadsWithTheWorstAndCallsOnlyASweepsLargest() throws IOException {
    assertThat(printed)
        .contains(
            "== all ==\nOver the experiment's 112 graphs on 6 vertices, the largest gap is 5/3")
        .contains(
            "== hunt ==\n"
                + "Among 2 chains on 6 vertices, the gap reaches 3, at chain6-0 (E~~w) and 1 more."
                + " A larger one is not ruled out.");
    assertThat(
            Duck.query(
                "SELECT experiment, size, gap, is_largest FROM '"
                    + study
                    + "/tables/model_sizes.parquet' WHERE size > 5 OR experiment = 'cuts'"))
        .containsExactly("all 6 5/3 true", "cuts 5 10/9 true", "hunt 6 3 false");
    assertThat(
            Duck.query(
                "SELECT gap FROM '" + study + "/tables/models.parquet' WHERE experiment = 'all'"))
        .isEqualTo(
            Duck.query(
                study,
                "SELECT model_gap_exact FROM RESULTS WHERE experiment = 'all' ORDER BY gap_bound"
                    + " DESC"));
    assertThat(study.resolve("report/1-all-graph-6.svg"))
        .content()
        .contains("the gap is 5/3")
        .containsPattern("(?s)(>1/5 <tspan[^>]*>\\[1].*){6}");
    assertThat(study.resolve("report/2-cuts-graph-5.svg"))
        .content()
        .containsPattern("(?s)(>2/3 <tspan[^>]*>\\[1].*){10}");
  }

  @ParameterizedTest
  @CsvSource({"all-6, 5/3", "cuts-5, 10/9", "hunt-6, 3"})
  void theWorstFilesAreOfOneModel(String stem, String gap) throws IOException {
    String file = study.resolve("worst/" + stem).toString();
    assertThat(Cli.run("verify", file + ".json", "--model", file + ".lp").expect(0).out())
        .contains("exactly " + gap);
    assertThat(Cli.run("gap", file + ".lp", "--over", "own", "--json").expect(0).out())
        .contains("\"gap_exact\":\"" + gap + "\"");
    assertThat(
            Duck.query(study, "SELECT graph6 FROM RESULTS WHERE model_gap_exact = '" + gap + "'"))
        .contains(Files.readString(Path.of(file + ".g6")).strip());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          model_gap_exact = '2' WHERE model_gap_exact = '5/3' | its model_gap_exact is 2
          model_gap_status = 'infeasible' WHERE model_gap_exact = '5/3' | its status is ok
          model_gap_status = 'proved' WHERE model_gap_exact = '5/3' | without worst costs
          graph6 = 'E~~w' WHERE model_gap_exact = '5/3' | its graph6 is E~~w
          graph6 = 'E~~o' WHERE experiment = 'hunt' | false: hunt
          graph6 = 'D~{' WHERE experiment = 'hunt' | has 5 vertices, not 6
          worst_lp = replace(worst_lp, 'cost: + 1', 'cost: + 2') WHERE experiment = 'all' | its worst_lp is not
          worst_lp = replace(worst_lp, '<= 2', '<= 3') WHERE experiment = 'cuts' | its worst_lp is not
          status = 'skipped', certificate = NULL, gap_bound = NULL, gap_bound_exact = NULL, gap_is_tight = false, solution = NULL, best_cost = NULL, worst_lp = NULL, model_gap_status = NULL, model_gap_exact = NULL WHERE model_gap_exact = '5/3' | is in the formulation's class
          model_gap_exact = '1', certificate = NULL, gap_bound = NULL, gap_bound_exact = NULL, gap_is_tight = false, worst_lp = NULL WHERE model_gap_exact = '5/3' | gap is 1, and that is at least 5/3
          """)
  void verifyFindsAnEditedRow(String edit, String reason) throws IOException {
    Cli.copy(study, temp);
    Duck.resultFiles(temp).forEach(file -> Duck.edit(file, "UPDATE t SET " + edit));
    assertThat(Cli.run("verify", temp).expect(3).out()).contains(reason);
  }

  @Test
  void aSizeWithAMissingRowHasNoLargestGap() throws IOException {
    Cli.copy(study, temp);
    Duck.resultFiles(temp)
        .forEach(file -> Duck.edit(file, "DELETE FROM t WHERE instance = 'g6-0'"));
    assertThat(Cli.run("aggregate", temp).expect(0).out())
        .contains(
            "Among 111 graphs on 6 vertices, the gap reaches 5/3",
            "21 graphs on 5 vertices, the largest gap")
        .doesNotContain("6 vertices, the largest");
  }

  @Test
  void theUsersGraphsAreReadInAnyFormat() throws IOException {
    Cli.write(temp.resolve("in/list.g6"), ">>graph6<<Bw\nDqK\n:Fa@x^\nD?\n");
    Cli.write(temp.resolve("in/wheel.txt"), "hub a\nhub b\nhub c\na b\nb c\nc a\n");
    Cli.write(temp.resolve("in/loop.col"), "p edge 2 2\ne 1 1\ne 1 2\n");
    Files.copy(Cli.ROOT.resolve("configs/triangle.lp"), temp.resolve("in/model.lp"));
    Path out = temp.resolve("out");
    Cli.sweep(
            Cli.config(
                temp,
                "family = graphs, path = \""
                    + temp.resolve("in")
                    + "\", formulation = vertex-cover, methods = [gap]"),
            out)
        .expect(1);
    assertThat(
            Duck.query(
                out,
                "SELECT instance, size, coalesce(model_gap_exact, message) FROM RESULTS ORDER BY"
                    + " instance"))
        .satisfiesExactly(
            row -> assertThat(row).isEqualTo("list.g6#1 3 4/3"),
            row -> assertThat(row).isEqualTo("list.g6#2 5 6/5"),
            row -> assertThat(row).isEqualTo("list.g6#3 7 4/3"),
            row -> assertThat(row).contains("list.g6:4", "has not the length"),
            row -> assertThat(row).contains("loop.col", "has a loop"),
            row -> assertThat(row).contains("model.lp", "holds no graph"),
            row -> assertThat(row).isEqualTo("wheel.txt 4 3/2"));
    Cli.run("verify", out).expect(0);
  }

  @Test
  void filesAreRankedInAStudyAndOnTheCommandLine() throws IOException {
    Path models = temp.resolve("models");
    Cli.write(models.resolve("empty.lp"), "min\n x\nst\n 2 x = 1\nbinary\n x\nend\n");
    Cli.write(
        models.resolve("endless.lp"),
        "min\n x + y + z\nst\n 2 x + 2 y + z = 1\nbinary\n x y z\nend\n");
    for (String name : List.of("matching.lp", "steiner9.lp", "triangle.lp")) {
      Files.copy(Cli.ROOT.resolve("configs/" + name), models.resolve(name));
    }
    Path out = temp.resolve("out");
    assertThat(
            Cli.sweep(
                    Cli.config(temp, "family = files, path = \"" + models + "\", methods = [gap]"),
                    out)
                .expect(0)
                .out())
        .contains("the largest gap is infinite, at endless.lp")
        .containsPattern("matching.lp +3 +exact +3/2")
        .containsPattern(
            "(?s)worst first.*endless.lp +3 +unbounded_gap.*steiner9.lp +9 +exact +5/3.*empty.lp +1"
                + " +infeasible");
    Cli.run("verify", out).expect(0);
    assertThat(
            Cli.run(
                    "gap",
                    models.resolve("triangle.lp"),
                    models.resolve("matching.lp"),
                    "--over",
                    "all")
                .expect(0)
                .out())
        .containsPattern(
            "(?s)triangle.lp: exact.*matching.lp: exact.*worst first.*matching.lp .*"
                + " 3/2.*triangle.lp .* 4/3");
    assertThat(
            Cli.run("gap", models.resolve("triangle.lp"), models.resolve("steiner9.lp"), "--json")
                .expect(0)
                .out()
                .lines())
        .hasSize(2);
    assertThat(
            Cli.run("gap", models.resolve("triangle.lp"), models.resolve("absent.lp"))
                .expect(2)
                .out())
        .isEmpty();
    assertThat(Cli.run("solve", models.resolve("steiner9.lp"), "--method", "gap").expect(0).out())
        .contains("Model gap  5/3");
  }

  @Test
  void aLowerBoundIsNeverTheLargestAndIsRetried() throws IOException {
    Path large =
        Cli.config(
            temp,
            "family = random-vc, vertices = 90, edges = 150, count = 1, methods = [gap], time-limit"
                + " = 4s");
    Path out = temp.resolve("out");
    assertThat(Cli.sweep(large, out).expect(0).out())
        .contains("A larger one is not ruled out", "only bounded from below for 1 model")
        .doesNotContain("largest gap", "largest exact gap");
    String query = "SELECT model_gap_status, run_id FROM RESULTS";
    List<String> first = Duck.query(out, query);
    assertThat(first).singleElement().asString().startsWith("lower_bound");
    Cli.run("verify", out).expect(0);
    Cli.sweep(large, out, "--retry").expect(0);
    assertThat(Duck.query(out, query)).hasSize(1).isNotEqualTo(first);
    Duck.resultFiles(out)
        .forEach(file -> Duck.edit(file, "UPDATE t SET model_gap_status = 'exact'"));
    assertThat(Cli.run("verify", out, "--time-limit", "1s").code()).isIn(1, 3);
  }

  @ParameterizedTest
  @CsvSource({
    "all.formulation=dominating, dominating-set",
    "all.formulation=null, formulation or command is needed",
    "all.command=[true], cannot both be set",
    "all.vertices=null, vertices or path is needed",
    "all.vertices=[12], from 1 to 11",
    "all.over=[metrik x], unknown rule",
    "hunt.sizes=[2], from 3 to 60"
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
