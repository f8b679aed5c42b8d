package org.fdt.internal.problems.twoec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.fdt.internal.lp.Tolerance;
import org.fdt.internal.point.columns.MasterLp;
import org.fdt.model.Budget;
import org.fdt.model.Rational;

/**
 * The heuristic part of {@link DeletionPricing}. Each method works on the shared {@link Deletions},
 * and returns the depth that it leaves them at.
 */
final class GreedyDeletion {
  /** Added to each cost, so that edges without a price are deleted too. */
  private static final double TIE = 1e-10;

  /** The share of a solution's deletions that a shake keeps. */
  private static final double KEPT = 0.6;

  /** How much dearer a seed makes an edge of value 1 by using it once. */
  private static final double SEED_STEP = 0.15;

  /** An edge of a smaller value is made no dearer than one of this. */
  private static final double SMALLEST_VALUE = 0.01;

  private static final int SHAKES_PER_START = 3;
  private static final int TRIES_PER_START = 6;

  private final Deletions deletions;
  private final int[] optional;
  private final Budget budget;
  private final Random random = new Random(0);
  private final List<Given> given = new ArrayList<>();

  /** A running mean of the prices. Single prices jump about, and most are zero. */
  private final double[] mean;

  private final double[] costs;

  /** A solution that the master LP was given. */
  private record Given(int[] deleted, List<Rational> solution) {
    double cost(double[] prices) {
      double cost = 0;
      for (int e = 0; e < prices.length; e++) {
        cost += prices[e] * solution.get(e).doubleValue();
      }
      return cost;
    }
  }

  GreedyDeletion(Deletions deletions, int[] optional, int edges, Budget budget) {
    this.deletions = deletions;
    this.optional = optional;
    this.budget = budget;
    mean = new double[edges];
    costs = new double[edges];
  }

  /** The solution at a depth, which is noted as a start for later shakes. */
  List<Rational> give(int depth) {
    List<Rational> solution = deletions.solution(depth);
    given.add(new Given(deletions.edges(depth), solution));
    return solution;
  }

  /**
   * Packs solutions without an LP, by multiplicative weights: each makes the edges that it uses
   * dearer for the next. The prices that this ends on are where the running mean starts.
   */
  void seed(MasterLp master, int count) {
    double[] point = master.capacity();
    Arrays.fill(mean, 1);
    for (int seed = 0; seed < count; seed++) {
      budget.check();
      List<Rational> solution = give(onward(0, mean));
      master.add(solution);
      double total = 0;
      for (int e = 0; e < mean.length; e++) {
        double uses = solution.get(e).doubleValue();
        mean[e] *= 1 + SEED_STEP * uses / Math.max(SMALLEST_VALUE, point[e]);
        total += mean[e] * point[e];
      }
      for (int e = 0; e < mean.length; e++) {
        mean[e] /= total;
      }
    }
  }

  /** Starts afresh, on prices that lean towards the earlier ones. */
  int fresh(double[] prices) {
    for (int e = 0; e < prices.length; e++) {
      mean[e] = 0.9 * mean[e] + 0.1 * prices[e];
      costs[e] = TIE + prices[e] + mean[e] / 2;
    }
    return finish(0);
  }

  /** Goes on from a depth. */
  int onward(int depth, double[] prices) {
    Arrays.setAll(costs, e -> TIE + prices[e]);
    return finish(depth);
  }

  /**
   * Redoes parts of earlier solutions on shaken prices, until one costs less than the limit; -1 if
   * none does. Those in the master's basis cost just the limit, so any gain on them is enough.
   */
  int shake(double[] prices, double limit, int shakes) {
    int[] start = {};
    double least = 0;
    for (int shake = 0; shake < shakes && !given.isEmpty(); shake++) {
      if (shake % SHAKES_PER_START == 0) {
        budget.check();
        least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < TRIES_PER_START && least > limit + Tolerance.VIOLATED; i++) {
          Given earlier = given.get(random.nextInt(given.size()));
          double cost = earlier.cost(prices);
          start = cost < least ? earlier.deleted : start;
          least = Math.min(least, cost);
        }
      }
      int depth = 0;
      for (int edge : start) {
        if (random.nextFloat() < KEPT) {
          deletions.delete(depth++, edge);
        }
      }
      Arrays.setAll(costs, e -> TIE + prices[e] * (2 + random.nextFloat()));
      depth = finish(depth);
      double cost = deletions.cost(depth, prices);
      if (cost < limit) {
        return depth;
      }
      if (cost <= least + Tolerance.NOISE) {
        least = cost;
        start = deletions.edges(depth);
      }
    }
    return -1;
  }

  /** Deletes the edge that gains most, as long as there is one. */
  private int finish(int start) {
    int depth = start;
    int count = deletions.gainers(depth, costs, optional, 0, optional.length);
    while (count > 0) {
      double[] gains = deletions.gains[depth];
      int[] open = deletions.open[depth];
      int choice = 0;
      for (int i = 1; i < count; i++) {
        choice = gains[i] > gains[choice] ? i : choice;
      }
      deletions.delete(depth++, open[choice]);
      count = deletions.gainers(depth, costs, open, 0, count);
    }
    return depth;
  }
}
