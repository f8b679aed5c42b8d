package org.fdt.spi;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
import org.fdt.model.Rational;
import org.fdt.model.SimpleGraph;
import org.jspecify.annotations.Nullable;

/** The graphs of one block, and the formulation whose models of them are its instances. */
public interface GraphModels {
  /**
   * An instance's graph.
   *
   * @param point a point of its model that a search has found to be bad
   */
  record Entry(SimpleGraph graph, @Nullable List<Rational> point) {}

  Formulation formulation();

  /**
   * A graph from a row, with the marks that the block's graphs have.
   *
   * @throws InvalidInputException if it is not of their kind
   */
  default SimpleGraph admit(SimpleGraph stored) {
    return stored;
  }

  /** A graph's model at its point, unless the graph is outside the formulation's class. */
  default Optional<MixedInstance> model(Entry entry) {
    List<Rational> point = entry.point();
    return formulation()
        .model(entry.graph())
        .map(model -> point == null ? model : model.withPoint(point));
  }

  /**
   * Reads, generates or searches for an instance's graph.
   *
   * @param progress is told in a few words how far it is, if that takes long
   * @throws InvalidInputException if its input is malformed
   */
  Entry graph(int index, Budget budget, Consumer<String> progress);
}
