package org.fdt.internal.classes.formulations;

import java.util.Optional;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Row;
import org.fdt.model.SimpleGraph;
import org.fdt.spi.Formulation;

/** The cheapest set of edges that holds a side of each triangle. */
public final class TriangleCover implements Formulation {
  @Override
  public String name() {
    return "triangle-cover";
  }

  @Override
  public Optional<MixedInstance> model(SimpleGraph graph) {
    MixedModel.Builder model = MixedModel.minimize(name());
    int[][] x = new int[graph.vertices()][graph.vertices()];
    for (SimpleGraph.Edge edge : graph.edges()) {
      int v = edge.u();
      int w = edge.v();
      x[v][w] = model.binary("x_" + v + "_" + w, 1);
      // The edges come in order, so this is the last side of each triangle u < v < w.
      for (int u = 0; u < v; u++) {
        if (graph.hasEdge(u, v) && graph.hasEdge(u, w)) {
          Row.Builder sides = Row.named("triangle_" + u + "_" + v + "_" + w);
          model.add(sides.plus(1, x[u][v]).plus(1, x[u][w]).plus(1, x[v][w]).atLeast(1));
        }
      }
    }
    return Optional.of(model.build().over("all"));
  }
}
