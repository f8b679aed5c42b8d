package org.fdt.jobs.sweep;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.util.ShutdownHookManager;
import org.fdt.jobs.io.SignalHook;

/** The two reasons for a sweep to end early: its budget, and a signal such as Ctrl-C. */
final class Stop implements AutoCloseable {
  /**
   * Above Spark's and Hadoop's own hooks, so that the file system is still open for the last
   * commit.
   */
  private static final int HOOK_PRIORITY = 100;

  private final long startBy;
  private final long abandonAt;
  private final SignalHook hook = new SignalHook("stopping without a last commit");

  /**
   * Watches for a signal until it is closed.
   *
   * @param startBy the end of the budget, in milliseconds of the epoch
   * @param grace how long after that to wait for the instances that are running
   */
  Stop(long startBy, Duration grace) {
    this.startBy = startBy;
    abandonAt =
        startBy == Long.MAX_VALUE
            ? startBy
            : Math.max(startBy, System.currentTimeMillis()) + grace.toMillis();
    ShutdownHookManager.get()
        .addShutdownHook(hook, HOOK_PRIORITY, 2 * SignalHook.GRACE_SECONDS, TimeUnit.SECONDS);
  }

  long startBy() {
    return startBy;
  }

  boolean isSignalled() {
    return hook.isSignalled();
  }

  /** Whether the budget and the grace after it are both spent. */
  boolean isOverdue() {
    return System.currentTimeMillis() > abandonAt;
  }

  @Override
  public void close() {
    hook.release();
    if (!ShutdownHookManager.get().isShutdownInProgress()) {
      ShutdownHookManager.get().removeShutdownHook(hook);
    }
  }
}
