package org.fdt.internal.formats.content;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.model.GraphProblem;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.fdt.model.SimpleGraph;
import org.fdt.model.TreeAugmentation;

/** What a file holds, or one line of a list. Two are equal if they state the same. */
public sealed interface Content
    permits Graph,
        Content.Digraph,
        Content.Linear,
        Content.EdgeCosts,
        Content.EdgeValues,
        Content.Tree {
  /** A mixed-integer model, which has no name yet. */
  record Linear(MixedModel model) implements Content {
    public Linear(
        List<MixedModel.Variable> variables, List<Row> rows, Rational constant, boolean maximizes) {
      this(new MixedModel("", maximizes, variables, rows, constant));
    }

    /** The model that minimises the cost of 0/1 variables, so that each sum is at least 1. */
    public static Linear covering(
        List<String> names, List<Rational> costs, Stream<Row.Builder> sums) {
      return new Linear(
          IntStream.range(0, names.size())
              .mapToObj(i -> MixedModel.Variable.binary(names.get(i), costs.get(i)))
              .toList(),
          sums.map(sum -> sum.atLeast(1)).toList(),
          Rational.ZERO,
          false);
    }
  }

  /** A graph with directions, which only a formulation gives a meaning. */
  record Digraph(SimpleGraph graph) implements Content {}

  /** A graph with a cost on each edge. */
  record EdgeCosts(GraphProblem graph, List<Rational> costs) implements Content {}

  /** A graph with a point of the cut relaxation. */
  record EdgeValues(GraphProblem graph, List<Rational> point) implements Content {}

  /** A tree with links. */
  record Tree(TreeAugmentation tree) implements Content {}
}
