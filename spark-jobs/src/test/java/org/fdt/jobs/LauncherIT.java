package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the scripts start Java, on the machines and in the jobs that users have. */
class LauncherIT {
  private static final Path FDT = Cli.ROOT.resolve("scripts/fdt");
  private static final Path SUBMIT = Cli.ROOT.resolve("scripts/spark-submit");
  private static final Path JAR = Cli.ROOT.resolve("spark-jobs/target/fdt.jar");

  @TempDir Path temp;

  private static Map<String, String> variables(String settings) {
    Map<String, String> variables = new HashMap<>();
    Stream.of(settings.split(" "))
        .map(one -> one.split("=", 2))
        .forEach(one -> variables.put(one[0], one[1]));
    return variables;
  }

  private String resources(String settings, String command, Object... arguments) throws Exception {
    Stream<Object> bash =
        Stream.of(
            "bash", "-euc", "source \"$0\"; " + command, Cli.ROOT.resolve("scripts/resources.sh"));
    return new Child(temp, variables(settings), Stream.concat(bash, Stream.of(arguments)).toArray())
        .expect(0)
        .strip();
  }

  /** The heap of the driver that has run a study, in MiB. */
  private int heap(String study) {
    return Integer.parseInt(
        Duck.query(
                "SELECT regexp_extract(environment.driver, '(\\d+) MiB', 1) FROM '%s/runs/*.json'"
                    .formatted(temp.resolve(study)))
            .get(0));
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_TOOL_OPTIONS=-XX:MaxRAM=1g, 256",
    "SLURM_MEM_PER_NODE=1024, 512",
    "SLURM_MEM_PER_CPU=500 SLURM_CPUS_ON_NODE=2, 500"
  })
  void aSweepRunsInOneGigabyte(String settings, int heap) throws Exception {
    assertThat(
            new Child(temp, variables(settings), FDT, "sweep", Cli.SMOKE, "--out", "study")
                .expect(0))
        .doesNotContain("warning");
    assertThat(Duck.rows(temp.resolve("study"))).hasSize(68);
    assertThat(heap("study")).isBetween(heap * 4 / 5, heap);
  }

  @Test
  void javasWarningsStayOutOfTheResults() throws Exception {
    String err =
        new Child(
                temp,
                Map.of("FDT_JAVA_OPTS", "-XX:+UseSerialGC -Xmx200m -Xmn256m"),
                "bash",
                "-c",
                "\"$0\" gap \"$1\" --json >out",
                FDT,
                Cli.ROOT.resolve("configs/tsp6.lp"))
            .expect(0);
    assertThat(err).contains("[warning]");
    assertThat(Files.readAllLines(temp.resolve("out")))
        .singleElement()
        .asString()
        .startsWith("{\"status\":\"exact\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SLURM_CPUS_ON_NODE=1 SLURM_MEM_PER_NODE=1024 | ''                  | -Xmx512m -XX:ActiveProcessorCount=1 -XX:+UseSerialGC
          SLURM_CPUS_ON_NODE=1 SLURM_MEM_PER_CPU=2048  | ''                  | -Xmx1024m -XX:ActiveProcessorCount=1 -XX:+UseSerialGC -Xmn256m
          SLURM_CPUS_ON_NODE=1 SLURM_MEM_PER_NODE=1024 | -Xmx200m -Xmx3G     | -XX:ActiveProcessorCount=1 -XX:+UseSerialGC -Xmn256m
          SLURM_CPUS_ON_NODE=1 SLURM_MEM_PER_NODE=1024 | -Xms900m            | -XX:ActiveProcessorCount=1 -XX:+UseSerialGC
          SLURM_CPUS_ON_NODE=1 SLURM_MEM_PER_NODE=1024 SLURM_MEM_PER_CPU=100 | -XX:+UseG1GC | -Xmx512m -XX:ActiveProcessorCount=1
          SLURM_MEM_PER_NODE=1024                      | -XX:+UseG1GC        | -Xmx512m
          JAVA_TOOL_OPTIONS=-Xmx300m SLURM_MEM_PER_NODE=1024 | -XX:+UseZGC   | ''
          """)
  void theUsersOptionsStandAndTheRestFitsTheJob(String settings, String given, String added)
      throws Exception {
    assertThat(resources(settings, "java_tuning \"$1\"", given)).isEqualTo(added);
  }

  @Test
  void openMpsThreadsAreNotTakenForCores() throws Exception {
    assertThat(resources("OMP_NUM_THREADS=999", "job_cores"))
        .isEqualTo(resources("OMP_THREAD_LIMIT=1", "job_cores"))
        .isNotEqualTo("999");
  }

  @Test
  void aLimitIsFoundOnAGroupAboveTheProcesssOwn() throws Exception {
    Cli.write(temp.resolve("v2/job/step/task/memory.max"), "max\n");
    Cli.write(temp.resolve("v2/job/memory.max"), (3L << 30) + "\n");
    Cli.write(temp.resolve("v1/memory/job/step/memory.limit_in_bytes"), "9223372036854771712\n");
    Cli.write(temp.resolve("v1/memory/job/memory.limit_in_bytes"), (1L << 30) + "\n");
    Cli.write(temp.resolve("v1/memory/other/memory.limit_in_bytes"), (1L << 20) + "\n");
    Cli.write(temp.resolve("table2"), "0::/job/step/task\n");
    Cli.write(temp.resolve("table1"), "5:cpu,cpuacct:/other\n4:memory:/job/step\n0::/\n");
    assertThat(resources("A=", "cgroup_limits table2 v2; cgroup_limits table1 v1").lines())
        .containsExactly("3072", "1024");
  }

  @Test
  void sparkSubmitGivesTheDriverItsMemoryAndOptions() throws Exception {
    String output =
        new Child(
                temp,
                Map.of(),
                SUBMIT,
                "--driver-memory",
                "700m",
                "--driver-java-options",
                "-XshowSettings:properties -Dmine='a b' -XX:+UseG1GC",
                "--driver-library-path",
                "/my/libraries",
                "--conf",
                "spark.task.cpus=0.5",
                "--master",
                "local[2]",
                JAR,
                "sweep",
                Cli.SMOKE,
                "--out",
                "study")
            .expect(0);
    assertThat(output).contains("mine = a b", "/my/libraries").doesNotContain("WARNING");
    assertThat(heap("study")).isEqualTo(700);
    assertThat(Duck.query("SELECT cores FROM '" + temp + "/study/runs/*.json'"))
        .containsExactly("4");
  }

  @ParameterizedTest
  @CsvSource({
    "--master spark://head:7077, any -Xmx512m",
    "--master yarn --driver-memory 3g, any -Xmx3g",
    "--master spark://127.0.0.1:7077 --properties-file own.conf, 127.0.0.1 -Xmx5g",
    "--properties-file own.conf, any -Xmx5g",
    "--conf spark.master=k8s://head, any -Xmx512m",
    "--name none, 127.0.0.1 -Xmx512m"
  })
  void sparkSubmitBindsToLoopbackOnlyForAMasterOnThisMachine(String options, String started)
      throws Exception {
    // This Java tells how it was asked to start Spark, and so no master is needed.
    Path java =
        Cli.write(
            temp.resolve("bin/java"),
            """
            #!/bin/bash
            [[ $* == *launcher.Main* || $* == -version ]] && exec '%s/bin/java' "$@"
            echo "${SPARK_LOCAL_IP:-any}" $(printf '%%s\\n' "$@" | grep '^-Xmx')
            """
                .formatted(System.getProperty("java.home")));
    assertThat(java.toFile().setExecutable(true)).isTrue();
    Cli.write(temp.resolve("own.conf"), "spark.driver.memory 5g\n");
    Stream<Object> command =
        Stream.of(List.of(SUBMIT), List.of(options.split(" ")), List.of(JAR, "status", "s"))
            .flatMap(List::stream);
    assertThat(
            new Child(
                    temp,
                    Map.of("JAVA_HOME", "" + temp, "SLURM_MEM_PER_NODE", "1024"),
                    command.toArray())
                .expect(0))
        .isEqualToIgnoringNewLines(started);
  }
}
