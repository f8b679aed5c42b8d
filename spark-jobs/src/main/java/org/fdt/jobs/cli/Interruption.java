package org.fdt.jobs.cli;

import java.util.Optional;
import java.util.function.Supplier;
import org.fdt.jobs.io.SignalHook;
import org.jspecify.annotations.Nullable;

/**
 * Until it is closed, Ctrl-C or TERM only asks the command to end, so that it can first say what it
 * has proved. This needs no Hadoop, unlike a sweep's hook.
 */
final class Interruption implements AutoCloseable {
  private final SignalHook hook = new SignalHook("stopping without a result");
  private final Thread thread = new Thread(this::onSignal, "fdt-interruption");
  private @Nullable Thread worker;
  private boolean isAskedFor;

  Interruption() {
    Runtime.getRuntime().addShutdownHook(thread);
  }

  private void onSignal() {
    synchronized (this) {
      isAskedFor = true;
      Optional.ofNullable(worker).ifPresent(Thread::interrupt);
    }
    hook.run();
  }

  synchronized boolean isAskedFor() {
    return isAskedFor;
  }

  /**
   * Does some work that a signal interrupts. The interrupt ends with it, or it would close files.
   */
  <T> T during(Supplier<T> work) {
    synchronized (this) {
      worker = Thread.currentThread();
      if (isAskedFor) {
        worker.interrupt();
      }
    }
    try {
      return work.get();
    } finally {
      synchronized (this) {
        worker = null;
        if (isAskedFor) {
          Thread.interrupted();
        }
      }
    }
  }

  @Override
  public void close() {
    hook.release();
    try {
      Runtime.getRuntime().removeShutdownHook(thread);
    } catch (IllegalStateException e) {
      // The JVM is ending already, and the hook lets it go on now.
    }
  }
}
