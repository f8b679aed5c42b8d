package org.fdt.internal.formats.edgelist;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fdt.internal.formats.text.Text;

/**
 * Where a table has an edge's ends and its cost.
 *
 * @param cost {@link #NONE} if edges have none
 */
record Columns(int u, int v, int cost) {
  static final int NONE = -1;

  /** Without titles there is nothing but the ends and perhaps the cost, in that order. */
  static Columns untitled(CellGrid table, Optional<Boolean> hasCosts) {
    int width = hasCosts.orElse(table.width() > 2) ? 3 : 2;
    if (table.width() != width) {
      Cells row = table.rows().get(table.first().size() == table.width() ? 0 : 1);
      throw table
          .sheet()
          .error(row.line(), expected(width) + ", found " + table.show(row.values()));
    }
    return new Columns(0, 1, width == 3 ? 2 : NONE);
  }

  static String expected(int width) {
    return "expected " + (width == 2 ? "\"U V\"" : "\"U V COST\"");
  }

  static Columns titled(CellGrid table, Optional<Boolean> hasCosts, Consumer<String> onGuess) {
    Cells titles = table.first();
    if (titles.size() < table.width()) {
      throw table
          .sheet()
          .error(titles.line(), titles.size() + " titles for " + table.width() + " columns");
    }
    Titles.Ends ends =
        Titles.ends(titles.values()).orElseGet(() -> endsByPlace(table, hasCosts, onGuess));
    List<Integer> rest =
        new ArrayList<>(
            IntStream.range(0, titles.size())
                .filter(column -> column != ends.u() && column != ends.v())
                .boxed()
                .toList());
    int cost = hasCosts.orElse(true) ? cost(table, rest, hasCosts.isPresent(), onGuess) : NONE;
    rest.remove(Integer.valueOf(cost));
    if (!rest.isEmpty()) {
      onGuess.accept(
          (rest.size() == 1 ? "passed over the column " : "passed over the columns ")
              + names(titles, rest));
    }
    return new Columns(ends.u(), ends.v(), cost);
  }

  /** The first two columns that are not known to be something else. */
  private static Titles.Ends endsByPlace(
      CellGrid table, Optional<Boolean> hasCosts, Consumer<String> onGuess) {
    Cells titles = table.first();
    if (titles.size() == 2 && !titles.get(0).isEmpty()) {
      return new Titles.Ends(0, 1);
    }
    Cells second = table.body().isEmpty() ? titles : table.body().get(0);
    if (Titles.ends(second.values()).isPresent()
        && second.values().stream().skip(2).anyMatch(Titles::isCost)) {
      throw table.sheet().error(second.line(), "this looks like a second line of titles; keep one");
    }
    List<Integer> open =
        IntStream.range(0, titles.size())
            .filter(column -> !Titles.isAside(titles.get(column)))
            .filter(column -> !Titles.isCost(titles.get(column)))
            .boxed()
            .toList();
    boolean endsWithCost =
        open.size() == 3
            && table.isNumeric(open.get(2))
            && (hasCosts.orElse(false) || !isIndex(table, open.get(0)));
    // Not every table with two such columns is a graph.
    if ((open.size() != 2 && !endsWithCost)
        || !(hasCosts.isPresent()
            || titles.get(0).isEmpty()
            || titles.values().stream().anyMatch(Titles::isCost)
            || shareAName(table, open.get(0), open.get(1)))) {
      throw table
          .sheet()
          .error(
              titles.line(),
              "cannot tell which columns of "
                  + table.show(titles.values())
                  + " are an edge's ends; title them source and target");
    }
    onGuess.accept("took the columns " + names(titles, open.subList(0, 2)) + " for the ends");
    return new Titles.Ends(open.get(0), open.get(1));
  }

  private static boolean shareAName(CellGrid table, int first, int second) {
    List<Cells> rows =
        table.body().stream().filter(row -> !row.get(first).equals(row.get(second))).toList();
    Set<String> names = rows.stream().map(row -> row.get(first)).collect(toSet());
    return rows.stream().anyMatch(row -> names.contains(row.get(second)));
  }

  private static boolean isIndex(CellGrid table, int column) {
    List<Cells> rows = table.body();
    return rows.size() > 1
        && IntStream.of(0, 1)
            .anyMatch(
                start ->
                    IntStream.range(0, rows.size())
                        .allMatch(
                            i -> rows.get(i).get(column).equals(Integer.toString(start + i))));
  }

  private static int cost(
      CellGrid table, List<Integer> rest, boolean isNeeded, Consumer<String> onGuess) {
    Cells titles = table.first();
    List<Integer> named = rest.stream().filter(c -> Titles.isCost(titles.get(c))).toList();
    if (named.size() == 1) {
      return named.get(0);
    }
    // A lone column is a cost unless its title says otherwise, or none of it is a number.
    List<Integer> open =
        rest.stream()
            .filter(c -> (isNeeded && rest.size() == 1) || !Titles.isAside(titles.get(c)))
            .filter(c -> table.body().stream().anyMatch(row -> Cells.isAmount(row.get(c))))
            .toList();
    if (named.isEmpty() && open.size() == 1) {
      onGuess.accept("took the column " + names(titles, open) + " for the costs");
      return open.get(0);
    }
    if (isNeeded || !named.isEmpty()) {
      throw table
          .sheet()
          .error(
              titles.line(),
              "cannot tell which column of "
                  + table.show(titles.values())
                  + " has the costs; title just one of them weight or cost");
    }
    return NONE;
  }

  private static String names(Cells titles, List<Integer> columns) {
    return columns.stream()
            .limit(8)
            .map(c -> titles.get(c).isEmpty() ? "number " + (c + 1) : Text.quote(titles.get(c)))
            .collect(joining(", "))
        + (columns.size() > 8 ? " and others" : "");
  }
}
