package org.fdt.certificate;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fdt.model.GraphProblem;
import org.fdt.model.Problem;
import org.fdt.model.ProblemType;
import org.fdt.model.Rational;
import org.fdt.model.TwoEcGraph;
import org.jspecify.annotations.Nullable;

/** What the problems on graphs share: their form in JSON, and the cut relaxation. */
abstract class GraphRules implements Rules {
  @Override
  public final GraphProblem read(JsonFields json, ProblemType type) {
    json.allowOnly("type", "vertices", "edges", "required");
    int vertices = json.get("vertices").index(Integer.MAX_VALUE);
    List<List<JsonValue>> edges = json.list("edges", JsonValue::pair);
    return new TwoEcGraph(
            vertices,
            edges.stream().mapToInt(edge -> edge.get(0).index(vertices)).toArray(),
            edges.stream().mapToInt(edge -> edge.get(1).index(vertices)).toArray(),
            json.indices("required", edges.size()))
        .as(type);
  }

  @Override
  public final void write(Problem problem, JsonText json) {
    GraphProblem graph = (GraphProblem) problem;
    json.open("type").word(problem.type().label());
    json.key("vertices").whole(graph.vertices());
    json.key("edges")
        .array(
            graph.variables(),
            e -> json.raw('[').whole(graph.from(e)).raw(',').whole(graph.to(e)).raw(']'));
    json.key("required").indices(graph.variables(), graph::isRequired);
  }

  @Override
  public final @Nullable String rangeFault(Problem problem, int variable, Rational value) {
    return Rules.outside(value, Rational.TWO);
  }

  @Override
  public final Optional<String> pointFault(Problem problem, List<Rational> point, Clock clock) {
    return cutFault((GraphProblem) problem, point, false, clock);
  }

  /** Why the vector lacks a required edge or breaks a cut, if it does. */
  static Optional<String> cutFault(
      GraphProblem graph, List<Rational> vector, boolean integral, Clock clock) {
    for (int e = 0; e < vector.size(); e++) {
      if (graph.isRequired(e) && vector.get(e).compareTo(Rational.ONE) < 0) {
        return Optional.of("has " + vector.get(e) + " on the required edge " + graph.name(e));
      }
    }
    if (graph.vertices() > vector.size() + 1) {
      return Optional.of("has too few edges to connect " + graph.vertices() + " vertices");
    }
    if (integral && Bridges.isTwoEdgeConnected(graph, vector)) {
      return Optional.empty();
    }
    return ExactCut.below(graph, vector, Rational.TWO, clock)
        .map(cut -> "breaks the cut around {%s}: %s is below 2".formatted(cut.side(), cut.value()));
  }

  /** Every edge twice is a solution, unless the graph is not connected. */
  @Override
  public final boolean hasSolution(Problem problem, Clock clock) {
    GraphProblem graph = (GraphProblem) problem;
    return graph.vertices() <= graph.variables() + 1
        && Bridges.isTwoEdgeConnected(graph, Collections.nCopies(graph.variables(), Rational.TWO));
  }
}
