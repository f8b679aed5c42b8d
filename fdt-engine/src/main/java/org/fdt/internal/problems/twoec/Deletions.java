package org.fdt.internal.problems.twoec;

import java.util.Arrays;
import java.util.List;
import org.fdt.internal.lp.Tolerance;
import org.fdt.model.Rational;
import org.fdt.model.TwoEcGraph;

/**
 * A stack of deletions from a connected graph that stays connected. With its bridges doubled, the
 * rest is a 2EC solution, and every minimal solution is of this kind.
 *
 * <p>Each edge is labelled with the set of fundamental cycles through it. A bridge has the empty
 * label, and deleting an edge turns exactly the edges with its label into bridges. So the gain from
 * a deletion is the edge's cost less theirs, and it only falls as other edges are deleted.
 */
final class Deletions {
  /** For fewer candidates than this, comparing labels is quicker than hashing them. */
  private static final int HASH_FROM = 5;

  /** Up to this rank there are so few labels that each has a slot of its own. */
  private static final int MOST_DIRECT_RANK = 13;

  /** The most deletions that there can be. */
  final int rank;

  /** By depth, the edges that {@link #gainers} listed, and what each gains. */
  final int[][] open;

  final double[][] gains;

  private final int edgeCount;

  /**
   * By depth, the labels: word w of edge e is at {@code w * edgeCount + e}. Word 0 is the one that
   * is compared. It is the label itself if that fits, and otherwise a linear hash of the other
   * words.
   */
  private final long[][] labels;

  private final int[] deleted;

  /** A hash table from a label to its edges' total cost. It is empty between uses. */
  private final long[] tableLabel;

  private final double[] tableCost;
  private final int[] slotOf;

  Deletions(TwoEcGraph graph) {
    edgeCount = graph.variables();
    rank = edgeCount - graph.vertices() + 1;
    long[] root = CycleLabels.of(graph);
    labels = new long[rank + 1][root.length];
    labels[0] = root;
    open = new int[rank + 1][edgeCount];
    gains = new double[rank + 1][edgeCount];
    deleted = new int[rank];
    tableLabel = new long[rank <= MOST_DIRECT_RANK ? 0 : 16 * Integer.highestOneBit(edgeCount)];
    tableCost = new double[rank <= MOST_DIRECT_RANK ? 1 << rank : tableLabel.length];
    slotOf = new int[edgeCount];
  }

  boolean canDelete(int depth, int edge) {
    return labels[depth][edge] != 0;
  }

  /** Makes the edge the deletion after the first {@code depth} ones. */
  void delete(int depth, int edge) {
    long[] label = labels[depth];
    long[] next = labels[depth + 1];
    int pivotWord = label.length - edgeCount;
    while (label[pivotWord + edge] == 0) {
      pivotWord -= edgeCount;
    }
    int pivotBit = Long.numberOfTrailingZeros(label[pivotWord + edge]);
    deleted[depth] = edge;
    if (label.length == edgeCount) {
      long own = label[edge];
      for (int e = 0; e < label.length; e++) {
        next[e] = label[e] ^ (own & -((label[e] >>> pivotBit) & 1));
      }
      return;
    }
    for (int word = 0; word < label.length; word += edgeCount) {
      long own = label[word + edge];
      for (int e = 0; e < edgeCount; e++) {
        next[word + e] = label[word + e] ^ (own & -((label[pivotWord + e] >>> pivotBit) & 1));
      }
    }
  }

  /** What deleting an edge that is no bridge would gain. */
  double gain(int depth, int edge, double[] costs) {
    long[] label = labels[depth];
    long own = label[edge];
    double gain = 2 * costs[edge];
    for (int e = 0; e < edgeCount; e++) {
      if (label[e] == own) {
        gain -= costs[e];
      }
    }
    return gain;
  }

  /** Lists at a depth those of the candidates whose deletion gains something, and counts them. */
  int gainers(int depth, double[] costs, int[] candidates, int from, int to) {
    long[] label = labels[depth];
    boolean hashed = to - from >= HASH_FROM;
    if (hashed && rank <= MOST_DIRECT_RANK) {
      return directGainers(depth, costs, candidates, from, to);
    }
    if (hashed) {
      fillTable(label, costs);
    }
    int count = 0;
    for (int i = from; i < to; i++) {
      int edge = candidates[i];
      if (label[edge] != 0) {
        double gain = hashed ? 2 * costs[edge] - tableCost[slotOf[edge]] : gain(depth, edge, costs);
        open[depth][count] = edge;
        gains[depth][count] = gain;
        count += gain > Tolerance.NOISE ? 1 : 0;
      }
    }
    for (int e = 0; e < edgeCount && hashed; e++) {
      tableLabel[slotOf[e]] = 0;
      tableCost[slotOf[e]] = 0;
    }
    return count;
  }

  /** The same without a branch in any loop, since none could be predicted. */
  private int directGainers(int depth, double[] costs, int[] candidates, int from, int to) {
    long[] label = labels[depth];
    double[] table = tableCost;
    // So a bridge gains nothing.
    table[0] = Double.POSITIVE_INFINITY;
    for (int e = 0; e < label.length; e++) {
      table[(int) label[e]] += costs[e];
    }
    int[] listed = open[depth];
    double[] gained = gains[depth];
    int count = 0;
    for (int i = from; i < to; i++) {
      int edge = candidates[i];
      double gain = 2 * costs[edge] - table[(int) label[edge]];
      listed[count] = edge;
      gained[count] = gain;
      count += (int) (Double.doubleToRawLongBits(Tolerance.NOISE - gain) >>> 63);
    }
    for (long own : label) {
      table[(int) own] = 0;
    }
    return count;
  }

  private void fillTable(long[] label, double[] costs) {
    int mask = tableLabel.length - 1;
    for (int e = 0; e < edgeCount; e++) {
      long own = label[e];
      int slot = (int) ((own * 0x9E3779B97F4A7C15L) >>> 40) & mask;
      // A bridge's empty label claims no slot, so it must add nothing to one.
      while (tableLabel[slot] != own && tableLabel[slot] != 0) {
        slot = (slot + 1) & mask;
      }
      tableLabel[slot] = own;
      tableCost[slot] += own == 0 ? 0 : costs[e];
      slotOf[e] = slot;
    }
  }

  /** The first deletions. */
  int[] edges(int depth) {
    return Arrays.copyOf(deleted, depth);
  }

  /** What the solution after the first deletions costs. */
  double cost(int depth, double[] prices) {
    double total = 0;
    for (int e = 0; e < edgeCount; e++) {
      total += labels[depth][e] == 0 ? 2 * prices[e] : prices[e];
    }
    for (int d = 0; d < depth; d++) {
      total -= 2 * prices[deleted[d]];
    }
    return total;
  }

  List<Rational> solution(int depth) {
    Rational[] solution = new Rational[edgeCount];
    for (int e = 0; e < edgeCount; e++) {
      solution[e] = labels[depth][e] == 0 ? Rational.TWO : Rational.ONE;
    }
    for (int d = 0; d < depth; d++) {
      solution[deleted[d]] = Rational.ZERO;
    }
    return List.of(solution);
  }
}
