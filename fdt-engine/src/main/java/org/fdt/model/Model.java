package org.fdt.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Builds a binary program with costs of any sign, to minimise or to maximise. The heuristics need
 * non-negative costs to minimise, so {@link #build} complements each variable that would break
 * that. A gap or a factor is still about the model as it is written.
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
    List<Rational> minimized = maximize ? costs.stream().map(Rational::negate).toList() : costs;
    Complement complement = Complement.ofNegative(minimized);
    List<String> ownNames = new ArrayList<>();
    names.forEach(written -> ownNames.add(complement.newName(ownNames.size(), written)));
    Rational offset =
        minimized.stream()
            .filter(cost -> cost.signum() < 0)
            .reduce(maximize ? constant.negate() : constant, Rational::add);
    List<Rational> ownCosts =
        minimized.stream().map(cost -> cost.signum() < 0 ? cost.negate() : cost).toList();
    Problem program =
        new BinaryProgram(ownNames, continuous, rows.stream().map(complement::apply).toList());
    Objective objective = new Objective(ownCosts, offset, maximize, complement);
    boolean isChanged = maximize || !complement.variables().isEmpty() || constant.signum() < 0;
    return new Instance(
        name, program, costs.size(), objective, null, null, 1, isChanged ? written() : null);
  }

  private MixedModel written() {
    List<MixedModel.Variable> variables = new ArrayList<>();
    for (String variable : names) {
      int i = variables.size();
      variables.add(
          continuous.get(i)
              ? new MixedModel.Variable(variable, Rational.ZERO, null, null, false)
              : new MixedModel.Variable(variable, costs.get(i), Rational.ZERO, Rational.ONE, true));
    }
    return new MixedModel(name, maximize, variables, rows, constant);
  }
}
