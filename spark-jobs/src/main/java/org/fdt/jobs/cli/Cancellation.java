package org.fdt.jobs.cli;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A request, from any thread, that some work end with what it has proved so far. */
class Cancellation {
  private @Nullable Thread worker;
  private boolean isAskedFor;

  final synchronized void ask() {
    isAskedFor = true;
    if (worker != null) {
      worker.interrupt();
    }
  }

  final synchronized boolean isAskedFor() {
    return isAskedFor;
  }

  /** Does work that the request interrupts. The interrupt ends with it, or it would close files. */
  final <T> T during(Supplier<T> work) {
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
}
