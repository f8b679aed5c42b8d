package org.fdt.jobs.table;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fdt.jobs.digest.Summary;

/** The summary as it is printed. */
public final class TextOutput {
  private static final int MOST_ROWS = 24;

  private static final int MOST_FAILURES = 5;

  private TextOutput() {}

  public static void print(Summary summary, PrintWriter out) {
    Headlines.alerts(summary).forEach(line -> out.println(Table.printable(line)));
    RecordTables.ofStudy(summary)
        .ifPresent(
            records -> {
              out.println(records.title());
              print(records, records.rows().size(), out);
            });
    for (Summary.Part part : summary.parts()) {
      out.println();
      out.println("== " + Table.printable(part.name()) + " ==");
      Headlines.of(part).forEach(line -> out.println(Table.printable(line)));
      part.digest().failures.stream()
          .limit(MOST_FAILURES)
          .forEach(row -> out.println("  " + Table.printable(Headlines.failure(row))));
      for (Table table : Tables.of(summary, part)) {
        if (table.isFeatured()) {
          out.println();
          out.println(table.title());
          print(table.forReading(), table.shownRows(MOST_ROWS), out);
        }
      }
    }
  }

  /** Prints a whole table that no file holds. */
  public static void print(Table table, PrintWriter out) {
    out.println(table.title());
    print(table.forReading(), table.rows().size(), out);
  }

  private static void print(Table table, int mostRows, PrintWriter out) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(table.headings().stream().map(heading -> Table.printable(heading.label())).toList());
    table.rows().stream()
        .limit(mostRows)
        .forEach(row -> lines.add(row.stream().map(Table::show).toList()));
    printAligned(lines, column -> table.headings().get(column).isNumeric(), out);
    if (table.rows().size() > mostRows) {
      out.println(
          "  and " + (table.rows().size() - mostRows) + " more in tables/" + table.name() + ".csv");
    }
  }

  /** Prints lines of cells in columns, with numbers flush right. */
  public static void printAligned(
      List<List<String>> lines, IntPredicate isNumeric, PrintWriter out) {
    int[] widths =
        IntStream.range(0, lines.get(0).size())
            .map(c -> lines.stream().mapToInt(line -> line.get(c).length()).max().orElseThrow())
            .toArray();
    for (List<String> line : lines) {
      StringBuilder text = new StringBuilder();
      for (int c = 0; c < widths.length; c++) {
        String padding = " ".repeat(widths[c] - line.get(c).length());
        text.append("  ").append(isNumeric.test(c) ? padding + line.get(c) : line.get(c) + padding);
      }
      out.println(text.toString().stripTrailing());
    }
  }
}
