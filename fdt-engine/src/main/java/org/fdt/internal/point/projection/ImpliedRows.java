package org.fdt.internal.point.projection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.fdt.internal.lp.exact.Implications;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.model.Budget;
import org.fdt.model.MixedModel;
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
        .filter(row -> !Implications.followsFromBounds(row, model.columns()))
        .sorted(Comparator.comparing(Row::size))
        .forEach(rows::add);
    int own = model.rows().size();
    for (int r = rows.size() - 1; r >= own && rows.size() <= own + MOST_TESTED; r--) {
      limits.checkpoint().run();
      Row row = rows.remove(r);
      if (row.isEquation()
          || new Implications(model.withRows(rows, List.of()), budget).multipliers(row).isEmpty()) {
        rows.add(r, row);
      }
    }
    return rows;
  }
}
