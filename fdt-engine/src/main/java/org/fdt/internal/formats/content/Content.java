package org.fdt.internal.formats.content;

import java.util.List;
import org.fdt.model.GraphProblem;
import org.fdt.model.Rational;
import org.fdt.model.TreeAugmentation;

/** What a file holds, or one line of a list. Two are equal if they state the same. */
public sealed interface Content
    permits Graph, LinearModel, Content.EdgeCosts, Content.EdgeValues, Content.Tree {
  /** A graph with a cost on each edge. */
  record EdgeCosts(GraphProblem graph, List<Rational> costs) implements Content {}

  /** A graph with a point of the cut relaxation. */
  record EdgeValues(GraphProblem graph, List<Rational> point) implements Content {}

  /** A tree with links. */
  record Tree(TreeAugmentation tree) implements Content {}
}
