package org.fdt.internal.question.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.certificate.Derivation.Multiplier;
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
    List<ConeRow> broken = new ArrayList<>();
    rules.stream().filter(rule -> rule.sum.valueAt(costs).signum() < 0).forEach(broken::add);
    new ShortestPaths.Exact(arcs, costs)
        .forEachShortcut((arc, path) -> broken.add(detour(arc, path)));
    return broken;
  }

  /** The same in floating point. */
  public List<ConeRow> broken(double[] costs) {
    List<ConeRow> broken = new ArrayList<>();
    for (ConeRow rule : rules) {
      if (rule.near.dot(costs) < -2 * Tolerance.EQUAL) {
        broken.add(rule);
      }
    }
    paths.under(costs).forEachShortcut((arc, path) -> broken.add(detour(arc, path)));
    return broken;
  }

  /**
   * Costs in the cone, with each arc at which the point is 0 raised to the length of a path through
   * the others, unless that leaves the cone.
   */
  public double[] raised(double[] costs, double[] point) {
    if (arcs.isEmpty()) {
      return costs;
    }
    double[] raised = costs.clone();
    arcs.stream()
        .filter(arc -> point[arc.variable()] == 0)
        .forEach(arc -> raised[arc.variable()] = Double.POSITIVE_INFINITY);
    paths.under(raised).findAll();
    arcs.forEach(
        arc -> raised[arc.variable()] = Math.min(raised[arc.variable()], paths.length(arc)));
    boolean isRaised =
        IntStream.range(0, costs.length)
            .allMatch(i -> Double.isFinite(raised[i]) && raised[i] > costs[i] - Tolerance.VIOLATED);
    return isRaised && broken(raised).isEmpty() ? raised : costs;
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
