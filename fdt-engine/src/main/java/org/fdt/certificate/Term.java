package org.fdt.certificate;

import java.util.List;
import org.fdt.model.Rational;

/** One integer solution of a decomposition, with its weight. */
public record Term(Rational weight, List<Rational> solution) {
  public Term {
    solution = List.copyOf(solution);
  }
}
