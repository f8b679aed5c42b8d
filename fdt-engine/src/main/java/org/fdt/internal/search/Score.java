package org.fdt.internal.search;

import java.util.List;
import org.fdt.internal.point.columns.MasterLp;
import org.fdt.internal.point.columns.Pricing;
import org.fdt.model.Budget;
import org.fdt.model.Rational;

/**
 * A decomposition of a candidate's point, in floating point. It steers the search and proves
 * nothing.
 *
 * @param isGap whether no solution was found that lowers the factor
 */
public record Score(double factor, boolean isGap, List<List<Rational>> solutions, double[] prices) {
  static final Score NONE = new Score(0, false, List.of(), new double[0]);

  /** A score that has no solutions to pass on. */
  public static Score of(double factor, boolean isGap) {
    return new Score(factor, isGap, List.of(), NONE.prices);
  }

  /**
   * Starts from the solutions of this score, and lowers the factor of a neighbouring point until it
   * is below the goal or is the gap. Pricing is thorough only while the factor would be a record.
   */
  Score next(double[] point, Pricing pricing, double goal, double record, Budget budget) {
    try (MasterLp master = new MasterLp(point, budget)) {
      for (List<Rational> solution : solutions) {
        pricing.resembling(solution, prices).ifPresent(master::add);
      }
      master.solve();
      Pricing asNeeded =
          (duals, limit) ->
              master.factor() > record
                  ? pricing.cheaperThan(duals, limit)
                  : pricing.hastilyCheaperThan(duals, limit);
      boolean isBelowGoal = master.reaches(goal, asNeeded);
      return new Score(master.factor(), !isBelowGoal, master.used(), master.prices());
    }
  }
}
