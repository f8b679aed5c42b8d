package org.fdt.internal.classes;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.fdt.internal.question.Question;
import org.fdt.internal.search.Space;
import org.fdt.model.Budget;
import org.fdt.model.SimpleGraph;
import org.fdt.spi.Formulation;

/** The connected graphs that a formulation has models of. One chain may use it. */
public final class GraphSpace implements Space<GraphState> {
  public static final Sizes SIZES = new Sizes(3, 60, "vertices");

  /** A chain often comes back to a graph, and a user's program is slow to ask. */
  private static final int MODELS_KEPT = 256;

  /** So many graphs outside the class show that it has none of the size, or too few to find. */
  private static final int MOST_DRAWS = 2000;

  /** Steps are cheap on small graphs, so those get many rounds. */
  private static final int LEAST_STEPS = 80_000;

  private final Formulation formulation;
  private final Budget budget;
  private final Map<SimpleGraph, Optional<Question>> models = new HashMap<>();

  public GraphSpace(Formulation formulation, Budget budget) {
    this.formulation = formulation;
    this.budget = budget;
  }

  @Override
  public Sizes sizes() {
    return SIZES;
  }

  @Override
  public Schedule schedule(int size) {
    int round = 40 * size * size;
    return new Schedule(round, 2 * Math.max(4, LEAST_STEPS / (2 * round)), 0.2 / size, 0.05 / size);
  }

  @Override
  public long mostDraws() {
    return MOST_DRAWS;
  }

  @Override
  public GraphState draw(int size, Random random) {
    return new GraphState(this, GraphMoves.draw(size, random), Map.of(), random);
  }

  Budget budget() {
    return budget;
  }

  /** The graph's model, if it is connected and in the class. */
  Optional<Question> model(SimpleGraph graph) {
    if (models.size() >= MODELS_KEPT) {
      models.clear();
    }
    return models.computeIfAbsent(
        graph,
        absent ->
            GraphMoves.isConnected(graph)
                ? formulation.model(graph).map(Question::of)
                : Optional.empty());
  }
}
