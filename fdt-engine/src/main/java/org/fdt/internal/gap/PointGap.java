package org.fdt.internal.gap;

import java.time.Duration;
import java.util.List;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.MixedCertificate;
import org.fdt.certificate.Witness;
import org.fdt.internal.point.branchandbound.Finding;
import org.fdt.model.Instance;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * What is proved at one point. All of it has passed the checker.
 *
 * @param factor an upper bound on the gap there
 * @param worst a lower bound on the model's gap
 */
public record PointGap(
    @Nullable Rational factor, @Nullable WorstPoint worst, boolean isInfeasible, String message) {
  /** Runs {@code exact} on a binary program, and checks its answer. */
  public interface Finder {
    PointGap at(Instance atPoint, @Nullable Rational target, Duration limit);
  }

  /** What {@code exact} has found at a binary program's point. */
  public static PointGap of(
      Instance atPoint,
      @Nullable Certificate certificate,
      @Nullable Witness witness,
      boolean isInfeasible,
      String message) {
    WorstPoint worst =
        witness != null
            ? WorstPoint.of(witness)
            : certificate != null && certificate.isTight()
                ? atPoint
                    .point()
                    .map(point -> WorstPoint.of(atPoint.problem(), point, certificate))
                    .orElse(null)
                : null;
    return new PointGap(
        certificate == null ? null : certificate.factor(), worst, isInfeasible, message);
  }

  static PointGap of(Finding finding) {
    MixedCertificate proof = finding.certificate();
    List<Rational> costs = proof == null ? null : proof.worstCosts();
    return new PointGap(
        proof == null || proof.terms() == null ? null : proof.factor(),
        proof == null || costs == null
            ? null
            : new WorstPoint(proof.point(), costs, proof.factor(), null, proof),
        finding.isInfeasible(),
        finding.remark());
  }

  /** Whether the gap at the point is known to be no more than this. */
  boolean isAtMost(Rational limit) {
    return factor != null && factor.compareTo(limit) <= 0;
  }
}
