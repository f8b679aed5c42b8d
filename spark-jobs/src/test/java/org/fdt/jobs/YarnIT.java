package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.yarn.api.records.FinalApplicationStatus;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.server.MiniYARNCluster;
import org.apache.hadoop.yarn.server.resourcemanager.rmapp.RMApp;
import org.apache.hadoop.yarn.server.resourcemanager.rmcontainer.RMContainer;
import org.apache.hadoop.yarn.server.resourcemanager.rmcontainer.RMContainerState;
import org.apache.hadoop.yarn.server.resourcemanager.scheduler.capacity.CapacityScheduler;
import org.fdt.jobs.spark.Logs;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built jar on a real YARN, which runs the driver too. */
class YarnIT {
  @TempDir static Path shared;
  @TempDir Path temp;
  private static MiniYARNCluster yarn;
  private static Path spark;
  private static Path methods;

  @BeforeAll
  static void start() throws Exception {
    Path sparkYarn = SiteJars.get("spark-yarn_2.13");
    Logs.configure(false);
    spark = shared.resolve("spark");
    Path jars = Files.createDirectories(spark.resolve("jars"));
    try (Stream<Path> own = Files.list(Cli.ROOT.resolve("spark-jobs/target/spark/jars"))) {
      for (Path jar : Stream.concat(own, Stream.of(sparkYarn)).toList()) {
        Files.createSymbolicLink(jars.resolve(jar.getFileName()), jar);
      }
    }
    methods = UnrulyMethods.jar(shared);
    YarnConfiguration settings = new YarnConfiguration();
    settings.set(YarnConfiguration.RM_BIND_HOST, "127.0.0.1");
    settings.set(YarnConfiguration.NM_BIND_HOST, "127.0.0.1");
    settings.setBoolean(YarnConfiguration.NM_DISK_HEALTH_CHECK_ENABLE, false);
    settings.setInt(YarnConfiguration.YARN_MINICLUSTER_NM_PMEM_MB, 8192);
    settings.set("yarn.scheduler.capacity.root.queues", "default");
    settings.set("yarn.scheduler.capacity.root.default.capacity", "100");
    settings.set("yarn.scheduler.capacity.maximum-am-resource-percent", "1");
    yarn = new MiniYARNCluster("fdt", 1, 1, 1);
    yarn.init(settings);
    yarn.start();
    assertThat(yarn.waitForNodeManagersToConnect(60_000)).isTrue();
    Path conf = Files.createDirectory(shared.resolve("conf"));
    try (OutputStream out = Files.newOutputStream(conf.resolve("yarn-site.xml"))) {
      yarn.getConfig().writeXml(out);
    }
  }

  @AfterAll
  static void stop() {
    if (yarn != null) {
      yarn.stop();
    }
  }

  private Child submit(List<String> settings, Object... arguments) throws IOException {
    Stream<String> site =
        Stream.of(
            "spark.yarn.jars=local:" + spark + "/jars/*",
            "spark.yarn.stagingDir=" + temp.toUri(),
            "spark.ui.enabled=false",
            "spark.driver.extraJavaOptions=" + Child.QUICK_START,
            "spark.executor.extraJavaOptions=" + Child.QUICK_START,
            "spark.yarn.appMasterEnv.SPARK_LOCAL_IP=127.0.0.1",
            "spark.executorEnv.SPARK_LOCAL_IP=127.0.0.1",
            "spark.yarn.appMasterEnv.JAVA_HOME=" + System.getProperty("java.home"),
            "spark.executorEnv.JAVA_HOME=" + System.getProperty("java.home"),
            "spark.yarn.scheduler.heartbeat.interval-ms=500");
    return new Child(
        temp,
        Map.of("FDT_SPARK_HOME", "" + spark, "HADOOP_CONF_DIR", "" + shared.resolve("conf")),
        Stream.of(
                Stream.of(Cli.ROOT.resolve("scripts/spark-submit"), "--jars", methods),
                Stream.of("--master", "yarn", "--deploy-mode", "cluster"),
                Stream.concat(site, settings.stream()).flatMap(one -> Stream.of("--conf", one)),
                Stream.of(Cli.ROOT.resolve("spark-jobs/target/fdt.jar")),
                Stream.of(arguments))
            .flatMap(part -> part)
            .toArray());
  }

  private static RMApp latest() {
    return yarn.getResourceManager().getRMContext().getRMApps().values().stream()
        .max(Comparator.comparing(RMApp::getApplicationId))
        .orElseThrow();
  }

  private static void assertSucceeded(int attempts) {
    assertThat(latest().getFinalApplicationStatus()).isEqualTo(FinalApplicationStatus.SUCCEEDED);
    assertThat(latest().getAppAttempts()).hasSize(attempts);
  }

  @Test
  void neitherFailedRowsNorHavingNothingToDoFailsTheApplication() throws Exception {
    Path study = temp.resolve("study");
    Path config = Cli.graphs(temp, 5, "fdt, christofides");
    List<String> small = List.of("spark.executor.instances=1");
    submit(small, "sweep", config, "--out", study).expect(0);
    assertSucceeded(1);
    assertThat(Duck.query(study, "SELECT status, count(*) FROM RESULTS GROUP BY 1 ORDER BY 1"))
        .containsExactly("invalid_input 5", "ok 5");
    submit(small, "sweep", config, "--out", study).expect(0);
    assertSucceeded(1);
    assertThat(submit(small, "sweep", config, "--out", study, "--set", "seed=2").expect(1))
        .contains("fdt ended with exit code 2");
  }

  @Test
  void anInstanceThatFillsTheHeapCostsNoExecutorAndItsRowSaysSo() throws Exception {
    Path study = temp.resolve("study");
    submit(
            List.of(
                "spark.executor.instances=1",
                "spark.executor.maxNumFailures=1",
                "spark.yarn.maxAppAttempts=1"),
            "sweep",
            Cli.graphs(temp, 10, "glutton"),
            "--out",
            study)
        .expect(0);
    assertThat(
            Duck.query(
                study, "SELECT status, count(*), max(message) FROM RESULTS GROUP BY 1 ORDER BY 1"))
        .containsExactly("failed 1 java.lang.OutOfMemoryError: Java heap space", "ok 9 null");
  }

  @Test
  void aSweepScalesUpAndOutlivesPreemptionsAndItsFirstAttempt() throws Exception {
    Path study = temp.resolve("study");
    Path config = Cli.graphs(temp, 600, "slow, fdt");
    List<String> elastic =
        List.of(
            "spark.dynamicAllocation.enabled=true",
            "spark.dynamicAllocation.shuffleTracking.enabled=true",
            "spark.dynamicAllocation.maxExecutors=2");
    try (Child client = submit(elastic, "sweep", config, "--out", study)) {
      for (int round = 0; round < 3; round++) {
        long before = done(study);
        client.await(() -> done(study) > before && containers().size() == 3);
        boolean isDriversTurn = round == 2;
        containers().stream()
            .filter(container -> container.isAMContainer() == isDriversTurn)
            .forEach(scheduler()::markContainerForKillable);
      }
      assertThat(done(study)).isLessThan(1200);
      client.expect(0);
    }
    assertSucceeded(2);
    Cli.sweep(config, temp.resolve("calm"), "--master", "local[32]").expect(0);
    assertThat(Duck.rows(study)).hasSize(1200).isEqualTo(Duck.rows(temp.resolve("calm")));
  }

  private static long done(Path study) {
    String status = Cli.run("status", study, "--json").out();
    return status.isEmpty() ? 0 : Long.parseLong(status.split("\"done\":|,\"failed\"")[1]);
  }

  private static CapacityScheduler scheduler() {
    return (CapacityScheduler) yarn.getResourceManager().getResourceScheduler();
  }

  /** A node goes on listing a killed container until its manager reports the end. */
  private static List<RMContainer> containers() {
    return scheduler().getAllNodes().stream()
        .flatMap(node -> node.getCopiedListOfRunningContainers().stream())
        .filter(container -> container.getState() == RMContainerState.RUNNING)
        .toList();
  }
}
