package org.fdt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.fdt.certificate.Checker;
import org.fdt.internal.classes.ModelDigest;
import org.fdt.internal.lp.exact.MixedRelaxation;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.fdt.spi.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Rounds of Sherali-Adams, against reference values and brute force. */
class LiftTest {
  private static Gap exact(Instance model, int rounds) {
    Gap gap =
        Fdt.gap(Fdt.lift(model, rounds), Options.defaults().withTimeLimit(Duration.ofMinutes(5)));
    assertThat(gap.status()).as(gap.message()).isEqualTo(Gap.Kind.EXACT);
    return gap;
  }

  private static MixedInstance cover(int vertices) {
    MixedModel.Builder model = MixedModel.minimize("cover");
    for (int v = 0; v < vertices; v++) {
      model.binary("x" + v, 1);
      for (int u = 0; u < v; u++) {
        model.add(Row.named("edge").plus(1, u).plus(1, v).atLeast(1));
      }
    }
    return model.build().over();
  }

  @Test
  void theReferenceLifts() throws IOException {
    List<String[]> lines = PublicData.table("relaxations/lifts.csv");
    assertThat(lines).isNotEmpty();
    for (String[] line : lines) {
      assertThat(
              exact(
                      PublicData.instance("relaxations/" + line[0] + ".lp"),
                      Integer.parseInt(line[1]))
                  .value())
          .contains(Rational.parse(line[2]));
    }
  }

  @ParameterizedTest
  @CsvSource({"4, 9/8, 24", "5, 6/5, 120", "6, 5/4, 720", "7, 9/7, 5040"})
  void oneRoundOnCompleteGraphs(int vertices, String value, long symmetries) {
    Gap gap = exact(cover(vertices), 1);
    assertThat(gap.value()).contains(Rational.parse(value));
    assertThat(gap.symmetries()).isEqualTo(BigInteger.valueOf(symmetries));
    Gap alone = Fdt.solve(Fdt.lift(cover(vertices), 1), "gap").modelGap().orElseThrow();
    assertThat(List.of(alone.point(), alone.worstCosts(), alone.extremePoints()))
        .isEqualTo(List.of(gap.point(), gap.worstCosts(), gap.extremePoints()));
  }

  /**
   * The oracle solves the lifted LP for each extreme cost of the integer hull, and projects
   * nothing.
   */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "UNBOUNDED_INTEGERS")
  void theGapFallsToOne(RandomMixedModels kind) {
    int falls = 0;
    for (int seed = 0; seed < Trials.of(kind == RandomMixedModels.WIDE_NUMBERS ? 4 : 8); seed++) {
      RandomMixedModels.Drawn drawn = kind.draw(Seeds.random(seed, "lift"));
      MixedModel model = drawn.instance().model();
      int binaries = (int) model.columns().stream().filter(MixedModel.Variable::isBinary).count();
      MixedBruteForce oracle = new MixedBruteForce(model);
      if (oracle.solutions().isEmpty()
          || !isDefined(drawn.instance())
          || model.columns().stream().anyMatch(one -> one.isInteger() && !one.isBinary())) {
        continue;
      }
      List<Double> gaps = new ArrayList<>();
      // Wide numbers leave each LP to exact arithmetic, which is slow on the later lifts.
      int most = kind == RandomMixedModels.WIDE_NUMBERS ? 1 : binaries;
      for (int rounds = 0; rounds <= most; rounds++) {
        MixedInstance lifted = Fdt.lift(drawn.instance(), rounds);
        assertThat(oracle.solutions())
            .allSatisfy(
                one ->
                    assertThat(
                            Checker.solutionFault(
                                lifted.model(), withProducts(one, lifted.model())))
                        .isEmpty());
        Gap gap = Fdt.gap(lifted);
        assertThat(gap.status())
            .as("seed %s: %s", seed, gap.message())
            .isNotEqualTo(Gap.Kind.LOWER_BOUND);
        assertThat(gap.value())
            .as("seed %s, round %s", seed, rounds)
            .isEqualTo(
                oracle
                    .gap(drawn.cone(), costs -> value(lifted.model(), costs))
                    .map(Rational.ONE::max));
        gaps.add(gap.value().map(Rational::doubleValue).orElse(Double.POSITIVE_INFINITY));
      }
      assertThat(gaps).isSortedAccordingTo(Comparator.reverseOrder());
      assertThat(most < binaries || gaps.get(most) == 1).isTrue();
      falls += gaps.get(0) > 1 ? 1 : 0;
    }
    assertThat(falls).isPositive();
  }

  private static boolean isDefined(Instance model) {
    try {
      return Fdt.cone(model) != null;
    } catch (InvalidInputException e) {
      return false;
    }
  }

  private static List<Rational> withProducts(List<Rational> solution, MixedModel lifted) {
    return lifted.names().stream()
        .map(
            name ->
                Stream.of(name.replaceAll("prod\\((.*)\\)", "$1").split(","))
                    .map(factor -> solution.get(lifted.names().indexOf(factor)))
                    .reduce(Rational.ONE, Rational::multiply))
        .toList();
  }

  private static Rational value(MixedModel lifted, List<Rational> costs) {
    List<Rational> signed =
        costs.stream().map(cost -> lifted.maximizes() ? cost.negate() : cost).toList();
    return Rational.dot(
        costs,
        new MixedRelaxation(lifted)
            .proved(Row.vector(signed).coefficients(lifted.variables()), Budget.unlimited())
            .point());
  }

  @Test
  void cutsAreLiftedAsTheirRowsAre() {
    int compared = 0;
    for (int seed = 0; seed < Trials.of(20); seed++) {
      RandomNetwork network = new RandomNetwork(new Random(seed * 7919L));
      if (network.withRows().model().columns().stream()
          .allMatch(one -> one.isBinary() || !one.isInteger())) {
        Gap byRule = Fdt.gap(Fdt.lift(network.withRule(), 1));
        Gap byRows = Fdt.gap(Fdt.lift(network.withRows(), 1));
        assertThat(List.of(byRule.status(), byRule.value()))
            .isEqualTo(List.of(byRows.status(), byRows.value()))
            .doesNotContain(Gap.Kind.LOWER_BOUND);
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(3);
  }

  /** On four vertices the LP values are 2, 8/3 and 3. */
  @Test
  void aLiftCanBeComparedFromEitherSide() {
    assertThat(Fdt.gap(cover(4).against(Fdt.lift(cover(4), 1))).value())
        .contains(Rational.of(4, 3));
    assertThat(exact(cover(4).against(Fdt.lift(cover(4), 2)), 1).value())
        .contains(Rational.of(9, 8));
    assertThat(exact(cover(4).over(List.of("own")).against(cover(4)), 1).value())
        .contains(Rational.of(3, 4));
  }

  @Test
  void theLiftAsksTheSameQuestion() {
    MixedInstance model =
        InstanceFiles.fromLp(
                "model",
                """
                Minimize
                 total
                st
                 total - prod_a - prod_b - prod_c - 5 one = 0
                 one = 1
                 prod_a + prod_b >= 1
                 prod_a + prod_c >= 1
                 prod_b + prod_c >= 1
                Binary
                 prod_a prod_b prod_c
                End\
                """)
            .over("equal prod");
    assertThat(Fdt.cone(model).costed()).containsExactly(1, 2, 3);
    assertThat(Fdt.cone(Fdt.lift(model, 2))).isEqualTo(Fdt.cone(model));
  }

  /** Stored proofs are compared with the lift, and stored rows with its digest. */
  @Test
  void theOrderOfALiftIsPinned() {
    MixedModel model =
        InstanceFiles.fromLp(
            "model",
            "Maximize\na + b + y\nst\n2 a + 2 b + y <= 3\na + b + c = 2\nBinary\na b c\nEnd");
    assertThat(Fdt.lift(model.over(), 1).model().names())
        .containsExactly(
            "a",
            "b",
            "y",
            "c",
            "prod(a,b)",
            "prod(a,c)",
            "prod(b,c)",
            "prod(a,y)",
            "prod(b,y)",
            "prod(y,c)");
    assertThat(ModelDigest.of(Fdt.lift(model.over(), 2), List.of()))
        .isEqualTo("d76be246b43a99e5f2907a3173e65dc4");
  }

  @Test
  void whatCannotBeLiftedIsRefused() {
    MixedModel.Builder general = MixedModel.minimize("general");
    general.integer("n", 1);
    assertThatThrownBy(() -> Fdt.lift(general.build().over(), 1))
        .hasMessageContaining("\"n\" is a general integer");
    assertThatThrownBy(() -> Fdt.lift(cover(3), -1)).hasMessageContaining("cannot be -1");
    // There are 100 + 4,950 + 161,700 sets of up to three vertices.
    assertThatThrownBy(() -> Fdt.lift(cover(100), 2))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("would have 166,750 variables and up to 101,970,000 rows");
    assertThatThrownBy(() -> Fdt.lift(cover(100), Integer.MAX_VALUE))
        .hasMessageContaining("would have 1.3e+30 variables");
  }
}
