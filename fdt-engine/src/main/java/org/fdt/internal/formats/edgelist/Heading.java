package org.fdt.internal.formats.edgelist;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Whether a table's first row holds titles or an edge, by how it goes with the other rows. */
enum Heading {
  EDGE,
  LIKELY_EDGE,
  EITHER,
  LIKELY_TITLES,
  TITLES;

  private static final Pattern DIGITS = Pattern.compile("\\d++");

  boolean isGuess() {
    return this == LIKELY_EDGE || this == LIKELY_TITLES;
  }

  List<FirstLine> readings() {
    return switch (this) {
      case EDGE, LIKELY_EDGE -> List.of(FirstLine.NO_HEADER);
      case EITHER -> List.of(FirstLine.NO_HEADER, FirstLine.TITLES);
      case LIKELY_TITLES, TITLES -> List.of(FirstLine.TITLES);
    };
  }

  static Heading of(CellGrid table) {
    Cells first = table.first();
    if (first.size() < 2 || !table.sheet().attributes().isEmpty()) {
      return EDGE;
    }
    if (table.body().isEmpty()) {
      return first.size() == 2 && Titles.ends(first.values()).isPresent() ? TITLES : EDGE;
    }
    if (first.get(0).isEmpty()) {
      return TITLES;
    }
    if (first.size() == 2) {
      return ofPair(table);
    }
    if (first.values().stream().noneMatch(Cells::isAmount)) {
      boolean isLikeOthers =
          recurs(table) && IntStream.range(0, first.size()).noneMatch(table::isNumeric);
      return isLikeOthers ? EDGE : TITLES;
    }
    // Those are the titles that pandas makes up.
    return first.values().equals(List.of("0", "1", "2")) && !table.isNumeric(0) && !recurs(table)
        ? EITHER
        : EDGE;
  }

  private static Heading ofPair(CellGrid table) {
    String u = table.first().get(0);
    String v = table.first().get(1);
    if (Cells.isNumber(u) || Cells.isNumber(v)) {
      return u.equals("0") && v.equals("1") && !anyName(table, Cells::isNumber) ? EITHER : EDGE;
    }
    boolean isLikeOthers =
        shape(u).equals(shape(v)) && anyName(table, name -> shape(name).equals(shape(u)));
    if (isLikeOthers && DIGITS.matcher(u).find()) {
      return EDGE;
    }
    boolean isPlain = Titles.arePlainlyEnds(u, v);
    boolean isKnown = Titles.ends(table.first().values()).isPresent();
    if (recurs(table)) {
      return isPlain ? EITHER : isKnown ? LIKELY_EDGE : EDGE;
    }
    if (isLikeOthers) {
      return isKnown ? EITHER : LIKELY_EDGE;
    }
    if (isPlain) {
      return TITLES;
    }
    boolean isAboveNumbers =
        table.separator() != Separator.SPACES && table.isNumeric(0) && table.isNumeric(1);
    return isKnown || isAboveNumbers ? LIKELY_TITLES : EITHER;
  }

  /** Names such as v1 and v20 have one shape, and so have all single letters. */
  private static String shape(String name) {
    return name.length() == 1 && Character.isLetter(name.charAt(0))
        ? "a"
        : DIGITS.matcher(name).replaceAll("0");
  }

  private static boolean recurs(CellGrid table) {
    return anyName(table, table.first().values().subList(0, 2)::contains);
  }

  /** Files that were joined repeat their titles, so repeats of the first row do not count. */
  private static boolean anyName(CellGrid table, Predicate<String> test) {
    return table.body().stream()
        .filter(row -> !row.values().equals(table.first().values()))
        .anyMatch(row -> test.test(row.get(0)) || test.test(row.get(1)));
  }
}
