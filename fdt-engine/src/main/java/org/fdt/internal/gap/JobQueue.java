package org.fdt.internal.gap;

import java.util.PriorityQueue;
import java.util.concurrent.Executor;

/** Jobs that the threads of a pool take, the most urgent first. A job may add more. */
final class JobQueue {
  private final Executor pool;
  private final int threads;
  private final Runnable whenDone;
  private final PriorityQueue<Job> small = new PriorityQueue<>();
  private final PriorityQueue<Job> large = new PriorityQueue<>();
  private long added;
  private long unfinished;
  private int runningLarge;

  /** Of equally urgent jobs the latest comes first, which keeps the queue short. */
  private record Job(double urgency, long number, boolean isLarge, Runnable work)
      implements Comparable<Job> {
    @Override
    public int compareTo(Job other) {
      return urgency != other.urgency
          ? Double.compare(other.urgency, urgency)
          : Long.compare(other.number, number);
    }
  }

  /**
   * Starts with no job.
   *
   * @param whenDone is run when every job has ended without an exception
   */
  JobQueue(Executor pool, int threads, Runnable whenDone) {
    this.pool = pool;
    this.threads = threads;
    this.whenDone = whenDone;
  }

  /**
   * Large jobs get only half of the threads while there are small ones, since a large one may never
   * end.
   */
  synchronized void add(double urgency, boolean isLarge, Runnable work) {
    // Once all is done, a late suggestion must not start the work again.
    if (added == 0 || unfinished > 0) {
      (isLarge ? large : small).add(new Job(urgency, added++, isLarge, work));
      unfinished++;
      pool.execute(this::runNext);
    }
  }

  private void runNext() {
    Job job = take();
    job.work.run();
    if (endsAll(job)) {
      whenDone.run();
    }
  }

  private synchronized Job take() {
    boolean isLarge = !large.isEmpty() && (small.isEmpty() || runningLarge < threads / 2);
    runningLarge += isLarge ? 1 : 0;
    return (isLarge ? large : small).remove();
  }

  private synchronized boolean endsAll(Job job) {
    runningLarge -= job.isLarge ? 1 : 0;
    return --unfinished == 0;
  }
}
