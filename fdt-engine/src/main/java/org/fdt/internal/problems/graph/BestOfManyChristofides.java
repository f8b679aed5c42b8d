package org.fdt.internal.problems.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Term;
import org.fdt.internal.lp.GrowingLp;
import org.fdt.internal.lp.Sparse;
import org.fdt.internal.lp.Tolerance;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.internal.lp.exact.VertexRecovery;
import org.fdt.internal.point.columns.MasterLp;
import org.fdt.internal.symmetry.Components;
import org.fdt.model.Budget;
import org.fdt.model.GraphProblem;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * The paper's polyhedral Christofides. It writes (n-1)/n · x as a mix of spanning trees, then finds
 * the least α for which α · x holds a mix of parity-correcting joins for all the trees together.
 * Each tree with one of its joins is a solution, so the factor is at most (n-1)/n + α. Both steps
 * generate columns, which decomposes the joins as it goes.
 *
 * <p>Every solution takes a required edge once, which is up to 1/n more than the trees do. So there
 * a join costs nothing unless its tree has the edge too, and those that do must fit into α - 1/n.
 * Where degrees must be even, the join corrects the tree and the required edges together, and
 * always adds a copy.
 */
record BestOfManyChristofides(
    GraphProblem graph, List<Rational> point, boolean evenDegrees, Budget budget) {

  private record Join(int tree, BitSet edges) {}

  Certificate decompose() {
    List<Term> trees = spanningTrees().stream().map(this::base).toList();
    List<Join> joins = new ArrayList<>();
    double[] amounts = packJoins(trees, joins);
    List<Rational> exact =
        VertexRecovery.recover(amounts, joinRows(trees, joins), budget)
            .orElseGet(() -> Arrays.stream(amounts).mapToObj(Fractions::onGrid).toList());
    Rational[] treeTotal = new Rational[trees.size()];
    Arrays.fill(treeTotal, Rational.ZERO);
    for (int j = 0; j < joins.size(); j++) {
      treeTotal[joins.get(j).tree] = treeTotal[joins.get(j).tree].add(exact.get(j + 1));
    }
    Map<List<Rational>, Rational> weights = new LinkedHashMap<>();
    for (int j = 0; j < joins.size(); j++) {
      if (exact.get(j + 1).signum() > 0) {
        Join join = joins.get(j);
        Term tree = trees.get(join.tree);
        Rational weight = tree.weight().multiply(exact.get(j + 1)).divide(treeTotal[join.tree]);
        weights.merge(union(tree.solution(), join.edges), weight, Rational::add);
      }
    }
    Rational total = weights.values().stream().reduce(Rational.ZERO, Rational::add);
    List<Term> terms = new ArrayList<>();
    weights.forEach((solution, weight) -> terms.add(new Term(weight.divide(total), solution)));
    return Certificate.of(graph, point, terms);
  }

  /** Packs spanning trees into the point. Every point of the relaxation holds n/(n-1) of them. */
  private List<Term> spanningTrees() {
    try (MasterLp master = MasterLp.into(graph, point, budget)) {
      while (true) {
        double[] prices = master.prices();
        List<Rational> tree = cheapestTree(prices);
        if (Sparse.of(Fractions.toDoubles(tree)).dot(prices) > 1 - Tolerance.VIOLATED) {
          break;
        }
        master.add(tree);
        master.solve();
      }
      int n = graph.vertices();
      if (master.factor() > (n - 1.0) / n + Tolerance.MULTIPLIER) {
        throw new IllegalStateException("(n-1)/n times the point holds no mix of spanning trees");
      }
      return master.optimum(graph, point).certificate(false).terms();
    }
  }

  /** What a join is added to. */
  private Term base(Term tree) {
    return evenDegrees ? new Term(tree.weight(), union(tree.solution(), new BitSet())) : tree;
  }

  private List<Rational> cheapestTree(double[] prices) {
    Components components = new Components(graph.vertices());
    List<Rational> tree = new ArrayList<>(Collections.nCopies(prices.length, Rational.ZERO));
    IntStream.range(0, prices.length)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingDouble(e -> prices[e])
                .thenComparing(point::get, Comparator.reverseOrder()))
        .filter(e -> components.join(graph.from(e), graph.to(e)))
        .forEachOrdered(e -> tree.set(e, Rational.ONE));
    return tree;
  }

  /**
   * Maximises s = 1/α such that joins fit into the point, with s times each tree's weight of them
   * for that tree. Returns s, followed by the amount of each join.
   */
  private double[] packJoins(List<Term> trees, List<Join> joins) {
    int m = point.size();
    try (GrowingLp lp = new GrowingLp(budget)) {
      point.forEach(value -> lp.addRow(value.doubleValue(), new Sparse(0)));
      Sparse demand = new Sparse();
      IntStream.range(0, m).forEach(e -> demand.add(e, surcharge(e).doubleValue()));
      trees.forEach(tree -> demand.add(lp.addRow(0, new Sparse(0)), tree.weight().doubleValue()));
      lp.addColumn(1, demand);
      Set<Join> known = new HashSet<>();
      for (int before = -1; joins.size() > before; ) {
        before = joins.size();
        lp.maximize();
        double[] duals = lp.duals();
        for (int t = 0; t < trees.size(); t++) {
          if (before > 0 && duals[m + t] == 0) {
            continue;
          }
          budget.check();
          List<Rational> tree = trees.get(t).solution();
          double[] costs =
              IntStream.range(0, m).mapToDouble(e -> isCharged(e, tree) ? duals[e] : 0).toArray();
          Join join = new Join(t, new ParityJoins(graph, costs).cheapestFor(tree));
          Sparse entries = new Sparse().add(m + t, -1);
          join.edges.stream().filter(e -> isCharged(e, tree)).forEach(e -> entries.add(e, 1));
          if ((before == 0 || entries.dot(duals) < -Tolerance.EQUAL) && known.add(join)) {
            lp.addColumn(0, entries);
            joins.add(join);
          }
        }
      }
      return lp.primal();
    }
  }

  private List<Row> joinRows(List<Term> trees, List<Join> joins) {
    List<Row.Builder> loads =
        IntStream.range(0, point.size())
            .mapToObj(e -> Row.named("load").plus(surcharge(e), 0))
            .toList();
    List<Row.Builder> demands =
        trees.stream().map(tree -> Row.named("tree").plus(tree.weight(), 0)).toList();
    for (int j = 0; j < joins.size(); j++) {
      int column = j + 1;
      demands.get(joins.get(j).tree).plus(-1, column);
      List<Rational> tree = trees.get(joins.get(j).tree).solution();
      joins.get(j).edges.stream()
          .filter(e -> isCharged(e, tree))
          .forEach(e -> loads.get(e).plus(1, column));
    }
    List<Row> rows = new ArrayList<>();
    for (int e = 0; e < point.size(); e++) {
      rows.add(loads.get(e).between(null, point.get(e)));
    }
    demands.forEach(demand -> rows.add(demand.atMost(0)));
    return rows;
  }

  private List<Rational> union(List<Rational> tree, BitSet join) {
    return IntStream.range(0, tree.size())
        .mapToObj(
            e ->
                Rational.of(
                    Math.max(
                        tree.get(e).signum() + (join.get(e) ? 1 : 0), graph.isRequired(e) ? 1 : 0)))
        .toList();
  }

  /** Whether a join that takes the edge adds a copy of it to the tree's solution. */
  private boolean isCharged(int edge, List<Rational> tree) {
    return !graph.isRequired(edge) || tree.get(edge).signum() > 0;
  }

  private Rational surcharge(int edge) {
    return graph.isRequired(edge) ? Rational.of(1, graph.vertices()) : Rational.ZERO;
  }
}
