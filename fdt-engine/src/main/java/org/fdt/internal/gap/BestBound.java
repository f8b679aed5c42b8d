package org.fdt.internal.gap;

import java.util.List;
import java.util.Optional;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Witness;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/** The worst that is proved of a program so far. All threads of a run share it. */
final class BestBound {
  /** The rank of a point that the search found. A listed point's rank is its place in the list. */
  static final int UNLISTED = Integer.MAX_VALUE;

  final BinaryProgram program;

  private GapBounds bounds = GapBounds.NONE;

  private @Nullable WorstPoint worst;
  private int rank = UNLISTED;

  BestBound(BinaryProgram program) {
    this.program = program;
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

  /** Takes in what was found at a point of the whole program. */
  synchronized void add(List<Rational> point, PointGap found, int ownRank) {
    Witness witness = found.witness();
    if (witness != null && !bounds.isUnbounded()) {
      worst = WorstPoint.of(witness);
      bounds = bounds.and(GapBounds.UNBOUNDED);
    }
    if (found.isInfeasible()) {
      setInfeasible();
    }
    Certificate tight = found.tight().orElse(null);
    if (tight != null && wouldLead(tight.factor(), ownRank)) {
      worst = WorstPoint.of(program, point, tight);
      rank = ownRank;
    }
    if (found.certificate() != null) {
      // A factor that is not tight only shows here that the program has a solution.
      bounds = bounds.and(GapBounds.at(tight == null ? Rational.ONE : tight.factor(), true));
    }
  }

  synchronized void setInfeasible() {
    bounds = bounds.and(GapBounds.INFEASIBLE);
  }

  /** The report, given more bounds from the listed points. */
  synchronized GapReport report(
      GapBounds more, boolean hasAll, PointCounts counts, String message) {
    return new GapReport(
        bounds.and(more), hasAll, worst, counts.points(), counts.fractionalPoints(), message);
  }
}
