package org.fdt.jobs.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.fdt.Options;
import org.fdt.jobs.Cli;
import org.fdt.jobs.Duck;
import org.fdt.jobs.io.HadoopStorage;
import org.fdt.jobs.io.ParquetOutput;
import org.fdt.jobs.io.ParquetSource;
import org.fdt.jobs.io.RowReader;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.Field;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.subject.RowFactory;
import org.fdt.model.Status;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commit protocol, stopped at every one of its steps. */
class JournalTest {
  private static final RowFactory ROWS = new RowFactory("e", "f", "b", Options.defaults(), "run");
  private static final int COUNT = 12;

  @TempDir Path temp;
  private long clock;

  @AfterEach
  void mend() {
    FaultyFiles.STEPS_LEFT.set(Integer.MAX_VALUE);
  }

  private static ResultRow row(int ordinal, Status status) {
    return ROWS.unsolved(ordinal, "i" + ordinal, 1, "m", status, "");
  }

  private static StudyFolder local(Path folder) throws IOException {
    return new StudyFolder(new HadoopStorage(new Configuration()), folder.toString());
  }

  private static List<Batch> batch(ResultRow row, Optional<StagingArea> staging)
      throws IOException {
    Batch.Writer writer = new Batch.Writer();
    writer.add(row);
    return writer.finish(() -> staging);
  }

  private static void publish(Journal journal, List<Bundle> bundles) throws IOException {
    for (Bundle bundle : bundles) {
      journal.publish(bundle);
    }
  }

  /**
   * What a sweep does to the store. Every third row fails, and a retry mends the even ones. Every
   * fourth comes from an executor that cannot reach the study.
   */
  private void sweep(StudyFolder folder, boolean retry, AtomicLong committed) throws IOException {
    Journal journal = new Journal(folder, () -> clock);
    publish(journal, journal.unpublished());
    if (retry) {
      Retraction.remove(folder, journal, row -> row.integer(Column.ORDINAL) % 2 == 0, false);
    }
    StagingArea staging =
        StagingArea.reach(StagingArea.open(folder), FaultyFiles.storage()).orElseThrow();
    BitSet stored = Ledger.read(folder).stored("e", "b", "m");
    for (int i = stored.nextClearBit(0); i < COUNT; i = stored.nextClearBit(i + 1)) {
      clock += Duration.ofSeconds(i == 1 ? 20 : 8).toNanos();
      ResultRow row = row(i, i % 3 == 0 && !(retry && i % 2 == 0) ? Status.FAILED : Status.OK);
      journal.commit(batch(row, i % 4 == 0 ? Optional.empty() : Optional.of(staging)));
      committed.set(journal.committed());
      for (Bundle bundle : journal.overdue()) {
        Optional<Batch.Staged> joined = staging.join(bundle);
        if (joined.isPresent()) {
          journal.publish(List.of(new Journal.Joined(bundle, joined.get())));
        } else {
          journal.publish(bundle);
        }
      }
    }
    publish(journal, journal.unpublished());
    StagingArea.close(folder);
  }

  private static List<String> published(StudyFolder folder) throws IOException {
    List<String> rows = new ArrayList<>();
    for (FileStatus file : folder.resultFiles()) {
      RowReader.forEach(
          folder.source(file.getPath()),
          Column.ALL,
          row ->
              rows.add(row.integer(Column.ORDINAL) + (row.status().isAnswer() ? "" : " failed")));
    }
    assertThat(rows.stream().map(row -> row.split(" ")[0])).doesNotHaveDuplicates();
    return rows;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noStopLosesOrRepeatsARow(boolean retry) throws IOException {
    HadoopStorage storage = FaultyFiles.storage();
    int steps = 0;
    for (boolean stopped = true; stopped; steps++) {
      String uri = "faulty:" + temp.resolve("study" + steps);
      AtomicLong committed = new AtomicLong();
      if (retry) {
        sweep(new StudyFolder(storage, uri), false, new AtomicLong());
      }
      FaultyFiles.STEPS_LEFT.set(steps);
      try {
        sweep(new StudyFolder(storage, uri), retry, committed);
        stopped = false;
      } catch (IOException e) {
        assertThat(e).hasMessageContaining("No space left");
      }
      mend();
      StudyFolder folder = new StudyFolder(storage, uri);
      published(folder);
      assertThat(Ledger.read(folder).rows())
          .isGreaterThanOrEqualTo(retry ? COUNT - 2 : committed.get());
      sweep(folder, retry, committed);
      assertThat(published(folder))
          .hasSize(COUNT)
          .filteredOn(row -> row.endsWith("failed"))
          .containsExactlyInAnyOrderElementsOf(
              retry
                  ? List.of("3 failed", "9 failed")
                  : List.of("0 failed", "3 failed", "6 failed", "9 failed"));
    }
    assertThat(steps).isGreaterThan(15);
  }

  @Test
  void aReplacedFileIsAlwaysTheOldOrTheNew() throws IOException {
    for (int steps = 0; steps < 10; steps++) {
      StudyFolder folder =
          new StudyFolder(FaultyFiles.storage(), "faulty:" + temp.resolve("study" + steps));
      folder.replace("file", "old");
      FaultyFiles.STEPS_LEFT.set(steps);
      Throwable failure = catchThrowable(() -> folder.replace("file", "new"));
      mend();
      assertThat(folder.read("file").orElseThrow())
          .isIn(failure == null ? List.of("new") : List.of("old", "new"));
      folder.replace("file", "newer");
      assertThat(folder.read("file")).contains("newer");
    }
  }

  @Test
  void aSlowDayMakesFewFiles() throws IOException {
    StudyFolder folder = local(temp);
    Journal journal = new Journal(folder, () -> clock);
    for (int i = 0; i < 24 * 10; i++) {
      clock += Duration.ofMinutes(6).toNanos();
      journal.commit(batch(row(i, Status.OK), Optional.empty()));
      publish(journal, journal.overdue());
      assertThat(journal.committed()).isEqualTo(i + 1);
    }
    publish(journal, journal.unpublished());
    assertThat(published(folder)).hasSize(240);
    assertThat(folder.resultFiles()).hasSizeBetween(20, 35);
  }

  @Test
  void aFullDiskEndsASweepClearlyAndTheNextOneFinishes() throws IOException {
    System.setProperty("spark.hadoop.fs.faulty.impl", FaultyFiles.class.getName());
    Path config = Cli.graphs(temp, 6, "fdt");
    for (int steps : new int[] {1, 7, 9, 16}) {
      Path study = temp.resolve("study" + steps);
      FaultyFiles.STEPS_LEFT.set(steps);
      assertThat(Cli.sweep(config, "faulty:" + study).expect(5).err())
          .containsPattern("error: cannot (write|commit|delete) .*No space left")
          .doesNotContain("\tat ");
      mend();
      Duck.assertSound(study);
      try (Stream<Path> locks = Files.list(study.resolve("locks"))) {
        // The failed run's process would be gone by now. Here it is this one, so its lock would
        // stand.
        for (Path lock : locks.toList()) {
          Files.delete(lock);
        }
      }
      Cli.sweep(config, "faulty:" + study).expect(0);
      assertThat(Duck.rows(study)).hasSize(6);
    }
  }

  @Test
  void largeBatchesAreJoinedIntoOneReadableFile() throws IOException {
    Journal journal = new Journal(local(temp), () -> clock);
    Random random = new Random(1);
    for (int i = 0; i < 3; i++) {
      String noise = new BigInteger(1 << 21, random).toString(16);
      journal.commit(batch(ROWS.unsolved(i, "i" + i, 1, "m", Status.OK, noise), Optional.empty()));
    }
    publish(journal, journal.unpublished());
    assertThat(
            Duck.query(
                temp,
                "SELECT count(*), min(length(message)) > 500000 FROM RESULTS GROUP BY filename"))
        .containsExactly("3 true");
    ParquetSource file = local(temp).source(local(temp).resultFiles().get(0).getPath());
    assertThat(RowIndex.stored(file)).contains(RowIndex.ofRows(file));
  }

  @Test
  void largeBatchesThatLackAColumnArePublishedWithIt() throws IOException {
    Random random = new Random(1);
    List<Field> older =
        Column.FIELDS.stream().filter(field -> !field.name().equals("draws")).toList();
    StudyFolder folder = local(temp);
    for (int i = 0; i < 2; i++) {
      List<Object> values =
          new ArrayList<>(
              ROWS.unsolved(
                      i, "i" + i, 1, "m", Status.OK, new BigInteger(1 << 21, random).toString(16))
                  .values());
      values.remove(Column.ALL.indexOf(Column.DRAWS));
      folder.replace(
          "journal/outcome=answered/old-00000/" + i + ".parquet",
          out -> {
            try (ParquetOutput batch = new ParquetOutput(out, older)) {
              batch.write(values);
            }
          });
    }
    Journal journal = new Journal(folder, () -> clock);
    publish(journal, journal.unpublished());
    assertThat(Duck.query(temp, "SELECT instance, draws FROM RESULTS"))
        .containsExactly("i0 null", "i1 null");
  }
}
