package org.fdt.jobs.sweep;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskContext$;
import org.fdt.jobs.command.Programs;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.spark.TaskReport;
import org.fdt.jobs.store.Batch;
import org.fdt.jobs.store.StagingArea;
import org.fdt.jobs.subject.Subjects;
import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Status;
import org.jspecify.annotations.Nullable;

/**
 * One attempt at a slice. Its units are solved on a thread that a {@link Watchdog} may abandon; the
 * task's own thread then adds a {@code timeout} row, and hands back the rest.
 */
final class SliceRun {
  /**
   * A task often starts in the block that the last one ended in. Each of Spark's threads has its
   * own, so families need no locks.
   */
  private static final ThreadLocal<@Nullable Opened> LATEST = new ThreadLocal<>();

  private final SliceTask task;
  private final TaskReport report;
  private final TaskContext context = TaskContext.get();
  private final Watchdog watchdog = new Watchdog();
  private final Batch.Writer rows = new Batch.Writer();
  private final Budget time = Budget.unlimited();
  private final Programs programs;
  private @Nullable Opened opened;
  private @Nullable Supplier<ResultRow> ifAbandoned;
  private int done;

  private record Opened(Source source, Subjects subjects, Programs programs) {}

  /** Ends an attempt in which a unit threw what no row can stand for. It counts as a crash. */
  static final class Crashed extends RuntimeException {

    Crashed(Error cause) {
      super(cause);
    }
  }

  SliceRun(SliceTask task, TaskReport report) {
    this.task = task;
    this.report = report;
    Source source = task.slice().source();
    Opened latest = LATEST.get();
    LATEST.remove();
    opened = latest != null && latest.source.equals(source) ? latest : null;
    programs =
        opened != null
            ? opened.programs.reopen()
            : task.files()
                .withPrograms(
                    new Programs.Terms(
                        source.runId(),
                        Duration.ofMillis(source.experiment().timeLimitMillis()),
                        source.isSearch()));
  }

  TaskResult.Solved execute() throws IOException, InterruptedException {
    try (programs) {
      if (watchdog.run(this::solveUnits).isPresent()) {
        LATEST.set(opened);
      } else {
        rows.add(requireNonNull(ifAbandoned).get());
      }
    }
    long solved = time.spent().toNanos();
    List<Batch> batches =
        rows.finish(() -> StagingArea.reach(task.terms().staging(), task.files().storage()));
    return new TaskResult.Solved(
        batches,
        solved - programs.startingNanos(),
        programs.startingNanos(),
        time.spent().toNanos() - solved);
  }

  /** Returns whether it got to the end of the slice. */
  private boolean solveUnits() throws IOException {
    TaskContext$.MODULE$.setTaskContext(context);
    for (Piece piece : task.slice().pieces()) {
      UnitRunner runner = null;
      for (int unit : piece.units()) {
        if (hasDoneEnough()) {
          return false;
        }
        if (runner == null) {
          runner = new UnitRunner(piece.source(), open(piece.source()), report, watchdog);
        }
        rows.add(solve(runner, unit));
        done++;
      }
    }
    return true;
  }

  private boolean hasDoneEnough() {
    SliceTask.Terms terms = task.terms();
    if (done == 0) {
      return System.currentTimeMillis() > terms.startBy();
    }
    // A chain is not handed back in part, as its other methods would have to run it again.
    return (context.isInterrupted()
            || System.currentTimeMillis() > terms.startBy()
            || time.spent().toNanos() - programs.startingNanos() > terms.handBackAfter().toNanos()
            || rows.hasMoreBytesThan(terms.mostBytes()))
        && !task.slice().source().isSearch();
  }

  private ResultRow solve(UnitRunner runner, int unit) {
    if (task.slice().mode() == Slice.Mode.CONDEMNED) {
      return runner.unsolved(
          unit, Status.FAILED, "it crashed its executor every time, also when run alone");
    }
    ifAbandoned = () -> runner.abandoned(unit);
    ResultRow row;
    try {
      row = runner.solve(unit);
    } catch (Error e) {
      throw new Crashed(e);
    }
    watchdog.end();
    // An interrupt that a method has left behind would end the next one as a time-out does.
    Thread.interrupted();
    return row;
  }

  private Subjects open(Source source) {
    if (opened == null || !opened.source.equals(source)) {
      Subjects subjects = source.experiment().open(source.block(), source.seed(), programs);
      if (!subjects.listed().fingerprint().equals(source.fingerprint())) {
        throw new InvalidInputException(
            "the content of " + source.block().key() + " has changed since the study was planned");
      }
      opened = new Opened(source, subjects, programs);
    }
    return opened.subjects;
  }
}
