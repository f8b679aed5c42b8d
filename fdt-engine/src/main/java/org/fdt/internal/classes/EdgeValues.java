package org.fdt.internal.classes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.fdt.model.Rational;
import org.fdt.model.SimpleGraph;
import org.fdt.model.SimpleGraph.Edge;

/**
 * A graph with what a point has on the variables of its edges, so that the two can be moved
 * together. The moves keep what enters each vertex in balance with what leaves it, and know nothing
 * else of the model. A strict move leaves only the edges that have a value, and passes just a unit
 * through a new vertex.
 */
final class EdgeValues {
  private static final Rational HALF = Rational.of(1, 2);
  private static final int MOST_SPLIT = 4;

  private final SimpleGraph graph;

  /** Whether x_1_2 and x_2_1 are different variables. */
  private final boolean isOriented;

  /** The values that are not 0. */
  private final Map<Slot, Rational> values;

  private record Slot(String stem, Edge edge) {}

  private EdgeValues(SimpleGraph graph, boolean isOriented, Map<Slot, Rational> values) {
    this.graph = graph;
    this.isOriented = isOriented;
    this.values = values;
  }

  /** Those of a point, unless it is positive on fewer than two variables of edges. */
  static Optional<EdgeValues> of(SimpleGraph graph, List<String> variables, List<Rational> point) {
    List<VariablePlaces.Name> places = VariablePlaces.of(graph, variables);
    Set<VariablePlaces.Name> all = new HashSet<>(places);
    boolean isOriented =
        graph.isDirected()
            || places.stream()
                .anyMatch(
                    place ->
                        place.numbers().size() == 2
                            && all.contains(
                                new VariablePlaces.Name(
                                    place.stem(),
                                    List.of(place.numbers().get(1), place.numbers().get(0)))));
    EdgeValues found = new EdgeValues(graph, isOriented, new LinkedHashMap<>());
    for (int i = 0; i < point.size(); i++) {
      Rational value = point.get(i);
      found.slot(places.get(i)).ifPresent(slot -> found.add(slot, value));
    }
    return Optional.of(found)
        .filter(
            any ->
                found.values.size() > 1
                    && found.values.values().stream().allMatch(value -> value.signum() > 0));
  }

  private Optional<Slot> slot(VariablePlaces.Name place) {
    return place.numbers().size() == 2
        ? Optional.of(slot(place.stem(), place.numbers().get(0), place.numbers().get(1)))
        : Optional.empty();
  }

  private Slot slot(String stem, int u, int v) {
    return new Slot(stem, isOriented ? new Edge(u, v) : graph.edge(u, v));
  }

  private void add(Slot slot, Rational amount) {
    if (slot.edge.u() != slot.edge.v() && values.merge(slot, amount, Rational::add).signum() == 0) {
      values.remove(slot);
    }
  }

  SimpleGraph graph() {
    return graph;
  }

  /** What the variables of its graph's model are to be. Those that are no edge's are unknown. */
  PartialPoint on(List<String> variables) {
    PartialPoint point = new PartialPoint(new ArrayList<>(), new BitSet());
    for (VariablePlaces.Name place : VariablePlaces.of(graph, variables)) {
      Optional<Slot> slot = slot(place);
      point.unknown().set(point.values().size(), slot.isEmpty());
      point.values().add(slot.map(values::get).orElse(Rational.ZERO));
    }
    return point;
  }

  /** Some of the values on (a, b) and (c, d) go to (a, d) and (c, b). */
  EdgeValues shifted(boolean isStrict, Random random) {
    EdgeValues next = new EdgeValues(graph, isOriented, new LinkedHashMap<>(values));
    Rational amount = share();
    Slot first = next.take(amount, random);
    Slot second = next.take(amount, random);
    next.add(slot(first.stem, first.edge.u(), second.edge.v()), amount);
    next.add(slot(second.stem, second.edge.u(), first.edge.v()), amount);
    return next.onItsEdges(this, graph.vertices(), isStrict || random.nextBoolean());
  }

  /** A new vertex is put into some of the values on a few edges. */
  EdgeValues grown(boolean isStrict, Random random) {
    EdgeValues next = new EdgeValues(graph, isOriented, new LinkedHashMap<>(values));
    Rational amount = share();
    double edges =
        !isStrict && random.nextInt(4) == 0
            ? 1 + random.nextInt(MOST_SPLIT)
            : Math.rint(1 / amount.doubleValue());
    int added = graph.vertices();
    List<Slot> split = new ArrayList<>();
    while (split.size() < Math.min(edges, Math.min(MOST_SPLIT, values.size()))) {
      split.add(next.take(amount, random));
    }
    for (Slot old : split) {
      next.add(slot(old.stem, old.edge.u(), added), amount);
      next.add(slot(old.stem, added, old.edge.v()), amount);
    }
    return next.onItsEdges(this, added + 1, isStrict || random.nextBoolean());
  }

  /**
   * The amount that moves. No value is less, and a point keeps its denominator unless that is 1.
   */
  private Rational share() {
    return values.values().stream().reduce(HALF, Rational::min);
  }

  /**
   * Lowers a random value. If its ends have no order that matters, they are given either way round.
   */
  private Slot take(Rational amount, Random random) {
    Slot slot = List.copyOf(values.keySet()).get(random.nextInt(values.size()));
    add(slot, amount.negate());
    return isOriented || random.nextBoolean() ? slot : new Slot(slot.stem, slot.edge.reversed());
  }

  /**
   * The graph gains the edges that now have a value, and loses those that have lost theirs. It may
   * lose all others that have none.
   */
  private EdgeValues onItsEdges(EdgeValues before, int vertices, boolean dropsUnused) {
    Set<Edge> edges = new HashSet<>(dropsUnused ? List.of() : graph.edges());
    before.values.keySet().forEach(slot -> edges.remove(graph.edge(slot.edge.u(), slot.edge.v())));
    values.keySet().forEach(slot -> edges.add(slot.edge));
    return new EdgeValues(graph.withEdges(vertices, edges), isOriented, values);
  }
}
