package org.fdt.internal.binary.files;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import org.fdt.internal.text.DimacsLines;
import org.fdt.internal.text.Limits;
import org.fdt.internal.text.Lines;
import org.fdt.internal.text.Names;
import org.fdt.internal.text.Text;
import org.fdt.model.Instance;
import org.fdt.model.Model;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * PACE and DIMACS graphs: a {@code p} line, then edges as {@code u v} or {@code e u v}, and weights
 * as {@code n v weight}. The header may count repeated edges or not, and in DIMACS each edge twice.
 */
public final class GraphReader {
  private GraphReader() {}

  /** The graph's vertex cover. */
  public static Instance cover(String name, Lines lines) {
    return read(lines, (graph, costs) -> graph.toInstance(name, costs));
  }

  /** The graph's dominating set: each vertex is chosen, or has a neighbour that is. */
  public static Instance dominatingSet(String name, Lines lines) {
    return read(lines, (graph, costs) -> dominatingSet(name, graph.distinct(), costs));
  }

  private static Instance dominatingSet(String name, long[] edges, List<Rational> costs) {
    Model model = new Model(name);
    List<Row.Builder> neighbourhoods = new ArrayList<>();
    for (String label : Names.numbers(costs.size())) {
      int vertex = model.binary(label, costs.get(neighbourhoods.size()));
      neighbourhoods.add(Row.named(label).plus(1, vertex));
    }
    for (long edge : edges) {
      int u = VertexCover.lowerEnd(edge);
      int v = VertexCover.higherEnd(edge);
      if (u != v) {
        neighbourhoods.get(u).plus(1, v);
        neighbourhoods.get(v).plus(1, u);
      }
    }
    neighbourhoods.forEach(row -> model.add(row.atLeast(1)));
    return model.build();
  }

  private static Instance read(
      Lines lines, BiFunction<VertexCover, List<Rational>, Instance> formulation) {
    String[] header = DimacsLines.header(lines, "p FORMAT VERTICES EDGES");
    int n = lines.integer(header[2], "the number of vertices", 1, Limits.VARIABLES);
    int m = lines.integer(header[3], "the number of edges", 0, Limits.ROWS);
    List<Rational> costs = new ArrayList<>(Collections.nCopies(n, Rational.ONE));
    VertexCover graph = new VertexCover();
    BitSet weighted = new BitSet();
    boolean hasOnlyMarkedEdges = true;
    while (lines.next()) {
      String[] words = lines.wordsBeforeComment();
      String keyword = lines.keyword();
      if ((keyword.equals("N") || keyword.equals("V")) && words.length == 3) {
        int vertex = lines.integer(words[1], "a vertex", 1, n) - 1;
        Rational weight = lines.number(words[2], "a weight");
        if (weighted.get(vertex) && !weight.equals(costs.get(vertex))) {
          throw lines.error("vertex " + words[1] + " has two weights");
        }
        weighted.set(vertex);
        costs.set(vertex, weight);
        continue;
      }
      int first = keyword.equals("E") ? 1 : 0;
      hasOnlyMarkedEdges &= first == 1;
      if (words.length != first + 2) {
        throw lines.error("expected an edge's two ends, found " + Text.quote(lines.line().strip()));
      }
      graph.addEdge(
          lines.integer(words[first], "a vertex", 1, n) - 1,
          lines.integer(words[first + 1], "a vertex", 1, n) - 1);
    }
    if (2 * graph.listed() == m
        && m > 0
        && hasOnlyMarkedEdges
        && graph.distinct().length == graph.listed()) {
      lines.guess(
          "took the header's " + m + " for twice the edges, and not the file for cut in half");
    } else if (graph.listed() < m) {
      throw lines.error("the file ends after " + graph.listed() + " of its " + m + " edges");
    }
    if (graph.listed() > m && graph.distinct().length > m) {
      throw lines.error(
          "there are " + graph.distinct().length + " edges, and the header says " + m);
    }
    return formulation.apply(graph, costs);
  }
}
