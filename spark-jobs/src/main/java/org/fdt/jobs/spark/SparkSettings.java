package org.fdt.jobs.spark;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.serializer.JavaSerializer;
import org.fdt.jobs.slurm.JobCluster;
import org.fdt.jobs.slurm.LocalCluster;
import org.jspecify.annotations.Nullable;

/** Spark's settings: the site's and the user's, with what our jobs need. */
public final class SparkSettings {
  static final String MASTER = "spark.master";

  private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";
  private static final String LONGEST_SILENCE = "spark.storage.blockManagerHeartbeatTimeoutMs";

  /** Spark sets 300 MiB aside for itself, and wants half as much again. Our jobs need less. */
  private static final String RESERVED_MEMORY = "spark.testing.reservedMemory";

  private static final long SMALL_HEAP_BYTES = 512 << 20;
  private static final long LEAST_OVERHEAD_MIB = 384;
  private static final String LOCAL = "local(\\[.*)?";
  private static final String ON_FULL_HEAP = "-XX:OnOutOfMemoryError";

  private SparkSettings() {}

  /** Hadoop's settings as Spark would make them, with any S3 keys, but without starting Spark. */
  public static Configuration hadoop() {
    return HostContext.find()
        .map(host -> new Configuration(host.hadoopConfiguration()))
        .orElseGet(() -> SparkHadoopUtil.get().newConfiguration(new SparkConf()));
  }

  /**
   * The settings to start with.
   *
   * @param master null for spark-submit's choice, or else all local cores
   * @param jars the user's own families and methods
   */
  static SparkConf of(SparkConf site, @Nullable String master, List<String> jars) {
    String url = master(site, master);
    SparkConf settings =
        site.clone()
            .setMaster(withRetries(url))
            .set(HostContext.OURS, "true")
            // Our jobs send little, and it need not be wrapped for this one.
            .set("spark.serializer", JavaSerializer.class.getName())
            // Each of our jobs says how many tasks it has.
            .remove("spark.default.parallelism")
            .setIfMissing("spark.app.name", "fdt")
            .setIfMissing("spark.ui.showConsoleProgress", "false")
            // The default codecs unpack native libraries into the temporary folder.
            .setIfMissing("spark.io.compression.codec", "lzf")
            .setIfMissing("spark.shuffle.mapStatus.compression.codec", "lzf")
            // The history of a long sweep would otherwise fill the driver.
            .setIfMissing("spark.ui.retainedJobs", "100")
            .setIfMissing("spark.ui.retainedStages", "100")
            .setIfMissing("spark.ui.retainedTasks", "1000");
    if (url.matches("local.*|spark://(localhost|127\\.0\\.0\\.1):.*")) {
      settings
          .setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.driver.bindAddress", "127.0.0.1")
          .setIfMissing("spark.ui.enabled", "false")
          // Heartbeats carry the progress of chains and of verify.
          .setIfMissing("spark.executor.heartbeatInterval", "2s");
    }
    if (url.matches(LOCAL)) {
      // The executor is this JVM, and falls silent only when the driver does: in a suspension.
      settings.setIfMissing(LONGEST_SILENCE, "20d");
    }
    // Spark makes a secret for these masters. A service that shuffles for it must know of that, and
    // so must YARN before it starts a driver.
    if (url.matches(LOCAL)
        || (url.equals("yarn")
            && Yarn.application().isEmpty()
            && !settings.getBoolean("spark.shuffle.service.enabled", false))) {
      settings.setIfMissing("spark.authenticate", "true");
    }
    LocalCluster.admit(settings, url);
    long heap = Runtime.getRuntime().maxMemory();
    if (heap < SMALL_HEAP_BYTES) {
      settings.setIfMissing(RESERVED_MEMORY, Long.toString(heap / 4));
    }
    String options = settings.get(EXECUTOR_OPTIONS, "");
    if (url.equals("yarn") && !options.contains(ON_FULL_HEAP)) {
      // Spark would have the executor killed, before the instance has got its row.
      settings.set(EXECUTOR_OPTIONS, (options + " " + ON_FULL_HEAP + "=").strip());
    }
    if (url.matches("yarn|k8s://.*")) {
      settings.setIfMissing(
          "spark.executorEnv.FDT_SCIP_MIB", Long.toString(scipMebibytes(settings)));
    }
    return ship(settings, jars(settings, url, jars));
  }

  static String master(SparkConf site, @Nullable String chosen) {
    return requireNonNullElse(chosen, site.get(MASTER, "local[*]"));
  }

  /** A local master retries a failed task only if it is told to. */
  private static String withRetries(String url) {
    return url.equals("local") ? "local[1,4]" : url.replaceFirst("^(local\\[[\\d*]+)]$", "$1,4]");
  }

  /** A task's share of the container's memory outside the heap, of which Java needs a quarter. */
  private static long scipMebibytes(SparkConf settings) {
    double heap = (double) mebibytes(settings.get("spark.executor.memory", "1g"));
    double factor = settings.getDouble("spark.executor.memoryOverheadFactor", 0.1);
    long overhead =
        settings.contains("spark.executor.memoryOverhead")
            ? mebibytes(settings.get("spark.executor.memoryOverhead"))
            : Math.max(LEAST_OVERHEAD_MIB, (long) (factor * heap));
    int tasks =
        new BigDecimal(settings.get("spark.executor.cores", "1"))
            .divideToIntegralValue(new BigDecimal(settings.get("spark.task.cpus", "1").strip()))
            .intValue();
    return Math.max(1, overhead * 3 / 4 / Math.max(1, tasks));
  }

  private static long mebibytes(String size) {
    return JavaUtils.byteStringAsMb(size);
  }

  /** The jars that executors must be sent: the user's, and ours unless they get it another way. */
  static List<String> jars(SparkConf settings, String url, List<String> users) {
    List<String> shipped = new ArrayList<>(users);
    String own = Cluster.class.getProtectionDomain().getCodeSource().getLocation().toString();
    boolean isThere =
        settings.contains(HostContext.OURS)
            && (settings.contains("spark.submit.deployMode") || JobCluster.hasConfigured(settings));
    if (!url.matches(LOCAL) && !isThere && own.endsWith(".jar")) {
      shipped.add(own);
    }
    return shipped;
  }

  private static SparkConf ship(SparkConf settings, List<String> shipped) {
    return shipped.isEmpty()
        ? settings
        : settings.set(
            "spark.jars",
            Stream.concat(Stream.of(settings.get("spark.jars", "")), shipped.stream())
                .filter(jar -> !jar.isEmpty())
                .collect(joining(",")));
  }
}
