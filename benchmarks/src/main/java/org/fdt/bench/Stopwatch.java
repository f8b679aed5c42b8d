package org.fdt.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times jobs side by side. */
final class Stopwatch {
  private static final double WARM_UP_SECONDS = 8;
  private static final double ROUND_SECONDS = 1;
  private static final int ROUNDS = 3;
  private static final int CLOSE_ROUNDS = 11;
  private static final Duration CLOSE_TIME = Duration.ofSeconds(30);

  private Stopwatch() {}

  /**
   * Each job's seconds for one run: the median of rounds that take the jobs in turn, after a
   * warm-up.
   */
  static double[] medians(Runnable... jobs) {
    warmUp(jobs);
    return medians(jobs, job -> repeat(job, ROUND_SECONDS), ROUNDS, Duration.ZERO);
  }

  /**
   * The same for a small difference. The machine's speed drifts within a second, so each round is
   * one run, and there are many.
   */
  static double[] closeMedians(Runnable... jobs) {
    warmUp(jobs);
    return coldMedians(jobs);
  }

  /** The same with no warm-up, for jobs that start a JVM of their own. */
  static double[] coldMedians(Runnable... jobs) {
    return medians(jobs, job -> time(job, 0), CLOSE_ROUNDS, CLOSE_TIME);
  }

  /** The same in fewer rounds, for a large difference between long jobs. */
  static double[] longMedians(Runnable... jobs) {
    return medians(jobs, job -> time(job, 0), ROUNDS, CLOSE_TIME);
  }

  private static void warmUp(Runnable... jobs) {
    Stream.of(jobs).forEach(job -> repeat(job, WARM_UP_SECONDS));
  }

  private static double[] medians(
      Runnable[] jobs, ToDoubleFunction<Runnable> timer, int leastRounds, Duration leastTime) {
    List<double[]> rounds = new ArrayList<>();
    long end = System.nanoTime() + leastTime.toNanos();
    while (rounds.size() < leastRounds || System.nanoTime() - end < 0) {
      rounds.add(Stream.of(jobs).mapToDouble(timer).toArray());
    }
    return IntStream.range(0, jobs.length)
        .mapToDouble(
            j -> rounds.stream().mapToDouble(one -> one[j]).sorted().toArray()[rounds.size() / 2])
        .toArray();
  }

  static double seconds(Runnable job) {
    return repeat(job, 0);
  }

  private static double repeat(Runnable job, double atLeast) {
    // The baseline leaves millions of solver objects to finalise, which the next job must not pay
    // for.
    System.gc();
    System.runFinalization();
    System.gc();
    return time(job, atLeast);
  }

  private static double time(Runnable job, double atLeast) {
    long start = System.nanoTime();
    for (int runs = 1; ; runs++) {
      job.run();
      double elapsed = (double) (System.nanoTime() - start) / 1e9;
      if (elapsed >= atLeast) {
        return elapsed / runs;
      }
    }
  }
}
