package org.fdt.internal.point;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Checker;
import org.fdt.certificate.Derivation;
import org.fdt.certificate.Proof;
import org.fdt.certificate.Term;
import org.fdt.certificate.Verdict;
import org.fdt.internal.question.GapDefinition;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.model.Status;
import org.jspecify.annotations.Nullable;

/**
 * What is proved at a point of the meant problem. All of it has passed the checker.
 *
 * @param remarks why the status is not {@code OK}, or what else there is to say
 * @param proofs an upper bound at the point, a lower bound or the proof of an infinite gap, or both
 * @param solution the best that was found
 */
public record PointBound(
    Status status, List<String> remarks, List<Proof> proofs, @Nullable List<Rational> solution) {
  public static final PointBound INFEASIBLE =
      without(Status.INFEASIBLE, "there is no integer solution, as an exact search proves");
  public static final String OUT_OF_TIME =
      "the time limit was reached, so the factor is an upper bound";
  public static final String EVERY_FACTOR_HOLDS =
      "no costs make the point better than the solutions, so every factor holds";

  /** What a solution is called. */
  public static String solution(boolean isComparison) {
    return isComparison ? "point of the second relaxation" : "integer solution";
  }

  /** An outcome that has no proof and no solution. */
  public static PointBound without(Status status, String reason) {
    return new PointBound(status, List.of(reason), List.of(), null);
  }

  /** Gives a proof with a derivation to the checker, which takes less time than it took to find. */
  public static PointBound checked(GapDefinition definition, Proof proof) {
    if (Checker.check(proof) instanceof Verdict.Rejected rejected) {
      return without(Status.FAILED, "the checker rejected the certificate: " + rejected.reason());
    }
    Status status = proof.isInfinite() ? Status.UNBOUNDED_GAP : Status.OK;
    PointBound bound =
        new PointBound(status, List.of(), List.of(proof), definition.best(proof.solutions()));
    return !proof.isInfinite()
        ? bound
        : bound.remarking(
            "the gap is infinite: under the worst costs "
                + (definition.model().maximizes()
                    ? "every "
                        + solution(definition.isComparison())
                        + " is worth 0 and the point is not"
                    : "the LP reaches 0 and no " + solution(definition.isComparison()) + " does"));
  }

  /** The same for a decomposition that proves an upper bound alone. */
  public static PointBound checked(
      GapDefinition definition,
      List<Rational> point,
      Rational factor,
      List<Term> terms,
      List<Derivation.Multiplier> multipliers) {
    Derivation derivation = definition.derivation(multipliers);
    return checked(
        definition, new Certificate(definition.problem(), point, factor, terms, null, derivation));
  }

  /** The same with one more remark, unless that is empty. */
  public PointBound remarking(String remark) {
    return remark.isEmpty()
        ? this
        : new PointBound(
            status, Stream.concat(remarks.stream(), Stream.of(remark)).toList(), proofs, solution);
  }

  public String message() {
    return String.join("; ", remarks);
  }

  /** The proof of an upper bound. */
  public Optional<Certificate> certificate() {
    return proofs.stream()
        .filter(Certificate.class::isInstance)
        .map(Certificate.class::cast)
        .findFirst();
  }

  /** The proof of an infinite gap. */
  public Optional<Proof> witness() {
    return proofs.stream().filter(Proof::isInfinite).findFirst();
  }

  /** An upper bound on the gap at the point. */
  public Optional<Rational> factor() {
    return certificate().map(Certificate::factor);
  }

  /** Whether the gap at the point is known to be no more than this. */
  public boolean isAtMost(Rational limit) {
    return factor().filter(factor -> factor.compareTo(limit) <= 0).isPresent();
  }

  /** Whether it is known to be just this. */
  public boolean isExactly(Rational gap) {
    return witness().isEmpty()
        && certificate().filter(found -> found.isTight() && found.factor().equals(gap)).isPresent();
  }

  /**
   * The best lower bound on the model's gap that it proves, given the whole problem and the point.
   */
  public Optional<WorstPoint> worst(Problem problem, List<Rational> point) {
    return witness()
        .or(() -> proofs.stream().filter(proof -> proof.worstCosts() != null).findFirst())
        .map(proof -> WorstPoint.of(problem, point, proof));
  }
}
