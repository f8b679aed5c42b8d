package org.fdt.internal.formats.edgelist;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fdt.internal.formats.text.Lines.Numbered;
import org.fdt.internal.formats.text.Text;

/** Tells a comment at the end of a line from a name such as {@code Room #3}. */
final class TrailingComments {
  private static final Pattern MARK = Pattern.compile("\"[^\"]*+\"|\\s(#|%|//)");
  private static final Pattern PROSE = Pattern.compile("#\\s++\\p{L}");

  private final Sheet sheet;
  private final Separator separator;
  private final Pattern splitter;
  private final Consumer<String> onGuess;
  private final Set<String> names = new HashSet<>();
  private boolean hasGuessed;

  TrailingComments(Sheet sheet, Separator separator, Consumer<String> onGuess) {
    this.sheet = sheet;
    this.separator = separator;
    this.onGuess = onGuess;
    splitter = Pattern.compile(Pattern.quote(String.valueOf(separator.character)));
  }

  /** The line without its comment. */
  String cut(Numbered line) {
    String text = line.text();
    int mark = markIn(text);
    if (mark < 0 || separator == Separator.SPACES) {
      return mark < 0 ? text : text.substring(0, mark);
    }
    List<String> before = cells(text.substring(0, mark));
    if (before.size() < 2) {
      return text;
    }
    String last = before.get(before.size() - 1);
    if (Cells.isNumber(last) || last.endsWith("\"")) {
      return text.substring(0, mark);
    }
    boolean isComment = PROSE.matcher(text.substring(mark)).lookingAt() || names().contains(last);
    if (!hasGuessed) {
      hasGuessed = true;
      onGuess.accept(
          "took %s on line %s for %s"
              .formatted(
                  Text.quote(text.substring(mark)),
                  line.number(),
                  isComment ? "a comment" : "part of a cell"));
    }
    return isComment ? text.substring(0, mark) : text;
  }

  private static int markIn(String text) {
    if (text.indexOf('#') < 0 && text.indexOf('%') < 0 && !text.contains("//")) {
      return -1;
    }
    for (Matcher mark = MARK.matcher(text); mark.find(); ) {
      if (mark.group(1) != null) {
        return mark.start(1);
      }
    }
    return -1;
  }

  private List<String> cells(String text) {
    return Stream.of(splitter.split(text, -1))
        .map(String::strip)
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  private Set<String> names() {
    if (names.isEmpty()) {
      sheet.lines().forEach(line -> names.addAll(cells(line.text())));
    }
    return names;
  }
}
