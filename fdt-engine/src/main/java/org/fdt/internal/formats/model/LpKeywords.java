package org.fdt.internal.formats.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fdt.internal.formats.text.Lines;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.InvalidInputException;

/** Tells an LP file's section keywords from variables of the same name, such as {@code end}. */
final class LpKeywords {
  /** What a keyword opens. */
  enum Section {
    MIN,
    MAX,
    ROWS,
    BOUNDS,
    BINARY,
    GENERAL,
    END,
    OTHER
  }

  /** A keyword, and where the rest of its line starts. */
  record Found(Section section, int rest) {}

  private static final Pattern KEYWORD =
      Pattern.compile(
          "(?i)\\s*+(?<word>(?<min>min(?:imi[sz]e|imum)?)|(?<max>max(?:imi[sz]e|imum)?)"
              + "|(?<rows>subject\\s++to|such\\s++that|s\\.t\\.|st\\.?)|(?<bounds>bounds?)"
              + "|(?<other>semi-continuous|semis?|sos|pwlobj|(?:lazy|general)\\s++constraints"
              + "|user\\s++cuts)"
              + "|(?<binary>bin(?:ary|aries)?)|(?<general>gen(?:erals?)?|integers?)|(?<end>end))"
              + "(?:\\s*+:\\s*+$|(?=\\s|$)(?!\\s*+[:<>=]))");

  private static final Pattern SEVERAL =
      Pattern.compile(
          "(?i)(?<objectives>\\s*+m[a-z]++\\s++multi-objectives?\\b.*)|Scenario(\\s++[^\\s+\\-<>=:][^<>=]*+)?");

  private final Lines lines;
  private final ModelDraft draft;

  /** The last line that is just End, and the last that is anything else. */
  private final int lastEnd;

  private final int lastOther;

  /** Keywords that are out of order, and so may have been terms. */
  private final List<Lines.Numbered> suspects = new ArrayList<>();

  private Optional<Section> section = Optional.empty();
  private Lines.Numbered latest = new Lines.Numbered(0, "");
  private boolean hasIndented;

  /**
   * Prepares to follow the lines.
   *
   * @param again another cursor over the same text
   */
  LpKeywords(Lines lines, Lines again, ModelDraft draft) {
    this.lines = lines;
    this.draft = draft;
    int last = 0;
    int other = 0;
    while (again.next()) {
      if (again.words().length == 1 && again.keyword().equals("END")) {
        last = again.lineNumber();
      } else {
        other = again.lineNumber();
      }
    }
    lastEnd = last;
    lastOther = other;
  }

  /**
   * The keyword that starts the current line.
   *
   * @param previous the kind of the token before it
   */
  Optional<Found> find(String line, LpScanner.Kind previous) {
    boolean followsKeyword = previous == LpScanner.Kind.SECTION;
    boolean needsTerm =
        previous == LpScanner.Kind.SIGN
            || previous == LpScanner.Kind.RELATION
            || (previous == LpScanner.Kind.LABEL && isIn(Section.ROWS));
    requireOneModel(line);
    Matcher keyword = KEYWORD.matcher(line);
    if (!keyword.lookingAt()) {
      return Optional.empty();
    }
    Section opened =
        Stream.of(Section.values())
            .filter(one -> keyword.group(one.name().toLowerCase(Locale.ROOT)) != null)
            .findFirst()
            .orElseThrow();
    String word = keyword.group("word");
    boolean isIndented = keyword.start("word") > 0;
    String rest = line.substring(keyword.end("word")).strip();
    boolean isLastEnd = opened == Section.END && !rest.matches("[+-].*") && isLast(word);
    if (section.isPresent()
        && !isLastEnd
        && word.matches("[\\w.]+")
        && (needsTerm || isName(opened, word, rest, isIndented))) {
      return Optional.empty();
    }
    Lines.Numbered current = new Lines.Numbered(lines.lineNumber(), word);
    if (opened == Section.ROWS && section.isPresent() && !isIn(Section.MIN) && !isIn(Section.MAX)) {
      if (followsKeyword) {
        throw doubt(latest.number(), latest.text(), "here");
      }
      suspects.addAll(List.of(latest, current));
    }
    latest = current;
    section = Optional.of(opened);
    hasIndented |= isIndented;
    return Optional.of(new Found(opened, keyword.end()));
  }

  private void requireOneModel(String line) {
    Matcher several = SEVERAL.matcher(line);
    if (several.matches() && draft.find(lines.words()[0]).isEmpty()) {
      throw lines.error(
          several.group("objectives") == null ? ModelDraft.SCENARIOS : ModelDraft.OBJECTIVES);
    }
  }

  private boolean isLast(String end) {
    int line = lines.lineNumber();
    return line >= lastEnd || (line > lastOther && draft.find(end).isEmpty());
  }

  private boolean isName(Section opened, String word, String rest, boolean isIndented) {
    if (opened == Section.MIN || opened == Section.MAX) {
      return true;
    }
    Optional<ModelDraft.Column> variable = draft.find(word);
    if (!isIn(Section.BINARY) && !isIn(Section.GENERAL)) {
      boolean mayOpenWithSign =
          (opened == Section.ROWS
                  && !isIn(opened)
                  && (!isIndented || hasIndented || rest.matches(".*[<>=].*")))
              || (opened == Section.BOUNDS && !rest.startsWith("+"));
      boolean isTerm = rest.matches("[+-].*") && !mayOpenWithSign;
      boolean isBound =
          isIn(Section.BOUNDS) && rest.equalsIgnoreCase("free") && variable.isPresent();
      boolean isLabel = rest.equals(":") && opened == Section.END;
      if (opened == Section.END && !isTerm && !isBound && !isLabel) {
        throw doubt(lines.lineNumber(), word, "as the file goes on to another \"End\"");
      }
      return isTerm || isBound || isLabel;
    }
    boolean isUndeclared = variable.filter(column -> !column.integer).isPresent();
    if (isUndeclared
        && (opened == Section.END || opened == Section.ROWS || (isIndented && !hasIndented))) {
      return true;
    }
    if (isUndeclared || opened == Section.END) {
      throw doubt(lines.lineNumber(), word, "in this list");
    }
    return false;
  }

  /** Refuses an entry of the current section, if that is one that is not read. */
  void requireSupported() {
    if (isIn(Section.OTHER)) {
      throw lines.errorAt(
          latest.number(),
          "the section "
              + Text.quote(latest.text())
              + " is not supported; only linear rows, bounds and integrality are read");
    }
  }

  private boolean isIn(Section one) {
    return section.equals(Optional.of(one));
  }

  /** Refuses a keyword that is out of place, if it has turned out to be a variable's name too. */
  void requireNoDoubt() {
    for (Lines.Numbered suspect : suspects) {
      if (draft.find(suspect.text()).isPresent()) {
        throw doubt(suspect.number(), suspect.text(), "here");
      }
    }
  }

  private InvalidInputException doubt(int line, String word, String where) {
    return lines.errorAt(
        line,
        "%s may be a keyword or a variable %s; rename the variable, or do not start a line with it"
            .formatted(Text.quote(word), where));
  }
}
