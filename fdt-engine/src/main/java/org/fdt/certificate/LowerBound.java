package org.fdt.certificate;

import java.util.List;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * The claim that under the worst costs no solution of a mixed-integer model comes nearer to the
 * point than the factor. That is also the claim that every solution obeys an inequality.
 *
 * @param problem its objective is no part of the claim
 * @param factor null if the gap is claimed to be infinite
 * @param solution shows that the model has one
 */
public record LowerBound(
    MixedModel problem,
    List<Rational> point,
    @Nullable Rational factor,
    List<Rational> solution,
    List<Rational> worstCosts,
    Derivation derivation)
    implements Proof {
  public LowerBound {
    point = List.copyOf(point);
    solution = List.copyOf(solution);
    worstCosts = List.copyOf(worstCosts);
    ProofReader.require(derivation.multipliers().isEmpty(), "terms beside its multipliers");
    derivation.requireFits(problem);
  }

  @Override
  public List<List<Rational>> solutions() {
    return List.of(solution);
  }
}
