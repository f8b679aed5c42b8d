package org.fdt.jobs.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import org.fdt.jobs.io.Json;
import org.fdt.jobs.io.ParquetSource;
import org.fdt.jobs.io.RowReader;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;

/**
 * Which rows one result file holds. It is kept in that file's footer, so it cannot be out of date.
 *
 * @param hasUnprovedGap whether a row is {@linkplain ResultRow#isUnprovedGap filed as an answer and
 *     is none}
 */
public record RowIndex(List<Group> groups, boolean hasUnprovedGap) implements Serializable {
  /** The columns that an index is made from. */
  public static final List<Column> COLUMNS =
      List.of(
          Column.EXPERIMENT,
          Column.BLOCK,
          Column.METHOD,
          Column.ORDINAL,
          Column.SIZE,
          Column.STATUS,
          Column.MESSAGE,
          Column.BEST_COST,
          Column.MAXIMIZE,
          Column.MILLIS);

  private static final String KEY = "fdt.index.1";
  private static final String CHECKSUM_KEY = KEY + ".crc32";

  /**
   * What some rows have in common.
   *
   * @param isOpen whether they are not answers
   */
  record Kind(String experiment, String block, String method, int size, boolean isOpen)
      implements Serializable {}

  /**
   * The rows of one kind.
   *
   * @param runs the first and the last ordinal of each run of consecutive ones
   */
  record Group(Kind kind, List<Integer> runs, double millis) implements Serializable {
    long rows() {
      long rows = 0;
      for (int i = 0; i < runs.size(); i += 2) {
        rows += runs.get(i + 1) - runs.get(i) + 1L;
      }
      return rows;
    }
  }

  /** A file's index: from its footer, or from its rows if the footer has none that fits. */
  static RowIndex read(ParquetSource file) throws IOException {
    Optional<RowIndex> stored = stored(file);
    return stored.isPresent() ? stored.get() : ofRows(file);
  }

  /** The index in the footer, unless that is damaged, or a tool has dropped rows and kept it. */
  public static Optional<RowIndex> stored(ParquetSource file) throws IOException {
    try (RowReader reader = new RowReader(file, List.of())) {
      return Optional.ofNullable(reader.footer().get(KEY))
          .filter(text -> checksum(text).equals(reader.footer().get(CHECKSUM_KEY)))
          .map(text -> Json.read(file.toString(), text, RowIndex.class))
          .filter(index -> index.rows() == reader.rowCount());
    }
  }

  public static RowIndex ofRows(ParquetSource file) throws IOException {
    Builder builder = new Builder();
    RowReader.forEach(file, COLUMNS, builder::add);
    return builder.build();
  }

  /** The entries for the file's footer. */
  Map<String, String> footer() {
    String text = Json.write(this);
    return Map.of(KEY, text, CHECKSUM_KEY, checksum(text));
  }

  private static String checksum(String text) {
    CRC32 sum = new CRC32();
    sum.update(text.getBytes(UTF_8));
    return Long.toHexString(sum.getValue());
  }

  public long rows() {
    return groups.stream().mapToLong(Group::rows).sum();
  }

  /** Whether the two list the same rows in the same order, whatever their times. */
  public boolean listsTheSame(RowIndex other) {
    return hasUnprovedGap == other.hasUnprovedGap && untimed().equals(other.untimed());
  }

  private List<Group> untimed() {
    return groups.stream().map(group -> new Group(group.kind, group.runs, 0)).toList();
  }

  /** Takes in a file's rows, or the indexes of its parts, in order. */
  static final class Builder {
    private final Map<Kind, Growing> groups = new LinkedHashMap<>();
    private boolean hasUnprovedGap;

    private static final class Growing {
      final List<Integer> runs = new ArrayList<>();
      double millis;

      void add(int first, int last) {
        if (!runs.isEmpty() && runs.get(runs.size() - 1) == first - 1) {
          runs.set(runs.size() - 1, last);
        } else {
          runs.add(first);
          runs.add(last);
        }
      }
    }

    Builder add(ResultRow row) {
      Growing group =
          group(
              new Kind(
                  row.text(Column.EXPERIMENT),
                  row.text(Column.BLOCK),
                  row.text(Column.METHOD),
                  row.integer(Column.SIZE),
                  !row.status().isAnswer()));
      int ordinal = Math.max(0, row.integer(Column.ORDINAL));
      group.add(ordinal, ordinal);
      double millis = row.number(Column.MILLIS);
      group.millis += Double.isFinite(millis) ? millis : 0;
      hasUnprovedGap |= row.isUnprovedGap();
      return this;
    }

    void add(RowIndex part) {
      for (Group more : part.groups) {
        Growing group = group(more.kind);
        for (int i = 0; i < more.runs.size(); i += 2) {
          group.add(more.runs.get(i), more.runs.get(i + 1));
        }
        group.millis += more.millis;
      }
      hasUnprovedGap |= part.hasUnprovedGap;
    }

    private Growing group(Kind kind) {
      return groups.computeIfAbsent(kind, absent -> new Growing());
    }

    RowIndex build() {
      List<Group> built = new ArrayList<>();
      groups.forEach(
          (kind, group) -> built.add(new Group(kind, List.copyOf(group.runs), group.millis)));
      return new RowIndex(built, hasUnprovedGap);
    }
  }
}
