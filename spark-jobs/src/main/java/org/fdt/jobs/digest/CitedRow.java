package org.fdt.jobs.digest;

import java.io.Serializable;
import java.util.Comparator;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.spark.StoredRow;
import org.fdt.model.Rational;

/**
 * A row that the summary names. The largest factors sort first, and among those the smallest
 * instances.
 *
 * @param factor zero if the row has none
 * @param location the result file that has the row
 */
public record CitedRow(
    String instance,
    int size,
    String method,
    Rational factor,
    boolean tight,
    String status,
    String message,
    String location)
    implements Comparable<CitedRow>, Serializable {
  private static final Comparator<CitedRow> ORDER =
      Comparator.comparing(CitedRow::factor)
          .reversed()
          .thenComparingInt(CitedRow::size)
          .thenComparing(CitedRow::instance)
          .thenComparing(CitedRow::method);
  private static final int LONGEST_MESSAGE = 300;

  static CitedRow of(StoredRow stored, Rational factor) {
    ResultRow row = stored.row();
    String message = row.text(Column.MESSAGE);
    return new CitedRow(
        row.text(Column.INSTANCE),
        row.integer(Column.SIZE),
        row.text(Column.METHOD),
        factor,
        row.flag(Column.GAP_IS_TIGHT),
        row.status().label(),
        shortened(message),
        stored.location());
  }

  /** A program's error output names the cause at its end. */
  private static String shortened(String message) {
    int half = LONGEST_MESSAGE / 2;
    return message.length() > LONGEST_MESSAGE
        ? message.substring(0, half) + " ... " + message.substring(message.length() - half)
        : message;
  }

  @Override
  public int compareTo(CitedRow other) {
    return ORDER.compare(this, other);
  }
}
