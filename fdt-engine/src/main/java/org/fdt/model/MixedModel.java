package org.fdt.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A mixed-integer linear model as it is written: in its own sense, and with its own bounds and
 * costs. {@link #over} says which of its gaps is meant.
 *
 * @param columns its variables
 * @param constant the objective's constant term
 * @param cuts rules that stand for more rows
 */
public record MixedModel(
    String name,
    boolean maximizes,
    List<Variable> columns,
    List<Row> rows,
    Rational constant,
    List<CutRule> cuts)
    implements Problem {

  /** A variable, with its coefficient in the objective. A null bound is absent. */
  public record Variable(
      String name,
      Rational cost,
      @Nullable Rational lower,
      @Nullable Rational upper,
      boolean isInteger) {
    /** A 0/1 variable. */
    public static Variable binary(String name, Rational cost) {
      return new Variable(name, cost, Rational.ZERO, Rational.ONE, true);
    }

    /**
     * Whether it is an integer between 0 and 1. Rounding a bound such as 1.5 would change the LP.
     */
    public boolean isBinary() {
      return isInteger
          && lower != null
          && upper != null
          && lower.signum() >= 0
          && upper.compareTo(Rational.ONE) <= 0;
    }
  }

  /**
   * Makes a model from its parts. {@link #minimize} and {@link #maximize} are more convenient.
   *
   * @throws InvalidInputException if a row has an index that is not that of a variable
   */
  public MixedModel {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
    for (Row row : rows) {
      row.requireWithin(columns.size());
    }
    cuts = List.copyOf(cuts);
    for (CutRule rule : cuts) {
      rule.requireWithin(columns.size());
    }
  }

  /** A model that has no rules for cuts. */
  public MixedModel(
      String name, boolean maximizes, List<Variable> columns, List<Row> rows, Rational constant) {
    this(name, maximizes, columns, rows, constant, List.of());
  }

  /** Starts a model whose objective is minimised. */
  public static Builder minimize(String name) {
    return new Builder(name, false);
  }

  /** Starts a model whose objective is maximised. */
  public static Builder maximize(String name) {
    return new Builder(name, true);
  }

  @Override
  public ProblemType type() {
    return ProblemType.MIXED;
  }

  @Override
  public int variables() {
    return columns.size();
  }

  @Override
  public String name(int variable) {
    return variable(variable).name;
  }

  @Override
  public boolean isContinuous(int variable) {
    return !variable(variable).isInteger;
  }

  @Override
  public MixedModel restrictTo(int[] kept) {
    int[] position = Row.positions(kept, variables());
    return new MixedModel(
        name,
        maximizes,
        IntStream.of(kept).mapToObj(columns::get).toList(),
        Row.restrict(rows, kept, variables()),
        constant,
        cuts.stream().map(rule -> rule.restrict(i -> position[i])).toList());
  }

  public Variable variable(int index) {
    return columns.get(index);
  }

  /** A variable's bounds, as a row. */
  public Row boundsOf(int index) {
    return Row.named("bounds")
        .plus(1, index)
        .between(variable(index).lower(), variable(index).upper());
  }

  @Override
  public Optional<List<Row>> listedRows() {
    return Optional.of(rows);
  }

  /** The objective's coefficients. */
  public List<Rational> costs() {
    return columns.stream().map(Variable::cost).toList();
  }

  /** The objective at a point. */
  public Rational valueAt(List<Rational> point) {
    return Rational.dot(costs(), point).add(constant);
  }

  /** The same model with another objective, which has no constant. */
  public MixedModel withCosts(List<Rational> costs) {
    if (costs.size() != columns.size()) {
      throw new InvalidInputException(costs.size() + " costs for " + columns.size() + " variables");
    }
    List<Variable> priced = new ArrayList<>();
    for (Variable old : columns) {
      priced.add(
          new Variable(old.name, costs.get(priced.size()), old.lower, old.upper, old.isInteger));
    }
    return new MixedModel(name, maximizes, priced, rows, Rational.ZERO, cuts);
  }

  /** The same model with another objective, which is in the given sense. */
  public MixedModel withObjective(boolean isMaximized, List<Rational> costs, Rational newConstant) {
    return new MixedModel(name, isMaximized, withCosts(costs).columns, rows, newConstant, cuts);
  }

  /** The same variables and objective under other rows and rules. */
  public MixedModel withRows(List<Row> newRows, List<CutRule> newCuts) {
    return new MixedModel(name, maximizes, columns, newRows, constant, newCuts);
  }

  /** The same model with no objective, as a proof states it. */
  public MixedModel withoutCosts() {
    return withCosts(Collections.nCopies(variables(), Rational.ZERO));
  }

  public MixedModel withName(String newName) {
    return new MixedModel(newName, maximizes, columns, rows, constant, cuts);
  }

  /**
   * The model with the rules that its costs obey, each written as for the option {@code --over}.
   * With no rule the costs are all non-negative ones, and an objective that is not among them is
   * refused.
   */
  public MixedInstance over(String... rules) {
    return new MixedInstance(Instance.of(name, this, costs())).over(List.of(rules));
  }

  /** Models are equal when they state the same, whatever they and their rows are called. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MixedModel that
        && maximizes == that.maximizes
        && columns.equals(that.columns)
        && rows.equals(that.rows)
        && constant.equals(that.constant)
        && cuts.equals(that.cuts);
  }

  @Override
  public int hashCode() {
    return Objects.hash(maximizes, columns, rows, constant, cuts);
  }

  /** Collects a model's parts. Each method that adds a variable returns its index. */
  public static final class Builder {
    private final String name;
    private final boolean maximizes;
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();

    private Builder(String name, boolean maximizes) {
      this.name = name;
      this.maximizes = maximizes;
    }

    /** Adds a 0/1 variable. */
    public int binary(String variable, long cost) {
      return add(Variable.binary(variable, Rational.of(cost)));
    }

    /** Adds an integer variable that is at least 0, and has no upper bound. */
    public int integer(String variable, long cost) {
      return add(new Variable(variable, Rational.of(cost), Rational.ZERO, null, true));
    }

    /** Adds a real variable that is at least 0, and has no upper bound. */
    public int continuous(String variable, long cost) {
      return add(new Variable(variable, Rational.of(cost), Rational.ZERO, null, false));
    }

    /** Adds any variable. */
    public int add(Variable variable) {
      if (variables.putIfAbsent(variable.name, variable) != null) {
        throw new InvalidInputException("two variables are named " + variable.name);
      }
      return variables.size() - 1;
    }

    public void add(Row row) {
      rows.add(row);
    }

    public MixedModel build() {
      return build(maximizes, Rational.ZERO);
    }

    MixedModel build(boolean isMaximized, Rational constant) {
      return new MixedModel(name, isMaximized, List.copyOf(variables.values()), rows, constant);
    }
  }
}
