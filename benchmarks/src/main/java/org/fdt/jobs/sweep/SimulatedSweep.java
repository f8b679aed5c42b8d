package org.fdt.jobs.sweep;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.LongConsumer;
import org.fdt.jobs.io.Json;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.spark.RunningTasks;
import org.fdt.jobs.spark.TaskReport;
import org.fdt.jobs.store.Batch;
import org.fdt.jobs.store.Journal;
import org.fdt.jobs.store.Ledger;
import org.fdt.jobs.store.Manifest;
import org.fdt.jobs.store.Outcome;
import org.fdt.jobs.store.RowIndex;
import org.fdt.jobs.store.StagingArea;
import org.fdt.jobs.store.StudyFolder;

/**
 * The real driver, with Spark's real scheduler, over executors that only sleep for as long as their
 * work would take. It is in this package to get at the sweep's parts.
 *
 * @param sample a real batch, which stands for the content of every file
 */
public record SimulatedSweep(double secondsPerRow, long bytesPerRow, Path sample) {
  /**
   * Sweeps for some time.
   *
   * @param onTick is told several times a second how many rows are committed
   */
  public void run(
      Manifest plan, StudyFolder folder, Cluster cluster, Duration time, LongConsumer onTick)
      throws IOException, InterruptedException {
    Ledger ledger = new Ledger();
    Backlog backlog = new Backlog(plan, ledger, folder.runId());
    Journal journal = new Journal(folder, System::nanoTime);
    // On a terminal it is drawn most often.
    Progress progress =
        new Progress(new PrintWriter(Writer.nullWriter()), true, 0, backlog.units());
    try (Stop stop = new Stop(System.currentTimeMillis() + time.toMillis(), Duration.ofMinutes(1));
        RunningTasks chains = new RunningTasks(cluster.context().sc());
        OverlappingJobs jobs = new OverlappingJobs(cluster, new Sleeper(chains.report(), this))) {
      new Scheduler(cluster, backlog, journal, ledger, progress, StagingArea.open(folder))
          .run(
              jobs,
              stop,
              () -> {
                onTick.accept(journal.committed());
                return chains.lines();
              });
    }
  }

  private static final class Sleeper extends TaskBody {

    private final double secondsPerRow;
    private final long bytesPerRow;
    private final String sample;

    Sleeper(TaskReport report, SimulatedSweep sweep) {
      super(report);
      secondsPerRow = sweep.secondsPerRow;
      bytesPerRow = sweep.bytesPerRow;
      sample = sweep.sample.toString();
    }

    @Override
    TaskResult run(Task task) throws IOException, InterruptedException {
      if (task instanceof JoinTask join) {
        return new TaskResult.Joined(write(join.staging()));
      }
      SliceTask solving = (SliceTask) task;
      if (System.currentTimeMillis() > solving.terms().startBy()) {
        return new TaskResult.Solved(List.of(), 0, 0, 0);
      }
      int rows = solving.slice().size();
      long nanos = (long) (1e9 * secondsPerRow * rows);
      Thread.sleep(nanos / 1_000_000);
      Batch.Staged file = write(solving.terms().staging());
      return new TaskResult.Solved(
          List.of(new Batch(Outcome.ANSWERED, index(solving.slice()), bytesPerRow * rows, file)),
          nanos,
          0,
          0);
    }

    private Batch.Staged write(String staging) throws IOException {
      String name = UUID.randomUUID().toString();
      Files.createLink(Path.of(URI.create(staging)).resolve(name), Path.of(sample));
      return new Batch.Staged(name);
    }

    private static RowIndex index(Slice slice) {
      List<Object> groups = slice.pieces().stream().map(Sleeper::group).toList();
      return Json.read("the index", Json.write(Map.of("groups", groups)), RowIndex.class);
    }

    /** With one method and no earlier rows, a piece is one run of ordinals. */
    private static Object group(Piece piece) {
      Source source = piece.source();
      return Map.of(
          "kind",
          Map.of(
              "experiment", source.experiment().name(),
              "block", source.block().key(),
              "method", source.method(0)),
          "runs",
          List.of(piece.first(), piece.first() + piece.size() - 1));
    }
  }
}
