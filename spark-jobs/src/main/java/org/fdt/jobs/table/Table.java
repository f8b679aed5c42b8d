package org.fdt.jobs.table;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.jobs.row.Field;
import org.jspecify.annotations.Nullable;

/**
 * One experiment's part of a table.
 *
 * @param name the name of the table's files, which all experiments share
 * @param isFeatured whether it says enough about this experiment to be printed; it is stored anyway
 * @param layout the same figures arranged for reading, if the stored arrangement is not fit for
 *     that
 */
public record Table(
    String name,
    String experiment,
    String title,
    boolean isFeatured,
    List<Heading> headings,
    List<List<@Nullable Object>> rows,
    @Nullable Table layout) {
  static final String RANKING = "models";
  private static final int MOST_RANKED = 10;

  /** A column's name and type in files, and its label for readers. */
  public record Heading(Field field, String label) {
    static Heading of(String name, Field.Type type) {
      return new Heading(new Field(name, type), name.replace('_', ' '));
    }

    public boolean isNumeric() {
      return field.type() != Field.Type.TEXT;
    }
  }

  /**
   * The table for reading: without empty columns, or the summary's counts that are zero throughout.
   */
  public Table forReading() {
    if (layout != null) {
      return layout;
    }
    Predicate<@Nullable Object> isShown =
        cell -> cell != null && (!cell.equals(0L) || !name.equals("summary"));
    int[] kept =
        IntStream.range(0, headings.size())
            .filter(c -> rows.stream().map(row -> row.get(c)).anyMatch(isShown))
            .toArray();
    List<List<@Nullable Object>> cells =
        rows.stream()
            .map(row -> IntStream.of(kept).<@Nullable Object>mapToObj(row::get).toList())
            .toList();
    List<Heading> shown = IntStream.of(kept).mapToObj(headings::get).toList();
    return new Table(name, experiment, title, isFeatured, shown, cells, null);
  }

  /**
   * How many of its rows to show, where there is room for so many. A ranking is read from the top.
   */
  public int shownRows(int room) {
    return name.equals(RANKING) ? MOST_RANKED : room;
  }

  /** The rows, each with the experiment's name in front. */
  List<List<@Nullable Object>> rowsWithExperiment() {
    return rows.stream()
        .map(row -> Stream.<@Nullable Object>concat(Stream.of(experiment), row.stream()).toList())
        .toList();
  }

  /** A cell as readers see it. */
  public static String show(@Nullable Object cell) {
    if (cell instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    if (cell instanceof Double number) {
      return String.format(
          Locale.ROOT,
          Math.abs(number) >= 100 ? "%,.1f" : Math.abs(number) >= 10 ? "%.2f" : "%.4f",
          number);
    }
    return cell instanceof Long count
        ? String.format(Locale.ROOT, "%,d", count)
        : printable(Objects.toString(cell, ""));
  }

  /** Users' text without the control characters that would break a line or steer a terminal. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\x{FFFE}\\x{FFFF}]", " ");
  }

  Table withLayout(Table arranged) {
    return new Table(name, experiment, title, isFeatured, headings, rows, arranged);
  }
}
