package org.fdt.internal.gap;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdt.Lrs;
import org.fdt.PlantedModels;
import org.fdt.TourModels;
import org.fdt.Trials;
import org.fdt.internal.point.projection.Projection;
import org.fdt.internal.polyhedra.ConePart;
import org.fdt.internal.polyhedra.EdgeBalance;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.internal.polyhedra.Orbit;
import org.fdt.internal.polyhedra.OrbitGraph;
import org.fdt.internal.polyhedra.Symmetries;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.Question;
import org.fdt.model.Budget;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The groups of models and their orbits of extreme points, against published counts and lrs. */
class OrbitsTest {
  private static final EnumerationLimits LIMITS = new EnumerationLimits(() -> {}, Long.MAX_VALUE);

  private static OrbitGraph graph(MixedInstance instance) {
    return ModelSymmetries.find(Question.of(instance).definition(), LIMITS).orElseThrow();
  }

  /** For each part of each cone, what it adds to the balance. */
  private static List<Long> walk(OrbitGraph graph, Orbit first, int mostRays, Set<Orbit> orbits) {
    List<Long> balances = new ArrayList<>();
    Deque<Map.Entry<Orbit, ConePart>> open =
        new ArrayDeque<>(List.of(Map.entry(first, ConePart.WHOLE)));
    orbits.add(first);
    while (!open.isEmpty()) {
      Map.Entry<Orbit, ConePart> next = open.pop();
      OrbitGraph.Expansion found = graph.expand(next.getKey(), next.getValue(), mostRays, LIMITS);
      balances.add(found.balance());
      found.parts().forEach(part -> open.push(Map.entry(next.getKey(), part)));
      found.neighbours().keySet().stream()
          .filter(orbits::add)
          .forEach(orbit -> open.add(Map.entry(orbit, ConePart.WHOLE)));
    }
    return balances;
  }

  @ParameterizedTest
  @CsvSource({
    "6, false, metric x, 720", "7, false, all, 5040", "6, true, directed-metric x, 1440",
        "5, true, symmetric x, 240",
    "6, false, equal x, 720", "6, false, x_0_1 >= x_2_3, 8", "6, false, x_0_1 = x_2_3, 16",
        "6, false, bipartite-metric x, 2"
  })
  void theGroupDoesNotDependOnHowTheModelIsWritten(
      int cities, boolean isDirected, String rule, int order) {
    MixedModel model = TourModels.of(cities, isDirected);
    Random random = new Random(cities);
    for (MixedModel written :
        List.of(
            model,
            PlantedModels.disguised(model, random),
            PlantedModels.disguised(model, random))) {
      assertThat(graph(written.over(rule)).symmetries().order()).isEqualTo(order);
    }
  }

  /** A limit of a few rays makes the degenerate cones split many times. */
  @Test
  void theOrbitsAreLrsVerticesHoweverTheConesAreSplit() {
    int symmetric = 0;
    for (int seed = 0; seed < Trials.of(120); seed++) {
      MixedInstance instance = PlantedModels.draw(new Random(seed));
      GapDefinition definition = Question.of(instance).definition();
      List<List<Rational>> listed = new ExtremePoints(definition, LIMITS).all();
      Optional<List<Rational>> start = ModelSymmetries.somePoint(definition, Budget.unlimited());
      assertThat(start.isEmpty()).as("seed %s", seed).isEqualTo(listed.isEmpty());
      if (start.isEmpty()) {
        continue;
      }
      OrbitGraph graph = graph(instance);
      symmetric += graph.symmetries().order().intValue() > 1 ? 1 : 0;
      Symmetries.Namer namer = graph.symmetries().new Namer(() -> {});
      Map<Orbit, Long> sorted = listed.stream().collect(groupingBy(namer::orbitOf, counting()));
      for (int mostRays : new int[] {16, Integer.MAX_VALUE}) {
        Set<Orbit> orbits = new HashSet<>();
        List<Long> balances =
            walk(graph, graph.orbitNear(start.get(), LIMITS).orElseThrow(), mostRays, orbits);
        assertThat(balances.stream().reduce(0L, EdgeBalance::add)).as("seed %s", seed).isZero();
        assertThat(
                orbits.stream().collect(toMap(orbit -> orbit, orbit -> orbit.size().longValue())))
            .as("seed %s", seed)
            .isEqualTo(sorted);
      }
      // On numbers this long lrs can overflow unnoticed.
      if (instance.model().rows().stream()
          .allMatch(
              row ->
                  IntStream.range(0, row.size())
                      .allMatch(k -> Math.abs(row.coefficient(k).doubleValue()) < 1e6))) {
        assertThat(
                Lrs.of(
                        8,
                        ExtremePoints.rows(
                            definition, new EnumerationLimits(() -> {}, Long.MAX_VALUE)))
                    .vertices())
            .as("seed %s", seed)
            .hasSameSizeAs(listed);
      }
    }
    assertThat(symmetric).isGreaterThan(50);
  }

  /**
   * A study that was stopped holds such points and parts, and must go on with them in every
   * version.
   */
  @Test
  void canonicalPointsAndPartsKeepTheirMeaning() {
    OrbitGraph graph = graph(TourModels.of(8, false).over("metric x"));
    List<Rational> stored =
        "0000011100010100000100101000".chars().mapToObj(digit -> Rational.of(digit - '0')).toList();
    Orbit tours = graph.orbitNear(stored, LIMITS).orElseThrow();
    assertThat(tours.point()).isEqualTo(stored);
    assertThat(
            graph.expand(tours, new ConePart(List.of(33, 0)), Integer.MAX_VALUE, LIMITS).balance())
        .isEqualTo(1264182216);
    ConePart decided = new ConePart(List.of((1 << 30) + 53, (1 << 30) + 78, ~((1 << 30) + 89)));
    assertThat(graph.expand(tours, decided, Integer.MAX_VALUE, LIMITS).balance())
        .isEqualTo(1860870143);
  }

  @Test
  void theBalanceShowsAConeThatIsLeftOut() {
    MixedInstance instance = TourModels.of(8, false).over("metric x");
    OrbitGraph graph = graph(instance);
    List<Rational> start =
        ModelSymmetries.somePoint(Question.of(instance).definition(), Budget.unlimited())
            .orElseThrow();
    List<Long> balances =
        walk(graph, graph.orbitNear(start, LIMITS).orElseThrow(), 200, new HashSet<>());
    assertThat(balances.stream().reduce(0L, EdgeBalance::add)).isZero();
    // So the total without any one of these is not 0.
    assertThat(balances.stream().filter(balance -> balance != 0)).hasSizeGreaterThanOrEqualTo(13);
  }

  /**
   * A walk that is busy settling the neighbours of its first point must not pass for one that
   * stands still.
   */
  @Test
  void settledOrbitsCountTowardsThePace() {
    Question question = Question.of(TourModels.of(8, false).over("metric x"));
    VertexBounds bounds =
        new VertexBounds(
            new Projection(question.definition()),
            new GapOracle(question),
            new BestBound(Rational.ONE));
    Deque<Runnable> settling = new ArrayDeque<>();
    Deque<Runnable> cones = new ArrayDeque<>();
    OrbitWalk walk =
        new OrbitWalk(
            graph(TourModels.of(8, false).over("metric x")),
            bounds,
            (urgency, isLarge, work) -> (Double.isInfinite(urgency) ? settling : cones).add(work),
            1,
            LIMITS,
            Budget.unlimited());
    walk.walkFrom(
        ModelSymmetries.somePoint(question.definition(), Budget.unlimited()).orElseThrow());
    while (!settling.isEmpty() || !cones.isEmpty()) {
      (settling.isEmpty() ? cones : settling).remove().run();
      if (settling.isEmpty()) {
        assertThat(walk.ledger().openShare(bounds.census().orbits())).isLessThanOrEqualTo(1);
      }
    }
    assertThat(walk.ledger().openShare(bounds.census().orbits())).isCloseTo(0, within(1e-9));
    assertThat(bounds.census().orbits()).isEqualTo(13);
  }

  /** The counts at a tour on 8 cities are those of a double description without symmetry. */
  @Test
  void theEdgesThatAreLeftAtAVertexAreKnownFromTheirOtherEnds() {
    MixedInstance instance = TourModels.of(8, false).over("metric x");
    OrbitGraph graph = graph(instance);
    List<Rational> tour =
        "0000011100010100000100101000".chars().mapToObj(digit -> Rational.of(digit - '0')).toList();
    Orbit tours = graph.orbitNear(tour, LIMITS).orElseThrow();
    OrbitGraph.Expansion atTours = graph.expand(tours, ConePart.WHOLE, Integer.MAX_VALUE, LIMITS);
    double edges = atTours.neighbours().values().stream().mapToDouble(count -> count).sum();
    assertThat(16 * edges).isEqualTo(2396);

    Set<Orbit> orbits = new HashSet<>();
    walk(graph, tours, Integer.MAX_VALUE, orbits);
    WalkLedger ledger = new WalkLedger();
    orbits.forEach(ledger::add);
    orbits.remove(tours);
    orbits.forEach(
        orbit ->
            ledger.enter(orbit, graph.expand(orbit, ConePart.WHOLE, Integer.MAX_VALUE, LIMITS)));
    assertThat(ledger.isBalanced()).isFalse();
    assertThat(ledger.progress())
        .endsWith("left: " + Math.round(edges - atTours.neighbours().get(tours)));

    // The count does not depend on how the cone is split.
    Deque<ConePart> parts = new ArrayDeque<>(List.of(ConePart.WHOLE));
    Set<String> shown = new HashSet<>();
    while (!parts.isEmpty()) {
      OrbitGraph.Expansion found = graph.expand(tours, parts.pop(), 100, LIMITS);
      parts.addAll(found.parts());
      ledger.enter(tours, found);
      shown.add(ledger.progress());
    }
    assertThat(shown).hasSizeGreaterThan(10);
    assertThat(ledger.progress()).endsWith("left: 0");
    assertThat(ledger.isBalanced()).isTrue();
  }

  /** Thousands of symmetries fix these vertices, so their edges are compared under subgroups. */
  @Test
  void theOrbitsOfFractionalMatchingsHoldAllOfThem() {
    MixedModel.Builder model = MixedModel.maximize("matchings");
    List<Row.Builder> stars = IntStream.range(0, 9).mapToObj(v -> Row.named("star" + v)).toList();
    for (int u = 0; u < 9; u++) {
      for (int v = 0; v < u; v++) {
        int edge = model.binary("x_" + u + "_" + v, 1);
        stars.get(u).plus(1, edge);
        stars.get(v).plus(1, edge);
      }
    }
    stars.forEach(star -> model.add(star.atMost(1)));
    OrbitGraph graph = graph(model.build().over("all"));
    // A vertex is a union of edges and odd cycles. The last node is alone, or in one of those.
    long[] counts = new long[10];
    counts[0] = 1;
    for (int n = 1; n < counts.length; n++) {
      for (long k = 1, paths = 1; k <= n; paths *= n - k, k++) {
        counts[n] += (k <= 2 ? paths : k % 2 * paths / 2) * counts[n - (int) k];
      }
    }
    Orbit empty = graph.orbitNear(Collections.nCopies(36, Rational.ZERO), LIMITS).orElseThrow();
    for (int mostRays : new int[] {100, Integer.MAX_VALUE}) {
      Set<Orbit> orbits = new HashSet<>();
      assertThat(walk(graph, empty, mostRays, orbits).stream().reduce(0L, EdgeBalance::add))
          .isZero();
      assertThat(orbits.stream().mapToLong(orbit -> orbit.size().longValue()).sum())
          .isEqualTo(counts[9]);
    }
  }
}
