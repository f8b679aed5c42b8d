package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The script slurm-sweep, under a real Slurm. */
class SlurmIT {
  private static final Path SCRIPT = Cli.ROOT.resolve("scripts/slurm-sweep");
  private static final int ROWS = 1600;

  @TempDir static Path shared;
  @TempDir Path temp;
  private static Path methods;
  private static Path config;
  private static List<String> undisturbed;

  @BeforeAll
  static void sweepInPeace() throws Exception {
    methods = UnrulyMethods.jar(shared);
    config = Cli.graphs(shared, ROWS / 2, "slow, fdt");
    Cli.sweep(config, shared.resolve("calm"), "--master", "local[32]").expect(0);
    undisturbed = Duck.rows(shared.resolve("calm"));
    assertThat(undisturbed).hasSize(ROWS);
  }

  private Path study() {
    return temp.resolve("my study");
  }

  private SlurmSite.Job sweep(SlurmSite site, String options) throws Exception {
    return site.submit(options, SCRIPT, config, "--out", study(), "--jars", methods);
  }

  private static boolean hasRows(SlurmSite.Job job) throws IOException {
    return job.output().lines().anyMatch(line -> line.matches("[1-9].* rows/s.*"));
  }

  private static void assertNothingIsLeft(SlurmSite site, int nodes) {
    assertThat(site.scratch()).isEmptyDirectory();
    for (int node = 1; node <= nodes; node++) {
      assertThat(site.processes(node, "")).isEmpty();
    }
  }

  /** The local addresses of the ports on which Java listens. */
  private static List<String> ports(SlurmSite site, int node) throws Exception {
    return site.on(node, "ss", "--listening", "--tcp", "--numeric", "--processes")
        .lines()
        .filter(line -> line.contains("\"java\""))
        .map(line -> line.split(" +")[3].replaceAll("\\[::ffff:|]", ""))
        .toList();
  }

  @Test
  void aJobThatIsCancelledAndSubmittedAgainEndsWithTheRowsOfAnUndisturbedRun() throws Exception {
    try (SlurmSite site = new SlurmSite(temp, 1)) {
      SlurmSite.Job first = sweep(site, "--cpus-per-task=2 --mem=2000 --time=1:00:00");
      first.await(() -> hasRows(first));
      // The master, the driver and its store; the worker; and the executor's store.
      assertThat(ports(site, 1)).hasSize(5).allMatch(port -> port.startsWith("127.0.0.1:"));
      assertOnlyTheSecretIsAnswered(site);
      site.on(1, "scancel", first.id);
      assertThat(first.expect("CANCELLED"))
          .containsPattern("a budget of 5[34] min")
          .contains("interrupted")
          .doesNotContain("\tat ");
      assertThat(Duck.rows(study()).size()).isBetween(1, ROWS - 1);
      assertNothingIsLeft(site, 1);

      // A job's cores and memory may also be given for each of its tasks, beside an inherited
      // limit.
      SlurmSite.Job second =
          sweep(
              site,
              "--ntasks=2 --mem-per-cpu=1000 --export=TMPDIR,SLURM_CONF,SLURM_MEM_PER_NODE=100");
      assertThat(second.expect("COMPLETED")).contains("Report: ").doesNotContain("budget", "rror");
      assertThat(Duck.rows(study())).isEqualTo(undisturbed);
      assertThat(Duck.query("SELECT cores FROM '" + study() + "/runs/*.json'"))
          .containsExactly("2", "2");
      assertNothingIsLeft(site, 1);

      assertThat(sweep(site, "--mem=2000").expect("COMPLETED"))
          .contains("0 of 1,600 rows")
          .doesNotContain("Spark runs");
    }
  }

  private void assertOnlyTheSecretIsAnswered(SlurmSite site) throws Exception {
    ProcessHandle worker = site.processes(1, "NodeWorker").get(0);
    String secret =
        Files.readString(Path.of("/proc/" + worker.pid() + "/environ"))
            .replaceAll("(?s).*_SPARK_AUTH_SECRET=(\\w+).*", "$1");
    assertThat(secret).hasSize(64);
    assertThat(site.on(1, "ps", "-eww", "-o", "args"))
        .contains("ExecutorBackend")
        .doesNotContain(secret);
    String master = SlurmSite.commandLine(worker).replaceAll(".* (spark://\\S+) .*", "$1");
    try (Child stranger =
        site.start(
            1,
            Cli.ROOT.resolve("scripts/fdt"),
            "sweep",
            Cli.SMOKE,
            "--out",
            "other",
            "--master",
            master,
            "--verbose")) {
      stranger.await(() -> stranger.output().contains("Failed to connect to master"));
      assertThat(stranger.output()).contains("Unknown challenge message");
      stranger.process().descendants().forEach(ProcessHandle::destroyForcibly);
    }
  }

  @Test
  void aJobOnTwoNodesUsesBothAndCarriesOnWhenItIsRequeued() throws Exception {
    try (SlurmSite site = new SlurmSite(temp, 2)) {
      // One node gives two cores and the other one, and so their memory differs too.
      SlurmSite.Job job = sweep(site, "--nodes=2 --ntasks=3 --mem-per-cpu=2000 --requeue");
      job.await(() -> hasRows(job) && ports(site, 2).size() == 2);
      for (int node = 1; node <= 2; node++) {
        String address = SlurmSite.address(node, 2) + ":";
        assertThat(ports(site, node)).isNotEmpty().allMatch(port -> port.startsWith(address));
      }
      site.on(1, "scontrol", "requeue", job.id);
      job.await(() -> site.on(1, "squeue", "--noheader", "--format=%T").equals("PENDING"));
      assertThat(Duck.rows(study()).size()).isBetween(1, ROWS - 1);
      assertNothingIsLeft(site, 2);
      site.on(1, "scontrol", "update", "JobId=" + job.id, "StartTime=now");

      assertThat(job.expect("COMPLETED").split("Spark runs on 2 nodes")).hasSize(3);
      assertThat(Duck.rows(study())).isEqualTo(undisturbed);
      assertThat(Duck.query("SELECT cores FROM '" + study() + "/runs/*.json'"))
          .containsExactly("3", "3");
      assertNothingIsLeft(site, 2);

      assertThat(sweep(site, "--nodes=2 --mem=1G").expect("FAILED"))
          .contains("has 1024 MiB, and a cluster needs 2000");
    }
  }

  @Test
  void aSmallJobWaitsOutADeadLockAndEndsWithinItsTime() throws Exception {
    try (SlurmSite site = new SlurmSite(temp, 1)) {
      Path lock = Cli.write(study().resolve("locks/r1@n9@0@7@0.lock"), "");
      // A user's own script may call ours. Slurm kills this job if it uses more than its memory.
      SlurmSite.Job job =
          site.submit(
              "--mem=1G --time=2",
              "--wrap",
              "%s %s --out '%s' --jars %s".formatted(SCRIPT, config, study(), methods));
      job.await(() -> job.output().contains("waiting to see"));
      Files.setLastModifiedTime(lock, FileTime.from(Instant.now().minusSeconds(600)));

      assertThat(job.expect("COMPLETED"))
          .contains("in one process", "The budget is spent", "Report: ");
      assertThat(undisturbed).containsAll(Duck.rows(study()));
      assertThat(Duck.query("SELECT cores FROM '" + study() + "/runs/*.json'"))
          .containsExactly("1");
      assertNothingIsLeft(site, 1);
    }
  }

  @Test
  void aSweepEndsWhenItsWorkersHaveGone() throws Exception {
    try (SlurmSite site = new SlurmSite(temp, 1)) {
      SlurmSite.Job job =
          sweep(site, "--cpus-per-task=2 --mem=2000 --export=ALL,SLURM_MEM_PER_CPU=100");
      job.await(() -> hasRows(job));
      site.on(1, "scancel", job.id + ".0");
      assertThat(job.expect("FAILED")).contains("workers have all ended", "error: Spark");
      assertThat(undisturbed).containsAll(Duck.rows(study()));
    }
  }

  @Test
  void aThreadThatTheJobDoesNotUseBringsNoMemory() throws Exception {
    try (SlurmSite site = new SlurmSite(temp, 1, 2)) {
      Path script =
          Cli.write(
              temp.resolve("job"),
              "source %s\necho $SLURM_CPUS_ON_NODE $(job_mebibytes)\n"
                  .formatted(Cli.ROOT.resolve("scripts/resources.sh")));
      assertThat( // The workers' step gets whole cores, as this one does.
              site.submit(
                      "--hint=nomultithread --mem-per-cpu=1000",
                      "--wrap",
                      "env -u SLURM_HINT srun --ntasks=1 --whole --overlap --cpu-bind=none"
                          + " --mpi=none bash "
                          + script)
                  .expect("COMPLETED"))
          .isEqualTo("2 1000\n");
    }
  }
}
