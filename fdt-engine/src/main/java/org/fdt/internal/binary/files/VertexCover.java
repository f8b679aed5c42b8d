package org.fdt.internal.binary.files;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdt.internal.text.Names;
import org.fdt.model.Instance;
import org.fdt.model.Model;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/** Collects a graph's edges, in any order and with repeats, and makes its covering program. */
public final class VertexCover {
  private long[] edges = new long[16];
  private int size;

  /** Adds an edge between two vertices, numbered from 0. A loop forces its vertex. */
  public void addEdge(int u, int v) {
    if (size == edges.length) {
      edges = Arrays.copyOf(edges, 2 * size);
    }
    edges[size++] = (long) Math.min(u, v) << Integer.SIZE | Math.max(u, v);
  }

  /** The number of edges added, repeats included. */
  int listed() {
    return size;
  }

  long[] distinct() {
    long[] sorted = Arrays.copyOf(edges, size);
    Arrays.sort(sorted);
    return IntStream.range(0, size)
        .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
        .mapToLong(i -> sorted[i])
        .toArray();
  }

  static int lowerEnd(long edge) {
    return (int) (edge >>> Integer.SIZE);
  }

  static int higherEnd(long edge) {
    return (int) edge;
  }

  /** The instance, with vertices named from 1. */
  public Instance toInstance(String name, List<Rational> costs) {
    return toInstance(name, Names.numbers(costs.size()), costs);
  }

  public Instance toInstance(String name, List<String> labels, List<Rational> costs) {
    Model model = new Model(name);
    for (int v = 0; v < labels.size(); v++) {
      model.binary(labels.get(v), costs.get(v));
    }
    for (long edge : distinct()) {
      int u = lowerEnd(edge);
      int v = higherEnd(edge);
      model.add(
          Row.named(labels.get(u) + "-" + labels.get(v))
              .plus(1, u)
              .plus(u == v ? 0 : 1, v)
              .atLeast(1));
    }
    return model.build();
  }

  /** A cover in PACE's format for solutions. */
  public static String solutionFile(Instance instance, List<Rational> solution) {
    List<String> cover = instance.describe(solution);
    return cover.stream()
        .map(vertex -> vertex + "\n")
        .collect(joining("", "s vc " + solution.size() + " " + cover.size() + "\n", ""));
  }
}
