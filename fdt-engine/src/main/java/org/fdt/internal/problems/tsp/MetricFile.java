package org.fdt.internal.problems.tsp;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fdt.internal.point.WorstCosts;
import org.fdt.model.GraphProblem;
import org.fdt.model.Rational;

/** The shortest-path metric of a connected graph's worst costs, as a TSPLIB matrix. */
final class MetricFile {
  private MetricFile() {}

  static String text(String name, GraphProblem graph, WorstCosts worst) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "NAME : " + name,
                "TYPE : TSP",
                "COMMENT : " + worst.claim(),
                "DIMENSION : " + graph.vertices(),
                "EDGE_WEIGHT_TYPE : EXPLICIT",
                "EDGE_WEIGHT_FORMAT : FULL_MATRIX",
                "EDGE_WEIGHT_SECTION"));
    for (Rational[] row : distances(graph, worst.costs())) {
      lines.add(Stream.of(row).map(Rational::toString).collect(joining(" ")));
    }
    lines.add("EOF");
    return String.join("\n", lines) + "\n";
  }

  /** By Floyd and Warshall's algorithm, in exact numbers. */
  private static Rational[][] distances(GraphProblem graph, List<Rational> costs) {
    int n = graph.vertices();
    Rational far = costs.stream().reduce(Rational.ZERO, Rational::add);
    Rational[][] distance = new Rational[n][n];
    for (int v = 0; v < n; v++) {
      Arrays.fill(distance[v], far);
      distance[v][v] = Rational.ZERO;
    }
    for (int e = 0; e < costs.size(); e++) {
      int u = graph.from(e);
      int v = graph.to(e);
      distance[u][v] = distance[u][v].min(costs.get(e));
      distance[v][u] = distance[u][v];
    }
    for (int via = 0; via < n; via++) {
      for (Rational[] row : distance) {
        for (int v = 0; v < n; v++) {
          row[v] = row[v].min(row[via].add(distance[via][v]));
        }
      }
    }
    return distance;
  }
}
