package org.fdt.jobs.audit;

import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.fdt.jobs.io.ProgressLine;
import org.fdt.jobs.text.Durations;

/** Shows how far a verification is, from a thread of its own, while the caller waits for Spark. */
public final class VerificationProgress implements AutoCloseable {
  private static final long TICK_MILLIS = 250;

  private final ProgressLine line;
  private final String purpose;
  private final ScheduledExecutorService ticker = Executors.newSingleThreadScheduledExecutor();
  private volatile Supplier<String> stage = () -> "starting";

  /** Starts to show it. The purpose, which may be empty, goes before each stage. */
  @SuppressWarnings("FutureReturnValueIgnored") // It runs until it is closed.
  public VerificationProgress(ProgressLine line, String purpose) {
    this.purpose = purpose;
    this.line = line;
    ticker.scheduleWithFixedDelay(this::tick, TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
  }

  void stage(String what) {
    stage = () -> what;
  }

  /** The stage that takes longest is always shown, at its start. */
  synchronized void checking(long total, LongSupplier checked) {
    double start = line.seconds();
    stage =
        () -> {
          long done = Math.min(total, checked.getAsLong());
          double left = (line.seconds() - start) * (double) (total - done) / (double) done;
          return String.format(Locale.ROOT, "checked %,d of %,d rows", done, total)
              + (done == 0 ? "" : ", " + Durations.format(left) + " left");
        };
    show();
  }

  private synchronized void tick() {
    if (!ticker.isShutdown() && line.isDue()) {
      show();
    }
  }

  private void show() {
    line.show(Durations.format(line.seconds()) + ": " + purpose + stage.get());
  }

  @Override
  public synchronized void close() {
    ticker.shutdown();
    line.finish();
  }
}
