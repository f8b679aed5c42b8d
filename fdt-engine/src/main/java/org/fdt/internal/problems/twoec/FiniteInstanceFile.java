package org.fdt.internal.problems.twoec;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.fdt.internal.point.WorstCosts;
import org.fdt.model.Budget;
import org.fdt.model.GraphProblem;
import org.fdt.model.Rational;
import org.fdt.model.TwoEcGraph;

/**
 * A graph under its worst costs as a weighted edge list, which has no required edges. Each of those
 * becomes a path of two edges of half its cost. Leaving one out then means doubling the other,
 * which costs as much as taking both, so the optimum stays that of the certificate.
 */
final class FiniteInstanceFile {
  private record Edge(int from, int to, Rational cost) {}

  private FiniteInstanceFile() {}

  static String text(String name, GraphProblem graph, WorstCosts worst) {
    Rational scale = Rational.ONE;
    for (int e = 0; e < graph.variables(); e++) {
      if (graph.isRequired(e) && !worst.costs().get(e).divide(Rational.TWO).isInteger()) {
        scale = Rational.TWO;
      }
    }
    List<Edge> edges = new ArrayList<>();
    int vertices = graph.vertices();
    for (int e = 0; e < graph.variables(); e++) {
      Rational cost = worst.costs().get(e).multiply(scale);
      if (graph.isRequired(e)) {
        edges.add(new Edge(graph.from(e), vertices, cost.divide(Rational.TWO)));
        edges.add(new Edge(vertices++, graph.to(e), cost.divide(Rational.TWO)));
      } else {
        edges.add(new Edge(graph.from(e), graph.to(e), cost));
      }
    }
    Rational optimum = worst.optimum().multiply(scale);
    Rational lpValue = lpValue(vertices, edges);
    StringBuilder text =
        new StringBuilder(
            "# %s under its worst costs, with each 1-path at length 2: %s vertices.\n"
                .formatted(name, vertices));
    text.append(
        "# The optimum is %s and the LP value is %s, so this instance's ratio is %s.\n"
            .formatted(optimum, lpValue, optimum.divide(lpValue)));
    edges.forEach(edge -> text.append(edge.from + " " + edge.to + " " + edge.cost + "\n"));
    return text.toString();
  }

  /** The record's point need not be optimal under its worst costs, so the LP is solved. */
  private static Rational lpValue(int vertices, List<Edge> edges) {
    TwoEcGraph graph =
        new TwoEcGraph(
            vertices,
            edges.stream().mapToInt(Edge::from).toArray(),
            edges.stream().mapToInt(Edge::to).toArray(),
            new BitSet());
    List<Rational> costs = edges.stream().map(Edge::cost).toList();
    return Rational.dot(
        costs, new TwoEcDomain().optimum(graph, costs, Budget.unlimited()).orElseThrow());
  }
}
