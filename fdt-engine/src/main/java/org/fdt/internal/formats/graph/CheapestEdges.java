package org.fdt.internal.formats.graph;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.fdt.internal.formats.content.Content;
import org.fdt.model.Rational;
import org.fdt.model.TwoEcGraph;

/**
 * Collects edges with costs. An edge may be used twice, so of parallel edges only the cheapest
 * matters, and no loop does.
 */
public final class CheapestEdges {
  private final List<String> labels;
  private final Map<Integer, Rational> cheapest = new TreeMap<>();
  private boolean hasDearerTwin;

  public CheapestEdges(List<String> labels) {
    this.labels = labels;
  }

  /** Adds an edge between two vertices, numbered from 0. */
  public void addEdge(int u, int v, Rational cost) {
    if (u != v) {
      int pair = Math.min(u, v) * labels.size() + Math.max(u, v);
      hasDearerTwin |= !cheapest.getOrDefault(pair, cost).equals(cost);
      cheapest.merge(pair, cost, Rational::min);
    }
  }

  public Content build(Consumer<String> onGuess) {
    if (hasDearerTwin) {
      onGuess.accept("kept the cheapest of the edges between two vertices, in either direction");
    }
    int n = labels.size();
    TwoEcGraph graph =
        new TwoEcGraph(
            n,
            cheapest.keySet().stream().mapToInt(pair -> pair / n).toArray(),
            cheapest.keySet().stream().mapToInt(pair -> pair % n).toArray(),
            new BitSet());
    return new Content.EdgeCosts(graph.withLabels(labels), List.copyOf(cheapest.values()));
  }
}
