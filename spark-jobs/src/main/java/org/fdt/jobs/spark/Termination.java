package org.fdt.jobs.spark;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.SparkEnv;
import org.apache.spark.rpc.RpcEndpointRef;
import org.apache.spark.scheduler.ExecutorExited;
import org.apache.spark.scheduler.cluster.CoarseGrainedClusterMessages.IsExecutorAlive;
import org.apache.spark.scheduler.cluster.CoarseGrainedClusterMessages.RemoveExecutor;
import org.apache.spark.util.RpcUtils;
import scala.reflect.ClassTag;

/**
 * Has an executor that is told to end say so to the driver. Otherwise the driver sees only a closed
 * connection, as after a crash. YARN gives the reason itself, and also sends TERM to an executor
 * that has used too much memory, so there nothing is said.
 */
public final class Termination {
  private static final String REASON = "it was stopped by a signal";
  private static final int CODE_AFTER_TERM = 128 + 15;

  /** Above Spark's own hook, which closes the connection. */
  private static final int HOOK_PRIORITY = 100;

  private static final long MOST_SECONDS = 3;
  private static final AtomicBoolean IS_WATCHING = new AtomicBoolean();

  private Termination() {}

  /** Tasks call this. */
  public static void reportFromNowOn() {
    SparkEnv spark = SparkEnv.get();
    if (spark.conf().get(SparkSettings.MASTER, "").matches("(spark|k8s)://.*")
        && !IS_WATCHING.getAndSet(true)) {
      ShutdownHookManager.get()
          .addShutdownHook(() -> report(spark), HOOK_PRIORITY, MOST_SECONDS, TimeUnit.SECONDS);
    }
  }

  /** Whether a task was lost with an executor that has said so. */
  public static boolean explains(ExecutorLostFailure loss) {
    return loss.reason().isDefined() && loss.reason().get().contains(REASON);
  }

  private static void report(SparkEnv spark) {
    // Hooks also run after System.exit, which is a crash. Java handles a signal on such a thread.
    if (Thread.getAllStackTraces().keySet().stream()
        .noneMatch(thread -> thread.getName().matches("SIG[A-Z]+ handler"))) {
      return;
    }
    RpcEndpointRef driver =
        RpcUtils.makeDriverRef("CoarseGrainedScheduler", spark.conf(), spark.rpcEnv());
    driver.send(
        new RemoveExecutor(spark.executorId(), new ExecutorExited(CODE_AFTER_TERM, false, REASON)));
    // The answer shows that the first message has arrived.
    driver.askSync(new IsExecutorAlive(spark.executorId()), ClassTag.Any());
  }
}
