package org.fdt.jobs.sweep;

import java.time.Duration;
import org.fdt.jobs.store.Batch;

/** How large tasks and jobs are, given the cluster's size and what its tasks have reported. */
final class SliceSizes {
  /** Short tasks keep the progress smooth, and Ctrl-C quick. */
  private static final double SHORTEST_SECONDS = 2;

  /** With the time to hand back, this keeps rows from waiting more than 15 s for their commit. */
  private static final double LONGEST_SECONDS = 8;

  private static final double HAND_BACK_FACTOR = 1.5;
  private static final double MOST_TASKS_A_SECOND = 100;
  private static final double MOST_STORING_SHARE = 0.04;

  private static final int TASKS_PER_CORE = 32;
  private static final int MOST_TASKS = 10_000;

  /** One task runs on a core while another waits for it. */
  private static final int BUSY_TASKS_PER_CORE = 2;

  private static final long TASK_BYTES = 16 << 20;

  /** About the most that is on its way to the driver, if executors cannot reach the study. */
  private static final long CARRIED_BYTES = 256 << 20;

  private double storingSeconds;
  private boolean isFirst = true;
  private boolean wasCarried;
  private boolean isCarried;

  /**
   * The size of one job.
   *
   * @param seconds how long each task should take
   * @param taskBytes when a task hands back the rest
   */
  record Sizes(int tasks, double seconds, long taskBytes) {
    Duration handBackAfter() {
      return Duration.ofMillis((long) (1000 * HAND_BACK_FACTOR * seconds));
    }
  }

  /** Whether the cores would soon run out of tasks. */
  static boolean needsJob(int outstanding, int cores) {
    return outstanding <= BUSY_TASKS_PER_CORE * cores;
  }

  void note(TaskResult.Solved solved) {
    if (!solved.batches().isEmpty()) {
      storingSeconds +=
          ((double) (solved.startingNanos() + solved.storingNanos()) / 1e9 - storingSeconds) / 16;
      isCarried = solved.batches().stream().anyMatch(one -> one.place() instanceof Batch.Carried);
      wasCarried |= isCarried;
    }
  }

  Sizes next(int cores) {
    double seconds = Math.max(cores / MOST_TASKS_A_SECOND, storingSeconds / MOST_STORING_SHARE);
    int few = BUSY_TASKS_PER_CORE * cores;
    int many = Math.max(few, Math.min(MOST_TASKS, TASKS_PER_CORE * cores));
    boolean isWary = isFirst || wasCarried;
    return new Sizes(
        isWary ? few : many,
        Math.max(SHORTEST_SECONDS, Math.min(LONGEST_SECONDS, seconds)),
        isWary ? Math.min(TASK_BYTES, CARRIED_BYTES / (2L * few)) : TASK_BYTES);
  }

  /** Notes that a job has been sent. */
  void sent() {
    isFirst = false;
    wasCarried = isCarried;
  }
}
