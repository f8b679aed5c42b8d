package org.fdt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fdt.certificate.Proof;
import org.fdt.internal.formats.model.LpWriter;
import org.fdt.internal.question.proofs.JavaChecker;
import org.fdt.internal.question.proofs.Judgement;
import org.fdt.internal.question.proofs.PythonChecker;
import org.fdt.model.Budget;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.fdt.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The gap in either sense over a cone of costs, against published values, theorems and brute force.
 */
class MixedGapTest {
  private static final Options PATIENT = Options.defaults().withTimeLimit(Duration.ofMinutes(5));

  @TempDir Path temp;

  private static String json(Gap gap) {
    return gap.proof().orElseThrow().toJson();
  }

  static void assertBothProve(List<String> proofs, Path temp) throws Exception {
    assertThat(proofs)
        .allMatch(
            json -> JavaChecker.check(json, Budget.unlimited()).kind() == Judgement.Kind.PROVED);
    assertThat(PythonChecker.check(Files.write(temp.resolve("all"), proofs)).outcomes())
        .hasSameSizeAs(proofs)
        .containsOnly(Judgement.Kind.PROVED);
  }

  @Test
  void theReferenceModelsHaveTheirGapsAndBothCheckersProveThem() throws Exception {
    List<String> proofs = new ArrayList<>();
    for (String[] line : PublicData.table("models/gaps.csv")) {
      MixedModel model = InstanceFiles.readModel(PublicData.path("models/" + line[0] + ".lp"));
      Gap gap = Fdt.gap(model.over(line[1]));
      assertThat(gap.status()).as(line[0]).isEqualTo(Gap.Kind.EXACT);
      assertThat(gap.value()).as(line[0]).contains(Rational.parse(line[2]));
      assertThat(gap.proof().orElseThrow().factor()).isEqualTo(gap.value().get());
      assertThat(gap.proof().get().derivation().lpBound() != null).isEqualTo(line[1].equals("own"));
      assertGlpsolFindsTheRatio(model, gap);
      proofs.add(json(gap));
    }
    assertThat(proofs).hasSize(15);
    assertBothProve(proofs, temp);
  }

  private void assertGlpsolFindsTheRatio(MixedModel model, Gap gap) throws IOException {
    String text = LpWriter.text(model.withCosts(gap.worstCosts().orElseThrow()), "worst");
    Path file = Files.writeString(temp.resolve("worst.lp"), text);
    double optimum = Double.parseDouble(WorstFilesTest.byGlpsol(file, "--intopt"));
    double lp = Double.parseDouble(WorstFilesTest.byGlpsol(file, "--nomip"));
    assertThat(model.maximizes() ? optimum / lp : lp / optimum)
        .as(text)
        .isCloseTo(gap.value().map(value -> 1 / value.doubleValue()).orElse(0.0), within(1e-6));
  }

  @ParameterizedTest
  @EnumSource
  void theGapIsThatOfBruteForce(RandomMixedModels kind) throws Exception {
    Set<String> seen = new TreeSet<>();
    List<String> proofs = new ArrayList<>();
    for (int seed = 0; seed < Trials.of(40); seed++) {
      RandomMixedModels.Drawn drawn = kind.draw(new Random(31L * seed * seed + seed));
      String title =
          "seed "
              + seed
              + " over "
              + drawn.instance().rules()
              + "\n"
              + LpWriter.text(drawn.instance().model(), "");
      seen.add(compare(drawn, title, kind != RandomMixedModels.WIDE_NUMBERS, proofs));
    }
    assertThat(seen).contains("above 1");
    if (kind == RandomMixedModels.EQUALITIES) {
      assertThat(seen).contains("infinite", "infeasible");
    }
    assertBothProve(proofs, temp);
  }

  /** Compares one model's answer with brute force, and says of which sort it was. */
  private String compare(
      RandomMixedModels.Drawn drawn, String title, boolean withGlpsol, List<String> proofs)
      throws IOException {
    MixedModel model = drawn.instance().model();
    int n = model.variables();
    boolean isOwn = drawn.instance().rules().contains("own");
    if (isOwn
        ? !MixedBruteForce.holds(drawn.cone(), model.costs())
            || model.costs().stream().allMatch(Rational.ZERO::equals)
        : Lrs.of(n, drawn.cone()).rays().isEmpty()) {
      assertThatThrownBy(() -> Fdt.gap(drawn.instance()), title)
          .hasMessageFindingMatch("only zero costs|break the rule");
      return "refused";
    }
    Gap gap = Fdt.gap(drawn.instance(), PATIENT);
    MixedBruteForce bruteForce = new MixedBruteForce(model);
    if (bruteForce.solutions().isEmpty()) {
      assertThat(gap.status()).as(title).isEqualTo(Gap.Kind.INFEASIBLE);
      assertThat(Fdt.solve(drawn.instance(), "exact", PATIENT).status())
          .as(title)
          .isEqualTo(Status.INFEASIBLE);
      return "infeasible";
    }
    List<List<Rational>> vertices = Lrs.of(n, MixedBruteForce.relaxation(model)).vertices();
    Optional<Rational> expected = bruteForce.gap(drawn.cone(), vertices).map(Rational.ONE::max);
    assertThat(gap.status())
        .as("%s%n%s", gap.message(), title)
        .isEqualTo(expected.isPresent() ? Gap.Kind.EXACT : Gap.Kind.UNBOUNDED_GAP);
    assertThat(gap.value()).as(title).isEqualTo(expected);
    compareAtAPoint(drawn, bruteForce, vertices, title, proofs);
    if (expected.equals(Optional.of(Rational.ONE))) {
      return "integral";
    }
    List<Rational> costs = gap.worstCosts().orElseThrow();
    assertThat(MixedBruteForce.holds(drawn.cone(), costs))
        .as("%s obey the rules of %s", costs, title)
        .isTrue();
    Rational optimum = bruteForce.optimum(costs, bruteForce.solutions());
    Rational lp = bruteForce.optimum(costs, vertices);
    assertThat(model.maximizes() ? optimum.divide(lp) : lp.divide(optimum))
        .as(title)
        .isEqualTo(expected.map(Rational.ONE::divide).orElse(Rational.ZERO));
    if (withGlpsol) {
      assertGlpsolFindsTheRatio(model, gap);
    }
    proofs.add(json(gap));
    return expected.isPresent() ? "above 1" : "infinite";
  }

  /** The point is between two vertices, so its gap may be below 1. */
  private static void compareAtAPoint(
      RandomMixedModels.Drawn drawn,
      MixedBruteForce bruteForce,
      List<List<Rational>> vertices,
      String title,
      List<String> proofs) {
    List<Rational> one = vertices.get(0);
    List<Rational> other = vertices.get(vertices.size() / 2);
    List<Rational> point =
        IntStream.range(0, one.size())
            .mapToObj(i -> one.get(i).add(other.get(i)).divide(Rational.TWO))
            .toList();
    Result result = Fdt.solve(drawn.instance().withPoint(point), "exact", PATIENT);
    Optional<Rational> expected = bruteForce.gap(drawn.cone(), List.of(point));
    assertThat(result.status())
        .as("%s%n%s", result.message(), title)
        .isEqualTo(expected.isPresent() ? Status.OK : Status.UNBOUNDED_GAP);
    boolean isAnyFactor = expected.equals(Optional.of(Rational.ZERO));
    assertThat(result.isTight()).as(title).isEqualTo(expected.isPresent() && !isAnyFactor);
    if (!isAnyFactor) {
      assertThat(result.factor()).as(title).isEqualTo(expected);
    }
    result.proofs().stream().map(Proof::toJson).forEach(proofs::add);
  }

  @Test
  void independentSetAndMatchingFollowTheirTheoremsOnAllSmallGraphs() {
    int graphs = 0;
    for (int n = 2; n <= 6; n++) {
      for (List<int[]> edges : SmallGraphs.connected(n)) {
        MixedModel.Builder independent = MixedModel.maximize("independent set");
        MixedModel.Builder matching = MixedModel.maximize("matching");
        List<Row.Builder> stars =
            IntStream.range(0, n)
                .mapToObj(v -> Row.named("" + independent.binary("v" + v, 1)))
                .toList();
        for (int[] edge : edges) {
          independent.add(Row.named("edge").plus(1, edge[0]).plus(1, edge[1]).atMost(1));
          int chosen = matching.binary("e" + edge[0] + edge[1], 1);
          IntStream.of(edge).forEach(v -> stars.get(v).plus(1, chosen));
        }
        stars.forEach(star -> matching.add(star.atMost(1)));
        assertThat(exactGap(independent.build().over()).doubleValue())
            .isCloseTo(SmallGraphs.fractionalChromaticNumber(n, edges) / 2, within(1e-9));
        int girth = oddGirth(n, edges);
        assertThat(exactGap(matching.build().over()))
            .isEqualTo(girth == 0 ? Rational.ONE : Rational.of(girth, girth - 1));
        graphs++;
      }
    }
    assertThat(graphs).isEqualTo(142);
  }

  private static Rational exactGap(MixedInstance model) {
    Gap gap = Fdt.gap(model);
    assertThat(gap.status()).as(gap.message()).isEqualTo(Gap.Kind.EXACT);
    return gap.value().orElseThrow();
  }

  /** The length of a shortest closed walk of odd length, or 0 if there is none. */
  static int oddGirth(int n, List<int[]> edges) {
    int[] reached = IntStream.range(0, n).map(v -> 1 << v).toArray();
    for (int length = 1; length <= n; length++) {
      int[] next = new int[n];
      for (int[] edge : edges) {
        next[edge[0]] |= reached[edge[1]];
        next[edge[1]] |= reached[edge[0]];
      }
      reached = next;
      if (length % 2 == 1 && IntStream.range(0, n).anyMatch(v -> (next[v] >> v & 1) == 1)) {
        return length;
      }
    }
    return 0;
  }

  /** At (1/2, 0) the support alone would say 2, but y may cost no more than x. */
  @Test
  void aRuleCanForbidTheCostThatKeepsAVariableOut() {
    MixedModel.Builder model = MixedModel.minimize("support");
    model.add(
        Row.named("r").plus(2, model.binary("x", 1)).plus(4, model.continuous("y", 1)).atLeast(1));
    List<Rational> point = List.of(Rational.of(1, 2), Rational.ZERO);
    assertThat(
            Fdt.solve(model.build().over("y - x <= 0").withPoint(point), "exact", PATIENT).factor())
        .contains(Rational.of(1, 2));
    // With no rule, y must cost four times the optimum to be kept out.
    Result free = Fdt.solve(model.build().over().withPoint(point), "exact", PATIENT);
    assertThat(free.factor()).contains(Rational.TWO);
    assertThat(free.certificate().orElseThrow().worstCosts())
        .containsExactly(Rational.ONE, Rational.of(4));
  }

  /** No solution uses x without y, and y is 0 at the point. */
  @Test
  void aMaximumMayNeedAVariableOffTheSupport() {
    MixedModel.Builder model = MixedModel.maximize("support");
    model.add(
        Row.named("r").plus(2, model.binary("x", 1)).plus(-1, model.binary("y", 0)).atMost(1));
    Result result =
        Fdt.solve(
            model.build().over().withPoint(List.of(Rational.of(1, 2), Rational.ZERO)),
            "exact",
            PATIENT);
    assertThat(result.factor()).contains(Rational.of(1, 2));
  }

  @Test
  void aModelTooLargeToListStartsFromTheRatioAtItsOwnCosts() {
    MixedModel model = InstanceFiles.readModel(PublicData.path("models/skutella.lp"));
    Gap gap =
        Fdt.gap(
            model.over(),
            PATIENT,
            soFar -> {
              if (soFar.worstCosts().isPresent()
                  && soFar.value().orElseThrow().compareTo(Rational.of(8, 7)) >= 0) {
                Thread.currentThread().interrupt();
              }
            });
    assertThat(Thread.interrupted()).isTrue();
    assertThat(gap.status()).isEqualTo(Gap.Kind.LOWER_BOUND);
    assertThat(gap.value().orElseThrow()).isGreaterThanOrEqualTo(Rational.of(8, 7));
    assertThat(JavaChecker.check(json(gap), Budget.unlimited()).kind())
        .isEqualTo(Judgement.Kind.PROVED);
  }

  @Test
  void anExactAnswerIsTheSameForEverySeed() {
    MixedInstance model =
        InstanceFiles.readModel(PublicData.path("models/atsp-5.lp")).over("directed-metric x");
    assertThat(
            IntStream.range(0, 4)
                .mapToObj(seed -> json(Fdt.gap(model, PATIENT.withSeed(seed))))
                .distinct())
        .hasSize(1);
  }

  /** Every branch on x or y leaves a half-integral point, so no tree shows that z must be 1. */
  @Test
  void aProofThatNeedsAnEndlessTreeClaimsNothing() {
    MixedModel.Builder model = MixedModel.minimize("endless");
    model.add(
        Row.named("odd")
            .plus(2, model.integer("x", 0))
            .plus(-2, model.integer("y", 0))
            .plus(1, model.binary("z", 1))
            .exactly(1));
    Result result = Fdt.solve(model.build().over("own"), "exact", PATIENT);
    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.message()).contains("does not end");
    assertThat(Fdt.gap(model.build().over("own")).status()).isEqualTo(Gap.Kind.LOWER_BOUND);
  }

  @Test
  void aRunThatIsCutShortKeepsItsUpperBound() {
    MixedInstance model = InstanceFiles.readModel(PublicData.path("models/fano-packing.lp")).over();
    Set<String> endings = new TreeSet<>();
    for (int steps = 0; steps < 120; steps++) {
      Result result = Fdt.solve(model, "exact", PATIENT.withWorkLimit(steps));
      result
          .factor()
          .ifPresent(factor -> assertThat(factor).isGreaterThanOrEqualTo(Rational.of(7, 3)));
      endings.add(result.status() + " " + result.isTight());
    }
    assertThat(endings).containsExactly("OK false", "OK true", "TIMEOUT false");
  }
}
