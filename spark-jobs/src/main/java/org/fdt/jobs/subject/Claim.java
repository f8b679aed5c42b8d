package org.fdt.jobs.subject;

import static org.fdt.jobs.text.Phrases.factor;

import java.util.Map;
import java.util.Optional;
import org.fdt.certificate.MixedCertificate;
import org.fdt.certificate.Proof;
import org.fdt.certificate.Verdict;
import org.fdt.model.Budget;
import org.fdt.model.Rational;

/** A certificate or a witness, in any format. */
public interface Claim {
  /**
   * Reads one, without checking it.
   *
   * @throws InvalidInputException if the text is none
   */
  static Claim read(String json, Budget budget) {
    return MixedCertificate.fromJson(json, budget)
        .<Claim>map(MixedClaim::new)
        .orElseGet(() -> new ProofClaim(Proof.fromJson(json, budget)));
  }

  String json();

  /** The upper bound on the gap at its point, if it claims one. */
  Optional<Rational> factor();

  /** Whether the factor is claimed to be the exact gap at the point. */
  boolean isTight();

  /** Whether it speaks of an infinite gap. */
  boolean isWitness();

  /** Its point's values by the variables' names. One that is left out is 0. */
  Map<String, Rational> point();

  /** What it shows if it holds, in words. */
  String sentence();

  /** Checks all of it that does not need its subject. */
  Verdict decide(Budget budget);

  /** Whether it shows that the gap at its point is above the target. */
  default boolean refutes(Rational target) {
    return isTight() && factor().orElseThrow().compareTo(target) > 0;
  }
}
