package org.fdt.internal.point.projection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdt.internal.lp.LpStatus;
import org.fdt.internal.lp.exact.MixedRelaxation;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.model.Budget;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * Drops the rows of a projection that the others imply. Such a row would hide the symmetries that
 * do not keep it, such as those that move the root of a flow.
 */
final class ImpliedRows {
  /** Each of up to so many rows gets an LP. */
  private static final int MOST_TESTED = 2000;

  private ImpliedRows() {}

  /** A model's rows, and those of some more that the rest do not imply. */
  static List<Row> without(
      MixedModel model, Set<Row> more, EnumerationLimits limits, Budget budget) {
    List<Row> rows = new ArrayList<>(model.rows());
    more.stream()
        .filter(row -> !followsFromBounds(row, model))
        .sorted(Comparator.comparing(Row::size))
        .forEach(rows::add);
    int own = model.rows().size();
    for (int r = rows.size() - 1; r >= own && rows.size() <= own + MOST_TESTED; r--) {
      limits.checkpoint().run();
      Row row = rows.remove(r);
      if (row.isEquation() || !isImplied(row, model.withRows(rows, List.of()), budget)) {
        rows.add(r, row);
      }
    }
    return rows;
  }

  private static boolean followsFromBounds(Row row, MixedModel model) {
    Rational.Sum least = new Rational.Sum();
    for (int k = 0; k < row.size(); k++) {
      MixedModel.Variable one = model.variable(row.variable(k));
      Rational end = row.coefficient(k).signum() > 0 ? one.lower() : one.upper();
      if (end == null || row.isEquation()) {
        return false;
      }
      least.add(row.coefficient(k), end);
    }
    return row.admits(least.value());
  }

  private static boolean isImplied(Row row, MixedModel others, Budget budget) {
    List<Rational> costs = new ArrayList<>(Collections.nCopies(others.variables(), Rational.ZERO));
    IntStream.range(0, row.size()).forEach(k -> costs.set(row.variable(k), row.coefficient(k)));
    MixedRelaxation.Optimum least = new MixedRelaxation(others).optimum(costs, budget);
    return least.status() == LpStatus.OPTIMAL
        && least.multipliers() != null
        && row.admits(row.valueAt(least.point()));
  }
}
