package org.fdt.internal.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdt.internal.lp.LpStatus;
import org.fdt.internal.lp.exact.ExactSimplex;
import org.fdt.internal.point.branchandbound.Solution;
import org.fdt.internal.point.branchandbound.TreeSearch;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.rules.ConeRows;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * The valid inequalities with coefficients in the cone, which a point breaks by at least as large a
 * ratio as it breaks a given one. Scaled to the bound 1, their coefficients form a polyhedron, with
 * a row for each solution and for each inequality of the cone.
 *
 * <p>Its LPs are solved exactly, over the rows that are known. So no valid inequality is better
 * than an answer. The missing rows are sought in floating point, so an answer is yet to be proved
 * valid.
 */
final class DeepCuts {
  private final GapDefinition definition;
  private final TreeSearch search;
  private final ConeRows cone;
  private final List<Row> rows = new ArrayList<>();
  private final List<Solution> solutions = new ArrayList<>();

  /** Those that are as deep as one whose bound is positive. */
  DeepCuts(Cut given, TreeSearch search) {
    definition = given.definition();
    this.search = search;
    cone = new ConeRows(definition.cone());
    Rational depth = Rational.dot(given.coefficients(), given.point()).divide(given.bound());
    Row.Builder atPoint = onCosts(given.point());
    rows.add(maximizes() ? atPoint.between(depth, null) : atPoint.between(null, depth));
  }

  private boolean maximizes() {
    return definition.model().maximizes();
  }

  private Row.Builder onCosts(List<Rational> values) {
    Row.Builder row = Row.named("");
    IntStream.of(definition.costed()).forEach(i -> row.plus(values.get(i), i));
    return row;
  }

  /** Asks all later answers to hold for a solution. */
  void add(Solution solution) {
    solutions.add(solution);
    Row.Builder cost = onCosts(solution.values());
    rows.add(maximizes() ? cost.atMost(1) : cost.atLeast(1));
  }

  /** The coefficients with the least sum, if any are 0 on all the given variables. */
  Optional<List<Rational>> lightest(BitSet zeros, Budget budget) {
    Rational[] lower = new Rational[definition.variables()];
    @Nullable Rational[] upper = new Rational[lower.length];
    Arrays.fill(lower, Rational.ZERO);
    Arrays.setAll(upper, i -> definition.isCosted(i) && !zeros.get(i) ? null : Rational.ZERO);
    return minimize(Collections.nCopies(lower.length, Rational.ONE), lower, upper, budget);
  }

  /**
   * Improves one coefficient as far as it goes: it falls if the model is minimised, and rises
   * otherwise. No other gets worse, and those that a rule mentions may improve with it. Done for
   * one variable after another, this is sequential lifting.
   *
   * @param variable one whose coefficient cannot rise without end
   */
  List<Rational> improve(List<Rational> start, int variable, Budget budget) {
    budget.check();
    if (isStuck(start, variable)) {
      return start;
    }
    List<Rational> objective = new ArrayList<>(Collections.nCopies(start.size(), Rational.ZERO));
    objective.set(variable, Rational.of(maximizes() ? -1 : 1));
    Rational[] lower = start.toArray(Rational[]::new);
    @Nullable Rational[] upper = lower.clone();
    for (int i : definition.costed()) {
      if (i == variable || definition.isTied(i)) {
        lower[i] = maximizes() ? lower[i] : Rational.ZERO;
        upper[i] = maximizes() ? null : upper[i];
      }
    }
    if (!maximizes()) {
      return minimize(objective, lower, upper, budget).orElse(start);
    }
    List<Rational> raised = start;
    // A cap keeps the LP finite while the rows that bound it are still unknown.
    do {
      upper[variable] = raised.get(variable).add(Rational.ONE).multiply(Rational.of(1024));
      raised = minimize(objective, lower, upper, budget).orElse(start);
    } while (raised.get(variable).equals(upper[variable]));
    return raised;
  }

  /** Whether the coefficient has fallen to 0, or a known solution that uses it has no slack. */
  private boolean isStuck(List<Rational> coefficients, int variable) {
    return (!maximizes() && coefficients.get(variable).signum() == 0)
        || solutions.stream()
            .map(Solution::values)
            .anyMatch(
                z ->
                    z.get(variable).signum() > 0
                        && Rational.dot(coefficients, z).equals(Rational.ONE));
  }

  private Optional<List<Rational>> minimize(
      List<Rational> objective, Rational[] lower, @Nullable Rational[] upper, Budget budget) {
    ExactSimplex lp = new ExactSimplex(objective, lower, upper, budget);
    for (int given = 0; ; ) {
      rows.subList(given, rows.size()).forEach(lp::add);
      given = rows.size();
      if (lp.solve() != LpStatus.OPTIMAL) {
        return Optional.empty();
      }
      List<Rational> coefficients = lp.point();
      cone.broken(coefficients).forEach(row -> rows.add(row.sum().between(Rational.ZERO, null)));
      if (rows.size() == given) {
        breaking(coefficients, budget).ifPresent(this::add);
      }
      if (rows.size() == given) {
        return Optional.of(coefficients);
      }
    }
  }

  private Optional<Solution> breaking(List<Rational> coefficients, Budget budget) {
    Cut whole = Cut.of(definition, List.of(), coefficients, Rational.ONE);
    return search.refutation(
        definition.toMinimize(whole.coefficients()),
        maximizes() ? whole.bound().negate() : whole.bound(),
        budget);
  }
}
