package org.fdt.internal.formats.edgelist;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fdt.internal.formats.text.Text;

/** A sheet that is split at one separator. Below the first row, all rows are equally wide. */
final class CellGrid {
  /** A name in quotes, a tuple as networkx writes a grid's vertices, or any other word. */
  private static final Pattern WORD =
      Pattern.compile(
          "\"[^\"]*+\"(?!\\S)|\\((?=[^()]{0,99}[,(])(?:[^()]++|\\([^()]*+\\)){1,99}+\\)(?!\\S)|\\P{javaWhitespace}++");

  private final Sheet sheet;
  private final Separator separator;
  private final List<Cells> rows = new ArrayList<>();
  private final List<String> guesses = new ArrayList<>();
  private int width;
  private int paddedWidth;
  private boolean isEvenAsPadded = true;
  private boolean isEvenAsFilled = true;

  /**
   * Splits the sheet.
   *
   * @param mending is applied to each line first
   */
  CellGrid(Sheet sheet, Separator separator, UnaryOperator<String> mending) {
    this.sheet = sheet;
    this.separator = separator;
    TrailingComments comments = new TrailingComments(sheet, separator, guesses::add);
    if (separator == Separator.SPACES) {
      sheet.lines().forEach(line -> add(line.number(), words(mending.apply(comments.cut(line)))));
    } else {
      parse(sheet.lines().stream().map(comments::cut).collect(joining("\n", "", "\n")));
    }
    if (rows.isEmpty()) {
      throw sheet.error(sheet.lines().get(0).number(), sheet.lack());
    }
    width = rows.size() == 1 ? first().size() : width;
    dropBlankColumns();
  }

  /** A spreadsheet may have a margin, or a column that only makes room. */
  private void dropBlankColumns() {
    BitSet blank = new BitSet();
    blank.set(0, width);
    for (int r = 0; r < rows.size() && !blank.isEmpty(); r++) {
      Cells row = rows.get(r);
      IntStream.range(0, row.size()).filter(c -> !row.get(c).isEmpty()).forEach(blank::clear);
    }
    if (!blank.isEmpty()) {
      for (int r = 0; r < rows.size(); r++) {
        Cells row = rows.get(r);
        IntStream kept = IntStream.range(0, row.size()).filter(c -> !blank.get(c));
        rows.set(r, new Cells(row.line(), kept.mapToObj(row::get).toList()));
      }

      width -= blank.cardinality();
    }
  }

  private List<String> words(String line) {
    return WORD.matcher(line).results().map(MatchResult::group).map(CellGrid::unquoted).toList();
  }

  private static String unquoted(String word) {
    boolean isQuoted = word.length() > 1 && word.startsWith("\"") && word.endsWith("\"");
    return isQuoted ? word.substring(1, word.length() - 1) : word;
  }

  private void parse(String text) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator.character)
            .setIgnoreSurroundingSpaces(true)
            .get();
    int next = 0;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord cells : parser) {
        add(sheet.lines().get(next).number(), List.of(cells.values()));
        next = (int) Math.min(parser.getCurrentLineNumber(), sheet.lines().size() - 1);
      }
    } catch (IOException | UncheckedIOException e) {
      throw sheet.error(
          sheet.lines().get(next).number(), "a quote is not closed at the end of its cell");
    }
  }

  private void add(int line, List<String> cells) {
    int filled = cells.size();
    while (filled > 0 && cells.get(filled - 1).isEmpty()) {
      filled--;
    }
    if (filled == 0) {
      return;
    }
    if (rows.size() > 1) {
      isEvenAsPadded &= cells.size() == paddedWidth;
      isEvenAsFilled &= filled == width;
      if (!isEvenAsPadded && !isEvenAsFilled) {
        throw sheet.error(
            line,
            "expected %s cells as on line %s, found %s"
                .formatted(width, rows.get(1).line(), show(cells.subList(0, filled))));
      }
    }
    if (!rows.isEmpty()) {
      paddedWidth = cells.size();
      width = Math.max(width, filled);
    }
    rows.add(new Cells(line, filled == cells.size() ? cells : cells.subList(0, filled)));
  }

  String show(List<String> cells) {
    return Text.quote(
        String.join(separator == Separator.TABS ? " " : "" + separator.character, cells));
  }

  Sheet sheet() {
    return sheet;
  }

  Separator separator() {
    return separator;
  }

  List<Cells> rows() {
    return rows;
  }

  Cells first() {
    return rows.get(0);
  }

  /** The rows below the first. */
  List<Cells> body() {
    return rows.subList(1, rows.size());
  }

  /** That of the body, if there is one. */
  int width() {
    return width;
  }

  List<String> guesses() {
    return guesses;
  }

  /** Whether the body has only numbers in a column. Repeats of the first row do not count. */
  boolean isNumeric(int column) {
    return body().stream()
        .allMatch(row -> Cells.isNumber(row.get(column)) || row.values().equals(first().values()));
  }
}
