package org.fdt.internal.formats.edgelist;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.fdt.internal.formats.text.Lines;
import org.fdt.model.InvalidInputException;

/** A table of which one column is wanted. The first of the others names the rows. */
public final class TitledTable {
  private TitledTable() {}

  /** A row's name and its cell in that column. */
  public record Entry(int line, String name, String value) {}

  /**
   * The cells under a title that are not empty. Unless commas separate the cells, they are decimal
   * points.
   *
   * @throws InvalidInputException if the table is malformed, or has no such column
   */
  public static List<Entry> column(String shownAs, String text, String title) {
    Sheet sheet = new Sheet(shownAs, text, "row");
    Lines.Numbered first = sheet.lines().get(0);
    Separator separator =
        sheet
            .stated()
            .orElseGet(
                () ->
                    EdgeLists.USUAL.stream()
                        .filter(one -> first.text().indexOf(one.character) >= 0)
                        .findFirst()
                        .orElse(Separator.COMMAS));
    CellGrid table = new CellGrid(sheet, separator, UnaryOperator.identity());
    int column =
        table.first().values().stream()
            .map(cell -> cell.toLowerCase(Locale.ROOT))
            .toList()
            .lastIndexOf(title);
    if (column < 0 || table.first().size() < 2) {
      throw sheet.error(
          first.number(), "the header needs a column of instances, and one named " + title);
    }
    int names = column == 0 ? 1 : 0;
    char point = separator == Separator.COMMAS ? ',' : '.';
    return table.body().stream()
        .filter(row -> !row.get(column).isEmpty())
        .map(row -> new Entry(row.line(), row.get(names), row.get(column).replace(',', point)))
        .toList();
  }
}
