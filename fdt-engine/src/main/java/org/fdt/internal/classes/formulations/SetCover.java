package org.fdt.internal.classes.formulations;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdt.model.GraphKind;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Row;
import org.fdt.model.SimpleGraph;
import org.fdt.spi.Formulation;

/**
 * The cheapest sets that cover all elements. The marked vertices are the elements, and each plain
 * vertex is the set of its neighbours.
 */
public final class SetCover implements Formulation {
  @Override
  public String name() {
    return "set-cover";
  }

  @Override
  public Set<GraphKind> kinds() {
    return EnumSet.of(GraphKind.BIPARTITE);
  }

  @Override
  public Optional<MixedInstance> model(SimpleGraph graph) {
    MixedModel.Builder model = MixedModel.minimize(name());
    IntStream.range(graph.marked(), graph.vertices()).forEach(set -> model.binary("x_" + set, 1));
    for (int element = 0; element < graph.marked(); element++) {
      Row.Builder row = Row.named("cover_" + element);
      graph.neighbours(element).forEach(set -> row.plus(1, set - graph.marked()));
      model.add(row.atLeast(1));
    }
    return Optional.of(model.build().over("all"));
  }
}
