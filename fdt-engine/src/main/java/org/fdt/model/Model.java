package org.fdt.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Builds a binary program with costs of any sign, to minimise or to maximise. Gaps are defined for
 * non-negative costs, so {@link #build} complements each variable that would break that.
 */
public final class Model {
  private final String name;
  private final Set<String> names = new LinkedHashSet<>();
  private final List<Rational> costs = new ArrayList<>();
  private final BitSet continuous = new BitSet();
  private final List<Row> rows = new ArrayList<>();
  private Rational constant = Rational.ZERO;
  private boolean maximize;

  public Model(String name) {
    this.name = name;
  }

  /** Adds a 0/1 variable and returns its index. */
  public int binary(String variable, long cost) {
    return binary(variable, Rational.of(cost));
  }

  /** Adds a 0/1 variable and returns its index. */
  public int binary(String variable, Rational cost) {
    if (!names.add(variable)) {
      throw new InvalidInputException("two variables are named " + variable);
    }
    costs.add(cost);
    return costs.size() - 1;
  }

  /** Adds an auxiliary real variable, which has no cost, and returns its index. */
  public int continuous(String variable, @Nullable Rational lower, @Nullable Rational upper) {
    int index = binary(variable, Rational.ZERO);
    continuous.set(index);
    if (lower != null || upper != null) {
      add(Row.named("bounds of " + variable).plus(1, index).between(lower, upper));
    }
    return index;
  }

  public void add(Row row) {
    rows.add(row);
  }

  /** Adds a constant to the objective. */
  public void addConstant(Rational value) {
    constant = constant.add(value);
  }

  public void maximize() {
    maximize = true;
  }

  public Instance build() {
    List<String> ownNames = new ArrayList<>(names);
    List<Rational> ownCosts = new ArrayList<>();
    BitSet complemented = new BitSet();
    Rational offset = maximize ? constant.negate() : constant;
    for (int i = 0; i < costs.size(); i++) {
      Rational cost = maximize ? costs.get(i).negate() : costs.get(i);
      if (cost.signum() < 0) {
        complemented.set(i);
        ownNames.set(i, Objective.COMPLEMENT + ownNames.get(i));
        offset = offset.add(cost);
        cost = cost.negate();
      }
      ownCosts.add(cost);
    }
    List<Row> ownRows =
        complemented.isEmpty()
            ? rows
            : rows.stream().map(row -> complement(row, complemented)).toList();
    return new Instance(
        name,
        new BinaryProgram(ownNames, continuous, ownRows),
        costs.size(),
        new Objective(ownCosts, offset, maximize, complemented),
        null,
        null,
        1);
  }

  private static Row complement(Row row, BitSet complemented) {
    Row.Builder terms = Row.named(row.name());
    Rational shift = Rational.ZERO;
    for (int k = 0; k < row.size(); k++) {
      Rational coefficient = row.coefficient(k);
      if (row.variable(k) >= 0 && complemented.get(row.variable(k))) {
        shift = shift.add(coefficient);
        coefficient = coefficient.negate();
      }
      terms.plus(coefficient, row.variable(k));
    }
    Rational lower = row.lower();
    Rational upper = row.upper();
    return terms.between(
        lower == null ? null : lower.subtract(shift), upper == null ? null : upper.subtract(shift));
  }
}
