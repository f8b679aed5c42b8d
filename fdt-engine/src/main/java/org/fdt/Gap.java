package org.fdt;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fdt.certificate.Proof;
import org.fdt.internal.gap.GapReport;
import org.fdt.internal.gap.WorstPoint;
import org.fdt.model.Instance;
import org.fdt.model.Rational;

/** What is proved about the integrality gap of a whole binary program. */
public final class Gap {
  /** The time limit of {@link Fdt#gap(Instance)}. */
  public static final Duration DEFAULT_TIME_LIMIT = Duration.ofMinutes(10);

  private final Instance model;
  private final GapReport report;

  /** How much is known. */
  public enum Kind {
    /** Every extreme point is settled, and the value is the gap. */
    EXACT,
    /** The gap is at least the value. Without a value, not even a solution is known. */
    LOWER_BOUND,
    /** The gap is infinite, as the witness proves. */
    UNBOUNDED_GAP,
    /** There is no integer solution. */
    INFEASIBLE;

    /** The name under the key {@code status}. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  Gap(Instance model, GapReport report) {
    this.model = model;
    this.report = report;
  }

  public Kind status() {
    return Kind.valueOf(report.bounds().status(report.hasAll()));
  }

  /** The gap or its lower bound, as the status says. Nothing if it is infinite or undefined. */
  public Optional<Rational> value() {
    return report.bounds().value(report.hasAll());
  }

  /** How many extreme points were examined. They are all there are if the status is exact. */
  public long extremePoints() {
    return report.points();
  }

  /** How many of those have a binary variable that is neither 0 nor 1. */
  public long fractionalPoints() {
    return report.fractionalPoints();
  }

  /** The worst point, in the user's variables. Of several in an exact answer, it is the first. */
  public Optional<List<Rational>> point() {
    return worst().map(worst -> model.asWritten(worst.point()));
  }

  /**
   * Whole costs under which the optimum is at least the value times the LP's. They are for the
   * problem's variables, so that of a complemented x is the cost of 1 - x.
   */
  public Optional<List<Rational>> worstCosts() {
    return worst().map(WorstPoint::costs);
  }

  /** The worst point's tight certificate, or its witness. */
  public Optional<Proof> proof() {
    return worst().map(WorstPoint::proof);
  }

  /** Why the value is only a lower bound, or how far the work is; empty otherwise. */
  public String message() {
    return status() == Kind.LOWER_BOUND ? report.message() : "";
  }

  private Optional<WorstPoint> worst() {
    return Optional.ofNullable(report.worst());
  }
}
