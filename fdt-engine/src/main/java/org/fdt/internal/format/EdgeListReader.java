package org.fdt.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fdt.internal.text.Lines;
import org.fdt.internal.text.Text;
import org.fdt.model.Instance;
import org.fdt.model.Rational;
import org.fdt.model.TwoEcGraph;

/**
 * Edge lists without a header: {@code u v} for vertex cover and {@code u v cost} for 2EC. Vertices
 * are any words. They are put in order, so the order of the lines does not matter.
 */
final class EdgeListReader {
  private static final Pattern DELIMITER = Pattern.compile("\\s*[,;]\\s*");
  private static final Pattern TITLES =
      Pattern.compile(
          "(?i)(source target|from to|src dst|tail head|(node|vertex)_?1 (node|vertex)_?2)");
  private static final Comparator<String> NUMBERS_IN_ORDER =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private record Edge(String u, String v, Rational cost) {}

  private final List<Edge> edges = new ArrayList<>();
  private final Map<String, Integer> index = new TreeMap<>(NUMBERS_IN_ORDER);

  private EdgeListReader(Lines lines, int width, int mostVertices) {
    for (boolean first = true; lines.next(); first = false) {
      String[] fields = fields(lines);
      if (fields.length != width || Arrays.asList(fields).contains("")) {
        throw lines.error(
            "expected "
                + (width == 2 ? "\"U V\"" : "\"U V COST\"")
                + ", found "
                + Text.quote(lines.line().strip()));
      }
      if (first && TITLES.matcher(fields[0] + " " + fields[1]).matches()) {
        continue;
      }
      edges.add(new Edge(fields[0], fields[1], width == 2 ? Rational.ONE : cost(lines, fields[2])));
      index.put(fields[0], 0);
      index.put(fields[1], 0);
      if (index.size() > mostVertices || edges.size() > Limits.ROWS) {
        throw lines.error(
            "the graph is over the limit of "
                + mostVertices
                + " vertices or "
                + Limits.ROWS
                + " edges");
      }
    }
    if (index.size() < 2) {
      throw lines.error("the file has no edge between two vertices");
    }
    int next = 0;
    for (Map.Entry<String, Integer> entry : index.entrySet()) {
      entry.setValue(next++);
    }
  }

  /** Whether a line is a comment, or a spreadsheet's empty row. */
  static boolean isSkipped(String line) {
    return Lines.isPlainComment(line) || line.chars().allMatch(c -> c == ',' || c == ';');
  }

  /** The line's fields. Commas and semicolons separate them where spaces alone do not. */
  static String[] fields(Lines lines) {
    String[] words = lines.wordsBeforeComment();
    String line = String.join(" ", words);
    boolean delimited =
        words.length == 1 || words[0].matches(".*[,;]") || words[1].matches("[,;].*");
    // Spreadsheets pad their lines with separators.
    String cells = line.replaceFirst("(?<![ ,;])[ ,;]++$", "");
    String[] fields =
        !delimited
            ? words
            : line.contains(";") ? cells.split("\\s*;\\s*", -1) : DELIMITER.split(cells, -1);
    return Stream.of(fields).map(EdgeListReader::unquoted).toArray(String[]::new);
  }

  private static String unquoted(String field) {
    boolean quoted = field.length() > 1 && field.startsWith("\"") && field.endsWith("\"");
    return quoted ? field.substring(1, field.length() - 1) : field;
  }

  static Rational cost(Lines lines, String word) {
    Rational cost = lines.number(word, "a cost");
    if (cost.signum() < 0) {
      throw lines.error("the cost " + word + " is negative");
    }
    return cost;
  }

  static Instance cover(String name, Lines lines) {
    EdgeListReader list = new EdgeListReader(lines, 2, Limits.VARIABLES);
    if (list.opensWithCounts()) {
      throw lines.errorAt(
          1,
          "the first line looks like the numbers of vertices and edges; put \"p td\" before it or,"
              + " if it is an edge, move it down");
    }
    VertexCover graph = new VertexCover();
    list.edges.forEach(edge -> graph.addEdge(list.vertex(edge.u), list.vertex(edge.v)));
    return graph.toInstance(
        name,
        List.copyOf(list.index.keySet()),
        Collections.nCopies(list.index.size(), Rational.ONE));
  }

  /**
   * An edge may be used twice, so of parallel edges only the cheapest matters, and no loop does.
   */
  static Instance twoEc(String name, Lines lines) {
    EdgeListReader list = new EdgeListReader(lines, 3, Limits.CITIES);
    int n = list.index.size();
    Map<Integer, Rational> cheapest = new TreeMap<>();
    for (Edge edge : list.edges) {
      int u = list.vertex(edge.u);
      int v = list.vertex(edge.v);
      if (u != v) {
        cheapest.merge(Math.min(u, v) * n + Math.max(u, v), edge.cost, Rational::min);
      }
    }
    TwoEcGraph graph =
        new TwoEcGraph(
            n,
            cheapest.keySet().stream().mapToInt(pair -> pair / n).toArray(),
            cheapest.keySet().stream().mapToInt(pair -> pair % n).toArray(),
            new BitSet());
    return Instance.withCosts(
        name, graph.withLabels(List.copyOf(list.index.keySet())), List.copyOf(cheapest.values()));
  }

  /**
   * Whether the first pair is some n and then the number of other lines, which name nothing above
   * n.
   */
  private boolean opensWithCounts() {
    Edge first = edges.get(0);
    return first.u.matches("\\d+")
        && first.v.equals(Integer.toString(edges.size() - 1))
        && NUMBERS_IN_ORDER.compare(first.u, first.v) < 0
        && edges.stream()
            .skip(1)
            .flatMap(edge -> Stream.of(edge.u, edge.v))
            .allMatch(label -> NUMBERS_IN_ORDER.compare(label, first.u) <= 0);
  }

  private int vertex(String label) {
    return Objects.requireNonNull(index.get(label));
  }
}
