package org.fdt.internal.problems.binary;

import org.fdt.model.BinaryProgram;
import org.fdt.model.Row;

/**
 * When a binary program is solved as any model is, in exact arithmetic, because its numbers defeat
 * floating point.
 */
enum ExactFallback {
  /** It is too large for that. */
  NEVER,
  IF_NEEDED,
  /**
   * Its numbers are so far apart that a point a hair off a vertex can have many times its value.
   */
  IF_IN_DOUBT,
  /** It is tiny too, and SCIP can stall on it. */
  AT_ONCE;

  private static final int MOST_VARIABLES = 100;
  private static final int MOST_ROWS = 1000;
  private static final int MOST_VARIABLES_AT_ONCE = 24;
  private static final double WIDEST_RANGE = 1e9;

  static ExactFallback of(BinaryProgram program) {
    if (program.variables() > MOST_VARIABLES || program.rows().size() > MOST_ROWS) {
      return NEVER;
    }
    double least = 1;
    double most = 1;
    for (Row row : program.rows()) {
      for (int k = 0; k < row.size(); k++) {
        double size = Math.abs(row.coefficient(k).doubleValue());
        least = Math.min(least, size);
        most = Math.max(most, size);
      }
    }
    return most <= WIDEST_RANGE * least
        ? IF_NEEDED
        : program.variables() <= MOST_VARIABLES_AT_ONCE ? AT_ONCE : IF_IN_DOUBT;
  }
}
