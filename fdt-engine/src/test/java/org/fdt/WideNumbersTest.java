package org.fdt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Instance;
import org.fdt.model.Model;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.junit.jupiter.api.Test;

/** Small models whose numbers defeat floating point, against cdd, which uses none. */
class WideNumbersTest {
  private static final int SEEDS = Integer.getInteger("fdt.wide", 60);

  @Test
  void aHugeCoefficientIsTheGap() {
    Model model = new Model("huge");
    model.add(Row.named("r").plus(1_000_000_000_000L, model.binary("a", 1)).atLeast(1));
    Gap gap = Fdt.gap(model.build());
    assertThat(gap.status()).isEqualTo(Gap.Kind.EXACT);
    assertThat(gap.value()).contains(Rational.parse("1e12"));

    Result result = Fdt.solve(model.build(), "exact");
    assertThat(result.isTight()).isTrue();
    assertThat(result.lpValue()).contains(Rational.parse("1e-12"));
  }

  private static Rational wide(Random random) {
    Rational power = Rational.parse("1e" + random.nextInt(-12, 15));
    return switch (random.nextInt(4)) {
      case 0 -> power;
      case 1 -> power.add(Rational.ONE);
      default -> Rational.of(1 + random.nextInt(3));
    };
  }

  private static Instance draw(Random random) {
    Model model = new Model("wide");
    int n = 2 + random.nextInt(3);
    boolean isCovering = random.nextBoolean();
    IntStream.range(0, n).forEach(i -> model.binary("x" + i, 1));
    for (int r = 1 + random.nextInt(3); r > 0; r--) {
      Row.Builder row = Row.named("r" + r);
      random
          .ints(0, n)
          .distinct()
          .limit(1 + random.nextInt(n))
          .forEach(
              i ->
                  row.plus(
                      isCovering || random.nextInt(4) > 0 ? wide(random) : wide(random).negate(),
                      i));
      Rational least = random.nextBoolean() ? Rational.ONE : wide(random);
      model.add(row.between(least, isCovering || random.nextInt(5) > 0 ? null : least));
    }
    return model.build();
  }

  /** One over the gap: the least cost of the point when each solution costs at least 1. */
  private static Rational inverseGap(BinaryProgram program, List<List<Rational>> points)
      throws IOException {
    Model costs = new Model("costs");
    IntStream.range(0, program.variables()).forEach(i -> costs.binary("c" + i, 0));
    for (List<Rational> solution : BruteForce.solutions(program)) {
      Row.Builder row = Row.named("solution");
      IntStream.range(0, solution.size()).forEach(i -> row.plus(solution.get(i), i));
      costs.add(row.atLeast(1));
    }

    return Lrs.verticesByCdd((BinaryProgram) costs.build().problem(), false).stream()
        .flatMap(cost -> points.stream().map(point -> Rational.dot(cost, point)))
        .reduce(Rational.ONE, Rational::min);
  }

  @Test
  void theGapIsExactWhateverTheNumbers() throws IOException {
    Set<Gap.Kind> seen = EnumSet.noneOf(Gap.Kind.class);
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance model = draw(new Random(seed * 7919L));
      BinaryProgram program = (BinaryProgram) model.problem();
      Gap gap = Fdt.gap(model, Options.defaults());
      String place = "seed " + seed + ": " + gap.message();
      seen.add(gap.status());
      if (BruteForce.solutions(program).isEmpty()) {
        assertThat(gap.status()).as(place).isEqualTo(Gap.Kind.INFEASIBLE);
        continue;
      }
      Rational inverse = inverseGap(program, Lrs.verticesByCdd(program, true));
      assertThat(gap.status())
          .as(place)
          .isEqualTo(inverse.signum() == 0 ? Gap.Kind.UNBOUNDED_GAP : Gap.Kind.EXACT);
      assertThat(gap.value().map(Rational.ONE::divide).orElse(Rational.ZERO))
          .as(place)
          .isEqualTo(inverse);
    }
    assertThat(seen).contains(Gap.Kind.EXACT, Gap.Kind.UNBOUNDED_GAP, Gap.Kind.INFEASIBLE);
  }

  /** With more variables floating point goes first. Those that must be 1 change no gap. */
  @Test
  void aLargerModelGoesOnInExactArithmeticWhereFloatingPointFails() {
    // On these two, GLOP goes in circles, and finds the relaxation empty.
    for (int seed :
        IntStream.concat(IntStream.of(747, 1836), IntStream.range(0, SEEDS)).toArray()) {
      Instance model = draw(new Random(seed * 7919L));
      Model padded = new Model("padded");
      IntStream.range(0, model.size()).forEach(i -> padded.binary("x" + i, 1));
      ((BinaryProgram) model.problem()).rows().forEach(padded::add);
      IntStream.range(0, 30)
          .forEach(i -> padded.add(Row.named("one").plus(1, padded.binary("p" + i, 1)).atLeast(1)));
      assertSameGap(model, padded.build(), seed);
      assertThat(Fdt.solve(padded.build(), "exact").status().isAnswer())
          .as("seed %d", seed)
          .isTrue();
    }
  }

  private static void assertSameGap(Instance model, Instance other, int seed) {
    Gap expected = Fdt.gap(model);
    Gap gap = Fdt.gap(other, Options.defaults());
    assertThat(List.of(gap.status(), gap.value()))
        .as("seed %d: %s", seed, gap.message())
        .containsExactly(expected.status(), expected.value());
  }

  /** Scaling a row or an auxiliary variable changes no gap. */
  @Test
  void aModelWithAuxiliariesKeepsItsGapWhenItIsScaled() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      Instance model = RandomModels.AUXILIARIES.draw(random);
      BinaryProgram program = (BinaryProgram) model.problem();
      Model scaled = new Model("scaled");
      List<Rational> units = new ArrayList<>();
      for (int i = 0; i < program.variables(); i++) {
        units.add(program.isContinuous(i) ? wide(random) : Rational.ONE);
        if (program.isContinuous(i)) {
          scaled.continuous("y" + i, null, null);
        } else {
          scaled.binary("x" + i, 1);
        }
      }
      for (Row row : program.rows()) {
        Rational scale = wide(random);
        Row.Builder terms = Row.named(row.name());
        IntStream.range(0, row.size())
            .forEach(
                k ->
                    terms.plus(
                        row.coefficient(k).multiply(scale).multiply(units.get(row.variable(k))),
                        row.variable(k)));
        scaled.add(
            terms.between(
                row.lower() == null ? null : row.lower().multiply(scale),
                row.upper() == null ? null : row.upper().multiply(scale)));
      }
      assertSameGap(model, scaled.build(), seed);
    }
  }
}
