package org.fdt.jobs.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdt.certificate.Proof;
import org.fdt.internal.classes.VariablePlaces;
import org.fdt.internal.classes.VariablePlaces.Name;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.SimpleGraph;

/**
 * The variables of a model with their values and worst costs, by the vertex or edge that they
 * belong to.
 */
final class GraphLabels {

  private final Map<List<Integer>, List<Label>> placed = new HashMap<>();
  private final List<Label> others = new ArrayList<>();

  /** A variable with its value at the point and its worst cost. */
  record Label(String name, Rational value, Rational cost) {}

  /**
   * Places the variables.
   *
   * @param model under its worst costs
   */
  GraphLabels(SimpleGraph graph, MixedModel model, Proof proof) {
    Map<String, Rational> point = new HashMap<>();
    IntStream.range(0, proof.point().size())
        .forEach(i -> point.put(proof.problem().name(i), proof.point().get(i)));
    Map<Name, Rational> respelt = new HashMap<>();
    point.forEach((name, value) -> respelt.put(Name.of(name), value));
    Set<String> names = Set.copyOf(model.names());
    point.keySet().stream().filter(names::contains).map(Name::of).forEach(respelt::remove);
    List<Name> places = VariablePlaces.of(graph, model.names());
    for (int i = 0; i < places.size(); i++) {
      String name = model.name(i);
      Rational value = point.getOrDefault(name, respelt.getOrDefault(Name.of(name), Rational.ZERO));
      List<Integer> ends = places.get(i).numbers();
      if (ends.size() == 2 && !(graph.isDirected() && graph.hasEdge(ends.get(0), ends.get(1)))) {
        ends =
            graph.isDirected()
                ? List.of(ends.get(1), ends.get(0))
                : ends.stream().sorted().toList();
      }
      (ends.isEmpty() ? others : placed.computeIfAbsent(ends, absent -> new ArrayList<>()))
          .add(new Label(name, value, model.variable(i).cost()));
    }
  }

  /** The variables of a vertex, or of an edge with its ends as the graph gives them. */
  List<Label> at(Integer... ends) {
    return placed.getOrDefault(List.of(ends), List.of());
  }

  /** The variables that are neither a vertex's nor an edge's. */
  List<Label> others() {
    return others;
  }
}
