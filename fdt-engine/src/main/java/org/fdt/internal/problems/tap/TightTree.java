package org.fdt.internal.problems.tap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.fdt.internal.lp.Tolerance;
import org.fdt.internal.lp.exact.VertexRecovery;
import org.fdt.internal.point.columns.Pricing;
import org.fdt.internal.problems.binary.ImplicitEnumeration;
import org.fdt.internal.search.Candidate;
import org.fdt.internal.search.StateHashes;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.fdt.model.TreeAugmentation;

/**
 * A tree with as many links as edges, at the one point that covers each edge exactly once. That is
 * an extreme point, if it exists and no value is negative. The root is vertex 0, and bit v - 1 of a
 * set stands for the edge above v.
 */
final class TightTree implements Candidate {
  /** Without this bonus for each fractional value, a chain stays among nearly integral points. */
  private static final double FRACTION_BONUS = 0.001;

  private static final int MOVES_PER_EDGE_DRAWN = 10;
  private static final int WAYS_TO_GROW = 4;

  private final int edges;
  private final int[] parent;

  /** The ends of link i are at 2i and 2i + 1. */
  private final int[] ends;

  // Many states are only looked up, so these are empty until the point is asked for.
  private long[] paths = {};
  private double[] values = {};

  private TightTree(int[] parent, int[] ends) {
    this.parent = parent;
    this.ends = ends;
    edges = parent.length - 1;
  }

  /**
   * Random links are all but never feasible on a large tree. So a random tree starts with a link
   * beside each edge, and makes random feasible moves.
   */
  static Candidate draw(int edges, Random random) {
    int[] parent = new int[edges + 1];
    int[] ends = new int[2 * edges];
    for (int v = 1; v <= edges; v++) {
      parent[v] = random.nextInt(v);
      ends[2 * v - 2] = v;
      ends[2 * v - 1] = parent[v];
    }
    Candidate state = new TightTree(parent, ends);
    for (int i = 0; i < MOVES_PER_EDGE_DRAWN * edges && state.point().isPresent(); i++) {
      state = state.neighbour(random).filter(next -> next.point().isPresent()).orElse(state);
    }
    return state;
  }

  @Override
  public long key() {
    long key = 0;
    for (int i = 0; i < edges; i++) {
      key +=
          StateHashes.ofPair(i + 1, parent[i + 1], 0)
              + StateHashes.ofPair(ends[2 * i], ends[2 * i + 1], 1);
    }
    return key;
  }

  @Override
  public Optional<double[]> point() {
    if (paths.length == 0) {
      paths = new long[edges];
      Arrays.setAll(paths, link -> path(ends[2 * link], ends[2 * link + 1]));
      values =
          PathMatrix.solve(paths, -1L)
              .filter(point -> Arrays.stream(point).allMatch(value -> value >= 0))
              .orElse(values);
    }
    return values.length == 0 ? Optional.empty() : Optional.of(values);
  }

  private long path(int u, int v) {
    return toRoot(u) ^ toRoot(v);
  }

  private long toRoot(int vertex) {
    long path = 0;
    for (int v = vertex; v != 0; v = parent[v]) {
      path |= 1L << (v - 1);
    }
    return path;
  }

  @Override
  public double bonus() {
    // A product would round otherwise than this sum, and change the chains of stored studies.
    double bonus = 0;
    for (int left = fractions(); left > 0; left--) {
      bonus += FRACTION_BONUS;
    }
    return bonus;
  }

  private int fractions() {
    int count = 0;
    for (double value : values) {
      count += value > 0 && value < 1 - Tolerance.VIOLATED ? 1 : 0;
    }
    return count;
  }

  @Override
  public Pricing pricing(Budget budget) {
    long[] linksOver = new long[edges];
    for (int link = 0; link < edges; link++) {
      for (long path = values[link] > 0 ? paths[link] : 0; path != 0; path &= path - 1) {
        linksOver[Long.numberOfTrailingZeros(path)] |= 1L << link;
      }
    }
    return ImplicitEnumeration.ofClauses(edges, linksOver, budget);
  }

  /** A pivot, or else a few changes: a subtree or a link's end moves, or two links trade ends. */
  @Override
  public Optional<Candidate> neighbour(Random random) {
    if (random.nextInt(4) == 0) {
      return pivot(random.nextInt(edges + 1), random.nextInt(edges + 1), random);
    }
    TightTree next = new TightTree(parent.clone(), ends.clone());
    do {
      int end = random.nextInt(ends.length);
      switch (random.nextInt(4)) {
        case 0 -> next.rehang(1 + end / 2, random);
        case 1 -> next.trade(end, random.nextInt(ends.length));
        default -> next.ends[end] = next.around(next.ends[end], random);
      }
    } while (random.nextInt(3) == 0);
    return Optional.of(next);
  }

  /**
   * Most ways to grow are infeasible, or only pad this state with links at 0 or 1. Telling that is
   * far cheaper than a score, so one step tries many.
   */
  @Override
  public Optional<Candidate> grown(int by, Random random) {
    for (int i = 0; i < WAYS_TO_GROW; i++) {
      TightTree next = split(random.nextInt(edges + 1), by, random);
      if (next.isFeasible() && next.fractions() >= fractions() + by) {
        return Optional.of(next);
      }
    }
    return Optional.empty();
  }

  /**
   * Hangs new vertices below one, and deals its children and the ends of its links out among them
   * all. New links join these vertices and their neighbours.
   */
  private TightTree split(int vertex, int by, Random random) {
    TightTree next =
        new TightTree(Arrays.copyOf(parent, edges + 1 + by), Arrays.copyOf(ends, 2 * (edges + by)));
    int[] near = new int[next.parent.length];
    int count = 0;
    near[count++] = vertex;
    for (int added = edges + 1; added <= next.edges; added++) {
      next.parent[added] = near[random.nextInt(count)];
      near[count++] = added;
    }
    for (int v = 0; v <= edges; v++) {
      boolean isChild = v > 0 && parent[v] == vertex;
      next.parent[v] = isChild ? near[random.nextInt(1 + by)] : parent[v];
      if (isChild || (vertex > 0 && parent[vertex] == v)) {
        near[count++] = v;
      }
    }
    for (int end = 0; end < next.ends.length; end++) {
      if (end >= ends.length || ends[end] == vertex) {
        next.ends[end] = near[random.nextInt(end < ends.length ? 1 + by : count)];
      }
    }
    return next;
  }

  /** A new link rises until an old one falls to 0, and takes its place. This is always feasible. */
  private Optional<Candidate> pivot(int u, int v, Random random) {
    double[] falls = PathMatrix.solve(paths, path(u, v)).orElseThrow();
    int leaving = -1;
    double least = Double.POSITIVE_INFINITY;
    // A random start breaks the ties.
    for (int i = 0, link = random.nextInt(edges); i < edges; i++, link = (link + 1) % edges) {
      if (falls[link] > 0 && values[link] / falls[link] < least - Tolerance.EQUAL) {
        least = values[link] / falls[link];
        leaving = link;
      }
    }
    if (leaving < 0) {
      return Optional.empty();
    }
    int[] next = ends.clone();
    next[2 * leaving] = u;
    next[2 * leaving + 1] = v;
    return Optional.of(new TightTree(parent, next));
  }

  private void rehang(int vertex, Random random) {
    int below = around(parent[vertex], random);
    if ((toRoot(below) >>> (vertex - 1) & 1) == 0) {
      parent[vertex] = below;
    }
  }

  private void trade(int end, int other) {
    int vertex = ends[end];
    ends[end] = ends[other];
    ends[other] = vertex;
  }

  /** A neighbour of the vertex, or sometimes any vertex. */
  private int around(int vertex, Random random) {
    boolean anywhere = random.nextInt(3) == 0;
    while (true) {
      int other = random.nextInt(edges + 1);
      if (anywhere || (other != vertex && (parent[other] == vertex || parent[vertex] == other))) {
        return other;
      }
    }
  }

  /** The tree and the support, numbered and named as {@link TreeOfProgram} needs. */
  @Override
  public Instance toInstance(String name) {
    List<Integer> order = new ArrayList<>(List.of(0));
    for (int i = 0; i <= edges; i++) {
      int vertex = order.get(i);
      IntStream.rangeClosed(1, edges).filter(v -> parent[v] == vertex).forEach(order::add);
    }
    int[] support = IntStream.range(0, edges).filter(link -> values[link] > 0).toArray();
    List<TreeAugmentation.Link> links = new ArrayList<>();
    for (int link : support) {
      int u = Math.min(order.indexOf(ends[2 * link]), order.indexOf(ends[2 * link + 1]));
      int v = Math.max(order.indexOf(ends[2 * link]), order.indexOf(ends[2 * link + 1]));
      links.add(new TreeAugmentation.Link((u + 1) + "-" + (v + 1), u, v, Rational.ZERO));
    }
    TreeAugmentation tree =
        new TreeAugmentation(
            order.stream().mapToInt(v -> order.indexOf(parent[v])).toArray(), links);
    List<Row> rows = ((BinaryProgram) tree.toInstance(name).problem()).rows();
    double[] near = IntStream.of(support).mapToDouble(link -> values[link]).toArray();
    return tree.atPoint(name, VertexRecovery.recover(near, rows, Budget.unlimited()).orElseThrow())
        .withSize(edges);
  }
}
