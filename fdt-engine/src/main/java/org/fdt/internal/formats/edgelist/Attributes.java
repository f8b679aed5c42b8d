package org.fdt.internal.formats.edgelist;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Python dictionary with which networkx ends an edge's line. */
final class Attributes {
  private static final Pattern START = Pattern.compile("[\\s,;]\\{\\s*+(?:}$|['\"])");
  private static final Pattern TOKEN = Pattern.compile("'[^']*+'|\"[^\"]*+\"|[\\[\\]{}():,]");
  private static final Pattern NUMPY = Pattern.compile("(?i)n(?:p|umpy)\\.\\w++\\((.*)\\)");

  private Attributes() {}

  /** Where the line's dictionary starts, or -1. */
  static int startIn(String line) {
    Matcher start = START.matcher(line);
    return line.endsWith("}") && start.find() ? start.start() + 1 : -1;
  }

  /** Its keys, each with the text of its value. */
  static Map<String, String> of(String dictionary) {
    Map<String, String> entries = new LinkedHashMap<>();
    Matcher token = TOKEN.matcher(dictionary);
    int depth = 0;
    int from = 1;
    String key = null;
    while (token.find()) {
      char mark = token.group().charAt(0);
      if (depth == 1 && (mark == ':' || mark == ',' || mark == '}')) {
        String text = plain(dictionary.substring(from, token.start()).strip());
        if (key != null) {
          entries.put(key, text);
        }
        key = mark == ':' ? text : null;
        from = token.end();
      }
      depth += "[{(".indexOf(mark) >= 0 ? 1 : "]})".indexOf(mark) >= 0 ? -1 : 0;
    }
    return entries;
  }

  private static String plain(String text) {
    Matcher numpy = NUMPY.matcher(text);
    if (numpy.matches()) {
      return numpy.group(1);
    }
    boolean isQuoted = text.length() > 1 && (text.startsWith("'") || text.startsWith("\""));
    return isQuoted ? text.substring(1, text.length() - 1) : text;
  }
}
