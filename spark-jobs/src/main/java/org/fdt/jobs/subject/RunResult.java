package org.fdt.jobs.subject;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fdt.Gap;
import org.fdt.Result;
import org.fdt.model.Rational;
import org.fdt.model.Status;

/**
 * What came of running a method on a subject.
 *
 * @param solution a value for each of the subject's variables
 * @param entries the same solution as the {@code solution} column has it
 */
public record RunResult(
    Status status,
    String message,
    Optional<Claim> certificate,
    Optional<Claim> witness,
    Optional<Rational> lpValue,
    Optional<Rational> bestCost,
    Optional<List<Rational>> solution,
    Optional<List<String>> entries,
    Optional<Gap> modelGap,
    long lpSolves,
    Duration time) {
  /**
   * The engine's result, with one more remark, given how the subject names a solution's entries.
   */
  static RunResult of(
      Result result, String remark, Function<List<Rational>, List<String>> entries) {
    Optional<Claim> mixed = result.mixedCertificate().map(MixedClaim::new);
    return new RunResult(
        result.status(),
        result.message() + (result.message().isEmpty() || remark.isEmpty() ? "" : "; ") + remark,
        result
            .certificate()
            .<Claim>map(ProofClaim::new)
            .or(() -> mixed.filter(claim -> !claim.isWitness())),
        result.witness().<Claim>map(ProofClaim::new).or(() -> mixed.filter(Claim::isWitness)),
        result.lpValue(),
        result.bestCost(),
        result.solution(),
        result.solution().map(entries),
        result.modelGap(),
        result.lpSolves(),
        result.time());
  }
}
