package org.fdt.internal.classes.formulations;

import java.util.Optional;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Row;
import org.fdt.model.SimpleGraph;
import org.fdt.spi.Formulation;

/** The cheapest set that holds each vertex or one of its neighbours. */
public final class DominatingSet implements Formulation {
  @Override
  public String name() {
    return "dominating-set";
  }

  @Override
  public Optional<MixedInstance> model(SimpleGraph graph) {
    MixedModel.Builder model = MixedModel.minimize(name());
    for (int v = 0; v < graph.vertices(); v++) {
      Row.Builder around = Row.named("near_" + v).plus(1, model.binary("x_" + v, 1));
      graph.neighbours(v).forEach(neighbour -> around.plus(1, neighbour));
      model.add(around.atLeast(1));
    }
    return Optional.of(model.build().over("all"));
  }
}
