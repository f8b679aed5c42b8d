package org.fdt.jobs.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.fdt.model.Budget;

/**
 * Keeps a second sweep out of a folder. A run announces itself with a file, then lists the others
 * and backs off if one is alive; this needs no atomic create. A holder is dead if its own host says
 * so or, seen from elsewhere, if its heartbeat has stopped.
 *
 * <p>A run that was wrongly taken for dead can do no harm. Each commit stages a file, checks that
 * the lock is still there, and renames; a successor removes the lock and then all staged files.
 */
public final class StudyLock implements Closeable {
  private static final Duration BEAT_EVERY = Duration.ofSeconds(15);
  private static final Duration DEAD_AFTER = Duration.ofMinutes(2);
  private static final int TRIES = 6;

  private final StudyFolder folder;
  private final Path file;
  private final ScheduledExecutorService heart = Executors.newSingleThreadScheduledExecutor();

  /** Another run has the folder. */
  public static final class HeldException extends IOException {

    HeldException(String message) {
      super(message);
    }
  }

  private StudyLock(StudyFolder folder, Path file) {
    this.folder = folder;
    this.file = file;
  }

  /**
   * Takes the lock, and clears away what dead runs left half written.
   *
   * @param application the id of the cluster's application, whose earlier attempts are dead; empty
   *     if there is none
   */
  public static StudyLock acquire(StudyFolder folder, String application) throws IOException {
    return acquire(folder, application, BEAT_EVERY);
  }

  static StudyLock acquire(StudyFolder folder, String application, Duration beatEvery)
      throws IOException {
    if (!application.isEmpty()) {
      evictAttempts(folder, application);
    }
    Path own = folder.path("locks/" + LockOwner.current(folder.runId()).fileName());
    for (int tries = 1; ; tries++) {
      write(folder, own, application);
      // The file system's own clock is the one that heartbeats were stamped with.
      Optional<LockOwner> rival =
          rival(folder, folder.files().getFileStatus(own).getModificationTime(), true);
      if (rival.isEmpty()) {
        OwnFiles.clearStaging(folder);
        StudyLock lock = new StudyLock(folder, own);
        lock.start(beatEvery);
        return lock;
      }
      folder.delete(own);
      // Two runs that start together both back off, and one of them comes back first.
      LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(50_000_000, 500_000_000));
      if (tries == TRIES || folder.files().exists(folder.path("locks/" + rival.get().fileName()))) {
        throw new HeldException(folder + " is held by " + rival.get());
      }
    }
  }

  /** Takes the lock as soon as it is free, and fails only if its holder is surely alive. */
  public static StudyLock await(StudyFolder folder, Consumer<String> log)
      throws IOException, InterruptedException {
    Budget patience = Budget.of(DEAD_AFTER.plus(BEAT_EVERY.multipliedBy(2)));
    for (boolean isFirst = true; ; isFirst = false) {
      try {
        return acquire(folder, "");
      } catch (HeldException e) {
        if (patience.remaining().isZero()) {
          throw e;
        }
        if (isFirst) {
          log.accept(e.getMessage() + "; waiting to see whether that run has ended");
        }
        Thread.sleep(BEAT_EVERY.toMillis() / 5);
      }
    }
  }

  private static void evictAttempts(StudyFolder folder, String application) throws IOException {
    for (FileStatus entry : folder.list(folder.path("locks"))) {
      if (folder.read("locks/" + entry.getPath().getName()).equals(Optional.of(application))) {
        evict(folder, entry.getPath());
      }
    }
  }

  private static void evict(StudyFolder folder, Path lock) throws IOException {
    folder.delete(lock);
    folder.delete(beat(lock));
  }

  /** The live run that holds the folder, if there is one. */
  public static Optional<LockOwner> holder(StudyFolder folder) throws IOException {
    return rival(folder, System.currentTimeMillis(), false);
  }

  private static Optional<LockOwner> rival(StudyFolder folder, long now, boolean evict)
      throws IOException {
    List<FileStatus> entries = folder.list(folder.path("locks"));
    for (FileStatus entry : entries) {
      Optional<LockOwner> holder = LockOwner.parse(entry.getPath().getName());
      if (holder.isEmpty() || holder.get().runId().equals(folder.runId())) {
        continue;
      }
      long lastSign =
          entries.stream()
              .filter(other -> other.getPath().getName().startsWith(entry.getPath().getName()))
              .mapToLong(FileStatus::getModificationTime)
              .max()
              .orElseThrow();
      if (holder.get().isAlive().orElse(now - lastSign < DEAD_AFTER.toMillis())) {
        return holder;
      }
      if (evict) {
        evict(folder, entry.getPath());
      }
    }
    return Optional.empty();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It ends when the executor does.
  private void start(Duration beatEvery) {
    folder.setFence(
        () -> {
          if (!folder.files().exists(file)) {
            throw new HeldException(
                "this run has lost its lock on " + folder + ", and stores nothing more");
          }
        });
    heart.scheduleWithFixedDelay(
        () -> {
          try {
            write(folder, beat(file), "");
          } catch (IOException | RuntimeException | Error e) {
            // Anything that got out of here would cancel all later beats.
            System.err.println(
                "warning: "
                    + (e instanceof IOException
                        ? e.getMessage()
                        : "cannot write to " + folder + ": " + e));
          }
        },
        beatEvery.toMillis(),
        beatEvery.toMillis(),
        TimeUnit.MILLISECONDS);
  }

  /**
   * The heartbeat has a file of its own, because rewriting the lock would bring a removed one back.
   */
  private static Path beat(Path lock) {
    return lock.suffix(".beat");
  }

  private static void write(StudyFolder folder, Path path, String text) throws IOException {
    try (OutputStream out = folder.files().create(path, true)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new IOException("cannot write to " + folder + ": " + e.getMessage(), e);
    }
  }

  @Override
  public void close() throws IOException {
    heart.shutdownNow();
    folder.files().delete(beat(file), false);
    folder.files().delete(file, false);
  }
}
