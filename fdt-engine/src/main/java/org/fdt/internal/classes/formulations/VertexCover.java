package org.fdt.internal.classes.formulations;

import java.util.Optional;
import org.fdt.internal.formats.content.Graph;
import org.fdt.internal.question.files.GraphFormulations;
import org.fdt.model.MixedInstance;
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
    return Optional.of(
        GraphFormulations.vertexCover(Graph.of(graph, "x_")).withName(name()).over("all"));
  }
}
