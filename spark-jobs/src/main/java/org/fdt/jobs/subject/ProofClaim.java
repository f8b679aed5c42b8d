package org.fdt.jobs.subject;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Checker;
import org.fdt.certificate.Proof;
import org.fdt.certificate.Verdict;
import org.fdt.certificate.Witness;
import org.fdt.internal.point.WorstCosts;
import org.fdt.jobs.text.Phrases;
import org.fdt.model.Budget;
import org.fdt.model.Problem;
import org.fdt.model.Rational;

/** A {@link Proof} as a claim. */
public record ProofClaim(Proof proof) implements Claim {
  @Override
  public String json() {
    return proof.toJson();
  }

  @Override
  public Optional<Rational> factor() {
    return proof instanceof Certificate certificate
        ? Optional.of(certificate.factor())
        : Optional.empty();
  }

  @Override
  public boolean isTight() {
    return proof instanceof Certificate certificate && certificate.isTight();
  }

  @Override
  public boolean isWitness() {
    return proof instanceof Witness;
  }

  @Override
  public String sentence() {
    if (proof instanceof Certificate certificate) {
      return "the gap at the point is "
          + (isTight() ? "exactly " : "at most ")
          + Phrases.factor(certificate)
          + costs();
    }
    return ((Witness) proof).solution().isPresent()
        ? "the gap is infinite" + costs()
        : "the point's support holds no integer solution";
  }

  /** These formats know no rules, and tell a complemented variable only by its name. */
  private String costs() {
    Problem problem = proof instanceof Witness witness ? witness.program() : proof.problem();
    List<String> complements =
        IntStream.range(0, problem.variables())
            .mapToObj(problem::name)
            .filter(name -> name.startsWith("1 - "))
            .toList();
    return ", as IP/LP over all costs"
        + (complements.isEmpty()
            ? ""
            : " on a complemented model, with " + Phrases.some(complements, name -> name));
  }

  /** A witness of format 1 states only its support, so its unit costs wait for the subject. */
  @Override
  public Verdict decide(Budget budget) {
    return Checker.decide(
        proof instanceof Witness partial && partial.solution().isEmpty()
            ? new Witness(partial.problem(), partial.point(), List.of())
            : proof,
        budget);
  }

  /** What it shows of the model under its worst costs, which it must have. */
  public String claimOfCosts() {
    return proof instanceof Certificate tight
        ? WorstCosts.of(tight).claim()
        : "The LP value is 0 and the optimum is at least 1, so the gap is infinite.";
  }

  @Override
  public Map<String, Rational> point() {
    List<Rational> values =
        proof instanceof Witness witness ? witness.statedPoint() : proof.point();
    Problem problem = proof instanceof Witness witness ? witness.program() : proof.problem();
    Map<String, Rational> named = new HashMap<>();
    IntStream.range(0, values.size()).forEach(i -> named.put(problem.name(i), values.get(i)));
    return named;
  }

  /** A tight certificate's worst costs, as the least whole numbers in their proportions. */
  public static List<Rational> wholeCosts(Certificate tight) {
    return WorstCosts.of(tight).costs();
  }
}
