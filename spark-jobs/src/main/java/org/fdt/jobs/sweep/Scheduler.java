package org.fdt.jobs.sweep;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.spark.ExecutorFiles;
import org.fdt.jobs.store.Batch;
import org.fdt.jobs.store.Bundle;
import org.fdt.jobs.store.Journal;
import org.fdt.jobs.store.Ledger;
import org.fdt.model.Budget;

/** Keeps every core supplied with tasks, and commits the files that they have written. */
final class Scheduler {
  private static final Duration POLL = Duration.ofMillis(100);

  private final Cluster cluster;
  private final Backlog backlog;
  private final Journal journal;
  private final Ledger ledger;
  private final Progress progress;
  private final String staging;
  private final SliceSizes sliceSizes = new SliceSizes();

  /** Bundles for the next job to join. */
  private final List<Bundle> bundles = new ArrayList<>();

  private Duration handBackAfter = Duration.ZERO;

  /**
   * A scheduler for one run.
   *
   * @param ledger is given each row that the journal takes
   * @param staging the address of the run's staging area, which is open
   */
  Scheduler(
      Cluster cluster,
      Backlog backlog,
      Journal journal,
      Ledger ledger,
      Progress progress,
      String staging) {
    this.cluster = cluster;
    this.backlog = backlog;
    this.journal = journal;
    this.ledger = ledger;
    this.progress = progress;
    this.staging = staging;
  }

  /** Solves until nothing is left, or the run must stop. The last bundles stay unpublished. */
  void run(OverlappingJobs jobs, Stop stop, Supplier<List<String>> chains)
      throws IOException, InterruptedException {
    // The first slices ignore the budget, so that every run makes progress.
    submit(jobs, Long.MAX_VALUE);
    while (jobs.outstanding() > 0 && !stop.isSignalled() && !isOverdue(jobs, stop)) {
      receive(jobs.poll(POLL), chains);
      jobs.requireHope();
      if (System.currentTimeMillis() < stop.startBy()) {
        submit(jobs, stop.startBy());
      }
    }
    // The rows that are finished by now are in tasks that will soon hand them back, unless the
    // signal has ended the executors too.
    Budget lastRows = Budget.of(handBackAfter.plusSeconds(1));
    while (jobs.running().anyMatch(task -> !isChain(task))
        && !lastRows.remaining().isZero()
        && cluster.executors() > 0) {
      receive(jobs.poll(POLL), chains);
    }
    receive(jobs.poll(Duration.ZERO), chains);
  }

  /** Chains have no time limit, and are waited for. */
  private static boolean isOverdue(OverlappingJobs jobs, Stop stop) {
    return stop.isOverdue() && jobs.running().noneMatch(Scheduler::isChain);
  }

  private static boolean isChain(Task task) {
    return task instanceof SliceTask solving && solving.slice().source().isSearch();
  }

  private void submit(OverlappingJobs jobs, long startBy) {
    int cores = cluster.cores();
    if (!SliceSizes.needsJob(jobs.outstanding(), cores)) {
      return;
    }
    SliceSizes.Sizes sizes = sliceSizes.next(cores);
    List<Slice> slices = backlog.next(sizes.tasks(), cores, sizes.seconds());
    if (slices.isEmpty() && jobs.outstanding() == 0) {
      slices = backlog.nextLoner().stream().toList();
    }
    if (slices.isEmpty()) {
      return;
    }
    List<Task> tasks = new ArrayList<>();
    if (slices.get(0).mode() != Slice.Mode.ALONE) {
      ExecutorFiles files = cluster.files(List.of());
      bundles.forEach(bundle -> tasks.add(new JoinTask(bundle, files, staging)));
      bundles.clear();
    }
    handBackAfter = sizes.handBackAfter();
    SliceTask.Terms terms = new SliceTask.Terms(staging, startBy, handBackAfter, sizes.taskBytes());
    slices.forEach(slice -> tasks.add(new SliceTask(slice, files(slice), terms)));
    jobs.submit(
        tasks,
        slices.stream()
            .map(slice -> slice.source().experiment().name())
            .distinct()
            .collect(joining(", ")));
    sliceSizes.sent();
  }

  private ExecutorFiles files(Slice slice) {
    return cluster.files(
        ExecutorFiles.locationsOf(
            slice.pieces().stream().map(piece -> piece.source().block()).toList()));
  }

  private void receive(List<OverlappingJobs.Returned> returned, Supplier<List<String>> chains)
      throws IOException {
    List<Batch> batches = new ArrayList<>();
    List<Journal.Joined> joined = new ArrayList<>();
    List<OverlappingJobs.Returned> undone = new ArrayList<>();
    for (OverlappingJobs.Returned one : returned) {
      if (one.task() instanceof SliceTask task
          && one.result() instanceof TaskResult.Solved solved) {
        backlog.solved(task.slice(), solved);
        sliceSizes.note(solved);
        batches.addAll(solved.batches());
      } else if (one.task() instanceof JoinTask task
          && one.result() instanceof TaskResult.Joined file) {
        joined.add(new Journal.Joined(task.bundle(), file.file()));
      } else {
        undone.add(one);
      }
    }
    for (Bundle full : journal.commit(batches)) {
      publish(full, full.batches().size() == 1);
    }
    batches.forEach(batch -> ledger.add(batch.index()));
    progress.add(batches, chains);
    journal.publish(joined);
    for (Bundle overdue : journal.overdue()) {
      // These are few, and the next job may be a while.
      publish(overdue, Bundle.areLight(List.of(overdue)));
    }
    for (OverlappingJobs.Returned one : undone) {
      takeBack(one);
    }
  }

  private void publish(Bundle bundle, boolean isForTheDriver) throws IOException {
    if (isForTheDriver) {
      journal.publish(bundle);
    } else {
      bundles.add(bundle);
    }
  }

  private void takeBack(OverlappingJobs.Returned one) throws IOException {
    if (one.result() instanceof TaskResult.Refused refused) {
      throw refused.cause();
    }
    if (one.task() instanceof JoinTask task) {
      journal.publish(task.bundle());
      return;
    }
    Slice slice = ((SliceTask) one.task()).slice();
    // A condemned slice solves nothing, so if even that keeps crashing, no instance is to blame.
    if (slice.mode() == Slice.Mode.CONDEMNED && slice.crashes() + one.crashes() > 1) {
      throw new IOException("Spark cannot run the sweep's tasks: each loses its executor");
    }
    backlog.lost(slice, one.crashes());
  }
}
