package org.fdt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.SimpleGraph;
import org.fdt.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The method gap against {@link Fdt#gap}, which other tests compare with brute force. */
class GapMethodTest {
  private static Result assertAgrees(MixedInstance model, String title) {
    Gap expected = Fdt.gap(model);
    Result result = Fdt.solve(model, "gap", Options.defaults());
    Gap gap = result.modelGap().orElseThrow(() -> new AssertionError(title + result.message()));
    assertThat(gap.status()).as(title).isEqualTo(expected.status());
    assertThat(gap.value()).as(title).isEqualTo(expected.value());
    assertThat(result.status().label())
        .isEqualTo(gap.status() == Gap.Kind.EXACT ? "ok" : gap.status().label());
    if (gap.status() == Gap.Kind.EXACT) {
      assertThat(gap.point()).as(title).isEqualTo(expected.point());
      assertThat(gap.worstCosts()).as(title).isEqualTo(expected.worstCosts());
      assertThat(gap.extremePoints()).as(title).isEqualTo(expected.extremePoints());
      assertThat(result.factor().orElse(Rational.ONE)).isEqualTo(gap.value().orElseThrow());
    }
    if (gap.status() != Gap.Kind.INFEASIBLE) {
      assertThat(
              MixedBruteForce.holds(
                  MixedBruteForce.relaxation(model.model()), result.solution().orElseThrow()))
          .isTrue();
    }
    return result;
  }

  @ParameterizedTest
  @EnumSource
  void randomModelsGetTheSameAnswer(RandomMixedModels kind) {
    Set<Status> seen = new HashSet<>();
    for (int seed = 0; seed < Trials.of(40); seed++) {
      MixedInstance model = kind.draw(new Random(31L * seed * seed + seed)).instance();
      try {
        Fdt.cone(model);
      } catch (InvalidInputException e) {
        assertThat(Fdt.solve(model, "gap", Options.defaults()).status())
            .isEqualTo(Status.INVALID_INPUT);
        continue;
      }
      seen.add(assertAgrees(model, "seed " + seed + ": ").status());
    }
    assertThat(seen).contains(Status.OK);
    if (kind == RandomMixedModels.EQUALITIES) {
      assertThat(seen).contains(Status.INFEASIBLE, Status.UNBOUNDED_GAP);
    }
  }

  @Test
  void theReferenceModelsGetTheirGaps() throws IOException {
    for (String[] line : PublicData.table("models/gaps.csv")) {
      MixedModel model = InstanceFiles.readModel(PublicData.path("models/" + line[0] + ".lp"));
      assertThat(assertAgrees(model.over(line[1]), line[0]).factor())
          .contains(Rational.parse(line[2]));
    }
  }

  @Test
  void aLongListIsSettledByOrbitsOrPointByPoint() {
    Gap tours = assertAgrees(TourModels.of(8, false).over("metric x"), "").modelGap().orElseThrow();
    assertThat(tours.value()).contains(Rational.of(8, 7));
    assertThat(tours.orbits()).isEqualTo(13);
    Gap plain =
        Fdt.solve(
                TourModels.of(8, false).over("metric x"),
                "gap",
                Options.defaults().withSymmetry(false).withTimeLimit(Duration.ofSeconds(2)))
            .modelGap()
            .orElseThrow();
    assertThat(plain.symmetries()).isEqualTo(BigInteger.ONE);
    assertThat(plain.value().orElseThrow()).isLessThanOrEqualTo(Rational.of(8, 7));
    Instance cover = Generated.instances("random-vc", "vertices=26", "edges=48", "count=1").get(0);
    Gap settled = Fdt.solve(cover, "gap").modelGap().orElseThrow();
    assertThat(settled.status()).isEqualTo(Gap.Kind.EXACT);
    assertThat(settled.point()).isEqualTo(Fdt.gap(cover).point());
    assertThat(settled.extremePoints().intValue()).isGreaterThan(1500);
  }

  @Test
  void aModelThatIsTooLargeGetsAtLeastTheGapAtItsGivenPoint() {
    int n = 61;
    List<SimpleGraph.Edge> cycle =
        IntStream.range(0, n).mapToObj(v -> new SimpleGraph.Edge(v, (v + 1) % n)).toList();
    MixedInstance model =
        Fdt.formulation("vertex-cover").model(SimpleGraph.of(n, cycle)).orElseThrow();
    Result result =
        Fdt.solve(
            model.withPoint(Collections.nCopies(n, Rational.of(1, 2))),
            "gap",
            Options.defaults().withSymmetry(false).withTimeLimit(Duration.ofSeconds(4)));
    assertThat(result.modelGap().orElseThrow().status()).isEqualTo(Gap.Kind.LOWER_BOUND);
    assertThat(result.factor()).contains(Rational.of(n + 1, n));
    assertThat(result.message()).contains("may be higher");
  }

  @Test
  void aGraphUnderTheCutRelaxationIsRefused() {
    Result result =
        Fdt.solve(Generated.instances("carr-vempala", "cycle-vertices=8").get(0), "gap");
    assertThat(result.status()).isEqualTo(Status.INVALID_INPUT);
    assertThat(result.modelGap()).isEmpty();
  }
}
