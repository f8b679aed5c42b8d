package org.fdt.jobs.io;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * A shutdown hook that turns Ctrl-C or TERM into a request: it notes the signal, and keeps the JVM
 * alive for a while, so that a command can save what it has.
 */
public final class SignalHook implements Runnable {
  /** The longest that it waits. */
  public static final long GRACE_SECONDS = 25;

  private final String ifLate;
  private final CountDownLatch released = new CountDownLatch(1);
  private volatile boolean isSignalled;

  /**
   * Makes a hook, for the caller to register.
   *
   * @param ifLate what to print if the command has not ended in time
   */
  public SignalHook(String ifLate) {
    this.ifLate = ifLate;
  }

  public boolean isSignalled() {
    return isSignalled;
  }

  /** Lets the JVM end. */
  public void release() {
    released.countDown();
  }

  @Override
  public void run() {
    isSignalled = true;
    try {
      if (!released.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
        System.err.println(ifLate);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
