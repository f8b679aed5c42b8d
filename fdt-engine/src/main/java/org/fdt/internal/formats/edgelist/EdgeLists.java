package org.fdt.internal.formats.edgelist;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fdt.model.InvalidInputException;

/** Finds every reading of a text as an edge list. */
public final class EdgeLists {
  /** Where white space comes next to one of these, it is not what separates the cells. */
  private static final Pattern LOOSE_PUNCTUATION = Pattern.compile("^[,;]|[,;]$");

  /** What is left of a name such as (0,1) if it is cut at its comma. */
  private static final Pattern OPEN_BRACKET = Pattern.compile("[(\\[{][^()\\[\\]{}]*+$");

  /** A comma within quotes or brackets is no mere separator. */
  private static final Pattern GROUPING = Pattern.compile("\"|\\p{Ps}[^\\p{Pe}]{0,99}[,;]");

  static final List<Separator> USUAL =
      List.of(Separator.TABS, Separator.SEMICOLONS, Separator.COMMAS, Separator.SPACES);

  private final Sheet sheet;
  private final Layout layout;
  private final List<EdgeList> found = new ArrayList<>();
  private final Map<Separator, InvalidInputException> faults = new EnumMap<>(Separator.class);

  /** The separators that split all lines alike. */
  private final Set<Separator> even = EnumSet.noneOf(Separator.class);

  private EdgeLists(Sheet sheet, Layout layout) {
    this.sheet = sheet;
    this.layout = layout;
  }

  /**
   * The readings, of which there is at least one.
   *
   * @throws InvalidInputException with the fault of the likeliest, if none fits
   */
  public static List<EdgeList> read(String shownAs, String text, Layout layout) {
    return new EdgeLists(new Sheet(shownAs, text, "edge"), layout).readings();
  }

  /** Whether a line is a spreadsheet's empty row. */
  public static boolean isEmptyRow(String line) {
    return Sheet.isEmptyRow(line);
  }

  private List<EdgeList> readings() {
    Optional<Separator> chosen = layout.separator().or(sheet::stated);
    if (chosen.isPresent()) {
      return readings(new CellGrid(sheet, chosen.get(), UnaryOperator.identity()));
    }
    for (Separator separator : USUAL) {
      if (isWorthTrying(separator)) {
        attempt(separator);
      }
    }
    if (found.isEmpty()
        && even.isEmpty()
        && sheet.lines().stream().noneMatch(line -> GROUPING.matcher(line.text()).find())) {
      // A list that was typed by hand may have commas in one line and spaces in the next.
      try {
        List<EdgeList> mixed =
            readings(new CellGrid(sheet, Separator.SPACES, line -> line.replaceAll("[,;]", " ")));
        mixed.forEach(one -> one.guesses().add("split the lines at spaces, commas and semicolons"));
        return mixed;
      } catch (InvalidInputException e) {
        faults.putIfAbsent(Separator.SPACES, e);
      }
    }
    if (found.isEmpty()) {
      throw Stream.concat(even.stream(), faults.keySet().stream())
          .filter(faults::containsKey)
          .map(faults::get)
          .findFirst()
          .orElseGet(() -> sheet.error(sheet.lines().get(0).number(), Columns.expected(2)));
    }
    return found;
  }

  private boolean isWorthTrying(Separator separator) {
    if (separator != Separator.SPACES) {
      return sheet.lines().get(0).text().indexOf(separator.character) >= 0;
    }
    return found.stream().noneMatch(list -> list.separator() == Separator.TABS)
        || sheet.lines().stream().anyMatch(line -> line.text().strip().contains(" "));
  }

  private void attempt(Separator separator) {
    try {
      CellGrid table = new CellGrid(sheet, separator, UnaryOperator.identity());
      if (table.width() < 2 || isBlurred(table)) {
        return;
      }
      even.add(separator);
      found.addAll(readings(table));
    } catch (InvalidInputException e) {
      faults.put(separator, e);
    }
  }

  /** Whether the table only comes out even by accident, as another separator is plainly meant. */
  private boolean isBlurred(CellGrid table) {
    Separator separator = table.separator();
    boolean isWhite = separator == Separator.SPACES || separator == Separator.TABS;
    if (isWhite
        && !even.contains(Separator.TABS)
        && table.rows().stream()
            .limit(2)
            .allMatch(row -> row.values().stream().anyMatch(LOOSE_PUNCTUATION.asPredicate()))) {
      return true;
    }
    // A fault there must not be hidden by cutting at decimal commas, or at the spaces in names.
    if (hasFailed(Separator.SEMICOLONS)
        || (separator == Separator.COMMAS && hasFailed(Separator.TABS))) {
      return true;
    }
    if (separator == Separator.COMMAS) {
      return table.rows().stream()
          .allMatch(row -> row.values().stream().anyMatch(OPEN_BRACKET.asPredicate()));
    }
    if (separator != Separator.SPACES || !even.contains(Separator.COMMAS)) {
      return false;
    }
    // Names such as 0,1 have their commas at both ends of an edge, unlike "Gate 1,Gate 2".
    return hasFailed(Separator.COMMAS)
        ? table.rows().stream()
            .anyMatch(row -> commas(row.get(0)) != commas(row.get(1)) || commas(row.get(2)) > 0)
        : table.rows().stream()
            .allMatch(row -> row.size() == 3 && row.get(1).endsWith("," + row.get(0)));
  }

  private boolean hasFailed(Separator separator) {
    return even.contains(separator) && faults.containsKey(separator);
  }

  private static long commas(String cell) {
    return cell.chars().filter(c -> c == ',').count();
  }

  private List<EdgeList> readings(CellGrid table) {
    if (layout.firstLine().isPresent()) {
      return List.of(new EdgeList(table, layout.firstLine().get(), layout.hasCosts()));
    }
    Counts counts = new Counts(table);
    List<EdgeList> lists = new ArrayList<>();
    if (counts.labels().isPresent()) {
      lists.add(new EdgeList(table, FirstLine.COUNTS, layout.hasCosts()));
      if (table.first().size() != table.width()) {
        return lists;
      }
    }
    Heading heading = Heading.of(table);
    boolean isGuess = heading.isGuess() || (lists.isEmpty() && counts.areSuspect());
    for (FirstLine firstLine : heading.readings()) {
      EdgeList list = new EdgeList(table, firstLine, layout.hasCosts());
      if (isGuess) {
        list.guesses().add(0, "read " + list.meaning());
      }
      lists.add(list);
    }
    return lists;
  }
}
