package org.fdt.internal.problems.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdt.certificate.Checker;
import org.fdt.internal.lp.Solver;
import org.fdt.internal.lp.Sparse;
import org.fdt.internal.lp.Tolerance;
import org.fdt.internal.lp.cutrules.StoerWagner;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.internal.lp.exact.VertexRecovery;
import org.fdt.internal.symmetry.Components;
import org.fdt.model.Budget;
import org.fdt.model.GraphProblem;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * The cut relaxation under costs. It starts from each vertex's cheapest edges and a spanning tree,
 * adds cuts as they are broken, and then prices the other edges in.
 */
final class CutLp {
  private static final int NEIGHBOURS = 6;

  private final GraphProblem graph;
  private final double[] costs;
  private final Budget budget;
  private final Solver lp;
  private final List<Integer> edges = new ArrayList<>();
  private final BitSet active = new BitSet();
  private final List<BitSet> cuts = new ArrayList<>();

  private CutLp(GraphProblem graph, double[] costs, Solver lp, Budget budget) {
    this.graph = graph;
    this.costs = costs;
    this.lp = lp;
    this.budget = budget;
  }

  /** An optimal vertex, or nothing if the graph is not connected. */
  static Optional<List<Rational>> optimum(GraphProblem graph, List<Rational> costs, Budget budget) {
    try (Solver lp = Solver.dual(budget)) {
      CutLp cutLp = new CutLp(graph, Fractions.toCosts(costs), lp, budget);
      return cutLp.start() ? Optional.of(cutLp.solve()) : Optional.empty();
    }
  }

  private boolean start() {
    int[] byCost =
        IntStream.range(0, costs.length)
            .boxed()
            .sorted(Comparator.comparingDouble(e -> costs[e]))
            .mapToInt(e -> e)
            .toArray();
    Components components = new Components(graph.vertices());
    int[] degree = new int[graph.vertices()];
    for (int e : byCost) {
      boolean joins = components.join(graph.from(e), graph.to(e));
      int rank = Math.min(degree[graph.from(e)]++, degree[graph.to(e)]++);
      if (joins || rank < NEIGHBOURS || graph.isRequired(e)) {
        addEdge(e);
      }
    }
    for (int v = 0; v < graph.vertices(); v++) {
      BitSet side = new BitSet();
      side.set(v);
      addCut(side);
    }
    return components.count() == 1;
  }

  private List<Rational> solve() {
    StoerWagner separator = new StoerWagner(graph, budget);
    while (true) {
      double[] values = lp.minimize().orElseThrow();
      List<BitSet> broken = separator.violated(edges.stream().mapToInt(e -> e).toArray(), values);
      if (broken.isEmpty() && !priceIn(lp.duals())) {
        return exact(values);
      }
      broken.forEach(this::addCut);
    }
  }

  private boolean priceIn(double[] duals) {
    int[] binding = IntStream.range(0, duals.length).filter(c -> duals[c] > 0).toArray();
    // No edge earns more than the duals of all the sets that hold one of its ends.
    double[] reach = new double[graph.vertices()];
    for (int c : binding) {
      cuts.get(c).stream().forEach(v -> reach[v] += duals[c]);
    }
    int before = edges.size();
    for (int e = active.nextClearBit(0); e < costs.length; e = active.nextClearBit(e + 1)) {
      if (reach[graph.from(e)] + reach[graph.to(e)] > costs[e]) {
        budget.check();
        double earned = 0;
        for (int c : binding) {
          earned += crosses(e, cuts.get(c)) ? duals[c] : 0;
        }
        if (earned > costs[e] * (1 + Tolerance.EQUAL) + Tolerance.EQUAL) {
          addEdge(e);
        }
      }
    }
    return edges.size() > before;
  }

  private void addEdge(int edge) {
    Sparse entries = new Sparse();
    for (int c = 0; c < cuts.size(); c++) {
      entries.add(c, crosses(edge, cuts.get(c)) ? 1 : 0);
    }
    lp.addColumn(graph.isRequired(edge) ? 1 : 0, 2, costs[edge], entries);
    edges.add(edge);
    active.set(edge);
  }

  private void addCut(BitSet side) {
    lp.addRow(2, Double.POSITIVE_INFINITY, Sparse.of(row(side)));
    cuts.add(side);
  }

  private Row row(BitSet side) {
    Row.Builder terms = Row.named("cut");
    for (int k = 0; k < edges.size(); k++) {
      terms.plus(crosses(edges.get(k), side) ? 1 : 0, k);
    }
    return terms.atLeast(2);
  }

  private boolean crosses(int edge, BitSet side) {
    return side.get(graph.from(edge)) != side.get(graph.to(edge));
  }

  /** The vertex; failing that, a point a hair above it. */
  private List<Rational> exact(double[] values) {
    return VertexRecovery.recover(values, cuts.stream().map(this::row).toList(), budget)
        .map(this::onAllEdges)
        .filter(point -> Checker.pointFault(graph, point).isEmpty())
        .orElseGet(
            () ->
                onAllEdges(
                    Arrays.stream(values)
                        .mapToObj(
                            v -> Fractions.onGrid(Math.min(2, v * (1 + 10 * Tolerance.VIOLATED))))
                        .toList()));
  }

  private List<Rational> onAllEdges(List<Rational> values) {
    List<Rational> point = new ArrayList<>(Collections.nCopies(costs.length, Rational.ZERO));
    for (int k = 0; k < edges.size(); k++) {
      point.set(edges.get(k), values.get(k));
    }
    return point;
  }
}
