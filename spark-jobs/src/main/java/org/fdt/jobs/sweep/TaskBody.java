package org.fdt.jobs.sweep;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.apache.spark.TaskContext;
import org.fdt.jobs.spark.TaskReport;
import org.fdt.jobs.spark.Termination;
import org.fdt.model.SolverUnavailableException;

/** What an executor is asked to do with each task of a job. */
class TaskBody implements Function<Task, TaskResult>, Serializable {
  /**
   * Spark retries a task once. At the next attempt the task declines, and the driver looks at why
   * the others ended. Left to itself, Spark would in the end abort the job, and its other tasks.
   */
  static final int DECLINE_AT_ATTEMPT = 2;

  private static final long FIRST_PAUSE_MILLIS = 250;
  private static final int MOST_DOUBLINGS = 5;

  /** How many of this executor's latest tasks have failed. */
  private static final AtomicInteger FAILURES = new AtomicInteger();

  private final TaskReport report;

  TaskBody(TaskReport report) {
    this.report = report;
  }

  @Override
  public final TaskResult apply(Task task) {
    Termination.reportFromNowOn();
    if (TaskContext.get().attemptNumber() >= DECLINE_AT_ATTEMPT) {
      return new TaskResult.Declined();
    }
    try {
      return runOrPause(task);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the task was cancelled", e);
    }
  }

  /** An executor that failed at once would take task after task from those that can do them. */
  private TaskResult runOrPause(Task task) throws IOException, InterruptedException {
    try {
      TaskResult result = run(task);
      FAILURES.set(0);
      return result;
    } catch (IOException | UncheckedIOException | SolverUnavailableException | LinkageError e) {
      Thread.sleep(FIRST_PAUSE_MILLIS << Math.min(MOST_DOUBLINGS, FAILURES.getAndIncrement()));
      throw e;
    }
  }

  /** The benchmark of the driver puts a simulation here. */
  TaskResult run(Task task) throws IOException, InterruptedException {
    return task.run(report);
  }
}
