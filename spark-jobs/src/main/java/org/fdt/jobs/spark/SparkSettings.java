package org.fdt.jobs.spark;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.serializer.JavaSerializer;
import org.jspecify.annotations.Nullable;

/** Spark's settings: the site's and the user's, with what our jobs need. */
public final class SparkSettings {
  static final String MASTER = "spark.master";

  private static final long LEAST_OVERHEAD_MIB = 384;

  private SparkSettings() {}

  /** Hadoop's settings as Spark would make them, with any S3 keys, but without starting Spark. */
  public static Configuration hadoop() {
    return SparkHadoopUtil.get().newConfiguration(new SparkConf());
  }

  /**
   * The settings to start with.
   *
   * @param master null for spark-submit's choice, or else all local cores
   * @param jars the user's own families and methods
   */
  static SparkConf of(SparkConf site, @Nullable String master, List<String> jars) {
    String url = requireNonNullElse(master, site.get(MASTER, "local[*]"));
    SparkConf settings =
        site.clone()
            .setMaster(withRetries(url))
            // Kryo cannot write records, and our jobs send little.
            .set("spark.serializer", JavaSerializer.class.getName())
            // It would hide the number of cores, and each of our jobs says how many tasks it has.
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
    if (url.matches("yarn|k8s://.*")) {
      settings.setIfMissing(
          "spark.executorEnv.FDT_SCIP_MIB", Long.toString(scipMebibytes(settings)));
    }
    return ship(settings, url, jars);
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
    int tasks = settings.getInt("spark.executor.cores", 1) / settings.getInt("spark.task.cpus", 1);
    return Math.max(1, overhead * 3 / 4 / Math.max(1, tasks));
  }

  private static long mebibytes(String size) {
    return JavaUtils.byteStringAsMb(size);
  }

  private static SparkConf ship(SparkConf settings, String url, List<String> jars) {
    List<String> shipped = new ArrayList<>(jars);
    String own = Cluster.class.getProtectionDomain().getCodeSource().getLocation().toString();
    if (!url.matches("local(\\[.*)?")
        && !settings.contains("spark.submit.deployMode")
        && own.endsWith(".jar")) {
      shipped.add(own);
    }
    return shipped.isEmpty()
        ? settings
        : settings.set(
            "spark.jars",
            Stream.concat(Stream.of(settings.get("spark.jars", "")), shipped.stream())
                .filter(jar -> !jar.isEmpty())
                .collect(joining(",")));
  }
}
