package org.fdt.internal.classes.formulations;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdt.model.GraphKind;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Row;
import org.fdt.model.SimpleGraph;
import org.fdt.model.SimpleGraph.Edge;
import org.fdt.spi.Formulation;

/**
 * The cheapest closed walk through all vertices of a digraph. Its largest gap on so many vertices
 * is that of the subtour relaxation over directed metrics on as many cities.
 */
public final class DirectedTsp implements Formulation {
  @Override
  public String name() {
    return "directed-tsp";
  }

  @Override
  public Set<GraphKind> kinds() {
    return EnumSet.of(GraphKind.DIGRAPH, GraphKind.TOURNAMENT);
  }

  @Override
  public Optional<MixedInstance> model(SimpleGraph graph) {
    MixedModel.Builder model = MixedModel.minimize(name());
    List<Row.Builder> balances =
        IntStream.range(0, graph.vertices()).mapToObj(v -> Row.named("at_" + v)).toList();
    for (Edge arc : graph.edges()) {
      int x = model.integer("x_" + arc.u() + "_" + arc.v(), 1);
      balances.get(arc.u()).plus(1, x);
      balances.get(arc.v()).plus(-1, x);
    }
    List<Row> rows = balances.stream().map(balance -> balance.exactly(0)).toList();
    rows.forEach(model::add);
    // The rule would not know of a vertex that has no arc.
    return Optional.of(model.build().over("all").withCuts("directed x >= 1"))
        .filter(any -> rows.stream().allMatch(row -> row.size() > 0));
  }
}
