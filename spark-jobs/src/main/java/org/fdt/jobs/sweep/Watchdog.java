package org.fdt.jobs.sweep;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.fdt.model.Budget;

/**
 * Runs one job on a thread of its own, and abandons it if a step far outlasts its time limit. A
 * user's method need not look at its budget, and SCIP at times does not.
 */
public final class Watchdog {
  private static final Duration LEAST_GRACE = Duration.ofSeconds(5);
  private static final long POLL_MILLIS = 200;

  private Budget step = Budget.unlimited();
  private boolean isAbandoned;

  /** How long a step may take. Work that keeps its limit still has an answer to check after it. */
  public static Duration allowance(Duration limit) {
    return limit.plus(limit.dividedBy(2)).plus(LEAST_GRACE);
  }

  /** The message for a step that was abandoned. */
  public static String message(Duration limit) {
    return "it ignored the time limit of %s s, and was abandoned"
        .formatted(BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString());
  }

  /** The job calls this before a step that should end within the limit. */
  public void begin(Duration limit) {
    beginWithoutGrace(allowance(limit));
  }

  /** The same for a step that does not look at the time. */
  public synchronized void beginWithoutGrace(Duration limit) {
    end();
    step = Budget.of(limit);
  }

  /**
   * The job calls this after a step, and before it changes anything that its caller will read. From
   * then until the next step it is not abandoned.
   *
   * @throws Abandoned if it has been
   */
  public synchronized void end() {
    if (isAbandoned) {
      throw new Abandoned();
    }
    step = Budget.unlimited();
  }

  /** Unwinds a job that nobody waits for any more. */
  public static final class Abandoned extends RuntimeException {}

  /**
   * Runs the job, and throws what it throws.
   *
   * @return its result, or nothing if it was abandoned
   * @throws InterruptedException if this thread is interrupted, which abandons the job too
   */
  public <T> Optional<T> run(Callable<T> job) throws IOException, InterruptedException {
    FutureTask<T> result = new FutureTask<>(job);
    Thread worker = new Thread(result, "fdt-solve");
    worker.setDaemon(true);
    worker.start();
    try {
      while (!abandonIfOverdue()) {
        try {
          return Optional.of(result.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
          // It is still at work.
        }
      }
      halt(worker);
      return Optional.empty();
    } catch (InterruptedException e) {
      abandon();
      worker.interrupt();
      throw e;
    } catch (ExecutionException e) {
      throw ExceptionUtils.asRuntimeException(e.getCause());
    }
  }

  private synchronized boolean abandonIfOverdue() {
    isAbandoned = step.remaining().isZero();
    return isAbandoned;
  }

  private synchronized void abandon() {
    isAbandoned = true;
  }

  /**
   * Gets the processor back where that can be done: from the solvers and other code that heeds an
   * interrupt, and up to Java 19 from any Java code. Nothing that the thread has touched is used
   * again.
   */
  @SuppressWarnings({"deprecation", "removal"})
  private static void halt(Thread worker) throws InterruptedException {
    worker.interrupt();
    worker.join(POLL_MILLIS);
    try {
      worker.stop();
    } catch (UnsupportedOperationException | NoSuchMethodError e) {
      // It is a daemon, so it keeps no program from ending.
    }
  }
}
