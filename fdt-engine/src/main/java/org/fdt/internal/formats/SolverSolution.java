package org.fdt.internal.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fdt.internal.formats.text.Lines;

/** The solution files of SCIP and HiGHS, which wrap {@code NAME VALUE} lines in other text. */
public final class SolverSolution {
  private static final Pattern SCIP = Pattern.compile("(?i)(solution status|objective value):.*");
  private static final Pattern HIGHS = Pattern.compile("Model status");
  private static final Pattern HIGHS_COLUMNS = Pattern.compile("# Columns (-?)(\\d{1,9})( .*)?");

  private SolverSolution() {}

  /** The lines {@code NAME VALUE} of the text, if it is such a file. */
  public static Optional<List<Lines.Numbered>> entries(String shownAs, String text) {
    Lines lines = new Lines(shownAs, text, line -> false);
    lines.next();
    String first = lines.line().strip();
    if (SCIP.matcher(first).matches()) {
      return Optional.of(ofScip(lines));
    }
    if (first.equals("Columns")) {
      throw lines.error(
          "this style of HiGHS rounds to six digits; write the solution in its default style");
    }
    return HIGHS.matcher(first).matches() ? Optional.of(ofHighs(lines)) : Optional.empty();
  }

  /** Each line ends with the variable's cost, as in {@code (obj:1)}. */
  private static List<Lines.Numbered> ofScip(Lines lines) {
    List<Lines.Numbered> entries = new ArrayList<>();
    boolean hasSolution = false;
    do {
      String line = lines.line().strip();
      hasSolution |= line.toLowerCase(Locale.ROOT).startsWith("objective value:");
      if (!SCIP.matcher(line).matches()) {
        int cost = line.lastIndexOf("(obj:");
        entries.add(
            new Lines.Numbered(lines.lineNumber(), cost < 0 ? line : line.substring(0, cost)));
      }
    } while (lines.next());
    if (!hasSolution) {
      throw lines.error("the file holds no solution");
    }
    return entries;
  }

  /** The first columns are the primal ones. In the sparse style, each ends with its index. */
  private static List<Lines.Numbered> ofHighs(Lines lines) {
    Matcher columns = HIGHS_COLUMNS.matcher("");
    while (!columns.reset(lines.line().strip()).matches()) {
      if (!lines.next() || lines.line().startsWith("# Dual")) {
        throw lines.error("the file holds no solution");
      }
    }
    int count = Integer.parseInt(columns.group(2));
    int indices = columns.group(1).length();
    List<Lines.Numbered> entries = new ArrayList<>();
    while (entries.size() < count) {
      if (!lines.next()) {
        throw lines.error(
            "the file ends after " + entries.size() + " of its " + count + " columns");
      }
      String[] words = lines.words();
      entries.add(
          new Lines.Numbered(
              lines.lineNumber(), String.join(" ", Arrays.copyOf(words, words.length - indices))));
    }
    return entries;
  }
}
