package org.fdt.internal.classes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fdt.model.SimpleGraph;

/**
 * Finds what a model's variables belong to, by the numbers in their names. A name with one number
 * is a vertex's, and a name with two is an edge's, if that holds for all variables that are so
 * called. The numbers start at 0, as in graph6, or else at 1.
 */
public final class VariablePlaces {
  private static final int MOST_DIGITS = 9;

  private VariablePlaces() {}

  /**
   * The letters and the numbers of a name. An LP file spells some names otherwise than a
   * certificate does, but keeps these.
   */
  public record Name(String stem, List<Integer> numbers) {
    public static Name of(String name) {
      StringBuilder stem = new StringBuilder();
      List<Integer> numbers = new ArrayList<>(2);
      for (int at = 0, end; at < name.length(); at = Math.max(end, at + 1)) {
        end = at;
        while (end < Math.min(name.length(), at + MOST_DIGITS)
            && Character.isDigit(name.charAt(end))) {
          end++;
        }
        if (end > at) {
          numbers.add(Integer.parseInt(name, at, end, 10));
        } else if (Character.isLetter(name.charAt(at))) {
          stem.append(name.charAt(at));
        }
      }
      return new Name(stem.toString(), numbers);
    }
  }

  /**
   * For each variable, its letters with its vertex, with the two ends of its edge in the name's
   * order, or with no number.
   */
  public static List<Name> of(SimpleGraph graph, List<String> variables) {
    List<Name> names = variables.stream().map(Name::of).toList();
    Map<List<Object>, Integer> firsts = new HashMap<>();
    names.stream()
        .collect(Collectors.groupingBy(VariablePlaces::group))
        .forEach(
            (group, members) ->
                firsts.put(group, fit(members, 0, graph) ? 0 : fit(members, 1, graph) ? 1 : -1));
    return names.stream()
        .map(
            name -> {
              int first = firsts.getOrDefault(group(name), -1);
              return first == 0
                  ? name
                  : new Name(
                      name.stem,
                      first < 0
                          ? List.of()
                          : name.numbers.stream().map(number -> number - 1).toList());
            })
        .toList();
  }

  private static List<Object> group(Name name) {
    return List.of(name.stem, name.numbers.size());
  }

  /**
   * Numbered variables may as well count edges or cliques, unless all vertices have one, or all
   * plain ones.
   */
  private static boolean fit(List<Name> group, int first, SimpleGraph graph) {
    int least = group.size() == graph.vertices() ? 0 : graph.marked();
    for (Name name : group) {
      int u = name.numbers.isEmpty() ? -1 : name.numbers.get(0) - first;
      int v = name.numbers.size() == 2 ? name.numbers.get(1) - first : -1;
      if (name.numbers.size() == 1
          ? group.size() != graph.vertices() - least || u < least || u >= graph.vertices()
          : !graph.hasEdge(u, v) && !graph.hasEdge(v, u)) {
        return false;
      }
    }
    return true;
  }
}
