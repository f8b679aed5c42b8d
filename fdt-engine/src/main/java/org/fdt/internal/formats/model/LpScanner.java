package org.fdt.internal.formats.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fdt.internal.formats.text.Lines;
import org.fdt.internal.formats.text.Text;

/** Splits a CPLEX LP file into tokens. Section keywords count only at the start of a line. */
final class LpScanner {
  /** What a token is. A relation's text is one of {@code <=}, {@code >=} and {@code =}. */
  enum Kind {
    SECTION,
    LABEL,
    NAME,
    NUMBER,
    SIGN,
    RELATION,
    END_OF_FILE
  }

  record Token(Kind kind, String text) {}

  /** Within brackets a name may hold signs, as in {@code x[-1]}. */
  private static final String BRACKETS =
      "(?<=[^\\s+\\-<>=:])(?:\\[[^\\s\\[\\]<>=:^*]*+]|\\([^\\s()<>=:^*]*+\\))";

  private static final Pattern TOKEN =
      Pattern.compile(
          "\\s*+(?:(?<label>(?:"
              + BRACKETS
              + "|[^\\s+\\-<>=:])++)\\s*+:|(?<number>\\d++/\\d++|(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)"
              + "|(?<unsupported>->|[\\[^*])|(?<sign>[+-])|(?<relation><=?|>=?|=[<>=]?)|(?<name>(?:"
              + BRACKETS
              + "|[^\\s+\\-<>=:^*])++))");
  private final Lines lines;
  private final LpKeywords keywords;
  private final Deque<Token> pending = new ArrayDeque<>();
  private Kind latest = Kind.SECTION;
  private final LpNames names;

  LpScanner(Lines lines, LpKeywords keywords, LpNames names) {
    this.names = names;
    this.lines = lines;
    this.keywords = keywords;
  }

  /** Blanks out {@code \* ... *\} comments, keeping their line ends. */
  static String withoutBlockComments(String text) {
    StringBuilder plain = new StringBuilder();
    int position = 0;
    boolean closable = true;
    for (int start = text.indexOf('\\'); start >= 0; start = text.indexOf('\\', position)) {
      plain.append(text, position, start).append(' ');
      int close = closable && text.startsWith("\\*", start) ? text.indexOf("*\\", start + 2) : -1;
      closable &= close >= 0 || !text.startsWith("\\*", start);
      int lineEnd = text.indexOf('\n', start);
      position = close >= 0 ? close + 2 : lineEnd < 0 ? text.length() : lineEnd;
      text.substring(start, position)
          .chars()
          .filter(c -> c == '\n')
          .forEach(c -> plain.append('\n'));
    }
    return plain.append(text, position, text.length()).toString();
  }

  Token peek() {
    while (pending.isEmpty()) {
      if (lines.next()) {
        scan(lines.line().stripTrailing());
      } else {
        pending.add(new Token(Kind.END_OF_FILE, "the end of the file"));
      }
    }
    return pending.element();
  }

  boolean at(Kind kind) {
    return peek().kind == kind;
  }

  /** Whether the current line has a token left, and it is of this kind. */
  boolean atOnThisLine(Kind kind) {
    return !pending.isEmpty() && at(kind);
  }

  String take(Kind kind, String expected) {
    if (!at(kind)) {
      throw at(Kind.END_OF_FILE)
          ? lines.error("the file ends before \"End\"")
          : lines.error(
              "expected "
                  + expected
                  + ", found "
                  + Text.quote(peek().text)
                  + LpNames.hint(lines.line()));
    }
    latest = kind;
    return pending.remove().text;
  }

  /** After the keyword End: notes any text that is left. */
  void passOverRest() {
    lines.skipWords(1);
    lines.passOverRest("End");
  }

  private void scan(String line) {
    int position = 0;
    Optional<LpKeywords.Found> keyword = keywords.find(line, latest);
    if (keyword.isPresent()) {
      pending.add(new Token(Kind.SECTION, keyword.get().section().name()));
      position =
          keyword.get().section() == LpKeywords.Section.END ? line.length() : keyword.get().rest();
    }
    Matcher token = TOKEN.matcher(line);
    for (; position < line.length(); position = token.end()) {
      keywords.requireSupported();
      if (!token.region(position, line.length()).lookingAt()
          || token.group("unsupported") != null) {
        throw lines.error(
            "only linear terms are read, not " + Text.quote(line.substring(position).strip()));
      }
      Token next = token(token);
      names.see(next, line, token.end());
      pending.add(next);
    }
  }

  private static Token token(Matcher found) {
    String name = found.group("name");
    if (name != null) {
      return new Token(ModelDraft.isInfinite(name) ? Kind.NUMBER : Kind.NAME, name);
    }
    if (found.start("sign") >= 0) {
      return new Token(Kind.SIGN, found.group("sign"));
    }
    if (found.start("number") >= 0) {
      return new Token(Kind.NUMBER, found.group("number"));
    }
    String relation = found.group("relation");
    return relation == null
        ? new Token(Kind.LABEL, found.group("label"))
        : new Token(
            Kind.RELATION, relation.contains("<") ? "<=" : relation.contains(">") ? ">=" : "=");
  }
}
