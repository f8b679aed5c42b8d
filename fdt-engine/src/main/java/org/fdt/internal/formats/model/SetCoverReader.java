package org.fdt.internal.formats.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.fdt.internal.formats.content.Content;
import org.fdt.internal.formats.text.Limits;
import org.fdt.internal.formats.text.Lines;
import org.fdt.internal.formats.text.Names;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/** OR-Library's two layouts of a set cover. Both start with the numbers of rows and columns. */
public final class SetCoverReader {
  private final Lines lines;
  private final List<Rational> costs = new ArrayList<>();
  private final int rows;
  private final int columns;

  private SetCoverReader(Lines lines) {
    this.lines = lines;
    rows = next("the number of rows", 1, Limits.ROWS);
    columns = next("the number of columns", 1, Limits.VARIABLES);
    lines.endRecord();
  }

  /** Each column's cost, then for each row a count and its columns. */
  public static Content.Linear byRow(Lines lines) {
    SetCoverReader reader = new SetCoverReader(lines);
    for (int j = 1; j <= reader.columns; j++) {
      reader.column(j);
    }
    lines.endRecord();
    List<Row.Builder> covers = new ArrayList<>();
    for (int i = 1; i <= reader.rows; i++) {
      Row.Builder cover = row(i);
      reader.members("row " + i, "a column", reader.columns).forEach(j -> cover.plus(1, j - 1));
      covers.add(cover);
    }
    reader.requireEnd(reader.rows + " rows");
    return Content.Linear.covering(Names.numbers(reader.columns), reader.costs, covers.stream());
  }

  /** For each column its cost, a count and its rows, as in the {@code rail} files. */
  public static Content.Linear byColumn(Lines lines) {
    SetCoverReader reader = new SetCoverReader(lines);
    Map<Integer, Row.Builder> covers = new TreeMap<>();
    for (int j = 1; j <= reader.columns; j++) {
      reader.column(j);
      for (int i : reader.members("column " + j, "a row", reader.rows)) {
        covers.computeIfAbsent(i, SetCoverReader::row).plus(1, j - 1);
      }
    }
    reader.requireEnd(reader.columns + " columns");
    if (covers.size() < reader.rows) {
      throw lines.error(
          "the columns cover only " + covers.size() + " of the " + reader.rows + " rows");
    }
    return Content.Linear.covering(
        Names.numbers(reader.columns), reader.costs, covers.values().stream());
  }

  private static Row.Builder row(int number) {
    return Row.named(Integer.toString(number));
  }

  private void column(int number) {
    costs.add(lines.number(lines.nextWord("the cost of column " + number), "a cost"));
  }

  private Set<Integer> members(String owner, String member, int most) {
    Set<Integer> members = new TreeSet<>();
    String what = member + " of " + owner;
    for (int left = next("the size of " + owner, 0, Limits.ROWS); left > 0; left--) {
      members.add(next(what, 1, most));
    }
    lines.endRecord();
    return members;
  }

  private void requireEnd(String all) {
    if (lines.hasWord()) {
      throw lines.error("there is more after the last of the " + all);
    }
  }

  private int next(String what, int least, int most) {
    return lines.integer(lines.nextWord(what), what, least, most);
  }
}
