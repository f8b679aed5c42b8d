package org.fdt.internal.symmetry;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds canonical orders and automorphisms by McKay's method. A node of the search is a refined
 * partition, and its children each give one vertex of a cell a cell of its own. The canonical order
 * is the best leaf. Two leaves that give the same graph show an automorphism, which prunes the
 * rest. One thread may use it, many times.
 */
public final class Labeller {
  private final ColouredGraph graph;
  private final int leading;
  private final Runnable checkpoint;
  private final Refiner refiner;
  private final Partition root;
  private final List<Partition> nodes = new ArrayList<>();

  /**
   * For each vertex, the colour of its edge to the vertex that is being compared, and that
   * comparison's number.
   */
  private final long[] joined;

  private int comparisons;

  /**
   * Prepares the search.
   *
   * @param leading so many vertices are the ones of interest, and no other is mapped to them
   * @param checkpoint is run at each node, and throws to end the search
   */
  public Labeller(ColouredGraph graph, int leading, Runnable checkpoint) {
    this.graph = graph;
    this.leading = leading;
    this.checkpoint = checkpoint;
    refiner = new Refiner(graph);
    root = refiner.start(leading);
    joined = new long[graph.vertices()];
  }

  /** Labels the graph as it is. */
  public Labelling label() {
    return label(new int[0]);
  }

  /** Labels the graph in which each leading vertex has a further colour. */
  public Labelling label(int[] colours) {
    node(0).copy(root);
    refiner.colour(node(0), colours);
    return node(0).isDiscrete()
        ? new Labelling(node(0).order.clone(), List.of(), BigInteger.ONE)
        : new Search().run();
  }

  /** The cell to split. The leading vertices are split first. */
  private int targetCell(Partition node) {
    int cell = node.smallestCell(leading);
    return cell < 0 ? node.smallestCell(graph.vertices()) : cell;
  }

  private Partition node(int depth) {
    if (depth == nodes.size()) {
      nodes.add(new Partition(graph.vertices()));
    }
    return nodes.get(depth);
  }

  private boolean isAutomorphism(int[] map) {
    for (int vertex = 0; vertex < map.length; vertex++) {
      int image = map[vertex];
      // An edge between two fixed vertices is its own image.
      if (image == vertex) {
        continue;
      }
      if (++comparisons == 0) {
        Arrays.fill(joined, 0);
        comparisons++;
      }
      for (int e = graph.starts[image]; e < graph.starts[image + 1]; e++) {
        joined[graph.neighbours[e]] = stamp(e);
      }
      for (int e = graph.starts[vertex]; e < graph.starts[vertex + 1]; e++) {
        if (joined[map[graph.neighbours[e]]] != stamp(e)) {
          return false;
        }
      }
    }
    return true;
  }

  private long stamp(int edge) {
    return (long) graph.edgeColours[edge] << Integer.SIZE | Integer.toUnsignedLong(comparisons);
  }

  /** A discrete partition, with the choices that led to it and the traces on the way. */
  private static final class Leaf {
    final int[] order;
    final int[] choices;
    final long[] traces;

    Leaf(int[] order, int[] choices, long[] traces) {
      this.order = order;
      this.choices = choices;
      this.traces = traces;
    }
  }

  /** One labelling. A visit returns the depth of the node at which the search goes on. */
  private final class Search {
    private final int[] choices = new int[graph.vertices()];
    private final long[] traces = new long[graph.vertices()];
    private final List<int[]> generators = new ArrayList<>();
    private final Components classes = new Components(graph.vertices());
    private BigInteger symmetries = BigInteger.ONE;
    private Leaf first = new Leaf(choices, choices, traces);
    private Leaf best = first;

    Labelling run() {
      visitFirst(0);
      return new Labelling(best.order, generators, symmetries);
    }

    /**
     * Every automorphism found so far fixes the choices above a node on the path to the first leaf.
     */
    private void visitFirst(int depth) {
      if (node(depth).isDiscrete()) {
        first = best = leaf(depth);
        return;
      }
      int[] cell = target(depth);
      descend(depth, cell[0]);
      visitFirst(depth + 1);
      int images = 1;
      for (int i = 1; i < cell.length; i++) {
        if (classes.find(cell[i]) == cell[i]) {
          descend(depth, cell[i]);
          visit(depth + 1);
        }
      }
      for (int i = 1; i < cell.length; i++) {
        images += classes.find(cell[i]) == cell[0] ? 1 : 0;
      }
      symmetries = cell[0] < leading ? symmetries.multiply(BigInteger.valueOf(images)) : symmetries;
    }

    private int visit(int depth) {
      boolean isLikeFirst = compare(depth, first) == 0;
      int rank = compare(depth, best);
      if (!isLikeFirst && rank < 0) {
        return depth - 1;
      }
      if (isLikeFirst && isImageOf(first, depth)) {
        return Arrays.mismatch(choices, 0, depth, first.choices, 0, depth);
      }
      if (node(depth).isDiscrete()) {
        return reach(depth, rank);
      }

      int[] cell = target(depth);
      Components alike = null;
      for (int i = 0, known = 0; i < cell.length; i++) {
        for (; i > 0 && known < generators.size(); known++) {
          alike = alike == null ? new Components(graph.vertices()) : alike;
          if (fixesChoices(generators.get(known), depth)) {
            alike.add(generators.get(known));
          }
        }
        if (alike == null || alike.find(cell[i]) == cell[i]) {
          descend(depth, cell[i]);
          int resume = visit(depth + 1);
          if (resume < depth) {
            return resume;
          }
        }
      }
      return depth - 1;
    }

    private int reach(int depth, int rank) {
      if (rank == 0 && isImageOf(best, depth)) {
        return Arrays.mismatch(choices, 0, depth, best.choices, 0, depth);
      }
      if (rank >= 0) {
        Leaf leaf = leaf(depth);
        best = rank > 0 || isBetter(leaf) ? leaf : best;
      }
      return depth - 1;
    }

    /** Decides between two leaves with the same traces. */
    private boolean isBetter(Leaf leaf) {
      int longer = Integer.compare(leaf.choices.length, best.choices.length);
      return (longer != 0 ? longer : Arrays.compare(graph.form(leaf.order), graph.form(best.order)))
          > 0;
    }

    /**
     * Whether an automorphism maps the path to a leaf onto the present one, and moves only vertices
     * that have cells of their own by now. If so, it is kept.
     */
    private boolean isImageOf(Leaf leaf, int depth) {
      Partition node = node(depth);
      int[] map = new int[leaf.order.length];
      for (int place = 0; place < map.length; place++) {
        int vertex = leaf.order[place];
        int cell = node.cells[node.order[place]];
        boolean isAlone = node.ends[cell] == cell + 1;
        if (!isAlone && node.cells[vertex] != cell) {
          return false;
        }
        map[vertex] = isAlone ? node.order[place] : vertex;
      }
      // Equal traces are only equal hashes, so the choices are compared too.
      for (int level = 0; level < depth; level++) {
        if (map[leaf.choices[level]] != choices[level]) {
          return false;
        }
      }
      if (!isAutomorphism(map)) {
        return false;
      }
      generators.add(map);
      classes.add(map);
      return true;
    }

    private boolean fixesChoices(int[] map, int depth) {
      for (int i = 0; i < depth; i++) {
        if (map[choices[i]] != choices[i]) {
          return false;
        }
      }
      return true;
    }

    /** Compares the traces down to a depth with a leaf's. */
    private int compare(int depth, Leaf leaf) {
      return Arrays.compare(traces, 0, depth, leaf.traces, 0, Math.min(depth, leaf.traces.length));
    }

    /** The vertices of the cell to split, in rising order. */
    private int[] target(int depth) {
      Partition node = node(depth);
      int cell = targetCell(node);
      int[] vertices = Arrays.copyOfRange(node.order, cell, node.ends[cell]);
      Arrays.sort(vertices);
      return vertices;
    }

    private void descend(int depth, int vertex) {
      checkpoint.run();
      Partition child = node(depth + 1);
      child.copy(node(depth));
      refiner.single(child, vertex);
      choices[depth] = vertex;
      traces[depth] = child.trace;
    }

    private Leaf leaf(int depth) {
      return new Leaf(
          node(depth).order.clone(), Arrays.copyOf(choices, depth), Arrays.copyOf(traces, depth));
    }
  }
}
