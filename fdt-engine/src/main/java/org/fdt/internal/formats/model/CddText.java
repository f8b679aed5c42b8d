package org.fdt.internal.formats.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.fdt.internal.formats.text.Decimals;
import org.fdt.internal.formats.text.Limits;
import org.fdt.internal.formats.text.Lines;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * The layout that cdd and lrs share: options, a matrix between {@code begin} and {@code end}, and
 * more options. Its rows are inequalities, or else points and rays.
 */
public final class CddText {
  /** What lrs prints for the number of rows, which it does not know in advance. */
  private static final String UNCOUNTED = "*****";

  private static final int LINES_SAMPLED = 1000;
  private static final int NUMBERS_SHARED = 10_000;
  private static final Pattern HEADER =
      Pattern.compile("(?i)\\S+\\s+\\d+\\s+(integer|rational|real)");

  /** What lrs prints between the rows for printcobasis, incidence and printslack. */
  private static final Pattern ANNOTATION = Pattern.compile("[VF]#\\d|slack ineq");

  private final Lines lines;
  private final Map<String, Rational> numbers = new HashMap<>();
  private int width;

  /** What the rows are. */
  public enum Kind {
    INEQUALITIES,
    POINTS
  }

  CddText(String shownAs, String text, @Nullable Decimals decimals) {
    lines =
        new Lines(
            shownAs,
            text,
            line ->
                Lines.isPlainComment(line)
                    || ANNOTATION.matcher(line).lookingAt()
                    || (line.startsWith("*") && !HEADER.matcher(line).matches()),
            decimals);
  }

  /** What the text holds, if it has this layout. */
  public static Optional<Kind> kindOf(String text) {
    Lines lines = new CddText("", text, null).lines;
    for (int count = 0; count < LINES_SAMPLED && lines.next(); count++) {
      Optional<Kind> stated = statedKind(lines);
      if (stated.isPresent()) {
        return stated;
      }
      if (isBegin(lines) && lines.next() && HEADER.matcher(lines.line().strip()).matches()) {
        return Optional.of(Kind.INEQUALITIES);
      }
    }
    return Optional.empty();
  }

  private static Optional<Kind> statedKind(Lines lines) {
    return switch (lines.wordsBeforeComment().length == 1 ? lines.keyword() : "") {
      case "H-REPRESENTATION" -> Optional.of(Kind.INEQUALITIES);
      case "V-REPRESENTATION" -> Optional.of(Kind.POINTS);
      default -> Optional.empty();
    };
  }

  private static boolean isBegin(Lines lines) {
    return lines.keyword().equals("BEGIN") && lines.wordsBeforeComment().length == 1;
  }

  Lines lines() {
    return lines;
  }

  /** The number of entries in a row, once the matrix has begun. */
  int width() {
    return width;
  }

  /**
   * Reads the whole text.
   *
   * @param onOption is given the first word of each line outside the matrix, in lower case, and may
   *     read on from there
   */
  void read(Kind expected, Consumer<String> onOption, Consumer<List<Rational>> onRow) {
    while (lines.next() && !isBegin(lines)) {
      if (statedKind(lines).filter(kind -> kind != expected).isPresent()) {
        throw lines.error(
            expected == Kind.POINTS
                ? "the file holds inequalities, not a list of points"
                : "the file holds a list of points, not inequalities");
      }
      option(onOption);
    }
    if (!isBegin(lines)) {
      throw lines.error("the file ends before \"begin\"");
    }
    lines.skipWords(1);
    matrix(onRow);
    while (lines.next()) {
      if (isBegin(lines)) {
        throw lines.error("the file holds a second matrix");
      }
      option(onOption);
    }
  }

  private void option(Consumer<String> onOption) {
    lines.skipWords(1);
    onOption.accept(lines.keyword().toLowerCase(Locale.ROOT));
  }

  private void matrix(Consumer<List<Rational>> onRow) {
    int rows = header();
    if (rows < 0) {
      uncountedRows(onRow);
      return;
    }
    int read = 0;
    for (String word = nextOfMatrix(); !isEnd(word); word = nextOfMatrix(), read++) {
      if (read == rows) {
        throw lines.error("there is more after the last of the " + rows + " rows");
      }
      onRow.accept(row(word));
    }
    if (read < rows) {
      throw lines.error("the matrix ends after " + read + " of its " + rows + " rows");
    }
  }

  /** Reads the line after {@code begin}, and returns the number of rows, or -1 if it has none. */
  private int header() {
    String count = lines.nextWord("the number of rows");
    int rows =
        count.equals(UNCOUNTED) ? -1 : lines.integer(count, "the number of rows", 0, Limits.ROWS);
    width =
        lines.integer(
            lines.nextWord("the number of columns"), "the number of columns", 2, Limits.VARIABLES);
    String type = lines.nextWord("the type of the numbers");
    if (!type.matches("(?i)integer|rational|real")) {
      throw lines.error("expected integer, rational or real, found " + Text.quote(type));
    }
    return rows;
  }

  /**
   * When its numbers overflow, lrs breaks off and begins again in wider arithmetic. The rows that
   * it then repeats are taken once.
   */
  private void uncountedRows(Consumer<List<Rational>> onRow) {
    List<List<Rational>> taken = new ArrayList<>();
    Set<List<Rational>> beforeRestart = new HashSet<>();
    for (String word = nextOfMatrix(); !isEnd(word); word = nextOfMatrix()) {
      if (word.equals(lines.words()[0]) && !isLikeARow()) {
        passOverRestart(word);
        beforeRestart.addAll(taken);
        taken.clear();
      } else {
        List<Rational> row = row(word);
        taken.add(row);
        if (!beforeRestart.contains(row)) {
          onRow.accept(row);
        }
      }
    }
  }

  private void passOverRestart(String first) {
    InvalidInputException fault =
        lines.error(
            "expected one of the " + width + " numbers of a row, found " + Text.quote(first));
    while (!isBegin(lines)) {
      if (!lines.next() || isLikeARow() || isEnd(lines.keyword())) {
        throw fault;
      }
    }
    lines.skipWords(1);
    int before = width;
    if (header() >= 0 || width != before) {
      throw lines.error("the file holds a second matrix");
    }
  }

  /** Whether the line starts with a number, unlike the name and the options that lrs repeats. */
  private boolean isLikeARow() {
    String first = lines.words()[0];
    return first.chars().allMatch(c -> "0123456789+-./eE".indexOf(c) >= 0)
        && !first.equalsIgnoreCase("e");
  }

  private String nextOfMatrix() {
    return lines.nextWord("\"end\"");
  }

  private static boolean isEnd(String word) {
    return word.equalsIgnoreCase("end");
  }

  /** A row's worth of numbers, of which the first has been read. */
  List<Rational> row(String first) {
    List<Rational> row = new ArrayList<>(List.of(number(first)));
    while (row.size() < width) {
      row.add(number(lines.nextWord("the rest of a row")));
    }
    return row;
  }

  /** Lists are long and have few different numbers, so those are parsed and held once. */
  private Rational number(String word) {
    Rational number = numbers.get(word);
    if (number == null) {
      number = lines.number(word, "one of the " + width + " numbers of a row");
      if (numbers.size() < NUMBERS_SHARED) {
        numbers.put(word, number);
      }
    }
    return number;
  }
}
