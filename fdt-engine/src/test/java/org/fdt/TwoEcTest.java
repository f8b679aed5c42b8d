package org.fdt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fdt.certificate.Checker;
import org.fdt.internal.lp.GrowingLp;
import org.fdt.model.Instance;
import org.fdt.model.Rational;
import org.fdt.model.Status;
import org.fdt.model.TwoEcGraph;
import org.junit.jupiter.api.Test;

/** The methods for 2EC against brute force and published values. */
class TwoEcTest {
  @Test
  void factorsMatchBruteForceOnSmallGraphs() {
    int aboveOne = 0;
    for (int seed = 0; seed < Trials.of(70); seed++) {
      Random random = new Random(seed);
      TwoEcGraph graph =
          seed % 8 == 0 ? RandomProblems.prism(random) : RandomProblems.graph(random);
      Instance instance =
          Instance.atPoint(
              "random",
              graph,
              seed % 8 == 0
                  ? RandomProblems.nearPrismPoint(random)
                  : RandomProblems.point(graph, random));
      double gap = BruteForce.gap(graph, instance.point().orElseThrow());
      aboveOne += gap > 1.001 ? 1 : 0;
      Result exact = Fdt.solve(instance, "exact");
      assertThat(exact.isTight()).as("seed %d: %s", seed, exact.message()).isTrue();
      assertThat(exact.factor().orElseThrow().doubleValue()).isCloseTo(gap, within(1e-7));
      for (String method : List.of("fdt", "christofides")) {
        Result result = Fdt.solve(instance, method);
        assertThat(result.status())
            .as("seed %d, %s: %s", seed, method, result.message())
            .isEqualTo(Status.OK);
        assertThat(result.factor().orElseThrow())
            .isGreaterThanOrEqualTo(exact.factor().orElseThrow());
        assertThat(BruteForce.admits(graph, result.solution().orElseThrow())).isTrue();
      }
    }
    assertThat(aboveOne).isPositive();
  }

  @Test
  void theOptimumLiesBetweenTheLpValueAndTheBestCost() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      TwoEcGraph graph = RandomProblems.graph(random);
      List<Rational> costs = RandomProblems.costs(graph.variables(), random);
      Result result = Fdt.solve(Instance.withCosts("random", graph, costs), "fdt");
      Rational lp = result.lpValue().orElseThrow();
      assertThat(BruteForce.cheapest(graph, costs).orElseThrow())
          .isBetween(lp, result.bestCost().orElseThrow());
      assertThat(result.bestCost().orElseThrow())
          .isLessThanOrEqualTo(lp.multiply(result.factor().orElseThrow()));
    }
  }

  @Test
  void aDisconnectedGraphIsInfeasible() {
    TwoEcGraph graph = new TwoEcGraph(4, new int[] {0, 2}, new int[] {1, 3}, new BitSet());
    assertThat(
            Fdt.solve(
                    Instance.withCosts("apart", graph, List.of(Rational.ONE, Rational.ONE)), "fdt")
                .status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void thePapersPointsAreCertifiedByEveryMethod() {
    Map<Rational, Integer> upTo = new TreeMap<>();
    List<Rational> edges = Stream.of("1.11", "1.14", "1.17").map(Rational::parse).toList();
    for (Instance point :
        Generated.instances("carr-vempala", "cycle-vertices=10,12", "points=labelled")) {
      Rational gap = Fdt.solve(point, "exact").factor().orElseThrow();
      upTo.merge(
          edges.stream().filter(edge -> gap.compareTo(edge) <= 0).findFirst().orElseThrow(),
          1,
          Integer::sum);
      if (point.name().hashCode() % 5 == 0) {
        assertThat(Fdt.solve(point, "fdt").factor().orElseThrow())
            .isGreaterThanOrEqualTo(gap)
            .matches(factor -> factor.denominator().bitLength() < 20, "is a small fraction");
      }
      Rational bound = Rational.of(point.size() - 1, point.size()).add(Rational.of(1, 2));
      assertThat(Fdt.solve(point, "christofides").factor().orElseThrow()).isBetween(gap, bound);
    }
    assertThat(upTo.values()).containsExactly(118, 168, 674);
  }

  @Test
  void exactMatchesEveryListedCarrVempalaGap() throws IOException {
    List<String[]> rows = PublicData.table("carr-vempala/exact-gaps.csv");
    assertThat(rows).hasSize(109);
    for (String[] row : rows) {
      Result result =
          Fdt.solve(
              Generated.carrVempala(
                  Rational.parse(row[1]),
                  Stream.of(row[2].split(" ")).mapToInt(Integer::parseInt).toArray()),
              "exact");
      assertThat(result.factor()).contains(Rational.parse(row[3]));
      assertThat(result.isTight()).isTrue();
    }
    assertThat(
            Generated.instances("carr-vempala", "cycle-vertices=8,10,12").stream()
                .map(
                    point -> point.size() + " " + Fdt.solve(point, "exact").factor().orElseThrow()))
        .containsExactlyInAnyOrderElementsOf(
            rows.stream().map(row -> row[0] + " " + row[3]).toList());
  }

  @Test
  void exactMatchesTheGapsOfBoydsPoints() throws IOException {
    Map<String, List<Instance>> lists = new HashMap<>();
    for (String[] row : PublicData.table("subtour-points/exact-gaps.csv")) {
      Instance point =
          lists
              .computeIfAbsent(
                  row[0], file -> InstanceFiles.read(PublicData.path("subtour-points/" + file)))
              .get(Integer.parseInt(row[1]) - 1);
      Result result = Fdt.solve(point, "exact");
      assertThat(result.factor()).as(point.name()).contains(Rational.parse(row[2]));
      assertThat(result.isTight()).isTrue();
    }
    List<Result> tens =
        InstanceFiles.read(PublicData.path("subtour-points/vertices_10.txt")).stream()
            .map(point -> Fdt.solve(point, "exact"))
            .toList();
    assertThat(tens).hasSize(461).allMatch(Result::isTight);
    assertThat(
            tens.stream()
                .map(result -> result.factor().orElseThrow())
                .max(Comparator.naturalOrder()))
        .contains(Rational.of(7, 6));
  }

  @Test
  void aTargetStopsEarlyOnlyWhereItIsMet() {
    Rational target = Rational.of(8, 7);
    for (Instance point : Generated.instances("carr-vempala", "cycle-vertices=12")) {
      Rational gap = Fdt.solve(point, "exact").factor().orElseThrow();
      Result result = Fdt.solve(point, "exact", Options.defaults().withTarget(target));
      assertThat(result.factor().orElseThrow()).isBetween(gap, gap.max(target));
      assertThat(result.isTight()).isEqualTo(gap.compareTo(target) > 0);
    }
  }

  @Test
  void exactGivesAnUpperBoundAtTheTimeLimit() {
    Instance large =
        Generated.instances("random-carr-vempala", "cycle-vertices=60", "count=1").get(0);
    Result result = Fdt.solve(large, "exact", Options.defaults().withWorkLimit(500));
    assertThat(result.status()).isEqualTo(Status.OK);
    assertThat(result.isTight()).isFalse();
    assertThat(Checker.check(result.certificate().orElseThrow()).isProved()).isTrue();
  }

  @Test
  void glopAndTheDenseSimplexFindTheSameGaps() {
    List<Instance> points = Generated.instances("carr-vempala", "cycle-vertices=12");
    Supplier<List<Rational>> gaps =
        () ->
            points.stream().map(point -> Fdt.solve(point, "exact").factor().orElseThrow()).toList();
    List<Rational> dense = gaps.get();
    System.setProperty(GrowingLp.GLOP_ONLY, "true");
    try {
      assertThat(gaps.get()).isEqualTo(dense);
    } finally {
      System.clearProperty(GrowingLp.GLOP_ONLY);
    }
  }
}
