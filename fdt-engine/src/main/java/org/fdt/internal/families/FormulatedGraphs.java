package org.fdt.internal.families;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
import org.fdt.model.Rational;
import org.fdt.spi.Formulation;
import org.fdt.spi.GraphModels;
import org.fdt.spi.Instances;

/** A block whose instances are a formulation's models of some graphs. */
abstract class FormulatedGraphs implements Instances, GraphModels {
  private final Formulation formulation;
  private final int count;
  private final IntFunction<String> names;

  FormulatedGraphs(Formulation formulation, int count, IntFunction<String> names) {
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
  public final Optional<GraphModels> graphs() {
    return Optional.of(this);
  }

  @Override
  public final Optional<MixedInstance> mixed(int index, Budget budget) {
    Entry entry = graph(index, budget, progress -> {});
    List<Rational> point = entry.point();
    return formulation
        .model(entry.graph())
        .map(model -> point == null ? model : model.withPoint(point))
        .map(model -> model.withName(name(index)));
  }

  /** Only a graph that has no model is asked for here. */
  @Override
  public final Instance get(int index, Budget budget) {
    throw new InvalidInputException(
        name(index)
            + " is a formulation's model, if it is in that formulation's class, so Instances.mixed"
            + " builds it");
  }
}
