package org.fdt.internal.gap;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.fdt.certificate.Certificate;
import org.fdt.internal.problems.binary.ExtremePoints;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/** Shows of each listed point that it is no worse than the worst so far, or makes it the worst. */
final class VertexSweep {
  /** The pace is not judged before this, as the first points are slow. */
  private static final Duration WARM_UP = Duration.ofSeconds(3);

  private final BinaryProgram program;
  private final List<List<Rational>> points;
  private final PointGap.Finder finder;
  private final BestBound best;
  private final Budget budget;
  private final Duration timeAtStart;
  private final AtomicInteger next = new AtomicInteger();
  private final PointCounts counts = new PointCounts();

  /** Of the points that were left above the bound, the one whose upper bound is weakest. */
  private @Nullable PointGap doubtful;

  VertexSweep(List<List<Rational>> points, PointGap.Finder finder, BestBound best, Budget budget) {
    program = best.program;
    this.points = points;
    this.finder = finder;
    this.best = best;
    this.budget = budget;
    timeAtStart = budget.remaining();
    if (points.isEmpty()) {
      best.setInfeasible();
    }
  }

  /** Settles the next point. False if all are taken. */
  boolean step() {
    int rank = next.getAndUpdate(taken -> Math.min(taken + 1, points.size()));
    if (rank == points.size()) {
      return false;
    }
    List<Rational> point = points.get(rank);
    boolean isFractional = ExtremePoints.isFractional(program, point);
    // A solution is its own decomposition, with the factor 1.
    if (isFractional || best.wouldLead(Rational.ONE, rank)) {
      settle(point, rank);
    }
    counts.add(isFractional);
    return true;
  }

  private void settle(List<Rational> point, int rank) {
    Instance instance = Instance.atPoint("point", program, point);
    PointGap found = finder.at(instance, best.bound(), budget.remaining());
    best.add(point, found, rank);
    Certificate upper = found.certificate();
    if (!found.isAtMost(best.bound())) {
      budget.check();
      doubt(found);
    } else if (upper != null && !upper.isTight() && best.wouldLead(upper.factor(), rank)) {
      best.add(point, finder.at(instance, null, budget.remaining()), rank);
    }
  }

  private synchronized void doubt(PointGap found) {
    Certificate upper = found.certificate();
    if (doubtful == null || upper == null || doubtful.isAtMost(upper.factor())) {
      doubtful = found;
    }
  }

  /** Whether, at twice the pace so far, all points would be settled in time. */
  boolean mayFinish() {
    Duration spent = timeAtStart.minus(budget.remaining());
    return spent.compareTo(WARM_UP) < 0
        || 2.0 * (double) counts.points() / (double) spent.toMillis()
            >= (double) points.size() / (double) timeAtStart.toMillis();
  }

  boolean isFinished() {
    return counts.points() == points.size();
  }

  synchronized GapReport report() {
    boolean isFinished = isFinished();
    Certificate weakest = doubtful == null ? null : doubtful.certificate();
    return best.report(
        weakest == null ? GapBounds.NONE : GapBounds.at(weakest.factor(), false),
        isFinished && (doubtful == null || weakest != null),
        counts,
        isFinished && doubtful != null
            ? "the gap at some extreme point could not be proved: " + doubtful.message()
            : String.format(
                Locale.ROOT,
                "%,d of the %,d extreme points are settled",
                counts.points(),
                points.size()));
  }
}
