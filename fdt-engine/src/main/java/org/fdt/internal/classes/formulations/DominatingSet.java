package org.fdt.internal.classes.formulations;

import java.util.Optional;
import org.fdt.internal.formats.content.Graph;
import org.fdt.internal.question.files.GraphFormulations;
import org.fdt.model.MixedInstance;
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
    return Optional.of(
        GraphFormulations.dominatingSet(Graph.of(graph, "x_")).withName(name()).over("all"));
  }
}
