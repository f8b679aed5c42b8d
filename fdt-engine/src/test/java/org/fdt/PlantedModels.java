package org.fdt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/** Seeded small models with some symmetries, and rules for their costs that may break those. */
public final class PlantedModels {
  private static final List<String> RULES =
      List.of(
          "all",
          "all",
          "metric x",
          "directed-metric x",
          "bipartite-metric x",
          "symmetric x",
          "equal x",
          "zero y",
          "x_0_1 >= 2 x_0_2");

  private PlantedModels() {}

  /** There are six variables x on pairs, and two variables y. */
  public static MixedInstance draw(Random random) {
    boolean maximizes = random.nextBoolean();
    List<String> names =
        new ArrayList<>(
            List.of(
                (random.nextBoolean()
                        ? "x_0_1 x_0_2 x_0_3 x_1_2 x_1_3 x_2_3 y0 y1"
                        : "x_0_1 x_0_2 x_1_0 x_1_2 x_2_0 x_2_1 y0 y1")
                    .split(" ")));
    List<int[]> generators =
        Stream.generate(() -> permutation(random)).limit(1 + random.nextInt(2)).toList();
    List<Row> rows = new ArrayList<>();
    for (int kind = 0, kinds = 1 + random.nextInt(3); kind < kinds; kind++) {
      long scale = random.nextInt(12) == 0 ? 3_000_000_019L : 1;
      int[] terms =
          random.ints(8, -random.nextInt(4), 4).map(c -> c == -3 ? -1 : Math.max(0, c)).toArray();
      int bound = 1 + random.nextInt(1 + IntStream.of(terms).map(Math::abs).sum() / 2);
      List<int[]> orbit = orbit(terms, generators);
      boolean isEquation = orbit.size() <= 3 && random.nextInt(3) == 0;
      for (int[] image : orbit.size() > 30 ? List.<int[]>of() : orbit) {
        Row.Builder row = Row.named("r");
        IntStream.range(0, 8)
            .forEach(i -> row.plus(image[i] * scale + (scale > 1 ? image[i] * image[i] : 0), i));
        Rational limit = Rational.of(bound * scale);
        rows.add(
            row.between(
                isEquation || !maximizes ? limit : null, isEquation || maximizes ? limit : null));
      }
    }
    int kindOfY = random.nextInt(4);
    List<MixedModel.Variable> variables = new ArrayList<>();
    for (String name : names) {
      boolean isAuxiliary = name.startsWith("y") && kindOfY < 2;
      boolean isFree = isAuxiliary && kindOfY == 0;
      Rational upper =
          isFree || (name.startsWith("y") && kindOfY == 2 && !maximizes) ? null : Rational.ONE;
      variables.add(
          new MixedModel.Variable(
              name,
              isAuxiliary ? Rational.ZERO : Rational.ONE,
              isFree ? null : Rational.ZERO,
              upper,
              !isAuxiliary));
    }
    return disguised(new MixedModel("planted", maximizes, variables, rows, Rational.ZERO), random)
        .over(RULES.get(random.nextInt(RULES.size())));
  }

  private static int[] permutation(Random random) {
    List<Integer> images = new ArrayList<>(IntStream.range(0, 8).boxed().toList());
    Collections.shuffle(images.subList(random.nextInt(3), 6), random);
    Collections.shuffle(images.subList(6, 8), random);
    return images.stream().mapToInt(Integer::intValue).toArray();
  }

  private static List<int[]> orbit(int[] vector, List<int[]> generators) {
    List<int[]> orbit = new ArrayList<>(List.of(vector));
    for (int done = 0; done < orbit.size() && done <= 30; done++) {
      for (int[] generator : generators) {
        int[] image =
            IntStream.of(generator)
                .map(Arrays.stream(orbit.get(done)).boxed().toList()::get)
                .toArray();
        if (orbit.stream().noneMatch(known -> Arrays.equals(known, image))) {
          orbit.add(image);
        }
      }
    }
    return orbit;
  }

  /**
   * The same model in another order. Each row is scaled and has multiples of earlier equations
   * added, and some equations become two inequalities.
   */
  public static MixedModel disguised(MixedModel model, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, model.variables()).boxed().toList());
    Collections.shuffle(order, random);
    List<Row> shuffled = new ArrayList<>(model.rows());
    Collections.shuffle(shuffled, random);
    List<Row> equations = new ArrayList<>();
    List<Row> rows = new ArrayList<>();
    for (Row row : shuffled) {
      Rational scale = Rational.of(1 + random.nextInt(3), 1 + random.nextInt(2));
      Row.Builder sum = Row.named(row.name());
      IntStream.range(0, row.size())
          .forEach(
              k -> sum.plus(scale.multiply(row.coefficient(k)), order.indexOf(row.variable(k))));
      Rational shift = Rational.ZERO;
      for (Row equation : equations) {
        Rational multiple = Rational.of(random.nextInt(3) - 1);
        IntStream.range(0, equation.size())
            .forEach(
                k ->
                    sum.plus(
                        multiple.multiply(equation.coefficient(k)),
                        order.indexOf(equation.variable(k))));
        shift = shift.add(multiple.multiply(equation.lower()));
      }
      Rational lower = row.lower() == null ? null : scale.multiply(row.lower()).add(shift);
      Rational upper = row.upper() == null ? null : scale.multiply(row.upper()).add(shift);
      Row mixed = sum.between(lower, upper);
      boolean isEquation = lower != null && lower.equals(upper);
      if (isEquation) {
        equations.add(row);
      }
      rows.addAll(
          isEquation && random.nextInt(4) == 0
              ? List.of(mixed.between(lower, null), mixed.between(null, upper))
              : List.of(mixed));
    }
    return new MixedModel(
        model.name(),
        model.maximizes(),
        order.stream().map(model::variable).toList(),
        rows,
        Rational.ZERO);
  }
}
