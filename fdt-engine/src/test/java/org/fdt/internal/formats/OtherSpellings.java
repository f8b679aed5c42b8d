package org.fdt.internal.formats;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random set systems, adjacency lists and matrices, which look much like edge lists. */
final class OtherSpellings {
  private final Random random;
  private final int n;
  private final int first;
  private final String separator;

  /**
   * A file, and what it holds.
   *
   * @param sets the sets to be hit, each as its elements counted from 0; for a graph, its edges
   */
  record Spelling(String kind, String text, int first, Set<Set<Integer>> sets) {}

  OtherSpellings(Random random) {
    this.random = random;
    n = 3 + random.nextInt(random.nextBoolean() ? 5 : 20);
    first = random.nextInt(2);
    separator = List.of(" ", " ", "\t", ",").get(random.nextInt(4));
  }

  List<Spelling> all() {
    List<Spelling> all = new ArrayList<>();
    for (int size : new int[] {3, 3, 3, 4, 6, 0}) {
      List<List<Integer>> sets = sets(Math.min(n, size));
      String counts = line(Stream.of(n, sets.size()));
      String body = lines(sets, set -> line(set.stream().map(v -> v + first)));
      all.add(spelling("sets", body, sets));
      all.add(spelling("sets", counts + body, sets));
      all.add(spelling("incidence matrix", lines(sets, this::indicator), sets));
    }
    for (List<List<Integer>> neighbours : List.of(circulant(), circulant(), anyGraph())) {
      List<List<Integer>> edges = new ArrayList<>();
      IntStream.range(0, n).forEach(v -> neighbours.get(v).forEach(u -> edges.add(List.of(u, v))));
      List<Integer> vertices = IntStream.range(0, n).boxed().toList();
      for (String start : List.of("%s: ", "%s:", "%s -> ", "%s" + separator, "")) {
        all.add(
            spelling(
                "adjacency list",
                lines(
                    vertices,
                    v ->
                        start.formatted(v + first)
                            + line(neighbours.get(v).stream().map(u -> u + first))),
                edges));
      }
      for (String header : List.of("", n + "\n", line(Stream.of(n, n)))) {
        all.add(spelling("adjacency matrix", header + lines(neighbours, this::indicator), edges));
      }
    }
    return all;
  }

  private Spelling spelling(String kind, String text, List<List<Integer>> sets) {
    return new Spelling(kind, text, first, sets.stream().map(Set::copyOf).collect(toSet()));
  }

  /** Sets of one size, or of any for the size 0, until each element is in two of them. */
  private List<List<Integer>> sets(int size) {
    boolean isSorted = random.nextBoolean();
    List<List<Integer>> sets = new ArrayList<>();
    int[] uses = new int[n];
    while (IntStream.of(uses).anyMatch(count -> count < 2)) {
      IntStream drawn = random.ints(0, n).distinct().limit(size > 0 ? size : 2 + random.nextInt(2));
      sets.add((isSorted ? drawn.sorted() : drawn).boxed().toList());
      sets.get(sets.size() - 1).forEach(element -> uses[element]++);
    }
    return sets;
  }

  /** In a regular graph all lines are equally long, as in a table. */
  private List<List<Integer>> circulant() {
    List<Integer> steps = random.ints(1 + random.nextInt(2), 1, n).boxed().toList();
    return graph((u, v) -> steps.contains(Math.abs(u - v)) || steps.contains(n - Math.abs(u - v)));
  }

  private List<List<Integer>> anyGraph() {
    long seed = random.nextLong();
    return graph(
        (u, v) -> Math.abs(u - v) == 1 || new Random(seed * (u + v + u * v + 1)).nextInt(3) == 0);
  }

  private List<List<Integer>> graph(BiPredicate<Integer, Integer> isEdge) {
    return IntStream.range(0, n)
        .mapToObj(
            v -> IntStream.range(0, n).filter(u -> u != v && isEdge.test(u, v)).boxed().toList())
        .toList();
  }

  private String indicator(List<Integer> set) {
    return line(IntStream.range(0, n).mapToObj(v -> set.contains(v) ? 1 : 0));
  }

  private String line(Stream<Integer> numbers) {
    return numbers.map(String::valueOf).collect(joining(separator, "", "\n"));
  }

  private static <T> String lines(List<T> items, Function<T, String> line) {
    return items.stream().map(line).collect(joining());
  }
}
