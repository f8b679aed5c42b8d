package org.fdt.internal.classes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.Question;
import org.fdt.internal.search.Space;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.model.SimpleGraph;
import org.fdt.spi.Formulation;

/** The connected graphs of a class that a formulation has models of. One chain may use it. */
public final class GraphSpace implements Space<GraphState> {
  private static final int MOST_VERTICES = 60;

  /** A chain often comes back to a graph. */
  private static final int MODELS_KEPT = 256;

  /** So many graphs outside the class show that it has none of the size, or too few to find. */
  private static final int MOST_DRAWS = 2000;

  /** Steps are cheap on small graphs, so those get many rounds. */
  private static final int LEAST_STEPS = 80_000;

  /**
   * Where points are moved, growing finds far more than cooling does. And the worst point of a size
   * often grows from one that was not the worst of its own.
   */
  private static final Growth WIDE = new Growth(16, 4);

  /**
   * The work of a chain whose length is not set, which is some seconds'. An LP counts for the
   * variables and rows of its model. Time is not counted, since a chain must be the same on every
   * machine.
   */
  private static final long DEFAULT_WORK = 60_000_000;

  /** Making a model counts for so many LPs. */
  private static final int LPS_FOR_A_MODEL = 20;

  /** Asking a program for one counts for this much more. */
  private static final int WORK_OF_A_PROGRAM = 6000;

  private final Formulation formulation;
  private final Settings settings;
  private final Budget budget;
  private final Map<SimpleGraph, Optional<Question>> models = new HashMap<>();

  private boolean hasMovedPoints;
  private boolean keepsToMovedPoints;
  private long movesTried;
  private long movesFeasible;
  private long work;
  private long lpsCounted;
  private int modelSize;

  /**
   * How an experiment searches.
   *
   * @param movesPoints whether a move may take the point along, and not only its costs
   * @param limitsWork whether a chain ends early where steps are dear
   * @param asksProgram whether the formulation is a process of its own
   * @param records graphs of the class's kind to start from
   */
  public record Settings(
      GraphClass graphs,
      boolean movesPoints,
      boolean limitsWork,
      boolean asksProgram,
      List<GraphRecord> records) {}

  public GraphSpace(Formulation formulation, Settings settings, Budget budget) {
    this.formulation = formulation;
    this.settings = settings;
    this.budget = budget;
  }

  public static Sizes sizes(GraphClass graphs) {
    return new Sizes(Math.max(3, graphs.leastVertices()), MOST_VERTICES, "vertices");
  }

  @Override
  public Sizes sizes() {
    return sizes(graphs());
  }

  @Override
  public Schedule schedule(int size) {
    int round = 40 * size * size;
    return new Schedule(round, 2 * Math.max(4, LEAST_STEPS / (2 * round)), 0.2 / size, 0.05 / size);
  }

  @Override
  public Growth growth() {
    return hasMovedPoints ? WIDE : Growth.SHORT;
  }

  /**
   * Moved points keep their denominator, so they are few, and LP optima would crowd out those that
   * larger ones grow from. So where moves are often feasible, only the last growing round in a row
   * takes LP optima too.
   */
  @Override
  public void beginRound(int sincePlain) {
    keepsToMovedPoints =
        sincePlain > 0 && sincePlain < WIDE.rounds() && 2 * movesFeasible > movesTried;
  }

  boolean keepsToMovedPoints() {
    return keepsToMovedPoints;
  }

  void countMove(boolean isFeasible) {
    movesTried++;
    movesFeasible += isFeasible ? 1 : 0;
  }

  @Override
  public double effort() {
    return settings.limitsWork ? (double) work / DEFAULT_WORK : 0;
  }

  @Override
  public long mostDraws() {
    return MOST_DRAWS;
  }

  @Override
  public GraphState draw(int size, Random random) {
    return new GraphState(
        this, new GraphMoves(graphs(), random).draw(size), Map.of(), null, random);
  }

  @Override
  public List<GraphState> records(int size, Random random) {
    return settings.records.stream()
        .filter(record -> record.graph().vertices() == size)
        .map(
            record ->
                new GraphState(this, graphs().admit(record.graph()), Map.of(), record::on, random))
        .filter(GraphState::isFeasible)
        .toList();
  }

  GraphClass graphs() {
    return settings.graphs;
  }

  Budget budget() {
    return budget;
  }

  /**
   * What a point has on the edges, if moves can take that along. The rule own leaves no choice of
   * the point.
   */
  Optional<EdgeValues> edgeValues(
      SimpleGraph graph, GapDefinition definition, List<Rational> point) {
    Optional<EdgeValues> values =
        settings.movesPoints && !definition.isOwn()
            ? EdgeValues.of(graph, definition.model().names(), point)
            : Optional.empty();
    hasMovedPoints |= values.isPresent();
    return values;
  }

  /** The graph's model, if it is connected and in the class. */
  Optional<Question> model(SimpleGraph graph) {
    if (models.size() >= MODELS_KEPT) {
      models.clear();
    }
    Optional<Question> model = models.computeIfAbsent(graph, this::formulate);
    work += modelSize * (LPS_FOR_A_MODEL + budget.lpSolves() - lpsCounted);
    lpsCounted = budget.lpSolves();
    modelSize =
        model
            .map(
                one ->
                    one.problem().variables()
                        + one.problem().listedRows().map(List::size).orElse(0)
                        + 2 * one.cuts().size() * graph.vertices())
            .orElse(0);
    return model;
  }

  private Optional<Question> formulate(SimpleGraph graph) {
    if (!graphs().has(graph)) {
      return Optional.empty();
    }
    work += settings.asksProgram ? WORK_OF_A_PROGRAM : 0;
    return formulation.model(graph).map(Question::of);
  }
}
