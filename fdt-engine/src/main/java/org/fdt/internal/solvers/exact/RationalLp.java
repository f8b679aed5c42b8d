package org.fdt.internal.solvers.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.model.Budget;
import org.fdt.model.Rational;

/**
 * The LP min c·y subject to rows a·y ≥ b and y ≥ 0, for costs c ≥ 0, in exact arithmetic. Zero is
 * optimal before there is any row, and the dual simplex method restores the optimum after each one.
 * Bland's rule takes over after many pivots, which guarantees an end. The tableau is dense, so this
 * is for small LPs.
 */
public final class RationalLp {
  private final int variables;
  private final Budget budget;

  /** A basic variable is its row's last entry, plus the others times the non-basic variables. */
  private final List<Rational[]> tableau = new ArrayList<>();

  private final Rational[] objective;

  /** The variables are numbered with the columns first, and then the surplus of each row. */
  private final List<Integer> basic = new ArrayList<>();

  private final int[] nonBasic;

  public RationalLp(List<Rational> costs, Budget budget) {
    this.budget = budget;
    variables = costs.size();
    objective = Stream.concat(costs.stream(), Stream.of(Rational.ZERO)).toArray(Rational[]::new);
    nonBasic = IntStream.range(0, variables).toArray();
  }

  /** A copy, which goes on from the same basis. */
  public RationalLp(RationalLp other) {
    budget = other.budget;
    variables = other.variables;
    objective = other.objective.clone();
    nonBasic = other.nonBasic.clone();
    basic.addAll(other.basic);
    other.tableau.forEach(row -> tableau.add(row.clone()));
  }

  /** Adds the row coefficients · y ≥ least. */
  public void require(List<Rational> coefficients, Rational least) {
    Rational[] surplus = new Rational[variables + 1];
    Arrays.setAll(
        surplus,
        j ->
            j == variables
                ? least.negate()
                : nonBasic[j] < variables ? coefficients.get(nonBasic[j]) : Rational.ZERO);
    for (int r = 0; r < basic.size(); r++) {
      if (basic.get(r) < variables) {
        addMultiple(surplus, coefficients.get(basic.get(r)), tableau.get(r));
      }
    }
    basic.add(variables + tableau.size());
    tableau.add(surplus);
  }

  /** Finds the optimum. False if the rows have no point in common. */
  public boolean solve() {
    budget.countLp();
    for (int pivots = 0; ; pivots++) {
      int r = brokenRow(pivots > tableau.size() + variables);
      if (r < 0) {
        return true;
      }
      Rational[] row = tableau.get(r);
      Optional<Integer> entering =
          IntStream.range(0, variables)
              .filter(j -> row[j].signum() > 0)
              .boxed()
              .min(
                  Comparator.comparing((Integer j) -> objective[j].divide(row[j]))
                      .thenComparing(j -> nonBasic[j]));
      if (entering.isEmpty()) {
        return false;
      }
      exchange(r, entering.get());
    }
  }

  /** The row that is broken most, or the first by Bland's rule; -1 if there is none. */
  private int brokenRow(boolean byBland) {
    return IntStream.range(0, tableau.size())
        .filter(r -> tableau.get(r)[variables].signum() < 0)
        .boxed()
        .min(
            byBland
                ? Comparator.comparing(basic::get)
                : Comparator.comparing(r -> tableau.get(r)[variables]))
        .orElse(-1);
  }

  private void exchange(int r, int column) {
    Rational[] row = tableau.get(r);
    Rational pivot = row[column];
    row[column] = Rational.of(-1);
    Arrays.setAll(row, j -> row[j].divide(pivot).negate());
    Stream.concat(
            IntStream.range(0, tableau.size()).filter(i -> i != r).mapToObj(tableau::get),
            Stream.<Rational[]>of(objective))
        .forEach(
            other -> {
              Rational multiple = other[column];
              other[column] = Rational.ZERO;
              addMultiple(other, multiple, row);
            });
    nonBasic[column] = basic.set(r, nonBasic[column]);
  }

  private void addMultiple(Rational[] sum, Rational multiple, Rational[] row) {
    if (multiple.signum() != 0) {
      budget.check();
      Arrays.setAll(
          sum, j -> row[j].signum() == 0 ? sum[j] : sum[j].add(multiple.multiply(row[j])));
    }
  }

  /** The optimal value. */
  public Rational value() {
    return objective[variables];
  }

  /** The optimal point. */
  public List<Rational> point() {
    List<Rational> point = new ArrayList<>(Collections.nCopies(variables, Rational.ZERO));
    for (int r = 0; r < basic.size(); r++) {
      if (basic.get(r) < variables) {
        point.set(basic.get(r), tableau.get(r)[variables]);
      }
    }
    return point;
  }

  /** The optimal multiplier of each row. */
  public List<Rational> duals() {
    List<Rational> duals = new ArrayList<>(Collections.nCopies(tableau.size(), Rational.ZERO));
    for (int j = 0; j < variables; j++) {
      if (nonBasic[j] >= variables) {
        duals.set(nonBasic[j] - variables, objective[j]);
      }
    }
    return duals;
  }
}
