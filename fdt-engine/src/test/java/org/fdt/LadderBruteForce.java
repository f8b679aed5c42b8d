package org.fdt;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fdt.certificate.Proof;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/** Confirms the ladders of small models from a list of all their solutions. */
final class LadderBruteForce {
  /** The certificates of the rows that it has seen. */
  final List<String> proofs = new ArrayList<>();

  private static List<Rational> dense(Row row, int n) {
    List<Rational> all = new ArrayList<>(Collections.nCopies(n, Rational.ZERO));
    IntStream.range(0, row.size()).forEach(k -> all.set(row.variable(k), row.coefficient(k)));
    return all;
  }

  static Rational bound(Row row) {
    return row.lower() != null ? row.lower() : row.upper();
  }

  void confirm(Ladder ladder, MixedInstance question, List<Row> cone) {
    MixedModel model = question.model();
    String title = question.rules() + "\n" + ladder.toLp();
    MixedBruteForce bruteForce = new MixedBruteForce(model);
    if (bruteForce.solutions().isEmpty()) {
      assertThat(ladder.gap().status()).as(title).isEqualTo(Gap.Kind.INFEASIBLE);
      return;
    }
    int n = model.variables();
    List<Row> rows = MixedBruteForce.relaxation(model);
    List<Double> gaps = new ArrayList<>();
    for (Ladder.Step step : ladder.steps()) {
      assertThat(step.gap().value())
          .as(title)
          .isEqualTo(bruteForce.gap(cone, Lrs.of(n, rows).vertices()));
      gaps.add(step.gap().value().map(Rational::doubleValue).orElse(Double.POSITIVE_INFINITY));
      assertThat(bruteForce.solutions())
          .as(title)
          .allMatch(z -> MixedBruteForce.holds(step.rows(), z));
      confirmStrongest(step, bruteForce, cone, title);
      keepProofs(step, question);
      rows.addAll(step.rows());
    }
    MixedModel written = InstanceFiles.fromLp("written", ladder.toLp());
    assertThat(written.names()).isEqualTo(model.names());
    assertThat(written.costs()).isEqualTo(model.costs());
    assertThat(new MixedBruteForce(written).solutions())
        .as(title)
        .containsExactlyInAnyOrderElementsOf(bruteForce.solutions());
    assertThat(ladder.gap().value())
        .as(title)
        .isEqualTo(
            bruteForce
                .gap(cone, Lrs.of(n, MixedBruteForce.relaxation(written)).vertices())
                .map(Rational.ONE::max));
    assertThat(ladder.message().isEmpty())
        .isEqualTo(ladder.gap().value().equals(Optional.of(Rational.ONE)));
    gaps.add(ladder.gap().value().map(Rational::doubleValue).orElse(Double.POSITIVE_INFINITY));
    assertThat(gaps).as(title).isSortedAccordingTo(Comparator.reverseOrder());
  }

  private static void confirmStrongest(
      Ladder.Step step, MixedBruteForce bruteForce, List<Row> cone, String title) {
    Row row = step.inequality().row();
    List<Rational> point = step.gap().point().orElseThrow();
    List<Rational> costs = dense(row, point.size());
    boolean maximizes = row.upper() != null;
    Rational bound = bound(row);
    Rational atPoint = row.valueAt(point);
    assertThat(step.inequality().isStrongest()).as(title).isTrue();
    assertThat(MixedBruteForce.holds(cone, costs)).as(title).isTrue();
    assertThat(costs).allMatch(Rational::isInteger);
    assertThat(bound.isInteger()).isTrue();
    assertThat(costs.stream().map(Rational::numerator).reduce(bound.numerator(), BigInteger::gcd))
        .isOne();
    assertThat(maximizes ? bound.divide(atPoint) : atPoint.divide(bound))
        .as(title)
        .isEqualTo(step.gap().value().map(Rational.ONE::divide).orElse(Rational.ZERO));

    // A step so small breaks only what has no slack.
    Rational tiny = Rational.parse(maximizes ? "1e-200" : "-1e-200");
    for (int i = 0; i < costs.size(); i++) {
      int variable = i;
      List<Rational> better = new ArrayList<>(costs);
      better.set(i, costs.get(i).add(tiny));
      boolean isEndless =
          maximizes && bruteForce.solutions().stream().allMatch(z -> z.get(variable).signum() == 0);
      boolean isValid = row.admits(bruteForce.optimum(better, bruteForce.solutions()));
      assertThat(!isEndless && isValid && MixedBruteForce.holds(cone, better))
          .as("coefficient %s of %s can be improved in %s", i, step.inequality(), title)
          .isFalse();
    }
    if (!maximizes) {
      assertThat(row.size())
          .as(title)
          .isEqualTo(fewestTerms(point, atPoint.divide(bound), bruteForce, cone));
    }
  }

  /** Of any valid inequality with the bound 1 that has no more than this value at the point. */
  private static long fewestTerms(
      List<Rational> point, Rational value, MixedBruteForce bruteForce, List<Row> cone) {
    Function<List<Rational>, Row.Builder> times =
        vector -> {
          Row.Builder terms = Row.named("");
          IntStream.range(0, vector.size()).forEach(i -> terms.plus(vector.get(i), i));
          return terms;
        };
    List<Row> rows = new ArrayList<>(cone);
    bruteForce.undominated().forEach(z -> rows.add(times.apply(z).atLeast(1)));
    rows.add(times.apply(point).between(null, value));
    return Lrs.of(point.size(), rows).vertices().stream()
        .mapToLong(costs -> costs.stream().filter(cost -> cost.signum() != 0).count())
        .min()
        .orElseThrow();
  }

  /** Each row has a certificate about the first model, whose claim is that row. */
  void keepProofs(Ladder.Step step, MixedInstance question) {
    List<Proof> certificates = step.certificates().toList();
    assertThat(certificates).hasSameSizeAs(step.rows());
    for (int k = 0; k < certificates.size(); k++) {
      Proof proof = certificates.get(k);
      Row row = step.rows().get(k);
      boolean maximizes = question.model().maximizes();
      Rational scale = proof.factor() == null && !maximizes ? bound(row) : Rational.ONE;
      assertThat(proof.problem()).isEqualTo(question.model().withoutCosts());
      assertThat(proof.worstCosts())
          .map(scale::multiply)
          .isEqualTo(dense(row, proof.point().size()));
      if (proof.factor() != null) {
        Rational atPoint = row.valueAt(proof.point());
        assertThat(maximizes ? atPoint.divide(proof.factor()) : atPoint.multiply(proof.factor()))
            .isEqualTo(bound(row));
      }
      proofs.add(proof.toJson());
    }
  }
}
