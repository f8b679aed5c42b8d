package org.fdt.internal.point.columns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.fdt.internal.lp.LpStatus;
import org.fdt.internal.lp.exact.ExactSimplex;
import org.fdt.internal.point.branchandbound.Solution;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.rules.ConeRows;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * The master LP at a point x in exact arithmetic, in its dual form. Its variables are the costs c,
 * and its rows are solutions z and the cone's inequalities.
 *
 * <p>When minimising, it is min c·x subject to c·z ≥ 1. When maximising, it is min t subject to c·x
 * ≥ 1 and c·z ≤ t. Either value is one over the factor.
 */
final class ExactMaster {
  private final GapDefinition definition;
  private final boolean maximizes;
  private final int[] costed;
  private final ExactSimplex lp;

  /** What each row is. That of c·x ≥ 1 is neither a solution nor an inequality. */
  private final List<Object> rows = new ArrayList<>();

  private final Solution first;

  /**
   * Starts with one solution. The routable variables get no costs here, since solutions replace
   * them.
   */
  ExactMaster(
      GapDefinition definition,
      List<Rational> point,
      BitSet routable,
      SolutionColumn first,
      Budget budget) {
    this.definition = definition;
    this.first = first.solution();
    maximizes = definition.model().maximizes();
    costed = IntStream.of(definition.costed()).filter(i -> !routable.get(i)).toArray();
    lp =
        ExactSimplex.nonNegative(
            IntStream.rangeClosed(0, costed.length)
                .mapToObj(
                    j ->
                        j == costed.length
                            ? Rational.ONE
                            : maximizes ? Rational.ZERO : point.get(costed[j]))
                .toList(),
            budget);
    if (maximizes) {
      rows.add(point);
      lp.add(onCosts(point).atLeast(1));
    }
    add(first);
  }

  private Row.Builder onCosts(List<Rational> values) {
    return Row.dense("", IntStream.of(costed).mapToObj(values::get).toList());
  }

  void add(SolutionColumn solution) {
    rows.add(solution);
    Row.Builder cost = onCosts(definition.toMinimize(solution.values()));
    lp.add(maximizes ? cost.plus(1, costed.length).atLeast(0) : cost.atLeast(1));
  }

  void add(ConeRows.ConeRow row) {
    rows.add(row);
    lp.add(onCosts(row.sum().coefficients(definition.variables())).atLeast(0));
  }

  /** Solves the LP. False if it has no point, which means that every factor holds. */
  boolean solve() {
    return lp.solve() == LpStatus.OPTIMAL;
  }

  /** The last optimum's cost for each variable of the model. */
  List<Rational> costs() {
    List<Rational> costs =
        new ArrayList<>(Collections.nCopies(definition.variables(), Rational.ZERO));
    List<Rational> optimum = lp.point();
    IntStream.range(0, costed.length).forEach(j -> costs.set(costed[j], optimum.get(j)));
    return costs;
  }

  /** The last solve's multipliers. They prove no factor if the LP's value is 0. */
  ConvexCombination mix() {
    List<Rational> amounts = lp.multipliers().coefficients(rows.size());
    ConvexCombination mix = ConvexCombination.of(definition, rows, amounts);
    if (maximizes && mix.terms().isEmpty()) {
      // If the point is worth nothing under any costs, any solution will do.
      mix.add(first, amounts.get(0));
    }
    return mix;
  }
}
