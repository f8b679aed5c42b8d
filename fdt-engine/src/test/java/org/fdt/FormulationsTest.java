package org.fdt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.SimpleGraph;
import org.fdt.spi.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The built-in formulations under the method gap, against theorems and brute force. */
class FormulationsTest {
  private static MixedInstance model(String formulation, SimpleGraph graph) {
    return Fdt.formulation(formulation).model(graph).orElseThrow();
  }

  private static Rational gap(Instance model) {
    Gap gap = Fdt.solve(model, "gap", Options.defaults()).modelGap().orElseThrow();
    assertThat(gap.status()).as(gap.message()).isEqualTo(Gap.Kind.EXACT);
    return gap.value().orElseThrow();
  }

  private static List<Rational> gaps(String formulation, int vertices) {
    return Generated.graphs(vertices).stream()
        .map(graph -> gap(model(formulation, graph)))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"6, 5/3, 1, 63", "7, 5/3, 2, 336", "8, 7/4, 1, 2546"})
  void dominatingSetHasItsKnownTable(int vertices, String largest, int attaining, int integral) {
    List<Rational> gaps = gaps("dominating-set", vertices);
    assertThat(Collections.max(gaps)).isEqualTo(Rational.parse(largest));
    assertThat(Collections.frequency(gaps, Rational.parse(largest))).isEqualTo(attaining);
    assertThat(Collections.frequency(gaps, Rational.ONE)).isEqualTo(integral);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6})
  void threeFormulationsFollowTheirTheorems(int n) {
    for (SimpleGraph graph : Generated.graphs(n)) {
      List<int[]> edges =
          graph.edges().stream().map(edge -> new int[] {edge.u(), edge.v()}).toList();
      double colours = SmallGraphs.fractionalChromaticNumber(n, edges);
      assertThat(gap(model("vertex-cover", graph)).doubleValue())
          .isCloseTo(2 - 2 / colours, within(1e-9));
      assertThat(gap(model("independent-set", graph)).doubleValue())
          .isCloseTo(colours / 2, within(1e-9));
      int girth = MixedGapTest.oddGirth(n, edges);
      assertThat(gap(model("matching", graph)))
          .isEqualTo(girth == 0 ? Rational.ONE : Rational.of(girth, girth - 1));
    }
  }

  /** The sets of edges that a model's solutions choose, each as a bit for each edge. */
  private static Set<Integer> chosenEdges(MixedModel model, SimpleGraph graph) {
    int n = model.variables();
    assertThat(model.columns().stream().map(MixedModel.Variable::name).limit(graph.edges().size()))
        .containsExactlyElementsOf(
            graph.edges().stream().map(edge -> "x_" + edge.u() + "_" + edge.v()).toList());
    return IntStream.range(0, 1 << n)
        .filter(
            set ->
                MixedBruteForce.holds(
                    model.rows(),
                    IntStream.range(0, n).mapToObj(i -> Rational.of(set >> i & 1)).toList()))
        .mapToObj(set -> set % (1 << graph.edges().size()))
        .collect(Collectors.toSet());
  }

  private static int edgeSet(SimpleGraph graph, Predicate<SimpleGraph.Edge> isIn) {
    List<SimpleGraph.Edge> edges = graph.edges();
    return IntStream.range(0, edges.size())
        .filter(e -> isIn.test(edges.get(e)))
        .map(e -> 1 << e)
        .sum();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 5, 6})
  void theSolutionsAreTheCutsAndTheTriangleCovers(int n) {
    for (SimpleGraph graph : Generated.graphs(n)) {
      Set<Integer> cuts = new HashSet<>();
      List<Integer> triangles = new ArrayList<>();
      for (int set = 0; set < 1 << n; set++) {
        int side = set;
        cuts.add(edgeSet(graph, edge -> (side >> edge.u() & 1) != (side >> edge.v() & 1)));
        int inside = edgeSet(graph, edge -> (side >> edge.u() & side >> edge.v() & 1) == 1);
        if (Integer.bitCount(side) == 3 && Integer.bitCount(inside) == 3) {
          triangles.add(inside);
        }
      }
      assertThat(chosenEdges(model("max-cut", graph).model(), graph)).isEqualTo(cuts);
      assertThat(chosenEdges(model("triangle-cover", graph).model(), graph))
          .isEqualTo(
              IntStream.range(0, 1 << graph.edges().size())
                  .filter(set -> triangles.stream().allMatch(sides -> (sides & set) != 0))
                  .boxed()
                  .collect(Collectors.toSet()));
    }
  }

  /**
   * The triangle inequalities of the complete graph, with costs on some edges only, give the same.
   */
  @Test
  void maxCutHasTheGapOfTheMetricPolytope() {
    List<SimpleGraph> graphs = Generated.graphs(6);
    SimpleGraph complete =
        Collections.max(graphs, Comparator.comparing(graph -> graph.edges().size()));
    MixedModel metric = model("max-cut", complete).model();
    assertThat(metric.rows()).hasSize(4 * 20);
    Set<Rational> seen = new HashSet<>();
    for (SimpleGraph graph : graphs) {
      List<Rational> costs =
          complete.edges().stream()
              .map(edge -> graph.hasEdge(edge.u(), edge.v()) ? Rational.ONE : Rational.ZERO)
              .toList();
      Rational gap = gap(model("max-cut", graph));
      assertThat(gap).isEqualTo(gap(metric.withCosts(costs).over("objective")));
      seen.add(gap);
    }
    assertThat(seen).containsOnly(Rational.ONE, Rational.of(10, 9));
  }

  /** Maximum cut's sweep of 7 vertices takes a minute, so its chains are tried on 6. */
  @ParameterizedTest
  @CsvSource({
    "vertex-cover, 7",
    "independent-set, 7",
    "matching, 7",
    "dominating-set, 7",
    "triangle-cover, 7",
    "max-cut, 6"
  })
  void aSearchReachesTheSweepsLargestGap(String formulation, int vertices) {
    Instances chains =
        Generated.blocks("search", 1, "formulation=" + formulation, "sizes=" + vertices).get(0);
    Instance found = chains.get(0, Budget.unlimited());
    Rational largest = Collections.max(gaps(formulation, vertices));
    assertThat(gap(found)).isEqualTo(largest);
    assertThat(Fdt.solve(found, "exact", Options.defaults()).factor())
        .as("at the chain's own point")
        .contains(largest);
  }
}
