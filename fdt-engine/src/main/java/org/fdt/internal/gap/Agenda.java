package org.fdt.internal.gap;

import java.util.PriorityQueue;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Jobs that the threads of a pool take, the most urgent first. A job may add more. */
final class Agenda {
  private final Executor pool;
  private final int threads;
  private final Consumer<Runnable> guard;
  private final Runnable whenDone;
  private final PriorityQueue<Job> small = new PriorityQueue<>();
  private final PriorityQueue<Job> large = new PriorityQueue<>();
  private long added;
  private long unfinished;
  private int runningLarge;
  private boolean isClosed;

  /** Of equally urgent jobs the latest comes first, which keeps the agenda short. */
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
   * @param guard runs a job, and deals with its exceptions
   * @param whenDone is run once, when every job has ended without an exception
   */
  Agenda(Executor pool, int threads, Consumer<Runnable> guard, Runnable whenDone) {
    this.pool = pool;
    this.threads = threads;
    this.guard = guard;
    this.whenDone = whenDone;
  }

  /**
   * Adds a job, unless the agenda is closed. Large jobs get only half of the threads while there
   * are small ones, since a large one may never end.
   */
  synchronized void add(double urgency, boolean isLarge, Runnable work) {
    if (!isClosed) {
      (isLarge ? large : small).add(new Job(urgency, added++, isLarge, work));
      unfinished++;
      pool.execute(() -> guard.accept(this::runNext));
    }
  }

  /** Drops the jobs that have not started, and takes no more. */
  synchronized void close() {
    isClosed = true;
    small.clear();
    large.clear();
  }

  private void runNext() {
    Job job = take();
    if (job != null) {
      job.work.run();
      if (endsAll(job)) {
        whenDone.run();
      }
    }
  }

  private synchronized @Nullable Job take() {
    boolean isLarge = !large.isEmpty() && (small.isEmpty() || runningLarge < threads / 2);
    runningLarge += isLarge ? 1 : 0;
    return (isLarge ? large : small).poll();
  }

  private synchronized boolean endsAll(Job job) {
    runningLarge -= job.isLarge ? 1 : 0;
    boolean isLast = --unfinished == 0 && !isClosed;
    isClosed |= isLast;
    return isLast;
  }
}
