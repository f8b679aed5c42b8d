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
   * Whether it takes a {@link org.fdt.model.MixedModel}. If not, it gets a 0/1 model as a binary
   * program that may be complemented, and any other model is refused.
   */
  default boolean takesAnyModel() {
    return false;
  }

  /**
   * Runs the algorithm.
   *
   * @throws InvalidInputException if it does not apply to the instance
   * @throws Budget.Exhausted if time runs out before there is any answer
   */
  Answer solve(Attempt attempt);
}
