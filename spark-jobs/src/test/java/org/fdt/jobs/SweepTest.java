package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole sweeps, read back with DuckDB. */
class SweepTest {
  @TempDir Path temp;

  @Test
  void oneCoreAndTwoGiveTheSameRows() {
    Cli.sweep(Cli.SMOKE, temp.resolve("one"), "--master", "local[1]").expect(0);
    Cli.sweep(Cli.SMOKE, temp.resolve("two"), "--master", "local[2]").expect(0);
    assertThat(Duck.rows(temp.resolve("one")))
        .hasSize(68)
        .isEqualTo(Duck.rows(temp.resolve("two")));
    assertThat(
            Duck.query(
                temp.resolve("one"),
                "SELECT column_name, column_type FROM (DESCRIBE FROM RESULTS)"))
        .startsWith(
            "experiment VARCHAR",
            "family VARCHAR",
            "instance VARCHAR",
            "method VARCHAR",
            "size INTEGER",
            "status VARCHAR",
            "message VARCHAR",
            "gap_bound DOUBLE",
            "gap_bound_exact VARCHAR",
            "gap_is_tight BOOLEAN",
            "lp_value DOUBLE",
            "best_cost DOUBLE",
            "cost_ratio DOUBLE",
            "solution VARCHAR[]",
            "certificate VARCHAR",
            "lp_solves BIGINT",
            "millis DOUBLE",
            "seed BIGINT",
            "engine_version VARCHAR",
            "run_id VARCHAR",
            "format_version INTEGER");
  }

  @Test
  void thePapersTablesAgreeWithTheRows() throws IOException {
    Path study = temp.resolve("paper");
    String printed =
        Cli.sweep(
                Cli.ROOT.resolve("configs/paper.conf"),
                study,
                "--set",
                "experiments.vc.count=1",
                "--set",
                "experiments.vc.methods=[dive]",
                "--set",
                "experiments.tap.methods=[fdt]",
                "--set",
                "experiments.cv.methods=[fdt, exact]")
            .expect(0)
            .out();
    assertThat(printed)
        .containsPattern("exact +0 +118 +168 +674 +0 +0")
        .containsPattern("the paper.* 0 +79 +201 +605 +78 +0")
        .containsPattern("7 +126 +2,016 +100");
    assertThat(
            Duck.query(
                "SELECT factor, instances FROM '"
                    + study
                    + "/tables/factors.parquet' WHERE experiment = 'tap' AND instances > 0"))
        .containsExactlyInAnyOrderElementsOf(
            Duck.query(
                study,
                "SELECT gap_bound_exact, count(*) FROM RESULTS WHERE experiment = 'tap' GROUP BY"
                    + " 1"));
    assertThat(
            Duck.query(
                "SELECT wins, ties, losses FROM '"
                    + study
                    + "/tables/pairs.csv' WHERE experiment = 'cv'"))
        .isEqualTo(
            Duck.query(
                study,
                """
                SELECT count_if(a.gap_bound < b.gap_bound), count_if(a.gap_bound = b.gap_bound), count_if(a.gap_bound > b.gap_bound)
                FROM RESULTS a JOIN RESULTS b USING (instance) WHERE a.method = 'fdt' AND b.method = 'exact'\
                """));
    assertThat(
            Duck.query(
                study,
                "SELECT count(*), count_if(gap_bound_exact = '4/3') > 450 FROM RESULTS WHERE"
                    + " experiment = 'tap' AND status = 'ok' AND certificate LIKE '%\"1/%'"))
        .containsExactly("500 true");
    assertThat(Files.readString(study.resolve("report/index.html")))
        .contains("distribution.svg")
        .doesNotContain("could not be drawn");
    assertThat(Files.readString(study.resolve("tables/buckets.tex")))
        .contains("\\toprule", "exact & 0 & 118 & 168 & 674 & 0 & 0");
  }

  @Test
  void aGrownConfigComputesOnlyTheAdditions() throws IOException {
    Path study = temp.resolve("study");
    Cli.sweep(Cli.graphs(temp, 5, "fdt"), study).expect(0);
    Path grown = Cli.graphs(temp, 9, "dive, fdt");
    assertThat(Cli.sweep(grown, study, "--set", "experiments.e.vertices=[8, 9]").expect(0).err())
        .contains("31 of 36 rows to solve");
    assertThat(Duck.query(study, "SELECT count(*) FROM RESULTS GROUP BY run_id ORDER BY run_id"))
        .containsExactly("5", "31");
    Cli.sweep(grown, temp.resolve("at once"), "--set", "experiments.e.vertices=[8, 9]").expect(0);
    assertThat(Duck.rows(study)).isEqualTo(Duck.rows(temp.resolve("at once")));
    // A master that cannot start shows that a sweep with nothing to do starts no Spark.
    Cli.sweep(grown, study, "--set", "experiments.e.vertices=[8, 9]", "--master", "none").expect(0);
    Cli.sweep(Cli.graphs(temp, 2, "fdt"), study).expect(0);
    assertThat(Cli.run("verify", study).expect(0).out()).contains("36 rows");
  }

  /** Commit 750b97a was killed there, with committed batches in its journal. */
  @Test
  void aStudyThatTheFirstReleaseLeftHalfDoneIsFinished() throws IOException {
    Path study = temp.resolve("study");
    Cli.copy(Cli.ROOT.resolve("spark-jobs/src/test/resources/half-done"), study);
    String committed = "SELECT * FROM '" + study + "/*/outcome=*/**/*.parquet'";
    List<String> before = Duck.query(committed);
    assertThat(before.size()).isBetween(Duck.rows(study).size() + 2, 408);
    Path config = study.resolve("study.conf");
    assertThat(Cli.sweep(config, study).expect(1).err()).contains(409 - before.size() + " of 409");
    assertThat(Duck.query(committed)).containsAll(before).hasSize(409);
    assertThat(Cli.run("verify", study).expect(0).out()).contains("Checked 409 rows");
    Cli.sweep(config, temp.resolve("calm")).expect(1);
    assertThat(Cli.run("compare", study, temp.resolve("calm")).expect(0).out())
        .startsWith("0 better, 0 worse, 0 changed, 0 appeared, 0 vanished, 409 same");
  }

  @Test
  void aChangeOfMeaningIsRefusedByName() throws IOException {
    Path study = temp.resolve("study");
    Path config = Cli.graphs(temp, 2, "exact");
    Cli.sweep(config, study).expect(0);
    List<String> before = Duck.rows(study);
    assertThat(Cli.sweep(config, study, "--set", "seed=2").expect(2).err())
        .contains("seed is 2", "have 1");
    assertThat(Cli.sweep(config, study, "--set", "experiments.e.costs=random").expect(2).err())
        .contains("costs = random", "unit");
    assertThat(Cli.sweep(config, study, "--set", "experiments.e.target=3/2").expect(2).err())
        .contains("target = 3/2");
    assertThat(Duck.rows(study)).isEqualTo(before);
  }

  @Test
  void filesMayBeAddedAndMendedButNotChanged() throws IOException {
    Path study = temp.resolve("study");
    Path triangle = Cli.write(temp.resolve("in [1]/a: b.gr"), "p td 3 3\n1 2\n2 3\n1 3\n");
    Path broken = Cli.write(temp.resolve("in [1]/deep/cut.gr"), "p td 3 3\n1 2\n");
    Path config =
        Cli.config(
            temp, "family = files, methods = [fdt], path = \"" + triangle.getParent() + "\"");
    Cli.sweep(config, study).expect(1);
    assertThat(
            Duck.query(
                study,
                "SELECT instance, status, coalesce(gap_bound_exact, message) FROM RESULTS ORDER BY"
                    + " 1"))
        .containsExactly(
            "a: b.gr ok 4/3",
            "deep/cut.gr invalid_input deep/cut.gr:2: the file ends after 1 of its 3 edges");
    Cli.write(broken, "p td 3 1\n1 2\n");
    Cli.write(triangle, "p td 3 3\r\n1 2\r\n2 3\r\n1 3\r\n");
    Cli.write(triangle.resolveSibling("new.txt"), "x y\ny z\n");
    assertThat(Cli.sweep(config, study).expect(0).err()).contains("2 of 3 rows to solve");
    Cli.sweep(
            config,
            temp.resolve("glob"),
            "--set",
            "experiments.e.path=" + triangle.getParent() + "/*.txt")
        .expect(0);
    assertThat(Duck.query(temp.resolve("glob"), "SELECT instance, solution FROM RESULTS"))
        .containsExactly("new.txt [y]");
    Cli.write(triangle, "p td 3 2\n1 2\n2 3\n");
    assertThat(Cli.sweep(config, study).expect(2).err()).contains("the content of a: b.gr");
    assertThat(Cli.run("verify", study).expect(2).out()).contains("a: b.gr has changed");
  }

  @Test
  void failuresAreRowsUntilTheyAreRetried() throws IOException {
    Path study = temp.resolve("study");
    Path config = Cli.graphs(temp, 10, "flaky, christofides");
    System.setProperty(UnrulyMethods.BROKEN, "true");
    try {
      assertThat(Cli.sweep(config, study).expect(1).out())
          .contains("1 timeout, 10 invalid_input, 1 failed");
    } finally {
      System.clearProperty(UnrulyMethods.BROKEN);
    }
    assertThat(Cli.sweep(config, study).expect(1).err()).contains("0 of 20 rows");
    assertThat(Cli.sweep(Cli.graphs(temp, 10, "flaky"), study, "--retry").expect(0).err())
        .contains("2 of 10 rows");
    assertThat(
            Duck.query(
                study, "SELECT method, status, count(*) FROM RESULTS GROUP BY ALL ORDER BY 1"))
        .containsExactly("christofides invalid_input 10", "flaky ok 10");
  }

  @Test
  void aRetriedTaskGivesEachRowOnce() throws IOException {
    Cli.sweep(Cli.graphs(temp, 30, "retried"), temp.resolve("study"), "--master", "local[2]")
        .expect(0);
    assertThat(
            Duck.query(
                temp.resolve("study"),
                "SELECT count(*), count(DISTINCT instance), max(message) FROM RESULTS"))
        .containsExactly("30 30 attempt 1");
  }

  @Test
  void anInstanceThatKeepsLosingItsTaskEndsAsAFailedRow() throws IOException {
    Cli.sweep(Cli.graphs(temp, 30, "doomed"), temp.resolve("study"), "--master", "local[2]")
        .expect(1);
    assertThat(
            Duck.query(
                temp.resolve("study"),
                "SELECT count(*), list(instance) FILTER (status = 'failed') FROM RESULTS"))
        .containsExactly("30 [vc8x14-7]");
  }

  @Test
  void aBudgetStopsTheRunAndTheNextCarriesOn() throws IOException {
    Path study = temp.resolve("study");
    Path config = Cli.graphs(temp, 30, "slow");
    assertThat(Cli.sweep(config, study, "--budget", "1ms", "--master", "local[2]").expect(0).err())
        .contains("budget is spent");
    JsonObject status =
        JsonParser.parseString(Cli.run("status", study, "--json").expect(0).out())
            .getAsJsonObject();
    assertThat(status.get("state").getAsString()).isEqualTo("incomplete");
    assertThat(status.get("done").getAsInt())
        .isPositive()
        .isEqualTo(Duck.rows(study).size())
        .isEqualTo(30 - status.get("missing").getAsInt());
    assertThat(status.get("seconds_left").getAsDouble()).isPositive();
    Cli.sweep(config, study).expect(0);
    assertThat(Duck.rows(study)).hasSize(30).doesNotHaveDuplicates();
    assertThat(Cli.run("status", study).expect(0).out()).contains(": complete");
  }

  @Test
  void compareListsWhatChanged() throws IOException {
    Path config =
        Cli.config(temp, "family = carr-vempala, cycle-vertices = [8, 10], methods = exact");
    Cli.sweep(config, temp.resolve("loose"), "--set", "experiments.e.target=3/2").expect(0);
    Cli.sweep(config, temp.resolve("tight"), "--set", "experiments.e.cycle-vertices=[10, 12]")
        .expect(0);
    assertThat(Cli.run("compare", temp.resolve("loose"), temp.resolve("tight")).expect(0).out())
        .startsWith("8 better, 0 worse, 0 changed, 98 appeared, 3 vanished, 0 same")
        .containsPattern(
            "better +e cv10-3670981254 exact: ok, factor .* -> ok, exact gap at the point 7/6");
  }

  @Test
  void theHeuristicsCoverEverySmallPaceGraph() throws IOException {
    Path graphs = Cli.publicData("pace2019/small");
    Path study = temp.resolve("pace");
    Cli.sweep(
            Cli.ROOT.resolve("configs/pace2019.conf"),
            study,
            "--set",
            "experiments.pace.path=" + graphs,
            "--set",
            "experiments.pace.optima=" + graphs.resolveSibling("optima.csv"),
            "--set",
            "experiments.pace.methods=[dom-to-ip, feasibility-pump]")
        .expect(0);
    List<String> covers =
        Duck.query(
            study,
            "SELECT instance, array_to_string(solution, ' ') FROM RESULTS WHERE status = 'ok'");
    assertThat(covers).hasSize(54);
    for (String line : covers) {
      List<String> words = List.of(line.split(" "));
      assertThat(Files.readAllLines(graphs.resolve(words.get(0))))
          .filteredOn(edge -> edge.matches("\\d.*"))
          .isNotEmpty()
          .allMatch(edge -> Stream.of(edge.split(" ")).anyMatch(words::contains));
    }
    assertThat(
            Duck.query(
                "SELECT instances, mean_percent > 0 FROM '" + study + "/tables/optima.parquet'"))
        .containsExactly("27 true", "27 true");
  }
}
