package org.fdt.jobs.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fdt.certificate.Proof;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.SimpleGraph;

/**
 * Finds what a model's variables belong to, by the numbers in their names. A name with one number
 * is a vertex's, and a name with two is an edge's, if that holds for all variables that are so
 * called. The numbers start at 0, as in graph6, or else at 1.
 */
final class GraphLabels {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  private final Map<List<Integer>, List<Label>> placed = new HashMap<>();
  private final List<Label> others = new ArrayList<>();

  /** A variable with its value at the point and its worst cost. */
  record Label(String name, Rational value, Rational cost) {}

  /** An LP file spells some names otherwise than a certificate does, but keeps these parts. */
  private record Name(String stem, List<Integer> numbers) {
    static Name of(String name) {
      return new Name(
          name.replaceAll("\\P{L}", ""),
          NUMBER.matcher(name).results().map(found -> Integer.valueOf(found.group())).toList());
    }

    List<Integer> ends(int first) {
      return numbers.stream().map(number -> number - first).sorted().toList();
    }
  }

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
    Map<List<Object>, List<Label>> groups = new LinkedHashMap<>();
    for (MixedModel.Variable variable : model.columns()) {
      Name name = Name.of(variable.name());
      Rational value =
          point.getOrDefault(variable.name(), respelt.getOrDefault(name, Rational.ZERO));
      groups
          .computeIfAbsent(List.of(name.stem, name.numbers.size()), absent -> new ArrayList<>())
          .add(new Label(variable.name(), value, variable.cost()));
    }
    groups.values().forEach(group -> place(group, graph));
  }

  private void place(List<Label> group, SimpleGraph graph) {
    for (int first : List.of(0, 1)) {
      if (group.stream()
          .allMatch(label -> isPartOf(graph, Name.of(label.name).ends(first), group.size()))) {
        group.forEach(
            label ->
                placed
                    .computeIfAbsent(Name.of(label.name).ends(first), absent -> new ArrayList<>())
                    .add(label));
        return;
      }
    }
    others.addAll(group);
  }

  /** Fewer numbered variables than vertices may as well count edges or cliques. */
  private static boolean isPartOf(SimpleGraph graph, List<Integer> ends, int variables) {
    return ends.size() == 1
        ? variables == graph.vertices() && ends.get(0) >= 0 && ends.get(0) < graph.vertices()
        : ends.size() == 2 && graph.hasEdge(ends.get(0), ends.get(1));
  }

  /** The variables of a vertex, or of an edge with its ends in rising order. */
  List<Label> at(Integer... ends) {
    return placed.getOrDefault(List.of(ends), List.of());
  }

  /** The variables that are neither a vertex's nor an edge's. */
  List<Label> others() {
    return others;
  }
}
