package org.fdt;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fdt.certificate.Checker;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Model;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Missing inequalities and ladders, against known ones and against brute force. */
class LadderTest {
  private static final Options PATIENT = Options.defaults().withTimeLimit(Duration.ofMinutes(5));
  private static final String TRIANGLE = " a + b >= 1\n b + c >= 1\n a + c >= 1\n";

  @TempDir Path temp;
  private final LadderBruteForce oracle = new LadderBruteForce();

  /** Vertex cover, or else independent set. */
  private static MixedModel.Builder onVertices(int n, List<int[]> edges, boolean covers) {
    MixedModel.Builder model = covers ? MixedModel.minimize("cover") : MixedModel.maximize("set");
    IntStream.range(0, n).forEach(v -> model.binary("v" + v, 1));
    for (int[] edge : edges) {
      Row.Builder ends = Row.named("edge").plus(1, edge[0]).plus(1, edge[1]);
      model.add(covers ? ends.atLeast(1) : ends.atMost(1));
    }
    return model;
  }

  /** The matchings in a complete graph, by degree rows. */
  private static MixedModel matching(int n) {
    MixedModel.Builder model = MixedModel.maximize("matching");
    List<Row.Builder> stars = IntStream.range(0, n).mapToObj(v -> Row.named("at" + v)).toList();
    for (int u = 0; u < n; u++) {
      for (int v = u + 1; v < n; v++) {
        int edge = model.binary("x_" + u + "_" + v, 1);
        stars.get(u).plus(1, edge);
        stars.get(v).plus(1, edge);
      }
    }
    stars.forEach(star -> model.add(star.atMost(1)));
    return model.build();
  }

  private static MixedInstance lp(String text) {
    return InstanceFiles.fromLp("model", text).over();
  }

  /** Each step as its gap, its sorted coefficients, its bound and its copies; and the last gap. */
  private static List<String> outline(Ladder ladder) {
    List<String> lines = new ArrayList<>();
    for (Ladder.Step step : ladder.steps()) {
      Row row = step.inequality().row();
      assertThat(step.gap().status()).isEqualTo(Gap.Kind.EXACT);
      lines.add(
          "%s: %s to %s, %s times"
              .formatted(
                  step.gap().value().orElseThrow(),
                  IntStream.range(0, row.size())
                      .mapToObj(k -> "" + row.coefficient(k))
                      .sorted()
                      .collect(joining()),
                  LadderBruteForce.bound(row),
                  step.rows().size()));
    }
    lines.add(ladder.gap().status() + " " + ladder.gap().value().orElseThrow());
    return lines;
  }

  @Test
  void matchingsOnFiveVerticesLackEdmondsOddSets() {
    assertThat(outline(Fdt.strengthen(matching(5).over())))
        .containsExactly("3/2: 111 to 1, 10 times", "5/4: 1111111111 to 2, 1 times", "EXACT 1");
  }

  @Test
  void theOddCyclesOfAWheelLackTheWheel() {
    List<int[]> edges = new ArrayList<>();
    IntStream.range(0, 5)
        .forEach(v -> edges.addAll(List.of(new int[] {v, 5}, new int[] {v, (v + 1) % 5})));
    MixedModel.Builder model = onVertices(6, edges, true);
    Row.Builder rim = Row.named("rim");
    for (int v = 0; v < 5; v++) {
      model.add(Row.named("triangle").plus(1, v).plus(1, (v + 1) % 5).plus(1, 5).atLeast(2));
      rim.plus(1, v);
    }
    model.add(rim.atLeast(3));
    Ladder ladder = Fdt.strengthen(model.build().over());
    assertThat(outline(ladder)).containsExactly("25/23: 111112 to 5, 1 times", "EXACT 1");
    assertThat(ladder.steps().get(0).inequality())
        .hasToString("v0 + v1 + v2 + v3 + v4 + 2 v5 >= 5");
    assertThat(ladder.steps().get(0).inequality().violation()).isEqualTo(Rational.of(2, 5));
  }

  @Test
  void theSubtourModelOnSixCitiesLacksTheCombs() throws Exception {
    MixedInstance tours = TourModels.of(6, false).over("metric x");
    Ladder ladder = Fdt.strengthen(tours);
    assertThat(outline(ladder)).containsExactly("10/9: 111222222333333 to 10, 60 times", "EXACT 1");
    oracle.keepProofs(ladder.steps().get(0), tours);
    MixedGapTest.assertBothProve(oracle.proofs, temp);
  }

  @ParameterizedTest
  @EnumSource
  void bruteForceConfirmsTheLaddersOfRandomModels(RandomMixedModels kind) throws Exception {
    Set<String> seen = new TreeSet<>();
    for (int seed = 0; seed < Trials.of(25); seed++) {
      RandomMixedModels.Drawn drawn = kind.draw(new Random(17L * seed * seed + seed));
      try {
        Fdt.cone(drawn.instance());
      } catch (InvalidInputException refused) {
        continue;
      }
      Ladder ladder = Fdt.strengthen(drawn.instance(), 1 + seed % 5, PATIENT, soFar -> {});
      oracle.confirm(ladder, drawn.instance(), drawn.cone());
      ladder.steps().forEach(step -> seen.add(step.gap().status().label()));
    }
    assertThat(seen).contains("exact");
    if (kind == RandomMixedModels.EQUALITIES) {
      assertThat(seen).contains("unbounded_gap");
    }
    MixedGapTest.assertBothProve(oracle.proofs, temp);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void bruteForceConfirmsTheLaddersOfSymmetricModels(boolean covers) throws Exception {
    List<List<int[]>> graphs = new ArrayList<>(SmallGraphs.connected(6));
    Collections.shuffle(graphs, new Random(1));
    int mostCopies = 0;
    for (List<int[]> edges : graphs.subList(0, Math.min(graphs.size(), Trials.of(25)))) {
      MixedInstance model = onVertices(6, edges, covers).build().over();
      Ladder ladder = Fdt.strengthen(model);
      assertThat(ladder.gap().value()).contains(Rational.ONE);
      oracle.confirm(ladder, model, MixedBruteForce.rows(Fdt.cone(model), 6));
      List<Row> rows = new ArrayList<>(model.model().rows());
      for (Ladder.Step step : ladder.steps()) {
        assertThat(step.rows())
            .containsExactlyInAnyOrderElementsOf(images(step.inequality().row(), rows));
        rows.addAll(step.rows());
        mostCopies = Math.max(mostCopies, step.rows().size());
      }
    }
    assertThat(mostCopies).isGreaterThan(3);
    MixedGapTest.assertBothProve(oracle.proofs, temp);
  }

  /** Under each permutation of six variables that keeps the rows. */
  private static Set<Row> images(Row inequality, List<Row> rows) {
    Set<Row> images = new HashSet<>();
    for (int number = 0; number < 720; number++) {
      List<Integer> map = new ArrayList<>();
      for (int size = 1, rest = number; size <= 6; rest /= size++) {
        map.add(rest % size, size - 1);
      }
      UnaryOperator<Row> move =
          row -> {
            Row.Builder terms = Row.named("");
            IntStream.range(0, row.size())
                .forEach(k -> terms.plus(row.coefficient(k), map.get(row.variable(k))));
            return terms.between(row.lower(), row.upper());
          };
      if (rows.stream().map(move).allMatch(rows::contains)) {
        images.add(move.apply(inequality));
      }
    }
    return images;
  }

  @Test
  void ofTwoSeparateTrianglesOneIsEnough() {
    String rows = TRIANGLE + " d + e >= 1\n e + f >= 1\n d + f >= 1\n";
    for (String sense : List.of("Minimize", "Maximize")) {
      String own = sense.equals("Minimize") ? rows : rows.replace(">=", "<=");
      Ladder ladder =
          Fdt.strengthen(lp(sense + "\n a\nSubject To\n" + own + "Binary\n a b c d e f\nEnd\n"));
      assertThat(ladder.steps()).hasSize(1);
      assertThat(ladder.steps().get(0).rows()).map(Row::size).containsExactly(3, 3);
    }
  }

  @Test
  void variablesThatNoSolutionUsesAreAllSetToZeroAtOnce() {
    Ladder ladder =
        Fdt.strengthen(
            lp(
                "Maximize\n"
                    + " a + b + c\n"
                    + "Subject To\n"
                    + " 2 a <= 1\n"
                    + " 3 b + c <= 2\n"
                    + "Binary\n"
                    + " a b c\n"
                    + "End\n"));
    assertThat(ladder.steps())
        .map(step -> step.gap().status() + " " + step.inequality())
        .containsExactly("UNBOUNDED_GAP a + b <= 0");
  }

  @Test
  void aComplementedProgramGetsItsInequalityInTheUsersVariables() {
    Model model = new Model("mixed signs");
    int[] x = {model.binary("a", 1), model.binary("b", 1), model.binary("c", -1)};
    model.add(Row.named("").plus(1, x[0]).plus(1, x[1]).atLeast(1));
    model.add(Row.named("").plus(1, x[0]).plus(-1, x[2]).atLeast(0));
    model.add(Row.named("").plus(1, x[1]).plus(-1, x[2]).atLeast(0));
    Instance complemented = model.build().over(List.of("complemented"));
    assertThat(Fdt.gap(complemented).missingInequality(Duration.ofMinutes(1)).orElseThrow())
        .hasToString("a + b - c >= 1");
  }

  @Test
  void withNoTimeTheInequalityIsThatOfTheWorstCosts() {
    Gap gap = Fdt.gap(lp("Minimize\n a\nSubject To\n" + TRIANGLE + "Binary\n a b c d\nEnd\n"));
    Inequality plain = gap.missingInequality(Duration.ZERO).orElseThrow();
    assertThat(plain).hasToString("a + b + c + 2 d >= 2");
    assertThat(plain.isStrongest()).isFalse();
    assertThat(gap.missingInequality(Duration.ofMinutes(1)).orElseThrow())
        .hasToString("a + b + c >= 2");
  }

  @Test
  void anIntegralModelLacksNothing() {
    MixedInstance model = matching(2).over();
    assertThat(Fdt.gap(model).missingInequality(Duration.ofMinutes(1))).isEmpty();
    assertThat(outline(Fdt.strengthen(model))).containsExactly("EXACT 1");
  }

  @Test
  void anInequalityWithTooManyImagesIsShownAndNotAdded() {
    Ladder ladder = Fdt.strengthen(TourModels.of(9, false).over("metric x"));
    assertThat(outline(ladder)).containsExactly("EXACT 7/6");
    // Two triangles that are joined by three equal paths have twelve symmetries.
    assertThat(ladder.message())
        .contains(String.format(Locale.ROOT, "%,d images", 362_880 / 12), "too many");
    assertThat(Checker.check(ladder.leftOut().orElseThrow().certificate()).isProved()).isTrue();
  }

  @Test
  void anInterruptLeavesALowerBoundAndSaysSo() {
    Ladder ladder =
        Fdt.strengthen(
            TourModels.of(8, false).over("metric x"),
            9,
            PATIENT,
            soFar -> {
              if (!soFar.steps().isEmpty()) {
                Thread.currentThread().interrupt();
              }
            });
    assertThat(Thread.interrupted()).isTrue();
    assertThat(ladder.steps())
        .map(step -> step.gap().value().orElseThrow())
        .containsExactly(Rational.of(8, 7));
    assertThat(ladder.gap().status()).isEqualTo(Gap.Kind.LOWER_BOUND);
    assertThat(ladder.gap().value()).isPresent();
    assertThat(ladder.message()).isEqualTo("the run was interrupted");
  }
}
