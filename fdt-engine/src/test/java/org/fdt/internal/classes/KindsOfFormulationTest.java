package org.fdt.internal.classes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdt.Fdt;
import org.fdt.Gap;
import org.fdt.Generated;
import org.fdt.Options;
import org.fdt.model.Instance;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The formulations on marked graphs, set systems and digraphs, against known values and brute
 * force.
 */
class KindsOfFormulationTest {
  private static Instance model(String formulation, SimpleGraph graph) {
    return Fdt.formulation(formulation).model(graph).orElseThrow();
  }

  /** A model that has no solution counts as 0. */
  private static Rational largestGap(String... settings) {
    return Generated.instances("graphs", settings).parallelStream()
        .map(
            model -> {
              Gap gap = Fdt.solve(model, "gap", Options.defaults()).modelGap().orElseThrow();
              assertThat(gap.status()).isIn(Gap.Kind.EXACT, Gap.Kind.INFEASIBLE);
              return gap.value().orElse(Rational.ZERO);
            })
        .reduce(Rational::max)
        .orElseThrow();
  }

  /** The worst covers of three and of four elements are by all sets that miss one. */
  @ParameterizedTest
  @CsvSource({
    "bidirected-cut, graph, 3, 6, 1",
    "bidirected-cut, bipartite, 4, 7, 10/9",
    "bidirected-cut, bipartite, 3, 6, 1",
    "set-cover, bipartite, 3, 6, 4/3",
    "set-cover, bipartite, 4, 8, 3/2"
  })
  void theLargestGapsAreTheKnownOnes(
      String formulation, String kind, int marks, int vertices, String gap) {
    assertThat(
            largestGap(
                "formulation=" + formulation,
                "kind=" + kind,
                "marks=" + marks,
                "vertices=" + vertices))
        .isEqualTo(Rational.parse(gap));
  }

  @Test
  void theDirectedTspOnFourCitiesHasItsPublishedGap() {
    assertThat(largestGap("formulation=directed-tsp", "kind=digraph", "vertices=4"))
        .isEqualTo(Rational.of(6, 5));
  }

  @Test
  void theFeedbackSetsAreThoseThatLeaveNoCycle() {
    for (SimpleGraph graph :
        Generated.graphs("formulation=feedback-vertex-set", "kind=digraph", "vertices=5")) {
      MixedModel model = model("feedback-vertex-set", graph).model();
      Set<Integer> leastCyclic = new HashSet<>();
      for (int set = 1; set < 32; set++) {
        int own = set;
        if (hasCycle(graph, set) && leastCyclic.stream().noneMatch(less -> (less & own) == less)) {
          leastCyclic.add(set);
        }
      }
      assertThat(
              model.rows().stream()
                  .map(row -> IntStream.range(0, row.size()).map(k -> 1 << row.variable(k)).sum())
                  .sorted()
                  .toList())
          .as(graph.toString())
          .isEqualTo(leastCyclic.stream().sorted().toList());
    }
  }

  /**
   * Deleting the vertices that have no arc onwards leaves something exactly if there is a cycle.
   */
  private static boolean hasCycle(SimpleGraph graph, int set) {
    int rest =
        IntStream.range(0, graph.vertices())
                .filter(v -> graph.neighbours(v).stream().anyMatch(w -> (set >> w & 1) == 1))
                .map(v -> 1 << v)
                .sum()
            & set;
    return rest != 0 && (rest == set || hasCycle(graph, rest));
  }

  @Test
  void aVertexWithoutEdgesIsNotForgotten() {
    List<SimpleGraph.Edge> edges = List.of(new SimpleGraph.Edge(0, 2), new SimpleGraph.Edge(2, 0));
    assertThat(Fdt.formulation("directed-tsp").model(SimpleGraph.directed(3, edges))).isEmpty();
    assertThat(
            Fdt.formulation("bidirected-cut").model(SimpleGraph.of(3, edges).withMarks(List.of(2))))
        .isEmpty();
  }
}
