package org.fdt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.model.CostCone;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * Gaps of small mixed-integer models, exactly and by another route than the product's. It lists all
 * solutions, and lets lrs list the extreme costs among those that make the optimum 1.
 */
public final class MixedBruteForce {
  /** No solution that matters has a larger integer, in the models that the tests draw. */
  private static final int LARGEST = 6;

  private final MixedModel model;
  private final int n;
  private final List<List<Rational>> solutions = new ArrayList<>();

  public MixedBruteForce(MixedModel model) {
    this.model = model;
    n = model.variables();
    list(new ArrayList<>());
  }

  public static List<Row> relaxation(MixedModel model) {
    List<Row> rows = new ArrayList<>(model.rows());
    for (int i = 0; i < model.variables(); i++) {
      rows.add(
          Row.named("").plus(1, i).between(model.variable(i).lower(), model.variable(i).upper()));
    }
    return rows;
  }

  public static boolean holds(List<Row> rows, List<Rational> values) {
    return rows.stream().allMatch(row -> row.admits(row.valueAt(values)));
  }

  /** Tries each value of each integer. With those fixed, the solutions that matter are vertices. */
  private void list(List<Rational> prefix) {
    if (prefix.size() < n) {
      MixedModel.Variable next = model.variable(prefix.size());
      int from = next.isInteger() ? next.lower().ceiling().numerator().intValue() : 0;
      double to =
          !next.isInteger() ? 0 : next.upper() == null ? LARGEST : next.upper().doubleValue();
      for (int value = from; value <= to; value++) {
        prefix.add(Rational.of(value));
        list(prefix);
        prefix.remove(prefix.size() - 1);
      }
    } else if (model.columns().stream().allMatch(MixedModel.Variable::isInteger)) {
      if (holds(model.rows(), prefix)) {
        solutions.add(List.copyOf(prefix));
      }
    } else {
      List<Row> rows = relaxation(model);
      IntStream.range(0, n)
          .filter(i -> model.variable(i).isInteger())
          .forEach(i -> rows.add(Row.named("").plus(1, i).between(prefix.get(i), prefix.get(i))));
      solutions.addAll(Lrs.of(n, rows).vertices());
    }
  }

  public List<List<Rational>> solutions() {
    return solutions;
  }

  /** The best value of some vectors, in the model's sense. */
  public Rational optimum(List<Rational> costs, List<List<Rational>> vectors) {
    return vectors.stream()
        .map(z -> Rational.dot(costs, z))
        .reduce(model.maximizes() ? Rational::max : Rational::min)
        .orElseThrow();
  }

  /**
   * The largest gap at some points, or nothing if that is infinite.
   *
   * @param cone rows on the costs
   */
  public Optional<Rational> gap(List<Row> cone, List<List<Rational>> points) {
    return gap(cone, costs -> optimum(costs, points));
  }

  /** The same for a relaxation that is known by its value under any costs. */
  public Optional<Rational> gap(List<Row> cone, Function<List<Rational>, Rational> value) {
    List<Row> rows = new ArrayList<>(cone);
    for (List<Rational> z : undominated()) {
      Row.Builder cost = Row.named("");
      IntStream.range(0, n).forEach(i -> cost.plus(z.get(i), i));
      rows.add(model.maximizes() ? cost.atMost(1) : cost.atLeast(1));
    }
    Lrs.Generators costs = Lrs.of(n, rows);
    if (model.maximizes() && costs.rays().stream().anyMatch(ray -> value.apply(ray).signum() > 0)) {
      return Optional.empty();
    }
    Rational gap = Rational.ZERO;
    for (List<Rational> vertex : costs.vertices()) {
      Rational lp = value.apply(vertex);
      if (!model.maximizes() && lp.signum() <= 0) {
        return Optional.empty();
      }
      gap = gap.max(model.maximizes() ? lp : Rational.ONE.divide(lp));
    }
    return Optional.of(gap);
  }

  /** The solutions that no other is as good as in every variable. */
  public List<List<Rational>> undominated() {
    return solutions.stream()
        .filter(z -> solutions.stream().noneMatch(other -> !other.equals(z) && isAsGood(other, z)))
        .toList();
  }

  private boolean isAsGood(List<Rational> one, List<Rational> other) {
    return IntStream.range(0, n)
        .allMatch(i -> one.get(i).compareTo(other.get(i)) != (model.maximizes() ? -1 : 1));
  }

  /** A cone as rows, with one for each arc and each simple path between its ends. */
  public static List<Row> rows(CostCone cone, int variables) {
    List<Row> rows = new ArrayList<>();
    IntStream.range(0, variables)
        .forEach(
            i ->
                rows.add(
                    Row.named("")
                        .plus(1, i)
                        .between(Rational.ZERO, cone.costed().contains(i) ? null : Rational.ZERO)));
    cone.rules().forEach(rule -> rows.add(rule.between(Rational.ZERO, null)));
    cone.arcs().forEach(arc -> addPaths(cone, arc, List.of(arc.from()), List.of(), rows));
    return rows;
  }

  private static void addPaths(
      CostCone cone,
      CostCone.Arc direct,
      List<Integer> visited,
      List<Integer> used,
      List<Row> rows) {
    int at = visited.get(visited.size() - 1);
    if (at == direct.to()) {
      Row.Builder detour = Row.named("").plus(-1, direct.variable());
      used.forEach(variable -> detour.plus(1, variable));
      rows.add(detour.atLeast(0));
      return;
    }
    for (CostCone.Arc arc : cone.arcs()) {
      if (arc.from() == at && !visited.contains(arc.to())) {
        addPaths(cone, direct, with(visited, arc.to()), with(used, arc.variable()), rows);
      }
    }
  }

  private static List<Integer> with(List<Integer> list, int last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
