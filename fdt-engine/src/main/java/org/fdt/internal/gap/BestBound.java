package org.fdt.internal.gap;

import java.util.Optional;
import org.fdt.internal.point.PointBound;
import org.fdt.internal.point.WorstPoint;
import org.fdt.model.Rational;
import org.fdt.model.Status;
import org.jspecify.annotations.Nullable;

/** The worst that is proved of a program so far. All threads of a run share it. */
final class BestBound {
  /** The rank of a point that the search found. A listed point's rank is its place in the list. */
  static final int UNLISTED = Integer.MAX_VALUE - 2;

  /** The rank of the ratio under the model's own costs, which need not be the gap at its point. */
  static final int OWN_RATIO = Integer.MAX_VALUE - 1;

  /** The rank of a bound on that ratio. It may turn out to be the ratio, whose proof says more. */
  static final int BELOW_OWN_RATIO = Integer.MAX_VALUE;

  private GapBounds bounds;
  private @Nullable WorstPoint worst;
  private int rank = BELOW_OWN_RATIO;

  BestBound(Rational floor) {
    bounds = GapBounds.from(floor);
  }

  synchronized Rational bound() {
    return bounds.lower();
  }

  synchronized Optional<WorstPoint> worst() {
    return Optional.ofNullable(worst);
  }

  /** Whether no further point can change the answer. */
  synchronized boolean isDecided() {
    return bounds.isDecided();
  }

  /**
   * Whether a point with this gap would become the worst. A tie goes to the lower rank, so that an
   * exact answer does not depend on the threads' timing.
   */
  synchronized boolean wouldLead(Rational gap, int ownRank) {
    int order = gap.compareTo(bounds.lower());
    return !isDecided() && (order > 0 || (order == 0 && (worst == null || ownRank < rank)));
  }

  /** Takes in what was found at a point of the whole model. */
  synchronized void add(PointBound found, @Nullable WorstPoint candidate, int ownRank) {
    Rational gap = candidate == null ? null : candidate.gap();
    if (candidate != null && (gap == null ? !bounds.isUnbounded() : wouldLead(gap, ownRank))) {
      worst = candidate;
      rank = ownRank;
    }
    if (candidate != null) {
      bounds = bounds.and(gap == null ? GapBounds.UNBOUNDED : GapBounds.at(gap, true));
    } else if (found.solution() != null) {
      setSolvable();
    }
    if (found.status() == Status.INFEASIBLE) {
      setInfeasible();
    }
  }

  /** A model that has a solution has a gap, which is at least the floor. */
  synchronized void setSolvable() {
    bounds = bounds.and(GapBounds.SOLVABLE);
  }

  synchronized void setInfeasible() {
    bounds = bounds.and(GapBounds.INFEASIBLE);
  }

  /** The report, given more bounds from the listed points. */
  synchronized GapReport report(GapBounds more, boolean hasAll, Census census, String message) {
    return new GapReport(bounds.and(more), hasAll, worst, census, message);
  }
}
