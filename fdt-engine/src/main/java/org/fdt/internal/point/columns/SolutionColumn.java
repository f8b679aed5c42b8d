package org.fdt.internal.point.columns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fdt.internal.lp.Sparse;
import org.fdt.internal.point.branchandbound.Solution;
import org.fdt.internal.question.rules.ConeRows;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * A solution in a master LP. Under a metric it may take paths in the place of arcs that are 0 at
 * the point, so that the LP needs rows only on the point's support.
 *
 * @param routes for each variable that is replaced, the cone's inequality of its path
 */
record SolutionColumn(Solution solution, Map<Integer, ConeRows.ConeRow> routes) {
  /** The solution with the paths that are shortest under some costs. */
  static SolutionColumn of(Solution solution, BitSet routable, ConeRows.Routed<?> costs) {
    Map<Integer, ConeRows.ConeRow> routes = new TreeMap<>();
    for (int k = 0; k < solution.costed().size() && !routable.isEmpty(); k++) {
      int i = solution.costed().index(k);
      if (routable.get(i)) {
        routes.put(i, costs.route().apply(i));
      }
    }
    return new SolutionColumn(solution, routes);
  }

  /** What it takes of each variable, exactly. */
  List<Rational> values() {
    List<Rational> sum = new ArrayList<>(solution.values());
    routes.forEach(
        (i, route) -> {
          Row row = route.sum();
          for (int k = 0; k < row.size(); k++) {
            sum.set(
                row.variable(k),
                sum.get(row.variable(k))
                    .add(row.coefficient(k).multiply(solution.values().get(i))));
          }
        });
    return sum;
  }

  /** The same in floating point, on the variables that carry costs. */
  Sparse entries() {
    if (routes.isEmpty()) {
      return solution.costed();
    }
    double[] sum = new double[solution.values().size()];
    solution.costed().addTo(sum, 1);
    routes.forEach((i, route) -> route.near().addTo(sum, solution.values().get(i).doubleValue()));
    return Sparse.of(sum);
  }
}
