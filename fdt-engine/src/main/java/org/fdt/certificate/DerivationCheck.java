package org.fdt.certificate;

import java.util.List;
import java.util.Optional;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;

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

  /** Why the tree does not prove the proof's worst costs, if it does not. */
  Optional<String> lowerBoundFault(Proof proof, List<Rational> costs) {
    Optional<String> outside = new ConeCheck(model, derivation.cone(), clock).costsFault(costs);
    if (outside.isPresent()) {
      return outside;
    }
    Rational factor = proof.factor();
    Rational atPoint = clock.dot(costs, proof.point());
    if (atPoint.signum() != (factor == null && !model.maximizes() ? 0 : 1)) {
      return Optional.of("the point has the value " + atPoint + " under the worst costs");
    }
    // From here on a maximum is the minimum of the negated costs.
    List<Rational> signed =
        model.maximizes() ? costs.stream().map(Rational::negate).toList() : costs;
    Rational least =
        model.maximizes()
            ? factor == null ? Rational.ZERO : atPoint.divide(factor).negate()
            : factor == null ? Rational.ONE : atPoint.multiply(factor);
    TreeReplay replay = new TreeReplay(model, derivation.cuts(), clock);
    Row lpBound = derivation.lpBound();
    if (lpBound != null
        && !replay.bound(signed, lpBound).equals(Optional.of(clock.dot(signed, proof.point())))) {
      return Optional.of("the multipliers do not show that the point is optimal for the LP");
    }
    return replay.fault(derivation.tree(), signed, least);
  }
}
