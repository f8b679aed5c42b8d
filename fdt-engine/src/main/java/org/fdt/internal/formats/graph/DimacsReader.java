package org.fdt.internal.formats.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.fdt.internal.formats.content.Graph;
import org.fdt.internal.formats.text.DimacsLines;
import org.fdt.internal.formats.text.Limits;
import org.fdt.internal.formats.text.Lines;
import org.fdt.model.Rational;

/**
 * PACE and DIMACS graphs: a {@code p} line, then edges as {@code u v} or {@code e u v}, and weights
 * as {@code n v weight}. The header may count repeated edges or not, and in DIMACS each edge twice.
 */
public final class DimacsReader {
  private DimacsReader() {}

  public static Graph read(Lines lines) {
    String[] header = DimacsLines.header(lines, "p FORMAT VERTICES EDGES");
    int n = lines.integer(header[2], "the number of vertices", 1, Limits.VARIABLES);
    int m = lines.integer(header[3], "the number of edges", 0, Limits.ROWS);
    List<Rational> weights = new ArrayList<>(Collections.nCopies(n, Rational.ONE));
    Graph.Builder graph = new Graph.Builder();
    BitSet weighted = new BitSet();
    boolean hasOnlyMarkedEdges = true;
    while (lines.next()) {
      String[] words = lines.wordsBeforeComment();
      String keyword = lines.keyword();
      if ((keyword.equals("N") || keyword.equals("V")) && words.length == 3) {
        int vertex = lines.integer(words[1], "a vertex", 1, n) - 1;
        Rational weight = lines.number(words[2], "a weight");
        if (weighted.get(vertex) && !weight.equals(weights.get(vertex))) {
          throw lines.error("vertex " + words[1] + " has two weights");
        }
        weighted.set(vertex);
        weights.set(vertex, weight);
        continue;
      }
      int first = keyword.equals("E") ? 1 : 0;
      hasOnlyMarkedEdges &= first == 1;
      if (words.length != first + 2) {
        throw lines.expected("an edge's two ends");
      }
      graph.addEdge(
          lines.integer(words[first], "a vertex", 1, n) - 1,
          lines.integer(words[first + 1], "a vertex", 1, n) - 1);
    }
    Graph read = graph.weighted(weights);
    int distinct = read.edges().size();
    if (2 * graph.listed() == m && m > 0 && hasOnlyMarkedEdges && distinct == graph.listed()) {
      lines.guess(
          "took the header's " + m + " for twice the edges, and not the file for cut in half");
    } else if (graph.listed() < m) {
      throw lines.error("the file ends after " + graph.listed() + " of its " + m + " edges");
    }
    if (graph.listed() > m && distinct > m) {
      throw lines.error("there are " + distinct + " edges, and the header says " + m);
    }
    return read;
  }
}
