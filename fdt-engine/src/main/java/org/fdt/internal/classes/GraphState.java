package org.fdt.internal.classes;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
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
 * A graph, with one point of its model. So a step scores one point and not a whole model. The point
 * has been moved along with the graph, or else it is the LP optimum for the worst costs of the
 * state that this one came from, shaken a little.
 */
public final class GraphState implements State<GraphState> {
  /** One move in so many keeps the graph, and only shakes the costs. */
  private static final int KEEPS_THE_GRAPH = 8;

  /** Where the point can be moved with the graph, one move in so many carries only the costs. */
  private static final int LEAVES_THE_POINT = 8;

  /**
   * Among points with the gap 1 nothing leads anywhere, so there one such move in so many starts
   * afresh.
   */
  private static final int STARTS_AFRESH = 8;

  private final GraphSpace space;
  private final SimpleGraph graph;
  private final @Nullable Question question;
  private final @Nullable List<Rational> point;

  /** By the variables' names. Once the state is scored, they are its own worst costs. */
  private Map<String, Double> costs;

  private boolean isMoved;
  private boolean isFlat;
  private boolean hasLookedAtEdges;
  private @Nullable EdgeValues edgeValues;

  /**
   * Finds the point.
   *
   * @param wanted gives values for the variables with these names
   */
  GraphState(
      GraphSpace space,
      SimpleGraph graph,
      Map<String, Double> carried,
      @Nullable Function<List<String>, PartialPoint> wanted,
      Random random) {
    this.space = space;
    this.graph = graph;
    costs = carried;
    question = space.model(graph).orElse(null);
    if (question == null) {
      point = null;
      return;
    }
    GapDefinition definition = question.definition();
    List<Rational> shaken =
        ShakenCosts.shaken(
            definition, i -> carried.getOrDefault(definition.model().name(i), 1.0), random);
    Optional<List<Rational>> moved =
        Optional.ofNullable(wanted)
            .filter(any -> !definition.isOwn())
            .flatMap(
                values ->
                    values
                        .apply(definition.model().names())
                        .completed(definition, shaken, space.budget()));
    isMoved = moved.isPresent();
    point =
        isMoved || (wanted != null && space.keepsToMovedPoints())
            ? moved.orElse(null)
            : MixedSolver.lpOptimum(definition, shaken, space.budget()).orElse(null);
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
  public boolean learnsFromScore() {
    return !isMoved;
  }

  @Override
  public Score score(Score near, double goal, double record, Budget budget) {
    GapDefinition model = requireNonNull(question).definition();
    List<Rational> at = requireNonNull(point);
    if (model.isSolution(at)) {
      isFlat = true;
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
    isFlat = estimate.factor() < 1 + Tolerance.VIOLATED;
    if (estimate.isGap()) {
      double[] worst = ShakenCosts.carried(model, at, estimate.costs());
      costs = new HashMap<>();
      IntStream.range(0, worst.length).forEach(i -> costs.put(model.model().name(i), worst[i]));
    }
    return Score.of(estimate.factor(), estimate.isGap());
  }

  /** The point on the edges, if the next move is to take it along. */
  private Optional<EdgeValues> movable(Random random) {
    if (!hasLookedAtEdges) {
      hasLookedAtEdges = true;
      edgeValues =
          space
              .edgeValues(graph, requireNonNull(question).definition(), requireNonNull(point))
              .orElse(null);
    }
    return Optional.ofNullable(edgeValues)
        .filter(any -> space.keepsToMovedPoints() || random.nextInt(LEAVES_THE_POINT) > 0);
  }

  @Override
  public Optional<GraphState> neighbour(Random random) {
    GraphMoves moves = new GraphMoves(space.graphs(), random);
    return movable(random)
        .map(
            values ->
                isFlat && random.nextInt(STARTS_AFRESH) == 0
                    ? space.draw(graph.vertices(), random)
                    : at(values.shifted(space.keepsToMovedPoints(), random), random))
        .filter(GraphState::isInClass)
        .or(
            () ->
                Optional.of(
                    on(
                        random.nextInt(KEEPS_THE_GRAPH) == 0 ? graph : moves.neighbour(graph),
                        random)));
  }

  @Override
  public Optional<GraphState> grown(int by, Random random) {
    GraphMoves moves = new GraphMoves(space.graphs(), random);
    boolean isStrict = space.keepsToMovedPoints();
    return movable(random)
        .map(values -> values.grown(isStrict, random))
        .map(next -> at(by == 1 ? next : next.grown(isStrict, random), random))
        .filter(GraphState::isInClass)
        .or(
            () ->
                Optional.of(moves.grown(graph))
                    .map(next -> on(by == 1 ? next : moves.grown(next), random)));
  }

  /**
   * A point's move knows nothing of the class, so in a narrow one it often gives way to a graph's.
   */
  private boolean isInClass() {
    return question != null;
  }

  private GraphState at(EdgeValues moved, Random random) {
    GraphState next = new GraphState(space, moved.graph(), costs, moved::on, random);
    space.countMove(next.isMoved);
    return next;
  }

  private GraphState on(SimpleGraph next, Random random) {
    return new GraphState(space, next, costs, null, random);
  }
}
