package org.fdt.jobs.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.fdt.jobs.io.ParquetSource;
import org.fdt.jobs.io.RowReader;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;

/** Finds single rows, without Spark. */
public final class RowSearch {
  private RowSearch() {}

  /** An instance's rows in all experiments. Only the files that have one are read in full. */
  public static List<ResultRow> of(StudyFolder folder, String instance) throws IOException {
    List<ResultRow> found = new ArrayList<>();
    Predicate<ResultRow> isWanted = row -> row.text(Column.INSTANCE).equals(instance);
    for (FileStatus file : Journal.committedFiles(folder)) {
      ParquetSource source = folder.source(file.getPath());
      if (RowReader.select(source, List.of(Column.INSTANCE), isWanted, row -> {}) > 0) {
        RowReader.select(source, Column.ALL, isWanted, found::add);
      }
    }
    return found;
  }

  /** All columns of some rows that are known to be in the file, by {@link ResultRow#key}. */
  public static List<ResultRow> whole(StudyFolder folder, Path file, Set<List<String>> keys)
      throws IOException {
    Map<List<String>, ResultRow> found = new HashMap<>();
    try (RowReader reader = new RowReader(folder.source(file), Column.ALL)) {
      while (found.size() < keys.size()) {
        ResultRow row = reader.next();
        if (row == null) {
          throw new IOException(file + " has changed while it was read");
        }
        if (keys.contains(row.key())) {
          found.put(row.key(), row);
        }
      }
    }
    return List.copyOf(found.values());
  }
}
