package org.fdt.internal.point.tree;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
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
public record DecompositionTree(Branching branching, double[] point, Budget budget) {

  /**
   * The distinct integer solutions that a tree has reached.
   *
   * @param cutShortAt the coordinate at which the tree ran out of time, if it did
   */
  public record Leaves(List<List<Rational>> solutions, OptionalInt cutShortAt) {}

  /**
   * Algorithm 2. The caller weighs the solutions.
   *
   * @param reserve with this share of the budget left the open nodes are finished early, in up to
   *     half of it
   */
  public Leaves leaves(double reserve) {
    List<double[]> level = List.of(point);
    for (int coordinate = 0; coordinate < point.length; coordinate++) {
      List<double[]> next = new ArrayList<>();
      boolean branched = false;
      for (double[] node : level) {
        if (branching.isDecided(node, coordinate)) {
          next.add(node);
        } else if (budget.shareLeft() < reserve) {
          return new Leaves(finishEarly(level, reserve / 2), OptionalInt.of(coordinate));
        } else {
          branching.branch(node, coordinate).forEach(child -> next.add(child.node()));
          branched = true;
        }
      }
      level = branched ? prune(next, coordinate + 1) : next;
    }
    return new Leaves(
        level.stream().map(branching::finish).flatMap(Optional::stream).distinct().toList(),
        OptionalInt.empty());
  }

  private List<List<Rational>> finishEarly(List<double[]> nodes, double reserve) {
    Set<List<Rational>> solutions = new LinkedHashSet<>();
    for (double[] node : nodes) {
      if (solutions.isEmpty() || budget.shareLeft() > reserve) {
        branching.finishEarly(node).ifPresent(solutions::add);
      }
    }
    return List.copyOf(solutions);
  }

  /** The number of coordinates of a node. */
  public int coordinates() {
    return point.length;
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
