package org.fdt.internal.formats.graph;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fdt.internal.formats.content.Content;
import org.fdt.internal.formats.content.Graph;
import org.fdt.internal.formats.text.Limits;
import org.fdt.internal.formats.text.Lines;
import org.fdt.internal.formats.text.Names;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.Rational;

/** A square sparse matrix as a graph: its entries are edges, and their values are costs. */
public final class MatrixMarketReader {
  private static final Pattern BANNER =
      Pattern.compile("(?im)^\\h*+%%?+\\h*+MatrixMarket\\h++(matrix\\b.*)");
  private static final Pattern KIND =
      Pattern.compile(
          "matrix\\s+coordinate\\s+(pattern|integer|real|double)\\s+(general|symmetric)");
  private static final int CHARACTERS_SAMPLED = 1000;

  private MatrixMarketReader() {}

  public static boolean hasBanner(String text) {
    return banner(text).isPresent();
  }

  private static Optional<String> banner(String text) {
    Matcher banner = BANNER.matcher(text).region(0, Math.min(text.length(), CHARACTERS_SAMPLED));
    return banner.find()
        ? Optional.of(banner.group(1).strip().toLowerCase(Locale.ROOT))
        : Optional.empty();
  }

  public static Content read(Lines lines, String text, boolean keepsCosts) {
    String banner =
        banner(text).orElseThrow(() -> lines.error("expected \"%%MatrixMarket matrix\""));
    Matcher kind = KIND.matcher(banner);
    if (!kind.lookingAt()) {
      throw lines.error(
          "a graph is a general or symmetric matrix of real coordinates, not "
              + Text.quote(banner));
    }
    boolean hasValues = !kind.group(1).equals("pattern");
    boolean hasCosts = hasValues && keepsCosts;
    String[] sizes = words(lines, 3, "ROWS COLUMNS ENTRIES");
    int most = hasCosts ? Limits.CITIES : Limits.VARIABLES;
    int n = lines.integer(sizes[0], "the number of vertices", hasCosts ? 2 : 1, most);
    if (lines.integer(sizes[1], "the number of columns", 1, Integer.MAX_VALUE) != n) {
      throw lines.error("the matrix is not square, so it is no graph");
    }
    int entries = lines.integer(sizes[2], "the number of entries", 0, Limits.ROWS);
    List<String> labels = Names.numbers(n);
    Graph.Builder pattern = new Graph.Builder();
    CheapestEdges graph = new CheapestEdges(labels);
    boolean hasDiagonal = false;
    for (int read = 0; read < entries; read++) {
      String[] words =
          words(lines, hasValues ? 3 : 2, hasValues ? "ROW COLUMN VALUE" : "ROW COLUMN");
      int u = lines.integer(words[0], "a row", 1, n) - 1;
      int v = lines.integer(words[1], "a column", 1, n) - 1;
      hasDiagonal |= u == v;
      if (hasCosts) {
        graph.addEdge(u, v, u == v ? Rational.ZERO : lines.cost(words[2]));
      } else {
        pattern.addEdge(u, v);
      }
    }
    if (lines.next()) {
      throw lines.error("there is more after the last of the " + entries + " entries");
    }
    if (hasCosts) {
      lines.guess("took the values for costs, which matrix-market+no-costs does not");
      return graph.build(lines::guess);
    }
    if (hasDiagonal) {
      lines.guess("took the diagonal for loops, whose vertices every cover has");
    }
    return pattern.labelled(labels);
  }

  private static String[] words(Lines lines, int count, String form) {
    if (!lines.next()) {
      throw lines.error("the file ends where \"" + form + "\" should be");
    }
    if (lines.wordsBeforeComment().length != count) {
      throw lines.expected("\"" + form + "\"");
    }
    return lines.words();
  }
}
