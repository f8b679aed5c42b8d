package org.fdt.jobs.store;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.apache.hadoop.fs.FileStatus;
import org.fdt.jobs.io.ParquetSource;
import org.fdt.jobs.io.RowReader;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;

/** Removes rows that are not answers or are only lower bounds, so that they count as missing. */
public final class Retraction {
  private static final String KEPT = "kept.parquet";

  private Retraction() {}

  /**
   * Removes the chosen ones, from a study whose journal is empty.
   *
   * @param amongAnswers whether to look for them in the files of answers too
   * @return whether there were any
   */
  public static boolean remove(
      StudyFolder folder, Journal journal, Predicate<ResultRow> chosen, boolean amongAnswers)
      throws IOException {
    Predicate<ResultRow> unwanted = chosen.and(ResultRow::isUnsettled);
    boolean any = false;
    for (Outcome outcome : amongAnswers ? List.of(Outcome.values()) : List.of(Outcome.OPEN)) {
      for (FileStatus file : folder.parquetBelow(folder.path("results/" + outcome.folder()))) {
        any |= remove(folder, journal, unwanted, outcome, file);
      }
    }
    return any;
  }

  private static boolean remove(
      StudyFolder folder,
      Journal journal,
      Predicate<ResultRow> unwanted,
      Outcome outcome,
      FileStatus file)
      throws IOException {
    ParquetSource source = folder.source(file.getPath());
    long[] keptAndDropped = new long[2];
    RowReader.forEach(source, Column.LIGHT, row -> keptAndDropped[unwanted.test(row) ? 1 : 0]++);
    if (keptAndDropped[1] == 0) {
      return false;
    }
    // The kept rows wait in the file's own journal folder, which is spent until the file goes.
    String name = file.getPath().getName().replaceFirst("\\.parquet$", "");
    Bundle kept = new Bundle(outcome, name, List.of(KEPT), file.getLen());
    if (keptAndDropped[0] > 0) {
      folder.create(
          folder.path(kept.folder() + "/" + KEPT),
          out -> {
            try (ResultFile rest = new ResultFile(out)) {
              RowReader.select(source, Column.ALL, unwanted.negate(), rest::add);
            }
          });
    }
    folder.delete(file.getPath());
    if (keptAndDropped[0] > 0) {
      journal.publish(kept);
    }
    return true;
  }
}
