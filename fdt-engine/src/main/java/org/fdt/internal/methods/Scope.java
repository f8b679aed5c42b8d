package org.fdt.internal.methods;

import org.fdt.model.BinaryProgram;
import org.fdt.model.InvalidInputException;
import org.fdt.spi.Attempt;
import org.fdt.spi.Method;

/** Refuses instances that a method does not apply to. */
final class Scope {
  private Scope() {}

  static BinaryProgram binaryProgram(Method method, Attempt attempt) {
    if (attempt.instance().problem() instanceof BinaryProgram program) {
      return program;
    }
    throw refusal(method, "binary programs");
  }

  static InvalidInputException refusal(Method method, String scope) {
    return new InvalidInputException(method.name() + " applies to " + scope + " only");
  }
}
