package org.fdt.internal.classes;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.Question;
import org.fdt.internal.symmetry.ColouredGraph;
import org.fdt.internal.symmetry.Components;
import org.fdt.internal.symmetry.Labeller;
import org.fdt.model.Budget;
import org.fdt.model.CostCone;
import org.fdt.model.CutRule;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.fdt.model.SimpleGraph;
import org.fdt.spi.Formulation;
import org.fdt.spi.Seeds;
import org.jspecify.annotations.Nullable;

/**
 * Tests whether a formulation asks the same question of a graph however its vertices are numbered
 * within their classes.
 */
public final class Relabelling {
  private static final int SHUFFLES = 2;

  private final Budget budget;

  /**
   * The colours of the vertices and edges of all graphs that are compared, by what they stand for.
   */
  private final Map<Object, Integer> colours = new HashMap<>();

  private Relabelling(Budget budget) {
    this.budget = budget;
  }

  /** The graph with other numbers, if one of those tried gets a model that is not isomorphic. */
  public static Optional<SimpleGraph> thatChangesModel(
      Formulation formulation, SimpleGraph graph, Budget budget) {
    Relabelling test = new Relabelling(budget);
    Optional<LongBuffer> own = formulation.model(graph).map(test::form);
    return others(graph)
        .filter(other -> !formulation.model(other).map(test::form).equals(own))
        .findFirst();
  }

  /**
   * Each class of vertices keeps its numbers. The rotation moves every vertex that can move, which
   * a shuffle may not.
   */
  private static Stream<SimpleGraph> others(SimpleGraph graph) {
    Random random = Seeds.random(0, graph.toGraph6());
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, graph.vertices()).boxed().toList());
    List<List<Integer>> classes =
        new ArrayList<>(List.of(numbers.subList(graph.marked(), graph.vertices())));
    int first = 0;
    for (int size : graph.marks()) {
      classes.add(numbers.subList(first, first + size));
      first += size;
    }
    classes.forEach(own -> Collections.rotate(own, 1));
    List<SimpleGraph> others = new ArrayList<>();
    while (others.size() <= SHUFFLES) {
      others.add(graph.renumbered(numbers));
      classes.forEach(own -> Collections.shuffle(own, random));
    }
    return others.stream().distinct().filter(other -> !other.equals(graph));
  }

  /** A canonical form of the relaxation, the integers, the sense and the costs that are allowed. */
  private LongBuffer form(MixedInstance instance) {
    GapDefinition question = Question.of(instance).definition();
    MixedModel model = question.model();
    ColouredGraph.Builder graph = new ColouredGraph.Builder();
    MixedModel solved = question.solved().model();
    for (int i = 0; i < solved.variables(); i++) {
      MixedModel.Variable own = i < model.variables() ? model.variable(i) : null;
      graph.add(
          colour(
              kind(own),
              kind(solved.variable(i)),
              question.isOwn() && own != null ? own.cost() : question.isCosted(i)));
    }
    graph.add(colour(model.maximizes()));
    addRows(graph, "row", model.rows().stream());
    model.cuts().forEach(rule -> addCuts(graph, "cuts", rule));
    if (question.isComparison()) {
      addRows(graph, "second row", solved.rows().stream());
      solved.cuts().forEach(rule -> addCuts(graph, "second cuts", rule));
    }
    if (!question.isOwn()) {
      addRules(graph, question.cone().rules(), model.variables());
      Map<Integer, Integer> places = new HashMap<>();
      addArcs(
          graph,
          question.cone().arcs(),
          place -> places.computeIfAbsent(place, absent -> graph.add(colour("place"))));
    }
    ColouredGraph built = graph.build();
    return LongBuffer.wrap(
        built.form(new Labeller(built, solved.variables(), budget::check).label().order()));
  }

  private static List<?> kind(MixedModel.@Nullable Variable one) {
    return one == null ? List.of() : Arrays.asList(one.lower(), one.upper(), one.isInteger());
  }

  private void addRows(ColouredGraph.Builder graph, String kind, Stream<Row> rows) {
    // Which way round a row is written may depend on the numbers.
    for (Row side : rows.flatMap(Row::sides).distinct().toList()) {
      int vertex = graph.add(colour(kind, side.lower()));
      IntStream.range(0, side.size())
          .forEach(k -> graph.join(vertex, side.variable(k), colour(side.coefficient(k))));
    }
  }

  /** Equal costs are each tied to the first of them, so they are compared as classes. */
  private void addRules(ColouredGraph.Builder graph, List<Row> rules, int variables) {
    Set<Row> others =
        new HashSet<>(rules.stream().map(rule -> rule.between(Rational.ZERO, null)).toList());
    Components equal = new Components(variables);
    for (Row rule : rules.stream().filter(one -> one.size() == 2).toList()) {
      List<Row> tie =
          Row.named("")
              .plus(1, rule.variable(0))
              .plus(-1, rule.variable(1))
              .exactly(0)
              .sides()
              .toList();
      if (others.containsAll(tie)) {
        tie.forEach(others::remove);
        equal.join(rule.variable(0), rule.variable(1));
      }
    }
    Map<Integer, Integer> classes = new HashMap<>();
    for (int i = 0; i < variables; i++) {
      graph.join(
          classes.computeIfAbsent(equal.find(i), absent -> graph.add(colour("equal"))), i, 0);
    }
    addRows(graph, "rule", others.stream());
  }

  private void addCuts(ColouredGraph.Builder graph, String kind, CutRule rule) {
    int own = graph.add(colour(kind, rule.demand()));
    Optional.ofNullable(rule.variable()).ifPresent(variable -> graph.join(own, variable, 0));
    int[] places = new int[rule.places().size()];
    for (int place = 0; place < places.length; place++) {
      places[place] =
          graph.add(colour("place", rule.from().contains(place), rule.to().contains(place)));
      graph.join(own, places[place], 0);
    }
    addArcs(graph, rule.arcs(), place -> places[place]);
  }

  private void addArcs(
      ColouredGraph.Builder graph, List<CostCone.Arc> arcs, IntUnaryOperator vertexOfPlace) {
    for (CostCone.Arc arc : arcs.stream().filter(one -> one.from() != one.to()).toList()) {
      int vertex = graph.add(colour("arc"));
      graph.join(vertex, arc.variable(), 0);
      graph.join(vertex, vertexOfPlace.applyAsInt(arc.from()), 0);
      graph.join(vertex, vertexOfPlace.applyAsInt(arc.to()), 1);
    }
  }

  private int colour(@Nullable Object... meaning) {
    return colours.computeIfAbsent(Arrays.asList(meaning), absent -> colours.size());
  }
}
