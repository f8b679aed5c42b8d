package org.fdt.internal.symmetry;

import java.util.Arrays;

/**
 * Orders the leading vertices of a graph by hashes of their surroundings, in a fraction of the time
 * that a {@link Labeller} takes. The order is not canonical, but the images of one colouring get
 * few forms under it, and mostly one. One thread may use it, many times.
 */
public final class QuickOrder {
  private final ColouredGraph graph;
  private final int leading;
  private final Runnable checkpoint;
  private final int[] hashes;

  /** A hash table of the leading vertices' hashes, none of which is 0. */
  private final int[] table;

  /** A vertex with the least of the hashes that several have, at the last count. */
  private int tied;

  /**
   * Prepares the work.
   *
   * @param graph is bipartite, and has all the vertices of one side first
   */
  public QuickOrder(ColouredGraph graph, int leading, Runnable checkpoint) {
    this.graph = graph;
    this.leading = leading;
    this.checkpoint = checkpoint;
    hashes = new int[graph.vertices()];
    table = new int[8 * Integer.highestOneBit(leading + 1)];
  }

  /**
   * A rank for each leading vertex, given a further colour for each. Where the surroundings tell no
   * more vertices apart, one of those that tie is marked.
   */
  public int[] ranks(int[] colours) {
    for (int v = 0; v < hashes.length; v++) {
      hashes[v] = mix(mix(graph.colours[v]) + (v < leading ? colours[v] : 0));
    }
    spread();
    // Hashes may collide, so the marks are counted.
    for (int known = 0, marks = 0; known < leading && marks <= leading; ) {
      spread();
      int count = count();
      if (count <= known) {
        checkpoint.run();
        hashes[tied] = mix(hashes[tied] + 2);
        marks++;
      }
      known = Math.max(known, count);
    }
    return Arrays.copyOf(hashes, leading);
  }

  /** Mixes each vertex's hash with those of its neighbours, one side after the other. */
  private void spread() {
    for (int v = hashes.length - 1; v >= 0; v--) {
      int sum = hashes[v];
      for (int e = graph.starts[v], end = graph.starts[v + 1]; e < end; e++) {
        sum += hashes[graph.neighbours[e]] * (2 * graph.edgeColours[e] + 3);
      }
      hashes[v] = mix(sum);
    }
  }

  /** How many different hashes the leading vertices have. */
  private int count() {
    Arrays.fill(table, 0);
    int count = 0;
    tied = -1;
    for (int v = 0; v < leading; v++) {
      int hash = hashes[v];
      int place = hash >>> 1 & (table.length - 1);
      while (table[place] != 0 && table[place] != hash) {
        place = (place + 1) & (table.length - 1);
      }
      if (table[place] == 0) {
        table[place] = hash;
        count++;
      } else if (tied < 0 || hash < hashes[tied]) {
        tied = v;
      }
    }
    return count;
  }

  private static int mix(int value) {
    long product = (value + 0x7F4A7C15L) * 0x9E3779B97F4A7C15L;
    return (int) (((product ^ product >>> 29) * 0xBF58476D1CE4E5B9L) >>> 32) | 1;
  }
}
