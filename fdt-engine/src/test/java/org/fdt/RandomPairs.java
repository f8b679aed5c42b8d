package org.fdt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.fdt.spi.Seeds;

/**
 * A seeded small model, and a second relaxation on its variables that may be weaker or stronger.
 */
public record RandomPairs(RandomMixedModels.Drawn first, MixedModel second, MixedModel disguised) {
  public static RandomPairs draw(RandomMixedModels kind, long seed) {
    Random random = Seeds.random(seed, kind.name());
    RandomMixedModels.Drawn first = kind.draw(random);
    MixedModel model = first.instance().model();
    List<Row> rows = new ArrayList<>();
    int bias = random.nextInt(3) - 1;
    for (Row row : model.rows()) {
      Rational shift = Rational.of(row.isEquation() ? 0 : bias + random.nextInt(3) - 1, 3);
      if (random.nextInt(8) > 0) {
        rows.add(
            row.between(
                row.lower() == null ? null : row.lower().add(shift),
                row.upper() == null ? null : row.upper().subtract(shift)));
      }
    }
    List<MixedModel.Variable> real =
        model.columns().stream()
            .map(
                one ->
                    new MixedModel.Variable(
                        one.name(), one.cost(), one.lower(), one.upper(), false))
            .toList();
    MixedModel second = new MixedModel("second", model.maximizes(), real, rows, Rational.ZERO);
    return new RandomPairs(
        first, second, disguise(second.withRows(rows, List.of()), model, random));
  }

  /**
   * The same relaxation with integers, with a variable for the left side of some rows, and in
   * another order.
   */
  private static MixedModel disguise(MixedModel second, MixedModel first, Random random) {
    List<MixedModel.Variable> columns = new ArrayList<>(first.columns());
    List<Row> rows = new ArrayList<>();
    for (Row row : second.rows()) {
      if (random.nextBoolean()) {
        rows.add(row);
      } else {
        rows.add(Row.named("side").plus(Rational.ONE, row).plus(-1, columns.size()).exactly(0));
        columns.add(
            new MixedModel.Variable(
                "side" + rows.size(), Rational.ZERO, row.lower(), row.upper(), true));
      }
    }
    List<Integer> order = new ArrayList<>(IntStream.range(0, columns.size()).boxed().toList());
    Collections.shuffle(order, random);
    return new MixedModel("second", second.maximizes(), columns, rows, Rational.ZERO)
        .restrictTo(order.stream().mapToInt(i -> i).toArray());
  }

  public MixedInstance instance() {
    return first.instance().against(disguised.over());
  }

  /** Whether the comparison is defined. */
  public boolean isValid() {
    try {
      Fdt.cone(first.instance());
    } catch (InvalidInputException e) {
      return false;
    }
    return Stream.of(first.instance().model(), second)
        .noneMatch(model -> vertices(model).isEmpty());
  }

  /** The worst ratio by brute force, or nothing if it is infinite. */
  public Optional<Rational> ratio() {
    return ratio(first.instance().model(), second, first.cone());
  }

  /** The same for any two models on the same variables, of which the second has no integers. */
  public static Optional<Rational> ratio(MixedModel first, MixedModel second, List<Row> cone) {
    Optional<Rational> ratio = new MixedBruteForce(second).gap(cone, vertices(first));
    List<Rational> inner =
        Lrs.of(first.variables(), cone).rays().stream()
            .reduce(
                Collections.nCopies(first.variables(), Rational.ZERO),
                (a, b) ->
                    IntStream.range(0, a.size()).mapToObj(i -> a.get(i).add(b.get(i))).toList());
    MixedBruteForce sense = new MixedBruteForce(second);
    return Stream.of(first, second)
            .allMatch(model -> sense.optimum(inner, vertices(model)).signum() == 0)
        ? Optional.of(Rational.ONE)
        : ratio;
  }

  private static List<List<Rational>> vertices(MixedModel model) {
    return Lrs.of(model.variables(), MixedBruteForce.relaxation(model)).vertices();
  }
}
