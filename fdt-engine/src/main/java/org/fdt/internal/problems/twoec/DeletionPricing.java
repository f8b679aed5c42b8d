package org.fdt.internal.problems.twoec;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fdt.internal.lp.Tolerance;
import org.fdt.internal.point.columns.MasterLp;
import org.fdt.internal.point.columns.Pricing;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.model.TwoEcGraph;

/**
 * Finds cheap 2EC solutions in a connected graph, as sets of {@link Deletions}. {@link
 * GreedyDeletion} comes first. Then a branch and bound runs over ever longer tails of the edge
 * list, each bounded by the optima of the shorter ones (a Russian doll search).
 */
final class DeletionPricing implements Pricing {
  /**
   * Up to this cycle rank the search is as cheap as shaking. Each further cycle earns some shakes.
   */
  private static final int SHAKE_FROM_RANK = 8;

  private static final int SHAKES_PER_RANK = 5;
  private static final int MOST_DOUBLINGS = 12;

  /** After this many visits a hasty search gives up, and any other looks at the time. */
  private static final int HASTY_VISITS = 2048;

  private static final double SEEDS_PER_RANK = 4;

  /** A target is mostly met by far fewer solutions than the optimum takes. */
  private static final double SEEDS_PER_RANK_FOR_TARGET = 1.3;

  private static final int MOST_SEEDS = 100;

  private static final int NONE = -1;
  private static final int GAVE_UP = -2;

  private final Deletions deletions;
  private final GreedyDeletion greedy;
  private final int[] optional;
  private final Budget budget;
  private final double[] tailGain;
  private double[] prices = {};
  private double best;
  private double needed;
  private boolean isHasty;
  private long visits;

  DeletionPricing(TwoEcGraph graph, Budget budget) {
    this.budget = budget;
    deletions = new Deletions(graph);
    optional = alongWalks(graph);
    greedy = new GreedyDeletion(deletions, optional, graph.variables(), budget);
    tailGain = new double[graph.variables()];
  }

  /**
   * The optional edges, each next to the one before where that can be. Deletions hinder each other
   * at shared ends, so the tails of this order bound far better than those of a scattered one.
   */
  private static int[] alongWalks(TwoEcGraph graph) {
    int m = graph.variables();
    int[] order = new int[m];
    int count = 0;
    boolean[] taken = new boolean[m];
    // The step at which a walk last came to each vertex.
    int[] reached = new int[graph.vertices()];
    for (int step = 1; step <= m; step++) {
      int next = -1;
      int mostUrgent = -1;
      for (int e = 0; e < m; e++) {
        int latest = Math.max(reached[graph.from(e)], reached[graph.to(e)]);
        int urgency = latest > 0 && !graph.isRequired(e) ? latest + m : latest;
        if (!taken[e] && urgency > mostUrgent) {
          next = e;
          mostUrgent = urgency;
        }
      }
      taken[next] = true;
      int from = graph.from(next);
      int to = graph.to(next);
      reached[reached[from] >= reached[to] ? to : from] = step;
      if (!graph.isRequired(next)) {
        order[count++] = next;
      }
    }
    return Arrays.copyOf(order, count);
  }

  @Override
  public void seed(MasterLp master, boolean hasTarget) {
    double perRank = hasTarget ? SEEDS_PER_RANK_FOR_TARGET : SEEDS_PER_RANK;
    greedy.seed(master, Math.min(MOST_SEEDS, 1 + (int) (perRank * deletions.rank)));
    master.solve();
  }

  @Override
  public Optional<List<Rational>> cheaperThan(double[] prices, double limit) {
    return find(prices, limit, false);
  }

  @Override
  public Optional<List<Rational>> hastilyCheaperThan(double[] prices, double limit) {
    return find(prices, limit, true);
  }

  private Optional<List<Rational>> find(double[] latest, double limit, boolean hasty) {
    prices = latest;
    isHasty = hasty;
    int depth = greedy.fresh(prices);
    if (deletions.cost(depth, prices) >= limit) {
      depth = greedy.shake(prices, limit, shakes());
    }
    if (depth < 0) {
      needed = deletions.cost(0, prices) - limit;
      depth = search();
      if (depth < 0) {
        return Optional.empty();
      }
      depth = greedy.onward(depth, prices);
    }
    return Optional.of(greedy.give(depth));
  }

  /** A whole search takes about twice as long with each cycle, and so is worth twice the shakes. */
  private int shakes() {
    int cycles = Math.max(0, deletions.rank - SHAKE_FROM_RANK);
    int doubling = (1 << Math.min(cycles, MOST_DOUBLINGS)) / 2;
    return Math.max(SHAKES_PER_RANK * cycles, isHasty ? 0 : doubling);
  }

  /** Leaves out the same edges as far as the graph stays connected, and then more if that gains. */
  @Override
  public Optional<List<Rational>> resembling(List<Rational> foreign, double[] theirPrices) {
    int depth = 0;
    for (int edge : optional) {
      if (foreign.get(edge).signum() == 0 && deletions.canDelete(depth, edge)) {
        deletions.delete(depth++, edge);
      }
    }
    return Optional.of(greedy.give(greedy.onward(depth, theirPrices)));
  }

  /** The depth of a set of deletions that gains what is needed, if one is found. */
  private int search() {
    best = 0;
    visits = 0;
    int count = deletions.gainers(0, prices, optional, 0, optional.length);
    for (int i = count - 1; i >= 0; i--) {
      deletions.delete(0, deletions.open[0][i]);
      int depth = extend(1, deletions.gains[0][i], i + 1, count);
      if (depth != NONE) {
        return depth;
      }
      tailGain[deletions.open[0][i]] = best;
    }
    return NONE;
  }

  /** Goes on deleting among the parent's open edges {@code from..to}. */
  private int extend(int depth, double gained, int from, int to) {
    if (gained > needed) {
      return depth;
    }
    if (++visits % HASTY_VISITS == 0) {
      budget.check();
      if (isHasty) {
        return GAVE_UP;
      }
    }
    best = Math.max(best, gained);
    int[] parent = deletions.open[depth - 1];
    if (from == to || gained + tailGain[parent[from]] <= best + Tolerance.NOISE) {
      return NONE;
    }
    int count = deletions.gainers(depth, prices, parent, from, to);
    double[] gains = deletions.gains[depth];
    double rest = 0;
    for (int i = 0; i < count; i++) {
      rest += gains[i];
    }
    for (int i = 0; i < count; i++) {
      int edge = deletions.open[depth][i];
      if (gained + Math.min(rest, tailGain[edge]) <= best + Tolerance.NOISE) {
        break;
      }
      deletions.delete(depth, edge);
      int found = extend(depth + 1, gained + gains[i], i + 1, count);
      if (found != NONE) {
        return found;
      }
      rest -= gains[i];
    }
    return NONE;
  }
}
