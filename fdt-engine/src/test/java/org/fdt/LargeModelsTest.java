package org.fdt;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdt.certificate.Checker;
import org.fdt.certificate.LowerBound;
import org.fdt.certificate.Proof;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.fdt.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Models that are too large for a dense tableau, or too hard for plain branching. */
class LargeModelsTest {
  private static final Options PATIENT = Options.defaults().withTimeLimit(Duration.ofMinutes(10));

  /** Matchings in so many triangles. The last row ties them together, and does not bind. */
  private static MixedModel triangles(int count) {
    MixedModel.Builder model = MixedModel.maximize("triangles");
    Row.Builder all = Row.named("all");
    for (int i = 0; i < 3 * count; i++) {
      all.plus(1, model.binary("e" + i, 1));
    }
    for (int i = 0; i < 3 * count; i++) {
      model.add(Row.named("v" + i).plus(1, i).plus(1, i % 3 == 2 ? i - 2 : i + 1).atMost(1));
    }
    model.add(all.atMost(2L * count));
    return model.build();
  }

  @Test
  void provesTheRatioOfAModelWithThousandsOfVariables() {
    MixedModel model = triangles(2000);
    // Only three triangles are worth anything, so each optimum is known.
    List<Rational> costs =
        IntStream.range(0, 6000).mapToObj(i -> Rational.of(i < 9 ? 1 + i / 3 : 0)).toList();
    Gap gap = Fdt.gap(model.withCosts(costs).over("own"), PATIENT);
    assertThat(gap.status()).isEqualTo(Gap.Kind.EXACT);
    assertThat(gap.claim())
        .hasValue("The optimum is 6 and the LP value is 9, so their ratio is 3/2.");
    assertThat(Checker.check(gap.proof().orElseThrow()).isProved()).isTrue();
  }

  @Test
  void findsTheGapAtAPointOfSuchAModel() {
    List<Rational> point =
        IntStream.range(0, 4500).mapToObj(i -> i < 6 ? Rational.of(1, 2) : Rational.ZERO).toList();
    Result result = Fdt.solve(triangles(1500).over().withPoint(point), "exact", PATIENT);
    assertThat(result.factor()).hasValue(Rational.of(3, 2));
    assertThat(result.isTight()).isTrue();
  }

  @Test
  void provesThatSuchAModelHasNoSolution() {
    MixedModel model = triangles(1500);
    List<Row> rows = new ArrayList<>(model.rows());
    rows.add(Row.named("odd").plus(2, 0).plus(2, 1).plus(2, 2).atLeast(3));
    assertThat(Fdt.solve(model.withRows(rows, List.of()).over("own"), "exact", PATIENT).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aPackingModelHasABoundWithNoTimeAtAll() {
    Gap gap = Fdt.gap(triangles(300).over(), Options.defaults().withTimeLimit(Duration.ZERO));
    assertThat(gap.status()).isEqualTo(Gap.Kind.LOWER_BOUND);
    assertThat(gap.value()).hasValue(Rational.ONE);
  }

  @Test
  void aHardOptimumIsBoundedFromBothSides() {
    MixedModel model = InstanceFiles.readModel(PublicData.path("networks/general-integers.lp"));
    Gap gap = NetworkModelsTest.reaching(model.over("own"), Rational.parse("1.06"));
    LowerBound proof = (LowerBound) gap.proof().orElseThrow();
    assertThat(gap.status()).isEqualTo(Gap.Kind.LOWER_BOUND);
    assertThat(Checker.check(proof).isProved()).isTrue();
    // Gurobi gives the optimum 24,691 and the LP value 19,319.72.
    assertThat(proof.factor().doubleValue()).isBetween(1.06, 24_691 / 19_319.72);
    assertThat(model.valueAt(proof.solution()).doubleValue()).isBetween(24_691.0, 27_000.0);
  }

  /** Wherever the work is cut short, the two bounds have the true ratio between them. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void weakerBoundsAreProvedOnTheWayToTheOptimum(boolean maximizes) {
    Random random = new Random(5);
    MixedModel.Builder model =
        maximizes ? MixedModel.maximize("graph") : MixedModel.minimize("graph");
    IntStream.range(0, 50).forEach(v -> model.binary("x" + v, random.nextInt(90, 110)));
    for (int edge = 0; edge < 300; edge++) {
      int u = random.nextInt(49);
      Row.Builder ends = Row.named("").plus(1, u).plus(1, random.nextInt(u + 1, 50));
      model.add(maximizes ? ends.atMost(1) : ends.atLeast(1));
    }
    MixedInstance own = model.build().over("own");
    Rational ratio = Fdt.solve(own, "exact", PATIENT).factor().orElseThrow();
    Set<Rational> lowerBounds = new HashSet<>();
    for (long work = 200; work < 20_000; work += work / 2) {
      for (Proof proof : Fdt.solve(own, "exact", PATIENT.withWorkLimit(work)).proofs()) {
        assertThat(proof.factor().compareTo(ratio))
            .isBetween(proof instanceof LowerBound ? -1 : 0, proof.worstCosts() == null ? 1 : 0);
        if (proof instanceof LowerBound) {
          lowerBounds.add(proof.factor());
        }
      }
    }
    assertThat(lowerBounds).hasSizeGreaterThan(1);
  }

  @Test
  void aStudysRowHasNoBoundThatItsCertificateLacks() {
    MixedModel model = InstanceFiles.readModel(PublicData.path("networks/general-integers.lp"));
    Result result =
        Fdt.solve(
            model.over("own"), "gap", Options.defaults().withTimeLimit(Duration.ofSeconds(3)));
    assertThat(result.proofs()).noneMatch(LowerBound.class::isInstance);
    assertThat(result.modelGap().flatMap(Gap::value).orElse(Rational.ONE)).isEqualTo(Rational.ONE);
  }
}
