package org.fdt.internal.formats.text;

import java.util.Optional;
import java.util.function.Supplier;
import org.fdt.model.Rational;

/** The largest inputs. A header that claims more is refused before anything is allocated. */
public final class Limits {
  /** Variables of a program, and vertices of a graph or tree. */
  public static final int VARIABLES = 2_000_000;

  /** Rows of a program, and edges or links. */
  public static final int ROWS = 10_000_000;

  /** Vertices of a problem on a graph, whose cuts are separated on a dense matrix. */
  public static final int CITIES = 3_000;

  /** Non-zeros of a tree augmentation program. */
  public static final long ENTRIES = 50_000_000;

  /** The size of a coefficient in an MPS or LP file. */
  private static final double COEFFICIENT = 1e15;

  private Limits() {}

  /** Why a coefficient is refused, if it is. Beside a larger one, a double cannot tell 1 from 0. */
  public static Optional<String> coefficientFault(Rational value, Supplier<String> spelling) {
    return Math.abs(value.doubleValue()) > COEFFICIENT
        ? Optional.of(
            "the coefficient " + Text.quote(spelling.get()) + " is over the limit of 1e15 in size")
        : Optional.empty();
  }
}
