package org.fdt.internal.problems.tsp;

import java.util.List;
import java.util.Optional;
import org.fdt.internal.point.columns.Pricing;
import org.fdt.model.Budget;
import org.fdt.model.Rational;

/**
 * Prices tours by listing the even subgraphs of a {@link Skeleton}, in a Gray code over a basis of
 * its cycles, so that each differs from the last in one cycle. Only those whose single links are
 * cheap enough get their spanning tree.
 */
final class EvenSubgraphPricing implements Pricing {
  /** Up to this rank, each subgraph's components are kept, as they do not depend on the prices. */
  private static final int MOST_RANK_REMEMBERED = 16;

  /** A scan that has found a tour looks for a better one until it has seen this many subgraphs. */
  private static final int LEAST_SCANNED = 256;

  private static final int STEPS_BETWEEN_CHECKS = 1 << 14;

  private final Skeleton skeleton;
  private final Budget budget;
  private final int[][] cycles;
  private final boolean[] single;

  /** The {@link Skeleton#labels} by position in the code; null until they are needed. */
  private final int[][] remembered;

  /** Where in the code {@link #single} is. A scan goes on from where the last one stopped. */
  private int position;

  EvenSubgraphPricing(Skeleton skeleton, Budget budget) {
    this.skeleton = skeleton;
    this.budget = budget;
    // The code flips the first cycles most, and those are the shortest.
    cycles = skeleton.fundamentalCycles(0);
    single = new boolean[skeleton.links()];

    remembered = new int[cycles.length <= MOST_RANK_REMEMBERED ? 1 << cycles.length : 0][];
  }

  @Override
  public Optional<List<Rational>> cheaperThan(double[] prices, double limit) {
    skeleton.price(prices);
    // What flipping each link would add to the cost.
    double[] change = skeleton.singleCost.clone();
    double cost = skeleton.baseCost();
    for (int link = 0; link < single.length; link++) {
      if (single[link]) {
        cost += change[link];
        change[link] = -change[link];
      }
    }
    int count = 1 << cycles.length;
    double best = limit;
    boolean[] cheapest = null;
    for (int step = 1; step <= count && (cheapest == null || step <= LEAST_SCANNED); step++) {
      if (step % STEPS_BETWEEN_CHECKS == 0) {
        budget.check();
      }
      if (cost < best) {
        double total = skeleton.connect(components(), cost, best);
        if (total < best) {
          best = total;
          cheapest = single.clone();
        }
      }
      if (count > 1) {
        position = (position + 1) & (count - 1);
        for (int link : cycles[Integer.numberOfTrailingZeros(position | count >> 1)]) {
          cost += change[link];
          change[link] = -change[link];
          single[link] ^= true;
        }
      }
    }
    return Optional.ofNullable(cheapest).map(skeleton::tour);
  }

  private int[] components() {
    if (remembered.length == 0) {
      return skeleton.labels(single);
    }
    if (remembered[position] == null) {
      remembered[position] = skeleton.labels(single);
    }
    return remembered[position];
  }
}
