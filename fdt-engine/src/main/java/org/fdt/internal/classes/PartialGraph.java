package org.fdt.internal.classes;

import java.util.Arrays;
import org.fdt.internal.symmetry.ColouredGraph;
import org.fdt.internal.symmetry.Components;
import org.fdt.internal.symmetry.Labeller;
import org.fdt.internal.symmetry.Labelling;

/**
 * A connected graph on its way to the full size, with its vertices in the order in which they were
 * added.
 *
 * @param colours each vertex's class
 * @param heads for each vertex, the set of those that it has an arc to. An edge is two arcs.
 * @param around for each vertex, the set of its neighbours in either direction
 */
record PartialGraph(int[] colours, int[] heads, int[] around) {
  static final PartialGraph EMPTY = new PartialGraph(new int[0], new int[0], new int[0]);

  int size() {
    return colours.length;
  }

  /** The graph with one more vertex, which has arcs to one set and from another. */
  PartialGraph joined(int colour, int to, int from) {
    int last = size();
    int[] newColours = Arrays.copyOf(colours, last + 1);
    newColours[last] = colour;

    return new PartialGraph(
        newColours, extended(heads, to, from), extended(around, to | from, to | from));
  }

  private static int[] extended(int[] sets, int own, int holders) {
    int[] more = Arrays.copyOf(sets, sets.length + 1);
    for (int v = 0; v < sets.length; v++) {
      more[v] |= (holders >> v & 1) << sets.length;
    }
    more[sets.length] = own;
    return more;
  }

  /**
   * Whether the last vertex is, up to an automorphism, the one to delete. Of the vertices that
   * leave the graph connected, that one has the least degree and weight, and then comes first in
   * canonical order.
   */
  boolean isLastSingledOut() {
    int last = size() - 1;
    long least = weight(last);
    int ties = 1 << last;
    for (int v = 0; v < last; v++) {
      int order = Integer.bitCount(around[v]) - Integer.bitCount(around[last]);
      order = order != 0 ? order : Long.compare(weight(v), least);
      if (order <= 0 && isConnectedWithout(v)) {
        if (order < 0) {
          return false;
        }
        ties |= 1 << v;
      }
    }
    if (ties == 1 << last) {
      return true;
    }
    Labelling labelling = label();
    Components orbits = new Components(size());
    labelling.generators().forEach(orbits::add);
    int first = 0;
    while ((ties >> labelling.order()[first] & 1) == 0) {
      first++;
    }
    return orbits.find(labelling.order()[first]) == orbits.find(last);
  }

  /**
   * What tells vertices of one degree apart: their class, their own arcs, their neighbours'
   * degrees, and their triangles.
   */
  private long weight(int vertex) {
    long weight = (long) colours[vertex] << 48 | (long) Integer.bitCount(heads[vertex]) << 40;
    for (int rest = around[vertex]; rest != 0; rest &= rest - 1) {
      int next = heads[Integer.numberOfTrailingZeros(rest)];
      weight += (1L << (2 * Integer.bitCount(next))) + Integer.bitCount(next & heads[vertex]);
    }
    return weight;
  }

  private boolean isConnectedWithout(int vertex) {
    int unreached = (1 << size()) - 1 & ~(1 << vertex);
    int border = Integer.lowestOneBit(unreached);
    while (border != 0) {
      unreached &= ~border;
      border = (border & border - 1) | (around[Integer.numberOfTrailingZeros(border)] & unreached);
    }
    return unreached == 0;
  }

  /**
   * The labeller knows no directions, so an arc that has no reverse runs through a vertex of its
   * own.
   */
  Labelling label() {
    ColouredGraph.Builder graph = new ColouredGraph.Builder();
    Arrays.stream(colours).forEach(graph::add);
    for (int v = 0; v < size(); v++) {
      for (int rest = around[v] & (1 << v) - 1; rest != 0; rest &= rest - 1) {
        int u = Integer.numberOfTrailingZeros(rest);
        int forward = heads[u] >> v & 1;
        int backward = heads[v] >> u & 1;
        if (forward == backward) {
          graph.join(u, v, 0);
        } else {
          int arc = graph.add(Integer.MAX_VALUE);
          graph.join(u, arc, forward);
          graph.join(v, arc, backward);
        }
      }
    }
    return new Labeller(graph.build(), size(), () -> {}).label();
  }
}
