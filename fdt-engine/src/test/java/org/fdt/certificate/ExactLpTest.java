package org.fdt.certificate;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fdt.internal.lp.RandomLps.CLOSE;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.fdt.Trials;
import org.fdt.internal.lp.RandomLps;
import org.fdt.model.BinaryProgram;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.junit.jupiter.api.Test;

class ExactLpTest {
  @Test
  void agreesWithGlopWhateverIsFixed() {
    Set<Boolean> seen = new HashSet<>();
    for (int seed = 0; seed < Trials.of(600); seed++) {
      Random random = new Random(seed);
      Rational[] fixed = new Rational[1 + random.nextInt(7)];
      MixedModel.Builder node = MixedModel.minimize("node " + seed);
      BitSet continuous = new BitSet();
      for (int i = 0; i < fixed.length; i++) {
        continuous.set(i, random.nextInt(5) == 0);
        fixed[i] =
            continuous.get(i) || random.nextInt(4) > 0 ? null : Rational.of(random.nextInt(2));
        node.add(
            continuous.get(i)
                ? new MixedModel.Variable("y" + i, Rational.ZERO, null, null, false)
                : new MixedModel.Variable(
                    "x" + i,
                    Rational.of(random.nextInt(4)),
                    requireNonNullElse(fixed[i], Rational.ZERO),
                    requireNonNullElse(fixed[i], Rational.ONE),
                    true));
      }
      RandomLps.rows(fixed.length, random).forEach(node::add);
      MixedModel model = node.build();
      Optional<List<Rational>> point =
          ExactLp.minimize(
              new BinaryProgram(model.names(), continuous, model.rows()),
              model.costs(),
              fixed,
              Clock.unlimited());
      Optional<Double> expected = RandomLps.byGlop(model);
      seen.add(point.isPresent());
      assertThat(point.isPresent()).as(model.name()).isEqualTo(expected.isPresent());
      if (point.isPresent()) {
        assertThat(Checker.pointFault(model, point.get())).isEmpty();
        assertThat(model.valueAt(point.get()).doubleValue()).isCloseTo(expected.get(), CLOSE);
      }
    }
    assertThat(seen).hasSize(2);
  }
}
