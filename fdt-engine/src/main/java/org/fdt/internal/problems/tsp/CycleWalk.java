package org.fdt.internal.problems.tsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.fdt.model.Budget;
import org.fdt.model.Rational;

/**
 * Looks for a cheap tour on a large {@link Skeleton} by a random walk over its even subgraphs. A
 * step flips a short cycle, and is taken back if it costs more than a random allowance. Finding
 * nothing proves nothing.
 */
final class CycleWalk {
  private static final int STEPS_PER_RANK = 500;

  /** A walk that has found a tour goes on for a better one, to this share of its steps. */
  private static final int LEAST_SHARE = 20;

  /** The mean allowance, as a share of what a tour costs for each link. */
  private static final double TEMPERATURE = 0.5;

  private static final int ROOTS = 32;

  private final Skeleton skeleton;
  private final Budget budget;
  private final Random random = new Random(0);
  private final List<int[]> cycles = new ArrayList<>();
  private final boolean[] single;

  CycleWalk(Skeleton skeleton, Budget budget) {
    this.skeleton = skeleton;
    this.budget = budget;
    single = new boolean[skeleton.links()];
    int roots = Math.min(ROOTS, skeleton.nodes);
    IntStream.range(0, roots)
        .mapToObj(i -> skeleton.fundamentalCycles(i * skeleton.nodes / roots))
        .forEach(basis -> cycles.addAll(List.of(basis)));
  }

  /** A tour that costs less than the limit under the skeleton's prices, if the walk meets one. */
  Optional<List<Rational>> cheaperThan(double limit) {
    double linear = skeleton.baseCost();
    for (int link = 0; link < single.length; link++) {
      linear += single[link] ? skeleton.singleCost[link] : 0;
    }
    double cost = Double.POSITIVE_INFINITY;
    double best = limit;
    boolean[] cheapest = null;
    long steps = (long) STEPS_PER_RANK * skeleton.rank();
    for (long step = 0; step < (cheapest == null ? steps : steps / LEAST_SHARE); step++) {
      budget.check();
      int[] cycle = cycles.get(random.nextInt(cycles.size()));
      double allowed =
          cost - TEMPERATURE * limit / single.length * StrictMath.log(random.nextDouble());
      linear += flip(cycle);
      double next =
          linear < allowed ? skeleton.connect(skeleton.labels(single), linear, allowed) : linear;
      if (next >= allowed) {
        linear += flip(cycle);
        continue;
      }
      cost = next;
      if (cost < best) {
        best = cost;
        cheapest = single.clone();
      }
    }
    return Optional.ofNullable(cheapest).map(skeleton::tour);
  }

  /** Flips the links, and returns what that adds to the cost before connecting. */
  private double flip(int[] cycle) {
    double change = 0;
    for (int link : cycle) {
      single[link] ^= true;
      change += single[link] ? skeleton.singleCost[link] : -skeleton.singleCost[link];
    }
    return change;
  }
}
