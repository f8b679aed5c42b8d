package org.fdt.certificate;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * Stops a check whose time is up. One operation on long fractions can take seconds, so every loop
 * that does arithmetic ticks for each operation, and a tick costs next to nothing.
 */
final class Clock implements AutoCloseable {
  private static final int TICKS_BETWEEN_POLLS = 4096;

  private final Budget budget;
  private final CompletableFuture<Boolean> alarm = new CompletableFuture<>();
  private long ticks;

  private Clock(Budget budget) {
    this.budget = budget;
  }

  /** Looks at the budget now and then, which suits the numbers that our own methods make. */
  static Clock polling(Budget budget) {
    return new Clock(budget);
  }

  static Clock unlimited() {
    return new Clock(Budget.unlimited());
  }

  /** Stops at the first tick past the budget, whatever the numbers. It must be closed. */
  @SuppressWarnings("FutureReturnValueIgnored") // It returns the alarm itself.
  static Clock strict(Budget budget) {
    Clock clock = new Clock(budget);
    clock.alarm.completeOnTimeout(true, budget.remaining().toNanos(), TimeUnit.NANOSECONDS);
    return clock;
  }

  /** A measure of the work so far, which is the same on every machine. */
  long ticks() {
    return ticks;
  }

  /** Throws {@link Budget.Exhausted} if the time is up. */
  void tick() {
    // The alarm is early if the process has been suspended, so the budget has the last word.
    if (alarm.isDone() && budget.remaining().isZero()) {
      throw new Budget.Exhausted();
    }
    if (++ticks % TICKS_BETWEEN_POLLS == 0) {
      budget.check();
    }
  }

  /** The inner product of two vectors of one length. */
  Rational dot(List<Rational> a, List<Rational> b) {
    Rational.Sum sum = new Rational.Sum();
    for (int i = 0; i < a.size(); i++) {
      tick();
      sum.add(a.get(i), b.get(i));
    }
    return sum.value();
  }

  /** A row's left-hand side at a point. */
  Rational valueAt(Row row, List<Rational> point) {
    Rational.Sum sum = new Rational.Sum();
    tick();
    for (int k = 0; k < row.size(); k++) {
      Rational value = point.get(row.variable(k));
      if (value.signum() != 0) {
        tick();
        sum.add(row.coefficient(k), value);
      }
    }
    return sum.value();
  }

  @Override
  public void close() {
    alarm.complete(false);
  }
}
