package org.fdt.jobs.store;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.exception.ExceptionUtils;

/**
 * Waits for many files at once, since one step on an object store takes a good part of a second.
 */
final class InParallel {
  private static final int THREADS = 48;
  private static final ThreadPoolExecutor POOL = pool();

  private InParallel() {}

  interface Step<T, R> {
    R apply(T item) throws IOException;
  }

  private static ThreadPoolExecutor pool() {
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(
            THREADS,
            THREADS,
            10,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            work -> {
              Thread thread = new Thread(work, "fdt-files");
              thread.setDaemon(true);
              return thread;
            });
    pool.allowCoreThreadTimeOut(true);
    return pool;
  }

  /** The results, in order. All steps have ended before the first failure is thrown. */
  static <T, R> List<R> map(List<T> items, Step<T, R> step) throws IOException {
    if (items.size() == 1) {
      return List.of(step.apply(items.get(0)));
    }
    List<Callable<R>> calls =
        items.stream().<Callable<R>>map(item -> () -> step.apply(item)).toList();
    List<R> results = new ArrayList<>();
    try {
      for (Future<R> ended : POOL.invokeAll(calls)) {
        results.add(ended.get());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for the file system");
    } catch (ExecutionException e) {
      throw ExceptionUtils.asRuntimeException(e.getCause());
    }
    return results;
  }
}
