package org.fdt.internal.problems.graph;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fdt.model.GraphProblem;
import org.fdt.model.Rational;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.Multigraph;
import org.jgrapht.graph.SimpleWeightedGraph;

/** Cheapest O-joins in a connected graph: a perfect matching of O along shortest paths. */
final class ParityJoins {
  private final GraphProblem graph;
  private final FloydWarshallShortestPaths<Integer, Integer> paths;

  ParityJoins(GraphProblem graph, double[] costs) {
    this.graph = graph;
    Graph<Integer, Integer> plain = new Multigraph<>(null, null, false);
    IntStream.range(0, graph.vertices()).forEach(plain::addVertex);
    for (int e = 0; e < costs.length; e++) {
      plain.addEdge(graph.from(e), graph.to(e), e);
    }
    // The tiny length keeps paths simple where edges are free.
    paths =
        new FloydWarshallShortestPaths<>(
            new AsWeightedGraph<>(plain, e -> costs[e] + 1e-12, false, false));
  }

  /** The cheapest edge set that makes every degree of the tree even. */
  BitSet cheapestFor(List<Rational> tree) {
    BitSet odd = new BitSet();
    for (int e = 0; e < tree.size(); e++) {
      if (tree.get(e).signum() > 0) {
        odd.flip(graph.from(e));
        odd.flip(graph.to(e));
      }
    }
    Graph<Integer, DefaultWeightedEdge> pairs =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    odd.stream().forEach(pairs::addVertex);
    for (int u = odd.nextSetBit(0); u >= 0; u = odd.nextSetBit(u + 1)) {
      for (int v = odd.nextSetBit(u + 1); v >= 0; v = odd.nextSetBit(v + 1)) {
        // Blossom V has a tolerance of its own, which whole numbers stay clear of.
        pairs.setEdgeWeight(pairs.addEdge(u, v), Math.rint(1e8 * paths.getPathWeight(u, v)));
      }
    }
    BitSet join = new BitSet();
    for (DefaultWeightedEdge pair : new KolmogorovWeightedPerfectMatching<>(pairs).getMatching()) {
      paths
          .getPath(pairs.getEdgeSource(pair), pairs.getEdgeTarget(pair))
          .getEdgeList()
          .forEach(join::flip);
    }
    return join;
  }
}
