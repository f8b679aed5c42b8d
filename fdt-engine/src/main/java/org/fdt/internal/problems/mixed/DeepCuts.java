package org.fdt.internal.problems.mixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdt.internal.solvers.LpStatus;
import org.fdt.internal.solvers.exact.ExactSimplex;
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
    int count = definition.variables();
    @Nullable Rational[] upper = upperBounds();
    zeros.stream().forEach(i -> upper[i] = Rational.ZERO);
    return minimize(
        Collections.nCopies(count, Rational.ONE),
        Collections.nCopies(count, Rational.ZERO),
        upper,
        budget);
  }

  /**
   * Raises each of some coefficients in turn as far as it goes. No other is lowered, and others
   * rise only where a rule ties them to it. This is sequential lifting.
   *
   * @param order variables whose coefficients are bounded
   */
  List<Rational> lift(List<Rational> start, List<Integer> order, Budget budget) {
    List<Rational> lifted = start;
    BitSet isStuck = inTightSolutions(lifted);
    for (int variable : order) {
      if (!isStuck.get(variable)) {
        lifted = raise(lifted, variable, budget);
        isStuck = inTightSolutions(lifted);
      }
    }
    return lifted;
  }

  private BitSet inTightSolutions(List<Rational> coefficients) {
    BitSet used = new BitSet();
    for (Solution solution : solutions) {
      if (Rational.dot(coefficients, solution.values()).equals(Rational.ONE)) {
        IntStream.range(0, solution.costed().size())
            .forEach(k -> used.set(solution.costed().index(k)));
      }
    }
    return used;
  }

  private List<Rational> raise(List<Rational> start, int variable, Budget budget) {
    List<Rational> objective = new ArrayList<>(Collections.nCopies(start.size(), Rational.ZERO));
    objective.set(variable, Rational.of(-1));
    @Nullable Rational[] upper = upperBounds();
    List<Rational> raised = start;
    // A cap keeps the LP finite while the rows that bound it are still unknown.
    do {
      upper[variable] = raised.get(variable).add(Rational.ONE).multiply(Rational.of(1024));
      raised = minimize(objective, start, upper, budget).orElse(start);
    } while (raised.get(variable).equals(upper[variable]));
    return raised;
  }

  private @Nullable Rational[] upperBounds() {
    @Nullable Rational[] upper = new Rational[definition.variables()];
    Arrays.setAll(upper, i -> definition.isCosted(i) ? null : Rational.ZERO);
    return upper;
  }

  private Optional<List<Rational>> minimize(
      List<Rational> objective, List<Rational> lower, @Nullable Rational[] upper, Budget budget) {
    ExactSimplex lp = new ExactSimplex(objective, lower.toArray(Rational[]::new), upper, budget);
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
