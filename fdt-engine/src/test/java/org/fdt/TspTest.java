package org.fdt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fdt.certificate.Certificate;
import org.fdt.model.GraphProblem;
import org.fdt.model.Instance;
import org.fdt.model.ProblemType;
import org.fdt.model.Rational;
import org.fdt.model.Status;
import org.fdt.model.Support;
import org.fdt.model.TwoEcGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The metric TSP against brute force and published values. */
class TspTest {
  private static List<Instance> boyd(int n) {
    return InstanceFiles.read(PublicData.path("subtour-points/vertices_" + n + ".txt")).stream()
        .map(point -> point.as(ProblemType.TSP))
        .toList();
  }

  private static Certificate tight(Instance instance) {
    Result result = Fdt.solve(instance, "exact");
    assertThat(result.isTight()).as("%s: %s", instance.name(), result.message()).isTrue();
    return result.certificate().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"6, 10/9", "7, 9/8", "8, 8/7", "9, 7/6", "10, 20/17"})
  void theLargestGapsAreThePublishedOnes(int n, String largest) {
    assertThat(boyd(n).stream().map(point -> tight(point).factor()).max(Comparator.naturalOrder()))
        .contains(Rational.parse(largest));
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 7, 8})
  void exactMatchesBruteForceOnBoydsPoints(int n) {
    for (Instance point : boyd(n)) {
      Support support = new Support(point.problem(), point.point().orElseThrow());
      assertThat(tight(point).factor().doubleValue())
          .isCloseTo(BruteForce.gap(support.problem(), support.point()), within(1e-7));
    }
  }

  @Test
  void factorsMatchBruteForceOnSmallMultigraphs() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      TwoEcGraph graph =
          seed % 8 == 0 ? RandomProblems.prism(random) : RandomProblems.graph(random);
      List<Rational> point =
          seed % 8 == 0
              ? RandomProblems.nearPrismPoint(random)
              : RandomProblems.point(graph, random);
      Instance instance = Instance.atPoint("seed " + seed, graph.as(ProblemType.TSP), point);
      Rational gap = tight(instance).factor();
      assertThat(gap.doubleValue())
          .isCloseTo(BruteForce.gap(instance.problem(), point), within(1e-7));
      Result christofides = Fdt.solve(instance, "christofides");
      assertThat(christofides.factor().orElseThrow()).isGreaterThanOrEqualTo(gap);
      assertThat(BruteForce.isSolution(instance.problem(), christofides.solution().orElseThrow()))
          .isTrue();
    }
  }

  /** Benoit and Boyd's family: two triangles of halves, joined by paths of these lengths. */
  @ParameterizedTest
  @CsvSource({"1, 1, 1", "2, 3, 3", "3, 3, 3", "4, 4, 4", "2, 11, 40"})
  void threePathsHaveTheirKnownGap(int a, int b, int c) {
    List<Integer> ends = new ArrayList<>(List.of(0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 3));
    int n = 6;
    int[] lengths = {a, b, c};
    for (int path = 0; path < 3; path++) {
      ends.add(path);
      for (int inner = 1; inner < lengths[path]; inner++, n++) {
        ends.addAll(List.of(n, n));
      }
      ends.add(3 + path);
    }
    int m = ends.size() / 2;
    GraphProblem graph =
        new TwoEcGraph(
                n,
                IntStream.range(0, m).map(e -> ends.get(2 * e)).toArray(),
                IntStream.range(0, m).map(e -> ends.get(2 * e + 1)).toArray(),
                new BitSet())
            .as(ProblemType.TSP);
    List<Rational> point =
        IntStream.range(0, m).mapToObj(e -> Rational.of(e < 6 ? 1 : 2, 2)).toList();
    Rational sum = Rational.of(2, a).add(Rational.of(2, b)).add(Rational.of(2, c));
    assertThat(tight(Instance.atPoint("paths", graph, point)).factor())
        .isEqualTo(Rational.ONE.add(Rational.ONE.divide(sum.add(Rational.of(3)))));
  }

  @Test
  void aCarrVempalaPointLiesBetweenItsTwoEcGapAndChristofides() {
    for (Instance point : Generated.instances("carr-vempala", "cycle-vertices=8,10,12")) {
      Instance tours = point.as(ProblemType.TSP);
      Rational gap = tight(tours).factor();
      assertThat(gap).isBetween(tight(point).factor(), Rational.of(4, 3));
      assertThat(Fdt.solve(tours, "christofides").factor().orElseThrow())
          .isBetween(gap, Rational.of(3, 2));
    }
  }

  @Test
  void longRunsOfTheMasterLpStillEndInAProof() {
    Generated.instances("random-carr-vempala", "cycle-vertices=28", "count=" + Trials.of(10))
        .forEach(point -> tight(point.as(ProblemType.TSP)));
    tight(
        Generated.instances("random-carr-vempala", "cycle-vertices=42", "count=1")
            .get(0)
            .as(ProblemType.TSP));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fdt", "dive"})
  void theTreeIsRefusedWithTheReason(String method) {
    Result result =
        Fdt.solve(
            Generated.instances("carr-vempala", "cycle-vertices=8").get(0).as(ProblemType.TSP),
            method);
    assertThat(result.status()).isEqualTo(Status.INVALID_INPUT);
    assertThat(result.message()).contains("no branching rule for tours");
  }

  private static void assertHamiltonian(Instance instance, Result result) {
    List<Rational> solution = result.solution().orElseThrow();
    // A connected graph with even degrees and as many edges as vertices is one cycle.
    assertThat(solution.stream().filter(value -> value.signum() > 0))
        .hasSize(instance.size())
        .containsOnly(Rational.ONE);
    assertThat(result.bestCost().orElseThrow())
        .isBetween(
            result.lpValue().orElseThrow(),
            result.lpValue().orElseThrow().multiply(result.factor().orElseThrow()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "christofides"})
  void metricCostsGiveAHamiltonianCycle(String method) {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      int n = 3 + random.nextInt(14);
      int[] x = random.ints(n, 0, seed % 2 == 0 ? 3 : 50).toArray();
      int[] y = random.ints(n, 0, seed % 3 == 0 ? 1 : 50).toArray();
      int[] pairs = IntStream.range(0, n * n).filter(p -> p / n < p % n).toArray();
      Instance cities =
          Instance.withCosts(
              "cities",
              new TwoEcGraph(
                      n,
                      IntStream.of(pairs).map(p -> p / n).toArray(),
                      IntStream.of(pairs).map(p -> p % n).toArray(),
                      new BitSet())
                  .as(ProblemType.TSP),
              IntStream.of(pairs)
                  .mapToObj(
                      p ->
                          Rational.of(
                              Math.abs(x[p / n] - x[p % n]) + Math.abs(y[p / n] - y[p % n])))
                  .toList());
      assertHamiltonian(cities, Fdt.solve(cities, method));
    }
  }

  @Test
  void otherCostsNeverGiveADearerSolutionThanTheFactorAllows() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      GraphProblem graph = RandomProblems.graph(random).as(ProblemType.TSP);
      List<Rational> costs = RandomProblems.costs(graph.variables(), random);
      Result result = Fdt.solve(Instance.withCosts("random", graph, costs), "exact");
      assertThat(result.bestCost().orElseThrow())
          .isBetween(
              BruteForce.cheapest(graph, costs).orElseThrow(),
              result.lpValue().orElseThrow().multiply(result.factor().orElseThrow()));
    }
  }

  @Test
  void tsplibInstancesGetTightGapsAndCycles() throws IOException {
    for (String[] row : PublicData.table("tsplib/values.csv")) {
      Instance cities = PublicData.instance("tsplib/" + row[0] + ".tsp").as(ProblemType.TSP);
      Result result = Fdt.solve(cities, "exact");
      assertThat(result.isTight()).isTrue();
      assertHamiltonian(cities, result);
      assertThat(result.bestCost().orElseThrow()).isGreaterThanOrEqualTo(Rational.parse(row[1]));
    }
  }
}
