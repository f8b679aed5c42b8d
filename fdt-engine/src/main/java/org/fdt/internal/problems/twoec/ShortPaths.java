package org.fdt.internal.problems.twoec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.model.Rational;
import org.fdt.model.TwoEcGraph;

/**
 * A support in which each path of edges with one value of at least 1 has become a single edge. The
 * tree never drops such an edge, so a cut through two of them holds, and they can move as one. In
 * the LP optimum of a large instance, most edges lie on these paths.
 */
final class ShortPaths {
  private final TwoEcGraph graph;

  /** For each edge of the support, the edge that stands for it. */
  private final int[] standIn;

  ShortPaths(TwoEcGraph support, List<Rational> point) {
    int[] from = IntStream.range(0, support.variables()).map(support::from).toArray();
    int[] to = IntStream.range(0, support.variables()).map(support::to).toArray();
    List<List<Integer>> incident =
        Stream.<List<Integer>>generate(ArrayList::new).limit(support.vertices()).toList();
    for (int e = 0; e < from.length; e++) {
      incident.get(from[e]).add(e);
      incident.get(to[e]).add(e);
    }
    int[] mergedInto = IntStream.range(0, from.length).toArray();
    int[] place = new int[support.vertices()];
    int vertices = 0;
    for (int v = 0; v < place.length; v++) {
      List<Integer> edges = incident.get(v);
      int kept = Math.min(edges.get(0), edges.get(edges.size() - 1));
      int gone = Math.max(edges.get(0), edges.get(edges.size() - 1));
      int near = from[kept] + to[kept] - v;
      int far = from[gone] + to[gone] - v;
      if (edges.size() == 2 && near != far && point.get(kept).equals(point.get(gone))) {
        from[kept] = near;
        to[kept] = far;
        mergedInto[gone] = kept;
        incident.get(far).replaceAll(e -> e == gone ? kept : e);
      } else {
        place[v] = vertices++;
      }
    }
    int[] left = IntStream.range(0, from.length).filter(e -> mergedInto[e] == e).toArray();
    standIn = new int[from.length];
    BitSet required = new BitSet();
    for (int e = 0, next = 0; e < from.length; e++) {
      standIn[e] = mergedInto[e] == e ? next++ : standIn[mergedInto[e]];
      required.set(standIn[e], mergedInto[e] != e || support.isRequired(e));
    }
    graph =
        new TwoEcGraph(
            vertices,
            Arrays.stream(left).map(e -> place[from[e]]).toArray(),
            Arrays.stream(left).map(e -> place[to[e]]).toArray(),
            required);
  }

  /** An edge that stands for a path is required. */
  TwoEcGraph graph() {
    return graph;
  }

  double[] shorten(double[] values) {
    double[] own = new double[graph.variables()];
    for (int e = 0; e < values.length; e++) {
      own[standIn[e]] = values[e];
    }
    return own;
  }

  List<Rational> lengthen(List<Rational> solution) {
    return Arrays.stream(standIn).mapToObj(solution::get).toList();
  }
}
