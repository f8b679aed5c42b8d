package org.fdt.jobs.sweep;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.util.ShutdownHookManager;

/** The two reasons for a sweep to end early: its budget, and a signal such as Ctrl-C. */
final class Stop implements AutoCloseable {
  /**
   * Above Spark's and Hadoop's own hooks, so that the file system is still open for the last
   * commit.
   */
  private static final int HOOK_PRIORITY = 100;

  private static final long HOOK_SECONDS = 25;

  private final long startBy;
  private final long abandonAt;
  private final CountDownLatch ended = new CountDownLatch(1);
  private final Runnable hook = this::awaitLastCommit;
  private volatile boolean signalled;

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
        .addShutdownHook(hook, HOOK_PRIORITY, 2 * HOOK_SECONDS, TimeUnit.SECONDS);
  }

  long startBy() {
    return startBy;
  }

  boolean isSignalled() {
    return signalled;
  }

  /** Whether the budget and the grace after it are both spent. */
  boolean isOverdue() {
    return System.currentTimeMillis() > abandonAt;
  }

  private void awaitLastCommit() {
    signalled = true;
    try {
      if (!ended.await(HOOK_SECONDS, TimeUnit.SECONDS)) {
        System.err.println("stopping without a last commit");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    ended.countDown();
    if (!ShutdownHookManager.get().isShutdownInProgress()) {
      ShutdownHookManager.get().removeShutdownHook(hook);
    }
  }
}
