package org.fdt.internal.formats.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fdt.internal.formats.content.Content;
import org.fdt.internal.formats.text.Limits;
import org.fdt.internal.formats.text.Lines;
import org.fdt.internal.formats.text.Names;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.Rational;
import org.fdt.model.TwoEcGraph;
import org.jspecify.annotations.Nullable;

/** Symmetric TSPLIB instances, read as costs on the complete graph. */
public final class TsplibReader {
  private static final Pattern ENTRY = Pattern.compile("\\s*([A-Za-z_]+)\\s*:?\\s*(.*?)\\s*");
  private static final Pattern TRIANGLE = Pattern.compile("(UPPER|LOWER)(_DIAG)?_(ROW|COL)");

  private final Lines lines;
  private final Map<String, String> settings = new HashMap<>();
  private int n;
  private Rational @Nullable [] costs;

  private TsplibReader(Lines lines) {
    this.lines = lines;
  }

  public static Content read(Lines lines) {
    TsplibReader reader = new TsplibReader(lines);
    while (lines.next() && !lines.keyword().equals("EOF")) {
      reader.entry();
    }
    lines.skipWords(1);
    lines.passOverRest("EOF");
    if (reader.costs == null) {
      throw lines.error("the file ends before its coordinates or weights");
    }
    reader.noteShortcut(reader.costs);
    return new Content.EdgeCosts(completeGraph(reader.n), Arrays.asList(reader.costs));
  }

  /** A solution may pass through a city again, so an edge counts for no more than a path does. */
  private void noteShortcut(Rational[] weights) {
    double[][] near = new double[n][n];
    for (int u = 0; u < n; u++) {
      for (int v = u + 1; v < n; v++) {
        near[u][v] = weights[edge(u, v)].doubleValue();
        near[v][u] = near[u][v];
      }
    }
    for (int u = 0; u < n; u++) {
      for (int v = u + 1; v < n; v++) {
        for (int w = 0; w < n; w++) {
          if (near[u][w] + near[v][w] < near[u][v]
              && weights[edge(u, w)].add(weights[edge(v, w)]).compareTo(weights[edge(u, v)]) < 0) {
            lines.guess(
                "found no metric, since %s-%s is longer than the way through %s, so the shortest paths are used as the distances"
                    .formatted(u + 1, v + 1, w + 1));
            return;
          }
        }
      }
    }
  }

  /** The complete graph on vertices named from 1, with edges in the order 1-2, 1-3, ..., 2-3. */
  static TwoEcGraph completeGraph(int n) {
    int[] from = new int[n * (n - 1) / 2];
    int[] to = new int[from.length];
    int e = 0;
    for (int u = 0; u < n; u++) {
      for (int v = u + 1; v < n; v++) {
        from[e] = u;
        to[e++] = v;
      }
    }
    return new TwoEcGraph(n, from, to, new BitSet()).withLabels(Names.numbers(n));
  }

  private void entry() {
    Matcher entry = ENTRY.matcher(lines.line());
    if (!entry.matches()) {
      throw lines.expected("a keyword");
    }
    String key = entry.group(1).toUpperCase(Locale.ROOT);
    String value = entry.group(2).toUpperCase(Locale.ROOT).split("\\s", -1)[0];
    switch (key) {
      case "DIMENSION" -> {
        if (n > 0) {
          throw lines.error("DIMENSION is given twice");
        }
        n = lines.integer(value, "the dimension", 2, Limits.CITIES);
      }
      case "TYPE" -> {
        if (!value.equals("TSP")) {
          throw lines.error(
              "the type is " + Text.quote(value) + "; only symmetric TSP instances are read");
        }
      }
      case "NODE_COORD_SECTION", "DISPLAY_DATA_SECTION", "EDGE_WEIGHT_SECTION" ->
          section(key, entry.group(2));
      case "NAME",
          "COMMENT",
          "EDGE_WEIGHT_TYPE",
          "EDGE_WEIGHT_FORMAT",
          "NODE_COORD_TYPE",
          "DISPLAY_DATA_TYPE" ->
          settings.put(key, value);
      default -> throw lines.error("the keyword " + Text.quote(key) + " is not supported");
    }
  }

  private void section(String key, String restOfLine) {
    String type = settings.get("EDGE_WEIGHT_TYPE");
    if (n == 0 || type == null) {
      throw lines.error("DIMENSION and EDGE_WEIGHT_TYPE must come before " + key);
    }
    lines.skipWords(
        lines.words().length - (restOfLine.isEmpty() ? 0 : restOfLine.split("\\s+", -1).length));
    if (settings.put(key, "") != null) {
      throw lines.error(key + " is given twice");
    }
    if (key.equals("EDGE_WEIGHT_SECTION")) {
      if (!type.equals("EXPLICIT")) {
        throw lines.error("weights are listed, but their type is " + Text.quote(type));
      }
      costs = matrix(settings.getOrDefault("EDGE_WEIGHT_FORMAT", ""));
    } else if (key.equals("DISPLAY_DATA_SECTION") || type.equals("EXPLICIT")) {
      coordinates();
    } else {
      Metric metric =
          Stream.of(Metric.values())
              .filter(known -> known.name().equals(type))
              .findFirst()
              .orElseThrow(
                  () -> lines.error("the weight type " + Text.quote(type) + " is not supported"));
      costs = distances(metric, coordinates());
    }
    if (lines.isMidLine() && !lines.nextWord("EOF").equalsIgnoreCase("EOF")) {
      throw lines.error(key + " holds more values than the dimension " + n + " calls for");
    }
  }

  private double[][] coordinates() {
    double[][] places = new double[n][0];
    for (int count = 0; count < n; count++) {
      if (!lines.next() || lines.keyword().equals("EOF")) {
        throw lines.error("the file ends after " + count + " of its " + n + " cities");
      }
      String[] words = lines.wordsBeforeComment();
      if (words.length < 3) {
        throw lines.expected("\"CITY X Y\"");
      }
      if (words.length > 3) {
        lines.guess("passed over the names or numbers after the two coordinates");
      }
      int city = lines.integer(words[0], "a city", 1, n) - 1;
      if (places[city].length > 0) {
        throw lines.error("city " + words[0] + " is listed twice");
      }
      places[city] =
          Stream.of(words[1], words[2])
              .mapToDouble(word -> lines.number(word, "a coordinate").doubleValue())
              .toArray();
      if (Math.abs(places[city][0]) + Math.abs(places[city][1]) > 1e15) {
        throw lines.error("a coordinate is over the limit of 1e15");
      }
    }
    return places;
  }

  private Rational[] distances(Metric metric, double[][] places) {
    Rational[] lengths = new Rational[n * (n - 1) / 2];
    for (int u = 0; u < n; u++) {
      for (int v = u + 1; v < n; v++) {
        lengths[edge(u, v)] = Rational.of(metric.distance(places[u], places[v]));
      }
    }
    return lengths;
  }

  /** By symmetry, a triangle listed by column is the opposite triangle listed by row. */
  private Rational[] matrix(String layout) {
    Matcher triangle = TRIANGLE.matcher(layout);
    boolean full = layout.equals("FULL_MATRIX");
    if (!full && !triangle.matches()) {
      throw lines.error("the weight format " + Text.quote(layout) + " is not a matrix layout");
    }
    boolean upper = full || triangle.group(1).equals("UPPER") == triangle.group(3).equals("ROW");
    boolean diagonal = full || triangle.group(2) != null;
    Rational[] weights = new Rational[n * (n - 1) / 2];
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        if (u == v && diagonal) {
          lines.number(weightWord(), "a weight");
        } else if (u != v && (full || upper == (v > u))) {
          Rational weight = lines.cost(weightWord());
          int e = edge(u, v);
          if (full && v < u && !weight.equals(weights[e])) {
            throw lines.error(
                "the matrix is not symmetric between cities " + (v + 1) + " and " + (u + 1));
          }
          weights[e] = weight;
        }
      }
    }
    return weights;
  }

  private String weightWord() {
    return lines.nextWord("another weight");
  }

  private int edge(int u, int v) {
    return u > v ? edge(v, u) : u * (2 * n - u - 1) / 2 + v - u - 1;
  }
}
