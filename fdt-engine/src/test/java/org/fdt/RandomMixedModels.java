package org.fdt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fdt.model.CostCone;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * Seeded small models of each kind that a gap is defined for, with random rules for their costs.
 */
public enum RandomMixedModels {
  PACKING,
  UNBOUNDED_INTEGERS,
  EQUALITIES,
  CONTINUOUS_COSTS,
  AUXILIARIES,
  WIDE_NUMBERS;

  /** A model and its rules, with the cone that the test takes those to mean. */
  public record Drawn(MixedInstance instance, List<Row> cone) {}

  public Drawn draw(Random random) {
    boolean maximizes = this == PACKING || (this != UNBOUNDED_INTEGERS && random.nextBoolean());
    MixedModel.Builder builder =
        maximizes ? MixedModel.maximize("random") : MixedModel.minimize("random");
    List<int[]> arcs = new ArrayList<>();
    IntStream.range(0, 9).filter(k -> k % 4 != 0).forEach(k -> arcs.add(new int[] {k / 3, k % 3}));
    Collections.shuffle(arcs, random);
    int n = this == UNBOUNDED_INTEGERS ? 4 : 5 + random.nextInt(2);
    arcs.subList(n - 1 - random.nextInt(2), arcs.size()).clear();
    List<Rational> planted = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      String name = i < arcs.size() ? "x_" + arcs.get(i)[0] + "_" + arcs.get(i)[1] : "y" + i;
      builder.add(variable(name, i, random));
      planted.add(Rational.of(random.nextInt(2)));
    }
    for (int r = 2 + random.nextInt(3); r > 0; r--) {
      builder.add(row(maximizes, planted, random));
    }
    return withRules(builder.build(), arcs, random);
  }

  private MixedModel.Variable variable(String name, int index, Random random) {
    Rational cost = Rational.of(random.nextInt(4));
    if ((this == CONTINUOUS_COSTS || this == AUXILIARIES) && index % 2 == 1) {
      return this == AUXILIARIES
          ? new MixedModel.Variable(name, Rational.ZERO, Rational.of(-1), Rational.of(5, 2), false)
          : new MixedModel.Variable(
              name,
              cost.add(Rational.ONE),
              Rational.ZERO,
              Rational.of(1 + random.nextInt(7), 2),
              false);
    }
    Rational upper =
        this == UNBOUNDED_INTEGERS
            ? null
            : this == EQUALITIES && random.nextInt(3) == 0
                ? Rational.of(3 + random.nextInt(3), 2)
                : Rational.ONE;
    return new MixedModel.Variable(name, cost, Rational.ZERO, upper, true);
  }

  private Row row(boolean maximizes, List<Rational> planted, Random random) {
    boolean hasSigns = this != PACKING && this != UNBOUNDED_INTEGERS && random.nextBoolean();
    Row.Builder terms = Row.named("r");
    for (int i = 0; i < planted.size(); i++) {
      long size =
          this == WIDE_NUMBERS && random.nextInt(3) == 0
              ? 1_000_003L * (1 + random.nextInt(1_000_000))
              : 1 + random.nextInt(4);
      terms.plus(random.nextInt(3) == 0 ? 0 : hasSigns && random.nextInt(3) == 0 ? -size : size, i);
    }
    if (this == PACKING || this == UNBOUNDED_INTEGERS) {
      return maximizes ? terms.atMost(2 + random.nextInt(5)) : terms.atLeast(1 + random.nextInt(6));
    }
    // Mostly the planted vector is a solution.
    Rational value =
        terms.atLeast(0).valueAt(planted).add(Rational.of(random.nextInt(8) == 0 ? 1 : 0));
    boolean isEquality = random.nextInt(this == EQUALITIES ? 2 : 6) == 0;
    return terms.between(
        isEquality || !maximizes ? value : null, isEquality || maximizes ? value : null);
  }

  private static Drawn withRules(MixedModel model, List<int[]> arcs, Random random) {
    int n = model.variables();
    List<String> rules = new ArrayList<>();
    List<Integer> costed =
        IntStream.range(0, n)
            .filter(i -> model.variable(i).isInteger() || model.costs().get(i).signum() > 0)
            .boxed()
            .toList();
    List<Row> cone =
        new ArrayList<>(MixedBruteForce.rows(new CostCone(costed, List.of(), List.of()), n));
    for (int count = 1 + random.nextInt(2); count > 0; count--) {
      int a = random.nextInt(n);
      int b = (a + 1 + random.nextInt(n - 1)) % n;
      int kind = random.nextInt(12);
      switch (kind) {
        case 0 -> {
          rules.add("objective");
          IntStream.range(0, n)
              .filter(i -> model.costs().get(i).signum() == 0)
              .forEach(i -> cone.add(Row.named("").plus(1, i).exactly(0)));
        }
        case 1 -> {
          rules.add("zero y");
          IntStream.range(arcs.size(), n)
              .forEach(i -> cone.add(Row.named("").plus(1, i).exactly(0)));
        }
        case 2, 3 -> {
          rules.add(kind == 2 ? "equal x" : "symmetric x");
          for (int pair = 0; pair < arcs.size() * arcs.size(); pair++) {
            int[] one = arcs.get(pair / arcs.size());
            int[] other = arcs.get(pair % arcs.size());
            if (kind == 2 || (one[0] == other[1] && one[1] == other[0])) {
              cone.add(
                  Row.named("")
                      .plus(1, pair / arcs.size())
                      .plus(-1, pair % arcs.size())
                      .exactly(0));
            }
          }
        }
        case 4, 5, 6 -> {
          rules.add(List.of("metric x", "directed-metric x", "bipartite-metric x").get(kind - 4));
          List<CostCone.Arc> graph = new ArrayList<>();
          for (int i = 0; i < arcs.size(); i++) {
            int head = arcs.get(i)[1] + (kind == 6 ? 3 : 0);
            graph.add(new CostCone.Arc(i, arcs.get(i)[0], head));
            if (kind != 5) {
              graph.add(new CostCone.Arc(i, head, arcs.get(i)[0]));
            }
          }
          cone.addAll(MixedBruteForce.rows(new CostCone(costed, List.of(), graph), n));
        }
        case 7, 8 -> {
          int relation = random.nextInt(3);
          rules.add(
              "3 %s - 2 %s %s 0"
                  .formatted(
                      model.variable(a).name(),
                      model.variable(b).name(),
                      List.of(">=", "<=", "=").get(relation)));
          cone.add(
              Row.named("")
                  .plus(3, a)
                  .plus(-2, b)
                  .between(
                      relation == 1 ? null : Rational.ZERO, relation == 0 ? null : Rational.ZERO));
        }
        case 9 -> {
          rules.add("own");
          IntStream.range(0, n * n)
              .forEach(
                  pair ->
                      cone.add(
                          Row.named("")
                              .plus(model.costs().get(pair / n), pair % n)
                              .plus(model.costs().get(pair % n).negate(), pair / n)
                              .exactly(0)));
        }
        default -> rules.add("all");
      }
    }
    return new Drawn(model.over(rules.toArray(String[]::new)), cone);
  }
}
