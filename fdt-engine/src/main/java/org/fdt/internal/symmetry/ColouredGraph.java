package org.fdt.internal.symmetry;

import java.util.Arrays;

/** An undirected graph without parallel edges, whose vertices and edges have colours. */
public final class ColouredGraph {
  final int[] colours;

  /** The edges at vertex v are those from {@code starts[v]} up to {@code starts[v + 1]}. */
  final int[] starts;

  final int[] neighbours;
  final int[] edgeColours;

  private ColouredGraph(int[] colours, int[] edges) {
    this.colours = colours;
    starts = new int[colours.length + 1];
    for (int e = 0; e < edges.length; e += 3) {
      starts[edges[e]]++;
      starts[edges[e + 1]]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    neighbours = new int[edges.length / 3 * 2];
    edgeColours = new int[neighbours.length];
    for (int e = 0; e < edges.length; e += 3) {
      for (int end = 0; end < 2; end++) {
        int place = --starts[edges[e + end]];
        neighbours[place] = edges[e + 1 - end];
        edgeColours[place] = edges[e + 2];
      }
    }
  }

  public int vertices() {
    return colours.length;
  }

  public int edges() {
    return neighbours.length / 2;
  }

  /**
   * The graph with its vertices in another order. Two graphs are isomorphic exactly if their
   * canonical orders give the same form.
   */
  public long[] form(int[] order) {
    int[] places = PermutationGroup.inverse(order);
    long[] form = new long[order.length + neighbours.length];
    int size = 0;
    for (int vertex : order) {
      form[size++] = Long.MIN_VALUE | Integer.toUnsignedLong(colours[vertex]);
      int first = size;
      for (int e = starts[vertex]; e < starts[vertex + 1]; e++) {
        form[size++] =
            (long) places[neighbours[e]] << Integer.SIZE | Integer.toUnsignedLong(edgeColours[e]);
      }
      Arrays.sort(form, first, size);
    }
    return form;
  }

  /** Collects vertices, which are numbered from 0, and edges. */
  public static final class Builder {
    private int[] colours = new int[16];
    private int vertices;
    private int[] edges = new int[48];
    private int entries;

    public int add(int colour) {
      colours = vertices < colours.length ? colours : Arrays.copyOf(colours, 2 * vertices);
      colours[vertices] = colour;
      return vertices++;
    }

    /** Joins two different vertices that are not joined yet. */
    public void join(int one, int other, int colour) {
      edges = entries < edges.length ? edges : Arrays.copyOf(edges, 2 * entries);
      edges[entries++] = one;
      edges[entries++] = other;
      edges[entries++] = colour;
    }

    public ColouredGraph build() {
      return new ColouredGraph(Arrays.copyOf(colours, vertices), Arrays.copyOf(edges, entries));
    }
  }
}
