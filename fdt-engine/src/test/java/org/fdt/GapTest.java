package org.fdt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Checker;
import org.fdt.certificate.Proof;
import org.fdt.internal.formats.model.LpWriter;
import org.fdt.internal.question.Question;
import org.fdt.internal.question.proofs.JavaChecker;
import org.fdt.internal.question.proofs.Judgement;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Model;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole models' gaps against published values, a formula, and brute force. */
class GapTest {
  private static Instance cover(int vertices, List<int[]> edges) {
    Model model = new Model("graph");
    IntStream.range(0, vertices).forEach(v -> model.binary("" + v, 1));
    edges.forEach(
        edge -> model.add(Row.named("edge").plus(1, edge[0]).plus(1, edge[1]).atLeast(1)));
    return model.build();
  }

  @Test
  void theReferenceModelsHaveTheirCountsAndGaps() throws IOException {
    List<String[]> table = PublicData.table("formulations/gaps.csv");
    assertThat(table).hasSize(8);
    for (String[] line : table) {
      Gap gap = Fdt.gap(PublicData.instance("formulations/" + line[0] + ".lp"));
      assertThat(List.of(gap.status(), gap.extremePoints(), gap.fractionalPoints(), gap.value()))
          .as(line[0])
          .containsExactly(
              Gap.Kind.EXACT,
              new BigInteger(line[2]),
              new BigInteger(line[3]),
              Optional.of(Rational.parse(line[4])));
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "LONG_NUMBERS")
  void theGapIsThatOfBruteForceAndTheWorstFileAttainsIt(RandomModels kind) throws IOException {
    Set<Gap.Kind> seen = EnumSet.noneOf(Gap.Kind.class);
    int aboveOne = 0;
    for (int seed = 0; seed < Trials.of(30); seed++) {
      Instance model = kind.draw(new Random(seed));
      BinaryProgram program = (BinaryProgram) model.problem();
      Gap gap = Fdt.gap(model);
      seen.add(gap.status());
      if (BruteForce.solutions(program).isEmpty()) {
        assertThat(gap.status()).as("seed %d", seed).isEqualTo(Gap.Kind.INFEASIBLE);
        assertThat(gap.value()).isEmpty();
        continue;
      }
      double expected =
          Lrs.vertices(program, true).stream()
              .mapToDouble(point -> BruteForce.gap(program, point))
              .reduce(1, Math::max);
      assertThat(gap.status())
          .as("seed %d: %s", seed, gap.message())
          .isEqualTo(Double.isInfinite(expected) ? Gap.Kind.UNBOUNDED_GAP : Gap.Kind.EXACT);
      assertThat(gap.value().map(Rational::doubleValue).orElse(Double.POSITIVE_INFINITY))
          .as("seed %d", seed)
          .isCloseTo(expected, within(1e-7));
      if (expected > 1 + 1e-7) {
        aboveOne += Double.isFinite(expected) ? 1 : 0;
        assertAttained(model, gap);
      }
    }
    assertThat(aboveOne).isPositive();
    if (kind == RandomModels.EQUALITIES || kind == RandomModels.AUXILIARIES) {
      assertThat(seen).contains(Gap.Kind.UNBOUNDED_GAP, Gap.Kind.INFEASIBLE);
    }
  }

  /** Reads the written file back, and finds both its optima by listing. */
  private static void assertAttained(Instance model, Gap gap) throws IOException {
    assertThat(
            JavaChecker.check(gap.proof().orElseThrow().toJson(), model, Budget.unlimited()).kind())
        .isEqualTo(Judgement.Kind.PROVED);
    String text =
        LpWriter.text(Question.of(model).underCosts(gap.worstCosts().orElseThrow()), "worst");
    Instance worst = Instance.of(InstanceFiles.fromLp("worst", text));
    BinaryProgram program = (BinaryProgram) worst.problem();
    List<List<Rational>> vertices = Lrs.vertices(program, true);
    assertThat(vertices).hasSameSizeAs(Lrs.vertices((BinaryProgram) model.problem(), true));
    assertThat(BruteForce.isPoint(program, gap.point().orElseThrow())).isTrue();
    Rational lp = least(worst, vertices);
    Rational optimum = least(worst, BruteForce.solutions(program));
    assertThat(optimum).as(text).isGreaterThan(Rational.ZERO);
    assertThat(lp).as(text).isEqualTo(gap.value().map(optimum::divide).orElse(Rational.ZERO));
  }

  private static Rational least(Instance model, List<List<Rational>> points) {
    return points.stream()
        .map(point -> model.valueAt(point).orElseThrow())
        .reduce(Rational::min)
        .orElseThrow();
  }

  /** Singh, "Integrality gap of the vertex cover linear programming relaxation", 2019. */
  @Test
  void vertexCoverFollowsTheFractionalChromaticNumberOnAllSmallGraphs() {
    List<Integer> counts = new ArrayList<>();
    for (int n = 2; n <= 7; n++) {
      List<List<int[]>> graphs = SmallGraphs.connected(n);
      counts.add(graphs.size());
      for (List<int[]> edges : graphs) {
        Gap gap = Fdt.gap(cover(n, edges));
        assertThat(gap.status()).isEqualTo(Gap.Kind.EXACT);
        assertThat(gap.value().orElseThrow().doubleValue())
            .isCloseTo(2 - 2 / SmallGraphs.fractionalChromaticNumber(n, edges), within(1e-9));
      }
    }
    assertThat(counts).containsExactly(1, 2, 6, 21, 112, 853);
  }

  @Test
  void anExtendedFormulationClosesTheTrianglesGap() {
    Model model = new Model("triangle");
    IntStream.range(0, 3).forEach(v -> model.binary("x" + v, 1));
    Row.Builder oneLeftOut = Row.named("sum");
    for (int v = 0; v < 3; v++) {
      int out = model.continuous("out" + v, Rational.ZERO, null);
      model.add(Row.named("link").plus(1, v).plus(1, out).atLeast(1));
      oneLeftOut.plus(1, out);
    }
    model.add(oneLeftOut.exactly(1));
    Gap gap = Fdt.gap(model.build());
    assertThat(gap.status()).isEqualTo(Gap.Kind.EXACT);
    assertThat(gap.value()).contains(Rational.ONE);
    assertThat(gap.proof().orElseThrow()).matches(proof -> ((Certificate) proof).isTight());
  }

  @Test
  void aModelThatZeroSolvesHasTheGapOneAndNoWorstCosts() {
    Model model = new Model("packing");
    model.add(Row.named("r").plus(2, model.binary("a", 1)).plus(2, model.binary("b", 1)).atMost(3));
    Gap gap = Fdt.gap(model.build());
    assertThat(gap.status()).isEqualTo(Gap.Kind.EXACT);
    assertThat(gap.value()).contains(Rational.ONE);
    assertThat(gap.worstCosts()).isEmpty();
  }

  @Test
  void anExactAnswerIsTheSameForEverySeed() {
    Instance model = Generated.instances("random-vc", "vertices=14", "edges=24", "count=1").get(0);
    assertThat(
            IntStream.range(0, 6)
                .mapToObj(seed -> Fdt.gap(model, Options.defaults().withSeed(seed)))
                .map(gap -> List.of(gap.point().orElseThrow(), gap.proof().orElseThrow().toJson()))
                .distinct())
        .hasSize(1);
  }

  /** Searches until the bound is good enough, however slow the machine. */
  private static Gap searchUntil(Instance model, Predicate<Rational> isEnough) {
    Gap gap =
        Fdt.gap(
            model,
            Options.defaults().withTimeLimit(Duration.ofMinutes(2)),
            soFar -> {
              if (soFar.value().filter(isEnough).isPresent() && soFar.proof().isPresent()) {
                Thread.currentThread().interrupt();
              }
            });
    assertThat(Thread.interrupted()).isTrue();
    assertThat(gap.status()).isEqualTo(Gap.Kind.LOWER_BOUND);
    assertThat(gap.message()).contains("extreme points");
    Proof proof = gap.proof().orElseThrow();
    assertThat(proof.worstCosts() != null && Checker.check(proof).isProved()).isTrue();
    assertThat(gap.value()).contains(proof.factor());
    assertThat(JavaChecker.check(proof.toJson(), model, Budget.unlimited()).kind())
        .isEqualTo(Judgement.Kind.PROVED);
    return gap;
  }

  @Test
  void theSearchFindsACliqueInAGraphTooLargeToList() {
    Random random = new Random(1);
    List<int[]> edges = new ArrayList<>();
    // Five colours suffice, so the clique's 8/5 is the gap.
    while (edges.size() < 300) {
      int[] edge = random.ints(2, 0, 100).toArray();
      if (edge[0] % 5 != edge[1] % 5) {
        edges.add(edge);
      }
    }
    IntStream.range(0, 5)
        .forEach(u -> IntStream.range(0, u).forEach(v -> edges.add(new int[] {21 * u, 21 * v})));
    Rational gap = Rational.of(8, 5);
    assertThat(searchUntil(cover(100, edges), bound -> bound.compareTo(gap) >= 0).value())
        .contains(gap);
  }

  @ParameterizedTest
  @ValueSource(strings = {"miplib/stein27.mps", "set-cover/scp41.txt"})
  void aLargeModelGetsAtLeastTheGapAtItsOwnOptimum(String file) {
    Instance model = PublicData.instance(file);
    Result own = Fdt.solve(model, "exact");
    assertThat(own.isTight()).isTrue();
    searchUntil(model, bound -> bound.compareTo(own.factor().orElseThrow()) >= 0);
  }

  @Test
  void withNoTimeNothingIsClaimed() {
    Instance model = Generated.instances("random-vc", "vertices=90", "edges=300", "count=1").get(0);
    Gap gap = Fdt.gap(model, Options.defaults().withTimeLimit(Duration.ZERO));
    assertThat(gap.status()).isEqualTo(Gap.Kind.LOWER_BOUND);
    assertThat(gap.value()).isEmpty();
  }

  @Test
  void aGraphUnderTheCutRelaxationIsRefused() {
    Instance point = Generated.instances("carr-vempala", "cycle-vertices=8").get(0);
    assertThatThrownBy(() -> Fdt.gap(point))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("model with rows");
  }
}
