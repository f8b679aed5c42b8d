package org.fdt.internal.question.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.certificate.Derivation.Multiplier;
import org.fdt.internal.lp.IllConditioned;
import org.fdt.internal.lp.Sparse;
import org.fdt.internal.lp.Tolerance;
import org.fdt.internal.lp.exact.ExactSimplex;
import org.fdt.model.Budget;
import org.fdt.model.CostCone;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * Finds the inequalities of a cone that some costs break. A metric has one for each arc and path,
 * which are too many to list, so those are found as shortest paths. One thread may use it.
 */
public final class ConeRows {
  private static final Rational MINUS_ONE = Rational.of(-1);

  private final List<CostCone.Arc> arcs;
  private final List<ConeRow> rules = new ArrayList<>();
  private final ShortestPaths.Near paths;

  /** The first arc of each variable that has any. */
  private final int[] arcOf;

  private final BitSet inOneMetricAlone = new BitSet();

  /**
   * A sum of costs that is not negative.
   *
   * @param index with the path, names it as a {@link Multiplier} does
   */
  public record ConeRow(Row sum, Sparse near, int index, @Nullable List<Integer> path) {
    ConeRow(Row sum, int index, @Nullable List<Integer> path) {
      this(sum, Sparse.of(sum), index, path);
    }
  }

  public ConeRows(CostCone cone) {
    arcs = cone.arcs();
    paths = new ShortestPaths.Near(arcs);
    cone.rules().forEach(rule -> rules.add(new ConeRow(rule, rules.size(), null)));
    arcOf =
        new int
            [arcs.isEmpty()
                ? 0
                : 1 + arcs.stream().mapToInt(CostCone.Arc::variable).max().orElseThrow()];
    for (int i : cone.costed()) {
      inOneMetricAlone.set(i);
    }
    BitSet seen = new BitSet();
    for (int a = 0; a < arcs.size(); a++) {
      CostCone.Arc arc = arcs.get(a);
      if (!seen.get(arc.variable())) {
        seen.set(arc.variable());
        arcOf[arc.variable()] = a;
      } else if (!arcs.get(arcOf[arc.variable()])
          .equals(new CostCone.Arc(arc.variable(), arc.to(), arc.from()))) {
        inOneMetricAlone.clear(arc.variable());
      }
    }
    inOneMetricAlone.and(seen);
    cone.rules()
        .forEach(
            rule ->
                IntStream.range(0, rule.size())
                    .forEach(k -> inOneMetricAlone.clear(rule.variable(k))));
  }

  /** Whether the costs are in the cone. */
  public static boolean holds(CostCone cone, List<Rational> costs) {
    Set<Integer> costed = new HashSet<>(cone.costed());
    return IntStream.range(0, costs.size())
            .allMatch(
                i ->
                    costs.get(i).signum() == 0 || (costs.get(i).signum() > 0 && costed.contains(i)))
        && new ConeRows(cone).broken(costs).isEmpty();
  }

  /** The same cone, with no variable called costed that its rules keep at 0. */
  static CostCone withoutForcedZeros(CostCone cone, int variables) {
    List<Rational> costs = widest(cone, variables);
    return new CostCone(
        cone.costed().stream().filter(i -> costs.get(i).signum() > 0).toList(),
        cone.rules(),
        cone.arcs());
  }

  /** Costs in the cone that are positive wherever any are. */
  public static List<Rational> widest(CostCone cone, int variables) {
    List<Rational> ones = new ArrayList<>(Collections.nCopies(variables, Rational.ZERO));
    cone.costed().forEach(i -> ones.set(i, Rational.ONE));
    ConeRows rows = new ConeRows(cone);
    if (rows.broken(ones).isEmpty()) {
      return ones;
    }
    // A cost is the sum of two parts, of which the first is at most 1. Those are made large.
    List<Rational> objective =
        Stream.concat(
                ones.stream().map(Rational::negate),
                Collections.nCopies(variables, Rational.ZERO).stream())
            .toList();
    Rational[] lower = Collections.nCopies(2 * variables, Rational.ZERO).toArray(Rational[]::new);
    @Nullable Rational[] upper = new Rational[2 * variables];
    Arrays.setAll(
        upper,
        j ->
            j < variables
                ? ones.get(j)
                : ones.get(j - variables).signum() > 0 ? null : Rational.ZERO);
    ExactSimplex lp = new ExactSimplex(objective, lower, upper, Budget.unlimited());
    while (true) {
      lp.solve();
      List<Rational> parts = lp.point();
      List<Rational> costs =
          IntStream.range(0, variables)
              .mapToObj(i -> parts.get(i).add(parts.get(variables + i)))
              .toList();
      List<ConeRow> broken = rows.broken(costs);
      if (broken.isEmpty()) {
        return costs;
      }
      for (ConeRow row : broken) {
        Row.Builder both = Row.named("");
        for (int k = 0; k < row.sum.size(); k++) {
          both.plus(row.sum.coefficient(k), row.sum.variable(k))
              .plus(row.sum.coefficient(k), variables + row.sum.variable(k));
        }
        lp.add(both.atLeast(0));
      }
    }
  }

  /** Some inequalities that non-negative costs break, if they break any. */
  public List<ConeRow> broken(List<Rational> costs) {
    return routed(costs, new BitSet()).broken();
  }

  /**
   * Costs in which each routable variable has the length of a shortest path through the others.
   *
   * @param broken some inequalities that they break, if they break any. None has a routable
   *     variable.
   * @param route gives the inequality of a routable variable and its path
   */
  public record Routed<T>(T costs, List<ConeRow> broken, IntFunction<ConeRow> route) {}

  /** Gives the routable variables their costs. */
  public Routed<List<Rational>> routed(List<Rational> costs, BitSet routable) {
    List<Rational> routed = new ArrayList<>(costs);
    ShortestPaths.Exact exact = new ShortestPaths.Exact(arcs, routed);
    exact.findAll(routable);
    routable.stream().forEach(i -> routed.set(i, exact.length(arcs.get(arcOf[i]))));
    return withPaths(routed, rule -> rule.sum.valueAt(routed).signum() < 0, exact);
  }

  /** The same in floating point. It holds until the next call. */
  public Routed<double[]> routed(double[] costs, BitSet routable) {
    double[] routed = costs.clone();
    paths.under(routed).findAll(routable);
    for (int i = routable.nextSetBit(0); i >= 0; i = routable.nextSetBit(i + 1)) {
      routed[i] = paths.length(arcs.get(arcOf[i]));
    }
    return withPaths(routed, rule -> rule.near.dot(routed) < -2 * Tolerance.EQUAL, paths);
  }

  private <T> Routed<T> withPaths(T costs, Predicate<ConeRow> isBroken, ShortestPaths found) {
    List<ConeRow> broken = new ArrayList<>();
    for (ConeRow rule : rules) {
      if (isBroken.test(rule)) {
        broken.add(rule);
      }
    }
    found.forEachShortcut((arc, path) -> broken.add(detour(arc, path)));
    return new Routed<>(
        costs,
        broken,
        i ->
            detour(
                arcOf[i],
                found
                    .path(arcs.get(arcOf[i]))
                    .orElseThrow(() -> new IllConditioned("a shortest path runs in a circle"))));
  }

  /**
   * The variables that a minimum may replace by paths at a point. They are 0 there, their only rule
   * is one metric, and other arcs join their ends. Their worst costs are the lengths of shortest
   * paths.
   */
  public BitSet routable(double[] point) {
    BitSet routable = new BitSet();
    for (int i = inOneMetricAlone.nextSetBit(0); i >= 0; i = inOneMetricAlone.nextSetBit(i + 1)) {
      routable.set(i, point[i] == 0);
    }
    if (!routable.isEmpty()) {
      double[] lengths = routed(new double[point.length], routable).costs;
      routable.stream()
          .filter(i -> Double.isInfinite(lengths[i]))
          .boxed()
          .toList()
          .forEach(routable::clear);
    }
    return routable;
  }

  private ConeRow detour(int arc, List<Integer> path) {
    int[] variables = new int[path.size() + 1];
    Arrays.setAll(variables, k -> arcs.get(k < path.size() ? path.get(k) : arc).variable());
    int direct = variables[path.size()];
    // A row is built fastest in the order of its variables.
    Arrays.sort(variables);
    Row.Builder row = Row.named("");
    for (int variable : variables) {
      row.plus(variable == direct ? MINUS_ONE : Rational.ONE, variable);
    }
    return new ConeRow(row.between(null, null), arc, path);
  }
}
