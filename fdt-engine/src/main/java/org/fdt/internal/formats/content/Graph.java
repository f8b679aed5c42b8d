package org.fdt.internal.formats.content;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.fdt.internal.formats.text.Names;
import org.fdt.model.Rational;
import org.fdt.model.SimpleGraph;

/**
 * A graph with a name and a weight for each vertex.
 *
 * @param edges each one once, in lexicographic order; there may be loops
 */
public record Graph(List<String> labels, List<Rational> weights, List<SimpleGraph.Edge> edges)
    implements Content {
  /** A graph with the weight 1 on each vertex, which is named by a prefix and its number. */
  public static Graph of(SimpleGraph graph, String prefix) {
    List<String> labels = IntStream.range(0, graph.vertices()).mapToObj(v -> prefix + v).toList();
    return new Graph(labels, Collections.nCopies(labels.size(), Rational.ONE), graph.edges());
  }

  /** Collects edges, in any order and with repeats. */
  public static final class Builder {
    private long[] edges = new long[16];
    private int size;

    public void addEdge(int u, int v) {
      if (size == edges.length) {
        edges = Arrays.copyOf(edges, 2 * size);
      }
      edges[size++] = (long) Math.min(u, v) << Integer.SIZE | Math.max(u, v);
    }

    /** The number of edges added, repeats included. */
    public int listed() {
      return size;
    }

    /** The graph, with vertices named from 1. */
    public Graph weighted(List<Rational> weights) {
      return new Graph(Names.numbers(weights.size()), weights, distinct());
    }

    /** The graph, with the weight 1 on each vertex. */
    public Graph labelled(List<String> labels) {
      return new Graph(labels, Collections.nCopies(labels.size(), Rational.ONE), distinct());
    }

    private List<SimpleGraph.Edge> distinct() {
      Arrays.sort(edges, 0, size);
      return IntStream.range(0, size)
          .filter(i -> i == 0 || edges[i] != edges[i - 1])
          .mapToObj(i -> new SimpleGraph.Edge((int) (edges[i] >>> Integer.SIZE), (int) edges[i]))
          .toList();
    }
  }
}
