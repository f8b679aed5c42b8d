package org.fdt.internal.point.branchandbound;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.fdt.certificate.MixedCertificate;
import org.fdt.certificate.MixedChecker;
import org.fdt.certificate.Term;
import org.fdt.certificate.Verdict;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * What is proved at a point. All of it has passed the checker.
 *
 * @param certificate null if the model has no solution, or if the remark says what is in the way
 * @param remark why there is no exact gap, unless a target is the reason
 */
public record Finding(@Nullable MixedCertificate certificate, boolean isInfeasible, String remark) {
  public static final Finding INFEASIBLE = new Finding(null, true, "");
  public static final String EVERY_FACTOR_HOLDS =
      "no costs make the point better than the solutions, so every factor holds";
  public static final String OUT_OF_TIME =
      "the time limit was reached, so the factor is an upper bound";

  /** Gives the certificate to the checker, which takes less time than it took to find. */
  public static Finding checked(MixedCertificate certificate, String remark) {
    Verdict verdict = MixedChecker.decide(certificate, Budget.unlimited());
    if (verdict instanceof Verdict.Rejected rejected) {
      return new Finding(null, false, "the checker rejected the certificate: " + rejected.reason());
    }
    if (!verdict.isProved()) {
      throw new Budget.Exhausted();
    }
    return new Finding(certificate, false, remark);
  }

  /** The solutions that a certificate holds. */
  public static List<List<Rational>> solutions(MixedCertificate certificate) {
    List<Term> terms = certificate.terms();
    return terms == null
        ? List.of(requireNonNull(certificate.solution()))
        : terms.stream().map(Term::solution).toList();
  }
}
