package org.fdt.model;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The time and the work that one computation has left, and a count of the LPs that it has solved.
 * Work is counted in steps, one for each {@link #check}, so it runs out at the same place on every
 * machine. Time does not pass while the process is suspended.
 */
public final class Budget {
  private static final Duration FOREVER = Duration.ofDays(36_500);

  private final long nanos;
  private final long deadline;
  private final long mostSteps;
  private final @Nullable Budget whole;
  private long steps;
  private long lpSolves;

  private Budget(Duration limit, long mostSteps, @Nullable Budget whole) {
    this.whole = whole;
    nanos = (limit.compareTo(FOREVER) < 0 ? limit : FOREVER).toNanos();
    deadline = RunningTime.nanos() + nanos;
    this.mostSteps = mostSteps;
  }

  /** A budget whose clock starts now. */
  public static Budget of(Duration limit) {
    return new Budget(limit, Long.MAX_VALUE, null);
  }

  /** A budget that also ends after so many steps of work. */
  public static Budget of(Duration limit, long steps) {
    return new Budget(limit, steps, null);
  }

  public static Budget unlimited() {
    return of(FOREVER);
  }

  /**
   * One part in so many of the time and the work that are left, but no more than some steps.
   * Whatever it counts is counted here too.
   */
  public Budget share(int parts, long mostWork) {
    return new Budget(
        remaining().dividedBy(parts),
        Math.min(mostWork, Math.max(0, mostSteps - steps) / parts),
        this);
  }

  /** What is left of the time or of the work, whichever is less, from 0 to 1. */
  public double shareLeft() {
    double ofWork = (double) Math.max(0, mostSteps - steps) / (double) Math.max(1, mostSteps);
    return Math.min(ofWork, (double) remaining().toNanos() / (double) Math.max(1, nanos));
  }

  public Duration remaining() {
    return Duration.ofNanos(Math.max(0, deadline - RunningTime.nanos()));
  }

  /** The time that has passed since the budget was made. */
  public Duration spent() {
    return Duration.ofNanos(RunningTime.nanos() - deadline + nanos);
  }

  /**
   * Long loops call this.
   *
   * @throws Exhausted once the time or the work is used up, or the thread is interrupted
   */
  public void check() {
    if (whole != null) {
      whole.steps++;
    }
    if (++steps > mostSteps
        || RunningTime.nanos() >= deadline
        || Thread.currentThread().isInterrupted()) {
      throw new Exhausted();
    }
  }

  /** Counts one LP solve, and checks the time. */
  public void countLp() {
    check();
    lpSolves++;
    if (whole != null) {
      whole.lpSolves++;
    }
  }

  public long lpSolves() {
    return lpSolves;
  }

  /** Unwinds a computation whose time is up. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Exhausted() {
      super("the time limit was reached", null, false, false);
    }
  }
}
