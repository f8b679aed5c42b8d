package org.fdt.internal.point.branchandbound;

import java.util.List;
import java.util.Optional;
import org.fdt.internal.lp.LpStatus;
import org.fdt.internal.lp.exact.MixedRelaxation;
import org.fdt.internal.question.GapDefinition;
import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;

/** Exact answers about a model under given costs. */
public final class MixedSolver {
  private MixedSolver() {}

  /**
   * An optimum of the relaxation in the model's sense, or nothing if the relaxation is empty.
   *
   * @throws InvalidInputException if it is unbounded, as it is for no costs in the cone
   */
  public static Optional<List<Rational>> lpOptimum(
      GapDefinition definition, List<Rational> costs, Budget budget) {
    MixedRelaxation.Optimum optimum =
        new MixedRelaxation(definition.model()).optimum(definition.toMinimize(costs), budget);
    if (optimum.status() == LpStatus.UNBOUNDED) {
      throw new InvalidInputException(
          "the LP is unbounded under the model's own costs, so it has no optimum to decompose");
    }
    return optimum.ifOptimal();
  }

  /** Some solution, unless the checker confirms that there is none. */
  public static Optional<List<Rational>> anySolution(GapDefinition definition, Budget budget) {
    return new TreeSearch(definition).anySolution(budget).map(Solution::values);
  }

  /** Whether the checker confirms that the model has no solution. */
  public static boolean isInfeasible(GapDefinition definition, Budget budget) {
    try {
      return anySolution(definition, budget).isEmpty();
    } catch (TreeSearch.NoTree e) {
      return false;
    }
  }
}
