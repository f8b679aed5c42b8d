package org.fdt.internal.gap;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.MixedCertificate;
import org.fdt.certificate.Proof;
import org.fdt.certificate.Witness;
import org.fdt.internal.cuts.Cut;
import org.fdt.internal.point.WorstCosts;
import org.fdt.internal.point.branchandbound.Finding;
import org.fdt.internal.question.BinaryModels;
import org.fdt.internal.question.GapDefinition;
import org.fdt.model.MixedModel;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.model.Support;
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

  /** The solutions in its proof, given the model that it is a point of. */
  public List<List<Rational>> solutions(MixedModel model) {
    if (proof instanceof Witness witness) {
      return List.of(witness.solution().orElseThrow());
    }
    if (proof instanceof Certificate certificate) {
      Support support = new Support(BinaryModels.program(model), point);
      return certificate.terms().stream().map(term -> support.lift(term.solution())).toList();
    }
    return Finding.solutions(requireNonNull(mixed));
  }

  /** Whether the point is better under its costs than every solution is. */
  public boolean showsGap() {
    return gap == null || gap.compareTo(Rational.ONE) > 0;
  }

  /** The inequality that its costs are, unless the point obeys that. */
  public Optional<Cut> cut(GapDefinition definition) {
    return showsGap()
        ? Optional.of(Cut.ofWorstCosts(definition, point, costs, gap))
        : Optional.empty();
  }

  private static boolean isOff(Problem program, List<Rational> point, int variable) {
    return point.get(variable).signum() == 0 && !program.isContinuous(variable);
  }
}
