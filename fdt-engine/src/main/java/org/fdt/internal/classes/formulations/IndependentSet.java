package org.fdt.internal.classes.formulations;

import java.util.Optional;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Row;
import org.fdt.model.SimpleGraph;
import org.fdt.spi.Formulation;

/** The most valuable set of vertices that holds at most one end of each edge. */
public final class IndependentSet implements Formulation {
  @Override
  public String name() {
    return "independent-set";
  }

  @Override
  public Optional<MixedInstance> model(SimpleGraph graph) {
    MixedModel.Builder model = MixedModel.maximize(name());
    for (int v = 0; v < graph.vertices(); v++) {
      model.binary("x_" + v, 1);
    }
    for (SimpleGraph.Edge edge : graph.edges()) {
      model.add(
          Row.named("edge_" + edge.u() + "_" + edge.v())
              .plus(1, edge.u())
              .plus(1, edge.v())
              .atMost(1));
    }
    return Optional.of(model.build().over("all"));
  }
}
