package org.fdt.internal.gap;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.MixedCertificate;
import org.fdt.certificate.Proof;
import org.fdt.certificate.Witness;
import org.fdt.internal.decomposition.WorstCosts;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * A point of a whole model, with whole costs that are worst there, and the proof of that in one of
 * the two formats.
 *
 * @param gap a lower bound on the gap at the point, or null if that is infinite
 */
public record WorstPoint(
    List<Rational> point,
    List<Rational> costs,
    @Nullable Rational gap,
    @Nullable Proof proof,
    @Nullable MixedCertificate mixed) {
  /** A variable off the support costs as much as a cheapest solution on it, and so cannot help. */
  public static WorstPoint of(Problem program, List<Rational> point, Certificate tight) {
    WorstCosts onSupport = WorstCosts.of(tight);
    List<Rational> costs = new ArrayList<>();
    for (int i = 0, next = 0; i < point.size(); i++) {
      costs.add(isOff(program, point, i) ? onSupport.optimum() : onSupport.costs().get(next++));
    }
    return new WorstPoint(point, List.copyOf(costs), tight.factor(), tight, null);
  }

  public static WorstPoint of(Witness witness) {
    List<Rational> point = witness.statedPoint();
    List<Rational> costs =
        IntStream.range(0, point.size())
            .mapToObj(i -> isOff(witness.program(), point, i) ? Rational.ONE : Rational.ZERO)
            .toList();
    return new WorstPoint(point, costs, null, witness, null);
  }

  private static boolean isOff(Problem program, List<Rational> point, int variable) {
    return point.get(variable).signum() == 0 && !program.isContinuous(variable);
  }
}
