package org.fdt.spi;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.fdt.model.GraphKind;
import org.fdt.model.MixedInstance;
import org.fdt.model.SimpleGraph;

/**
 * Turns a graph into a model. One object serves all threads, and the same graph must always get the
 * same model.
 *
 * <p>A search carries costs from one graph to the next by the variables' names, and the report
 * draws a variable where its name says. So name that of vertex 3 like {@code x_3}, and that of the
 * edge between 0 and 3 like {@code x_0_3}.
 */
public interface Formulation {
  /** The name in configs. */
  String name();

  /** The graph's model with the rules for its costs, or nothing for a graph outside the class. */
  Optional<MixedInstance> model(SimpleGraph graph);

  /** The kinds of graph that it has models of. An experiment of another kind is refused. */
  default Set<GraphKind> kinds() {
    return EnumSet.of(GraphKind.GRAPH, GraphKind.BIPARTITE);
  }

  /** The fewest marked vertices that an experiment must have. */
  default int leastMarked() {
    return 0;
  }
}
