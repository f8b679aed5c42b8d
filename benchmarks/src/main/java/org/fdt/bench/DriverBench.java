package org.fdt.bench;

import com.sun.management.OperatingSystemMXBean;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.fdt.jobs.config.ConfigReader;
import org.fdt.jobs.config.Experiment;
import org.fdt.jobs.config.StudyConfig;
import org.fdt.jobs.io.HadoopStorage;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.store.Manifest;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.jobs.store.StudyLock;
import org.fdt.jobs.sweep.SimulatedSweep;
import org.fdt.spi.Block;

/** What a sweep asks of its driver. */
final class DriverBench {
  private static final int CORES = 1000;
  private static final Duration WARM_UP = Duration.ofSeconds(30);
  private static final Duration WINDOW = Duration.ofSeconds(90);

  private final Path scratch;
  private final HadoopStorage storage = new HadoopStorage(new Configuration());

  DriverBench(Path scratch) {
    this.scratch = scratch;
  }

  /** The bytes that all tasks of a whole command return, by Spark's own event log. */
  void returnedBytes() throws IOException, InterruptedException {
    Path events = Files.createDirectory(scratch.resolve("events"));
    String study = scratch.resolve("returned").toString();
    List<String> command =
        new ArrayList<>(List.of("scripts/spark-submit", "--master", "local-cluster[2,1,1024]"));
    for (String setting :
        List.of("enabled=true", "dir=" + events, "compress=false", "rolling.enabled=false")) {
      command.addAll(List.of("--conf", "spark.eventLog." + setting));
    }
    command.addAll(List.of("spark-jobs/target/fdt.jar", "sweep", SweepBench.CONFIG));
    command.addAll(List.of("--set", SweepBench.size(18), "--out", study));
    File output = scratch.resolve("returned.log").toFile();
    if (new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output)
            .start()
            .waitFor()
        != 0) {
      throw new IOException("the sweep failed:\n" + Files.readString(output.toPath()));
    }
    File[] logs = events.toFile().listFiles((folder, name) -> name.startsWith("app"));
    String log = Files.readString(Objects.requireNonNull(logs)[0].toPath());
    long[] results =
        Pattern.compile("\"Result Size\":(\\d+)")
            .matcher(log)
            .results()
            .mapToLong(size -> Long.parseLong(size.group(1)))
            .toArray();
    long returned = Arrays.stream(results).sum();
    List<FileStatus> files = new StudyFolder(storage, study).resultFiles();
    long written = files.stream().mapToLong(FileStatus::getLen).sum();
    Bench.print(
        "18-vertex points on local-cluster: %d tasks of %d jobs return %.2f %% of the Parquet (%,d"
            + " of %,d bytes, in %d files)",
        results.length,
        Pattern.compile("SparkListenerJobStart").matcher(log).results().count(),
        100.0 * returned / written,
        returned,
        written,
        files.size());
  }

  /** The whole JVM is counted, so the simulated executors' own work counts against the driver. */
  @SuppressWarnings("try") // The lock is held, not used.
  void simulation() throws IOException, InterruptedException {
    Estimate estimate = Estimate.of(22, 50);
    Path sample = Files.write(scratch.resolve("sample.parquet"), estimate.file());
    StudyFolder folder = new StudyFolder(storage, scratch.resolve("simulated").toString());
    Meter meter = new Meter();
    try (Cluster cluster = new Cluster(storage, "local[" + CORES + "]", List.of());
        StudyLock lock = StudyLock.acquire(folder, "")) {
      new SimulatedSweep(estimate.secondsPerPoint(), estimate.bytesPerPoint(), sample)
          .run(plan(estimate), folder, cluster, WARM_UP.plus(WINDOW).plusSeconds(5), meter::tick);
    }
    Bench.print(
        "the driver of %,d cores, which offer %,.0f rows a second: %s",
        CORES, CORES / estimate.secondsPerPoint(), meter.finding);
  }

  /** The real blocks, with the points spread evenly over them. */
  private Manifest plan(Estimate estimate) {
    StudyConfig config =
        ConfigReader.read(storage, SweepBench.CONFIG, List.of(SweepBench.size(22)));
    Experiment experiment = config.experiments().get(0);
    List<Block> blocks = Objects.requireNonNull(config.blocks().get(experiment.name()));
    int each = (int) (estimate.points() / blocks.size());
    List<Manifest.Counted> counted =
        blocks.stream().map(block -> new Manifest.Counted(block, each, "")).toList();
    return new Manifest(
        1,
        config.name(),
        config.seed(),
        config.buckets(),
        List.of(
            new Manifest.Entry(experiment, experiment.meaning(), counted, List.of(), null, null)));
  }

  /** Takes the processor time over a window after the warm-up, and the live heap at its end. */
  private static final class Meter {
    private final OperatingSystemMXBean system =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    private final long created = System.nanoTime();
    private long[] start = {};
    private String finding = "";

    void tick(long rows) {
      long now = System.nanoTime();
      if (start.length == 0 && now - created > WARM_UP.toNanos()) {
        start = new long[] {now, system.getProcessCpuTime(), rows};
      } else if (start.length > 0 && finding.isEmpty() && now - start[0] > WINDOW.toNanos()) {
        double nanos = (double) (now - start[0]);
        double cores = (double) (system.getProcessCpuTime() - start[1]) / nanos;
        System.gc();
        finding =
            String.format(
                Locale.ROOT,
                "%,.0f committed a second, on %.2f cores and %d MiB of live heap",
                1e9 * (double) (rows - start[2]) / nanos,
                cores,
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20);
      }
    }
  }
}
