package org.fdt.internal.gap;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Proof;
import org.fdt.certificate.Witness;
import org.fdt.internal.decomposition.WorstCosts;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Rational;

/** A point of a whole program, with whole costs that are worst there, and the proof of that. */
public record WorstPoint(List<Rational> point, List<Rational> costs, Proof proof) {
  /** A variable off the support costs as much as a cheapest solution on it, and so cannot help. */
  static WorstPoint of(BinaryProgram program, List<Rational> point, Certificate tight) {
    WorstCosts onSupport = WorstCosts.of(tight);
    List<Rational> costs = new ArrayList<>();
    for (int i = 0, next = 0; i < point.size(); i++) {
      costs.add(isOff(program, point, i) ? onSupport.optimum() : onSupport.costs().get(next++));
    }
    return new WorstPoint(point, List.copyOf(costs), tight);
  }

  static WorstPoint of(Witness witness) {
    List<Rational> point = witness.statedPoint();
    return new WorstPoint(
        point,
        IntStream.range(0, point.size())
            .mapToObj(i -> isOff(witness.program(), point, i) ? Rational.ONE : Rational.ZERO)
            .toList(),
        witness);
  }

  private static boolean isOff(BinaryProgram program, List<Rational> point, int variable) {
    return point.get(variable).signum() == 0 && !program.isContinuous(variable);
  }
}
