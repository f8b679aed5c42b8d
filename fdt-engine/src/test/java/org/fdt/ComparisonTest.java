package org.fdt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdt.certificate.Checker;
import org.fdt.certificate.Proof;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The worst ratio of two relaxations' values, against reference values and brute force. */
class ComparisonTest {
  private static Rational exact(Instance model) {
    Gap gap = Fdt.gap(model, Options.defaults());
    assertThat(gap.status()).as(gap.message()).isEqualTo(Gap.Kind.EXACT);
    return gap.value().orElseThrow();
  }

  private static MixedInstance lp(String name, String text) {
    return InstanceFiles.fromLp(name, text.replace("; ", "\n") + "\nEnd").over();
  }

  @Test
  void theReferencePairs() throws IOException {
    List<String[]> lines = PublicData.table("relaxations/pairs.csv");
    assertThat(lines).isNotEmpty();
    for (String[] line : lines) {
      Instance first = PublicData.instance("relaxations/" + line[0] + ".lp").over(List.of(line[2]));
      assertThat(exact(first.against(PublicData.instance("relaxations/" + line[1] + ".lp"))))
          .isEqualTo(Rational.parse(line[3]));
    }
  }

  @ParameterizedTest
  @EnumSource
  void bothDriversAgreeWithBruteForce(RandomMixedModels kind) {
    Set<Integer> sides = new HashSet<>();
    for (int seed = 0; seed < Trials.of(40); seed++) {
      RandomPairs pair = RandomPairs.draw(kind, seed);
      if (!pair.isValid()) {
        continue;
      }
      Optional<Rational> ratio = pair.ratio();
      sides.add(ratio.map(value -> Integer.signum(value.compareTo(Rational.ONE))).orElse(1));
      for (Gap gap :
          List.of(
              Fdt.gap(pair.instance()),
              Fdt.solve(pair.instance(), "gap").modelGap().orElseThrow())) {
        assertThat(gap.status())
            .as("seed %s: %s", seed, gap.message())
            .isEqualTo(ratio.isPresent() ? Gap.Kind.EXACT : Gap.Kind.UNBOUNDED_GAP);
        assertThat(gap.value()).as("seed %s", seed).isEqualTo(ratio);
        gap.proof()
            .ifPresent(
                proof ->
                    assertThat(Checker.check(Proof.fromJson(proof.toJson())).isProved()).isTrue());
        assertMissingIsValid(pair, gap);
      }
    }
    assertThat(sides).contains(-1, 1);
  }

  private static void assertMissingIsValid(RandomPairs pair, Gap gap) {
    Optional<Inequality> missing = gap.missingInequality(Duration.ofMinutes(1));
    assertThat(missing.isPresent())
        .isEqualTo(gap.value().map(value -> value.compareTo(Rational.ONE) > 0).orElse(true));
    missing
        .map(Inequality::row)
        .ifPresent(
            row -> {
              assertThat(new MixedBruteForce(pair.second()).solutions())
                  .allMatch(point -> row.admits(row.valueAt(point)));
              assertThat(row.admits(row.valueAt(gap.point().orElseThrow()))).isFalse();
            });
  }

  @ParameterizedTest
  @EnumSource
  void aModelAgainstItselfGivesOne(RandomMixedModels kind) {
    int compared = 0;
    for (int seed = 100; seed < 100 + Trials.of(20); seed++) {
      RandomPairs pair = RandomPairs.draw(kind, seed);
      if (pair.isValid()) {
        MixedInstance model = pair.first().instance();
        assertThat(exact(model.against(model))).as("seed %s", seed).isEqualTo(Rational.ONE);
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(5);
  }

  @Test
  void flowsAndCutsAreEquallyStrong() {
    int compared = 0;
    for (int seed = 0; seed < Trials.of(25); seed++) {
      RandomNetwork network = new RandomNetwork(new Random(seed * 7919L));
      MixedInstance flows = network.withFlows(1);
      MixedModel rows = network.withRows().model();
      if (Lrs.of(rows.variables(), MixedBruteForce.relaxation(rows)).vertices().isEmpty()) {
        assertThatThrownBy(() -> Fdt.gap(flows.against(network.withRule())))
            .hasMessageContaining("both relaxations are empty");
        continue;
      }
      assertThat(
              List.of(
                  exact(flows.against(network.withRule())),
                  exact(network.withRule().against(flows))))
          .as("seed %s", seed)
          .containsOnly(Rational.ONE);
      compared++;
    }
    assertThat(compared).isGreaterThan(10);
  }

  /** The second model has just one triangle's row, and hides that behind an auxiliary. */
  @Test
  void onlyTheSymmetriesOfBothAreUsed() {
    String pairs =
        "a + b >= 1; a + c >= 1; a + d >= 1; b + c >= 1; b + d >= 1; c + d >= 1; Binary; a b c d";
    MixedInstance cover = lp("cover", "Minimize; a + b + c + d; st; " + pairs);
    for (String triangle : List.of("a + b + c", "a + b + d", "a + c + d", "b + c + d")) {
      Gap gap =
          Fdt.gap(
              cover.against(
                  lp("one", "Minimize; a; st; t >= 2; " + triangle + " - t = 0; " + pairs)));
      assertThat(gap.value()).contains(Rational.of(4, 3));
      assertThat(gap.symmetries()).isEqualTo(BigInteger.valueOf(6));
      assertThat(gap.missingInequality(Duration.ofMinutes(1)).orElseThrow())
          .hasToString(triangle + " >= 2");
    }
  }

  @Test
  void aWalkOverOrbitsFindsARatioBelowOne() {
    MixedModel tours = TourModels.of(7, false);
    for (Rational share : List.of(Rational.of(3, 4), Rational.of(1, 5))) {
      List<Row> shrunk =
          tours.rows().stream()
              .map(
                  row ->
                      row.between(
                          row.lower() == null ? null : row.lower().multiply(share),
                          row.upper() == null ? null : row.upper().multiply(share)))
              .toList();
      List<Row> rows = new ArrayList<>(shrunk);
      IntStream.range(0, tours.variables())
          .forEach(i -> rows.add(Row.named("").plus(1, i).between(null, share)));
      assertThat(exact(tours.over("metric x").against(tours.withRows(rows, List.of()).over())))
          .isEqualTo(share);
    }
  }

  @Test
  void strengtheningEndsAtTheSecondRelaxation() {
    Ladder ladder =
        Fdt.strengthen(
            PublicData.instance("relaxations/matching-weak.lp")
                .against(PublicData.instance("relaxations/matching-strong.lp")));
    assertThat(ladder.steps())
        .singleElement()
        .satisfies(step -> assertThat(step.rows()).hasSize(10));
    assertThat(ladder.gap().value()).contains(Rational.ONE);
    assertThat(Fdt.gap(ladder.model().model().over()).value()).contains(Rational.of(5, 4));
  }

  @Test
  void aNegatedObjectiveHasTheOtherSense() {
    assertThat(
            exact(
                lp("first", "Maximize; a; st; a <= 3")
                    .against(lp("second", "Minimize; - a; st; a <= 2"))))
        .isEqualTo(Rational.of(3, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Minimize; a + b; st; a + b >= 1 | Minimize; a; st; a >= 1 | the second model second lacks the variable "b"
          Minimize; a; st; a >= 1 | Maximize; a; st; a <= 1 | it is minimised and the second model second is maximised
          Minimize; a; st; a >= 1 | Minimize; a; st; a <= -1 | the relaxation of the second model second is empty
          Minimize; a; st; a <= -1 | Minimize; a; st; a >= 1 | the relaxation of the first model is empty
          Minimize; a; st; a <= -1 | Minimize; a; st; a <= -1 | both relaxations are empty
          Minimize; a; st; a >= 1 | Minimize; a; st; a >= -1; Bounds; a free | in the second model second, the variable "a" carries a cost and can be negative
          Maximize; a; st; a <= 1 | Maximize; a; st; a >= 1 | in the second model second, the maximum is unbounded
          """)
  void whatCannotBeComparedIsRefused(String first, String second, String why) {
    assertThatThrownBy(() -> Fdt.gap(lp("first", first).against(lp("second", second))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(why);
  }
}
