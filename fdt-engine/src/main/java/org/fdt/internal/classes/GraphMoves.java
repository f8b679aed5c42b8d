package org.fdt.internal.classes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fdt.model.GraphKind;
import org.fdt.model.SimpleGraph;
import org.fdt.model.SimpleGraph.Edge;

/**
 * Random graphs of a class, and small changes to them. Some keep a graph a tree or keep its
 * degrees, so that a search can move within such a class. The result need not be connected.
 */
record GraphMoves(GraphClass graphs, Random random) {
  private static final int SWITCHES_PER_EDGE = 4;

  SimpleGraph draw(int vertices) {
    if (!graphs.hasFreeEdges()) {
      return vertexByVertex(vertices);
    }
    if (graphs.equals(GraphClass.PLAIN)) {
      return sparseOrRegular(vertices);
    }
    if (graphs.marked() == 0 || graphs.marked() == vertices || random.nextBoolean()) {
      return shuffled(sparseOrRegular(vertices));
    }
    SimpleGraph sets =
        new GraphMoves(new GraphClass(GraphKind.BIPARTITE, graphs.marks()), random).draw(vertices);
    return graphs.graph(
        vertices,
        sets.edges().stream().flatMap(edge -> join(edge.u(), edge.v()).stream()).toList());
  }

  private SimpleGraph vertexByVertex(int vertices) {
    double density = random.nextDouble();
    List<Edge> edges = new ArrayList<>();
    for (int v = 1; v < vertices; v++) {
      edges.addAll(randomEdges(v, density));
    }
    return graphs.graph(vertices, edges);
  }

  /** A regular graph, or a tree with any share of further edges, which may keep it bipartite. */
  private SimpleGraph sparseOrRegular(int vertices) {
    int kind = random.nextInt(4);
    if (kind == 0) {
      return regular(vertices);
    }
    double density = Math.max(0, 1.2 * random.nextDouble() - 0.1);
    boolean[] side = new boolean[vertices];
    List<Edge> edges = new ArrayList<>();
    for (int v = 1; v < vertices; v++) {
      int parent = random.nextInt(v);
      side[v] = !side[parent];
      for (int u = 0; u < v; u++) {
        if (u == parent || ((kind > 1 || side[u] != side[v]) && random.nextDouble() < density)) {
          edges.addAll(join(u, v));
        }
      }
    }
    return graphs.graph(vertices, edges);
  }

  /** A circulant graph, stirred by switches. */
  private SimpleGraph regular(int vertices) {
    int degree = 2 + random.nextInt(1 + random.nextInt(vertices - 2));
    List<Edge> edges = new ArrayList<>();
    for (int v = 0; v < vertices; v++) {
      for (int step = 1; step <= degree / 2; step++) {
        edges.add(new Edge(v, (v + step) % vertices));
      }
      if (degree % 2 == 1 && vertices % 2 == 0) {
        edges.add(new Edge(v, (v + vertices / 2) % vertices));
      }
    }
    SimpleGraph graph = graphs.graph(vertices, edges);
    for (int left = random.nextInt(SWITCHES_PER_EDGE * vertices); left > 0; left--) {
      graph = switched(graph);
    }
    return graph;
  }

  /** Any vertex may then be among the marked ones. */
  private SimpleGraph shuffled(SimpleGraph graph) {
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, graph.vertices()).boxed().toList());
    Collections.shuffle(numbers, random);
    return graph.renumbered(numbers);
  }

  /** An edge between two vertices, or arcs in random directions. */
  private List<Edge> join(int u, int v) {
    Edge edge = new Edge(u, v);
    if (!graphs.kind().isDirected()) {
      return List.of(edge);
    }
    return graphs.kind() == GraphKind.DIGRAPH && random.nextInt(3) == 0
        ? List.of(edge, edge.reversed())
        : List.of(random.nextBoolean() ? edge : edge.reversed());
  }

  /** Edges from a vertex to some of the earlier ones, as far as the kind leaves a choice. */
  private List<Edge> randomEdges(int vertex, double density) {
    int[] ends = IntStream.range(0, vertex).filter(v -> graphs.mayJoin(v, vertex)).toArray();
    int certain = ends.length == 0 ? -1 : ends[random.nextInt(ends.length)];
    List<Edge> edges = new ArrayList<>();
    for (int v : ends) {
      if (random.nextDouble() < density || v == certain || graphs.kind() == GraphKind.TOURNAMENT) {
        edges.addAll(join(v, vertex));
      }
    }
    return edges;
  }

  /**
   * An edge comes, goes, turns round or moves one end, or two edges trade ends. A move may change
   * nothing.
   */
  SimpleGraph neighbour(SimpleGraph graph) {
    int kind = random.nextInt(4);
    List<Edge> edges = new ArrayList<>(graph.edges());
    if (graphs.kind() == GraphKind.TOURNAMENT || (kind == 2 && graph.isDirected())) {
      edges.add(takeAny(edges).reversed());
      return graph.withEdges(graph.vertices(), edges);
    }
    if (kind == 0) {
      return switched(graph);
    }
    int u = random.nextInt(graph.vertices());
    int v;
    do {
      v = (u + 1 + random.nextInt(graph.vertices() - 1)) % graph.vertices();
    } while (!graphs.mayJoin(u, v));
    if (!edges.remove(graph.edge(u, v))) {
      List<Integer> around = graph.neighbours(u);
      if (kind == 1 && !around.isEmpty()) {
        edges.remove(graph.edge(u, around.get(random.nextInt(around.size()))));
      }
      edges.add(new Edge(u, v));
    }
    return graph.withEdges(graph.vertices(), edges);
  }

  private SimpleGraph switched(SimpleGraph graph) {
    List<Edge> edges = new ArrayList<>(graph.edges());
    Edge first = takeAny(edges);
    Edge second = takeAny(edges);
    if (first.u() == second.v()
        || second.u() == first.v()
        || graph.hasEdge(first.u(), second.v())
        || graph.hasEdge(second.u(), first.v())) {
      return graph;
    }
    edges.add(new Edge(first.u(), second.v()));
    edges.add(new Edge(second.u(), first.v()));
    return graph.withEdges(graph.vertices(), edges);
  }

  /**
   * Removes a random edge. If its ends have no order that matters, it is given either way round.
   */
  private Edge takeAny(List<Edge> edges) {
    Edge edge = edges.remove(random.nextInt(edges.size()));
    return graphs.kind() != GraphKind.GRAPH || random.nextBoolean() ? edge : edge.reversed();
  }

  /** One more plain vertex. It splits an edge, copies another vertex, or has random neighbours. */
  SimpleGraph grown(SimpleGraph graph) {
    int added = graph.vertices();
    List<Edge> edges = new ArrayList<>(graph.edges());
    int kind = graphs.hasFreeEdges() ? random.nextInt(4) : 3;
    if (kind == 0) {
      Edge split = takeAny(edges);
      edges.addAll(List.of(new Edge(split.u(), added), new Edge(added, split.v())));
    } else if (kind == 1) {
      int twin = random.nextInt(added);
      graph.edges().stream()
          .filter(edge -> edge.u() == twin || edge.v() == twin)
          .forEach(
              edge ->
                  edges.add(
                      edge.u() == twin ? new Edge(added, edge.v()) : new Edge(edge.u(), added)));
      edges.addAll(random.nextBoolean() ? join(twin, added) : List.of());
    } else {
      edges.addAll(randomEdges(added, random.nextDouble()));
    }
    return graph.withEdges(added + 1, edges);
  }
}
