package org.fdt.spi;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Consumer;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;

/** The instances of one block. Naming one is cheap; building it may not be. */
public interface Instances {
  int count();

  /** A name that is unique within the experiment. */
  String name(int index);

  /**
   * The size that the instance will have, or 0 if only building it tells. It says which sizes a
   * study has finished, and is the {@code size} of the rows of an instance that cannot be built.
   */
  int size(int index);

  /**
   * Builds an instance.
   *
   * @throws InvalidInputException if its input is malformed
   */
  Instance get(int index, Budget budget);

  /** The same, and tells in a few words how far it is, if that takes long. */
  default Instance get(int index, Budget budget, Consumer<String> progress) {
    return get(index, budget);
  }

  /**
   * The graphs that the instances are models of. If there are any, a sweep builds them from these.
   */
  default Optional<GraphModels> graphs() {
    return Optional.empty();
  }

  /** A remark for the rows of the instance that was built last, such as what its reader guessed. */
  default String remark(int index) {
    return "";
  }

  /** How many symmetric copies an instance stands for, with itself, if it is one of an orbit. */
  default Optional<BigInteger> orbitSize(int index) {
    return Optional.empty();
  }

  /**
   * Where a sweep finds instances in place of this block's, if the family {@linkplain
   * Family#explores explores}.
   */
  default Optional<Exploration> exploration() {
    return Optional.empty();
  }

  /** A digest of outside input, such as a file. A study refuses to go on when it changes. */
  default String fingerprint() {
    return "";
  }
}
