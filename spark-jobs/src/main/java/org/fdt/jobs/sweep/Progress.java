package org.fdt.jobs.sweep;

import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.fdt.jobs.io.ProgressLine;
import org.fdt.jobs.store.Batch;
import org.fdt.jobs.store.Outcome;
import org.fdt.jobs.text.Durations;

/** Shows how far a sweep is: as a bar on a terminal, and as plain lines in a log. */
final class Progress {
  private static final int BAR_WIDTH = 12;
  private static final int CHAINS_LOGGED = 4;

  /** The rate is taken over about this long, because experiments differ widely in pace. */
  private static final double WINDOW_SECONDS = 30;

  private final ProgressLine out;
  private final boolean isTerminal;
  private final long total;
  private final Deque<Mark> marks = new ArrayDeque<>();
  private long done;
  private long failed;

  private record Mark(double seconds, long done) {}

  Progress(PrintWriter out, boolean isTerminal, long done, long total) {
    this.out = new ProgressLine(out, isTerminal);
    this.isTerminal = isTerminal;
    this.done = done;
    this.total = total;
    marks.add(new Mark(0, done));
  }

  /** Takes in committed batches, and the source of a line on each chain that is running. */
  void add(List<Batch> batches, Supplier<List<String>> chains) {
    for (Batch batch : batches) {
      done += batch.index().rows();
      failed += batch.outcome() == Outcome.OPEN ? batch.index().rows() : 0;
    }
    if (out.isDue()) {
      show(chains.get());
    }
  }

  void finish() {
    show(List.of());
    out.finish();
  }

  double seconds() {
    return out.seconds();
  }

  private void show(List<String> chains) {
    double now = seconds();
    Mark since = marks.getFirst();
    double rate = (double) (done - since.done) / Math.max(1e-3, now - since.seconds);
    if (done > marks.getLast().done) {
      marks.add(new Mark(now, done));
    }
    while (marks.size() > 2 && marks.getFirst().seconds < now - WINDOW_SECONDS) {
      marks.removeFirst();
    }
    String left =
        done == total
            ? "took " + Durations.format(now)
            : rate > 0 ? Durations.format((double) (total - done) / rate) + " left" : "waiting";
    String line =
        String.format(
            Locale.ROOT,
            "%,d of %,d rows, %s rows/s, %s%s",
            done,
            total,
            String.format(Locale.ROOT, rate < 10 ? "%.2f" : "%,.0f", rate),
            left,
            failed > 0 ? ", " + failed + " failed" : "");
    int shown = Math.min(chains.size(), isTerminal ? 1 : CHAINS_LOGGED);
    if (shown > 0) {
      line += "; " + String.join(", ", chains.subList(0, shown));
      line +=
          shown < chains.size() && !isTerminal ? " and " + (chains.size() - shown) + " more" : "";
    }
    int filled = (int) (BAR_WIDTH * done / total);
    out.show(
        isTerminal
            ? "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + line
            : line);
  }
}
