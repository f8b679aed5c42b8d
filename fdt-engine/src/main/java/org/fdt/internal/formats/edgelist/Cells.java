package org.fdt.internal.formats.edgelist;

import java.util.List;
import java.util.regex.Pattern;

/** One row of a table, without the empty cells at its end. */
record Cells(int line, List<String> values) {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?(/\\d++)?");

  String get(int column) {
    return column < values.size() ? values.get(column) : "";
  }

  int size() {
    return values.size();
  }

  /** A decimal comma must get its error, and not make a cell pass for text. */
  static boolean isAmount(String cell) {
    return isNumber(cell.replace(',', '.'));
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }
}
