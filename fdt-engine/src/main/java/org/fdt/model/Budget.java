package org.fdt.model;

import java.time.Duration;

/** The time that one computation has left, and a count of the LPs that it has solved. */
public final class Budget {
  private static final Duration FOREVER = Duration.ofDays(36_500);

  private final long deadline;
  private long lpSolves;

  private Budget(Duration limit) {
    deadline = System.nanoTime() + (limit.compareTo(FOREVER) < 0 ? limit : FOREVER).toNanos();
  }

  /** A budget whose clock starts now. */
  public static Budget of(Duration limit) {
    return new Budget(limit);
  }

  public static Budget unlimited() {
    return new Budget(FOREVER);
  }

  public Duration remaining() {
    return Duration.ofNanos(Math.max(0, deadline - System.nanoTime()));
  }

  /**
   * Long loops call this.
   *
   * @throws Exhausted once the time is up, or the thread is interrupted
   */
  public void check() {
    if (System.nanoTime() - deadline >= 0 || Thread.currentThread().isInterrupted()) {
      throw new Exhausted();
    }
  }

  /** Counts one LP solve, and checks the time. */
  public void countLp() {
    check();
    lpSolves++;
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
