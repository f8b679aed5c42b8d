package org.fdt.internal.gap;

import java.time.Duration;
import java.util.Optional;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Witness;
import org.fdt.model.Instance;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/** What {@code exact} has found at one point. All of it has passed the checker. */
public record PointGap(
    @Nullable Certificate certificate,
    @Nullable Witness witness,
    boolean isInfeasible,
    String message) {
  /** Runs {@code exact}, and checks its answer. */
  public interface Finder {
    PointGap at(Instance atPoint, @Nullable Rational target, Duration limit);
  }

  Optional<Certificate> tight() {
    return Optional.ofNullable(certificate).filter(Certificate::isTight);
  }

  /** Whether the gap at the point is known to be no more than this. */
  boolean isAtMost(Rational limit) {
    return certificate != null && certificate.factor().compareTo(limit) <= 0;
  }
}
