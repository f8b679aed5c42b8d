package org.fdt.internal.families;

import java.util.Optional;
import java.util.function.IntFunction;
import org.fdt.internal.classes.GraphClass;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.SimpleGraph;
import org.fdt.spi.Formulation;
import org.fdt.spi.GraphModels;
import org.fdt.spi.Instances;

/** A block whose instances are a formulation's models of some graphs. */
abstract class FormulatedGraphs implements Instances, GraphModels {
  private final Formulation formulation;
  private final GraphClass graphs;
  private final int count;
  private final IntFunction<String> names;

  FormulatedGraphs(
      Formulation formulation, GraphClass graphs, int count, IntFunction<String> names) {
    this.graphs = graphs;
    this.formulation = formulation;
    this.count = count;
    this.names = names;
  }

  @Override
  public final int count() {
    return count;
  }

  @Override
  public final String name(int index) {
    return names.apply(index);
  }

  @Override
  public final Formulation formulation() {
    return formulation;
  }

  @Override
  public final SimpleGraph admit(SimpleGraph stored) {
    return graphs.admit(stored);
  }

  @Override
  public final Optional<GraphModels> graphs() {
    return Optional.of(this);
  }

  @Override
  public final Instance get(int index, Budget budget) {
    return model(graph(index, budget, progress -> {}))
        .orElseThrow(
            () -> new InvalidInputException(name(index) + " is outside the formulation's class"))
        .withName(name(index));
  }
}
