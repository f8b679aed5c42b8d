package org.fdt.internal.formats.model;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fdt.internal.formats.text.Lines;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.InvalidInputException;

/**
 * Finds the names that an LP file cannot hold. Some tools write them all the same, and f_0-1 or 2nd
 * would then pass for a sum or a product.
 */
final class LpNames {
  /** Gurobi's comment. Its writer puts a space between any two parts of a row. */
  private static final Pattern ALWAYS_SPACED =
      Pattern.compile("(?m)^\\\\ LP format - for model browsing");

  private static final int HEADER_LENGTH = 2000;
  private static final Pattern HYPHENATED =
      Pattern.compile("(?<!\\S)[^\\s\\d.+\\-<>=][^\\s+\\-<>=]*+-[^\\s<>=]++");
  private static final Pattern DIGIT_FIRST = Pattern.compile("(?<!\\S)\\d++[\\p{L}_&&[^eE]]\\S*+");

  private final Lines lines;
  private final boolean isSpaced;
  private final Set<String> alone = new HashSet<>();

  /** For each name that a minus follows at once, the first word that it is a part of. */
  private final Map<String, Lines.Numbered> beforeMinus = new LinkedHashMap<>();

  LpNames(Lines lines, String text) {
    this.lines = lines;
    isSpaced = ALWAYS_SPACED.matcher(text).region(0, Math.min(text.length(), HEADER_LENGTH)).find();
  }

  /** Notes a token that ends at this place of the current line. */
  void see(LpScanner.Token token, String line, int end) {
    boolean isName = token.kind() == LpScanner.Kind.NAME;
    char next = end < line.length() ? line.charAt(end) : ' ';
    if (isSpaced
        && !Character.isWhitespace(next)
        && (isName || token.kind() == LpScanner.Kind.NUMBER)) {
      throw doubt(word(line, end));
    }
    if (isName && next == '-' && startsWord(line, end - token.text().length())) {
      beforeMinus.putIfAbsent(token.text(), word(line, end));
    } else if (isName) {
      alone.add(token.text());
    }
  }

  /** Whether a name that starts here starts a word, as it does not in 2x-y. */
  private static boolean startsWord(String line, int start) {
    return start == 0 || Character.isWhitespace(line.charAt(start - 1));
  }

  private Lines.Numbered word(String line, int inside) {
    int start = inside;
    while (start > 0 && !Character.isWhitespace(line.charAt(start - 1))) {
      start--;
    }
    return new Lines.Numbered(lines.lineNumber(), line.substring(start).split("\\s", 2)[0]);
  }

  /** Refuses a word such as f_0-1, unless f_0 is a variable elsewhere too. */
  void requireNoDoubt() {
    beforeMinus.forEach(
        (name, word) -> {
          if (!alone.contains(name)) {
            throw doubt(word);
          }
        });
  }

  /**
   * Refuses a variable that a row has twice, if the file's writer would have added up its terms.
   */
  void seeRepeatedTerm(String name) {
    if (isSpaced) {
      throw repeated(name, "in one sum");
    }
  }

  InvalidInputException repeated(String name, String where) {
    return lines.error(
        "%s stands twice %s, so two variables may have that name; give each its own"
            .formatted(Text.quote(name), where));
  }

  private InvalidInputException doubt(Lines.Numbered word) {
    return lines.errorAt(
        word.number(),
        Text.quote(word.text())
            + " may be a name or several terms. A name cannot start with a digit, or have a sign"
            + " outside brackets, so rename it or use MPS. Between terms, write spaces");
  }

  /** The likely cause of an error in this line, to append to its message. */
  static String hint(String line) {
    Matcher hyphenated = HYPHENATED.matcher(line);
    if (hyphenated.find()) {
      return "; if "
          + Text.quote(hyphenated.group())
          + " is a name, it may have a minus only within brackets";
    }
    Matcher digitFirst = DIGIT_FIRST.matcher(line);
    return digitFirst.find()
        ? "; if " + Text.quote(digitFirst.group()) + " is a name, it may not start with a digit"
        : "";
  }
}
