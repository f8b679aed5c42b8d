package org.fdt.internal.symmetry;

import java.util.Arrays;

/** Union-find on numbered vertices, in one array. */
public final class Components {
  private final int[] parent;
  private int count;

  public Components(int vertices) {
    parent = new int[vertices];
    Arrays.setAll(parent, v -> v);
    count = vertices;
  }

  /** Joins two vertices' components. False if they were one already. */
  public boolean join(int u, int v) {
    int first = find(u);
    int second = find(v);
    parent[Math.max(first, second)] = Math.min(first, second);
    count -= first == second ? 0 : 1;
    return first != second;
  }

  /** Joins each vertex to its image under a permutation, which may have more points. */
  public void add(int[] permutation) {
    for (int v = 0; v < parent.length; v++) {
      join(v, permutation[v]);
    }
  }

  /** The least vertex of the component. */
  public int find(int vertex) {
    int v = vertex;
    while (parent[v] != v) {
      parent[v] = parent[parent[v]];
      v = parent[v];
    }
    return v;
  }

  public int count() {
    return count;
  }
}
