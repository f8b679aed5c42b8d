package org.fdt.internal.lp.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fdt.internal.lp.RandomLps.CLOSE;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.fdt.Trials;
import org.fdt.certificate.Checker;
import org.fdt.internal.lp.BoundedSimplex;
import org.fdt.internal.lp.LpStatus;
import org.fdt.internal.lp.RandomLps;
import org.fdt.model.Budget;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.junit.jupiter.api.Test;

class ExactSimplexTest {
  @Test
  void provesItsAnswerAsRowsAreAdded() {
    Set<LpStatus> seen = EnumSet.noneOf(LpStatus.class);
    for (int seed = 0; seed < Trials.of(400); seed++) {
      MixedModel whole = RandomLps.draw(new Random(seed));
      ExactSimplex simplex = withoutRows(whole);
      LpStatus status = LpStatus.OPTIMAL;
      for (int r = 0; r < whole.rows().size() && status == LpStatus.OPTIMAL; r++) {
        simplex.add(whole.rows().get(r));
        status = simplex.solve();
        seen.add(status);
        requireProved(
            new MixedModel(
                "lp " + seed,
                false,
                whole.columns(),
                whole.rows().subList(0, r + 1),
                Rational.ZERO),
            simplex,
            status);
      }
    }
    assertThat(seen).containsExactly(LpStatus.OPTIMAL, LpStatus.INFEASIBLE);
  }

  @Test
  void finishesFromTheBasisOfOtherCosts() {
    for (int seed = 0; seed < Trials.of(400); seed++) {
      Random random = new Random(seed);
      MixedModel model = RandomLps.draw(random).withName("lp " + seed);
      BoundedSimplex near = new BoundedSimplex(model);
      near.setCosts(random.doubles(model.variables(), -1, 1).toArray());
      near.solve(Budget.unlimited());
      ExactSimplex simplex = of(model);
      simplex.startFrom(near.basis());
      requireProved(model, simplex, simplex.solve());
    }
  }

  @Test
  void doesNotCycle() {
    MixedModel model = RandomLps.cycling();
    ExactSimplex simplex = of(model);
    assertThat(simplex.solve()).isEqualTo(LpStatus.OPTIMAL);
    assertThat(model.valueAt(simplex.point())).isEqualTo(Rational.of(-1, 20));
  }

  @Test
  void findsAnUnboundedLp() {
    assertThat(of(RandomLps.unbounded()).solve()).isEqualTo(LpStatus.UNBOUNDED);
  }

  private static void requireProved(MixedModel model, ExactSimplex simplex, LpStatus status) {
    Optional<Double> expected = RandomLps.byGlop(model);
    assertThat(status)
        .as(model.name())
        .isEqualTo(expected.isPresent() ? LpStatus.OPTIMAL : LpStatus.INFEASIBLE);
    if (expected.isPresent()) {
      Rational value = model.valueAt(simplex.point());
      assertThat(Checker.pointFault(model, simplex.point())).isEmpty();
      assertThat(value.doubleValue()).isCloseTo(expected.get(), CLOSE);
      assertThat(RandomLps.dualBound(model, model.costs(), simplex.multipliers())).isEqualTo(value);
    } else {
      assertThat(RandomLps.dualBound(model, model.withoutCosts().costs(), simplex.multipliers()))
          .isGreaterThan(Rational.ZERO);
    }
  }

  private static ExactSimplex of(MixedModel model) {
    ExactSimplex simplex = withoutRows(model);
    model.rows().forEach(simplex::add);
    return simplex;
  }

  private static ExactSimplex withoutRows(MixedModel model) {
    return new ExactSimplex(
        model.costs(),
        model.columns().stream().map(MixedModel.Variable::lower).toArray(Rational[]::new),
        model.columns().stream().map(MixedModel.Variable::upper).toArray(Rational[]::new),
        Budget.unlimited());
  }
}
