package org.fdt.internal.problems.tsp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;
import org.fdt.internal.symmetry.Components;
import org.fdt.model.GraphProblem;
import org.fdt.model.Rational;

/**
 * A connected graph with each path through vertices of degree 2 drawn as one link, and the cheapest
 * tours on it under some prices.
 *
 * <p>A tour takes all of a path's edges once, and the link is then <i>single</i>. Otherwise it
 * doubles them all, but may leave out the dearest optional one if the link's ends are connected
 * another way. So the single links form an even subgraph, and the rest is a minimum spanning tree.
 */
final class Skeleton {
  /** Added to each price, so that edges without one are spared too. */
  private static final double TIE = 1e-12;

  private final GraphProblem graph;
  final int nodes;
  final int[] from;
  final int[] to;
  private final int[][] paths;

  /** For each link, the edge that a tour may leave out; -1 if all are required. */
  private final int[] spare;

  /** What a link costs more when it is single than when it is doubled and broken. */
  final double[] singleCost;

  /** What closing the break in a doubled link costs. */
  final double[] closingCost;

  /** The links that can be broken, the cheapest to close first. */
  private final int[] breakable;

  private final int[] leader;
  private double baseCost;

  Skeleton(GraphProblem graph) {
    this.graph = graph;
    int n = graph.vertices();
    int[] degree = new int[n];
    // At a vertex of degree 2, either edge gives the other.
    int[] bothEdges = new int[n];
    for (int e = 0; e < graph.variables(); e++) {
      for (int end : new int[] {graph.from(e), graph.to(e)}) {
        degree[end]++;
        bothEdges[end] ^= e;
      }
    }
    int[] node = new int[n];
    int count = 0;
    for (int v = 0; v < n; v++) {
      // A graph that is one cycle still needs a node.
      node[v] = degree[v] != 2 || (v == n - 1 && count == 0) ? count++ : -1;
    }
    nodes = count;
    int links = graph.variables() - (n - nodes);
    from = new int[links];
    to = new int[links];
    paths = new int[links][];
    boolean[] seen = new boolean[graph.variables()];
    int[] path = new int[graph.variables()];
    for (int first = 0, link = 0; first < seen.length; first++) {
      int at = node[graph.from(first)] >= 0 ? graph.from(first) : graph.to(first);
      if (!seen[first] && node[at] >= 0) {
        from[link] = node[at];
        int length = 0;
        for (int e = first; length == 0 || node[at] < 0; e ^= bothEdges[at]) {
          seen[e] = true;
          path[length++] = e;
          at = graph.from(e) + graph.to(e) - at;
        }
        to[link] = node[at];
        paths[link++] = Arrays.copyOf(path, length);
      }
    }
    leader = new int[nodes];
    spare = new int[links];
    singleCost = new double[links];
    closingCost = new double[links];
    breakable = IntStream.range(0, links).filter(this::isBreakable).toArray();
  }

  int links() {
    return paths.length;
  }

  /** The dimension of the cycle space: there are 2 to this power even subgraphs. */
  int rank() {
    return links() - nodes + 1;
  }

  boolean isBreakable(int link) {
    for (int e : paths[link]) {
      if (!graph.isRequired(e)) {
        return true;
      }
    }
    return false;
  }

  /**
   * A basis of the cycles, from a breadth-first tree. Each is a list of links, the shortest first.
   */
  int[][] fundamentalCycles(int root) {
    BitSet[] toRoot = new BitSet[nodes];
    toRoot[root] = new BitSet();
    Queue<Integer> queue = new ArrayDeque<>(List.of(root));
    while (!queue.isEmpty()) {
      int node = queue.remove();
      for (int link = 0; link < paths.length; link++) {
        int other = from[link] + to[link] - node;
        if ((from[link] == node || to[link] == node) && toRoot[other] == null) {
          toRoot[other] = (BitSet) toRoot[node].clone();
          toRoot[other].set(link);
          queue.add(other);
        }
      }
    }
    List<int[]> cycles = new ArrayList<>();
    for (int link = 0; link < paths.length; link++) {
      BitSet cycle = (BitSet) toRoot[from[link]].clone();
      cycle.xor(toRoot[to[link]]);
      cycle.flip(link);
      if (!cycle.isEmpty()) {
        cycles.add(cycle.stream().toArray());
      }
    }
    cycles.sort(Comparator.comparingInt(cycle -> cycle.length));
    return cycles.toArray(int[][]::new);
  }

  /** Sets the links' costs from the edges' prices. */
  void price(double[] prices) {
    baseCost = 0;
    for (int link = 0; link < paths.length; link++) {
      double length = 0;
      int dearest = -1;
      for (int e : paths[link]) {
        length += prices[e] + TIE;
        dearest =
            !graph.isRequired(e) && (dearest < 0 || prices[e] > prices[dearest]) ? e : dearest;
      }
      spare[link] = dearest;
      closingCost[link] = dearest < 0 ? 0 : 2 * (prices[dearest] + TIE);
      singleCost[link] = closingCost[link] - length;
      baseCost += 2 * length - closingCost[link];
    }
    // Prices change little from one call to the next, which suits an insertion sort.
    for (int i = 1; i < breakable.length; i++) {
      int link = breakable[i];
      int j = i;
      for (; j > 0 && closingCost[breakable[j - 1]] > closingCost[link]; j--) {
        breakable[j] = breakable[j - 1];
      }
      breakable[j] = link;
    }
  }

  /** The cost with every link doubled, and broken if it can be. */
  double baseCost() {
    return baseCost;
  }

  /** The nodes as the single links and those that cannot be broken connect them. */
  private Components components(boolean[] single) {
    Components components = new Components(nodes);
    for (int link = 0; link < paths.length; link++) {
      if (single[link] || spare[link] < 0) {
        components.join(from[link], to[link]);
      }
    }
    return components;
  }

  /** For each node, the least node of its component; and last, the number of components. */
  int[] labels(boolean[] single) {
    Components components = components(single);
    int[] labels = new int[nodes + 1];
    for (int node = 0; node < nodes; node++) {
      labels[node] = components.find(node);
    }
    labels[nodes] = components.count();
    return labels;
  }

  /** A cost once the components are joined, or any cost from {@code enough} up if it gets there. */
  double connect(int[] labels, double start, double enough) {
    System.arraycopy(labels, 0, leader, 0, nodes);
    double cost = start;
    for (int i = 0, left = labels[nodes]; left > 1; i++) {
      int link = breakable[i];
      // No later link is cheaper.
      double least = cost + (left - 1) * closingCost[link];
      if (least >= enough) {
        return least;
      }
      int a = find(from[link]);
      int b = find(to[link]);
      if (a != b) {
        leader[a] = b;
        cost += closingCost[link];
        left--;
      }
    }
    return cost;
  }

  private int find(int node) {
    int v = node;
    while (leader[v] != v) {
      v = leader[v];
    }
    return v;
  }

  /** The cheapest tour with these single links, which must form an even subgraph. */
  List<Rational> tour(boolean[] single) {
    Rational[] tour = new Rational[graph.variables()];
    for (int link = 0; link < paths.length; link++) {
      for (int e : paths[link]) {
        tour[e] = single[link] ? Rational.ONE : Rational.TWO;
      }
    }
    Components components = components(single);
    for (int link : breakable) {
      if (!single[link] && !components.join(from[link], to[link])) {
        tour[spare[link]] = Rational.ZERO;
      }
    }
    return List.of(tour);
  }
}
