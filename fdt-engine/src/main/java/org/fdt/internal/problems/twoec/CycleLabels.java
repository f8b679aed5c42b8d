package org.fdt.internal.problems.twoec;

import java.util.Random;
import org.fdt.internal.symmetry.Components;
import org.fdt.model.TwoEcGraph;

/** Labels each edge of a connected graph with the fundamental cycles that pass through it. */
final class CycleLabels {
  private CycleLabels() {}

  /** The labels, laid out as {@link Deletions} describes. */
  static long[] of(TwoEcGraph graph) {
    int n = graph.vertices();
    int m = graph.variables();
    int rank = m - n + 1;
    int words = rank <= Long.SIZE ? 1 : 1 + (rank + Long.SIZE - 1) / Long.SIZE;
    long[] labels = new long[words * m];
    // For each vertex: its tree edges, counted and xor-ed, and the cycles with an end there.
    int[] treeDegree = new int[n];
    int[] treeEdges = new int[n];
    long[][] ends = new long[words][n];
    Components components = new Components(n);
    Random hash = new Random(rank);
    int cycle = 0;
    for (int e = 0; e < m; e++) {
      int u = graph.from(e);
      int v = graph.to(e);
      if (components.join(u, v)) {
        treeDegree[u]++;
        treeDegree[v]++;
        treeEdges[u] ^= e;
        treeEdges[v] ^= e;
        continue;
      }
      labels[e] = hash.nextLong();
      labels[(words == 1 ? 0 : 1 + cycle / Long.SIZE) * m + e] = 1L << (cycle % Long.SIZE);
      cycle++;
      for (int w = 0; w < words; w++) {
        ends[w][u] ^= labels[w * m + e];
        ends[w][v] ^= labels[w * m + e];
      }
    }
    // Peel the tree's leaves: the cycles through a leaf's edge are those with one end below it.
    for (int start = 0; start < n; start++) {
      for (int leaf = start; treeDegree[leaf] == 1; ) {
        int e = treeEdges[leaf];
        int parent = graph.from(e) + graph.to(e) - leaf;
        for (int w = 0; w < words; w++) {
          labels[w * m + e] = ends[w][leaf];
          ends[w][parent] ^= ends[w][leaf];
        }
        treeDegree[leaf]--;
        treeDegree[parent]--;
        treeEdges[parent] ^= e;
        leaf = parent;
      }
    }
    return labels;
  }
}
