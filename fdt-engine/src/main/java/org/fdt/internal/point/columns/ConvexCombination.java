package org.fdt.internal.point.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fdt.certificate.Derivation.Multiplier;
import org.fdt.certificate.Term;
import org.fdt.internal.point.branchandbound.Solution;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.rules.ConeRows;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * Amounts of solutions and of the cone's inequalities, in any scale. What they prove at a point is
 * worked out in exact arithmetic, so the amounts may be guesses.
 */
final class ConvexCombination {
  /** Mending one variable can unbalance others, and that seldom goes on for long. */
  private static final int MOST_PASSES = 8;

  private final GapDefinition definition;
  private final List<Map.Entry<Solution, Rational>> solutions = new ArrayList<>();
  private final List<Map.Entry<ConeRows.ConeRow, Rational>> rows = new ArrayList<>();
  private Rational total = Rational.ZERO;

  /** The solutions, plus the inequalities when minimising, and less them when maximising. */
  private final Rational.@Nullable Sum[] sum;

  private ConvexCombination(GapDefinition definition) {
    this.definition = definition;
    sum = new Rational.Sum[definition.variables()];
  }

  /**
   * So much of each of a master LP's columns. Those that are neither a solution nor an inequality
   * do not count.
   */
  static ConvexCombination of(GapDefinition definition, List<?> columns, List<Rational> amounts) {
    ConvexCombination mix = new ConvexCombination(definition);
    for (int t = 0; t < amounts.size(); t++) {
      if (columns.get(t) instanceof SolutionColumn column && amounts.get(t).signum() > 0) {
        Rational amount = amounts.get(t);
        mix.add(column.solution(), amount);
        column
            .routes()
            .forEach(
                (i, route) -> mix.add(route, amount.multiply(column.solution().values().get(i))));
      } else if (columns.get(t) instanceof ConeRows.ConeRow row) {
        mix.add(row, amounts.get(t));
      }
    }
    return mix;
  }

  void add(Solution solution, Rational amount) {
    if (amount.signum() > 0) {
      solutions.add(Map.entry(solution, amount));
      total = total.add(amount);
      for (int k = 0; k < solution.costed().size(); k++) {
        int i = solution.costed().index(k);
        at(i).add(amount, solution.values().get(i));
      }
    }
  }

  void add(ConeRows.ConeRow row, Rational amount) {
    if (amount.signum() > 0) {
      rows.add(Map.entry(row, amount));
      Rational signed = definition.model().maximizes() ? amount.negate() : amount;
      for (int k = 0; k < row.sum().size(); k++) {
        at(row.sum().variable(k)).add(signed, row.sum().coefficient(k));
      }
    }
  }

  private Rational.Sum at(int variable) {
    Rational.Sum known = sum[variable];
    if (known == null) {
      known = new Rational.Sum();
      sum[variable] = known;
    }
    return known;
  }

  /**
   * Takes more of some inequalities, so that they again cancel the solutions where the point is 0.
   * Rounded amounts miss that by a little, which no factor can make up for.
   */
  ConvexCombination mended(List<Rational> point) {
    boolean isWhole = rows.isEmpty();
    for (int pass = 0; pass < MOST_PASSES && !isWhole; pass++) {
      isWhole = true;
      for (int i : definition.costed()) {
        Rational excess = point.get(i).signum() > 0 ? Rational.ZERO : at(i).value();
        excess = definition.model().maximizes() ? excess.negate() : excess;
        if (excess.signum() > 0) {
          cancel(i, excess);
          isWhole = false;
        }
      }
    }
    return this;
  }

  private void cancel(int variable, Rational excess) {
    for (Map.Entry<ConeRows.ConeRow, Rational> used : rows) {
      Row row = used.getKey().sum();
      for (int k = 0; k < row.size(); k++) {
        if (row.variable(k) == variable && row.coefficient(k).signum() < 0) {
          add(used.getKey(), excess.divide(row.coefficient(k).negate()));
          return;
        }
      }
    }
  }

  /**
   * The least factor that it proves at the point, if any. Where every factor holds, that is the
   * floor.
   */
  Optional<Rational> factor(List<Rational> point) {
    boolean maximizes = definition.model().maximizes();
    // The least multiple of the point that is above the sum, or the largest that is below it.
    Rational multiple = null;
    for (int i : definition.costed()) {
      Rational.Sum entry = sum[i];
      Rational value = entry == null ? Rational.ZERO : entry.value();
      if (point.get(i).signum() > 0) {
        Rational ratio = value.divide(point.get(i));
        multiple = multiple == null ? ratio : maximizes ? multiple.min(ratio) : multiple.max(ratio);
      } else if (value.signum() == (maximizes ? -1 : 1)) {
        return Optional.empty();
      }
    }
    if (solutions.isEmpty() || (maximizes && multiple != null && multiple.signum() <= 0)) {
      return Optional.empty();
    }
    return Optional.of(
        multiple == null || multiple.signum() <= 0
            ? definition.floor()
            : maximizes ? total.divide(multiple) : multiple.divide(total));
  }

  List<Term> terms() {
    return solutions.stream()
        .map(one -> new Term(one.getValue().divide(total), one.getKey().values()))
        .toList();
  }

  /** The multipliers that go with the terms in a certificate of this factor. */
  List<Multiplier> multipliers(Rational factor) {
    Rational scale = (definition.model().maximizes() ? factor : Rational.ONE).divide(total);
    return rows.stream()
        .filter(any -> scale.signum() > 0)
        .map(
            one ->
                new Multiplier(
                    one.getValue().multiply(scale), one.getKey().index(), one.getKey().path()))
        .toList();
  }
}
