package org.fdt.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Linear rows over 0/1 variables and auxiliary continuous ones. A continuous variable is free: its
 * bounds are rows. {@link Model} is the convenient way to build one.
 */
public final class BinaryProgram implements Problem {
  private final List<String> names;
  private final BitSet continuous;
  private final List<Row> rows;

  /**
   * Makes a program from its parts.
   *
   * @throws InvalidInputException if an index is not that of a variable
   */
  public BinaryProgram(List<String> names, BitSet continuous, List<Row> rows) {
    this.names = List.copyOf(names);
    this.continuous = (BitSet) continuous.clone();
    this.rows = List.copyOf(rows);
    if (continuous.length() > names.size()) {
      throw new InvalidInputException("there is no variable " + (continuous.length() - 1));
    }
    rows.forEach(row -> row.requireWithin(names.size()));
  }

  /** The program of a model whose integers are binary. Bounds other than 0 and 1 become rows. */
  public static BinaryProgram of(MixedModel model) {
    if (!model.cuts().isEmpty()) {
      throw new InvalidInputException("a binary program has no rules for cuts");
    }
    List<Row> rows = new ArrayList<>(model.rows());
    BitSet continuous = new BitSet();
    for (int i = 0; i < model.variables(); i++) {
      MixedModel.Variable variable = model.variable(i);
      Rational lower =
          variable.isInteger() && Rational.ZERO.equals(variable.lower()) ? null : variable.lower();
      Rational upper =
          variable.isInteger() && Rational.ONE.equals(variable.upper()) ? null : variable.upper();
      continuous.set(i, !variable.isInteger());
      if (lower != null || upper != null) {
        rows.add(Row.named("bounds of " + variable.name()).plus(1, i).between(lower, upper));
      }
    }
    return new BinaryProgram(model.names(), continuous, rows);
  }

  /** The model that minimises some costs over it. */
  public MixedModel minimizing(String name, List<Rational> costs) {
    List<MixedModel.Variable> variables = new ArrayList<>();
    for (int i = 0; i < variables(); i++) {
      variables.add(
          isContinuous(i)
              ? new MixedModel.Variable(name(i), costs.get(i), null, null, false)
              : MixedModel.Variable.binary(name(i), costs.get(i)));
    }
    return new MixedModel(name, false, variables, rows, Rational.ZERO);
  }

  @Override
  public ProblemType type() {
    return ProblemType.BINARY;
  }

  @Override
  public int variables() {
    return names.size();
  }

  @Override
  public String name(int variable) {
    return names.get(variable);
  }

  @Override
  public boolean isContinuous(int variable) {
    return continuous.get(variable);
  }

  public boolean hasContinuous() {
    return !continuous.isEmpty();
  }

  @Override
  public Optional<List<Row>> listedRows() {
    return Optional.of(rows);
  }

  public List<Row> rows() {
    return rows;
  }

  @Override
  public BinaryProgram restrictTo(int[] kept) {
    List<String> keptNames = new ArrayList<>();
    BitSet keptContinuous = new BitSet();
    for (int i = 0; i < kept.length; i++) {
      keptNames.add(name(kept[i]));
      keptContinuous.set(i, isContinuous(kept[i]));
    }
    return new BinaryProgram(keptNames, keptContinuous, Row.restrict(rows, kept, variables()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BinaryProgram that
        && names.equals(that.names)
        && continuous.equals(that.continuous)
        && rows.equals(that.rows);
  }

  @Override
  public int hashCode() {
    return Objects.hash(names, continuous, rows);
  }
}
