package org.fdt.internal.classes.formulations;

import java.util.Optional;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Row;
import org.fdt.model.SimpleGraph;
import org.fdt.spi.Formulation;

/** The cheapest set of vertices that holds an end of each edge. */
public final class VertexCover implements Formulation {
  @Override
  public String name() {
    return "vertex-cover";
  }

  @Override
  public Optional<MixedInstance> model(SimpleGraph graph) {
    MixedModel.Builder model = MixedModel.minimize(name());
    for (int v = 0; v < graph.vertices(); v++) {
      model.binary("x_" + v, 1);
    }
    for (SimpleGraph.Edge edge : graph.edges()) {
      model.add(
          Row.named("edge_" + edge.u() + "_" + edge.v())
              .plus(1, edge.u())
              .plus(1, edge.v())
              .atLeast(1));
    }
    return Optional.of(model.build().over("all"));
  }
}
