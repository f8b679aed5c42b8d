package org.fdt.internal.classes;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fdt.internal.symmetry.Components;
import org.fdt.model.SimpleGraph;
import org.fdt.model.SimpleGraph.Edge;

/**
 * Random graphs, and small changes to them. Some keep a graph a tree or keep its degrees, so that a
 * search can move within such a class. The result need not be connected.
 */
final class GraphMoves {
  private static final int SWITCHES_PER_EDGE = 4;

  private GraphMoves() {}

  /** A regular graph, or a tree with any share of further edges, which may keep it bipartite. */
  static SimpleGraph draw(int vertices, Random random) {
    int kind = random.nextInt(4);
    if (kind == 0) {
      return regular(vertices, random);
    }
    double density = Math.max(0, 1.2 * random.nextDouble() - 0.1);
    boolean[] side = new boolean[vertices];
    List<Edge> edges = new ArrayList<>();
    for (int v = 1; v < vertices; v++) {
      int parent = random.nextInt(v);
      side[v] = !side[parent];
      for (int u = 0; u < v; u++) {
        if (u == parent || ((kind > 1 || side[u] != side[v]) && random.nextDouble() < density)) {
          edges.add(new Edge(u, v));
        }
      }
    }
    return SimpleGraph.of(vertices, edges);
  }

  /** A circulant graph, stirred by switches. */
  private static SimpleGraph regular(int vertices, Random random) {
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
    SimpleGraph graph = SimpleGraph.of(vertices, edges);
    for (int left = random.nextInt(SWITCHES_PER_EDGE * vertices); left > 0; left--) {
      graph = switched(graph, random);
    }
    return graph;
  }

  /** An edge comes, goes or moves one end, or two edges trade ends. A move may change nothing. */
  static SimpleGraph neighbour(SimpleGraph graph, Random random) {
    int kind = random.nextInt(4);
    if (kind == 0) {
      return switched(graph, random);
    }
    List<Edge> edges = new ArrayList<>(graph.edges());
    int u = random.nextInt(graph.vertices());
    int v = (u + 1 + random.nextInt(graph.vertices() - 1)) % graph.vertices();
    if (!edges.remove(new Edge(Math.min(u, v), Math.max(u, v)))) {
      if (kind == 1) {
        List<Integer> around = graph.neighbours(u);
        int w = around.get(random.nextInt(around.size()));
        edges.remove(new Edge(Math.min(u, w), Math.max(u, w)));
      }
      edges.add(new Edge(u, v));
    }
    return SimpleGraph.of(graph.vertices(), edges);
  }

  private static SimpleGraph switched(SimpleGraph graph, Random random) {
    List<Edge> edges = new ArrayList<>(graph.edges());
    Edge first = takeAny(edges, random);
    Edge second = takeAny(edges, random);
    if (first.u() == second.v()
        || second.u() == first.v()
        || graph.hasEdge(first.u(), second.v())
        || graph.hasEdge(second.u(), first.v())) {
      return graph;
    }
    edges.add(new Edge(first.u(), second.v()));
    edges.add(new Edge(second.u(), first.v()));
    return SimpleGraph.of(graph.vertices(), edges);
  }

  /** Removes a random edge, and gives it either way round. */
  private static Edge takeAny(List<Edge> edges, Random random) {
    Edge edge = edges.remove(random.nextInt(edges.size()));
    return random.nextBoolean() ? edge : new Edge(edge.v(), edge.u());
  }

  /** One more vertex. It splits an edge, copies another vertex, or has random neighbours. */
  static SimpleGraph grown(SimpleGraph graph, Random random) {
    int added = graph.vertices();
    List<Edge> edges = new ArrayList<>(graph.edges());
    List<Integer> around = new ArrayList<>();
    int kind = random.nextInt(4);
    if (kind == 0) {
      Edge split = takeAny(edges, random);
      around.addAll(List.of(split.u(), split.v()));
    } else if (kind == 1) {
      int twin = random.nextInt(added);
      around.addAll(graph.neighbours(twin));
      around.addAll(random.nextBoolean() ? List.of(twin) : List.of());
    } else {
      double density = random.nextDouble();
      around.add(random.nextInt(added));
      IntStream.range(0, added).filter(v -> random.nextDouble() < density).forEach(around::add);
    }
    around.forEach(v -> edges.add(new Edge(v, added)));
    return SimpleGraph.of(added + 1, edges);
  }

  static boolean isConnected(SimpleGraph graph) {
    Components components = new Components(graph.vertices());
    graph.edges().forEach(edge -> components.join(edge.u(), edge.v()));
    return IntStream.range(0, graph.vertices()).allMatch(v -> components.find(v) == 0);
  }
}
