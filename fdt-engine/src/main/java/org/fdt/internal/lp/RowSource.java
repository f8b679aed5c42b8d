package org.fdt.internal.lp;

import java.util.List;
import org.fdt.model.Budget;
import org.fdt.model.CutSet;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * Rows that are too many to list, such as the cuts of a network or the rows of a projection. It
 * gives those that a point breaks, by numbers that count from 0 as it finds new ones. One thread
 * may use it.
 */
public interface RowSource {
  /** Whether it has no rows at all. */
  boolean isEmpty();

  /** Some rows that a point seems to break, unless it seems to break none. */
  List<Integer> broken(double[] point, Budget budget);

  /** The same in exact arithmetic. */
  List<Integer> broken(List<Rational> point, Budget budget);

  /** A row that it has given. It has a lower bound alone. */
  Row row(int number);

  /** The cuts that it has given, by their numbers, if its rows are cuts. */
  default List<CutSet> cuts() {
    return List.of();
  }
}
