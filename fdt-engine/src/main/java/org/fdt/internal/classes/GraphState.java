package org.fdt.internal.classes;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.fdt.internal.lp.IllConditioned;
import org.fdt.internal.lp.Tolerance;
import org.fdt.internal.point.branchandbound.MixedSolver;
import org.fdt.internal.point.columns.Decomposer;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.Question;
import org.fdt.internal.search.Score;
import org.fdt.internal.search.ShakenCosts;
import org.fdt.internal.search.State;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.model.SimpleGraph;
import org.fdt.spi.GraphModels;
import org.fdt.spi.Seeds;
import org.jspecify.annotations.Nullable;

/**
 * A graph, with one extreme point of its model. The point is the LP optimum for the worst costs of
 * the state that this one came from, shaken a little. So a step scores one point and not a whole
 * model, and the costs climb along with the graph.
 */
public final class GraphState implements State<GraphState> {

  /** One move in so many keeps the graph, and only shakes the costs. */
  private static final int KEEPS_THE_GRAPH = 8;

  private final GraphSpace space;
  private final SimpleGraph graph;
  private final @Nullable Question question;
  private final @Nullable List<Rational> point;

  /** By the variables' names. Once the state is scored, they are its own worst costs. */
  private Map<String, Double> costs;

  GraphState(GraphSpace space, SimpleGraph graph, Map<String, Double> carried, Random random) {
    this.space = space;
    this.graph = graph;
    costs = carried;
    question = space.model(graph).orElse(null);
    GapDefinition definition = question == null ? null : question.definition();
    point =
        definition == null
            ? null
            : MixedSolver.lpOptimum(
                    definition,
                    ShakenCosts.shaken(
                        definition,
                        i -> carried.getOrDefault(definition.model().name(i), 1.0),
                        random),
                    space.budget())
                .orElse(null);
  }

  /** The graph and the point. */
  public GraphModels.Entry entry() {
    return new GraphModels.Entry(
        graph, question == null || point == null ? null : question.complement().apply(point));
  }

  @Override
  public long key() {
    return Seeds.random(0, graph.toGraph6(), String.valueOf(point)).nextLong();
  }

  @Override
  public boolean isFeasible() {
    return point != null;
  }

  @Override
  public Score score(Score near, double goal, double record, Budget budget) {
    GapDefinition model = requireNonNull(question).definition();
    List<Rational> at = requireNonNull(point);
    if (!model.isFractional(at)) {
      return Score.of(1, true);
    }
    Decomposer.Estimate estimate;
    try {
      // A gap that is known is worked out to the end again, for its costs.
      estimate = new Decomposer(model).estimate(at, goal - 2 * Tolerance.VIOLATED, budget);
    } catch (IllConditioned e) {
      return Score.of(1, false);
    }
    if (Double.isInfinite(estimate.factor())) {
      return Score.of(MixedSolver.isInfeasible(model, budget) ? 0 : estimate.factor(), true);
    }
    if (estimate.isGap()) {
      double[] worst = ShakenCosts.carried(model, at, estimate.costs());
      costs = new HashMap<>();
      IntStream.range(0, worst.length).forEach(i -> costs.put(model.model().name(i), worst[i]));
    }
    return Score.of(estimate.factor(), estimate.isGap());
  }

  @Override
  public Optional<GraphState> neighbour(Random random) {
    SimpleGraph next =
        random.nextInt(KEEPS_THE_GRAPH) == 0 ? graph : GraphMoves.neighbour(graph, random);
    return Optional.of(new GraphState(space, next, costs, random));
  }

  @Override
  public Optional<GraphState> grown(int by, Random random) {
    SimpleGraph next = GraphMoves.grown(graph, random);
    return Optional.of(
        new GraphState(space, by == 1 ? next : GraphMoves.grown(next, random), costs, random));
  }
}
