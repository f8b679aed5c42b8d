package org.fdt.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fdt.internal.lp.RandomLps.CLOSE;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.fdt.Trials;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.model.Budget;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FloatLpTest {
  /** A large LP goes to GLOP, and its multipliers must prove the same. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void agreesWithGlopAsBoundsAndCostsChange(boolean isLarge) {
    Set<LpStatus> seen = EnumSet.noneOf(LpStatus.class);
    for (int seed = 0; seed < Trials.of(200); seed++) {
      Random random = new Random(seed);
      MixedModel model = RandomLps.draw(random);
      FloatLp simplex = isLarge ? new GlopLp(model) : new BoundedSimplex(model);
      for (int step = 0; step < 8; step++) {
        double[] costs = Fractions.toDoubles(model.costs());
        simplex.setCosts(costs);
        LpStatus status = simplex.solve(Budget.unlimited());
        Optional<Double> expected = RandomLps.byGlop(model);
        seen.add(status);
        assertThat(status)
            .as("seed %d", seed)
            .isEqualTo(expected.isPresent() ? LpStatus.OPTIMAL : LpStatus.INFEASIBLE);
        Row multipliers =
            Row.dense(
                    "",
                    DoubleStream.of(simplex.multipliers(status))
                        .mapToObj(Fractions::onGrid)
                        .toList())
                .between(null, null);
        if (expected.isPresent()) {
          assertThat(Sparse.of(costs).dot(simplex.point())).isCloseTo(expected.get(), CLOSE);
          assertThat(RandomLps.dualBound(model, model.costs(), multipliers).doubleValue())
              .isCloseTo(expected.get(), CLOSE);
        } else {
          assertThat(RandomLps.dualBound(model, model.withoutCosts().costs(), multipliers))
              .isGreaterThan(Rational.ZERO);
        }
        if (step % 4 == 3) {
          simplex.rest();
        }
        if (step == 4 && simplex instanceof BoundedSimplex dense) {
          dense.refresh(Budget.unlimited());
        }
        model = changed(model, simplex, random);
      }
    }
    assertThat(seen).containsExactly(LpStatus.OPTIMAL, LpStatus.INFEASIBLE);
  }

  private static MixedModel changed(MixedModel model, FloatLp simplex, Random random) {
    List<MixedModel.Variable> columns = new ArrayList<>(model.columns());
    int i = random.nextInt(columns.size());
    Rational lower = Rational.of(random.nextInt(-2, 2));
    Rational upper = lower.add(Rational.of(random.nextInt(5)));
    columns.set(
        i,
        new MixedModel.Variable(
            model.name(i), Rational.of(random.nextInt(-3, 4)), lower, upper, false));
    simplex.setBounds(i, lower, upper);
    return new MixedModel("lp", false, columns, model.rows(), Rational.ZERO);
  }

  @Test
  void doesNotCycle() {
    MixedModel model = RandomLps.cycling();
    BoundedSimplex simplex = priced(model);
    assertThat(simplex.solve(Budget.unlimited())).isEqualTo(LpStatus.OPTIMAL);
    assertThat(Sparse.of(Fractions.toDoubles(model.costs())).dot(simplex.point()))
        .isCloseTo(-0.05, CLOSE);
  }

  @Test
  void findsAnUnboundedLp() {
    assertThat(priced(RandomLps.unbounded()).solve(Budget.unlimited()))
        .isEqualTo(LpStatus.UNBOUNDED);
  }

  private static BoundedSimplex priced(MixedModel model) {
    BoundedSimplex simplex = new BoundedSimplex(model);
    simplex.setCosts(Fractions.toDoubles(model.costs()));
    return simplex;
  }
}
