package org.fdt.jobs.io;

import java.io.PrintWriter;
import java.util.function.Supplier;
import org.fdt.jobs.text.Durations;
import org.fdt.model.Budget;

/** A line that is redrawn on a terminal, and written ever more seldom to a log. */
public final class ProgressLine {
  private final PrintWriter out;
  private final boolean isTerminal;
  private final Budget time = Budget.unlimited();
  private double lastShown;

  public ProgressLine(PrintWriter out, boolean isTerminal) {
    this.out = out;
    this.isTerminal = isTerminal;
  }

  public double seconds() {
    return (double) time.spent().toNanos() / 1e9;
  }

  /** A log gets a line every five seconds at first, and every five minutes in the end. */
  public boolean isDue() {
    return seconds() - lastShown > (isTerminal ? 0.2 : Math.min(300, Math.max(5, seconds() / 10)));
  }

  public void show(String line) {
    lastShown = seconds();
    if (isTerminal) {
      // A line that wraps could not be redrawn, so the terminal is told to cut it instead.
      out.print("\r\033[?7l" + line + "\033[K\033[?7h");
      out.flush();
    } else {
      out.println(line);
    }
  }

  /** Shows the time so far and some words, if a line is due. */
  public void showIfDue(Supplier<String> words) {
    if (isDue()) {
      show(Durations.format(seconds()) + ": " + words.get());
    }
  }

  /** Leaves the last line standing. */
  public void finish() {
    if (isTerminal && lastShown > 0) {
      out.println();
    }
  }
}
