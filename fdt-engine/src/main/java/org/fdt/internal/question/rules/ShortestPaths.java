package org.fdt.internal.question.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.fdt.internal.lp.Tolerance;
import org.fdt.model.CostCone;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Floyd and Warshall's algorithm on a metric's arcs, in either arithmetic. The pair of vertices (u,
 * v) has the place u · vertices + v.
 */
abstract class ShortestPaths {
  private final List<CostCone.Arc> arcs;
  private final int vertices;

  /** For each pair, the first arc of the shortest path that is known, or -1. */
  final int[] first;

  private ShortestPaths(List<CostCone.Arc> arcs) {
    this.arcs = arcs;
    vertices = arcs.stream().mapToInt(arc -> 1 + Math.max(arc.from(), arc.to())).max().orElse(0);
    first = new int[vertices * vertices];
  }

  /** Makes every pair's length infinite, but that from a vertex to itself 0. */
  abstract void reset(int count);

  /** Gives the pair a variable's cost as its length, if that is shorter. */
  abstract boolean offerCost(int pair, int variable);

  /** Gives the pair the sum of two others' lengths, if that is shorter. */
  abstract boolean offerSum(int pair, int one, int other);

  abstract boolean undercuts(int pair, int variable);

  /** Finds the shortest paths that have no arc of some variables. */
  void findAll(BitSet avoided) {
    reset(vertices);
    Arrays.fill(first, -1);
    for (int a = 0; a < arcs.size(); a++) {
      if (!avoided.get(arcs.get(a).variable())
          && offerCost(pair(arcs.get(a)), arcs.get(a).variable())) {
        first[pair(arcs.get(a))] = a;
      }
    }
    for (int via = 0; via < vertices; via++) {
      for (int from = 0; from < first.length; from += vertices) {
        for (int to = 0; first[from + via] >= 0 && to < vertices; to++) {
          if (offerSum(from + to, from + via, via * vertices + to)) {
            first[from + to] = first[from + via];
          }
        }
      }
    }
  }

  /**
   * Gives an arc and a shorter path between its ends, for each variable that has such an arc, once
   * all paths are found.
   */
  void forEachShortcut(BiConsumer<Integer, List<Integer>> action) {
    for (int a = 0, done = -1; a < arcs.size(); a++) {
      CostCone.Arc arc = arcs.get(a);
      if (arc.variable() != done && undercuts(pair(arc), arc.variable())) {
        done = arc.variable();
        int index = a;
        path(arc).ifPresent(path -> action.accept(index, path));
      }
    }
  }

  int pair(CostCone.Arc arc) {
    return arc.from() * vertices + arc.to();
  }

  /** The shortest path between an arc's ends, unless rounding leads it in a circle. */
  Optional<List<Integer>> path(CostCone.Arc direct) {
    List<Integer> path = new ArrayList<>(4);
    for (int at = direct.from(); at != direct.to() && path.size() < vertices; ) {
      int next = first[at * vertices + direct.to()];
      path.add(next);
      at = arcs.get(next).to();
    }
    return path.size() < vertices ? Optional.of(path) : Optional.empty();
  }

  /** In floating point. */
  static final class Near extends ShortestPaths {
    private final double[] lengths = new double[first.length];
    private double[] costs = {};

    Near(List<CostCone.Arc> arcs) {
      super(arcs);
    }

    Near under(double[] newCosts) {
      costs = newCosts;
      return this;
    }

    @Override
    void reset(int count) {
      Arrays.fill(lengths, Double.POSITIVE_INFINITY);
      for (int v = 0; v < count; v++) {
        lengths[v * count + v] = 0;
      }
    }

    @Override
    boolean offerCost(int pair, int variable) {
      return offer(pair, costs[variable]);
    }

    @Override
    boolean offerSum(int pair, int one, int other) {
      return offer(pair, lengths[one] + lengths[other]);
    }

    /** That of the shortest path between an arc's ends, once all are found. */
    double length(CostCone.Arc arc) {
      return lengths[pair(arc)];
    }

    private boolean offer(int pair, double length) {
      boolean isShorter = length < lengths[pair];
      if (isShorter) {
        lengths[pair] = length;
      }
      return isShorter;
    }

    @Override
    boolean undercuts(int pair, int variable) {
      return lengths[pair] < costs[variable] - 2 * Tolerance.EQUAL;
    }
  }

  /** In exact arithmetic. An infinite length is null. */
  static final class Exact extends ShortestPaths {
    private final @Nullable Rational[] lengths = new Rational[first.length];
    private final List<Rational> costs;

    Exact(List<CostCone.Arc> arcs, List<Rational> costs) {
      super(arcs);
      this.costs = costs;
    }

    @Override
    void reset(int count) {
      Arrays.setAll(lengths, pair -> pair % (count + 1) == 0 ? Rational.ZERO : null);
    }

    @Override
    boolean offerCost(int pair, int variable) {
      return offer(pair, costs.get(variable));
    }

    @Override
    boolean offerSum(int pair, int one, int other) {
      return lengths[one] != null
          && lengths[other] != null
          && offer(pair, lengths[one].add(lengths[other]));
    }

    Rational length(CostCone.Arc arc) {
      return requireNonNull(lengths[pair(arc)]);
    }

    private boolean offer(int pair, Rational length) {
      boolean isShorter = lengths[pair] == null || length.compareTo(lengths[pair]) < 0;
      if (isShorter) {
        lengths[pair] = length;
      }
      return isShorter;
    }

    @Override
    boolean undercuts(int pair, int variable) {
      return requireNonNull(lengths[pair]).compareTo(costs.get(variable)) < 0;
    }
  }
}
