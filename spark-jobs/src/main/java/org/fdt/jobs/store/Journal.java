package org.fdt.jobs.store;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.fdt.jobs.io.ParquetSource;

/**
 * Commits small batches, and publishes them in large files.
 *
 * <p>The batches of {@code results/P.parquet} collect in the folder {@code journal/P}. Publishing
 * joins them, renames the joined file into place, and deletes the folder. So one rule finishes any
 * interrupted step: a journal folder whose result file exists is spent, and any other is published.
 */
public final class Journal {
  /** A result file is full at this many rows. */
  public static final int FILE_ROWS = 25_000;

  private static final long FILE_BYTES = 256 << 20;
  private static final int FILE_BATCHES = 2000;
  private static final Duration SHORTEST_WAIT = Duration.ofSeconds(5);
  private static final Duration LONGEST_WAIT = Duration.ofHours(1);

  private final StudyFolder folder;
  private final LongSupplier clock;
  private final long started;
  private final Map<Outcome, Filling> filling = new EnumMap<>(Outcome.class);
  private int files;
  private long committed;

  /** A bundle that still takes batches. */
  private static final class Filling {
    final String name;
    final long dueAt;
    final List<String> batches = new ArrayList<>();
    long rows;
    long bytes;

    Filling(String name, long dueAt) {
      this.name = name;
      this.dueAt = dueAt;
    }

    boolean isFull() {
      return rows >= FILE_ROWS || bytes >= FILE_BYTES || batches.size() >= FILE_BATCHES;
    }
  }

  /** A bundle whose batches an executor has joined. */
  public record Joined(Bundle bundle, Batch.Staged file) {}

  /** A journal for the run that holds the folder's lock. The clock counts nanoseconds. */
  public Journal(StudyFolder folder, LongSupplier clock) {
    this.folder = folder;
    this.clock = clock;
    started = clock.getAsLong();
  }

  /**
   * Makes the batches' rows part of the study. After a failure any of them may be, so the run must
   * end.
   *
   * @return the bundles that this has filled
   */
  public List<Bundle> commit(List<Batch> batches) throws IOException {
    List<Bundle> full = new ArrayList<>();
    List<Map.Entry<Batch, Path>> moves = new ArrayList<>();
    for (Batch batch : batches) {
      Filling bundle = filling.computeIfAbsent(batch.outcome(), outcome -> startBundle());
      String name = String.format(Locale.ROOT, "%07d.parquet", bundle.batches.size());
      moves.add(
          Map.entry(batch, folder.path(Bundle.folder(batch.outcome(), bundle.name) + "/" + name)));
      bundle.batches.add(name);
      bundle.rows += batch.index().rows();
      bundle.bytes += batch.bytes();
      if (bundle.isFull()) {
        full.add(seal(batch.outcome(), bundle));
      }
    }
    committed +=
        InParallel.map(moves, move -> commit(move.getKey(), move.getValue())).stream()
            .mapToLong(rows -> rows)
            .sum();
    return full;
  }

  private long commit(Batch batch, Path target) throws IOException {
    if (batch.place() instanceof Batch.Carried carried) {
      folder.create(target, out -> out.write(carried.content()));
    } else {
      folder.move(StagingArea.path(folder, (Batch.Staged) batch.place()), target);
    }
    return batch.index().rows();
  }

  /**
   * A bundle waits until the run's time has doubled, but no more than an hour: early rows show
   * early, and a slow day makes a few dozen files.
   */
  private Filling startBundle() {
    long now = clock.getAsLong();
    return new Filling(
        String.format(Locale.ROOT, "%s-%05d", folder.runId(), files++),
        Math.max(
            started + SHORTEST_WAIT.toNanos(),
            now + Math.min(LONGEST_WAIT.toNanos(), now - started)));
  }

  private Bundle seal(Outcome outcome, Filling bundle) {
    filling.remove(outcome);
    return new Bundle(outcome, bundle.name, List.copyOf(bundle.batches), bundle.bytes);
  }

  /** Ends the bundles that have waited long enough to be full. */
  public List<Bundle> overdue() {
    List<Bundle> overdue = new ArrayList<>();
    for (Outcome outcome : Outcome.values()) {
      Filling bundle = filling.get(outcome);
      if (bundle != null && clock.getAsLong() - bundle.dueAt >= 0) {
        overdue.add(seal(outcome, bundle));
      }
    }
    return overdue;
  }

  /** The number of rows that this run has made durable. */
  public long committed() {
    return committed;
  }

  /** Ends all bundles, and returns every one that is not published, an earlier run's too. */
  public List<Bundle> unpublished() throws IOException {
    filling.clear();
    List<Bundle> bundles = new ArrayList<>();
    for (Listed listed : list(folder)) {
      Bundle bundle = listed.bundle;
      if (bundle.batches().isEmpty() || folder.files().exists(folder.path(bundle.target()))) {
        folder.delete(folder.path(bundle.folder()));
      } else {
        bundles.add(bundle);
      }
    }
    return bundles;
  }

  /** Joins a bundle's batches on this machine, and publishes them. */
  public void publish(Bundle bundle) throws IOException {
    Path batches = folder.path(bundle.folder());
    Path target = folder.path(bundle.target());
    if (bundle.batches().size() == 1) {
      folder.move(new Path(batches, bundle.batches().get(0)), target);
    } else {
      List<ParquetSource> parts = new ArrayList<>();
      for (String batch : bundle.batches()) {
        parts.add(folder.source(new Path(batches, batch)));
      }
      folder.create(target, out -> ResultFile.join(parts, out));
    }
    folder.delete(batches);
  }

  /** Publishes what executors have joined. */
  public void publish(List<Joined> joined) throws IOException {
    InParallel.map(
        joined,
        one -> {
          folder.move(StagingArea.path(folder, one.file), folder.path(one.bundle.target()));
          folder.delete(folder.path(one.bundle.folder()));
          return one;
        });
  }

  /** The result files, and the batches that are committed and not yet published. */
  public static List<FileStatus> committedFiles(StudyFolder folder) throws IOException {
    // The journal is listed first: a batch that is published meanwhile is then in the second list.
    List<Listed> pending = list(folder);
    List<FileStatus> files = new ArrayList<>(folder.resultFiles());
    Set<Path> published = files.stream().map(FileStatus::getPath).collect(Collectors.toSet());
    for (Listed listed : pending) {
      if (!published.contains(folder.path(listed.bundle.target()))) {
        files.addAll(listed.batches);
      }
    }
    return files;
  }

  private record Listed(Bundle bundle, List<FileStatus> batches) {}

  private static List<Listed> list(StudyFolder folder) throws IOException {
    List<Listed> found = new ArrayList<>();
    for (Outcome outcome : Outcome.values()) {
      List<FileStatus> bundles = folder.list(folder.path("journal/" + outcome.folder()));
      found.addAll(InParallel.map(bundles, entry -> list(folder, outcome, entry.getPath())));
    }
    return found;
  }

  private static Listed list(StudyFolder folder, Outcome outcome, Path bundle) throws IOException {
    List<FileStatus> batches = folder.parquetBelow(bundle);
    List<String> names = batches.stream().map(batch -> batch.getPath().getName()).toList();
    long bytes = batches.stream().mapToLong(FileStatus::getLen).sum();
    return new Listed(new Bundle(outcome, bundle.getName(), names, bytes), batches);
  }
}
