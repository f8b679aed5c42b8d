package org.fdt.internal.point;

import org.fdt.model.InvalidInputException;
import org.fdt.spi.Method;

/** Refuses instances that a method does not apply to. */
public final class Scope {
  private Scope() {}

  public static InvalidInputException refusal(Method method, String scope) {
    return new InvalidInputException(method.name() + " applies to " + scope + " only");
  }
}
