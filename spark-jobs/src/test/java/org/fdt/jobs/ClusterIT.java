package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built jar, submitted to a real standalone master with two workers. */
class ClusterIT {
  private static final Path JAR = Cli.ROOT.resolve("spark-jobs/target/fdt.jar");

  @TempDir static Path shared;
  @TempDir Path temp;
  private static Map<String, String> environment;
  private static String master;
  private static Path methods;

  @BeforeAll
  static void start() throws Exception {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      environment =
          Map.of(
              "FDT_CLUSTER_DIR",
              shared.resolve("cluster").toString(),
              "FDT_CLUSTER_PORT",
              "" + free.getLocalPort(),
              "JAVA_TOOL_OPTIONS",
              Child.QUICK_START + " -XX:+UseSerialGC");
      master = "spark://127.0.0.1:" + free.getLocalPort();
    }
    assertThat(new Child(Cli.ROOT, environment, "scripts/local-cluster", "start").expect(0))
        .contains(master);
    methods = UnrulyMethods.jar(shared);
  }

  @AfterAll
  static void stop() throws Exception {
    List<ProcessHandle> daemons = List.of(daemon("master"), daemon("worker-1"), daemon("worker-2"));
    new Child(Cli.ROOT, environment, "scripts/local-cluster", "stop").expect(0);
    // A process that has ended has no command, even while nobody has reaped it.
    assertThat(daemons).allMatch(daemon -> daemon.info().command().isEmpty());
  }

  private static ProcessHandle daemon(String name) throws IOException {
    return ProcessHandle.of(
            Long.parseLong(
                Files.readString(shared.resolve("cluster/" + name + ".pid")).strip().split(" ")[0]))
        .orElseThrow();
  }

  private Child submit(List<String> options, Object... arguments) throws IOException {
    return submit(Map.of(), options, arguments);
  }

  private Child submit(Map<String, String> variables, List<String> options, Object... arguments)
      throws IOException {
    return new Child(
        temp,
        variables,
        Stream.of(
                List.of(
                    Cli.ROOT.resolve("scripts/spark-submit"),
                    "--master",
                    master,
                    "--jars",
                    methods),
                options,
                List.of(JAR),
                List.of(arguments))
            .flatMap(List::stream)
            .toArray());
  }

  @Test
  void killingAnExecutorAndThenTheDriverChangesNoRow() throws Exception {
    Path study = temp.resolve("study");
    Path config = Cli.graphs(temp, 500, "slow, fdt");
    try (Child driver = submit(List.of(), "sweep", config, "--out", study)) {
      driver.await(
          () -> driver.output().contains("rows/s") && daemon("worker-1").children().count() > 0);
      assertThat(daemon("worker-1").children().findFirst().orElseThrow().destroyForcibly())
          .isTrue();
      driver.await(
          () -> driver.output().contains("Lost executor") && !Duck.resultFiles(study).isEmpty());
    }
    assertThat(Duck.rows(study).size()).isBetween(1, 999);
    submit(List.of(), "sweep", config, "--out", study).expect(0);
    Cli.sweep(config, temp.resolve("calm"), "--master", "local[32]").expect(0);
    assertThat(Duck.rows(study)).hasSize(1000).isEqualTo(Duck.rows(temp.resolve("calm")));
  }

  @Test
  void aListOfOrbitsThatIsKilledTwiceEndsWithTheSameRows() throws Exception {
    Path config = OrbitStudyTest.tours(temp, 10);
    Path study = temp.resolve("study");
    // One kill comes as a round begins, and the other as its rows are solved.
    for (String sign : List.of(" rows/s, took", "after round 2")) {
      try (Child driver = submit(List.of(), "sweep", config, "--out", study)) {
        driver.await(() -> driver.output().contains(sign));
      }
      assertThat(Cli.run("status", study).expect(0).out()).doesNotContain(": complete");
    }
    assertThat(submit(List.of(), "sweep", config, "--out", study).expect(0))
        .contains("The gap of tours.lp is 20/17");
    Cli.sweep(config, temp.resolve("calm")).expect(0);
    assertThat(Duck.rows(study)).hasSize(462).isEqualTo(Duck.rows(temp.resolve("calm")));
  }

  @Test
  void anInstanceThatCrashesEveryExecutorEndsAsAFailedRow() throws Exception {
    submit(List.of(), "sweep", Cli.graphs(temp, 40, "crasher"), "--out", "study").expect(1);
    assertThat(
            Duck.query(
                temp.resolve("study"),
                "SELECT count(*), list(instance) FILTER (status <> 'ok') FROM RESULTS"))
        .containsExactly("40 [vc8x14-7]");
  }

  @Test
  void executorsThatAreStoppedByTermAreHeldAgainstNoInstance() throws Exception {
    assertThat(
            submit(
                    List.of("--total-executor-cores", "1"),
                    "sweep",
                    Cli.graphs(temp, 8, "evicted"),
                    "--out",
                    "study")
                .expect(0))
        .contains("Lost executor 5 on 127.0.0", "it was stopped by a signal");
    assertThat(Duck.query(temp.resolve("study"), "SELECT status, count(*) FROM RESULTS GROUP BY 1"))
        .containsExactly("ok 8");
  }

  @Test
  void theOtherExecutorsDoTheWorkOfOneThatHasNoSolver() throws Exception {
    assertThat(
            submit(
                    List.of(
                        "--conf",
                        "spark.scheduler.minRegisteredResourcesRatio=1",
                        "--total-executor-cores",
                        "2"),
                    "sweep",
                    Cli.graphs(temp, 60, "picky"),
                    "--out",
                    "study",
                    "--verbose")
                .expect(0))
        .contains("this node has no solver");
    assertThat(Duck.query(temp.resolve("study"), "SELECT status, count(*) FROM RESULTS GROUP BY 1"))
        .containsExactly("ok 60");
  }

  @Test
  void executorsWriteTheRowsEvenWhereKryoIsSetAndParallelismIsCapped() throws Exception {
    Path events = Files.createDirectory(temp.resolve("events"));
    submit(
            Stream.of(
                    "spark.serializer=org.apache.spark.serializer.KryoSerializer",
                    "spark.default.parallelism=1",
                    "spark.eventLog.enabled=true",
                    "spark.eventLog.dir=" + events,
                    "spark.eventLog.compress=false",
                    "spark.eventLog.rolling.enabled=false")
                .flatMap(setting -> Stream.of("--conf", setting))
                .toList(),
            "sweep",
            Cli.config(temp, "family = carr-vempala, cycle-vertices = 16, methods = exact"),
            "--out",
            "study")
        .expect(0);
    Path study = temp.resolve("study");
    assertThat(Duck.query(study, "SELECT count(*), count(DISTINCT instance) FROM RESULTS"))
        .containsExactly("14599 14599");
    assertThat(Duck.query("SELECT cores FROM '" + study + "/runs/*.json'")).containsExactly("2");
    assertThat(Duck.resultFiles(study)).hasSizeLessThan(7);
    assertThat(study.resolve("staging")).isEmptyDirectory();
    String log =
        Files.readString(
            events.toFile().listFiles((in, name) -> name.startsWith("app"))[0].toPath());
    assertThat(
            Pattern.compile("\"Result Size\":(\\d+)")
                .matcher(log)
                .results()
                .mapToLong(size -> Long.parseLong(size.group(1)))
                .sum())
        .as("the bytes that all tasks returned, the summary among them")
        .isBetween(
            1L,
            Duck.resultFiles(study).stream().mapToLong(file -> file.toFile().length()).sum() / 4);
  }

  @Test
  void aStudyOnS3NeedsOnlyTheSubmittersKeys() throws Exception {
    Path bucket = temp.resolve("s3/bucket");
    S3Server.put(bucket.resolve("in/k3.gr"), "p td 3 3\n1 2\n2 3\n1 3\n");
    S3Server.put(bucket.resolve("in/cut.gr"), "p td 3 3\n1 2\n");
    S3Server.put(
        bucket.resolve("study.conf"),
        """
        experiments.own { family = files, path = "s3a://bucket/in/*.gr", methods = [exact] }
        experiments.cv { family = carr-vempala, cycle-vertices = 14, methods = [exact] }
        """);
    Object[] sweep = {"sweep", "s3a://bucket/study.conf", "--out", "s3a://bucket/study", "--retry"};
    try (S3Server s3 = new S3Server(bucket.getParent())) {
      submit(S3Server.environment(), s3.options(), sweep).expect(1);
      S3Server.put(bucket.resolve("in/cut.gr"), "p td 3 1\n1 2\n");
      assertThat(submit(S3Server.environment(), s3.options(), sweep).expect(0))
          .contains("1 of 989 rows");
      assertThat(
              submit(S3Server.environment(), s3.options(), "verify", "s3a://bucket/study")
                  .expect(0))
          .contains("Checked 989 rows");
    }
    assertThat(
            Duck.query(
                bucket.resolve("study"),
                "SELECT count(*), count(DISTINCT instance), arg_max(gap_bound_exact, gap_bound)"
                    + " FROM RESULTS"))
        .containsExactly("989 989 4/3");
  }

  @Test
  void aSpeculativeTaskGivesEachRowOnce() throws Exception {
    submit(
            List.of(
                "--conf",
                "spark.speculation=true",
                "--conf",
                "spark.speculation.task.duration.threshold=3s"),
            "sweep",
            Cli.graphs(temp, 20, "straggler"),
            "--out",
            "study")
        .expect(0);
    assertThat(
            Duck.query(
                temp.resolve("study"),
                "SELECT count(*), count(DISTINCT instance), max(message) FILTER (instance LIKE"
                    + " '%-7') FROM RESULTS"))
        .containsExactly("20 20 attempt 1");
  }

  @Test
  void executorsNeedNoneOfTheDriversFiles() throws Exception {
    Cli.write(temp.resolve("in/k3.gr"), "p td 3 3\n1 2\n2 3\n1 3\n");
    // This path is the test's folder for the driver, and another for each executor.
    Path config =
        Cli.config(temp, "family = files, path = /proc/self/cwd/in, methods = [fdt, exact]");
    assertThat(submit(List.of(), "sweep", config, "--out", "/proc/self/cwd/study").expect(0))
        .contains("exact gap at a point is 4/3");
    assertThat(submit(List.of(), "verify", "/proc/self/cwd/study").expect(0))
        .contains("Checked 2 rows");
  }

  @Test
  void executorsListAModelsPartsAndGetAListsModel() throws Exception {
    Cli.write(temp.resolve("in/k3.ine"), GapCommandTest.TRIANGLE_INE);
    Cli.write(temp.resolve("in/k3.ext"), GapCommandTest.TRIANGLE_EXT);
    Path config =
        Cli.write(
            temp.resolve("models.conf"),
            """
            experiments.list { family = files, path = /proc/self/cwd/in/k3.ext, methods = [exact] }
            experiments.model {
              family = extreme-points, path = /proc/self/cwd/in/k3.ine, parts = 4, methods = [exact]
            }
            """);
    assertThat(submit(List.of(), "sweep", config, "--out", "study").expect(0))
        .contains("The gap of k3.ine is 4/3", "k3.ext lists, the exact gap reaches 4/3");
    assertThat(submit(List.of(), "verify", "study").expect(0)).contains("Checked 3 rows");
  }

  @Test
  void aChainsProgressReachesTheDriver() throws Exception {
    try (Child driver = submit(List.of(), "sweep", Cli.endlessSearch(temp), "--out", "study")) {
      driver.await(() -> Cli.ENDLESS_PROGRESS.matcher(driver.output()).find());
    }
    Cli.sweep(Cli.endlessSearch(temp), temp.resolve("calm"), "--set", "experiments.long=null")
        .expect(0);
    Cli.sweep(Cli.endlessSearch(temp), temp.resolve("study"), "--set", "experiments.long=null")
        .expect(0);
    assertThat(Duck.rows(temp.resolve("study"))).isEqualTo(Duck.rows(temp.resolve("calm")));
  }

  @Test
  void runsInClusterDeployMode() throws Exception {
    Path study = temp.resolve("study");
    assertThat(
            submit(
                    List.of(
                        "--deploy-mode",
                        "cluster",
                        "--conf",
                        "spark.standalone.submit.waitAppCompletion=true"),
                    "sweep",
                    Cli.SMOKE,
                    "--out",
                    study)
                .expect(0))
        .contains("FINISHED");
    assertThat(Duck.rows(study)).hasSize(68);
    assertThat(study.resolve("report/index.html")).exists();
  }

  @Test
  void theClusterAnswersOnlyToItsUsersSecret() throws Exception {
    assertThat(Files.getPosixFilePermissions(shared.resolve("cluster/secret")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    try (Child stranger =
        Child.fdt(
            Map.of("HOME", "" + temp),
            "sweep",
            Cli.SMOKE,
            "--out",
            temp.resolve("study"),
            "--master",
            master,
            "--verbose")) {
      stranger.await(() -> stranger.output().contains("Failed to connect to master"));
    }
  }
}
