package org.fdt.internal.gap;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fdt.model.Budget;
import org.fdt.model.Rational;

/**
 * Settles a short list of all the extreme points with one certificate. Each point gets a factor
 * that is proved, and that is as low as it can be if it is above all earlier ones. Only the last
 * such point then needs its lower bound.
 */
record SmallModelGap(List<List<Rational>> points, VertexBounds vertexBounds) {
  /** Above any factor that floating point can tell. */
  private static final Rational ANY = Rational.of(Long.MAX_VALUE);

  /** The exact answer, unless rounding or a point without a finite factor is in its way. */
  Optional<GapReport> settle(Budget budget) {
    SortedMap<Integer, List<Rational>> fractional = new TreeMap<>();
    List<List<Rational>> solutions = new ArrayList<>();
    for (int rank = 0; rank < points.size(); rank++) {
      List<Rational> point = points.get(rank);
      if (vertexBounds.isFractional(point)) {
        fractional.put(rank, point);
      } else {
        solutions.add(point);
      }
    }
    if (!fractional.isEmpty() && !vertexBounds.startFrom(solutions)) {
      return Optional.empty();
    }
    Rational most = Rational.ONE;
    int worst = -1;
    for (Map.Entry<Integer, List<Rational>> point : fractional.entrySet()) {
      Rational factor =
          vertexBounds.factorWithin(point.getValue(), ANY, most.doubleValue(), budget).orElse(null);
      if (factor == null) {
        return Optional.empty();
      }
      worst = factor.compareTo(most) > 0 ? point.getKey() : worst;
      most = most.max(factor);
    }
    if (points.isEmpty() || !attains(worst, most, budget)) {
      return Optional.empty();
    }
    Census census =
        new Census(
            BigInteger.ONE,
            points.size(),
            BigInteger.valueOf(points.size()),
            BigInteger.valueOf(fractional.size()));
    return Optional.of(vertexBounds.report(true, census, ""));
  }

  /** Proves the gap at a point or, if the gap is 1, at the first one that has worst costs. */
  private boolean attains(int worst, Rational gap, Budget budget) {
    if (worst >= 0) {
      return vertexBounds.prove(points.get(worst), worst, budget).isExactly(gap);
    }
    for (int rank = 0; rank < points.size() && vertexBounds.best().wouldLead(gap, rank); rank++) {
      vertexBounds.prove(points.get(rank), rank, budget);
    }
    return true;
  }
}
