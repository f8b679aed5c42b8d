package org.fdt.jobs.sweep;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.spark.FutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.spark.Jobs;
import org.fdt.model.Budget;

/**
 * Runs tasks in Spark jobs. The jobs overlap, so there is no barrier for a slow task to hold up,
 * and no thread waits for any. Each task comes back exactly once.
 */
final class OverlappingJobs implements AutoCloseable {
  /** Spark drops events when its listeners fall behind, so they are not waited for any longer. */
  private static final Duration HEARING = Duration.ofSeconds(2);

  /** How long every task may throw before the sweep ends. A cluster has more that can recover. */
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private static final Duration LOCAL_PATIENCE = Duration.ofSeconds(3);
  private static final int MOST_UNEXPLAINED = 3;

  private final Cluster cluster;
  private final JavaSparkContext context;
  private final TaskBody body;
  private final String group = "fdt-" + UUID.randomUUID();
  private final TaskFailures failures = new TaskFailures();
  private final Map<String, Job> jobs = new HashMap<>();
  private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
  private final List<Unfinished> unfinished = new ArrayList<>();
  private int submitted;
  private int outstanding;

  /** The jobs in a row that Spark has ended through no task's fault. */
  private int unexplained;

  /**
   * A task that has come back.
   *
   * @param crashes for one that is declined, how many of its attempts crashed
   */
  record Returned(Task task, TaskResult result, int crashes) {}

  private record Job(String name, FutureAction<?> action, Map<Integer, Task> running) {}

  private record Arrival(String job, int index, TaskResult result) {}

  /** A task that has done nothing, and waits until it is known why. */
  private record Unfinished(Job job, int index, Task task, Budget hearing) {}

  OverlappingJobs(Cluster cluster, TaskBody body) {
    this.cluster = cluster;
    this.body = body;
    context = cluster.context();
    context.sc().addSparkListener(failures);
  }

  void submit(List<Task> tasks, String description) {
    String name = group + "-" + submitted++;
    failures.watch(name);
    // A host may have put this thread's jobs into a group of its own.
    Properties before = (Properties) context.sc().getLocalProperties().clone();
    context.setJobGroup(group, description, true);
    context.setLocalProperty(TaskFailures.JOB, name);
    FutureAction<?> action =
        Jobs.submit(
            context,
            tasks,
            body,
            (index, result) -> arrivals.add(new Arrival(name, index, result)));
    context.sc().setLocalProperties(before);
    Map<Integer, Task> running = new HashMap<>();
    tasks.forEach(task -> running.put(running.size(), task));
    jobs.put(name, new Job(name, action, running));
    outstanding += tasks.size();
  }

  /** How many tasks have not come back. */
  int outstanding() {
    return outstanding;
  }

  Stream<Task> running() {
    return jobs.values().stream().flatMap(job -> job.running.values().stream());
  }

  /** The tasks that have come back, after a short wait if there are none. */
  List<Returned> poll(Duration wait) throws InterruptedException {
    // A job's results have all arrived by the time that it has ended.
    List<Job> ended = jobs.values().stream().filter(job -> job.action.isCompleted()).toList();
    List<Returned> returned = new ArrayList<>();
    for (Arrival next = arrivals.poll(wait.toMillis(), TimeUnit.MILLISECONDS);
        next != null;
        next = arrivals.poll()) {
      Job job = jobs.get(next.job);
      Task task = job == null ? null : job.running.remove(next.index);
      if (job != null && task != null && next.result instanceof TaskResult.Declined) {
        unfinished.add(new Unfinished(job, next.index, task, Budget.of(HEARING)));
      } else if (task != null) {
        returned.add(new Returned(task, next.result, 0));
        unexplained = 0;
      }
    }
    for (Job job : ended) {
      job.running.forEach(
          (index, task) -> unfinished.add(new Unfinished(job, index, task, Budget.of(HEARING))));
      job.running.clear();
    }
    unfinished.removeIf(one -> isExplained(one) && returned.add(declined(one)));
    outstanding -= returned.size();
    return returned;
  }

  private boolean isExplained(Unfinished one) {
    return failures.hasHeardAll(one.job.name, one.index) || one.hearing.remaining().isZero();
  }

  private Returned declined(Unfinished one) {
    return new Returned(
        one.task, new TaskResult.Declined(), failures.crashes(one.job.name, one.index));
  }

  /** Forgets the jobs that are over, and fails if there is no point in another. */
  void requireHope() throws IOException {
    for (Job job : List.copyOf(jobs.values())) {
      if (job.action.isCompleted()
          && job.running.isEmpty()
          && unfinished.stream().noneMatch(one -> one.job.name.equals(job.name))) {
        retire(job);
      }
    }
    Throwable lasting =
        failures
            .lasting(
                context.isLocal() ? LOCAL_PATIENCE : PATIENCE, Math.max(1, cluster.executors()))
            .orElse(null);
    if (lasting instanceof Error error) {
      throw error;
    }
    if (lasting != null) {
      // The command line looks among the causes for one that it can explain.
      throw new IllegalStateException("every executor fails with " + lasting, lasting);
    }
  }

  private void retire(Job job) throws IOException {
    if (job.action.value().get().isFailure()) {
      unexplained += failures.hasFailure(job.name) ? 0 : 1;
      if (unexplained == MOST_UNEXPLAINED || context.sc().isStopped()) {
        String reason = String.valueOf(job.action.value().get().failed().get().getMessage());
        throw new IOException(
            "Spark cannot run the sweep's tasks: " + reason.lines().findFirst().orElse(""));
      }
    }
    jobs.remove(job.name);
    failures.forget(job.name);
  }

  @Override
  public void close() {
    context.sc().removeSparkListener(failures);
    if (outstanding > 0 && !context.sc().isStopped()) {
      context.cancelJobGroup(group);
    }
  }
}
