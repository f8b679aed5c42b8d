package org.fdt.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.SparkSession;
import org.fdt.Options;
import org.fdt.jobs.config.ConfigReader;
import org.fdt.jobs.config.StudyConfig;
import org.fdt.jobs.digest.Aggregation;
import org.fdt.jobs.io.HadoopStorage;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.store.Ledger;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.jobs.store.StudyLock;
import org.fdt.jobs.sweep.Sweep;
import org.fdt.model.Instance;

/** What the pipeline costs on top of the engine, in time and in memory. */
final class SweepBench {
  static final String CONFIG = "configs/carr-vempala-18.conf";

  private final Path scratch;
  private int folders;

  SweepBench(Path scratch) {
    this.scratch = scratch;
  }

  /**
   * Planning, solving and publishing on local[2], against the same instances on two plain threads.
   */
  void overhead() {
    HadoopStorage storage = new HadoopStorage(new Configuration());
    Workload workload = Workload.carrVempala(18);
    int count = workload.every(1).size();
    try (Cluster cluster = new Cluster(storage, "local[2]", List.of())) {
      StudyConfig config = ConfigReader.read(storage, CONFIG, List.of(size(18)));
      double[] seconds =
          Stopwatch.medians(() -> sweep(config, storage, cluster), () -> onTwoThreads(workload));
      Bench.ratio(
          "two bare threads, exact, 18-vertex points, over a sweep", seconds[0], seconds[1], count);
    }
  }

  @SuppressWarnings("try") // The lock is held, not used.
  private StudyFolder sweep(StudyConfig config, HadoopStorage storage, Cluster cluster) {
    try {
      StudyFolder folder = new StudyFolder(storage, nextFolder());
      try (StudyLock lock = StudyLock.acquire(folder, "")) {
        new Sweep(config, folder, cluster, new PrintWriter(Writer.nullWriter()))
            .run(new Sweep.Settings(false, Long.MAX_VALUE, false));
      }
      return folder;
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * The whole summary of the 16-vertex points, against Spark SQL on just one of its tables, whose
   * maximum it takes in doubles.
   */
  void aggregation() throws IOException {
    HadoopStorage storage = new HadoopStorage(new Configuration());
    try (Cluster cluster = new Cluster(storage, "local[2]", List.of())) {
      StudyFolder folder =
          sweep(ConfigReader.read(storage, CONFIG, List.of(size(16))), storage, cluster);
      Runnable digest =
          () -> {
            try {
              Aggregation.run(folder, folder.resultFiles(), Ledger.read(folder), cluster);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          };
      Runnable sql =
          () ->
              SparkSession.builder()
                  .config("spark.sql.warehouse.dir", scratch.toString())
                  .config("spark.sql.shuffle.partitions", 2)
                  .getOrCreate()
                  .sql(
                      "SELECT experiment, method, size, count(*), avg(gap_bound),"
                          + " max_by(gap_bound_exact, gap_bound) FROM parquet.`"
                          + folder
                          + "/results` GROUP BY 1, 2, 3")
                  .collectAsList();
      double first = Stopwatch.seconds(digest);
      Bench.print(
          "the first aggregation in a JVM: %.2f s, against %.2f s for one table in Spark SQL",
          first, Stopwatch.seconds(sql));
      double[] seconds = Stopwatch.medians(digest, sql);
      Bench.print("later ones: %.2f s against %.2f s", seconds[0], seconds[1]);
    }
  }

  private static void onTwoThreads(Workload workload) {
    List<Instance> points = workload.every(1);
    AtomicInteger next = new AtomicInteger();
    Runnable work =
        () -> {
          for (int i = next.getAndIncrement(); i < points.size(); i = next.getAndIncrement()) {
            Workload.solve(points.get(i), "exact", Options.defaults());
          }
        };
    CompletableFuture<Void> other = CompletableFuture.runAsync(work);
    work.run();
    other.join();
  }

  /** The peak resident size of whole sweeps in a heap of 2 GB. Linux only. */
  void memory() {
    double small = peakMebibytes(16);
    double large = peakMebibytes(18);
    Bench.print(
        "peak resident size, k = 18 over k = 16: %.2f times (%.0f MiB against %.0f MiB)",
        large / small, large, small);
  }

  private double peakMebibytes(int k) {
    List<String> sweep =
        List.of("sweep", CONFIG, "--set", size(k), "--master", "local[2]", "--out", nextFolder());
    return Command.run(Command.HERE, scratch, "-Xmx2g", sweep).peakMebibytes();
  }

  /** The setting for a sweep of the points with k cycle vertices. */
  static String size(int k) {
    return "experiments.cv.cycle-vertices=" + k;
  }

  private String nextFolder() {
    return scratch.resolve("study-" + folders++).toString();
  }
}
