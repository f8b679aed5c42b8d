package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The settings and the troubles of real sites, on a local master. */
class SitesTest {
  private static final String TRIANGLE = "p td 3 3\n1 2\n2 3\n1 3\n";

  @TempDir Path temp;
  private final Set<String> properties = new HashSet<>();

  private void set(String key, String value) {
    properties.add(key);
    System.setProperty(key, value);
  }

  @AfterEach
  void reset() {
    properties.forEach(System::clearProperty);
    MoodyFiles.always = "";
    MoodyFiles.onceInTasks = "";
    MoodyFiles.TIMEOUTS.clear();
  }

  @Test
  void neitherKryoNorTheDefaultParallelismMatters() {
    set("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
    set("spark.kryo.registrationRequired", "true");
    set("spark.default.parallelism", "1");
    Path study = temp.resolve("study");
    Cli.sweep(Cli.SMOKE, study, "--master", "local[3]").expect(0);
    assertThat(Cli.run("verify", study).expect(0).out()).contains("Checked 68 rows");
    assertThat(Cli.run("compare", study, study).expect(0).out()).contains("68 same");
    assertThat(Duck.query("SELECT cores FROM '" + study + "/runs/*.json'")).containsExactly("3");
  }

  @Test
  void aMethodThatIgnoresItsLimitGetsATimeoutRowAndFreesTheOnlyCore() throws IOException {
    Path study = temp.resolve("study");
    Cli.sweep(
            Cli.graphs(temp, 20, "stubborn"),
            study,
            "--master",
            "local[1]",
            "--set",
            "experiments.e.time-limit=2s")
        .expect(1);
    assertThat(
            Duck.query(
                study,
                "SELECT status, count(*), max(instance || ' ' || message) FROM RESULTS GROUP BY 1"
                    + " ORDER BY 1"))
        .containsExactly(
            "ok 19 null", "timeout 1 vc8x14-7 it ignored the time limit of 2 s, and was abandoned");
    assertThat(study.resolve("report/index.html")).exists();
  }

  @Test
  void solveEndsThoughItsMethodDoesNot() throws Exception {
    Path file = Cli.write(temp.resolve("graph-7"), TRIANGLE);
    assertThat(
            Child.fdt(
                    Map.of(),
                    "solve",
                    file,
                    "--method",
                    "stubborn",
                    "--time-limit",
                    "10ms",
                    "--json")
                .expect(1))
        .contains("\"status\":\"timeout\"", "ignored the time limit of 0.01 s");
  }

  @Test
  void preemptionIsHeldAgainstNoInstance() throws IOException {
    UnrulyMethods.Preempted.TIMES.set(12);
    Path study = temp.resolve("study");
    Cli.sweep(Cli.graphs(temp, 20, "preempted"), study, "--master", "local[2]").expect(0);
    assertThat(UnrulyMethods.Preempted.TIMES.get()).isNegative();
    assertThat(Duck.query(study, "SELECT status, count(*) FROM RESULTS GROUP BY 1"))
        .containsExactly("ok 20");
  }

  @Test
  void aJobThatSparkAbortsLosesNoRow() throws IOException {
    Path study = temp.resolve("study");
    Cli.sweep(Cli.graphs(temp, 30, "doomed"), study, "--master", "local[2,1]").expect(1);
    assertThat(
            Duck.query(
                study,
                "SELECT count(*), count(DISTINCT instance), list(instance) FILTER (status <> 'ok')"
                    + " FROM RESULTS"))
        .containsExactly("30 30 [vc8x14-7]");
  }

  @Test
  void aReadThatFailsOnceIsTriedAgain() throws IOException {
    set("spark.hadoop.fs.moody.impl", MoodyFiles.class.getName());
    Cli.write(temp.resolve("in/a.gr"), TRIANGLE);
    Cli.write(temp.resolve("in/b.gr"), TRIANGLE);
    Path config =
        Cli.config(temp, "family = files, methods = exact, path = \"moody:" + temp + "/in\"");
    MoodyFiles.onceInTasks = ".*\\.(gr|parquet)";
    String study = "moody:" + temp.resolve("study");
    assertThat(Cli.sweep(config, study).expect(0).out())
        .contains("The largest exact gap at a point is 4/3");
    assertThat(MoodyFiles.TIMEOUTS).containsKeys("gr", "parquet");
    assertThat(Cli.run("verify", study).expect(0).out()).contains("Checked 2 rows");
  }

  @Test
  void aResultFileThatCannotBeFetchedIsNotCalledDamaged() throws IOException {
    set("spark.hadoop.fs.moody.impl", MoodyFiles.class.getName());
    Path config = Cli.graphs(temp, 2, "fdt");
    String study = "moody:" + temp.resolve("study");
    Cli.sweep(config, study).expect(0);
    MoodyFiles.always = ".*\\.parquet";
    for (Cli.Outcome outcome :
        new Cli.Outcome[] {
          Cli.sweep(config, study), Cli.run("verify", study), Cli.run("status", study)
        }) {
      assertThat(outcome.expect(5).err() + outcome.out())
          .contains("Read timed out", "Leave the file where it is")
          .doesNotContain("damaged");
    }
  }

  @Test
  void aLaterAttemptOnYarnHasOnlyTheRestOfTheBudget() throws IOException {
    set("spark.submit.deployMode", "cluster");
    set("spark.yarn.app.id", "application_1_0001");
    Path study = temp.resolve("study");
    Cli.sweep(Cli.graphs(temp, 1, "dive"), study).expect(0);
    Path record = study.resolve("runs").toFile().listFiles()[0].toPath();
    Files.writeString(
        record, Files.readString(record).replaceFirst("\"started\":\"\\d+", "\"started\":\"2001"));
    Path more = Cli.graphs(temp, 300, "dive");
    assertThat(Cli.sweep(more, study, "--budget", "1h").expect(0).err())
        .contains("budget is spent");
    set("spark.yarn.app.id", "application_1_0002");
    Cli.sweep(more, study, "--budget", "1h").expect(0);
    assertThat(Duck.rows(study)).hasSize(300);
  }

  @Test
  void manyFilesAreReducedAsATree() throws IOException {
    Path study = temp.resolve("study");
    Cli.sweep(Cli.graphs(temp, 150, "dive"), study).expect(0);
    String tables = Cli.run("aggregate", study).expect(0).out();
    Path split = Files.createDirectories(temp.resolve("split/results"));
    Files.copy(study.resolve("study.json"), split.resolveSibling("study.json"));
    Duck.query(
        study,
        "COPY (SELECT * EXCLUDE (outcome), ordinal AS part FROM RESULTS) TO '%s' (FORMAT parquet, PARTITION_BY part)"
            .formatted(split.resolve("outcome=answered")));
    assertThat(Duck.resultFiles(split.getParent())).hasSizeGreaterThan(90);
    // One digest for each file would be several times this.
    set("spark.driver.maxResultSize", "150k");
    assertThat(Cli.run("aggregate", split.getParent()).expect(0).out()).isEqualTo(tables);
  }

  @Test
  void scipKeepsToItsMemory() throws Exception {
    Path model =
        Cli.write(
            temp.resolve("odd.lp"),
            "Minimize\n x + y + z\nSubject To\n a: x + y = 1\n b: y + z = 1\n c: x + z = 1\n"
                + "Binary\n x y z\nEnd\n");
    assertThat(Child.fdt(Map.of("FDT_SCIP_MIB", "500"), "solve", model).expect(0))
        .contains("infeasible");
    assertThat(Child.fdt(Map.of("FDT_SCIP_MIB", "1"), "solve", model).expect(1))
        .contains("more than the 1 MiB of FDT_SCIP_MIB");
    assertThat(Child.fdt(Map.of("FDT_SCIP_MIB", "2g"), "solve", model).expect(5))
        .contains("FDT_SCIP_MIB must be a positive whole number of MiB, not 2g");
  }

  @Test
  void aStudyThatWouldGoWithItsDriverIsRefused() throws IOException {
    Path config = Cli.graphs(temp, 1, "dive");
    set("spark.submit.deployMode", "cluster");
    set("spark.yarn.app.id", "application_1_0001");
    assertThat(Cli.run("sweep", config).expect(2).err())
        .contains("out/study", "the driver's working directory");

    set("spark.submit.deployMode", "client");
    set("spark.kubernetes.submitInDriver", "true");
    assertThat(Cli.sweep(config, "/no-such-volume/study").expect(2).err())
        .contains("the driver's pod");
    Path volume = Files.createTempDirectory(Path.of("/dev/shm"), "fdt-test");
    try {
      Cli.sweep(config, volume.resolve("study")).expect(0);
    } finally {
      FileUtils.deleteDirectory(volume.toFile());
    }
  }
}
