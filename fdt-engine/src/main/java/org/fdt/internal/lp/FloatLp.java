package org.fdt.internal.lp;

import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * Minimises over a model's rows and bounds in floating point, for branch and bound. Each solve
 * starts from the last basis, and an infeasible LP comes with the multipliers that show it.
 */
public interface FloatLp {
  /** A null bound is absent. */
  void setBounds(int variable, @Nullable Rational least, @Nullable Rational most);

  void setCosts(double[] costs);

  /** Adds a cut as the next row. It counts only from a {@link #recall} until it is dropped. */
  void addCut(Row row);

  /** Makes a cut count. False if it did already. */
  boolean recall(int row);

  /** May drop the cuts that are slack at the last optimum. */
  default void dropSlackCuts() {}

  /** Solves the LP, in which no lower bound may be above its upper bound. */
  LpStatus solve(Budget budget);

  /** The last optimum. */
  double[] point();

  /** A multiplier for each row. Together they show the last LP to be optimal, or infeasible. */
  double[] multipliers(LpStatus status);

  /** The basis of the last solve, or one near it. The caller must not change it. */
  Basis basis();

  /** Frees any native memory. The next solve may then start afresh, and with another budget. */
  default void rest() {}

  static double below(@Nullable Rational lower) {
    return lower == null ? Double.NEGATIVE_INFINITY : lower.doubleValue();
  }

  static double above(@Nullable Rational upper) {
    return upper == null ? Double.POSITIVE_INFINITY : upper.doubleValue();
  }
}
