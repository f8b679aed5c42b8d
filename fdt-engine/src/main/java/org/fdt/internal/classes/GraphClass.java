package org.fdt.internal.classes;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.internal.symmetry.Components;
import org.fdt.model.GraphKind;
import org.fdt.model.InvalidInputException;
import org.fdt.model.SimpleGraph;
import org.fdt.model.SimpleGraph.Edge;
import org.fdt.spi.Parameters;

/**
 * The graphs of one kind, with marked vertices.
 *
 * @param marks the sizes of the classes of marked vertices, which come first
 */
public record GraphClass(GraphKind kind, List<Integer> marks) {
  public static final GraphClass PLAIN = new GraphClass(GraphKind.GRAPH, List.of());
  public static final String KIND = "kind";
  public static final String MARKS = "marks";

  /** The class that an experiment names. */
  public static GraphClass of(Parameters parameters) {
    String[] kinds = Stream.of(GraphKind.values()).map(GraphKind::label).toArray(String[]::new);
    GraphKind kind = GraphKind.valueOf(parameters.choice(KIND, kinds).toUpperCase(Locale.ROOT));
    List<Integer> marks =
        parameters.has(MARKS)
            ? parameters.integers(MARKS, 1, SimpleGraph.MOST_VERTICES)
            : List.of();
    if (kind == GraphKind.BIPARTITE && marks.isEmpty()) {
      throw parameters.invalid(
          KIND, "is bipartite, and needs marks to say which vertices are on one side");
    }
    return new GraphClass(kind, marks);
  }

  /** The number of marked vertices. */
  public int marked() {
    return marks.stream().mapToInt(size -> size).sum();
  }

  /** The fewest vertices that a connected one can have. */
  public int leastVertices() {
    return Math.max(1, marked() + (kind == GraphKind.BIPARTITE ? 1 : 0));
  }

  /**
   * The sizes of the classes of vertices in one with so many. The plain vertices are the last
   * class.
   */
  int[] classes(int vertices) {
    return IntStream.concat(
            marks.stream().mapToInt(size -> size), IntStream.of(vertices - marked()))
        .toArray();
  }

  /** The graph with these edges or arcs, and with the marks. */
  SimpleGraph graph(int vertices, Collection<Edge> edges) {
    return (kind.isDirected()
            ? SimpleGraph.directed(vertices, edges)
            : SimpleGraph.of(vertices, edges))
        .withMarks(marks);
  }

  /** Whether the kind lets any edge be split by a new vertex, or be left out. */
  boolean hasFreeEdges() {
    return kind == GraphKind.GRAPH || kind == GraphKind.DIGRAPH;
  }

  /** Whether the kind lets two different vertices be joined. */
  boolean mayJoin(int u, int v) {
    return kind != GraphKind.BIPARTITE || (u < marked()) != (v < marked());
  }

  /**
   * The graph with the marks. It need not be connected.
   *
   * @throws InvalidInputException if it is of another kind
   */
  public SimpleGraph admit(SimpleGraph graph) {
    Optional<String> fault = fault(graph);
    if (fault.isPresent()) {
      throw new InvalidInputException(fault.get());
    }
    return graph.withMarks(marks);
  }

  /** Why the graph is not of the kind, if it is not. */
  public Optional<String> fault(SimpleGraph graph) {
    if (graph.isDirected() != kind.isDirected()) {
      return Optional.of(
          graph.isDirected()
              ? "the graph is directed, and needs kind = digraph or tournament"
              : "the graph has no directions, and kind = %s needs the format digraph6"
                  .formatted(kind.label()));
    }
    if (graph.vertices() < marked()) {
      return Optional.of(
          "the graph has %s vertices, and the marks need %s".formatted(graph.vertices(), marked()));
    }
    for (int v = 0; v < graph.vertices() && !hasFreeEdges(); v++) {
      for (int u = 0; u < v; u++) {
        if (kind == GraphKind.TOURNAMENT && graph.hasEdge(u, v) == graph.hasEdge(v, u)) {
          return Optional.of(
              "the graph is no tournament, since the vertices %s and %s have not exactly one arc"
                  .formatted(u, v));
        }
        if (graph.hasEdge(u, v) && !mayJoin(u, v)) {
          return Optional.of(
              "the graph's edge %s-%s does not join a marked vertex to a plain one"
                  .formatted(u, v));
        }
      }
    }
    return Optional.empty();
  }

  /** Whether the graph is of the kind, and is connected when directions are ignored. */
  boolean has(SimpleGraph graph) {
    Components components = new Components(graph.vertices());
    graph.edges().forEach(edge -> components.join(edge.u(), edge.v()));
    return components.count() == 1 && fault(graph).isEmpty();
  }
}
