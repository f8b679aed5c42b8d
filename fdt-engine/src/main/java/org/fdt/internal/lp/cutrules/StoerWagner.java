package org.fdt.internal.lp.cutrules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.fdt.internal.lp.Tolerance;
import org.fdt.model.Budget;
import org.fdt.model.GraphProblem;

/** Finds cuts that a point breaks, by Stoer and Wagner's algorithm. It offers every phase's cut. */
public final class StoerWagner {
  /** Above this many vertices, the cubic time starts to tell. */
  private static final int LARGE = 100;

  private final IntUnaryOperator from;
  private final IntUnaryOperator to;
  private final Budget budget;
  private final double[][] weight;

  public StoerWagner(GraphProblem graph, Budget budget) {
    this(graph.vertices(), graph::from, graph::to, budget);
  }

  /** For the graph whose edges have these ends. */
  StoerWagner(int vertices, IntUnaryOperator from, IntUnaryOperator to, Budget budget) {
    this.from = from;
    this.to = to;
    this.budget = budget;
    weight = new double[vertices][vertices];
  }

  /**
   * Vertex sets whose cuts weigh less than 2; none if the point is feasible.
   *
   * @param values the weight of each of the edges, with all other edges at 0
   */
  public List<BitSet> violated(int[] edges, double[] values) {
    int n = weight.length;
    for (double[] row : weight) {
      Arrays.fill(row, 0);
    }
    for (int k = 0; k < edges.length; k++) {
      weight[from.applyAsInt(edges[k])][to.applyAsInt(edges[k])] += values[k];
      weight[to.applyAsInt(edges[k])][from.applyAsInt(edges[k])] += values[k];
    }
    // Groups 0..groups-1 are alive; a merged group's place is taken by the last one.
    int[] groupOf = new int[n];
    Arrays.setAll(groupOf, v -> v);
    double[] attachment = new double[n];
    List<BitSet> cuts = new ArrayList<>();
    for (int groups = n > LARGE ? shrink(groupOf, cuts) : n; groups > 1; groups--) {
      if (groups > LARGE) {
        budget.check();
      }
      Arrays.fill(attachment, 0, groups, 0);
      int previous = 0;
      int last = 0;
      for (int step = 1; step < groups; step++) {
        previous = last;
        last = attach(previous, attachment, groups);
      }
      if (attachment[last] < 2 - Tolerance.VIOLATED) {
        cuts.add(members(last, groupOf));
      }
      merge(Math.min(previous, last), Math.max(previous, last), groups, groupOf);
    }
    return cuts;
  }

  /**
   * Merges each group into a neighbour that has half its weight, as Padberg and Rinaldi do. Moving
   * it to that neighbour's side makes no cut heavier, so only its own cut can be lost. This spares
   * the LP a nest of cuts along every path.
   *
   * @return the number of groups that are left
   */
  private int shrink(int[] groupOf, List<BitSet> cuts) {
    int groups = groupOf.length;
    for (int before = groups + 1; groups < before; ) {
      budget.check();
      before = groups;
      for (int g = groups - 1; g >= 0 && groups > 2; g--) {
        double degree = 0;
        int nearest = g == 0 ? 1 : 0;
        for (int other = 0; other < groups; other++) {
          if (other != g) {
            degree += weight[g][other];
            nearest = weight[g][other] > weight[g][nearest] ? other : nearest;
          }
        }
        if (2 * weight[g][nearest] >= degree - Tolerance.NOISE) {
          if (degree < 2 - Tolerance.VIOLATED) {
            cuts.add(members(g, groupOf));
          }
          merge(Math.min(g, nearest), Math.max(g, nearest), groups--, groupOf);
        }
      }
    }
    return groups;
  }

  private static BitSet members(int group, int[] groupOf) {
    BitSet side = new BitSet(groupOf.length);
    for (int v = 0; v < groupOf.length; v++) {
      if (groupOf[v] == group) {
        side.set(v);
      }
    }
    return side;
  }

  /** Adds a group to the growing set, and returns the group that is now most attached to it. */
  private int attach(int group, double[] attachment, int groups) {
    attachment[group] = Double.NEGATIVE_INFINITY;
    double[] row = weight[group];
    int best = 0;
    double most = -1;
    for (int g = 0; g < groups; g++) {
      double value = attachment[g] + row[g];
      attachment[g] = value;
      if (value > most) {
        most = value;
        best = g;
      }
    }
    return best;
  }

  private void merge(int kept, int gone, int groups, int[] groupOf) {
    int moved = groups - 1;
    for (int g = 0; g < groups; g++) {
      weight[kept][g] += weight[gone][g];
      weight[g][kept] = weight[kept][g];
    }
    for (int g = 0; g < moved; g++) {
      weight[gone][g] = weight[moved][g];
      weight[g][gone] = weight[moved][g];
    }
    for (int v = 0; v < groupOf.length; v++) {
      groupOf[v] = groupOf[v] == gone ? kept : groupOf[v] == moved ? gone : groupOf[v];
    }
  }
}
