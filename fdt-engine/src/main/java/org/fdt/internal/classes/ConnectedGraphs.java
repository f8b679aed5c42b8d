package org.fdt.internal.classes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiConsumer;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.fdt.internal.symmetry.ColouredGraph;
import org.fdt.internal.symmetry.Components;
import org.fdt.internal.symmetry.Labeller;
import org.fdt.internal.symmetry.Labelling;
import org.fdt.model.SimpleGraph;

/**
 * Every connected graph of a size, once up to isomorphism, by McKay's canonical augmentation. A
 * graph's parent is what is left when one vertex, which any numbering would single out, is deleted.
 * So each graph is made from one parent, and the parents can be shared out.
 *
 * <p>A graph is held as a set of neighbours for each vertex. Studies store each graph's place in
 * its part, so the order must never change.
 */
public final class ConnectedGraphs {
  /** Their pairs fill a long. */
  public static final int MOST_VERTICES = 11;

  /** Up to this size the graphs are one part. */
  private static final int SMALL = 8;

  /** All the graphs of the sizes that parts start from. */
  private static final Map<Integer, long[]> ANCESTORS = new ConcurrentSkipListMap<>();

  private ConnectedGraphs() {}

  /** Into how many parts a size is cut, so that each has some tens of thousands of graphs. */
  public static int parts(int vertices) {
    return vertices <= SMALL ? 1 : 1 << (5 * (vertices - SMALL) - 1);
  }

  /** The graphs of one part, each as a code for {@link #graph}. */
  public static long[] part(int vertices, int part) {
    int from = Math.max(1, vertices - 2);
    long[] ancestors = ANCESTORS.computeIfAbsent(from, ConnectedGraphs::all);
    LongStream.Builder found = LongStream.builder();
    for (int i = part; i < ancestors.length; i += parts(vertices)) {
      descend(decode(from, ancestors[i]), vertices, found);
    }
    return found.build().toArray();
  }

  private static long[] all(int vertices) {
    LongStream.Builder found = LongStream.builder();
    descend(new int[1], vertices, found);
    return found.build().toArray();
  }

  public static SimpleGraph graph(int vertices, long code) {
    List<SimpleGraph.Edge> edges = new ArrayList<>();
    forEachEdge(decode(vertices, code), (u, v) -> edges.add(new SimpleGraph.Edge(u, v)));
    return SimpleGraph.of(vertices, edges);
  }

  private static long encode(int[] graph) {
    long code = 0;
    for (int v = graph.length - 1; v > 0; v--) {
      code = code << v | (graph[v] & (1 << v) - 1);
    }
    return code;
  }

  private static int[] decode(int vertices, long code) {
    int[] graph = new int[1];
    long rest = code;
    for (int v = 1; v < vertices; rest >>>= v++) {
      graph = joined(graph, (int) (rest & (1 << v) - 1));
    }
    return graph;
  }

  /** The graph with one more vertex, which has these neighbours. */
  private static int[] joined(int[] graph, int neighbours) {
    int[] child = Arrays.copyOf(graph, graph.length + 1);
    for (int v = 0; v < graph.length; v++) {
      child[v] |= (neighbours >> v & 1) << graph.length;
    }
    child[graph.length] = neighbours;
    return child;
  }

  private static void descend(int[] graph, int vertices, LongConsumer found) {
    if (graph.length == vertices) {
      found.accept(encode(graph));
      return;
    }
    Components alike = new Components(1 << graph.length);
    for (int[] automorphism : label(graph).generators()) {
      int[] images = new int[1 << graph.length];
      for (int set = 1; set < images.length; set++) {
        images[set] = images[set & set - 1] | 1 << automorphism[Integer.numberOfTrailingZeros(set)];
      }
      alike.add(images);
    }
    for (int neighbours = 1; neighbours < 1 << graph.length; neighbours++) {
      if (alike.find(neighbours) == neighbours) {
        int[] child = joined(graph, neighbours);
        if (isLastSingledOut(child)) {
          descend(child, vertices, found);
        }
      }
    }
  }

  /**
   * Whether the last vertex is, up to an automorphism, the one to delete. Of the vertices that
   * leave the graph connected, that one has the least weight, and then comes first in canonical
   * order.
   */
  private static boolean isLastSingledOut(int[] graph) {
    int last = graph.length - 1;
    int least = weight(graph, last);
    int ties = 1 << last;
    for (int v = 0; v < last; v++) {
      int order = Integer.bitCount(graph[v]) - Integer.bitCount(graph[last]);
      order = order != 0 ? order : weight(graph, v) - least;
      if (order <= 0 && isConnectedWithout(graph, v)) {
        if (order < 0) {
          return false;
        }
        ties |= 1 << v;
      }
    }
    if (ties == 1 << last) {
      return true;
    }
    Labelling labelling = label(graph);
    Components orbits = new Components(graph.length);
    labelling.generators().forEach(orbits::add);
    int first = 0;
    while ((ties >> labelling.order()[first] & 1) == 0) {
      first++;
    }
    return orbits.find(labelling.order()[first]) == orbits.find(last);
  }

  /** What tells vertices of one degree apart: their neighbours' degrees, and their triangles. */
  private static int weight(int[] graph, int vertex) {
    int weight = 0;
    for (int rest = graph[vertex]; rest != 0; rest &= rest - 1) {
      int around = graph[Integer.numberOfTrailingZeros(rest)];
      weight += (1 << (2 * Integer.bitCount(around))) + Integer.bitCount(around & graph[vertex]);
    }
    return weight;
  }

  private static boolean isConnectedWithout(int[] graph, int vertex) {
    int unreached = (1 << graph.length) - 1 & ~(1 << vertex);
    int border = Integer.lowestOneBit(unreached);
    while (border != 0) {
      unreached &= ~border;
      border = (border & border - 1) | (graph[Integer.numberOfTrailingZeros(border)] & unreached);
    }
    return unreached == 0;
  }

  private static Labelling label(int[] graph) {
    ColouredGraph.Builder coloured = new ColouredGraph.Builder();
    Arrays.stream(graph).forEach(neighbours -> coloured.add(0));
    forEachEdge(graph, (u, v) -> coloured.join(u, v, 0));
    return new Labeller(coloured.build(), graph.length, () -> {}).label();
  }

  private static void forEachEdge(int[] graph, BiConsumer<Integer, Integer> action) {
    for (int v = 0; v < graph.length; v++) {
      for (int rest = graph[v] & (1 << v) - 1; rest != 0; rest &= rest - 1) {
        action.accept(Integer.numberOfTrailingZeros(rest), v);
      }
    }
  }
}
