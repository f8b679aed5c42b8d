package org.fdt.certificate;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdt.model.CutSet;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/** Replays a proof's derivation with sums, products and comparisons, and solves nothing. */
record DerivationCheck(MixedModel model, Derivation derivation, Clock clock) {
  /** Why the terms and the multipliers do not prove the factor, if they do not. */
  Optional<String> upperBoundFault(Certificate certificate) {
    ConeCheck cone = new ConeCheck(model, derivation.cone(), clock);
    Optional<String> wrong =
        derivation.multipliers().stream().flatMap(one -> cone.fault(one).stream()).findFirst();
    if (wrong.isPresent()) {
      return wrong;
    }
    List<Rational> rules = cone.sum(derivation.multipliers());
    for (int i : derivation.cone().costed()) {
      Rational mix = Certificate.load(certificate.terms(), i, clock);
      Rational point = certificate.point().get(i);
      Rational left = rules.get(i).add(model.maximizes() ? point : mix);
      Rational right = certificate.factor().multiply(model.maximizes() ? mix : point);
      if (left.compareTo(right) > 0) {
        return Optional.of(
            "the %s and the rules put %s on %s, and the factor allows %s"
                .formatted(model.maximizes() ? "point" : "terms", left, model.name(i), right));
      }
    }
    return Optional.empty();
  }

  /**
   * Why the tree and any bound on the LP do not prove the factor under the costs, if they do not.
   *
   * @param mayBeFree whether the point may have any value, since the factor is known to hold
   */
  Optional<String> lowerBoundFault(
      List<Rational> point, List<Rational> costs, @Nullable Rational factor, boolean mayBeFree) {
    List<Rational> signed = signed(costs);
    Rational atPoint = clock.dot(signed, point);
    return new ConeCheck(model, derivation.cone(), clock)
        .costsFault(costs)
        .or(() -> mayBeFree ? Optional.empty() : valueFault(clock.dot(costs, point), factor))
        .or(() -> lpBoundFault(signed, atPoint))
        .or(() -> treeFault(signed, least(atPoint, factor)));
  }

  private Optional<String> valueFault(Rational value, @Nullable Rational factor) {
    return value.signum() == (factor == null && !model.maximizes() ? 0 : 1)
        ? Optional.empty()
        : Optional.of("the point has the value " + value + " under the worst costs");
  }

  /** A maximum is the minimum of the negated costs. */
  List<Rational> signed(List<Rational> costs) {
    return model.maximizes() ? costs.stream().map(Rational::negate).toList() : costs;
  }

  /** What no solution may be below under those costs, given the point's value under them. */
  Rational least(Rational atPoint, @Nullable Rational factor) {
    if (factor == null) {
      return model.maximizes() ? Rational.ZERO : Rational.ONE;
    }
    return model.maximizes() ? atPoint.divide(factor) : atPoint.multiply(factor);
  }

  /** Why the tree does not show that every solution costs at least so much, if it does not. */
  Optional<String> treeFault(List<Rational> signed, Rational least) {
    MixedModel solved = derivation.solved(model);
    return cutFault(model, derivation.cuts())
        .or(() -> cutFault(solved, derivation.solvedCuts()))
        .or(
            () ->
                new TreeReplay(solved, derivation.solvedCuts(), clock)
                    .fault(
                        derivation.tree(),
                        Row.vector(signed).coefficients(solved.variables()),
                        least));
  }

  private static Optional<String> cutFault(MixedModel of, List<CutSet> cuts) {
    return IntStream.range(0, cuts.size())
        .filter(k -> !of.cuts().get(cuts.get(k).rule()).isCut(cuts.get(k).places()))
        .mapToObj(k -> "the set of cut row " + k + " is no cut of its rule")
        .findFirst();
  }

  private Optional<String> lpBoundFault(List<Rational> signed, Rational atPoint) {
    return Optional.ofNullable(derivation.lpBound())
        .filter(
            multipliers ->
                !new TreeReplay(model, derivation.cuts(), clock)
                    .bound(signed, multipliers)
                    .equals(Optional.of(atPoint)))
        .map(any -> "the multipliers do not show that the point is optimal for the LP");
  }
}
