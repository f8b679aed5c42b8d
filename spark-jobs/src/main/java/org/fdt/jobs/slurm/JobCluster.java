package org.fdt.jobs.slurm;

import java.io.IOException;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.master.Master;
import org.fdt.jobs.text.Phrases;
import org.fdt.model.Budget;

/**
 * A standalone cluster on a job's nodes. The master runs in the driver, and srun runs a worker on
 * each node. The secret is on no command line and in no file.
 */
public final class JobCluster implements AutoCloseable {
  private static final String WORKER_SCRIPT = "fdt.slurm.worker";
  private static final String OPTIONS = "spark.executor.extraJavaOptions";

  /** The file that the worker script writes, as seen from the folder of an executor. */
  private static final String NODES_OPTIONS = "@../../executor.options";

  private static final int SECRET_BYTES = 32;

  /** After this long the sweep starts with the workers that it has. Others may still join. */
  private static final Duration TO_GATHER = Duration.ofMinutes(2);

  private static final Duration TO_END = Duration.ofSeconds(20);
  private static final long POLL_MILLIS = 100;

  /** The shape of the job's tasks, which srun would take for that of the workers. */
  private static final Pattern TASK_SHAPE =
      Pattern.compile(
          "(SLURM|SRUN)_(NTASKS.*|NPROCS|(CPUS|TRES)_PER_TASK|DISTRIBUTION|CPU_BIND.*|HINT|EXACT)");

  private final String secret;
  private final Master master;
  private final Process srun;

  private JobCluster(String secret, Master master, Process srun) {
    this.secret = secret;
    this.master = master;
    this.srun = srun;
  }

  /** Whether {@code scripts/slurm-sweep} has asked for a cluster. */
  public static boolean isWanted() {
    return System.getProperty(WORKER_SCRIPT) != null;
  }

  /** Starts it, and waits for the workers. */
  public static JobCluster start() throws IOException {
    byte[] random = new byte[SECRET_BYTES];
    new SecureRandom().nextBytes(random);
    String secret = HexFormat.of().formatHex(random);
    List<String> nodes = SlurmJob.nodes();
    Master master = Daemons.master(SlurmJob.ownAddress(nodes), 0, secret);
    JobCluster cluster = new JobCluster(secret, master, srun(nodes.size(), url(master), secret));
    Budget patience = Budget.of(TO_GATHER);
    while (cluster.workers() < nodes.size()
        && cluster.srun.isAlive()
        && !patience.remaining().isZero()) {
      LockSupport.parkNanos(POLL_MILLIS * 1_000_000);
    }
    if (cluster.workers() == 0) {
      cluster.close();
      throw new IOException(
          "no worker has reached the master at " + url(master) + "; the lines above may say why");
    }
    System.err.println(
        "Spark runs on "
            + (cluster.workers() < nodes.size() ? "only " + cluster.workers() + " of " : "")
            + Phrases.count(nodes.size(), "node")
            + ".");
    return cluster;
  }

  private static String url(Master master) {
    return master.rpcEnv().address().toSparkURL();
  }

  private int workers() {
    return master.idToWorker().size();
  }

  private static Process srun(int nodes, String url, String secret) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
                "srun",
                "--job-name=fdt-worker",
                "--nodes=" + nodes,
                "--ntasks=" + nodes,
                "--ntasks-per-node=1",
                "--whole",
                "--overlap",
                "--cpu-bind=none",
                "--mpi=none",
                "--export=ALL",
                "--input=all",
                "--kill-on-bad-exit=0",
                "--wait=0",
                "--no-kill",
                System.getProperty(WORKER_SCRIPT),
                url,
                Long.toString(Runtime.getRuntime().maxMemory() >> 20))
            .redirectOutput(ProcessBuilder.Redirect.INHERIT)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    Map<String, String> variables = builder.environment();
    variables.keySet().removeIf(TASK_SHAPE.asMatchPredicate());
    variables.put("JAVA_HOME", System.getProperty("java.home"));
    variables.put(Daemons.SECRET_VARIABLE, secret);
    return builder.start();
  }

  /** Points a driver's settings at this cluster. */
  public void configure(SparkConf settings) {
    String host = master.rpcEnv().address().host();
    Daemons.withSecret(settings, secret)
        .setMaster(url(master))
        .set("spark.ui.enabled", "false")
        .set("spark.driver.host", host)
        .set("spark.driver.bindAddress", host)
        .set(
            "spark.storage.blockManagerHeartbeatTimeoutMs",
            Daemons.LONGEST_SILENCE.toMillis() + "ms")
        // Each node has one executor, whose real size is in a file of its worker's.
        .remove("spark.executor.cores")
        .set("spark.executor.memory", Daemons.NOMINAL_MIB + "m")
        .set(OPTIONS, NODES_OPTIONS + " " + settings.get(OPTIONS, ""))
        // Every node sees the jar, so it need not be sent.
        .set("spark.executor.extraClassPath", System.getenv("FDT_JAR"));
  }

  /** Whether these are the settings of such a cluster, whose executors have the jar. */
  public static boolean hasConfigured(SparkConf settings) {
    return settings.get(OPTIONS, "").startsWith(NODES_OPTIONS);
  }

  /** Runs something when the last worker has gone. */
  @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for it.
  public void whenGone(Runnable action) {
    srun.onExit().thenRun(action);
  }

  @Override
  public void close() {
    try {
      srun.getOutputStream().close();
      srun.waitFor(TO_END.toSeconds(), TimeUnit.SECONDS);
    } catch (IOException e) {
      // It has ended already.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    srun.destroy();
    master.rpcEnv().shutdown();
  }
}
