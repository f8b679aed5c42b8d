package org.fdt.internal.point.columns;

import java.util.List;
import java.util.Optional;
import org.fdt.model.Rational;

/** Finds a problem's cheap solutions with no floating point, which is slow and cannot fail. */
public interface RationalPricing {
  /**
   * A solution that costs less than 1, if there is one.
   *
   * @param costs non-negative, and zero on continuous variables
   */
  Optional<List<Rational>> belowOne(List<Rational> costs);

  /** Whether it is quick here, while floating point is likely to fail or to stall. */
  boolean isPreferred();
}
