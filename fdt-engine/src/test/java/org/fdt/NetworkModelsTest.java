package org.fdt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.fdt.certificate.Checker;
import org.fdt.certificate.Proof;
import org.fdt.internal.lp.cutrules.FlowForm;
import org.fdt.internal.lp.exact.MixedRelaxation;
import org.fdt.internal.question.proofs.Judgement;
import org.fdt.internal.question.proofs.PythonChecker;
import org.fdt.internal.question.rules.CutRules;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Rules for cuts and the projection, against rows that are written out and against published gaps.
 */
class NetworkModelsTest {
  private static final String DIRECTED = "directed x >= 1";

  @TempDir Path temp;

  private static Gap gap(Instance model) {
    return Fdt.solve(model, "gap").modelGap().orElseThrow();
  }

  private static List<Object> answer(Gap gap) {
    return List.of(
        gap.status(), gap.value(), gap.status() == Gap.Kind.EXACT ? gap.fractionalPoints() : "");
  }

  private static MixedModel shared(String name) {
    return InstanceFiles.readModel(PublicData.path("networks/" + name + ".lp"));
  }

  private void assertBothCheckersProve(List<Proof> proofs) throws Exception {
    List<String> texts = proofs.stream().map(Proof::toJson).toList();
    assertThat(texts).isNotEmpty().allMatch(text -> Checker.check(Proof.fromJson(text)).isProved());
    assertThat(PythonChecker.check(Files.write(temp.resolve("proofs"), texts)).outcomes())
        .hasSameSizeAs(texts)
        .containsOnly(Judgement.Kind.PROVED);
  }

  @Test
  void theReferenceModelsHaveTheirGaps() throws Exception {
    List<Proof> proofs = new ArrayList<>();
    for (CSVRecord line :
        CSVFormat.DEFAULT
            .builder()
            .setHeader()
            .get()
            .parse(Files.newBufferedReader(PublicData.path("networks/gaps.csv")))) {
      List<String> cuts =
          Stream.of(line.get("cuts").split(";")).filter(rule -> !rule.isBlank()).toList();
      Gap gap = Fdt.gap(shared(line.get("model")).over(line.get("over")).withCuts(cuts));
      assertThat(gap.status() + " " + gap.value().orElseThrow())
          .as(line.get("model"))
          .isEqualTo("EXACT " + line.get("gap"));
      proofs.add(gap.proof().orElseThrow());
      proofs.add(gap.missingInequality(Duration.ofMinutes(1)).orElseThrow().certificate());
    }
    assertThat(proofs).hasSize(10);
    assertBothCheckersProve(proofs);
  }

  @Test
  void aRuleMeansItsRowsAndFlowsMeanTheirCuts() throws Exception {
    List<Proof> proofs = new ArrayList<>();
    Set<Gap.Kind> kinds = EnumSet.noneOf(Gap.Kind.class);
    int fractional = 0;
    for (int seed = 0; seed < Trials.of(80); seed++) {
      RandomNetwork network = new RandomNetwork(new Random(seed * 7919L));
      Gap expected = gap(network.withRows());
      Gap byRule = gap(network.withRule());
      String which = "seed " + seed + ": " + network.rule();
      assertThat(answer(byRule)).as(which).isEqualTo(answer(expected));
      assertThat(answer(gap(network.withFlows(1)))).as(which).isEqualTo(answer(expected));
      assertThat(Fdt.solve(network.withRule(), "exact").lpValue())
          .as(which)
          .isEqualTo(Fdt.solve(network.withRows(), "exact").lpValue());
      byRule.proof().ifPresent(proofs::add);
      kinds.add(expected.status());
      fractional +=
          expected.value().filter(value -> !value.equals(Rational.ONE)).isPresent() ? 1 : 0;
    }
    assertThat(kinds)
        .contains(Gap.Kind.EXACT, Gap.Kind.INFEASIBLE)
        .doesNotContain(Gap.Kind.LOWER_BOUND);
    assertThat(fractional).isGreaterThan(12);
    assertBothCheckersProve(proofs);
  }

  /** With so many rows, the auxiliaries are not eliminated at once. */
  @Test
  void aProjectionIsAlsoFoundRowByRow() {
    for (int seed = 0, tried = 0; tried < Trials.of(12); seed++) {
      RandomNetwork network = new RandomNetwork(new Random(seed * 7919L));
      if (network.withFlows(1).model().variables() < 40) {
        tried++;
        assertThat(answer(gap(network.withFlows(340))))
            .as("seed %d", seed)
            .isEqualTo(answer(gap(network.withRows())));
      }
    }
  }

  @Test
  void flowsFromOneRootKeepAllSymmetriesOfTheirCuts() {
    MixedModel flows = FlowForm.of(CutRules.applied(degrees(6).over().withCuts(DIRECTED)));
    Gap gap = Fdt.gap(flows.over("directed-metric x"));
    assertThat(
            List.of(
                gap.status(),
                gap.value().orElseThrow(),
                gap.symmetries(),
                gap.orbits(),
                gap.extremePoints()))
        .hasToString("[EXACT, 4/3, 1440, 62, 57720]");
    assertThat(Checker.pointFault(flows, gap.point().orElseThrow())).isEmpty();
  }

  private static MixedModel degrees(int cities) {
    MixedModel.Builder model = MixedModel.minimize("tours");
    List<Row.Builder> rows = Stream.generate(() -> Row.named("degree")).limit(2L * cities).toList();
    for (int u = 0; u < cities; u++) {
      for (int v = 0; v < cities; v++) {
        if (u != v) {
          int arc = model.binary("x_" + u + "_" + v, 1);
          rows.get(u).plus(1, arc);
          rows.get(cities + v).plus(1, arc);
        }
      }
    }
    rows.forEach(row -> model.add(row.exactly(1)));
    return model.build();
  }

  /**
   * Paths that run both ways, whose first ends form a cycle, and whose last ends form the reverse.
   */
  private static Instance ladder(int paths, int length) {
    MixedModel model = degrees(paths * length);
    List<Rational> point = new ArrayList<>(Collections.nCopies(model.variables(), Rational.ZERO));
    BiConsumer<Integer, Integer> half =
        (u, v) -> point.set(model.names().indexOf("x_" + u + "_" + v), Rational.of(1, 2));
    for (int first = 0; first < paths * length; first += length) {
      int next = (first + length) % (paths * length);
      half.accept(first, next);
      half.accept(next + length - 1, first + length - 1);
      for (int v = first + 1; v < first + length; v++) {
        half.accept(v - 1, v);
        half.accept(v, v - 1);
      }
    }
    return model.over("directed-metric x").withCuts(DIRECTED).withPoint(point);
  }

  @Test
  void theGapAtAPointIsThatOfTheWrittenRows() throws Exception {
    Instance small = ladder(3, 3);
    assertThat(Fdt.solve(small, "exact").factor())
        .isPresent()
        .isEqualTo(
            Fdt.solve(
                    TourModels.of(9, true)
                        .over("directed-metric x")
                        .withPoint(small.point().orElseThrow()),
                    "exact")
                .factor());
    Result large =
        Fdt.solve(ladder(3, 6), "exact", Options.defaults().withTimeLimit(Duration.ofMinutes(10)));
    assertThat(large.isTight()).isTrue();
    assertBothCheckersProve(large.proofs());
  }

  /** The gap at least, where the work ends as soon as that is proved. */
  static Gap reaching(Instance model, Rational bound) {
    try {
      return Fdt.gap(
          model,
          Options.defaults().withTimeLimit(Duration.ofMinutes(3)),
          soFar -> {
            if (soFar.value().filter(value -> value.compareTo(bound) >= 0).isPresent()) {
              Thread.currentThread().interrupt();
            }
          });
    } finally {
      Thread.interrupted();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "directed-12, directed-metric x, directed x >= 1, 4/3",
    "skutella-flows, symmetric x, , 8/7"
  })
  void theSearchReachesPublishedBounds(String name, String over, String cuts, String bound)
      throws Exception {
    Gap gap =
        reaching(
            shared(name).over(over).withCuts(Stream.ofNullable(cuts).toList()),
            Rational.parse(bound));
    assertThat(gap.status()).isEqualTo(Gap.Kind.LOWER_BOUND);
    assertThat(gap.value().orElseThrow()).isGreaterThanOrEqualTo(Rational.parse(bound));
    assertBothCheckersProve(List.of(gap.proof().orElseThrow()));
  }

  @Test
  void aFileHasFewCutsAsRowsAndManyAsFlows() {
    for (int cities : new int[] {6, 12}) {
      Random random = new Random(cities);
      MixedModel plain = degrees(cities);
      // Near cities are cheap, so that short cycles would beat a tour.
      List<Rational> costs =
          plain.names().stream()
              .map(name -> name.split("_"))
              .map(
                  ends ->
                      Rational.of(
                          random.nextInt(9)
                              + (Integer.parseInt(ends[1]) / 3 == Integer.parseInt(ends[2]) / 3
                                  ? 1
                                  : 50)))
              .toList();
      MixedInstance ruled = plain.withCosts(costs).over().withCuts(DIRECTED);
      MixedModel read =
          InstanceFiles.fromLp("read", InstanceFiles.toLp(CutRules.applied(ruled), ""));
      assertThat(read.variables() > plain.variables()).isEqualTo(cities == 12);
      Function<MixedModel, Rational> lp =
          model ->
              model.valueAt(
                  new MixedRelaxation(model).optimum(model.costs(), Budget.unlimited()).point());
      assertThat(lp.apply(read))
          .isEqualTo(lp.apply(CutRules.applied(ruled)))
          .isGreaterThan(lp.apply(plain.withCosts(costs)));
    }
  }

  @Test
  void aLadderKeepsTheRules() {
    Ladder ladder = Fdt.strengthen(degrees(4).over("directed-metric x").withCuts(DIRECTED));
    assertThat(ladder.steps().get(0).gap().value()).hasValue(Rational.of(6, 5));
    assertThat(ladder.gap().value()).hasValue(Rational.ONE);
    assertThat(
            gap(InstanceFiles.fromLp("strong", ladder.toLp()).over("directed-metric x"))
                .extremePoints())
        .isEqualTo(ladder.gap().extremePoints());
  }

  private static MixedInstance triangle(String bounds) {
    return InstanceFiles.fromLp(
            "t",
            "Minimize\n x_1_2 + x_2_3 + x_1_3 + y_3\nSubject To\n x_1_2 + y_3 >= -1\nBounds\n"
                + bounds
                + "\nGeneral\n x_1_2 x_2_3 x_1_3\nEnd\n")
        .over();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          w >= 1 | | matches no variable
          y >= 1 | | needs two indices
          x >= 1 from 4 | | names the place "4", at which no edge ends; the places are "1", "2", "3"
          x >= 1 from 1 to 2,9 | | names the place "9"
          x >= 1 from 2 to 2 | | needs two places
          x >= -1 | | has a negative demand
          x >= -y_3 | | has a negative demand
          x >= - 2 y_3 | | has a negative demand
          x >= 2 y_4 | | "y_4", which is no number and no variable
          x >= 1/0 | | which is no number
          x >= + | | which is no number
          x <= 1 | | unknown rule for cuts
          x >= | | unknown rule for cuts
          x >= 1 to 2 from 1 | | names the place "2 from 1"
          x >= 1 | x_1_2 >= -1 | "x_1_2" is in a cut and can be negative
          """)
  void aWrongRuleIsRefused(String rule, String bounds, String reason) {
    assertThatThrownBy(() -> Fdt.gap(triangle(bounds == null ? "" : bounds).withCuts(rule)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aRuleMayBeSpeltInSeveralWays() {
    assertThat(
            Stream.of(
                    "x >= 2 y_3 from 1 to 2,3",
                    "x>=2y_3 from 1 to 3, 2",
                    " x >= 2.0 * y_3  FROM 1 TO 2,3 ",
                    "x >= +4/2 y_3 from 1 to 2,2,3")
                .map(rule -> CutRules.applied(triangle("").withCuts(rule)))
                .distinct())
        .hasSize(1);
    MixedModel.Builder grid = MixedModel.minimize("grid");
    Stream.of("x[(0,0),(0,1)]", "x[(0,1),(1,1)]").forEach(name -> grid.binary(name, 1));
    assertThat(
            Fdt.solve(grid.build().over().withCuts("x >= 1 from (0,0) to (0,1),(1,1)"), "exact")
                .lpValue())
        .hasValue(Rational.TWO);
  }

  @Test
  void sidesThatDifferOnlyByALetterAreRefused() {
    MixedModel.Builder model = MixedModel.minimize("letters");
    Stream.of("x_i0_j1", "x_i1_j2", "x_i0_j2").forEach(name -> model.binary(name, 1));
    assertThatThrownBy(() -> Fdt.gap(model.build().over().withCuts("x >= 1")))
        .hasMessageContaining("may be one place or two");
  }
}
