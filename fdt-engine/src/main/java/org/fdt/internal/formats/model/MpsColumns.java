package org.fdt.internal.formats.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.fdt.internal.formats.text.Lines;

/** Splits a line of fixed MPS at its columns. */
final class MpsColumns {
  private static final int[][] FIELDS = {{1, 3}, {4, 12}, {14, 22}, {24, 36}, {39, 47}, {49, 61}};

  /** Punched cards were numbered from here on. */
  private static final int CARD_NUMBER = 72;

  private MpsColumns() {}

  /** The current line's fields that are not empty, up to one that opens a comment. */
  static List<String> fields(Lines lines, Predicate<String> opensComment) {
    String line = lines.line();
    List<String> fields = new ArrayList<>();
    int end = 0;
    for (int[] place : FIELDS) {
      requireBlank(lines, end, place[0]);
      String field = slice(line, place[0], place[1]);
      if (fields.size() > 1 && opensComment.test(field)) {
        return fields;
      }
      if (!field.isEmpty()) {
        fields.add(field);
      }
      end = place[1];
    }
    // A number that ran on would lose its last digits, or its exponent.
    requireBlank(lines, end, end + 1);
    if (!slice(line, end, CARD_NUMBER).matches("(\\$.*)?")) {
      lines.guess("passed over the text after column " + end);
    }
    return fields;
  }

  private static void requireBlank(Lines lines, int from, int to) {
    if (!slice(lines.line(), from, to).isEmpty()) {
      throw lines.error("a field is out of its columns");
    }
  }

  private static String slice(String line, int from, int to) {
    return line.substring(Math.min(from, line.length()), Math.min(to, line.length())).strip();
  }
}
