package org.fdt.internal.gap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.model.Budget;
import org.fdt.model.Rational;

/**
 * Settles a short list of all the extreme points with one certificate. Each point gets a factor
 * that is proved, and that is as low as it can be if it is above all earlier ones. Only the last
 * such point then needs its lower bound.
 */
record SmallModelGap(List<List<Rational>> points, VertexBounds bounds, Rational floor) {
  /** Above any factor that floating point can tell. */
  private static final Rational ANY = Rational.of(Long.MAX_VALUE);

  /** A list that takes more steps than this is worth a look for symmetries. */
  private static final int MOST_STEPS = 5000;

  /**
   * The exact answer, unless the list is long, or rounding or a point without a finite factor is in
   * its way.
   */
  static Optional<GapReport> settle(VertexBounds bounds, Rational floor, Budget budget) {
    if (bounds.needsEnclosure()) {
      return Optional.empty();
    }
    Budget steps = Budget.of(budget.remaining(), MOST_STEPS);
    List<List<Rational>> points;
    try {
      EnumerationLimits limits =
          new EnumerationLimits(steps::check, EnumerationLimits.bytesForOneTask());
      points = new ExtremePoints(bounds.describe(limits, steps), limits).all();
    } catch (Budget.Exhausted | EnumerationLimits.OutOfRoom e) {
      return Optional.empty();
    }
    return new SmallModelGap(points, bounds, floor).settle(budget);
  }

  private Optional<GapReport> settle(Budget budget) {
    SortedMap<Integer, List<Rational>> others = new TreeMap<>();
    List<List<Rational>> solutions = new ArrayList<>();
    for (int rank = 0; rank < points.size(); rank++) {
      List<Rational> point = points.get(rank);
      if (!bounds.isSolution(point)) {
        others.put(rank, point);
      } else {
        solutions.add(point);
      }
    }
    if (!others.isEmpty()) {
      bounds.startFrom(solutions);
    }
    Rational most = floor;
    int worst = -1;
    for (Map.Entry<Integer, List<Rational>> point : others.entrySet()) {
      Rational factor =
          bounds.factorWithin(point.getValue(), ANY, most.doubleValue(), budget).orElse(null);
      if (factor == null) {
        return Optional.empty();
      }
      worst = factor.compareTo(most) > 0 ? point.getKey() : worst;
      most = most.max(factor);
    }
    if (points.isEmpty() || !attains(worst, most, budget)) {
      return Optional.empty();
    }
    bounds.count(
        Census.of(points.size(), others.values().stream().filter(bounds::isFractional).count()));
    return Optional.of(bounds.report(true, ""));
  }

  /**
   * Proves the gap at a point or, if the gap is the floor, at the first one that has worst costs.
   */
  private boolean attains(int worst, Rational gap, Budget budget) {
    if (worst >= 0) {
      return bounds.prove(points.get(worst), worst, budget).isExactly(gap);
    }
    for (int rank = 0; rank < points.size() && bounds.best().wouldLead(gap, rank); rank++) {
      bounds.prove(points.get(rank), rank, budget);
    }
    return true;
  }
}
