package org.fdt.internal.point;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.fdt.certificate.Certificate;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.model.Rational;

/**
 * A tight certificate's worst costs, as the least whole numbers in their proportions.
 *
 * @param atPoint what the point costs
 * @param optimum what a cheapest solution on the support costs
 */
public record WorstCosts(List<Rational> costs, Rational atPoint, Rational optimum) {
  public static WorstCosts of(Certificate certificate) {
    List<Rational> costs = Fractions.toLeastIntegers(requireNonNull(certificate.worstCosts()));

    Rational atPoint = Rational.dot(costs, certificate.point());
    return new WorstCosts(costs, atPoint, atPoint.multiply(certificate.factor()));
  }

  /** What the certificate proves about the instance under these costs, in a sentence. */
  public String claim() {
    return "The optimum is %s and the LP value is at most %s, so their ratio is at least %s."
        .formatted(optimum, atPoint, optimum.divide(atPoint));
  }
}
