package org.fdt.internal.classes.formulations;

import static java.util.stream.Collectors.joining;

import java.util.Optional;
import java.util.stream.IntStream;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.SimpleGraph;
import org.fdt.model.SimpleGraph.Edge;
import org.fdt.spi.Formulation;

/**
 * The cheapest tree that joins the marked vertices, as arcs that lead from vertex 0 to each of the
 * others. Both arcs of an edge have the same cost.
 */
public final class BidirectedCut implements Formulation {
  @Override
  public String name() {
    return "bidirected-cut";
  }

  @Override
  public int leastMarked() {
    return 2;
  }

  @Override
  public Optional<MixedInstance> model(SimpleGraph graph) {
    if (IntStream.range(0, graph.marked())
        .anyMatch(terminal -> graph.neighbours(terminal).isEmpty())) {
      return Optional.empty();
    }
    MixedModel.Builder model = MixedModel.minimize(name());
    for (Edge edge : graph.edges()) {
      model.integer("x_" + edge.u() + "_" + edge.v(), 1);
      if (edge.u() != 0) {
        model.integer("x_" + edge.v() + "_" + edge.u(), 1);
      }
    }
    String others =
        IntStream.range(1, graph.marked()).mapToObj(Integer::toString).collect(joining(","));
    return Optional.of(
        model.build().over("symmetric x").withCuts("directed x >= 1 from 0 to " + others));
  }
}
