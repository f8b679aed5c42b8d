package org.fdt.jobs.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.hadoop.conf.Configuration;
import org.fdt.Options;
import org.fdt.jobs.Cli;
import org.fdt.jobs.io.HadoopStorage;
import org.fdt.jobs.subject.RowFactory;
import org.fdt.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Who may have a folder. */
class StudyLockTest {
  @TempDir Path temp;

  private StudyFolder folder() throws IOException {
    return new StudyFolder(new HadoopStorage(new Configuration()), temp.toString());
  }

  @Test
  void anotherHostsLockStandsUntilItsHeartbeatStops() throws IOException {
    Path lock =
        Cli.write(
            temp.resolve("locks/" + new LockOwner("r1", "elsewhere", "0", 7, 0).fileName()), "");
    FileTime longAgo = FileTime.from(Instant.now().minusSeconds(600));
    Files.setLastModifiedTime(lock, longAgo);
    Path beat = Cli.write(Path.of(lock + ".beat"), "");
    assertThatThrownBy(() -> StudyLock.acquire(folder(), ""))
        .hasMessageContaining("run r1 (process 7 on elsewhere)");
    Files.setLastModifiedTime(beat, longAgo);
    StudyLock.acquire(folder(), "").close();
    assertThat(temp.resolve("locks")).isEmptyDirectory();
  }

  @Test
  void anApplicationsLaterAttemptTakesOverFromAnotherHostAtOnce() throws IOException {
    Cli.write(
        temp.resolve("locks/" + new LockOwner("r1", "elsewhere", "0", 7, 0).fileName()),
        "application_1_0001");
    assertThatThrownBy(() -> StudyLock.acquire(folder(), "application_1_0002"))
        .isInstanceOf(StudyLock.HeldException.class);
    StudyLock.acquire(folder(), "application_1_0001").close();
    assertThat(temp.resolve("locks")).isEmptyDirectory();
  }

  @Test
  void aRunThatLostItsLockCommitsNothing() throws IOException {
    StudyFolder stale = folder();
    try (StudyLock lock = StudyLock.acquire(stale, "")) {
      assertThat(lock).isNotNull();
      stale.delete(stale.path("locks"));
      Journal journal = new Journal(stale, () -> 0);
      Batch.Writer rows = new Batch.Writer();
      rows.add(
          new RowFactory("e", "f", "b", Options.defaults(), "run")
              .unsolved(0, "i", 1, "m", Status.OK, ""));
      List<Batch> batches = rows.finish(Optional::empty);
      assertThatThrownBy(() -> journal.commit(batches)).hasMessageContaining("lost its lock");
      assertThat(Ledger.read(folder()).rows()).isZero();
    }
  }

  @Test
  void exactlyOneOfSeveralStartersWins() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(4);
    CyclicBarrier together = new CyclicBarrier(4);
    Callable<Optional<StudyLock>> starter =
        () -> {
          StudyFolder folder = folder();
          together.await();
          try {
            return Optional.of(StudyLock.acquire(folder, ""));
          } catch (StudyLock.HeldException e) {
            return Optional.empty();
          }
        };
    List<StudyLock> won = new ArrayList<>();
    for (Future<Optional<StudyLock>> result : pool.invokeAll(Collections.nCopies(4, starter))) {
      result.get().ifPresent(won::add);
    }
    pool.shutdown();
    assertThat(won).hasSize(1);
    won.get(0).close();
  }

  @Test
  void theHeartbeatOutlivesAnUncheckedException() throws Exception {
    StudyFolder folder = new StudyFolder(FaultyFiles.storage(), "faulty:" + temp);
    FaultyFiles.BEATS_TO_FAIL.set(2);
    try (StudyLock lock = StudyLock.acquire(folder, "", Duration.ofMillis(10))) {
      while (temp.resolve("locks").toFile().list((in, name) -> name.endsWith(".beat")).length
          == 0) {
        Thread.sleep(10);
      }
      assertThat(FaultyFiles.BEATS_TO_FAIL).as("after %s", lock).hasNegativeValue();
    }
  }
}
