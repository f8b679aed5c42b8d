package org.fdt.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A graph or a digraph without loops or parallel edges. Its vertices are numbered from 0, and the
 * first of them may be marked.
 */
public final class SimpleGraph {
  /** The most vertices that a graph may have. */
  public static final int MOST_VERTICES = 1000;

  private static final int BITS = 6;
  private static final char ZERO = '?';

  /** In graph6, this starts a number of vertices that takes three more characters. */
  private static final char LONG_FORM = '~';

  private final int vertices;
  private final boolean isDirected;
  private final List<Integer> marks;

  /** The edges, in the order of the bits of graph6 or digraph6. */
  private final BitSet pairs;

  /** An edge, or an arc from u to v. An undirected graph gives its edges with u less than v. */
  public record Edge(int u, int v) {
    public Edge reversed() {
      return new Edge(v, u);
    }
  }

  private SimpleGraph(int vertices, boolean isDirected, List<Integer> marks, BitSet pairs) {
    if (vertices < 1 || vertices > MOST_VERTICES) {
      throw new InvalidInputException(
          "a graph needs 1 to " + MOST_VERTICES + " vertices, and this one has " + vertices);
    }
    this.vertices = vertices;
    this.isDirected = isDirected;
    this.marks = List.copyOf(marks);
    this.pairs = pairs;
    if (marked() > vertices) {
      throw new InvalidInputException(
          "the graph has %s vertices, and the marks need %s".formatted(vertices, marked()));
    }
  }

  /**
   * The graph with these edges, which may be repeated.
   *
   * @throws InvalidInputException if one is a loop, or has an end that is no vertex
   */
  public static SimpleGraph of(int vertices, Collection<Edge> edges) {
    return new SimpleGraph(vertices, false, List.of(), new BitSet()).filledWith(edges);
  }

  /** The same for a digraph with these arcs. */
  public static SimpleGraph directed(int vertices, Collection<Edge> arcs) {
    return new SimpleGraph(vertices, true, List.of(), new BitSet()).filledWith(arcs);
  }

  /** A graph with other vertices and edges, which is directed and marked as this one is. */
  public SimpleGraph withEdges(int newVertices, Collection<Edge> edges) {
    return new SimpleGraph(newVertices, isDirected, marks, new BitSet()).filledWith(edges);
  }

  /** The same graph with classes of so many marked vertices. */
  public SimpleGraph withMarks(List<Integer> sizes) {
    return new SimpleGraph(vertices, isDirected, sizes, pairs);
  }

  /** The same graph, in which vertex v has the number at place v of the list. */
  public SimpleGraph renumbered(List<Integer> numbers) {
    return withEdges(
        vertices,
        edges().stream().map(edge -> new Edge(numbers.get(edge.u), numbers.get(edge.v))).toList());
  }

  private SimpleGraph filledWith(Collection<Edge> edges) {
    for (Edge edge : edges) {
      if (!isPair(edge.u, edge.v)) {
        throw new InvalidInputException(
            edge.u == edge.v
                ? "the graph has a loop, and must be simple"
                : "the edge %s-%s has an end outside 0 to %s"
                    .formatted(edge.u, edge.v, vertices - 1));
      }
      pairs.set(place(edge.u, edge.v));
    }
    return this;
  }

  private int place(int u, int v) {
    int high = Math.max(u, v);
    return isDirected ? u * vertices + v : high * (high - 1) / 2 + Math.min(u, v);
  }

  private boolean isPair(int u, int v) {
    return u != v && Math.min(u, v) >= 0 && Math.max(u, v) < vertices;
  }

  /** The number of vertices. */
  public int vertices() {
    return vertices;
  }

  public boolean isDirected() {
    return isDirected;
  }

  /** The sizes of the classes of marked vertices. With 1 and 3, those are {0} and {1, 2, 3}. */
  public List<Integer> marks() {
    return marks;
  }

  /** The number of marked vertices. All later vertices are plain. */
  public int marked() {
    int sum = 0;
    for (int size : marks) {
      sum += size;
    }
    return sum;
  }

  /** Whether it has the edge or, in a digraph, the arc from u to v. */
  public boolean hasEdge(int u, int v) {
    return isPair(u, v) && pairs.get(place(u, v));
  }

  /** An edge or arc from u to v, as {@link #edges} would give it. */
  public Edge edge(int u, int v) {
    return isDirected || u < v ? new Edge(u, v) : new Edge(v, u);
  }

  /** The edges or arcs, in lexicographic order. */
  public List<Edge> edges() {
    List<Edge> edges = new ArrayList<>();
    for (int u = 0; u < vertices; u++) {
      for (int v = isDirected ? 0 : u + 1; v < vertices; v++) {
        if (hasEdge(u, v)) {
          edges.add(new Edge(u, v));
        }
      }
    }
    return Collections.unmodifiableList(edges);
  }

  /** A vertex's neighbours, in rising order. In a digraph, they are the heads of its arcs. */
  public List<Integer> neighbours(int vertex) {
    return IntStream.range(0, vertices).filter(other -> hasEdge(vertex, other)).boxed().toList();
  }

  /**
   * The graph in nauty's format graph6, or a digraph in digraph6, without a line end. Neither holds
   * the marks.
   */
  public String toGraph6() {
    StringBuilder text = new StringBuilder(isDirected ? "&" : "");
    boolean isLong = vertices >= LONG_FORM - ZERO;
    text.append(isLong ? String.valueOf(LONG_FORM) : "");
    for (int shift = isLong ? 2 * BITS : 0; shift >= 0; shift -= BITS) {
      text.append((char) (ZERO + (vertices >> shift) % (1 << BITS)));
    }
    for (int first = 0; first < place(vertices, 0); first += BITS) {
      int bits = 0;
      for (int p = first; p < first + BITS; p++) {
        bits = bits << 1 | (pairs.get(p) ? 1 : 0);
      }
      text.append((char) (ZERO + bits));
    }
    return text.toString();
  }

  /** Graphs are equal if they have the same marks, and the same edges between the same numbers. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SimpleGraph that
        && vertices == that.vertices
        && isDirected == that.isDirected
        && marks.equals(that.marks)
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
