package org.fdt.internal.gap;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.fdt.model.Budget;
import org.fdt.model.Rational;

/** Settles a list of all the extreme points, in its order. */
final class VertexSweep {
  /** The pace is not judged before this, as the first points are slow. */
  private static final Duration WARM_UP = Duration.ofSeconds(3);

  /** A thread takes so many points at a time. Neighbours in the list use the same solutions. */
  private static final int BATCH = 32;

  private final List<List<Rational>> points;
  private final VertexBounds vertexBounds;
  private final BestBound best;
  private final Budget budget;
  private final Duration timeAtStart;
  private final AtomicInteger next = new AtomicInteger();
  private final PointCounts counts = new PointCounts();

  VertexSweep(List<List<Rational>> points, VertexBounds vertexBounds, Budget budget) {
    this.points = points;
    this.vertexBounds = vertexBounds;
    this.budget = budget;
    best = vertexBounds.best();
    timeAtStart = budget.remaining();
  }

  /** Settles the next few points. False if all are taken. */
  boolean step() {
    int from = next.getAndUpdate(taken -> Math.min(taken + BATCH, points.size()));
    // A budget counts its steps, so threads that shared one would slow each other down.
    Budget own = Budget.of(budget.remaining());
    for (int rank = from;
        rank < Math.min(from + BATCH, points.size()) && !best.isDecided();
        rank++) {
      List<Rational> point = points.get(rank);
      boolean isFractional = vertexBounds.isFractional(point);
      // A solution is its own decomposition, with the factor 1.
      if (isFractional || best.wouldLead(Rational.ONE, rank)) {
        settle(point, rank, own);
      }
      counts.add(isFractional);
    }
    return from < points.size();
  }

  private void settle(List<Rational> point, int rank, Budget own) {
    Rational bound = best.bound();
    if (!vertexBounds.isWithin(point, bound, best.wouldLead(bound, rank), own)) {
      vertexBounds.prove(point, rank, own);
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

  GapReport report() {
    boolean isFinished = isFinished();
    Census census = counts.census();
    return vertexBounds.report(isFinished, census, census.progress(points.size()));
  }
}
