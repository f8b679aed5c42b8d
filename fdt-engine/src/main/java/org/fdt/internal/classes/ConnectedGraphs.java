package org.fdt.internal.classes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fdt.internal.symmetry.Components;
import org.fdt.model.GraphKind;
import org.fdt.model.SimpleGraph;
import org.fdt.model.SimpleGraph.Edge;

/**
 * Every connected graph of a class and a size, once up to isomorphism, by McKay's canonical
 * augmentation. A graph's parent is what is left when one vertex, which any numbering would single
 * out, is deleted. So each graph is made from one parent, and the parents can be shared out.
 *
 * <p>Studies store each graph's place in its part, so neither the order nor the parts may ever
 * change.
 */
public final class ConnectedGraphs {
  /** A new vertex tries every set of neighbours, which takes too long among more. */
  private static final int MOST_VERTICES = 16;

  private static final int[] PARTS = {1, 16, 512, 16_384};
  private static final int GRAPHS_IN_A_PART = 60_000;
  private static final int ANCESTORS_OF_A_PART = 8;

  /** The graphs that the parts start from, by class and size. */
  private static final Map<List<Object>, List<PartialGraph>> ANCESTORS = new ConcurrentHashMap<>();

  private final GraphClass graphs;
  private final GraphKind kind;
  private final int vertices;
  private final int[] classes;

  /**
   * What the bits of a code stand for. In a tournament, an arc whose bit is 0 runs the other way.
   */
  private final List<Edge> pairs = new ArrayList<>();

  public ConnectedGraphs(GraphClass graphs, int vertices) {
    this.graphs = graphs;
    this.vertices = vertices;
    kind = graphs.kind();
    classes = graphs.classes(vertices);
    for (int u = 0; u < vertices; u++) {
      for (int v = kind == GraphKind.DIGRAPH ? 0 : u + 1; v < vertices; v++) {
        if (u != v && graphs.mayJoin(u, v)) {
          pairs.add(new Edge(u, v));
        }
      }
    }
  }

  /**
   * The largest size that has no more than about a billion graphs. It is below the least size if
   * there is none.
   */
  public static int mostVertices(GraphClass graphs) {
    int size = graphs.leastVertices();
    while (size <= MOST_VERTICES && new ConnectedGraphs(graphs, size).parts() > 0) {
      size++;
    }
    return size - 1;
  }

  /**
   * Into how many parts it is cut, so that each has some tens of thousands of graphs, or 0 if it is
   * too large.
   */
  public int parts() {
    double estimate = StrictMath.pow(2, pairs.size());
    for (int colour = 0; colour < classes.length; colour++) {
      // Two vertices on one side often have the same neighbours, and then an exchange of them gives
      // nothing new.
      int others = colour < classes.length - 1 ? classes[classes.length - 1] : graphs.marked();
      double twins = kind == GraphKind.BIPARTITE ? StrictMath.pow(2, -others) : 0;
      for (int i = 0; i < classes[colour]; i++) {
        estimate *= (1 + i * twins) / (i + 1);
      }
    }
    double least = estimate / GRAPHS_IN_A_PART;
    return IntStream.of(PARTS)
        .filter(parts -> parts >= least && pairs.size() <= Long.SIZE)
        .findFirst()
        .orElse(0);
  }

  /** The graphs of one part, each as a code for {@link #graph}. */
  public long[] part(int part) {
    int parts = parts();
    List<PartialGraph> ancestors =
        ANCESTORS.computeIfAbsent(List.of(graphs, vertices), absent -> ancestors(parts));
    LongStream.Builder found = LongStream.builder();
    for (int i = part; i < ancestors.size(); i += parts) {
      descend(ancestors.get(i), found);
    }
    return found.build().toArray();
  }

  private List<PartialGraph> ancestors(int parts) {
    List<PartialGraph> level = List.of(PartialGraph.EMPTY);
    for (int size = 1; size <= vertices - 2 && level.size() < ANCESTORS_OF_A_PART * parts; size++) {
      level = level.stream().<PartialGraph>mapMulti(this::forEachChild).toList();
    }
    return level;
  }

  private void descend(PartialGraph graph, LongConsumer found) {
    if (graph.size() == vertices) {
      found.accept(code(graph));
    } else {
      forEachChild(graph, child -> descend(child, found));
    }
  }

  private void forEachChild(PartialGraph parent, Consumer<PartialGraph> action) {
    List<int[]> automorphisms = parent.size() == 0 ? List.of() : parent.label().generators();
    int[] left = classes.clone();
    Arrays.stream(parent.colours()).forEach(colour -> left[colour]--);
    for (int colour = 0; colour < classes.length; colour++) {
      if (left[colour] > 0) {
        forEachChild(parent, colour, automorphisms, action);
      }
    }
  }

  /**
   * A choice for the new vertex has a bit for each vertex that it may be joined to, and in a
   * digraph two.
   */
  private void forEachChild(
      PartialGraph parent, int colour, List<int[]> automorphisms, Consumer<PartialGraph> action) {
    int plain = classes.length - 1;
    int[] ends =
        IntStream.range(0, parent.size())
            .filter(
                v ->
                    kind != GraphKind.BIPARTITE
                        || (parent.colours()[v] == plain) != (colour == plain))
            .toArray();
    int bits = ends.length * (kind == GraphKind.DIGRAPH ? 2 : 1);
    Components alike = new Components(1 << bits);
    for (int[] automorphism : automorphisms) {
      alike.add(
          unions(
              bits,
              bit ->
                  bit
                      - bit % ends.length
                      + Arrays.binarySearch(ends, automorphism[ends[bit % ends.length]])));
    }
    int[] sets = unions(ends.length, bit -> ends[bit]);
    int all = sets.length - 1;
    for (int choice = 0; choice < 1 << bits; choice++) {
      int to = sets[choice & all];
      int from =
          switch (kind) {
            case GRAPH, BIPARTITE -> to;
            case DIGRAPH -> sets[choice >> ends.length];
            case TOURNAMENT -> sets[all - choice];
          };
      if (((to | from) != 0 || parent.size() == 0) && alike.find(choice) == choice) {
        PartialGraph child = parent.joined(colour, to, from);
        if (child.isLastSingledOut()) {
          action.accept(child);
        }
      }
    }
  }

  /** For each set of so many bits, the set of their images. */
  private static int[] unions(int bits, IntUnaryOperator image) {
    int[] images = IntStream.range(0, bits).map(image).toArray();
    int[] unions = new int[1 << bits];
    for (int set = 1; set < unions.length; set++) {
      unions[set] = unions[set & set - 1] | 1 << images[Integer.numberOfTrailingZeros(set)];
    }
    return unions;
  }

  /** The vertices are numbered by their classes, and within those as they were added. */
  private long code(PartialGraph graph) {
    int[] order = new int[vertices];
    for (int colour = 0, next = 0; next < vertices; colour++) {
      for (int v = 0; v < vertices; v++) {
        if (graph.colours()[v] == colour) {
          order[next++] = v;
        }
      }
    }
    long code = 0;
    for (int bit = 0; bit < pairs.size(); bit++) {
      code |= (graph.heads()[order[pairs.get(bit).u()]] >> order[pairs.get(bit).v()] & 1L) << bit;
    }
    return code;
  }

  public SimpleGraph graph(long code) {
    List<Edge> edges = new ArrayList<>();
    for (int bit = 0; bit < pairs.size(); bit++) {
      if ((code >> bit & 1) == 1) {
        edges.add(pairs.get(bit));
      } else if (kind == GraphKind.TOURNAMENT) {
        edges.add(pairs.get(bit).reversed());
      }
    }
    return graphs.graph(vertices, edges);
  }
}
