package org.fdt.internal.classes.formulations;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Row;
import org.fdt.model.SimpleGraph;
import org.fdt.spi.Formulation;

/** The most valuable set of edges that holds at most one at each vertex. */
public final class Matching implements Formulation {
  @Override
  public String name() {
    return "matching";
  }

  @Override
  public Optional<MixedInstance> model(SimpleGraph graph) {
    MixedModel.Builder model = MixedModel.maximize(name());
    List<Row.Builder> stars =
        IntStream.range(0, graph.vertices()).mapToObj(v -> Row.named("at_" + v)).toList();
    for (SimpleGraph.Edge edge : graph.edges()) {
      int x = model.binary("x_" + edge.u() + "_" + edge.v(), 1);
      stars.get(edge.u()).plus(1, x);
      stars.get(edge.v()).plus(1, x);
    }
    stars.forEach(star -> model.add(star.atMost(1)));
    return Optional.of(model.build().over("all"));
  }
}
