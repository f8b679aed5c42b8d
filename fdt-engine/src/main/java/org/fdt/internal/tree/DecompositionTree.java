package org.fdt.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.fdt.internal.lp.GrowingLp;
import org.fdt.internal.lp.Sparse;
import org.fdt.internal.lp.Tolerance;
import org.fdt.model.Budget;
import org.fdt.model.Rational;

/**
 * The Fractional Decomposition Tree of Carr, Haddadan and Phillips. Each level branches on one
 * coordinate, and pruning keeps at most one node for each coordinate of the support, so a support
 * of size t takes O(t²) LPs.
 */
public final class DecompositionTree {
  private final Branching branching;
  private final double[] point;
  private final Budget budget;

  public DecompositionTree(Branching branching, double[] point, Budget budget) {
    this.branching = branching;
    this.point = point;
    this.budget = budget;
  }

  /** Algorithm 2: the distinct integer solutions at the leaves. The caller weighs them. */
  public List<List<Rational>> leaves() {
    List<double[]> level = List.of(point);
    for (int coordinate = 0; coordinate < point.length; coordinate++) {
      List<double[]> next = new ArrayList<>();
      boolean branched = false;
      for (double[] node : level) {
        if (branching.isDecided(node, coordinate)) {
          next.add(node);
        } else {
          branching.branch(node, coordinate).forEach(child -> next.add(child.node()));
          branched = true;
        }
      }
      level = branched ? prune(next, coordinate + 1) : next;
    }
    return level.stream().map(branching::finish).flatMap(Optional::stream).distinct().toList();
  }

  /** Algorithm 3: one path down the tree, taking each child in proportion to its multiplier. */
  public Optional<List<Rational>> dive(Random random) {
    double[] node = point;
    for (int coordinate = 0; coordinate < point.length; coordinate++) {
      if (!branching.isDecided(node, coordinate)) {
        List<Branching.Child> children = branching.branch(node, coordinate);
        if (children.isEmpty()) {
          return Optional.empty();
        }
        double ticket =
            random.nextDouble() * children.stream().mapToDouble(Branching.Child::multiplier).sum();
        for (int j = 0; j < children.size() && ticket >= 0; j++) {
          node = children.get(j).node();
          ticket -= children.get(j).multiplier();
        }
      }
    }
    return branching.finish(node);
  }

  /** The nodes in a vertex optimum of max Σ θ subject to Σ θ · node ≤ point. */
  private List<double[]> prune(List<double[]> nodes, int next) {
    if (nodes.size() <= 1) {
      return nodes;
    }
    try (GrowingLp lp = new GrowingLp(budget)) {
      Sparse empty = new Sparse(0);
      for (double capacity : point) {
        lp.addRow(Math.max(0, capacity), empty);
      }
      for (double[] node : nodes) {
        Sparse loads = new Sparse(point.length);
        for (int i = 0; i < point.length; i++) {
          loads.add(i, branching.load(node, i, next));
        }
        if (loads.size() == 0) {
          return List.of(node);
        }
        lp.addColumn(1, loads);
      }
      double total = lp.maximize();
      double[] weights = lp.primal();
      return IntStream.range(0, nodes.size())
          .filter(j -> weights[j] > Tolerance.EQUAL * total)
          .mapToObj(nodes::get)
          .toList();
    }
  }
}
