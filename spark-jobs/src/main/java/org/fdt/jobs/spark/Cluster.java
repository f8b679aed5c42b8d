package org.fdt.jobs.spark;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.fdt.internal.formats.text.Text;
import org.fdt.jobs.io.HadoopStorage;
import org.fdt.jobs.io.RowReader;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.slurm.JobCluster;
import org.fdt.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The Spark context of one command. It starts when it is first needed, which may be never. */
public final class Cluster implements AutoCloseable {
  /** More of the driver's files than this are sent only if executors cannot see them. */
  private static final long SENT_UNASKED_BYTES = 64 << 20;

  private static final int TASKS_PER_CORE = 8;

  /** A cluster may have few executors yet, and only waiting tasks make it start more. */
  private static final int LEAST_CLUSTER_TASKS = 256;

  private final HadoopStorage storage;
  private final @Nullable String master;
  private final List<String> jars;
  private final Map<String, Broadcast<byte[]>> sent = new HashMap<>();
  private final Set<String> shared = new HashSet<>();
  private @Nullable JavaSparkContext context;
  private @Nullable Broadcast<SerializableConfiguration> configuration;
  private @Nullable JobCluster nodes;
  private boolean isOwn;
  private int mostCores;

  /**
   * Prepares to start Spark.
   *
   * @param master null for spark-submit's choice, or else all local cores
   * @param jars the user's own families and methods
   */
  public Cluster(HadoopStorage storage, @Nullable String master, List<String> jars) {
    this.storage = storage;
    this.master = master;
    this.jars = jars;
  }

  /** The context. One that already runs in this JVM is shared, and left running. */
  public JavaSparkContext context() {
    if (context == null) {
      context =
          JavaSparkContext.fromSparkContext(
              HostContext.find().map(this::join).orElseGet(this::start));
    }
    return context;
  }

  private SparkContext join(SparkContext host) {
    SparkSettings.jars(host.getConf(), host.master(), jars).forEach(host::addJar);
    return host;
  }

  private SparkContext start() {
    isOwn = SparkEnv.get() == null;
    SparkConf settings = new SparkConf();
    boolean isOnNodes = master == null && JobCluster.isWanted();
    try {
      if (isOnNodes) {
        nodes = JobCluster.start();
        nodes.configure(settings);
      }
      SparkContext started = SparkContext.getOrCreate(SparkSettings.of(settings, master, jars));
      if (nodes != null) {
        // Spark would wait for new workers until the job's time is up.
        nodes.whenGone(() -> stopUnlessEnding(started));
      }
      return started;
    } catch (Exception e) {
      String place = isOnNodes ? "the job's nodes" : SparkSettings.master(settings, master);
      String message =
          "cannot start Spark on "
              + place
              + ": "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      // The cause chooses the exit code: the job's nodes have failed, or the settings are wrong.
      throw isOnNodes
          ? new IllegalStateException(new IOException(message, e))
          : new InvalidInputException(message, e);
    }
  }

  /** After a signal, the last commit is made first. */
  private static void stopUnlessEnding(SparkContext spark) {
    if (!spark.isStopped() && !ShutdownHookManager.get().isShutdownInProgress()) {
      System.err.println("The job's workers have all ended.");
      spark.stop();
    }
  }

  /** The driver's view of the files. */
  public HadoopStorage storage() {
    return storage;
  }

  /** How many tasks the executors can run at once now. */
  public int cores() {
    // Unlike the default parallelism, no setting hides this, and it allows for spark.task.cpus.
    SparkContext spark = context().sc();
    int cores =
        Math.max(
            1,
            spark.maxNumConcurrentTasks(spark.resourceProfileManager().defaultResourceProfile()));
    mostCores = Math.max(mostCores, cores);
    return cores;
  }

  /** The most that {@link #cores} has been. Executors come late, and may go before the driver. */
  public int mostCores() {
    return Math.max(cores(), mostCores);
  }

  /** How many executors there are now. On a cluster there may be none. */
  public int executors() {
    // The driver is listed too. Spark 3.5 has this call only on the Scala side.
    return context().isLocal() ? 1 : context().sc().statusTracker().getExecutorInfos().length - 1;
  }

  /** How many tasks a job should have, if its work can be split at will. */
  public int tasks() {
    return Math.max(TASKS_PER_CORE * cores(), context().isLocal() ? 1 : LEAST_CLUSTER_TASKS);
  }

  /**
   * What executors need to read files, with a copy of each of the given ones that only the driver
   * has.
   */
  public ExecutorFiles files(Collection<String> locations) {
    if (configuration == null) {
      configuration = context().broadcast(new SerializableConfiguration(storage.configuration()));
    }
    Map<String, Broadcast<byte[]>> copies = new HashMap<>();
    for (String location : locations) {
      if (isDriversOwn(location)) {
        copy(location).ifPresent(copy -> copies.put(location, copy));
      }
    }
    return new ExecutorFiles(configuration, copies, System.getProperty("user.dir"));
  }

  private Optional<Broadcast<byte[]>> copy(String location) {
    if (!sent.containsKey(location)) {
      try (InputStream in = storage.open(location)) {
        // One byte over the limit is enough for the reader to refuse the file.
        sent.put(location, context().broadcast(in.readNBytes(Text.MAX_BYTES + 1)));
      } catch (IOException e) {
        // The executor will try for itself, and report what it finds.
        return Optional.empty();
      }
    }
    return Optional.ofNullable(sent.get(location));
  }

  /** What executors need to read result files, and some input files. */
  public ExecutorFiles files(List<FileStatus> resultFiles, List<String> inputs) {
    boolean areSent =
        resultFiles.stream().mapToLong(FileStatus::getLen).sum() <= SENT_UNASKED_BYTES
            || !executorsSee(resultFiles.get(0));
    return files(
        Stream.concat(areSent ? locations(resultFiles).stream() : Stream.empty(), inputs.stream())
            .toList());
  }

  /** Whether executors find the same file at its path, as they do on a shared disk. */
  private boolean executorsSee(FileStatus file) {
    String location = file.getPath().toUri().toString();
    if (!isDriversOwn(location)) {
      return true;
    }
    long length = file.getLen();
    ExecutorFiles files = files(List.of());
    return context()
        .parallelize(Collections.nCopies(2 * cores(), location), 2 * cores())
        .map(
            same -> {
              try {
                return files.parquet(same).getLength() == length;
              } catch (IOException e) {
                return false;
              }
            })
        .reduce(Boolean::logicalAnd);
  }

  /**
   * Sends no more copies of the files below a folder, if executors see a file that the driver has
   * just made there.
   */
  public void shareIfSeen(String folder, FileStatus sign) {
    if (executorsSee(sign)) {
      shared.add(folder + "/");
    }
  }

  private boolean isDriversOwn(String location) {
    return location.startsWith("file:")
        && !context().isLocal()
        && shared.stream().noneMatch(location::startsWith);
  }

  /** The files' locations, as {@link ExecutorFiles} takes them. */
  public static List<String> locations(List<FileStatus> files) {
    return files.stream().map(file -> file.getPath().toUri().toString()).toList();
  }

  /** The light columns of result files, one partition for each file. */
  public JavaRDD<StoredRow> rows(List<FileStatus> resultFiles) {
    List<String> locations = locations(resultFiles);
    ExecutorFiles files = files(resultFiles, List.of());
    return context()
        .parallelize(locations, Math.max(1, locations.size()))
        .flatMap(
            location -> {
              List<StoredRow> rows = new ArrayList<>();
              RowReader.forEach(
                  files.parquet(location),
                  Column.LIGHT,
                  row -> rows.add(new StoredRow(row, location)));
              return rows.iterator();
            });
  }

  @Override
  public void close() {
    if (context != null && isOwn) {
      context.stop();
    }
    if (nodes != null) {
      nodes.close();
    }
  }
}
