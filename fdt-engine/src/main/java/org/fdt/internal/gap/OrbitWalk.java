package org.fdt.internal.gap;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.fdt.internal.polyhedra.ConePart;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.internal.polyhedra.Orbit;
import org.fdt.internal.polyhedra.OrbitGraph;
import org.fdt.internal.polyhedra.Symmetries;
import org.fdt.model.Budget;
import org.fdt.model.Rational;

/**
 * Settles one point of each orbit, in any order, and may walk from each orbit to its neighbours.
 * Those of the worst orbits are listed first, so an unfinished walk is a search for bad points.
 */
final class OrbitWalk {
  /** A cone with more rays than this is put aside as large. */
  private static final int SMALL_CONE = 50_000;

  /**
   * A factor is worked out in full if it is in about the top so much of the range from 1 to the
   * bound.
   */
  private static final double TOP = 0.2;

  /** More than any factor, so that orbits are settled as soon as they are found. */
  private static final double AT_ONCE = Double.POSITIVE_INFINITY;

  private final OrbitGraph graph;
  private final VertexBounds bounds;
  private final Jobs jobs;
  private final EnumerationLimits limits;
  private final EnumerationLimits coneLimits;
  private final Budget budget;
  private final WalkLedger ledger = new WalkLedger();
  private final AtomicLong bytes = new AtomicLong();

  /**
   * The orbits whose best known factor is {@link #tied}, which was the bound when the last was
   * added.
   */
  private final List<Orbit> ties = new ArrayList<>();

  private Rational tied = Rational.ONE;

  /** Takes work for later. */
  interface Jobs {
    void add(double urgency, boolean isLarge, Runnable work);
  }

  OrbitWalk(
      OrbitGraph graph,
      VertexBounds bounds,
      Jobs jobs,
      int threads,
      EnumerationLimits limits,
      Budget budget) {
    this.graph = graph;
    this.bounds = bounds;
    this.jobs = jobs;
    this.limits = limits;
    this.budget = budget;
    coneLimits =
        new EnumerationLimits(
            limits.checkpoint(),
            limits.bytes() / threads,
            limits.isParallel(),
            (done, all, rays) -> {});
  }

  /** Walks from a vertex that is near a point of the relaxation. */
  void walkFrom(List<Rational> point) {
    jobs.add(
        AT_ONCE,
        false,
        () -> graph.orbitNear(point, limits).ifPresent(orbit -> found(orbit, true)));
  }

  /** Settles the orbits of some points from a list of all. */
  void settle(List<List<Rational>> points) {
    Symmetries.Namer namer = graph.symmetries().new Namer(limits.checkpoint());
    points.forEach(point -> found(namer.orbitOf(point), false));
  }

  private void found(Orbit orbit, boolean walksOn) {
    if (ledger.add(orbit)) {
      limits.requireRoom(bytes.addAndGet(2 * orbit.bytes()));

      jobs.add(
          AT_ONCE,
          false,
          () -> {
            double gap = settle(orbit);
            if (walksOn) {
              jobs.add(gap, false, () -> expand(orbit, ConePart.WHOLE, gap));
            }
          });
    }
  }

  /** Gives about the orbit's gap, if that is near the worst, and otherwise less than those. */
  private double settle(Orbit orbit) {
    // A budget counts its steps, so threads that shared one would slow each other down.
    Budget own = Budget.of(budget.remaining());
    List<Rational> point = orbit.point();
    Rational bound = bounds.best().bound();
    double goal = bound.doubleValue() - Math.max(0, bound.doubleValue() - 1) * TOP;
    Optional<Rational> factor =
        bounds.isSolution(point)
            ? Optional.of(Rational.ONE)
            : bounds
                .factorWithin(point, bound, goal, own)
                .or(() -> bounds.prove(point, BestBound.UNLISTED, own).factor());
    factor.ifPresent(found -> noteTie(orbit, found));
    bounds.count(Census.of(orbit, graph.symmetries().order(), bounds.isFractional(point)));
    return factor.orElse(Rational.ONE).doubleValue();
  }

  private synchronized void noteTie(Orbit orbit, Rational factor) {
    if (factor.equals(bounds.best().bound())) {
      if (!tied.equals(factor)) {
        ties.clear();
        tied = factor;
      }
      ties.add(orbit);
    }
  }

  private void expand(Orbit orbit, ConePart part, double gap) {
    OrbitGraph.Expansion first = graph.expand(orbit, part, SMALL_CONE, coneLimits);
    if (!first.isTooLarge()) {
      take(orbit, first, gap);
      return;
    }
    first.neighbours().keySet().forEach(neighbour -> found(neighbour, true));
    jobs.add(
        gap,
        true,
        () -> {
          OrbitGraph.Expansion whole;
          try {
            whole = graph.expand(orbit, part, Integer.MAX_VALUE, coneLimits);
          } catch (EnumerationLimits.OutOfRoom e) {
            whole = first;
          }
          take(orbit, whole, gap);
        });
  }

  private void take(Orbit orbit, OrbitGraph.Expansion expansion, double gap) {
    expansion.neighbours().keySet().forEach(neighbour -> found(neighbour, true));
    ledger.enter(orbit, expansion);
    // The parts of a cone that keeps splitting give way to other orbits.
    double less = 1 + (gap - 1) * 0.99;
    expansion.parts().forEach(part -> jobs.add(less, false, () -> expand(orbit, part, less)));
  }

  WalkLedger ledger() {
    return ledger;
  }

  /**
   * Once all orbits are settled, makes the worst point the one that a list of all points would
   * give.
   */
  synchronized void proveFirstWorst() {
    Budget own = Budget.of(budget.remaining());
    Rational bound = bounds.best().bound();
    List<Orbit> left = new ArrayList<>(tied.equals(bound) ? ties : List.of());
    for (boolean isSifted = false; !left.isEmpty() && !bounds.best().isDecided(); isSifted = true) {
      List<Rational> first = graph.symmetries().firstPoint(left, own::check);
      if (bounds.prove(first, 0, own).isExactly(bound)) {
        return;
      }
      own.check();
      left.remove(graph.symmetries().new Namer(own::check).orbitOf(first));
      if (!isSifted) {
        left.removeIf(orbit -> bounds.isWithin(orbit.point(), bound, true, own));
      }
    }
  }
}
