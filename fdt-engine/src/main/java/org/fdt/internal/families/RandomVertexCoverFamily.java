package org.fdt.internal.families;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.fdt.internal.formats.content.Graph;
import org.fdt.internal.formats.text.Limits;
import org.fdt.internal.question.files.GraphFormulations;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.Rational;
import org.fdt.spi.Parameters;

/**
 * Vertex cover on uniformly random simple graphs. The lists of vertices and edges pair up, and a
 * single value goes with every value of the other list.
 */
public final class RandomVertexCoverFamily extends RandomFamily {
  @Override
  public String name() {
    return "random-vc";
  }

  @Override
  public Set<String> parameters() {
    return Set.of("vertices", "edges", "count", "costs");
  }

  @Override
  public Map<String, String> meaning(Parameters parameters) {
    return Map.of("costs", parameters.choice("costs", "unit", "random"));
  }

  @Override
  String prefix() {
    return "vc";
  }

  @Override
  List<List<Integer>> shapes(Parameters parameters) {
    List<Integer> vertices = parameters.integers("vertices", 2, Limits.VARIABLES);
    List<Integer> edges = parameters.integers("edges", 1, Limits.ROWS);
    if (vertices.size() != edges.size() && vertices.size() > 1 && edges.size() > 1) {
      throw parameters.invalid("edges", "needs one value, or one for each value of vertices");
    }
    List<List<Integer>> shapes = new ArrayList<>();
    for (int i = 0; i < Math.max(vertices.size(), edges.size()); i++) {
      int n = vertices.get(i % vertices.size());
      int m = edges.get(i % edges.size());
      if (m > pairs(n)) {
        throw parameters.invalid(
            "edges", "is " + m + ", and " + n + " vertices have only " + pairs(n) + " pairs");
      }
      shapes.add(List.of(n, m));
    }
    return shapes;
  }

  @Override
  Instance draw(
      String name, List<Integer> shape, Parameters parameters, Random random, Budget budget) {
    int n = shape.get(0);
    Graph.Builder graph = new Graph.Builder();
    Set<Long> drawn = new HashSet<>();
    while (drawn.size() < shape.get(1)) {
      int u = random.nextInt(n);
      int v = random.nextInt(n);
      if (u < v && drawn.add((long) u * n + v)) {
        graph.addEdge(u, v);
        budget.check();
      }
    }
    boolean unit = meaning(parameters).containsValue("unit");
    List<Rational> costs =
        Stream.generate(() -> unit ? Rational.ONE : uniformCost(random)).limit(n).toList();
    return Instance.of(GraphFormulations.vertexCover(graph.weighted(costs)).withName(name));
  }

  private static long pairs(long n) {
    return n * (n - 1) / 2;
  }
}
