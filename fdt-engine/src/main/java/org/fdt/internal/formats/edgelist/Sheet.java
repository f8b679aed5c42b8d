package org.fdt.internal.formats.edgelist;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fdt.internal.formats.text.Limits;
import org.fdt.internal.formats.text.Lines;
import org.fdt.internal.formats.text.Lines.Numbered;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.InvalidInputException;

/** The lines of a table, before it is known what separates their cells. */
final class Sheet {
  private static final Pattern EXCELS_HINT = Pattern.compile("(?i) *\"?sep=(.)\"?[\\s,;]*");

  private static final Pattern TWO_CELLS = Pattern.compile("[^\\s,;][\\s,;]++[^\\s,;]");

  private static final Pattern TUPLE = Pattern.compile("\\([^()]*+\\)");

  private static final Pattern WRAPPED =
      Pattern.compile(
          "\\s*+\\[?(?:\\(((?:[^()]++|"
              + TUPLE
              + "){1,9}+)\\)|[\\[{]([^()\\[\\]{}]++)[\\]}])[,\\]]?\\s*+(?:#.*)?");

  private final Lines source;
  private final String item;
  private final List<Numbered> lines = new ArrayList<>();
  private final List<Numbered> comments = new ArrayList<>();
  private final List<Map<String, String>> attributes = new ArrayList<>();
  private Optional<Separator> stated = Optional.empty();

  /** Takes in the lines, each of which holds an item such as an edge. */
  Sheet(String shownAs, String text, String item) {
    this.item = item;
    source = new Lines(shownAs, text, Sheet::isEmptyRow);
    while (source.next()) {
      Numbered line = new Numbered(source.lineNumber(), source.line());
      Matcher hint = EXCELS_HINT.matcher(lines.isEmpty() ? line.text() : "");
      if (hint.matches()) {
        stated = Optional.of(separator(hint.group(1)));
      } else {
        (Lines.isPlainComment(line.text().strip()) ? comments : lines).add(unwrapped(line));
      }
      if (lines.size() > Limits.ROWS) {
        throw source.error("the file is over the limit of " + Limits.ROWS + " " + item + "s");
      }
    }
    if (lines.isEmpty()) {
      throw source.error(lack());
    }
    if (lines.stream().map(line -> line.text().strip()).allMatch(Sheet::hasAttributes)) {
      lines.replaceAll(this::withoutAttributes);
    }
  }

  /** The cells of a line that is one tuple or list, as Python prints an edge. */
  private static Numbered unwrapped(Numbered line) {
    Matcher edge = WRAPPED.matcher(line.text());
    return edge.matches()
        ? new Numbered(
            line.number(),
            requireNonNullElse(edge.group(1), edge.group(2))
                .replaceAll("(?<=\\)),\\s*+|,\\s*+(?=\\{)", " "))
        : line;
  }

  static boolean isEmptyRow(String line) {
    return line.chars().allMatch(c -> c == ',' || c == ';' || Character.isWhitespace(c));
  }

  private Separator separator(String character) {
    return Stream.of(Separator.values())
        .filter(known -> known.character == character.charAt(0))
        .findFirst()
        .orElseThrow(() -> source.error("cells cannot be separated by " + Text.quote(character)));
  }

  private static boolean hasAttributes(String line) {
    int start = Attributes.startIn(line);
    return start >= 0
        && TWO_CELLS.matcher(TUPLE.matcher(line.substring(0, start)).replaceAll("tuple")).find();
  }

  private Numbered withoutAttributes(Numbered line) {
    String text = line.text().strip();
    int start = Attributes.startIn(text);
    attributes.add(Attributes.of(text.substring(start)));
    return new Numbered(line.number(), text.substring(0, start));
  }

  List<Numbered> lines() {
    return lines;
  }

  List<Numbered> comments() {
    return comments;
  }

  /** Those of each line, if networkx has written the file; otherwise none. */
  List<Map<String, String>> attributes() {
    return attributes;
  }

  /** The separator that the file names itself. */
  Optional<Separator> stated() {
    return stated;
  }

  /** A cursor whose checks of numbers blame the given line. */
  Lines at(int line) {
    source.blame(line);
    return source;
  }

  InvalidInputException error(int line, String reason) {
    return source.errorAt(line, reason);
  }

  /** The fault of a file with no item. */
  String lack() {
    return "the file has no " + item;
  }
}
