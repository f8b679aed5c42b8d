package org.fdt.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A clock that stands still while the process is suspended, as by Ctrl-Z or by a scheduler. A
 * thread ticks, and the clock never gets far ahead of the latest tick. So a thread that wakes up
 * before the ticking one does not see the lost time either.
 */
final class RunningTime {
  private static final long TICK_MILLIS = 50;

  /** The most that the clock advances between two ticks, and so what one suspension costs. */
  private static final long LEAD_NANOS = 2 * TICK_MILLIS * 1_000_000;

  private static final Path STATISTICS = Path.of("/proc/self/stat");

  /** Linux counts processor time in hundredths of a second. */
  private static final long NANOS_PER_UNIT = 10_000_000;

  private static volatile Tick latest = new Tick(System.nanoTime(), 0, LEAD_NANOS);

  /** One moment on the system's clock and on this one, and how far this one may run on from it. */
  private record Tick(long system, long own, long lead) {}

  static {
    Thread ticker = new Thread(null, RunningTime::keepTicking, "fdt-clock", 0, false);
    ticker.setDaemon(true);
    ticker.start();
  }

  private RunningTime() {}

  /** The nanoseconds that the process has run since the clock was first read. */
  static long nanos() {
    Tick tick = latest;
    return tick.own + Math.min(System.nanoTime() - tick.system, tick.lead);
  }

  private static void keepTicking() {
    long busy = processorNanos();
    while (true) {
      try {
        Thread.sleep(TICK_MILLIS);
        long busyNow = processorNanos();
        tick(busyNow - busy);
        busy = busyNow;
      } catch (OutOfMemoryError e) {
        // Without ticks no time limit would ever be reached, so it tries again.
      } catch (InterruptedException e) {
        // A host that ends its guests' threads leaves us the system's clock.
        latest = new Tick(latest.system, latest.own, Long.MAX_VALUE);
        return;
      }
    }
  }

  /** A long garbage collection also holds up a tick, but unlike a suspension it is busy. */
  private static void tick(long busyNanos) {
    Tick last = latest;
    long now = System.nanoTime();
    long passed = now - last.system;
    long counted =
        passed <= LEAD_NANOS
            ? passed
            : Math.max(
                LEAD_NANOS, busyNanos - LEAD_NANOS * Runtime.getRuntime().availableProcessors());
    latest = new Tick(now, last.own + Math.min(passed, counted), LEAD_NANOS);
  }

  /** The processor time of all threads, or 0 where the system does not tell. */
  private static long processorNanos() {
    try {
      String line = Files.readString(STATISTICS, ISO_8859_1);
      String[] fields = line.substring(line.lastIndexOf(')') + 2).split(" ", 14);
      return NANOS_PER_UNIT * (Long.parseLong(fields[11]) + Long.parseLong(fields[12]));
    } catch (IOException | RuntimeException e) {
      return 0;
    }
  }
}
