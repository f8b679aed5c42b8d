package org.fdt.internal.symmetry;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.Peers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Canonical forms and groups, against nauty and against brute force. */
class LabellerTest {
  /** The colours of the vertices, and a matrix of the edges' colours with 0 for no edge. */
  private record Drawn(int[] colours, int[][] edges) {
    static Drawn of(int size, IntBinaryOperator colour) {
      int[][] edges = new int[size][size];
      for (int u = 0; u < size; u++) {
        for (int v = 0; v < u; v++) {
          edges[u][v] = edges[v][u] = colour.applyAsInt(u, v);
        }
      }
      return new Drawn(new int[size], edges);
    }

    static Drawn ofGraph6(String line) {
      return of(
          line.charAt(0) - 63,
          (u, v) -> {
            int bit = u * (u - 1) / 2 + v;
            return (line.charAt(1 + bit / 6) - 63) >> (5 - bit % 6) & 1;
          });
    }

    int size() {
      return colours.length;
    }

    Drawn image(int[] map) {
      return new Drawn(
          PermutationGroup.image(colours, map), of(size(), (u, v) -> edges[map[u]][map[v]]).edges);
    }

    ColouredGraph graph() {
      ColouredGraph.Builder graph = new ColouredGraph.Builder();
      for (int u = 0; u < size(); u++) {
        graph.add(colours[u]);
        for (int v = 0; v < u; v++) {
          if (edges[u][v] != 0) {
            graph.join(u, v, edges[u][v]);
          }
        }
      }
      return graph.build();
    }

    Labelling label() {
      return new Labeller(graph(), size(), () -> {}).label();
    }

    String form() {
      return Arrays.toString(graph().form(label().order()));
    }

    /**
     * For dreadnaut, with a vertex of its own colour in the middle of each edge that has not the
     * colour 1.
     */
    String script() {
      List<Integer> all = new ArrayList<>(IntStream.of(colours).boxed().toList());
      StringBuilder text = new StringBuilder();
      for (int u = 0; u < size(); u++) {
        for (int v = 0; v < u; v++) {
          if (edges[u][v] == 1) {
            text.append("%s:%s ".formatted(u, v));
          } else if (edges[u][v] > 1) {
            text.append("%s:%s %s ".formatted(all.size(), u, v));
            all.add(-edges[u][v]);
          }
        }
      }
      String cells =
          all.stream()
              .distinct()
              .map(
                  colour ->
                      IntStream.range(0, all.size())
                          .filter(v -> all.get(v).equals(colour))
                          .mapToObj(String::valueOf)
                          .collect(joining(",")))
              .collect(joining("|"));
      return "n=%s g %s. f=[%s] -a -m x\n".formatted(all.size(), text, cells);
    }
  }

  private static int[] shuffled(int size, Random random) {
    List<Integer> map = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(map, random);
    return map.stream().mapToInt(Integer::intValue).toArray();
  }

  /** The groups are nauty's, and no renumbering changes a form. */
  private static void assertAgree(List<Drawn> graphs) throws IOException {
    List<Double> orders =
        Pattern.compile("grpsize=([^;]+);")
            .matcher(Peers.run(graphs.stream().map(Drawn::script).collect(joining()), "dreadnaut"))
            .results()
            .map(found -> Double.parseDouble(found.group(1)))
            .toList();
    assertThat(orders).hasSameSizeAs(graphs).isNotEmpty();
    Random random = new Random(1);
    for (int i = 0; i < graphs.size(); i++) {
      Drawn graph = graphs.get(i);
      Labelling found = graph.label();
      assertThat(found.symmetries().doubleValue())
          .as(graph::script)
          .isCloseTo(orders.get(i), withinPercentage(1e-8));
      for (int[] map : found.generators()) {
        assertThat(graph.image(map)).usingRecursiveComparison().isEqualTo(graph);
      }
      // The chain is finished only if the generators give the whole group.
      assertThatNoException()
          .isThrownBy(
              () ->
                  new PermutationGroup(
                      graph.size(), found.generators(), found.symmetries(), () -> {}));
      assertThat(graph.image(shuffled(graph.size(), random)).form())
          .as(graph::script)
          .isEqualTo(graph.form());
    }
  }

  @ParameterizedTest
  @CsvSource({"7, 1044", "-d3 -D3 14, 540", "-d4 -D4 11, 266"})
  void eachOfNautysGraphsHasAFormOfItsOwn(String options, int count) throws IOException {
    List<Drawn> graphs =
        Peers.run("", ("nauty-geng " + options).split(" ")).lines().map(Drawn::ofGraph6).toList();
    assertThat(graphs.stream().map(Drawn::form).distinct()).hasSize(count);
    assertAgree(graphs);
  }

  /**
   * Refinement cannot tell the vertices of these apart, nor the first two graphs from each other.
   */
  @Test
  void stronglyRegularGraphsAndTheirUnions() throws IOException {
    Drawn rooks = Drawn.of(16, (u, v) -> u / 4 == v / 4 || u % 4 == v % 4 ? 1 : 0);
    Drawn shrikhande =
        Drawn.of(
            16,
            (u, v) ->
                Set.of(1, 3, 4, 12, 5, 15).contains((u / 4 - v / 4 & 3) * 4 + (u - v & 3)) ? 1 : 0);
    assertThat(rooks.form()).isNotEqualTo(shrikhande.form());
    List<Drawn> graphs = new ArrayList<>(List.of(rooks, shrikhande, Drawn.of(40, (u, v) -> 1)));
    graphs.add(
        Drawn.of(
            80,
            (u, v) -> u / 16 != v / 16 ? 0 : (u < 32 ? rooks : shrikhande).edges[u % 16][v % 16]));
    graphs.add(Drawn.of(64, (u, v) -> Integer.bitCount(u ^ v) == 1 ? 1 : 0));
    Random random = new Random(2);
    for (int size = 5; size <= 8; size++) {
      int n = size;
      int[] symbols = shuffled(n, random);
      graphs.add(
          Drawn.of(
              n * n,
              (u, v) ->
                  u / n == v / n
                          || u % n == v % n
                          || symbols[(u / n + u) % n] == symbols[(v / n + v) % n]
                      ? 1
                      : 0));
    }
    assertAgree(graphs);
  }

  /** Each is made of the orbits of pairs under a random permutation, so that it has symmetries. */
  @Test
  void randomColouredGraphs() throws IOException {
    Random random = new Random(3);
    List<Drawn> graphs = new ArrayList<>();
    for (int trial = 0; trial < 400; trial++) {
      int size = 1 + random.nextInt(24);
      int[] map = shuffled(size, random);
      Components pairs = new Components(size * size);
      for (int pair = 0; pair < size * size; pair++) {
        pairs.join(pair, map[pair / size] * size + map[pair % size]);
        pairs.join(pair, pair % size * size + pair / size);
      }
      int[] colours =
          random.ints(size * size, -random.nextInt(6), 4).map(c -> Math.max(0, c)).toArray();
      Drawn graph = Drawn.of(size, (u, v) -> colours[pairs.find(u * size + v)]);
      Arrays.setAll(graph.colours, v -> colours[pairs.find(v * size + v)] / 2);
      graphs.add(graph);
    }
    assertAgree(graphs);
  }

  @Test
  void onlyTheLeadingVerticesCount() {
    // Two leading vertices, each with three pendant ones.
    Drawn stars = Drawn.of(8, (u, v) -> v < 2 && u > 1 && u % 2 == v ? 1 : 0);
    Labeller labeller = new Labeller(stars.graph(), 2, () -> {});
    assertThat(labeller.label().symmetries()).isEqualTo(2);
    assertThat(labeller.label(new int[] {7, -7}).symmetries()).isEqualTo(1);
    assertThat(stars.label().symmetries()).isEqualTo(72);
  }

  @Test
  void leastImagesAreThoseOfBruteForce() {
    Random random = new Random(4);
    for (int trial = 0; trial < 200; trial++) {
      int degree = 2 + random.nextInt(6);
      List<int[]> generators =
          Stream.generate(() -> shuffled(degree, random)).limit(1 + trial % 2).toList();
      List<int[]> elements = new ArrayList<>(List.of(IntStream.range(0, degree).toArray()));
      Set<String> seen = new HashSet<>(Set.of(Arrays.toString(elements.get(0))));
      for (int i = 0; i < elements.size(); i++) {
        for (int[] generator : generators) {
          int[] product = PermutationGroup.image(elements.get(i), generator);
          if (seen.add(Arrays.toString(product))) {
            elements.add(product);
          }
        }
      }
      PermutationGroup group =
          new PermutationGroup(degree, generators, BigInteger.valueOf(elements.size()), () -> {});
      Function<List<int[]>, int[]> least =
          vectors ->
              vectors.stream()
                  .flatMap(x -> elements.stream().map(g -> PermutationGroup.image(x, g)))
                  .min(Arrays::compare)
                  .orElseThrow();
      List<int[]> vectors =
          Stream.generate(() -> random.ints(degree, 0, 3).toArray()).limit(2).toList();
      assertThat(group.leastImage(vectors, () -> {})).isEqualTo(least.apply(vectors));
      List<int[]> some = PermutationGroup.subgroup(degree, generators, 24);
      Set<String> inSome = some.stream().map(Arrays::toString).collect(toSet());
      assertThat(inSome).isSubsetOf(seen).hasSameSizeAs(some).hasSizeLessThanOrEqualTo(24);
      assertThat(inSome.equals(seen)).isEqualTo(seen.size() <= 24);
      some.forEach(
          a ->
              some.forEach(
                  b -> assertThat(inSome).contains(Arrays.toString(PermutationGroup.image(a, b)))));
      int[] distinct = shuffled(degree, random);
      assertThat(group.contains(distinct)).isEqualTo(seen.contains(Arrays.toString(distinct)));
      assertThat(PermutationGroup.image(distinct, group.leastOrder(distinct)))
          .isEqualTo(least.apply(List.of(distinct)));
    }
  }

  /**
   * The colourings are unions of edges of a complete graph, whose edges are the leading vertices.
   */
  @Test
  void theQuickOrderGivesTheImagesOfAColouringFewForms() {
    int nodes = 8;
    int[][] edge = new int[nodes][nodes];
    ColouredGraph.Builder graph = new ColouredGraph.Builder();
    int edges = nodes * (nodes - 1) / 2;
    IntStream.range(0, edges + nodes).forEach(v -> graph.add(v < edges ? 0 : 1));
    for (int u = 0, next = 0; u < nodes; u++) {
      for (int v = 0; v < u; v++, next++) {
        edge[u][v] = edge[v][u] = next;
        graph.join(next, edges + u, 0);
        graph.join(next, edges + v, 0);
      }
    }
    QuickOrder quick = new QuickOrder(graph.build(), edges, () -> {});
    Random random = new Random(5);
    for (int trial = 0; trial < 50; trial++) {
      // Each node is joined to its image, which gives disjoint cycles.
      int[] next = shuffled(nodes, random);
      Set<List<Integer>> forms = new HashSet<>();
      for (int image = 0; image < 40; image++) {
        int[] names = shuffled(nodes, random);
        int[] colours = new int[edges];
        IntStream.range(0, nodes)
            .filter(v -> next[v] != v)
            .forEach(v -> colours[edge[names[v]][names[next[v]]]] = 1);
        List<Integer> ranks = IntStream.of(quick.ranks(colours)).sorted().boxed().toList();
        assertThat(ranks).doesNotHaveDuplicates();
        forms.add(ranks);
      }
      assertThat(forms).as("trial %s", trial).hasSizeLessThanOrEqualTo(8);
    }
  }
}
