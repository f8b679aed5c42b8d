package org.fdt.jobs.audit;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.fdt.jobs.audit.AuditLog.Kind;
import org.fdt.jobs.io.DamagedFileException;
import org.fdt.jobs.io.ParquetSource;
import org.fdt.jobs.io.RowReader;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.spark.ExecutorFiles;
import org.fdt.jobs.spark.Jobs;
import org.fdt.jobs.store.Journal;
import org.fdt.jobs.store.Ledger;
import org.fdt.jobs.store.RowIndex;
import org.fdt.jobs.store.StudyFolder;
import org.jspecify.annotations.Nullable;

/**
 * Which rows a study has, by the rows themselves and not by the footers. It finds repeated ones,
 * which no single task could see.
 */
final class RowCensus {
  private final Ledger ledger = new Ledger();
  private final List<FileStatus> readable = new ArrayList<>();

  /** What an executor found in one file: its rows if they can be read, and any damage. */
  private record Found(@Nullable RowIndex index, @Nullable String damage) implements Serializable {}

  /** Calls the roll, and enters what is wrong in the log. */
  RowCensus(StudyFolder folder, Cluster cluster, AuditLog log) throws IOException {
    List<FileStatus> files = Journal.committedFiles(folder);
    List<Found> found = files.isEmpty() ? List.of() : read(files, cluster);
    boolean hasRepeats = false;
    for (int i = 0; i < files.size(); i++) {
      Found one = found.get(i);
      if (one.damage != null) {
        log.add(Kind.DAMAGED_FILES, one.damage);
      }
      if (one.index != null) {
        readable.add(files.get(i));
        hasRepeats |= !ledger.add(one.index);
      }
    }
    if (hasRepeats) {
      nameRepeats(folder, log);
    }
  }

  private static List<Found> read(List<FileStatus> resultFiles, Cluster cluster) {
    ExecutorFiles files = cluster.files(resultFiles, List.of());
    int tasks = Math.min(resultFiles.size(), cluster.tasks());
    return Jobs.collect(
        Jobs.spread(cluster.context(), Cluster.locations(resultFiles), tasks)
            .map(location -> read(files.parquet(location))));
  }

  private static Found read(ParquetSource file) throws IOException {
    try {
      RowIndex index = RowIndex.ofRows(file);
      boolean agrees = RowIndex.stored(file).map(index::listsTheSame).orElse(true);
      return new Found(
          index,
          agrees
              ? null
              : new DamagedFileException(
                      file.toString(), new IOException("its footer lists other rows than it has"))
                  .getMessage());
    } catch (DamagedFileException e) {
      return new Found(null, e.getMessage());
    }
  }

  private void nameRepeats(StudyFolder folder, AuditLog log) throws IOException {
    Ledger seen = new Ledger();
    List<Column> columns =
        Stream.concat(RowIndex.COLUMNS.stream(), Stream.of(Column.INSTANCE)).toList();
    for (FileStatus file : readable) {
      RowReader.forEach(
          folder.source(file.getPath()),
          columns,
          row -> {
            if (!seen.add(row)) {
              log.add(
                  Kind.REPEATED_ROWS,
                  "repeated: " + row.title() + ", in " + file.getPath().getName());
            }
          });
    }
  }

  Ledger ledger() {
    return ledger;
  }

  /** The files that open. */
  List<FileStatus> readable() {
    return readable;
  }
}
