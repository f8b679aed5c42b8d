package org.fdt.internal.formats.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.fdt.internal.formats.content.Graph;
import org.fdt.internal.formats.text.Limits;
import org.fdt.internal.formats.text.Lines;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.Rational;

/**
 * METIS graphs: {@code VERTICES EDGES [CODE [WEIGHTS]]}, then each vertex's neighbours on a line.
 * The code's three digits say whether there are vertex sizes, vertex weights and edge weights.
 */
public final class MetisReader {
  private final Lines lines;
  private final int n;
  private final int m;
  private final boolean hasSizes;
  private final boolean hasWeights;
  private final boolean hasEdgeWeights;
  private final List<Vertex> listed = new ArrayList<>();

  /**
   * A line that is not blank.
   *
   * @param place its vertex, if each blank line before it is one without neighbours
   */
  private record Vertex(int line, int place, Rational weight, int[] neighbours) {}

  private MetisReader(Lines lines) {
    this.lines = lines;
    String[] header = lines.next() ? lines.wordsBeforeComment() : new String[0];
    if (header.length < 2
        || header.length > 4
        || (header.length > 2 && !header[2].matches("[01]{1,3}"))) {
      throw lines.expected("\"VERTICES EDGES [CODE]\"");
    }
    n = lines.integer(header[0], "the number of vertices", 1, Limits.VARIABLES);
    m = lines.integer(header[1], "the number of edges", 1, Limits.ROWS);
    int code = header.length > 2 ? Integer.parseInt(header[2], 2) : 0;
    hasSizes = (code & 4) > 0;
    hasWeights = (code & 2) > 0;
    hasEdgeWeights = (code & 1) > 0;
    if (header.length > 3) {
      lines.integer(header[3], "the number of weights of a vertex", 0, 1);
    }
  }

  public static Graph read(Lines lines) {
    MetisReader reader = new MetisReader(lines);
    int blanksBefore = lines.blanks();
    while (lines.next()) {
      reader.vertex(reader.listed.size() + lines.blanks() - blanksBefore);
    }
    return reader.build();
  }

  private void vertex(int place) {
    if (listed.size() == n) {
      throw lines.error("there is more after the last of the " + n + " vertices");
    }
    String[] words = lines.wordsBeforeComment();
    int first = (hasSizes ? 1 : 0) + (hasWeights ? 1 : 0);
    int step = hasEdgeWeights ? 2 : 1;
    if (words.length < first || (words.length - first) % step != 0) {
      throw lines.error("a weight is missing in " + Text.quote(lines.line().strip()));
    }
    int[] neighbours = new int[(words.length - first) / step];
    Arrays.setAll(neighbours, k -> lines.integer(words[first + step * k], "a neighbour", 1, n) - 1);
    Arrays.sort(neighbours);
    Rational weight = hasWeights ? lines.number(words[first - 1], "a weight") : Rational.ONE;
    listed.add(new Vertex(lines.lineNumber(), place, weight, neighbours));
  }

  private Graph build() {
    long ends = listed.stream().mapToLong(vertex -> vertex.neighbours.length).sum();
    boolean heedsBlanks = listed.size() < n;
    if (ends != 2L * m || (heedsBlanks && (hasSizes || hasWeights))) {
      throw lines.error(
          "the file ends with %s vertices and %s neighbours, and the header calls for %s and %s"
              .formatted(listed.size(), ends, n, 2L * m));
    }
    int[][] neighbours = new int[n][];
    Arrays.fill(neighbours, new int[0]);
    List<Rational> weights = new ArrayList<>(Collections.nCopies(n, Rational.ONE));
    for (int i = 0; i < listed.size(); i++) {
      Vertex vertex = listed.get(i);
      int v = heedsBlanks ? vertex.place : i;
      if (v >= n) {
        throw lines.errorAt(vertex.line, "with the blank lines, this is past the last vertex");
      }
      neighbours[v] = vertex.neighbours;
      weights.set(v, vertex.weight);
    }
    Graph.Builder graph = new Graph.Builder();
    for (int i = 0; i < listed.size(); i++) {
      addEdges(heedsBlanks ? listed.get(i).place : i, listed.get(i).line, neighbours, graph);
    }
    if (hasSizes || hasEdgeWeights) {
      lines.guess("passed over the " + (hasEdgeWeights ? "edges' weights" : "vertices' sizes"));
    }
    return graph.weighted(weights);
  }

  private void addEdges(int v, int line, int[][] neighbours, Graph.Builder graph) {
    int previous = -1;
    for (int u : neighbours[v]) {
      if (u == v || u == previous || Arrays.binarySearch(neighbours[u], v) < 0) {
        throw lines.errorAt(
            line,
            "vertices %s and %s must differ, and list each other once".formatted(v + 1, u + 1));
      }
      graph.addEdge(u, v);
      previous = u;
    }
  }
}
