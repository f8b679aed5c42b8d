package org.fdt;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gaps up to symmetry, against published values and against the list of all points. */
class SymmetricGapTest {
  private static final Options OPTIONS = Options.defaults().withTimeLimit(Duration.ofMinutes(5));

  /**
   * The undirected gaps are those of Benoit and Boyd, and the counts those of Cook, Hougardy and
   * Petrich.
   */
  @ParameterizedTest
  @CsvSource({
    "8, false, 40320, 13, 8/7",
    "9, false, 362880, 56, 7/6",
    "10, false, 3628800, 462, 20/17",
    "6, true, 1440, 62, 4/3"
  })
  void theSubtourModelsHaveThePublishedOrbitsAndGaps(
      int cities, boolean isDirected, int symmetries, int orbits, String value) {
    MixedModel model = TourModels.of(cities, isDirected);
    Gap gap = Fdt.gap(model.over(isDirected ? "directed-metric x" : "metric x"), OPTIONS);
    assertThat(
            List.of(
                gap.status(),
                gap.value().orElseThrow().toString(),
                gap.symmetries().intValue(),
                gap.orbits()))
        .containsExactly(Gap.Kind.EXACT, value, symmetries, (long) orbits);
    // The integral extreme points are the tours.
    assertThat(gap.extremePoints().subtract(gap.fractionalPoints()).longValue())
        .isEqualTo(LongStream.range(1, cities).reduce(1, (a, b) -> a * b) / (isDirected ? 1 : 2));
  }

  @Test
  void countsBeyondALongAreKept() {
    MixedModel.Builder cube = MixedModel.maximize("cube");
    IntStream.range(0, 70).forEach(i -> cube.binary("x" + i, 1));
    Gap gap = Fdt.gap(cube.build().over("all"), OPTIONS);
    assertThat(gap.extremePoints()).isEqualTo(BigInteger.TWO.pow(70));
    assertThat(List.of(gap.fractionalPoints(), gap.orbits())).containsExactly(BigInteger.ZERO, 71L);
    assertThat(gap.value()).contains(Rational.ONE);
  }

  @Test
  void symmetryChangesNoPartOfAnAnswer() {
    int walked = 0;
    int sorted = 0;
    for (int seed = 0; seed < Trials.of(80); seed++) {
      MixedInstance instance = PlantedModels.draw(new Random(seed));
      Gap gap = Fdt.gap(instance, OPTIONS);
      Gap plain = Fdt.gap(instance, OPTIONS.withSymmetry(false));
      assertThat(gap.status())
          .as("seed %s", seed)
          .isEqualTo(plain.status())
          .isNotEqualTo(Gap.Kind.LOWER_BOUND);
      if (gap.status() == Gap.Kind.EXACT) {
        assertThat(facts(gap)).as("seed %s", seed).isEqualTo(facts(plain));
        assertThat(List.of(plain.symmetries().longValue(), plain.orbits()))
            .containsExactly(1L, plain.extremePoints().longValue());
        walked += gap.symmetries().intValue() >= 64 ? 1 : 0;
        sorted +=
            gap.symmetries().intValue() < 64 && gap.orbits() < gap.extremePoints().longValue()
                ? 1
                : 0;
      }
    }
    assertThat(List.of(walked, sorted)).allMatch(count -> count >= 5);
  }

  private static List<Object> facts(Gap gap) {
    return List.of(
        gap.value(), gap.extremePoints(), gap.fractionalPoints(), gap.point(), gap.worstCosts());
  }

  @Test
  void anUnfinishedListGivesALowerBound() {
    Gap gap =
        Fdt.gap(
            TourModels.of(12, false).over("metric x"),
            OPTIONS,
            soFar -> {
              if (soFar.symmetries().intValue() > 1
                  && soFar.value().filter(bound -> bound.compareTo(Rational.ONE) > 0).isPresent()) {
                Thread.currentThread().interrupt();
              }
            });
    assertThat(Thread.interrupted()).isTrue();
    assertThat(gap.status()).isEqualTo(Gap.Kind.LOWER_BOUND);
    assertThat(gap.value().orElseThrow()).isLessThanOrEqualTo(Rational.of(6, 5));
    assertThat(gap.message()).contains("unfinished");
  }
}
