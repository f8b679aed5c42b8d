package org.fdt.internal.gap;

import java.util.ArrayList;
import java.util.List;
import org.fdt.internal.polyhedra.Orbit;
import org.fdt.internal.polyhedra.Symmetries;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Settles orbits in any order, and in the end finds the first of the worst points in them. Any
 * thread may use it.
 */
final class WorstOrbits {
  /**
   * A factor is worked out in full if it is in about the top so much of the range from 1 to the
   * bound.
   */
  private static final double TOP = 0.2;

  private final VertexBounds vertexBounds;
  private final BestBound best;
  private final Symmetries symmetries;
  private Census census;

  /**
   * The orbits whose best known factor is {@link #tied}, which was the bound when the last was
   * added.
   */
  private final List<Orbit> ties = new ArrayList<>();

  private Rational tied = Rational.ONE;

  WorstOrbits(VertexBounds vertexBounds, Symmetries symmetries) {
    this.vertexBounds = vertexBounds;
    this.symmetries = symmetries;
    best = vertexBounds.best();
    census = Census.none(symmetries.order());
  }

  synchronized Census census() {
    return census;
  }

  /**
   * Settles an orbit.
   *
   * @return about its gap, if that is near the worst, and otherwise less than those
   */
  double settle(Orbit orbit, Budget budget) {
    List<Rational> point = orbit.point();
    boolean isFractional = vertexBounds.isFractional(point);
    Rational bound = best.bound();
    double goal = 1 + (bound.doubleValue() - 1) * (1 - TOP);
    // A solution is its own decomposition, with the factor 1.
    Rational factor =
        isFractional
            ? vertexBounds.factorWithin(point, bound, goal, budget).orElse(null)
            : Rational.ONE;
    if (factor == null) {
      factor = vertexBounds.prove(point, BestBound.UNLISTED, budget).factor().orElse(null);
    }
    record(orbit, isFractional, factor);
    return factor == null ? 1 : factor.doubleValue();
  }

  private synchronized void record(Orbit orbit, boolean isFractional, @Nullable Rational factor) {
    census = census.plus(orbit.size(), isFractional);
    if (factor != null && factor.equals(best.bound())) {
      if (!tied.equals(factor)) {
        ties.clear();
        tied = factor;
      }
      ties.add(orbit);
    }
  }

  /**
   * Once all orbits are settled, makes the worst point the one that a list of all points would
   * give.
   */
  void conclude(Budget budget) {
    Rational bound = best.bound();
    List<Orbit> left = ties(bound);
    for (boolean isSifted = false; !left.isEmpty() && !best.isDecided(); isSifted = true) {
      List<Rational> first = symmetries.firstPoint(left, budget::check);
      if (vertexBounds.prove(first, 0, budget).isExactly(bound)) {
        return;
      }
      budget.check();
      left.remove(symmetries.new Namer(budget::check).orbitOf(first));
      if (!isSifted) {
        left.removeIf(orbit -> vertexBounds.isWithin(orbit.point(), bound, true, budget));
      }
    }
  }

  private synchronized List<Orbit> ties(Rational bound) {
    return new ArrayList<>(tied.equals(bound) ? ties : List.of());
  }
}
