package org.fdt.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An undirected graph without loops or parallel edges. Its vertices are numbered from 0. */
public final class SimpleGraph {
  /** The most vertices that a graph may have. */
  public static final int MOST_VERTICES = 1000;

  private static final int BITS = 6;
  private static final char ZERO = '?';

  /** In graph6, this starts a number of vertices that takes three more characters. */
  private static final char LONG_FORM = '~';

  private final int vertices;

  /** The edges, in the order of graph6's bits. */
  private final BitSet pairs;

  /** An edge. A graph gives its edges with u less than v. */
  public record Edge(int u, int v) {}

  private SimpleGraph(int vertices, BitSet pairs) {
    if (vertices < 1 || vertices > MOST_VERTICES) {
      throw new InvalidInputException(
          "a graph needs 1 to " + MOST_VERTICES + " vertices, and this one has " + vertices);
    }
    this.vertices = vertices;
    this.pairs = pairs;
  }

  /**
   * The graph with these edges, which may be repeated.
   *
   * @throws InvalidInputException if one is a loop, or has an end that is no vertex
   */
  public static SimpleGraph of(int vertices, Collection<Edge> edges) {
    SimpleGraph graph = new SimpleGraph(vertices, new BitSet());
    for (Edge edge : edges) {
      if (!graph.isPair(edge.u, edge.v)) {
        throw new InvalidInputException(
            edge.u == edge.v
                ? "the graph has a loop, and must be simple"
                : "the edge %s-%s has an end outside 0 to %s"
                    .formatted(edge.u, edge.v, vertices - 1));
      }
      graph.pairs.set(place(edge.u, edge.v));
    }
    return graph;
  }

  private static int place(int u, int v) {
    int high = Math.max(u, v);
    return high * (high - 1) / 2 + Math.min(u, v);
  }

  private boolean isPair(int u, int v) {
    return u != v && Math.min(u, v) >= 0 && Math.max(u, v) < vertices;
  }

  /** The number of vertices. */
  public int vertices() {
    return vertices;
  }

  public boolean hasEdge(int u, int v) {
    return isPair(u, v) && pairs.get(place(u, v));
  }

  /** The edges, in lexicographic order. */
  public List<Edge> edges() {
    List<Edge> edges = new ArrayList<>();
    for (int u = 0; u < vertices; u++) {
      for (int v = u + 1; v < vertices; v++) {
        if (hasEdge(u, v)) {
          edges.add(new Edge(u, v));
        }
      }
    }
    return Collections.unmodifiableList(edges);
  }

  /** A vertex's neighbours, in rising order. */
  public List<Integer> neighbours(int vertex) {
    return IntStream.range(0, vertices).filter(other -> hasEdge(vertex, other)).boxed().toList();
  }

  /** The graph in nauty's format graph6, without a line end. */
  public String toGraph6() {
    StringBuilder text = new StringBuilder();
    boolean isLong = vertices >= LONG_FORM - ZERO;
    text.append(isLong ? String.valueOf(LONG_FORM) : "");
    for (int shift = isLong ? 2 * BITS : 0; shift >= 0; shift -= BITS) {
      text.append((char) (ZERO + (vertices >> shift) % (1 << BITS)));
    }
    for (int first = 0; first < place(0, vertices); first += BITS) {
      int bits = 0;
      for (int p = first; p < first + BITS; p++) {
        bits = bits << 1 | (pairs.get(p) ? 1 : 0);
      }
      text.append((char) (ZERO + bits));
    }
    return text.toString();
  }

  /** Graphs are equal if they have the same edges between the same numbers. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SimpleGraph that
        && vertices == that.vertices
        && pairs.equals(that.pairs);
  }

  @Override
  public int hashCode() {
    return 31 * pairs.hashCode() + vertices;
  }

  @Override
  public String toString() {
    return toGraph6();
  }
}
