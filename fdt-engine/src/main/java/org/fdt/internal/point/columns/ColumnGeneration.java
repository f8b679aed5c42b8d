package org.fdt.internal.point.columns;

import java.util.List;
import java.util.Optional;
import org.fdt.internal.lp.Tolerance;
import org.fdt.model.Rational;

/** Packs solutions into the point, and prices new ones under the duals until none helps. */
public final class ColumnGeneration {
  /** A solution helps if it costs less than this under the duals. */
  private static final double HELPS_BELOW = 1 - 2 * Tolerance.EQUAL;

  private ColumnGeneration() {}

  /**
   * Goes on until the master LP's factor is below the goal, or else until the master LP is optimal
   * over all solutions or unbounded. If time runs out, the master LP keeps its last optimum.
   *
   * @return whether it stopped for the goal
   */
  public static boolean reaches(double goal, MasterLp master, Pricing pricing) {
    while (!master.isUnbounded()) {
      if (master.factor() < goal) {
        return true;
      }
      double[] prices = master.prices();
      Optional<List<Rational>> column = pricing.cheaperThan(prices, HELPS_BELOW);
      if (column.isEmpty() || master.isRepeated(column.get())) {
        break;
      }
      master.add(column.get());
      master.solve();
    }
    return false;
  }
}
