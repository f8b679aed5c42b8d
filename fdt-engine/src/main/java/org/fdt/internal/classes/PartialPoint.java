package org.fdt.internal.classes;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.fdt.certificate.Checker;
import org.fdt.internal.lp.exact.MixedRelaxation;
import org.fdt.internal.question.GapDefinition;
import org.fdt.model.Budget;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;

/** Values for a model's variables, of which some are unknown. */
record PartialPoint(List<Rational> values, BitSet unknown) {
  /**
   * The point of the relaxation that has the known values and is best under the costs, if there is
   * any.
   */
  Optional<List<Rational>> completed(
      GapDefinition definition, List<Rational> costs, Budget budget) {
    MixedModel model = definition.model();
    return (unknown.isEmpty()
            ? Optional.of(values)
            : new MixedRelaxation(model)
                .completion(values, unknown, definition.toMinimize(costs), budget))
        .filter(point -> Checker.pointFault(model, point).isEmpty());
  }
}
