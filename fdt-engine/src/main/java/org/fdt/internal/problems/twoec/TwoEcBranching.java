package org.fdt.internal.problems.twoec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fdt.certificate.Checker;
import org.fdt.internal.lp.GrowingLp;
import org.fdt.internal.lp.Sparse;
import org.fdt.internal.lp.Tolerance;
import org.fdt.internal.lp.cutrules.StoerWagner;
import org.fdt.internal.point.tree.Branching;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.model.TwoEcGraph;

/**
 * Three-way branching for 2EC: an edge is taken 0, 1 or 2 times. An edge that has reached 1 stays
 * at 1 or more in every descendant, which keeps required edges and lets a leaf be rounded down.
 *
 * <p>In copy j such an edge is λⱼ plus a column, so a cut that crosses two of them needs no row.
 * The other cuts are added when broken, and pooled for all nodes. Values above 2 help no cut, so
 * they are clipped afterwards, not bounded.
 */
public final class TwoEcBranching implements Branching {
  private static final int COPIES = 3;

  /** The most independent cycles for which the tables of {@link Deletions} stay small. */
  private static final int MOST_CYCLES = 700;

  private final ShortPaths paths;
  private final TwoEcGraph graph;
  private final Budget budget;
  private final StoerWagner separator;
  private final int[] allEdges;

  /** Cuts as lists of edges. The vertices' own cuts come first. */
  private final List<int[]> pool = new ArrayList<>();

  /** Branches on a point, which is given on its support. */
  public TwoEcBranching(TwoEcGraph support, List<Rational> point, Budget budget) {
    paths = new ShortPaths(support, point);
    graph = paths.graph();
    this.budget = budget;
    separator = new StoerWagner(graph, budget);
    allEdges = IntStream.range(0, graph.variables()).toArray();
    for (int v = 0; v < graph.vertices(); v++) {
      int vertex = v;
      pool.add(crossing(u -> u == vertex));
    }
  }

  @Override
  public double[] root(double[] point) {
    return paths.shorten(point);
  }

  @Override
  public boolean isDecided(double[] node, int edge) {
    return node[edge] == 0 || node[edge] >= 1;
  }

  @Override
  public double load(double[] node, int edge, int next) {
    return node[edge];
  }

  @Override
  public Optional<List<Rational>> finish(double[] leaf) {
    return checked(Arrays.stream(leaf).mapToObj(v -> Rational.of((long) v)).toList());
  }

  /** Deletes edges greedily, and first those of which the node has least. */
  @Override
  public Optional<List<Rational>> finishEarly(double[] node) {
    if (graph.variables() - graph.vertices() >= MOST_CYCLES) {
      return Branching.super.finishEarly(node);
    }
    Deletions deletions = new Deletions(graph);
    int depth = 0;
    for (int e : allEdges) {
      if (node[e] == 0 && deletions.canDelete(depth, e)) {
        deletions.delete(depth++, e);
      }
    }
    int[] optional = Arrays.stream(allEdges).filter(e -> node[e] > 0 && node[e] < 1).toArray();
    double[] prices = Arrays.stream(node).map(value -> value > 0 ? 1 / value : 0).toArray();
    depth = new GreedyDeletion(deletions, optional, node.length, budget).onward(depth, prices);
    return checked(deletions.solution(depth));
  }

  private Optional<List<Rational>> checked(List<Rational> solution) {
    return Checker.solutionFault(graph, solution).isEmpty()
        ? Optional.of(paths.lengthen(solution))
        : Optional.empty();
  }

  @Override
  public List<Child> branch(double[] node, int edge) {
    try (GrowingLp lp = new GrowingLp(budget)) {
      Split split = new Split(lp, node, edge);
      while (true) {
        lp.maximize();
        List<Child> children = new ArrayList<>();
        boolean feasible = true;
        for (int copy = 0; copy < COPIES; copy++) {
          double multiplier = lp.primal()[copy];
          if (multiplier > Tolerance.MULTIPLIER) {
            double[] child = split.child(copy, lp.primal());
            feasible &= !split.separate(copy, child);
            children.add(new Child(child, multiplier));
          }
        }
        if (feasible) {
          return children;
        }
      }
    }
  }

  private int[] crossing(IntPredicate inside) {
    return Arrays.stream(allEdges)
        .filter(e -> inside.test(graph.from(e)) != inside.test(graph.to(e)))
        .toArray();
  }

  /** One node's branching LP. Columns 0 to 2 are the multipliers. */
  private final class Split {
    private final GrowingLp lp;
    private final double[] node;
    private final int edge;

    /** Each edge's column in copy 0, followed by those of the other copies; 0 if it has none. */
    private final int[] column;

    private final BitSet added = new BitSet();

    Split(GrowingLp lp, double[] node, int edge) {
      this.lp = lp;
      this.node = node;
      this.edge = edge;
      column = new int[node.length];
      Sparse empty = new Sparse(0);
      for (int copy = 0; copy < COPIES; copy++) {
        lp.addColumn(1, empty);
      }
      for (int e = 0; e < node.length; e++) {
        if (node[e] > 0) {
          Sparse used = new Sparse(2 * COPIES);
          for (int copy = 0; copy < COPIES; copy++) {
            used.add(copy, floor(copy, e));
            if (e != edge) {
              int own = lp.addColumn(0, empty);
              column[e] = own - copy;
              used.add(own, 1);
            }
          }
          lp.addRow(node[e], used);
        }
      }
      for (int copy = 0; copy < COPIES; copy++) {
        for (int v = 0; v < graph.vertices(); v++) {
          addCut(copy, v);
        }
      }
    }

    private int floor(int copy, int e) {
      return e == edge ? copy : node[e] >= 1 ? 1 : 0;
    }

    /** Adds a pooled cut to a copy, unless it is there already or holds anyway. */
    private boolean addCut(int copy, int cut) {
      if (added.get(cut * COPIES + copy)) {
        return false;
      }
      added.set(cut * COPIES + copy);
      Sparse row = new Sparse();
      int missing = 2;
      for (int e : pool.get(cut)) {
        missing -= floor(copy, e);
        row.add(column[e] + copy, column[e] > 0 ? -1 : 0);
      }
      if (missing > 0) {
        lp.addRow(0, row.add(copy, missing));
      }
      return missing > 0;
    }

    double[] child(int copy, double[] primal) {
      double[] child = new double[node.length];
      for (int e = 0; e < child.length; e++) {
        double extra = column[e] > 0 ? primal[column[e] + copy] / primal[copy] : 0;
        child[e] = Math.min(2, Tolerance.snap(floor(copy, e) + Math.max(0, extra)));
      }
      return child;
    }

    /** Adds cuts that the child breaks: from the pool if possible, or else new ones. */
    boolean separate(int copy, double[] child) {
      boolean found = false;
      for (int cut = graph.vertices(); cut < pool.size(); cut++) {
        double weight = 0;
        for (int e : pool.get(cut)) {
          weight += child[e];
        }
        found |= weight < 2 - Tolerance.VIOLATED && addCut(copy, cut);
      }
      if (!found) {
        for (BitSet side : separator.violated(allEdges, child)) {
          int[] cut = crossing(side::get);
          if (pool.stream().noneMatch(known -> Arrays.equals(known, cut))) {
            pool.add(cut);
            found |= addCut(copy, pool.size() - 1);
          }
        }
      }
      return found;
    }
  }
}
