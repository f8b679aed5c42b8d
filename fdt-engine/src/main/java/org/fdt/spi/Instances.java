package org.fdt.spi;

import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;

/** The instances of one block. Naming one is cheap; building it may not be. */
public interface Instances {
  int count();

  /** A name that is unique within the experiment. */
  String name(int index);

  /** The {@code size} of the rows of an instance that cannot be built; 0 if it is unknown. */
  int size(int index);

  /**
   * Builds an instance.
   *
   * @throws InvalidInputException if its input is malformed
   */
  Instance get(int index, Budget budget);

  /** A digest of outside input, such as a file. A study refuses to go on when it changes. */
  default String fingerprint() {
    return "";
  }
}
