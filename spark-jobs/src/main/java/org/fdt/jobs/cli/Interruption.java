package org.fdt.jobs.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Until it is closed, Ctrl-C or TERM only asks the command to end, so that it can first say what it
 * has proved. This needs no Hadoop, unlike a sweep's hook.
 */
final class Interruption implements AutoCloseable {
  private static final long GRACE_SECONDS = 25;

  private final CountDownLatch ended = new CountDownLatch(1);
  private final Thread hook = new Thread(this::awaitEnd, "fdt-interruption");
  private volatile boolean isAskedFor;

  Interruption() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  boolean isAskedFor() {
    return isAskedFor;
  }

  private void awaitEnd() {
    isAskedFor = true;
    try {
      if (!ended.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
        System.err.println("stopping without a result");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    ended.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The JVM is ending already, and the hook lets it go on now.
    }
  }
}
