package org.fdt.spi;

import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;

/**
 * An algorithm that decomposes a point or finds one solution. Its answer is checked before anyone
 * sees it. One object serves all threads, and the same attempt must always get the same answer.
 */
public interface Method {
  /** The name in configs and in the {@code method} column. */
  String name();

  /**
   * Runs the algorithm.
   *
   * @throws InvalidInputException if it does not apply to the instance
   * @throws Budget.Exhausted if time runs out before there is any answer
   */
  Answer solve(Attempt attempt);
}
