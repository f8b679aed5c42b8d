package org.fdt.internal.point.branchandbound;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fdt.certificate.Checker;
import org.fdt.internal.lp.Sparse;
import org.fdt.internal.question.GapDefinition;
import org.fdt.model.Rational;

/**
 * A solution that the checker has passed, or its image under a checked symmetry.
 *
 * @param costed its non-zero entries on the variables that carry costs
 */
public record Solution(List<Rational> values, Sparse costed) {
  public static Solution of(GapDefinition definition, List<Rational> values) {
    Sparse costed = new Sparse();
    for (int i : definition.costed()) {
      Rational value = values.get(i);
      costed.add(i, value.signum() == 0 ? 0 : Math.max(Double.MIN_VALUE, value.doubleValue()));
    }
    return new Solution(values, costed);
  }

  /** The zero vector, if that is a solution, as it is in a packing model. */
  public static Optional<Solution> atZero(GapDefinition definition) {
    List<Rational> zero = Collections.nCopies(definition.solved().variables(), Rational.ZERO);
    return Optional.of(new Solution(zero, new Sparse(0)))
        .filter(any -> Checker.solutionFault(definition.solved().model(), zero).isEmpty());
  }
}
