package org.fdt.internal.lp.exact;

import java.util.List;
import java.util.Optional;
import org.fdt.internal.lp.LpStatus;
import org.fdt.model.Budget;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/** Finds out which inequalities a model's relaxation implies. One thread may use it. */
public final class Implications {
  private final int variables;
  private final MixedRelaxation relaxation;
  private final Budget budget;

  /** Takes a model that has no rules for cuts. */
  public Implications(MixedModel model, Budget budget) {
    variables = model.variables();
    relaxation = new MixedRelaxation(model);
    this.budget = budget;
  }

  /**
   * Whether the variables' bounds alone imply a row. That is never said of one with an upper bound.
   */
  public static boolean followsFromBounds(Row row, List<MixedModel.Variable> variables) {
    Rational.Sum least = new Rational.Sum();
    for (int k = 0; k < row.size(); k++) {
      MixedModel.Variable one = variables.get(row.variable(k));
      Rational end = row.coefficient(k).signum() > 0 ? one.lower() : one.upper();
      if (end == null || row.upper() != null) {
        return false;
      }
      least.add(row.coefficient(k), end);
    }
    return row.admits(least.value());
  }

  /**
   * Multipliers on the model's rows that prove a row with a lower bound alone, if it is implied.
   */
  public Optional<Row> multipliers(Row row) {
    MixedRelaxation.Optimum least = relaxation.proved(row.coefficients(variables), budget);
    return least.status() == LpStatus.OPTIMAL && row.admits(row.valueAt(least.point()))
        ? Optional.ofNullable(least.multipliers())
        : Optional.empty();
  }
}
