package org.fdt.internal.gap;

import org.fdt.model.InvalidInputException;
import org.fdt.spi.Answer;
import org.fdt.spi.Attempt;
import org.fdt.spi.Method;

/**
 * The name under which a whole model is settled. An {@link Answer} is about one point, and cannot
 * hold the result, so the engine runs this method by another route.
 */
public final class GapMethod implements Method {
  @Override
  public String name() {
    return "gap";
  }

  @Override
  public Answer solve(Attempt attempt) {
    throw new InvalidInputException(
        "gap settles a whole model, so another method cannot call it at one point");
  }
}
